/* The passes in doubles.
 *
 * Each rounding error equals a tiny relative change of a flow, and a flow meets a few per vertex on
 * its way. Widening every limit by more than their sum therefore loses no orientation.
 */
#include "eg-passes.h"

#include <float.h>

#define ROUNDINGS_PER_VERTEX 32

/* Finer than this, equal sums that were rounded differently would pile up in the lists. */
#define FINEST_GRAIN 1e-14
#define STEP_COST 1

typedef double Number;

typedef struct
{
  double slack;
} Numbers;

double
eg_arithmetic_get_slack (const EgTree *tree)
{
  return (tree->n_vertices + 8.0) * ROUNDINGS_PER_VERTEX * DBL_EPSILON;
}

static void
numbers_init (Numbers *numbers, const EgTree *tree, EgBudget *budget)
{
  numbers->slack = eg_arithmetic_get_slack (tree);
}

#define numbers_clear(numbers) ((void) 0)
#define numbers_keep(numbers) ((void) 0)
#define numbers_rewind(numbers) ((void) 0)
#define numbers_get_size(numbers) 0

static Number
number_from (Numbers *numbers, mpq_srcptr value)
{
  return eg_rational_estimate (value);
}

#define number_from_demand(numbers, vertex) ((vertex)->rough_demand)
#define number_from_rating(numbers, vertex) ((vertex)->rough_rating)

/* A load below this could underflow on its way through the network. */
#define TINIEST_LOAD 1e-150

static Number
number_from_ceiling (Numbers *numbers, EgLimit limit)
{
  return MAX (number_from (numbers, limit.load), TINIEST_LOAD) * (1 + numbers->slack);
}

static Number
number_from_floor (Numbers *numbers, EgLimit limit)
{
  Number load = number_from (numbers, limit.load);

  return load < TINIEST_LOAD ? 0 : load * (1 - numbers->slack);
}

#define number_zero(numbers) 0.0
#define number_add(a, b) ((a) + (b))
#define number_subtract(a, b) ((a) - (b))
#define number_multiply(a, constant) ((a) * (constant))
#define number_times(a, factor) ((a) * (factor))
#define number_over(a, divisor) ((a) / (divisor))
#define number_less(a, b) ((a) < (b))
#define number_may_be_less(a, b) ((a) < (b))
#define number_may_be_at_most(a, b) ((a) <= (b))
#define number_estimate(a) (a)
#define number_nudge_up(a) ((a) * (1 + FINEST_GRAIN))
#define number_nudge_down(a, n_terms) ((a) * (1 - ((n_terms) + 2) * 4 * DBL_EPSILON))

#include "passes/arithmetic.h"

const EgArithmetic *
eg_arithmetic_rounded (void)
{
  return &arithmetic;
}
