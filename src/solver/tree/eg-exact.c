#include "eg-exact.h"

#include "eg-short.h"

#include <float.h>

#define ITEMS_PER_BLOCK 1024

/* Along a line of buses each value is a little longer than the last, so that keeping them all would
 * take memory by the square of its length. Whenever this many bytes of long values have been made,
 * those that were not used meanwhile are forgotten. They can be worked out again, and one that
 * keeps being needed is left alone, which bounds the work that is repeated. */
#define BYTES_BETWEEN_SWEEPS ((gsize) 4 << 20)
#define MOST_FORGETTINGS 2

/* More than underflow can lose, and far from the slow subnormal doubles. */
#define UNDERFLOW_ERROR 1e-200

enum
{
  CONSTANT,
  ADD,
  SUBTRACT,
  TIMES,
  OVER,
  MULTIPLY,
  DIVIDE,
};

/* A value that does not fit in machine words. */
typedef struct
{
  mpq_t real;
  mpq_t tilt;
} Wide;

struct EgExactValue
{
  EgShort real;
  EgShort tilt;
  Wide *wide; /* if not NULL, it stands for those two */
  EgExact *owner;
};

struct EgExactPool
{
  EgBudget *budget;
  GPtrArray *number_blocks;
  gsize n_numbers;
  gsize n_kept;
  GPtrArray *value_blocks;
  gsize n_values;
  GPtrArray *spare_wides; /* reused, which spares GMP its allocations */
  GPtrArray *forgettable; /* of numbers with long values */
  gsize wide_bytes;
  gsize unswept_bytes;
  GPtrArray *pending;
  EgExact *zero;
  mpq_t rational_zero;
  Wide scratch[2];
  gboolean has_given_up;
};

static void
wide_free (gpointer data)
{
  Wide *self = data;

  mpq_clears (self->real, self->tilt, NULL);
  g_free (self);
}

static gsize
wide_get_size (const Wide *self)
{
  const gsize allocations = 128;

  return sizeof *self + allocations + eg_rational_get_size (self->real) +
         eg_rational_get_size (self->tilt);
}

static gboolean
wide_is_long (const Wide *self)
{
  return eg_rational_is_long (self->real) || eg_rational_is_long (self->tilt);
}

/* Item @index of an array that grows by blocks, so that its items never move. */
static inline gpointer
reach_item (GPtrArray *blocks, gsize index, gsize item_size)
{
  if (index / ITEMS_PER_BLOCK == blocks->len)
    g_ptr_array_add (blocks, g_malloc_n (ITEMS_PER_BLOCK, item_size));
  return (char *) g_ptr_array_index (blocks, index / ITEMS_PER_BLOCK) +
         index % ITEMS_PER_BLOCK * item_size;
}

static EgExact *
number_new (EgExactPool *pool, int operation, double estimate, double inherited_error)
{
  EgExact *self = reach_item (pool->number_blocks, pool->n_numbers++, sizeof (EgExact));

  *self = (EgExact){
    .estimate = estimate,
    .error = inherited_error + fabs (estimate) * DBL_EPSILON + UNDERFLOW_ERROR,
    .pool = pool,
    .operation = (guint8) operation,
  };
  return self;
}

EgExactPool *
eg_exact_pool_new (EgBudget *budget)
{
  EgExactPool *self = g_new0 (EgExactPool, 1);

  self->budget = budget;
  self->number_blocks = g_ptr_array_new_with_free_func (g_free);
  self->value_blocks = g_ptr_array_new_with_free_func (g_free);
  self->spare_wides = g_ptr_array_new_with_free_func (wide_free);
  self->forgettable = g_ptr_array_new ();
  self->pending = g_ptr_array_new ();
  mpq_inits (self->rational_zero, self->scratch[0].real, self->scratch[0].tilt,
             self->scratch[1].real, self->scratch[1].tilt, NULL);
  self->zero = number_new (self, CONSTANT, 0, 0);
  self->zero->constant = self->rational_zero;
  eg_exact_pool_keep (self);
  return self;
}

