/* The words claim what is proven, and no more. */
#include "eg-test.h"
#include "eg-verdict.h"

static void
test_rounds_safely (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=3 #p=1 s-p");
  g_autoptr (EgResult) peak = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgResult) floor = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, NULL);

  eg_assert_text (eg_verdict_get_headline (peak), "Best possible: the highest load is 33.3 %");
  eg_assert_text (eg_verdict_get_headline (floor), "Best possible: no source works below 33.3 %");
}

static void
test_unproven_answers (void)
{
  static const struct
  {
    EgObjective objective;
    const char *bound;
    EgStatus status;
    EgStop stop;
    const char *headline, *detail;
  } cases[] = {
    { EG_OBJECTIVE_MIN_MAX, "2/3", EG_STATUS_FEASIBLE, EG_STOP_TIME_LIMIT,
      "Best so far: no source works above 70 %",
      "The search reached its time limit. Proven: no configuration has a highest load below 66.6 "
      "%." },
    { EG_OBJECTIVE_MAX_MIN, "19/30", EG_STATUS_APPROXIMATE, EG_STOP_NONE,
      "Close to the best: no source works below 60 %",
      "Proven: no configuration has a lowest load above 63.4 %." },
    { EG_OBJECTIVE_MIN_RESERVE, "1/6", EG_STATUS_FEASIBLE, EG_STOP_NONE,
      "Best found: loads differ by at most 20 %",
      "Proven: no configuration has a spread below 16.6 %." },
  };
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgResult) result = eg_test_solve (network, cases[i].objective, NULL);

      mpq_set_str (result->bound, cases[i].bound, 10);
      result->status = cases[i].status;
      result->stop = cases[i].stop;
      eg_assert_text (eg_verdict_get_headline (result), cases[i].headline);
      eg_assert_text (eg_verdict_get_detail (result), cases[i].detail);
    }
}

static void
test_valid_claims_no_optimum (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=4 #p=1 s-p");
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_VALID, NULL);

  eg_assert_text (eg_verdict_get_headline (result),
                  "All demand is met: no source works above 25 %");
  eg_assert_text (eg_verdict_get_detail (result),
                  "Every limit holds. Other configurations may be better balanced.");
}

static void
test_island_without_source (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=4 #p=1 #q=2 #r=5 p-q s-r");
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);

  eg_assert_text (eg_verdict_get_headline (result),
                  "Infeasible: part of the network has no source");
  eg_assert_text (eg_verdict_get_detail (result),
                  "The rest is overloaded too, unless every demand is cut to 80 %.");
  eg_assert_rational (eg_flow_get_link_flow (result->flow, network, 0), "0");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/verdict/rounds-safely", test_rounds_safely);
  g_test_add_func ("/verdict/unproven-answers", test_unproven_answers);
  g_test_add_func ("/verdict/valid-claims-no-optimum", test_valid_claims_no_optimum);
  g_test_add_func ("/verdict/island-without-source", test_island_without_source);
  return g_test_run ();
}
