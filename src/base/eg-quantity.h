/* An exact decimal, such as a rating. Immutable, so threads and undo steps can share one. */
#pragma once

#include "eg-rational.h"

/* These keep every sum and quotient of ratings well inside the range of a double. */
#define EG_QUANTITY_MAX_DIGITS 100
#define EG_QUANTITY_MAX_EXPONENT 60

typedef struct
{
  mpq_t value;
} EgQuantity;

EgQuantity *eg_quantity_new (unsigned long whole);

/* Reads "12.5", "-3", "1.2e3" or "12,5", whatever the locale. "1,200" is refused as ambiguous. The
 * caller owns the result. */
EgQuantity *eg_quantity_parse (const char *text, GError **error);

/* @self times 10^@exponent, or an error if that is past the limits. The caller owns the result. */
EgQuantity *eg_quantity_shift (const EgQuantity *self, int exponent, GError **error);

EgQuantity *eg_quantity_ref (EgQuantity *self);
void eg_quantity_unref (EgQuantity *self);

/* Either may be NULL. */
gboolean eg_quantity_equal (const EgQuantity *a, const EgQuantity *b);

/* Every digit, in plain notation, with a decimal point. */
char *eg_quantity_to_string (const EgQuantity *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgQuantity, eg_quantity_unref)
