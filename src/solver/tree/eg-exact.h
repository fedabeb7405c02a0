/* Exact numbers that cost little more than doubles.
 *
 * Each keeps an estimate, a bound on its error, and how it was made. A comparison that the
 * estimates cannot settle works both sides out in rationals. A number may also be tilted by an
 * infinitesimal, which turns "less than x" into "at most x minus a tilt".
 *
 * Every number that is returned belongs to the pool of its operands, and none is NULL.
 */
#pragma once

#include "eg-budget.h"
#include "eg-rational.h"

#include <math.h>

typedef struct EgExactPool EgExactPool;
typedef struct EgExactValue EgExactValue;
typedef struct EgExact EgExact;

/* Owned by its pool. The fields are here only for the inline functions. */
struct EgExact
{
  double estimate;
  double error;
  EgExactPool *pool;
  EgExactValue *value; /* once it has been worked out */
  union
  {
    EgExact *left;
    mpq_srcptr constant;
  };
  EgExact *right;
  int argument; /* a factor, a divisor or a tilt */
  guint8 operation;
  guint8 was_used; /* since the pool last looked for values to forget */
  guint16 n_forgettings;
};

/* The caller owns the pool, which borrows @budget. Freeing it frees all its numbers. */
EgExactPool *eg_exact_pool_new (EgBudget *budget);
void eg_exact_pool_free (EgExactPool *self);

/* The numbers made so far last as long as the pool; eg_exact_pool_rewind() drops later ones. */
void eg_exact_pool_keep (EgExactPool *self);
void eg_exact_pool_rewind (EgExactPool *self);

/* The bytes that its numbers take. */
gsize eg_exact_pool_get_size (const EgExactPool *self);

/* Whether the budget has ended work on long fractions since the last rewind. Comparisons then go by
 * the estimates, and prove nothing. */
gboolean eg_exact_pool_has_given_up (const EgExactPool *self);

EgExact *eg_exact_zero (EgExactPool *pool);

/* @value, which must stay as it is while the number lasts, plus @tilt infinitesimals. */
EgExact *eg_exact_constant (EgExactPool *pool, mpq_srcptr value, int tilt);

EgExact *eg_exact_add (EgExact *a, EgExact *b);
EgExact *eg_exact_subtract (EgExact *a, EgExact *b);
EgExact *eg_exact_times (EgExact *a, guint factor);
EgExact *eg_exact_over (EgExact *a, guint divisor);

/* @constant is one without a tilt, and not zero as a divisor. */
EgExact *eg_exact_multiply (EgExact *a, EgExact *constant);
EgExact *eg_exact_divide (EgExact *a, EgExact *constant);

/* Sets @value to the number without its tilt, unless the pool gives up. */
void eg_exact_get_rational (EgExact *self, mpq_ptr value);

/* The slow part of eg_exact_compare(). It also refreshes the estimates of what it works out. */
int eg_exact_compare_rationals (EgExact *a, EgExact *b);

static inline int
eg_exact_compare (EgExact *a, EgExact *b)
{
  double difference = a->estimate - b->estimate;

  if (a == b)
    return 0;
  /* Twice the errors, since they and the difference are rounded too. */
  if (fabs (difference) > 2 * (a->error + b->error))
    return difference < 0 ? -1 : 1;
  return eg_exact_compare_rationals (a, b);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgExactPool, eg_exact_pool_free)
