#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-shedding.h"
#include "eg-test.h"

static EgShedding *
shed_as_saved (const EgNetwork *network)
{
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);
  g_autoptr (EgFlow) flow = eg_flow_new (network, saved);

  return eg_shedding_new (network, flow);
}

static void
test_nearest_first_and_critical_last (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^small=4 ^large=100 #near=5 #shared=4 #far=50 "
                       "small>near small>shared large>shared large>far");
  g_autoptr (EgShedding) plain = shed_as_saved (network);

  eg_assert_rational (plain->cuts[2], "3");
  eg_assert_rational (plain->total, "3");

  eg_network_node (network, 2)->critical = TRUE;

  g_autoptr (EgShedding) sparing = shed_as_saved (network);
  eg_assert_rational (sparing->cuts[2], "1");
  eg_assert_rational (sparing->cuts[3], "4");
  eg_assert_rational (sparing->total, "5");
}

static void
assert_enough (EgNetwork *network, const EgFlow *flow, gboolean has_critical)
{
  g_autoptr (EgShedding) shedding = eg_shedding_new (network, flow);
  g_autoptr (EgNetwork) relieved = eg_shedding_apply (shedding, network);
  g_autoptr (EgFlow) after = eg_flow_new (relieved, flow->configuration);
  g_autoptr (EgResult) before =
      eg_result_new (network, EG_OBJECTIVE_VALID, eg_problems_find (network));
  EG_RATIONAL (demand);
  EG_RATIONAL (kept);

  g_assert_cmpuint (after->n_breaches, ==, 0);
  g_assert_cmpint (mpq_sgn (shedding->total) > 0, ==, flow->n_breaches > 0);
  eg_network_sum_ratings (relieved, EG_KIND_SINK, kept);
  mpq_add (demand, kept, shedding->total);
  for (guint i = 0; i < network->nodes->len; i++)
    g_assert_true (eg_network_node (relieved, i)->rating == NULL ||
                   mpq_sgn (eg_network_node (relieved, i)->rating->value) >= 0);
  if (has_critical || flow->n_breaches == 0)
    return;

  /* It keeps no less than cutting every demand alike. */
  eg_result_evaluate (before, flow->configuration);
  mpq_mul (demand, demand, before->servable);
  g_assert_cmpint (mpq_cmp (kept, demand), >=, 0);
}

static void
test_every_configuration_is_relieved (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (7);
  guint n_overloaded = 0;

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, 3 + round % 7);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);

      for (guint i = 0; round % 2 == 1 && i < network->nodes->len; i++)
        eg_network_node (network, i)->critical = g_rand_boolean (random);
      for (guint i = 0; i < flows->len; i++)
        {
          const EgFlow *flow = g_ptr_array_index (flows, i);

          assert_enough (network, flow, round % 2 == 1);
          n_overloaded += flow->n_breaches > 0;
        }
    }
  g_assert_cmpuint (n_overloaded, >, 200);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/shedding/nearest-first-and-critical-last",
                   test_nearest_first_and_critical_last);
  g_test_add_func ("/shedding/every-configuration-is-relieved",
                   test_every_configuration_is_relieved);
  return g_test_run ();
}
