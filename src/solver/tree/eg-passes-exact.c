/* The passes in exact numbers. */
#include "eg-exact.h"
#include "eg-passes.h"

#define FINEST_GRAIN 0
#define STEP_COST EG_EXACT_STEP_COST

typedef EgExact *Number;

typedef struct
{
  EgExactPool *pool;
} Numbers;

#define numbers_init(numbers, tree, budget) ((numbers)->pool = eg_exact_pool_new (budget))
#define numbers_clear(numbers) eg_exact_pool_free ((numbers)->pool)
#define numbers_keep(numbers) eg_exact_pool_keep ((numbers)->pool)
#define numbers_rewind(numbers) eg_exact_pool_rewind ((numbers)->pool)
#define numbers_get_size(numbers) eg_exact_pool_get_size ((numbers)->pool)

#define number_from(numbers, value) eg_exact_constant ((numbers)->pool, value, 0)
#define number_from_demand(numbers, vertex) number_from (numbers, (vertex)->demand)
#define number_from_rating(numbers, vertex) number_from (numbers, eg_vertex_get_rating (vertex))
#define number_from_ceiling(numbers, limit)                                                        \
  eg_exact_constant ((numbers)->pool, (limit).load, -(limit).strict)
#define number_from_floor(numbers, limit)                                                          \
  eg_exact_constant ((numbers)->pool, (limit).load, (limit).strict)

#define number_zero(numbers) eg_exact_zero ((numbers)->pool)
#define number_add eg_exact_add
#define number_subtract eg_exact_subtract
#define number_multiply eg_exact_multiply
#define number_times eg_exact_times
#define number_over eg_exact_over
#define number_less(a, b) (eg_exact_compare (a, b) < 0)
#define number_may_be_less(a, b) (!((a)->estimate - (b)->estimate > 2 * ((a)->error + (b)->error)))
#define number_may_be_at_most number_may_be_less
#define number_estimate(a) ((a)->estimate)
#define number_nudge_up(a) (a)
#define number_nudge_down(a, n_terms) (a)

#include "passes/arithmetic.h"

const EgArithmetic *
eg_arithmetic_exact (void)
{
  return &arithmetic;
}
