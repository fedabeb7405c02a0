#include "eg-advice.h"
#include "eg-families.h"
#include "eg-report.h"
#include "eg-test.h"

static char *
write_report (EgNetwork *network, EgPaper paper, guint *n_pages)
{
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  g_autoptr (EgAdvice) advice = eg_advise (result, &(EgSolveOptions){ 0 });
  EgReportOptions options = { .paper = paper,
                              .advice = advice,
                              .title = "R&D <park>",
                              .annotations = EG_ANNOTATE_ALL,
                              .file_name = "park.m",
                              .notes = (const char *[]){ "Line 3: kW was assumed", NULL } };
  g_autoptr (GPtrArray) pages = eg_report_build (diagram, result, &options);
  g_autoptr (GBytes) pdf = eg_report_write (pages, &options, NULL);

  for (guint i = 0; i < pages->len; i++)
    g_assert_true (eg_box_encloses (eg_box_grow (eg_paper_get_box (paper), -30),
                                    ((const EgScene *) pages->pdata[i])->bounds));
  *n_pages = pages->len;
  return g_strdelimit (eg_test_extract_pdf_text (pdf), "\n", ' ');
}

static void
test_feasible (void)
{
  static const char *const parts[] = { "R&D <park>",
                                       "no source works above 70 %",
                                       "need 80 kW in all",
                                       "Who supplies whom",
                                       "How hard each source works",
                                       "s1 70 kW 100 kW 70 %",
                                       "w1 60 kW 60 kW 100 %",
                                       "Proven in exact arithmetic",
                                       "not an AC power flow",
                                       "Page 2 of 2",
                                       "from “park.m” on 20",
                                       "Line 3: kW was assumed",
                                       "tightest limit is w1, at 100 %" };
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  guint n_pages;
  g_autofree char *text = write_report (network, EG_PAPER_A4, &n_pages);

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    eg_assert_contains (text, parts[i]);
}

static void
test_infeasible (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=100 ow=40 #p=50 s-w w-p");
  guint n_pages;
  g_autofree char *text = write_report (network, EG_PAPER_LETTER, &n_pages);

  eg_assert_contains (text, "w is over its capacity: 50 / 40 kW, which is 10 kW too much");
  eg_assert_contains (text, "every demand cut to 80 %");
}

static void
test_long_table_goes_on (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_VILLAGE, 400, 1);
  guint n_pages;
  g_autofree char *text = write_report (network, EG_PAPER_LETTER, &n_pages);
  g_auto (GStrv) between_headings = g_strsplit (text, "Source Output Production Load", -1);

  g_assert_cmpuint (n_pages, >, 4);
  g_assert_cmpuint (g_strv_length (between_headings), >, 3);
  eg_assert_contains (text, "more sources");
}

static void
test_parts_name_the_consumers (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 500, 1);
  guint n_pages, n_sinks = 0, n_named = 0;
  g_autofree char *text = write_report (network, EG_PAPER_A4, &n_pages);
  g_auto (GStrv) words = g_strsplit (text, " ", -1);

  eg_assert_contains (text, "Part 2 of ");
  eg_assert_contains (text, "in part 1");
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SINK)
      {
        n_sinks++;
        n_named += g_strv_contains ((const char *const *) words, eg_network_node (network, i)->id);
      }
  g_assert_cmpuint (n_named, >=, n_sinks * 95 / 100);
}

static void
test_remedies_and_plan (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=10 #p=2 #q=9 s-p p/q");
  guint n_pages;

  eg_network_link (network, 1)->switchable = TRUE;

  g_autofree char *text = write_report (network, EG_PAPER_A4, &n_pages);
  eg_assert_contains (text, "Raise the production of s from 10 kW to 11 kW");
  eg_assert_contains (text, "1. Close p – q");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/report/feasible", test_feasible);
  g_test_add_func ("/report/infeasible", test_infeasible);
  g_test_add_func ("/report/long-table-goes-on", test_long_table_goes_on);
  g_test_add_func ("/report/parts-name-the-consumers", test_parts_name_the_consumers);
  g_test_add_func ("/report/remedies-and-plan", test_remedies_and_plan);
  return g_test_run ();
}