void
eg_exact_pool_free (EgExactPool *self)
{
  eg_exact_pool_rewind (self);
  g_ptr_array_unref (self->number_blocks);
  g_ptr_array_unref (self->value_blocks);
  g_ptr_array_unref (self->spare_wides);
  g_ptr_array_unref (self->forgettable);
  g_ptr_array_unref (self->pending);
  mpq_clears (self->rational_zero, self->scratch[0].real, self->scratch[0].tilt,
              self->scratch[1].real, self->scratch[1].tilt, NULL);
  g_free (self);
}

void
eg_exact_pool_keep (EgExactPool *self)
{
  self->n_kept = self->n_numbers;
}

static void
drop_value (EgExactPool *self, EgExactValue *value)
{
  if (value->owner != NULL)
    value->owner->value = NULL;
  value->owner = NULL;
  if (value->wide == NULL)
    return;

  self->wide_bytes -= wide_get_size (value->wide);
  if (wide_is_long (value->wide))
    wide_free (value->wide);
  else
    g_ptr_array_add (self->spare_wides, value->wide);
  value->wide = NULL;
}

void
eg_exact_pool_rewind (EgExactPool *self)
{
  for (gsize i = 0; i < self->n_values; i++)
    drop_value (self, reach_item (self->value_blocks, i, sizeof (EgExactValue)));
  g_ptr_array_set_size (self->forgettable, 0);
  self->n_values = self->unswept_bytes = 0;
  self->n_numbers = self->n_kept;
  self->has_given_up = FALSE;
}

gsize
eg_exact_pool_get_size (const EgExactPool *self)
{
  return self->n_numbers * sizeof (EgExact) + self->n_values * sizeof (EgExactValue) +
         self->wide_bytes;
}

gboolean
eg_exact_pool_has_given_up (const EgExactPool *self)
{
  return self->has_given_up;
}

EgExact *
eg_exact_zero (EgExactPool *pool)
{
  return pool->zero;
}

EgExact *
eg_exact_constant (EgExactPool *pool, mpq_srcptr value, int tilt)
{
  if (mpq_sgn (value) == 0 && tilt == 0)
    return pool->zero;

  double estimate = eg_rational_estimate (value);
  EgExact *self = number_new (pool, CONSTANT, estimate, fabs (estimate) * DBL_EPSILON);

  self->constant = value;
  self->argument = tilt;
  return self;
}

static EgExact *
combine (int operation, EgExact *left, EgExact *right, double estimate, double error)
{
  EgExact *self = number_new (left->pool, operation, estimate, error);

  self->left = left;
  self->right = right;
  return self;
}

EgExact *
eg_exact_add (EgExact *a, EgExact *b)
{
  if (a == a->pool->zero || b == a->pool->zero)
    return a == a->pool->zero ? b : a;
  return combine (ADD, a, b, a->estimate + b->estimate, a->error + b->error);
}

EgExact *
eg_exact_subtract (EgExact *a, EgExact *b)
{
  if (a == b || b == a->pool->zero)
    return a == b ? a->pool->zero : a;
  return combine (SUBTRACT, a, b, a->estimate - b->estimate, a->error + b->error);
}

EgExact *
eg_exact_times (EgExact *a, guint factor)
{
  if (factor == 1 || a == a->pool->zero)
    return a;

  EgExact *self = combine (TIMES, a, NULL, a->estimate * factor, a->error * factor);
  self->argument = (int) factor;
  return self;
}

EgExact *
eg_exact_over (EgExact *a, guint divisor)
{
  if (divisor == 1 || a == a->pool->zero)
    return a;

  EgExact *self = combine (OVER, a, NULL, a->estimate / divisor, a->error / divisor);
  self->argument = (int) divisor;
  return self;
}

EgExact *
eg_exact_multiply (EgExact *a, EgExact *constant)
{
  if (a == a->pool->zero || constant == a->pool->zero)
    return a->pool->zero;
  return combine (MULTIPLY, a, constant, a->estimate * constant->estimate,
                  a->error * (fabs (constant->estimate) + constant->error) +
                      fabs (a->estimate) * constant->error);
}

