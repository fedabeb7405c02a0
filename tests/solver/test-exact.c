#include "eg-exact.h"
#include "eg-test.h"

static const EgSolveOptions defaults = { 0 };

static void
test_ties_and_near_misses (void)
{
  EgBudget budget = eg_budget_start (&defaults, g_get_monotonic_time ());
  g_autoptr (EgExactPool) pool = eg_exact_pool_new (&budget);
  g_autoptr (EgQuantity) tenth = eg_quantity_parse ("0.1", NULL);
  g_autoptr (EgQuantity) three_tenths = eg_quantity_parse ("0.3", NULL);
  g_autoptr (EgQuantity) just_over = eg_quantity_parse ("0.30000000000000000000001", NULL);
  EgExact *one = eg_exact_constant (pool, tenth->value, 0);
  EgExact *sum = eg_exact_add (one, eg_exact_times (one, 2));

  g_assert_cmpint (eg_exact_compare (sum, eg_exact_constant (pool, three_tenths->value, 0)), ==, 0);
  g_assert_cmpint (eg_exact_compare (sum, eg_exact_constant (pool, just_over->value, 0)), <, 0);
  g_assert_cmpint (eg_exact_compare (eg_exact_over (sum, 3), one), ==, 0);

  EG_RATIONAL (value);
  eg_exact_get_rational (eg_exact_divide (eg_exact_multiply (sum, one), one), value);
  eg_assert_rational (value, "3/10");
}

static void
test_tilt (void)
{
  EgBudget budget = eg_budget_start (&defaults, g_get_monotonic_time ());
  g_autoptr (EgExactPool) pool = eg_exact_pool_new (&budget);
  g_autoptr (EgQuantity) five = eg_quantity_new (5);
  EgExact *level = eg_exact_constant (pool, five->value, 0);
  EgExact *below = eg_exact_constant (pool, five->value, -1);
  EgExact *above = eg_exact_constant (pool, five->value, 1);

  g_assert_cmpint (eg_exact_compare (below, level), <, 0);
  g_assert_cmpint (eg_exact_compare (eg_exact_subtract (level, below), eg_exact_zero (pool)), >, 0);
  g_assert_cmpint (eg_exact_compare (eg_exact_over (eg_exact_add (below, above), 2), level), ==, 0);
}

/* Doubling and subtracting loses every digit of the estimate, and the history is very deep. */
static void
test_long_cancellation (void)
{
  EgBudget budget = eg_budget_start (&defaults, g_get_monotonic_time ());
  g_autoptr (EgExactPool) pool = eg_exact_pool_new (&budget);
  g_autoptr (EgQuantity) tenth = eg_quantity_parse ("0.1", NULL);
  EgExact *start = eg_exact_constant (pool, tenth->value, 0);
  EgExact *number = start;

  eg_exact_pool_keep (pool);
  for (guint round = 0; round < 2; round++, number = start)
    {
      for (guint i = 0; i < 100000; i++)
        number = eg_exact_subtract (eg_exact_times (number, 3), eg_exact_times (start, 2));
      g_assert_cmpint (eg_exact_compare (number, start), ==, 0);
      eg_exact_pool_rewind (pool);
      g_assert_cmpuint (eg_exact_pool_get_size (pool), <, 1000);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/exact/ties-and-near-misses", test_ties_and_near_misses);
  g_test_add_func ("/exact/tilt", test_tilt);
  g_test_add_func ("/exact/long-cancellation", test_long_cancellation);
  return g_test_run ();
}
