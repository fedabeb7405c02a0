#include "eg-test.h"

#define RING "^s=10 oa=8 ob=4 #p=4 #q=4 s-a a-p p-q q-b s-b"

static void
test_json (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  g_auto (EgTestRun) compare = eg_test_run_cli (NULL, "study", "compare", path, "--json", NULL);
  g_auto (EgTestRun) tradeoff = eg_test_run_cli (NULL, "study", "tradeoff", path, "--json", NULL);
  g_auto (EgTestRun) outages = eg_test_run_cli (NULL, "study", "outages", path, "--json", NULL);
  g_autoptr (JsonObject) results = eg_test_parse_json (compare.out);
  g_autoptr (JsonObject) points = eg_test_parse_json (tradeoff.out);
  g_autoptr (JsonObject) losses = eg_test_parse_json (outages.out);
  JsonObject *last =
      json_array_get_object_element (json_object_get_array_member (points, "points"), 1);

  g_assert_cmpint (compare.status | tradeoff.status | outages.status, ==, 0);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (results, "results")), ==,
                    3);
  g_assert_cmpstr (json_object_get_string_member (
                       json_object_get_object_member (results, "controlled"), "sharing"),
                   ==, "controlled");
  g_assert_cmpfloat (json_object_get_double_member (last, "min_load"), ==, 0.6);
  g_assert_cmpfloat (json_object_get_double_member (last, "max_load"), ==, 1);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (losses, "outages")), ==,
                    9);
  eg_assert_contains (
      outages.out,
      "{\"lost\": \"w1--p1\", \"status\": \"optimal\", \"unserved\": 50, \"max_load\": 0.3,");
  eg_assert_contains (outages.out,
                      "{\"lost\": \"s2\", \"status\": \"infeasible\", \"unserved\": 0,");
}

static void
test_pictures_and_report (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  g_autofree char *report = eg_test_path ("report.pdf");
  g_auto (EgTestRun) plot =
      eg_test_run_cli (NULL, "study", "tradeoff", path, "-o", "-", "--format=svg", NULL);
  g_auto (EgTestRun) map =
      eg_test_run_cli (NULL, "study", "outages", path, "-o", "-", "--format=svg", NULL);
  g_auto (EgTestRun) export =
      eg_test_run_cli (NULL, "export", path, "--report", "--studies=all", "-o", report, NULL);
  g_autofree char *text = eg_test_run_tool ("pdftotext", report, "-", NULL);

  eg_assert_contains (plot.out, ">Lowest load</text>");
  eg_assert_contains (map.out, ">−50 kW</text>");
  g_assert_cmpint (export.status, ==, 0);
  eg_assert_contains (text, "Trade-off");
  eg_assert_contains (text, "All demand is still met after 2 of 9 single losses.");
}

static void
test_stopped_in_every_form (void)
{
  static const char *const cases[][3] = {
    { "outages", "--epsilon=0", "9 of 9 losses were not studied" },
    { "outages", "--json", "\"undone\": 9" },
    { "tradeoff", "--epsilon=0", "were not searched in full" },
    { "tradeoff", "--json", "\"proven\": false" },
    { "compare", "--epsilon=0", "searches did not finish" },
  };
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (EgTestRun) run = eg_test_run_cli (NULL, "study", cases[i][0], path, cases[i][1],
                                                "--time-limit=1e-9", NULL);

      eg_assert_contains (run.out, cases[i][2]);
      if (g_str_equal (cases[i][0], "compare"))
        continue;

      g_auto (EgTestRun) picture =
          eg_test_run_cli (NULL, "study", cases[i][0], path, "-o", "-", "--format=svg",
                           "--height=40mm", "--time-limit=1e-9", NULL);
      eg_assert_contains (picture.out, "Stopped early");
    }
}

static void
test_set_aside_idle (void)
{
  g_autofree char *path =
      eg_test_save_network ("idle.graphml", "^grid=100 ^pv=1 obus #p=50 grid-bus pv-bus bus-p");
  g_auto (EgTestRun) plain = eg_test_run_cli (NULL, "solve", path, "--objective=max-min", NULL);
  g_auto (EgTestRun) aside = eg_test_run_cli (NULL, "solve", path, "--objective=max-min",
                                              "--set-aside-idle", "--json", NULL);

  eg_assert_contains (plain.out, "--set-aside-idle");
  eg_assert_contains (aside.out, "\"value\": \"1/2\"");
  eg_assert_contains (aside.out, "\"set_aside\": [\"pv\"]");
}

