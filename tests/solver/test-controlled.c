#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-sharing-oracle.h"
#include "eg-study.h"
#include "eg-test.h"

static EgResult *
solve (const char *description)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);

  network->sharing = EG_SHARING_CONTROLLED;
  return eg_solve (network, &(EgSolveOptions){ 0 });
}

static mpq_srcptr
get_output (const EgResult *result, const char *id)
{
  return result->flow->share[eg_network_find_node (result->network, id)];
}

static void
test_the_papers_figure (void)
{
  g_autoptr (EgResult) result = solve (EG_TEST_FIGURE);

  g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
  eg_assert_rational (get_output (result, "s1"), "200/3");
  eg_assert_rational (get_output (result, "s2"), "40/3");
  eg_assert_rational (result->flow->max_load, "2/3");
  eg_assert_rational (result->flow->reserve, "0");
}

static void
test_surplus (void)
{
  g_autoptr (EgResult) result =
      solve ("^sun=50:first ^cell=10:storage=40 ^grid=99:export=15 ow #p=20 "
             "sun-w cell-w grid-w w-p");

  eg_assert_rational (get_output (result, "sun"), "45");
  eg_assert_rational (get_output (result, "cell"), "-10");
  eg_assert_rational (get_output (result, "grid"), "-15");
  eg_assert_rational (result->flow->spare, "5");
}

static void
test_shedding (void)
{
  g_autoptr (EgResult) result =
      solve ("^s=99 ow=30 #clinic=20:critical #a=10 #b=30 #near=5 s-w w-clinic w-a w-b s-near");
  g_autofree char *problems = eg_test_join_problems (result->problems);

  g_assert_cmpint (result->status, ==, EG_STATUS_INFEASIBLE);
  eg_assert_rational (get_output (result, "clinic"), "-20");
  eg_assert_rational (get_output (result, "a"), "-5/2");
  eg_assert_rational (get_output (result, "near"), "-5");
  eg_assert_rational (result->flow->shed, "30");
  eg_assert_rational (result->flow->critical_shed, "0");
  g_assert_cmpint (result->flow->breach[1], ==, EG_BREACH_BOTTLENECK);
  eg_assert_contains (problems, "w is full at 30 kW");
}

static void
test_against_slow_version (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (12);
  guint tiers = 0;

  for (guint round = 0; round < 1500; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_controlled (random, 2 + round % 7);
      g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ 0 });

      tiers |= eg_sharing_oracle_assert_outputs (result, NULL);
      g_assert_cmpint (result->status, ==,
                       mpq_sgn (result->flow->shed) > 0 ? EG_STATUS_INFEASIBLE : EG_STATUS_OPTIMAL);
    }
  g_assert_cmphex (tiers, ==, 0xff);
}

static void
test_larger_networks (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (13);
  EG_RATIONAL (factor);

  for (guint round = 0; round < 600; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_controlled (random, 10 + round % 70);
      g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ 0 });

      eg_sharing_oracle_assert_settled (result, NULL);
    }

  /* Narrow switches, so that there are many levels. */
  for (guint round = 0; round < 6 * EG_N_FAMILIES; round++)
    {
      g_autoptr (EgNetwork) planted = eg_family_planted (round % EG_N_FAMILIES, 150, round);

      mpq_set_ui (factor, 1, 1 + round / EG_N_FAMILIES * 2);
      planted->sharing = EG_SHARING_CONTROLLED;

      g_autoptr (EgNetwork) network = eg_network_copy_scaled (planted, EG_KIND_SWITCH, factor);
      g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ 0 });
      eg_sharing_oracle_assert_settled (result, NULL);
    }
}

/* Every flow under equal split is one that a controller could choose. */
static void
test_never_worse_than_equal_split (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (14);
  guint n_better = 0;

  for (guint round = 0; round < 3000; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, 2 + round % 9);

      for (guint i = 0; i < network->nodes->len; i++)
        eg_network_node (network, i)->standby = FALSE;

      g_autoptr (EgNetwork) other = eg_network_copy_with_sharing (network, EG_SHARING_CONTROLLED);
      g_autoptr (EgResult) equal = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, "0");
      g_autoptr (EgResult) controlled = eg_solve (other, &(EgSolveOptions){ 0 });
      if (!eg_result_is_feasible (equal))
        continue;
      g_assert_cmpint (controlled->status, ==, EG_STATUS_OPTIMAL);
      g_assert_cmpint (mpq_cmp (controlled->flow->max_load, equal->flow->max_load), <=, 0);
      g_assert_cmpint (mpq_cmp (controlled->flow->min_load, equal->flow->min_load), >=, 0);
      n_better += !mpq_equal (controlled->flow->max_load, equal->flow->max_load);
    }
  g_assert_cmpuint (n_better, >, 100);
}

