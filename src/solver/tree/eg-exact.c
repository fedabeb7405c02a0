#include "eg-exact.h"

#include <float.h>

#define NUMBERS_PER_BLOCK 1024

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

struct EgExactValue
{
  mpq_t real;
  mpq_t tilt;
  EgExact *owner;
};

struct EgExactPool
{
  GPtrArray *blocks;
  gsize n_numbers;
  gsize n_kept;
  GPtrArray *values; /* reused after a rewind, which spares GMP its allocations */
  guint n_values;
  gsize value_bytes;
  GPtrArray *pending;
  EgExact *zero;
  mpq_t rational_zero;
};

static void
value_free (gpointer data)
{
  EgExactValue *value = data;

  mpq_clears (value->real, value->tilt, NULL);
  g_free (value);
}

static EgExact *
number_new (EgExactPool *pool, int operation, double estimate, double inherited_error)
{
  gsize block = pool->n_numbers / NUMBERS_PER_BLOCK;

  if (block == pool->blocks->len)
    g_ptr_array_add (pool->blocks, g_new (EgExact, NUMBERS_PER_BLOCK));

  EgExact *self =
      (EgExact *) g_ptr_array_index (pool->blocks, block) + pool->n_numbers++ % NUMBERS_PER_BLOCK;
  *self = (EgExact){
    .estimate = estimate,
    .error = inherited_error + fabs (estimate) * DBL_EPSILON + UNDERFLOW_ERROR,
    .pool = pool,
    .operation = operation,
  };
  return self;
}

EgExactPool *
eg_exact_pool_new (void)
{
  EgExactPool *self = g_new0 (EgExactPool, 1);

  self->blocks = g_ptr_array_new_with_free_func (g_free);
  self->values = g_ptr_array_new_with_free_func (value_free);
  self->pending = g_ptr_array_new ();
  mpq_init (self->rational_zero);
  self->zero = number_new (self, CONSTANT, 0, 0);
  self->zero->constant = self->rational_zero;
  eg_exact_pool_keep (self);
  return self;
}

void
eg_exact_pool_free (EgExactPool *self)
{
  g_ptr_array_unref (self->blocks);
  g_ptr_array_unref (self->values);
  g_ptr_array_unref (self->pending);
  mpq_clear (self->rational_zero);
  g_free (self);
}

void
eg_exact_pool_keep (EgExactPool *self)
{
  self->n_kept = self->n_numbers;
}

void
eg_exact_pool_rewind (EgExactPool *self)
{
  for (guint i = 0; i < self->n_values; i++)
    {
      EgExactValue *value = g_ptr_array_index (self->values, i);

      value->owner->value = NULL;
    }
  self->n_values = 0;
  self->value_bytes = 0;
  self->n_numbers = self->n_kept;
}

gsize
eg_exact_pool_get_size (const EgExactPool *self)
{
  return self->n_numbers * sizeof (EgExact) + self->value_bytes;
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

static EgExactValue *
take_value (EgExactPool *pool)
{
  if (pool->n_values == pool->values->len)
    {
      EgExactValue *value = g_new (EgExactValue, 1);

      mpq_inits (value->real, value->tilt, NULL);
      g_ptr_array_add (pool->values, value);
    }
  return g_ptr_array_index (pool->values, pool->n_values++);
}

/* Every operation is linear, so it treats the real part and the tilt alike. */
static void
apply (const EgExact *self, mpq_ptr result, mpq_srcptr left, mpq_srcptr right)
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

static gsize
rational_size (mpq_srcptr value)
{
  const gsize allocation = 32;

  return 2 * allocation +
         (mpz_size (mpq_numref (value)) + mpz_size (mpq_denref (value))) * sizeof (mp_limb_t);
}

/* The operands have their values. */
static void
compute (EgExact *self)
{
  EgExactValue *value = take_value (self->pool);

  if (self->operation == CONSTANT)
    {
      mpq_set (value->real, self->constant);
      mpq_set_si (value->tilt, self->argument, 1);
    }
  else
    {
      const EgExactValue *left = self->left->value;
      const EgExactValue *right = self->operation <= SUBTRACT ? self->right->value : left;

      apply (self, value->real, left->real, right->real);
      if (mpq_sgn (left->tilt) == 0 && mpq_sgn (right->tilt) == 0)
        mpq_set_ui (value->tilt, 0, 1);
      else
        apply (self, value->tilt, left->tilt, right->tilt);

      /* Error bounds grow along a chain of operations. Now that the value is known, a fresh
       * estimate lets later comparisons be settled without rationals. */
      self->estimate = eg_rational_estimate (value->real);
      self->error = 2 * fabs (self->estimate) * DBL_EPSILON + UNDERFLOW_ERROR;
    }

  value->owner = self;
  self->value = value;
  self->pool->value_bytes +=
      sizeof *value + rational_size (value->real) + rational_size (value->tilt);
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

/* With its own stack, since a number's history is as deep as the network. */
static const EgExactValue *
work_out (EgExact *self)
{
  GPtrArray *pending = self->pool->pending;

  for (EgExact *number = self; self->value == NULL;)
    {
      EgExact *operand = find_missing_operand (number);

      if (operand != NULL)
        {
          g_ptr_array_add (pending, number);
          number = operand;
          continue;
        }
      compute (number);
      if (pending->len > 0)
        number = g_ptr_array_steal_index_fast (pending, pending->len - 1);
    }
  return self->value;
}

mpq_srcptr
eg_exact_get_rational (EgExact *self)
{
  return work_out (self)->real;
}

int
eg_exact_compare_rationals (EgExact *a, EgExact *b)
{
  const EgExactValue *left = work_out (a);
  const EgExactValue *right = work_out (b);

  if (!mpq_equal (left->real, right->real))
    return eg_rational_compare (left->real, right->real);
  return mpq_equal (left->tilt, right->tilt) ? 0 : eg_rational_compare (left->tilt, right->tilt);
}