static void
test_reconfigure_then_check (void)
{
  g_autofree char *path = eg_test_save_network ("ring.graphml", RING);
  g_auto (EgTestRun) refused = eg_test_run_cli (NULL, "solve", path, NULL);
  g_auto (EgTestRun) figure =
      eg_test_run_cli (NULL, "export", path, "--reconfigure", "--format=svg", "-o", "-", NULL);
  g_auto (EgTestRun) solve =
      eg_test_run_cli (NULL, "solve", path, "--reconfigure", "-o", path, NULL);
  g_auto (EgTestRun) check = eg_test_run_cli (NULL, "check", path, "--json", NULL);
  g_autoptr (JsonObject) json = eg_test_parse_json (check.out);

  g_assert_cmpint (refused.status, ==, 2);
  eg_assert_contains (refused.err, "--reconfigure");
  eg_assert_contains (figure.out, "80 %");
  eg_assert_contains (solve.out, "Switch in this order:\n  1. ");
  g_assert_cmpint (check.status, ==, 0);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (json, "opened")), ==, 1);
}

static void
test_refusals (void)
{
  g_autofree char *path = eg_test_save_network ("short.graphml", "^s=1 #p=2 s-p");
  g_auto (EgTestRun) unknown = eg_test_run_cli (NULL, "study", "storms", path, NULL);
  g_auto (EgTestRun) pictured =
      eg_test_run_cli (NULL, "study", "compare", path, "-o", "a.svg", NULL);
  g_auto (EgTestRun) infeasible = eg_test_run_cli (NULL, "study", "tradeoff", path, NULL);

  g_assert_cmpint (unknown.status, ==, 2);
  eg_assert_contains (unknown.err, "compare, tradeoff, outages");
  g_assert_cmpint (pictured.status, ==, 2);
  g_assert_cmpint (infeasible.status, ==, 1);
}

static char *
find_village (void)
{
  return g_build_filename (g_getenv ("EG_TEST_EXAMPLES"), "controller.graphml", NULL);
}

/* In the evening the village needs 90 % of 71 kW, and its battery and diesel set have 40 kW. */
static void
test_scenarios (void)
{
  g_autofree char *path = find_village ();
  g_auto (EgTestRun) all = eg_test_run_cli (NULL, "study", "scenarios", path, "--json", NULL);
  g_auto (EgTestRun) noon =
      eg_test_run_cli (NULL, "solve", path, "--scenario", "Sunny noon", "--json", NULL);
  g_auto (EgTestRun) table = eg_test_run_cli (NULL, "study", "scenarios", path, NULL);
  g_auto (EgTestRun) unknown = eg_test_run_cli (NULL, "solve", path, "--scenario", "Dawn", NULL);
  g_auto (EgTestRun) late = eg_test_run_cli (NULL, "solve", path, "--scenario", "2030-01-01", NULL);

  g_assert_cmpint (all.status, ==, 1);
  eg_assert_contains (all.out, "\"scenario\": \"Islanded evening\"");
  eg_assert_contains (table.out, "23.9 kW shed");
  g_assert_cmpint (noon.status, ==, 0);
  eg_assert_contains (noon.out, "\"sharing\": \"controlled\"");
  eg_assert_contains (noon.out, "{\"id\": \"battery\", \"output\": -15, \"load\": 0}");
  eg_assert_contains (noon.out, "\"spare\": 13.4");
  g_assert_cmpint (unknown.status, ==, 2);
  eg_assert_contains (unknown.err, "Sunny noon, Evening peak");
  eg_assert_contains (late.err, "from 2026-06-15T00:00 to 2026-06-21T23:00");
}

static void
test_time (void)
{
  g_autofree char *path = eg_test_save_network ("pair.graphml", "^s=10 #p=4 s-p");
  g_autofree char *day =
      eg_test_write_file ("day.csv", "time,p\n2026-01-01T00:00,1\n2026-01-01T00:30,3\n");
  g_auto (EgTestRun) none = eg_test_run_cli (NULL, "study", "time", path, NULL);
  g_auto (EgTestRun) run = eg_test_run_cli (NULL, "study", "time", path, "--profiles", day,
                                            "--sharing", "controlled", "--json", NULL);
  g_autoptr (JsonObject) json = eg_test_parse_json (run.out);
  JsonObject *energy = json_object_get_object_member (json, "energy");

  g_assert_cmpint (none.status, ==, 2);
  g_assert_cmpint (run.status, ==, 1);
  g_assert_cmpfloat (json_object_get_double_member (energy, "demand"), ==, 8);
  g_assert_cmpfloat (json_object_get_double_member (energy, "shed"), ==, 1);
  eg_assert_contains (run.out, "\"s\": {\"given\": 7, \"taken\": 0, \"hours\": 1,");
  eg_assert_contains (run.out, "{\"time\": \"2026-01-01T00:30\", \"status\": \"infeasible\"");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/study/json", test_json);
  g_test_add_func ("/study/pictures-and-report", test_pictures_and_report);
  g_test_add_func ("/study/set-aside-idle", test_set_aside_idle);
  g_test_add_func ("/study/reconfigure-then-check", test_reconfigure_then_check);
  g_test_add_func ("/study/refusals", test_refusals);
  g_test_add_func ("/study/scenarios", test_scenarios);
  g_test_add_func ("/study/time", test_time);
  g_test_add_func ("/study/stopped-in-every-form", test_stopped_in_every_form);
  return g_test_run ();
}
