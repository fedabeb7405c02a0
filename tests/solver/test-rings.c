#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-test.h"
#include "eg-verdict.h"

static guint
count_switched (const EgConfiguration *configuration, const EgNetwork *network)
{
  guint n_switched = 0;

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);
      gboolean is_switched = link->open != (configuration->directions[i] == EG_DIRECTION_NONE);

      g_assert_true (link->switchable || !is_switched);
      n_switched += is_switched;
    }
  return n_switched;
}

static void
assert_radial (const EgResult *result)
{
  g_autoptr (EgNetwork) operated =
      eg_configuration_operate (result->flow->configuration, result->network);
  gboolean has_loop;

  g_free (eg_oracle_label_islands (operated, &has_loop));
  g_assert_false (has_loop);
}

static void
test_against_enumeration (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  guint n_switching = 0, n_leaving = 0, n_infeasible = 0;

  for (guint round = 0; round < 900; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_meshed (random, 3 + round % 5, round % 4);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);
      EgObjective objective = round % 7 % EG_N_OBJECTIVES;
      const char *epsilon = round % 3 == 0 ? "0.1" : "0";
      const EgFlow *best = eg_oracle_find_best (flows, objective);
      g_autoptr (EgResult) result = eg_test_solve (network, objective, epsilon);

      if (best == NULL)
        {
          g_assert_cmpint (result->status, ==, EG_STATUS_INFEASIBLE);
          n_infeasible++;
          continue;
        }
      g_assert_cmpint (result->status, >=,
                       objective == EG_OBJECTIVE_VALID ? EG_STATUS_FEASIBLE
                                                       : EG_STATUS_APPROXIMATE);
      assert_radial (result);

      guint n_switched = count_switched (result->flow->configuration, network);
      n_switching += n_switched > 0;
      if (objective == EG_OBJECTIVE_VALID)
        continue;

      int order = mpq_cmp (result->bound, eg_flow_get_value (best, objective));
      g_assert_true (objective == EG_OBJECTIVE_MAX_MIN ? order >= 0 : order <= 0);
      if (g_str_equal (epsilon, "0"))
        g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
      if (result->status != EG_STATUS_OPTIMAL)
        continue;
      g_assert_true (mpq_equal (eg_result_get_value (result), eg_flow_get_value (best, objective)));

      /* Nothing is switched if the links as they are do as well. */
      for (guint i = 0; g_str_equal (epsilon, "0") && i < flows->len; i++)
        {
          const EgFlow *flow = g_ptr_array_index (flows, i);

          if (flow->n_breaches > 0 || count_switched (flow->configuration, network) > 0 ||
              !mpq_equal (eg_flow_get_value (flow, objective), eg_result_get_value (result)))
            continue;
          g_assert_cmpuint (n_switched, ==, 0);
          n_leaving++;
        }
    }
  g_assert_cmpuint (n_switching, >, 80);
  g_assert_cmpuint (n_leaving, >, 80);
  g_assert_cmpuint (n_infeasible, >, 80);
}

static void
test_reconfigure_a_ring (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=10 oa=4 ob=4 #p=4 #q=4 s-a a-p p-q q/b s-b");
  g_autoptr (EgResult) fixed = eg_solve (network, &(EgSolveOptions){ 0 });
  g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ .reconfigure = TRUE });

  g_assert_cmpint (fixed->status, ==, EG_STATUS_INFEASIBLE);
  g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
  eg_assert_rational (result->flow->max_load, "4/5");
  eg_assert_text (eg_verdict_get_switching (result), "To open: p – q.\nTo close: q – b.");
}

/* A square mesh of consumers with a source at two corners has millions of spanning trees. */
static EgNetwork *
make_mesh (guint side, guint demand)
{
  g_autoptr (GString) text = g_string_new ("^s=100 ^t=100");

  for (guint i = 0; i < side * side; i++)
    g_string_append_printf (text, " #p%u=%u", i, demand + i % 3);
  g_string_append_printf (text, " s-p0 t-p%u", side * side - 1);
  for (guint i = 0; i < side * side; i++)
    {
      if (i % side > 0)
        g_string_append_printf (text, " p%u-p%u", i - 1, i);
      if (i >= side)
        g_string_append_printf (text, " p%u-p%u", i - side, i);
    }
  return eg_test_network (text->str);
}

static void
test_exchange_reaches_the_average (void)
{
  g_autoptr (EgNetwork) network = make_mesh (5, 4);
  g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ .reconfigure = TRUE });

  g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
  eg_assert_rational (result->flow->max_load, "31/50");
  assert_radial (result);
}

static void
test_exchange_claims_only_the_bound (void)
{
  g_autoptr (EgNetwork) swamped = make_mesh (4, 20);
  g_autoptr (EgNetwork) choked = make_mesh (4, 1);
  g_autoptr (EgNetwork) lumpy = make_mesh (4, 1);
  g_autoptr (EgQuantity) nothing = eg_quantity_new (0);
  g_autoptr (EgQuantity) lump = eg_quantity_new (120);
  g_autoptr (EgQuantity) large = eg_quantity_new (150);
  g_autoptr (EgQuantity) small = eg_quantity_new (10);
  const EgSolveOptions options = { .reconfigure = TRUE, .fewer_trials = TRUE };

  for (guint i = 0; i < 2; i++)
    {
      EgNode *gate = eg_test_node (choked, i == 0 ? "p0" : "p15");

      gate->kind = EG_KIND_SWITCH;
      eg_node_set_rating (gate, nothing);
    }

  /* A flow could serve all this from 160, but halves cannot: the small source would have too much.
   */
  eg_node_set_rating (eg_test_node (lumpy, "p15"), lump);
  eg_node_set_rating (eg_test_node (lumpy, "s"), large);
  eg_node_set_rating (eg_test_node (lumpy, "t"), small);
  eg_node_set_rating (eg_test_node (lumpy, "p5"), small);

  g_autoptr (EgResult) by_totals = eg_solve (swamped, &options);
  g_autoptr (EgResult) by_a_cut = eg_solve (choked, &options);
  g_autoptr (EgResult) unproven = eg_solve (lumpy, &options);
  g_assert_cmpint (by_totals->status, ==, EG_STATUS_INFEASIBLE);
  g_assert_cmpint (by_a_cut->status, ==, EG_STATUS_INFEASIBLE);
  g_assert_cmpint (unproven->status, ==, EG_STATUS_UNKNOWN);
}

static void
test_idle_source_runs_once_joined (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^a=12 ow=15 #p=4 ^b=2 a-w w-p a/b");
  EgSolveOptions options = { .objective = EG_OBJECTIVE_MAX_MIN, .set_aside_idle = TRUE };
  g_autoptr (EgResult) held = eg_solve (network, &options);

  options.reconfigure = TRUE;

  g_autoptr (EgResult) joined = eg_solve (network, &options);
  g_assert_cmpuint (held->set_aside->len, ==, 1);
  g_assert_cmpuint (joined->set_aside->len, ==, 0);
  eg_assert_rational (joined->flow->min_load, "1/6");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/rings/against-enumeration", test_against_enumeration);
  g_test_add_func ("/rings/reconfigure-a-ring", test_reconfigure_a_ring);
  g_test_add_func ("/rings/exchange-reaches-the-average", test_exchange_reaches_the_average);
  g_test_add_func ("/rings/exchange-claims-only-the-bound", test_exchange_claims_only_the_bound);
  g_test_add_func ("/rings/idle-source-runs-once-joined", test_idle_source_runs_once_joined);
  return g_test_run ();
}
