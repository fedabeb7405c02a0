#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-reference.h"
#include "eg-rounding.h"
#include "eg-scheme.h"
#include "eg-test.h"

static void
assert_rounded_flows (const char *description, const char *const *ids, const double *expected)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  g_autoptr (EgConfiguration) configuration = eg_configuration_new_saved (network);
  EG_RATIONAL (grain);

  mpq_set_ui (grain, 1, 10);
  eg_rounding_get_grain (grain, grain, network->nodes->len);

  mpq_t *flows = eg_rounding_compute_flows (network, configuration, grain);
  for (guint i = 0; ids[i] != NULL; i++)
    g_assert_cmpfloat_with_epsilon (mpq_get_d (flows[eg_network_find_node (network, ids[i])]),
                                    expected[i], 1e-5);
  eg_rationals_free (flows, network->nodes->len);
}

static void
test_rounded_flows_of_the_paper (void)
{
  assert_rounded_flows (EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2<w3 w3>p2",
                        (const char *[]){ "p3", "p2", "p1", "w1", "s1", "s2", NULL },
                        (double[]){ 9.99991, 19.99981, 49.99952, 49.99952, 59.99943, 19.99981 });
  assert_rounded_flows (EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2",
                        (const char *[]){ "s1", "s2", NULL }, (double[]){ 69.99858, 9.99991 });
}

static void
test_worked_values_of_the_paper (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("oouter oinner ^s2=20 #p2=15 outer-inner s2-inner inner-p2");
  EgSolveOptions options = { 0 };
  EgBudget budget = eg_budget_start (&options, g_get_monotonic_time ());
  EG_RATIONAL (one);
  EG_RATIONAL (floor);
  EG_RATIONAL (ceiling);
  EG_RATIONAL (flow);

  mpq_set_ui (one, 1, 1);
  mpq_set_ui (floor, 1, 5);
  mpq_set_ui (ceiling, 1, 2);
  mpq_set_ui (flow, 4, 1);

  EgSchemeWindow window = { .grain = one, .floor = floor, .ceiling = ceiling, .real_ceiling = one };
  g_autoptr (EgScheme) scheme = eg_scheme_new (network, &window, &budget);
  eg_assert_rational (eg_scheme_get_output (scheme, 1, 0, flow), "5");
  eg_assert_rational (eg_scheme_get_input (scheme, 0, 1, flow), "15/2");
  g_assert_null (eg_scheme_get_output (scheme, 3, 1, flow));
  g_assert_null (eg_scheme_get_input (scheme, 1, 2, flow));
}

/* Negated for "max-min", so that less is always better. */
static void
get_rounded_value (const EgNetwork *network,
                   const EgFlow *flow,
                   EgObjective objective,
                   mpq_srcptr grain,
                   mpq_ptr value)
{
  EG_RATIONAL (lowest);

  eg_rounding_compute_loads (network, flow->configuration, grain, lowest, value);
  if (objective == EG_OBJECTIVE_MAX_MIN)
    mpq_set_ui (value, 0, 1);
  mpq_sub (value, value, lowest);
}

static void
assert_best_when_rounded (const EgResult *result, const GPtrArray *flows, mpq_srcptr epsilon)
{
  EG_RATIONAL (grain);
  EG_RATIONAL (found);
  EG_RATIONAL (other);

  eg_reference_get_error (grain, result->objective, epsilon);
  eg_rounding_get_grain (grain, grain, result->network->nodes->len);
  get_rounded_value (result->network, result->flow, result->objective, grain, found);
  for (guint i = 0; i < flows->len; i++)
    if (((const EgFlow *) flows->pdata[i])->n_breaches == 0)
      {
        get_rounded_value (result->network, flows->pdata[i], result->objective, grain, other);
        g_assert_cmpint (mpq_cmp (found, other), <=, 0);
      }
}

static void
test_against_enumeration (void)
{
  static const char *const epsilons[] = { "0.4", "0.001", "0" };
  g_autoptr (GRand) random = g_rand_new_with_seed (6);
  guint n_feasible = 0;

  for (guint i = 0; i < (g_test_thorough () ? 20000 : 500); i++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, 2 + i % 8);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);
      g_autoptr (EgQuantity) epsilon = eg_epsilon_parse (epsilons[i % 3], NULL);

      for (EgObjective objective = 0; objective < EG_N_OBJECTIVES; objective++)
        {
          g_autoptr (EgResult) result =
              eg_solve (network, &(EgSolveOptions){ .objective = objective,
                                                    .epsilon = epsilon,
                                                    .method = EG_METHOD_REFERENCE });
          const EgFlow *best = eg_oracle_find_best (flows, objective);

          g_assert_cmpint (result->status == EG_STATUS_INFEASIBLE, ==, best == NULL);
          if (best == NULL)
            continue;
          eg_oracle_assert_promise (result, best, epsilons[i % 3]);
          if (objective == EG_OBJECTIVE_MAX_MIN || objective == EG_OBJECTIVE_MIN_RESERVE)
            assert_best_when_rounded (result, flows, epsilon->value);
          n_feasible++;
        }
    }
  g_assert_cmpuint (n_feasible, >, 400);
}

static void
test_second_opinion (void)
{
  g_autoptr (EgQuantity) exact = eg_quantity_new (0);

  for (guint seed = 0; seed < 9; seed++)
    {
      g_autoptr (EgNetwork) network =
          eg_family_planted (seed < 6 ? EG_FAMILY_FEEDER : EG_FAMILY_RANDOM, 24, seed);
      g_autoptr (EgResult) fast = eg_test_solve (network, seed % 3, "0");
      g_autoptr (EgResult) slow = eg_solve (
          network, &(EgSolveOptions){
                       .objective = seed % 3, .epsilon = exact, .method = EG_METHOD_REFERENCE });

      g_assert_cmpint (slow->status, ==, EG_STATUS_OPTIMAL);
      g_assert_true (mpq_equal (fast->flow->min_load, slow->flow->min_load) &&
                     mpq_equal (fast->flow->max_load, slow->flow->max_load));
    }
}

static void
test_memory_limit (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_STAR, 100, 1);
  g_autoptr (EgResult) result = eg_solve (
      network, &(EgSolveOptions){ .method = EG_METHOD_REFERENCE, .memory_limit = 1 << 20 });

  g_assert_cmpint (result->stop, ==, EG_STOP_MEMORY_LIMIT);
  g_assert_cmpint (result->status, ==, EG_STATUS_UNKNOWN);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/reference/rounded-flows-of-the-paper", test_rounded_flows_of_the_paper);
  g_test_add_func ("/reference/worked-values-of-the-paper", test_worked_values_of_the_paper);
  g_test_add_func ("/reference/against-enumeration", test_against_enumeration);
  g_test_add_func ("/reference/second-opinion", test_second_opinion);
  g_test_add_func ("/reference/memory-limit", test_memory_limit);
  return g_test_run ();
}
