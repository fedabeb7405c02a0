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

static void
test_premises (void)
{
  static const struct
  {
    EgSolveOptions options;
    guint switchable, fixed; /* links, or EG_NONE */
    const char *headline, *premises;
  } cases[] = {
    { { 0 },
      EG_NONE,
      EG_NONE,
      "Best possible without switching: ",
      "Nothing was switched, so 2 links stay open." },
    { { 0 },
      2,
      EG_NONE,
      "Best possible with these switchable links: ",
      "Only 1 link could be switched." },
    { { .reconfigure = TRUE }, EG_NONE, 0, "Best possible: ", "1 fixed link was left as it is." },
    { { .reconfigure = TRUE, .rules = { TRUE, 2, FALSE } },
      EG_NONE,
      EG_NONE,
      "Best possible within 2 operations: ",
      "At most 2 operations were allowed." },
    { { .reconfigure = TRUE, .rules.keeps_grids_apart = TRUE },
      EG_NONE,
      EG_NONE,
      "Best possible with the grids apart: ",
      "Grid connections had to be apart." },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgNetwork) network = eg_test_network ("^a=10 ^b=10 #p=4 #q=4 a-p b-q p/q a/b");

      eg_text_set (&eg_test_node (network, "a")->technology, "grid");
      eg_text_set (&eg_test_node (network, "b")->technology, "grid");
      for (guint link = 0; link < network->links->len; link++)
        {
          eg_network_link (network, link)->switchable = link == cases[i].switchable;
          eg_network_link (network, link)->fixed = link == cases[i].fixed;
        }

      g_autoptr (EgResult) result = eg_solve (network, &cases[i].options);
      g_autofree char *headline = eg_verdict_get_headline (result);
      g_autofree char *detail = eg_verdict_get_detail (result);
      eg_assert_contains (headline, cases[i].headline);
      eg_assert_contains (detail, cases[i].premises);
    }
}

static void
test_grids_that_stay_joined (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^a=10 ^b=10 #p=4 #q=4 a-p b-p p-q");

  eg_text_set (&eg_test_node (network, "a")->technology, "grid");
  eg_text_set (&eg_test_node (network, "b")->technology, "grid");
  eg_network_link (network, 2)->switchable = TRUE;

  g_autoptr (EgResult) result =
      eg_solve (network, &(EgSolveOptions){ .rules.keeps_grids_apart = TRUE });
  g_autofree char *detail = eg_verdict_get_detail (result);
  eg_assert_contains (detail, "The grid connections a and b stay joined");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/verdict/rounds-safely", test_rounds_safely);
  g_test_add_func ("/verdict/unproven-answers", test_unproven_answers);
  g_test_add_func ("/verdict/valid-claims-no-optimum", test_valid_claims_no_optimum);
  g_test_add_func ("/verdict/island-without-source", test_island_without_source);
  g_test_add_func ("/verdict/premises", test_premises);
  g_test_add_func ("/verdict/grids-that-stay-joined", test_grids_that_stay_joined);
  return g_test_run ();
}
