/* The solver against enumeration, on seeded small networks. */
#include "eg-bound-search.h"
#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-peak.h"
#include "eg-test.h"

#define N_NETWORKS (g_test_thorough () ? 200000 : 4000)

static EgNetwork *
make_network (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  if (seed % 4 == 0)
    return eg_family_planted (seed / 4 % 2 == 0 ? EG_FAMILY_STAR : EG_FAMILY_RANDOM, 6 + seed % 7,
                              seed);
  return eg_family_tiny (random, 1 + seed % 11);
}

static void
assert_least_overloaded (const EgResult *result, const GPtrArray *flows)
{
  EG_RATIONAL (most);

  for (guint i = 0; i < flows->len; i++)
    {
      g_autoptr (EgResult) other =
          eg_check (result->network, ((const EgFlow *) flows->pdata[i])->configuration);

      eg_rational_raise (most, other->servable);
    }
  g_assert_true (result->has_servable);
  g_assert_true (mpq_equal (result->servable, most));
}

static void
test_objectives (void)
{
  static const char *const epsilons[] = { "0", "0.001", "0.3" };
  guint n_overloaded = 0;
  guint n_with_floor = 0;

  for (guint32 seed = 0; seed < N_NETWORKS; seed++)
    {
      g_autoptr (EgNetwork) network = make_network (seed);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);

      for (EgObjective objective = 0; objective < EG_N_OBJECTIVES; objective++)
        {
          const char *epsilon = epsilons[(seed / 8 + objective) % G_N_ELEMENTS (epsilons)];
          const EgFlow *best = eg_oracle_find_best (flows, objective);
          g_autoptr (EgResult) result = eg_test_solve (network, objective, epsilon);

          g_assert_cmpint (result->status == EG_STATUS_INFEASIBLE, ==, best == NULL);
          if (best != NULL)
            eg_oracle_assert_promise (result, best, epsilon);
          else if (flows->len > 0 && objective == EG_OBJECTIVE_MIN_MAX)
            assert_least_overloaded (result, flows);
          n_overloaded += best == NULL && flows->len > 0;
          n_with_floor += best != NULL && mpq_sgn (best->min_load) > 0;
        }
    }

  /* The sample must exercise both outcomes to mean anything. */
  g_assert_cmpuint (n_overloaded, >, N_NETWORKS / 4);
  g_assert_cmpuint (n_with_floor, >, N_NETWORKS);
}

/* A whole solve goes on to prove small networks optimal, which would hide a fault in the
 * approximate search; so that search is tried alone, from grains too coarse to be harmless. */
static void
test_approximate_search (void)
{
  g_autoptr (EgQuantity) tolerance = eg_quantity_parse ("0.02", NULL);

  for (guint32 seed = 0; seed < N_NETWORKS; seed += 2)
    {
      g_autoptr (EgNetwork) network = make_network (seed);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);
      const EgFlow *best = eg_oracle_find_best (flows, EG_OBJECTIVE_MAX_MIN);

      if (best == NULL)
        continue;

      EgSolveOptions options = { 0 };
      EgBudget budget = eg_budget_start (&options, g_get_monotonic_time ());
      g_autoptr (EgTree) tree = eg_tree_new (network);
      g_autoptr (EgSearch) search = eg_search_new (tree, EG_OBJECTIVE_MAX_MIN, &budget);
      EG_RATIONAL (one);
      EG_RATIONAL (reached);
      EG_RATIONAL (bound);

      g_assert_cmpint (eg_peak_find_feasible (search), ==, EG_OUTCOME_FITS);
      search->grain = 4;
      mpq_set_ui (one, 1, 1);
      mpq_set (bound, tree->min_load_bound);
      eg_bound_search_run (search, &(EgBoundSearch){ .fixed.load = one,
                                                     .tolerance = tolerance->value,
                                                     .reached = reached,
                                                     .bound = bound });

      g_assert_cmpint (mpq_cmp (reached, search->best.min_load), <=, 0);
      g_assert_cmpint (mpq_cmp (search->best.min_load, best->min_load), <=, 0);
      g_assert_cmpint (mpq_cmp (best->min_load, bound), <=, 0);
      mpq_sub (bound, bound, reached);
      g_assert_cmpint (mpq_cmp (bound, tolerance->value), <=, 0);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/enumeration/objectives", test_objectives);
  g_test_add_func ("/enumeration/approximate-search", test_approximate_search);
  return g_test_run ();
}