static void
test_equal_split_heeds_no_controls (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s1=100:export=5 ^s2=20:first ow1=60 ow2=20 ow3=35 #p1=50:critical #p2=20 "
                       "#p3=10 s1-w1 s1-p3 s2-w3 w1-p1 w2-w1 w2-w3 w3-p2");
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, "0");

  eg_assert_rational (eg_result_get_value (result), "7/10");
}

static void
test_source_that_is_out (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=40 ^out=0 ^lone=0 #p=10 s-out out-p");

  for (network->sharing = 0; network->sharing <= EG_SHARING_CONTROLLED; network->sharing++)
    {
      g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, "0");

      g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
      eg_assert_rational (get_output (result, "s"), "10");
      eg_assert_rational (eg_flow_get_carried (result->flow, network, 1), "0");
      eg_assert_rational (result->flow->min_load, "1/4");
    }
}

static void
test_rings (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=99 oa=10 ob=25 #p=20 #q=5 s-a s-b a-p b-q p/q");

  network->sharing = EG_SHARING_CONTROLLED;

  g_autoptr (EgResult) fixed = eg_solve (network, &(EgSolveOptions){ 0 });
  g_autoptr (EgResult) switched = eg_solve (network, &(EgSolveOptions){ .reconfigure = TRUE });
  g_autoptr (GArray) closed = eg_result_list_switched (switched, FALSE);
  eg_assert_rational (fixed->flow->shed, "10");
  eg_assert_rational (switched->flow->shed, "0");
  g_assert_cmpuint (closed->len, ==, 1);
  g_assert_cmpuint (g_array_index (closed, guint, 0), ==, 4);
}

static void
test_outages (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^big=60 ^small=25 ow #clinic=20:critical #p=30 big-w small-w w-clinic w-p");

  network->sharing = EG_SHARING_CONTROLLED;

  g_autoptr (EgStudy) study = eg_study_run (EG_STUDY_OUTAGES, network, &(EgSolveOptions){ 0 });
  eg_assert_rational (study->headroom, "17/10");
  g_assert_true (study->is_headroom_exact);
  for (guint i = 0; i < study->outages->len; i++)
    {
      static const char *const by_link[] = { "25", "0", "20", "30" };
      const EgOutage *outage = eg_study_outage (study, i);

      eg_assert_rational (outage->shortfall,
                          by_link[outage->link != EG_NONE ? outage->link : outage->node]);
    }

  g_autoptr (EgOutage) first = eg_outage_new ();
  first->node = 0;

  g_autofree guint8 *is_cut_off = NULL;
  g_autoptr (EgResult) without =
      eg_outage_solve (first, network, &(EgSolveOptions){ 0 }, &is_cut_off);
  eg_assert_rational (get_output (without, "clinic"), "-20");
  eg_assert_rational (get_output (without, "p"), "-5");
}

/* Nothing is shed at the headroom, and something is just past it. */
static void
test_headroom (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (15);
  guint n_found = 0;
  EG_RATIONAL (factor);

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_controlled (random, 3 + round % 9);
      g_autoptr (EgStudy) study = eg_study_run (EG_STUDY_OUTAGES, network, &(EgSolveOptions){ 0 });

      for (guint past = 0; study->has_headroom && past < 2; past++)
        {
          mpq_set_ui (factor, past, 1000000000);
          mpq_canonicalize (factor);
          mpq_add (factor, factor, study->headroom);

          g_autoptr (EgNetwork) grown = eg_network_copy_scaled (network, EG_KIND_SINK, factor);
          g_autoptr (EgResult) result = eg_solve (grown, &(EgSolveOptions){ 0 });
          g_assert_cmpint (mpq_sgn (result->flow->shed), ==, past);
          n_found++;
        }
    }
  g_assert_cmpuint (n_found, >, 200);
}

static gboolean
stop_at_once (const EgProgress *progress, gpointer user_data)
{
  return FALSE;
}

static void
test_stop (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 20000, 1);

  network->sharing = EG_SHARING_CONTROLLED;

  g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ .progress = stop_at_once });
  g_assert_cmpint (result->status, ==, EG_STATUS_UNKNOWN);
  g_assert_cmpint (result->stop, ==, EG_STOP_CANCELLED);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/controlled/the-papers-figure", test_the_papers_figure);
  g_test_add_func ("/controlled/surplus", test_surplus);
  g_test_add_func ("/controlled/shedding", test_shedding);
  g_test_add_func ("/controlled/against-slow-version", test_against_slow_version);
  g_test_add_func ("/controlled/larger-networks", test_larger_networks);
  g_test_add_func ("/controlled/never-worse-than-equal-split", test_never_worse_than_equal_split);
  g_test_add_func ("/controlled/equal-split-heeds-no-controls", test_equal_split_heeds_no_controls);
  g_test_add_func ("/controlled/source-that-is-out", test_source_that_is_out);
  g_test_add_func ("/controlled/rings", test_rings);
  g_test_add_func ("/controlled/outages", test_outages);
  g_test_add_func ("/controlled/headroom", test_headroom);
  g_test_add_func ("/controlled/stop", test_stop);
  return g_test_run ();
}
