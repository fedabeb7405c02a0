/* Single passes, on networks too large to enumerate. */
#include "eg-families.h"
#include "eg-search.h"
#include "eg-test.h"

#define N_NETWORKS (g_test_thorough () ? 300000 : 3000)

/* Every bound rests on this: "nothing fits" is never said of limits that a configuration keeps. */
static void
assert_not_lost (const EgNetwork *network, const EgFlow *witness, double grain)
{
  g_autoptr (EgTree) tree = eg_tree_new (network);
  const EgSolveOptions options = { 0 };
  EgBudget budget = eg_budget_start (&options, 0);
  g_autoptr (EgSearch) search = eg_search_new (tree, EG_OBJECTIVE_MAX_MIN, &budget);
  EgLimit floor = { witness->min_load, FALSE }, ceiling = { witness->max_load, FALSE };

  search->grain = grain;
  for (EgPrecision precision = 0; precision <= EG_PRECISION_EXACT; precision++)
    {
      g_assert_cmpint (
          eg_search_fit_ceiling (search, precision, ceiling, EG_CAPACITIES_FIXED, FALSE), ==,
          EG_OUTCOME_FITS);
      g_assert_cmpint (eg_search_fit_window (search, precision, floor, ceiling, FALSE), ==,
                       EG_OUTCOME_FITS);
    }
}

static void
test_nothing_is_lost (void)
{
  static const double grains[] = { 1, 1.0 / 16, 1e-3, 0 };

  for (guint32 seed = 0; seed < N_NETWORKS; seed++)
    {
      double grain = grains[seed % G_N_ELEMENTS (grains)];
      g_autoptr (EgNetwork) network = eg_family_snug (10 + seed % (grain > 0.01 ? 91 : 19), seed);
      g_autoptr (EgConfiguration) planted = eg_configuration_new_saved (network);
      g_autoptr (EgFlow) witness = eg_flow_new (network, planted);

      g_assert_cmpuint (witness->n_breaches, ==, 0);
      assert_not_lost (network, witness, grain);
    }
}

/* A hub with dozens of roofs, of which some feed it and the others draw from it. */
static void
plant_hub (GString *text, GRand *random, guint hub)
{
  double share_feeding = g_rand_double_range (random, -0.2, 1.2);
  int n_sizes = 1 << g_rand_int_range (random, 0, 8);

  g_string_append_printf (text, " #hub%u=%d.7", hub, g_rand_int_range (random, 0, 50));
  for (guint i = 100 * hub; i < 100 * hub + 40; i++)
    g_string_append_printf (text, " ^r%u=%d #h%u=%d.1 r%u>h%u r%u%chub%u", i,
                            20000 + 100 * g_rand_int_range (random, 0, n_sizes), i,
                            g_rand_int_range (random, 0, n_sizes), i, i, i,
                            i % 100 == 0 || g_rand_double (random) < share_feeding ? '>' : '<',
                            hub);
}

/* Large buses skip the shares at which nothing can fit, a root in more cases than another. */
static void
test_nothing_is_lost_at_hubs (void)
{
  for (guint32 seed = 0; seed < N_NETWORKS / 10; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GString) text = g_string_new (NULL);

      plant_hub (text, random, 0);
      if (seed % 3 > 0)
        {
          plant_hub (text, random, 1);
          g_string_append (text, seed % 3 == 1 ? " hub0>hub1" : " hub0<hub1");
        }

      g_autoptr (EgNetwork) network = eg_test_network (text->str);
      g_autoptr (EgConfiguration) planted = eg_configuration_new_saved (network);
      g_autoptr (EgFlow) witness = eg_flow_new (network, planted);

      g_assert_cmpuint (witness->n_breaches, ==, 0);
      assert_not_lost (network, witness, 1.0 / 16);
    }
}

/* A trace may lose a little at each closed gap, but never a whole entry of a list. */
static void
assert_trace_keeps_near_floor (EgNetwork *taken)
{
  g_autoptr (EgNetwork) network = taken;
  g_autoptr (EgResult) best = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, NULL);
  g_autoptr (EgTree) tree = eg_tree_new (network);
  const EgSolveOptions options = { 0 };
  EgBudget budget = eg_budget_start (&options, 0);
  g_autoptr (EgSearch) search = eg_search_new (tree, EG_OBJECTIVE_MAX_MIN, &budget);

  search->grain = 1e-3;
  g_assert_cmpint (eg_search_fit_window (search, EG_PRECISION_ROUNDED,
                                         (EgLimit){ best->flow->min_load, FALSE },
                                         (EgLimit){ best->flow->max_load, FALSE }, TRUE),
                   ==, EG_OUTCOME_FITS);
  g_assert_cmpfloat (mpq_get_d (search->trial.min_load), >=,
                     0.995 * mpq_get_d (best->flow->min_load));
}

/* Seed 199 has a list whose hull rounds below its top. */
static void
test_trace_keeps_near_the_floor (void)
{
  for (guint32 seed = 194; seed < 200; seed++)
    assert_trace_keeps_near_floor (
        eg_family_planted (seed % 2 == 0 ? EG_FAMILY_RANDOM : EG_FAMILY_VILLAGE, 3000, seed));
  for (guint32 seed = 0; seed < N_NETWORKS / 12; seed++)
    assert_trace_keeps_near_floor (eg_family_alike (100, seed));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/passes/nothing-is-lost", test_nothing_is_lost);
  g_test_add_func ("/passes/nothing-is-lost-at-hubs", test_nothing_is_lost_at_hubs);
  g_test_add_func ("/passes/trace-keeps-near-the-floor", test_trace_keeps_near_the_floor);
  return g_test_run ();
}
