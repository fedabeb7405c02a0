/* The five orientations of the paper's Figure 1, and conservation on large networks. */
#include "eg-families.h"
#include "eg-test.h"

static EgFlow *
evaluate (const EgNetwork *network)
{
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);

  return eg_flow_new (network, saved);
}

static void
test_figure (void)
{
  static const struct
  {
    const char *arcs;
    const char *flows; /* on the arcs */
    const char *loads; /* lowest, highest, reserve */
    const char *problems;
  } cases[] = {
    { "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2<w3 w3>p2", "50 10 20 50 0 0 20", "3/5 1 2/5", "" },
    /* The paper's caption leaves out w3. */
    { "s1<w1 s1>p3 s2>w3 w1>p1 w2>w1 w2<w3 w3>p2", "5 10 75 50 55 55 20", "1/20 15/4 37/10",
      "s2 is over its production: 75 / 20 kW\nw2 is over its capacity: 55 / 20 kW\nw3 is over its "
      "capacity: 75 / 35 kW" },
    { "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2", "60 10 10 50 10 10 20", "1/2 7/10 1/5", "" },
    { "s1>w1 s1>p3 s2>w3 w1>p1 w2>w1 w2<w3 w3<p2", "25 10 25/2 50 25 25 25/2", "7/20 5/8 11/40",
      "w2 is over its capacity: 25 / 20 kW\np2 is not supplied: no arc enters it" },
    { "s1>w1 s1>p3 s2>w3 w1>p1 w2>w1 w2>w3 w3>p2", "25 10 10 50 25 10 20", "7/20 1/2 3/20",
      "w2 is not supplied: no arc enters it" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *description = g_strconcat (EG_TEST_FIGURE_NODES, cases[i].arcs, NULL);
      g_autoptr (EgNetwork) network = eg_test_network (description);
      g_autoptr (EgFlow) flow = evaluate (network);
      g_autoptr (GPtrArray) problems = eg_problems_find (network);
      g_auto (GStrv) flows = g_strsplit (cases[i].flows, " ", -1);
      g_auto (GStrv) loads = g_strsplit (cases[i].loads, " ", -1);

      for (guint link = 0; link < network->links->len; link++)
        eg_assert_rational (eg_flow_get_link_flow (flow, network, link), flows[link]);
      eg_assert_rational (flow->min_load, loads[0]);
      eg_assert_rational (flow->max_load, loads[1]);
      eg_assert_rational (flow->reserve, loads[2]);
      eg_problems_add_breaches (problems, network, flow);
      eg_assert_text (eg_test_join_problems (problems), cases[i].problems);
    }
}

static void
test_sources_supply_all_demand (void)
{
  for (EgFamily family = 0; family < EG_N_FAMILIES; family++)
    {
      g_autoptr (EgNetwork) network = eg_family_planted (family, 500, 3);
      g_autoptr (EgFlow) flow = evaluate (network);
      EG_RATIONAL (balance);

      for (guint i = 0; i < network->nodes->len; i++)
        if (eg_network_node (network, i)->kind == EG_KIND_SOURCE)
          mpq_add (balance, balance, flow->share[i]);
        else if (eg_network_node (network, i)->kind == EG_KIND_SINK)
          mpq_sub (balance, balance, eg_network_node (network, i)->rating->value);
      eg_assert_rational (balance, "0");
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/flow/figure", test_figure);
  g_test_add_func ("/flow/sources-supply-all-demand", test_sources_supply_all_demand);
  return g_test_run ();
}
