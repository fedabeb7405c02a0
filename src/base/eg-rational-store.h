/* Keeps many rationals that never change, in a fraction of the memory that GMP would take. */
#pragma once

#include "eg-rational.h"

typedef struct EgRationalStore EgRationalStore;

/* @n_expected only sizes it. */
EgRationalStore *eg_rational_store_new (gsize n_expected);
void eg_rational_store_free (EgRationalStore *self);

/* A copy of @value that lasts as long as the store. Equal values often share one. */
mpq_srcptr eg_rational_store_add (EgRationalStore *self, mpq_srcptr value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgRationalStore, eg_rational_store_free)