EgExact *
eg_exact_divide (EgExact *a, EgExact *constant)
{
  double quotient = a->estimate / constant->estimate;

  if (a == a->pool->zero)
    return a;
  return combine (DIVIDE, a, constant, quotient,
                  (a->error + fabs (quotient) * constant->error) /
                      (fabs (constant->estimate) - constant->error));
}

static void
forget_unused (EgExactPool *self)
{
  for (guint i = self->forgettable->len; i-- > 0;)
    {
      EgExact *number = g_ptr_array_index (self->forgettable, i);

      if (!number->was_used)
        {
          drop_value (self, number->value);
          number->n_forgettings++;
          g_ptr_array_remove_index_fast (self->forgettable, i);
        }
      number->was_used = FALSE;
    }
  self->unswept_bytes = 0;
}

/* Only work on long values can take long enough to be worth giving up. */
static void
spend_on (EgExactPool *self, const Wide *wide)
{
  if (wide_is_long (wide) &&
      !eg_budget_spend_on_long (self->budget, wide_get_size (wide), eg_exact_pool_get_size (self)))
    self->has_given_up = TRUE;
}

/* The value of a number that has one, in GMP's form. */
static const Wide *
widen (EgExact *self, Wide *scratch)
{
  self->was_used = TRUE;
  if (self->value->wide != NULL)
    return self->value->wide;
  eg_short_export (self->value->real, scratch->real);
  eg_short_export (self->value->tilt, scratch->tilt);
  return scratch;
}

static inline gboolean
apply_short (const EgExact *self, EgShort *result, EgShort left, EgShort right)
{
  switch (self->operation)
    {
    case ADD:
      return eg_short_add (result, left, right);
    case SUBTRACT:
      return eg_short_add (result, left, eg_short_negate (right));
    case TIMES:
      return eg_short_multiply (result, left, (EgShort){ self->argument, 1 });
    case OVER:
      return eg_short_multiply (result, left, (EgShort){ 1, self->argument });
    default:
      return eg_short_import (&right, self->right->constant) &&
             eg_short_multiply (result, left,
                                self->operation == MULTIPLY ? right : eg_short_invert (right));
    }
}

/* Returns FALSE if an operand or the result does not fit in machine words. */
static gboolean
compute_short (const EgExact *self, EgExactValue *value)
{
  if (self->operation == CONSTANT)
    {
      value->tilt = (EgShort){ self->argument, 1 };
      return eg_short_import (&value->real, self->constant);
    }

  const EgExactValue *left = self->left->value;
  const EgExactValue *right = self->operation <= SUBTRACT ? self->right->value : left;

  value->tilt = (EgShort){ 0, 1 };
  return left->wide == NULL && right->wide == NULL &&
         apply_short (self, &value->real, left->real, right->real) &&
         ((left->tilt.numerator == 0 && right->tilt.numerator == 0) ||
          apply_short (self, &value->tilt, left->tilt, right->tilt));
}

/* Every operation is linear, so it treats the real part and the tilt alike. */
static void
apply_wide (const EgExact *self, mpq_ptr result, mpq_srcptr left, mpq_srcptr right)
{
  switch (self->operation)
    {
    case ADD:
      eg_rational_add (result, left, right);
      break;
    case SUBTRACT:
      mpq_sub (result, left, right);
      break;
    case TIMES:
      mpq_set_ui (result, (unsigned long) self->argument, 1);
      mpq_mul (result, result, left);
      break;
    case OVER:
      eg_rational_divide (result, left, (unsigned long) self->argument);
      break;
    case MULTIPLY:
      mpq_mul (result, left, self->right->constant);
      break;
    default:
      mpq_div (result, left, self->right->constant);
      break;
    }
}

static Wide *
take_wide (EgExactPool *pool)
{
  if (pool->spare_wides->len > 0)
    return g_ptr_array_steal_index_fast (pool->spare_wides, pool->spare_wides->len - 1);

  Wide *wide = g_new (Wide, 1);
  mpq_inits (wide->real, wide->tilt, NULL);
  return wide;
}

