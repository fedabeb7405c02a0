#include "eg-families.h"
#include "eg-supply.h"
#include "eg-test.h"

static void
add_supplied (guint node, guint link, mpq_srcptr supplied, gpointer user_data)
{
  mpq_t *sums = user_data;

  mpq_add (sums[node], sums[node], supplied);
}

static void
test_figure (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  mpq_t *sums = eg_rationals_new (network->nodes->len);

  eg_supply_trace (network, result->flow, eg_network_find_node (network, "p2"), add_supplied, sums);
  eg_assert_rational (sums[eg_network_find_node (network, "s1")], "10");
  eg_assert_rational (sums[eg_network_find_node (network, "s2")], "10");
  eg_rationals_free (sums, network->nodes->len);
}

static void
test_shares_add_up_to_outputs (void)
{
  for (EgFamily family = 0; family < EG_N_FAMILIES; family++)
    {
      g_autoptr (EgNetwork) network = eg_family_planted (family, 80, 1);
      g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, NULL);
      mpq_t *sums = eg_rationals_new (network->nodes->len);

      for (guint i = 0; i < network->nodes->len; i++)
        if (eg_network_node (network, i)->kind == EG_KIND_SINK)
          eg_supply_trace (network, result->flow, i, add_supplied, sums);
      for (guint i = 0; i < network->nodes->len; i++)
        if (eg_network_node (network, i)->kind == EG_KIND_SOURCE)
          g_assert_true (mpq_equal (sums[i], result->flow->share[i]));
      eg_rationals_free (sums, network->nodes->len);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/supply/figure", test_figure);
  g_test_add_func ("/supply/shares-add-up-to-outputs", test_shares_add_up_to_outputs);
  return g_test_run ();
}