static void
compute_wide (EgExact *self, EgExactValue *value)
{
  EgExactPool *pool = self->pool;
  Wide *wide = take_wide (pool);

  if (self->operation == CONSTANT)
    {
      mpq_set (wide->real, self->constant);
      mpq_set_si (wide->tilt, self->argument, 1);
    }
  else
    {
      const Wide *left = widen (self->left, &pool->scratch[0]);
      const Wide *right =
          self->operation <= SUBTRACT ? widen (self->right, &pool->scratch[1]) : left;

      apply_wide (self, wide->real, left->real, right->real);
      if (mpq_sgn (left->tilt) == 0 && mpq_sgn (right->tilt) == 0)
        mpq_set_ui (wide->tilt, 0, 1);
      else
        apply_wide (self, wide->tilt, left->tilt, right->tilt);
    }
  if (eg_short_import (&value->real, wide->real) && eg_short_import (&value->tilt, wide->tilt))
    {
      g_ptr_array_add (pool->spare_wides, wide);
      return;
    }

  value->wide = wide;
  pool->wide_bytes += wide_get_size (wide);
  spend_on (pool, wide);
  if (!wide_is_long (wide) || self->n_forgettings == MOST_FORGETTINGS)
    return;
  self->was_used = TRUE;
  g_ptr_array_add (pool->forgettable, self);
  pool->unswept_bytes += wide_get_size (wide);
  if (pool->unswept_bytes > BYTES_BETWEEN_SWEEPS)
    forget_unused (pool);
}

/* The operands have their values. */
static void
compute (EgExact *self)
{
  EgExactPool *pool = self->pool;
  EgExactValue *value = reach_item (pool->value_blocks, pool->n_values++, sizeof (EgExactValue));

  value->wide = NULL;
  value->owner = self;
  self->value = value;
  if (!compute_short (self, value))
    compute_wide (self, value);
  if (self->operation == CONSTANT)
    return;

  /* Error bounds grow along a chain of operations. Now that the value is known, a fresh
   * estimate lets later comparisons be settled without rationals. */
  self->estimate = value->wide != NULL
                       ? eg_rational_estimate (value->wide->real)
                       : (double) value->real.numerator / (double) value->real.denominator;
  self->error = 2 * fabs (self->estimate) * DBL_EPSILON + UNDERFLOW_ERROR;
}

static EgExact *
find_missing_operand (const EgExact *self)
{
  if (self->operation == CONSTANT)
    return NULL;
  if (self->left->value == NULL)
    return self->left;
  return self->operation <= SUBTRACT && self->right->value == NULL ? self->right : NULL;
}

/* With its own stack, since a number's history is as deep as the network. Returns FALSE if the pool
 * has given up. */
static gboolean
work_out (EgExact *self)
{
  EgExactPool *pool = self->pool;
  guint depth = 0;

  for (EgExact *number = self; self->value == NULL && !pool->has_given_up;)
    {
      EgExact *operand = find_missing_operand (number);

      if (operand == NULL)
        {
          compute (number);
          number = depth > 0 ? g_ptr_array_index (pool->pending, --depth) : self;
          continue;
        }
      if (depth == pool->pending->len)
        g_ptr_array_add (pool->pending, NULL);
      pool->pending->pdata[depth++] = number;
      number = operand;
    }
  return !pool->has_given_up;
}

void
eg_exact_get_rational (EgExact *self, mpq_ptr value)
{
  if (work_out (self))
    mpq_set (value, widen (self, &self->pool->scratch[0])->real);
}

int
eg_exact_compare_rationals (EgExact *a, EgExact *b)
{
  EgExactPool *pool = a->pool;
  int order;

  /* Working out the second may make the pool forget the first. */
  do
    if (!work_out (a) || !work_out (b))
      return (a->estimate > b->estimate) - (a->estimate < b->estimate);
  while (a->value == NULL);

  if (a->value->wide == NULL && b->value->wide == NULL &&
      eg_short_compare (&order, a->value->real, b->value->real) &&
      (order != 0 || eg_short_compare (&order, a->value->tilt, b->value->tilt)))
    return order;

  const Wide *left = widen (a, &pool->scratch[0]);
  const Wide *right = widen (b, &pool->scratch[1]);

  spend_on (pool, left);
  spend_on (pool, right);
  order = eg_rational_compare (left->real, right->real);
  return order != 0 ? order : eg_rational_compare (left->tilt, right->tilt);
}
