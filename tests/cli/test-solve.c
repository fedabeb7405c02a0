#include "eg-test.h"

static void
test_table (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  g_auto (EgTestRun) run = eg_test_run_cli (NULL, "solve", path, NULL);

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (run.err, ==, "");
  eg_assert_contains (run.out, "Best possible: no source works above 70 %\n");
  eg_assert_contains (run.out, "s1       70 / 100 kW   70 %\n");
  eg_assert_contains (run.out, "w1 → w2   10 kW\n");
}

static void
test_json_from_standard_input (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE " p1/p2");
  g_autofree char *text = eg_test_load_file (path);
  g_auto (EgTestRun) run =
      eg_test_run_cli (text, "solve", "-", "--json", "--objective", "max-min", "--epsilon=0", NULL);
  g_autoptr (JsonObject) json = eg_test_parse_json (run.out);

  g_assert_cmpint (run.status, ==, 0);
  g_assert_cmpstr (json_object_get_string_member (json, "status"), ==, "optimal");
  g_assert_cmpstr (json_object_get_string_member (json, "objective"), ==, "max-min");
  g_assert_cmpstr (json_object_get_string_member (json, "value"), ==, "3/5");
  g_assert_cmpstr (json_object_get_string_member (json, "bound"), ==, "3/5");
  g_assert_cmpfloat (json_object_get_double_member (json, "reserve"), ==, 0.4);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (json, "arcs")), ==, 7);
  g_assert_cmpuint (json_array_get_length (json_object_get_array_member (json, "set_aside")), ==,
                    0);
  g_assert_true (json_object_has_member (json, "seconds"));
  eg_assert_contains (run.out, "{\"id\": \"s1\", \"output\": 60, \"load\": 0.6}");
  eg_assert_contains (run.out, "{\"from\": \"s1\", \"to\": \"w1\", \"flow\": 50}");
  eg_assert_contains (run.out, "\"opened\": [\n    {\"from\": \"p1\", \"to\": \"p2\"}");
}

static void
test_solve_then_check (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  g_auto (EgTestRun) unsolved = eg_test_run_cli (NULL, "check", path, NULL);
  g_auto (EgTestRun) solve = eg_test_run_cli (NULL, "solve", path, "-o", path, NULL);
  g_auto (EgTestRun) check = eg_test_run_cli (NULL, "check", "--json", path, NULL);

  g_assert_cmpint (unsolved.status, ==, 2);
  eg_assert_contains (unsolved.err, "no saved configuration");
  g_assert_cmpint (solve.status, ==, 0);
  g_assert_cmpint (check.status, ==, 0);
  eg_assert_contains (check.out, "\"status\": \"feasible\"");
  eg_assert_contains (check.out, "\"max_load\": 0.7,");
}

/* Along the line, each house halves the flow, whose fraction grows too long to finish in no time.
 */
static void
test_limits_of_check (void)
{
  g_autoptr (GString) line = g_string_new ("id,kind,rating,parent,direction\nh0,source,10\n");

  for (guint i = 1; i <= 40000; i++)
    g_string_append_printf (line, "r%u,source,10\nh%u,sink,3,h%u;r%u,forward\n", i, i, i - 1, i);

  g_autofree char *path = eg_test_write_file ("line.csv", line->str);
  g_auto (EgTestRun) stopped = eg_test_run_cli (NULL, "check", path, "--time-limit=1e-9", NULL);
  g_auto (EgTestRun) done = eg_test_run_cli (NULL, "check", path, "--json", "--time-limit=3600",
                                             "--memory-limit=1", NULL);

  g_assert_cmpint (stopped.status, ==, 3);
  eg_assert_contains (stopped.out, "reached its time limit");
  g_assert_cmpint (done.status, ==, 0);
}

static void
test_exit_statuses (void)
{
  static const struct
  {
    const char *network;
    const char *command;
    const char *option;
    int status;
    const char *said;
  } cases[] = {
    { "^s=1 #p=2 s-p", "solve", "--json", 1,
      "{\"nodes\": [\"s\"], \"message\": \"s is over its production: 2 / 1 kW\"}" },
    { "^s=1 #p=1 s<p", "check", NULL, 1, "p is not supplied" },
    { "^s=1 #p=1 #q=0 s>p s-q", "check", NULL, 2, "between “s” and “q” has no direction" },
    { EG_TEST_FIGURE " p1-p2", "solve", NULL, 2, "loop through w3, w2, w1, p1, p2" },
    { "^s #p=1 s-p", "solve", NULL, 2, "s has no production" },
    { "", "solve", NULL, 2, "has no nodes" },
    { EG_TEST_FIGURE, "solve", "--time-limit=1e-9", 3, "reached its time limit" },
    { EG_TEST_FIGURE, "solve", "--time-limit=soon", 2, "--time-limit: “soon”" },
    { EG_TEST_FIGURE, "solve", "--epsilon=1", 2, "less than 1" },
    { EG_TEST_FIGURE, "solve", "--objective=best", 2, "“best” is not one of" },
    { EG_TEST_FIGURE, "solve", "--colour", 2, "--colour" },
    { EG_TEST_FIGURE, "solve", "extra", 2, "“extra” is one argument too many" },
    { EG_TEST_FIGURE, "solve", "--output=/nonexistent/out.graphml", 2, "cannot be written" },
    { EG_TEST_FIGURE, "resolve", NULL, 2, "“resolve” is not a command" },
    { EG_TEST_FIGURE, "solve", "--help", 0, "--objective" },
    { EG_TEST_FIGURE, "--help", NULL, 0, "Exit status" },
    { EG_TEST_FIGURE, "--version", NULL, 0, "equigrid-cli 0." },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = eg_test_save_network ("case.graphml", cases[i].network);
      g_auto (EgTestRun) run =
          eg_test_run_cli (NULL, cases[i].command, path, cases[i].option, NULL);

      eg_assert_contains (cases[i].status == 2 ? run.err : run.out, cases[i].said);
      g_assert_cmpint (run.status, ==, cases[i].status);
    }
}

static void
test_unreadable_files (void)
{
  g_auto (EgTestRun) missing = eg_test_run_cli (NULL, "solve", "--", "-missing.graphml", NULL);
  g_autofree char *letter = eg_test_write_file ("letter.odt", "");
  g_autofree char *path = g_path_get_dirname (letter);
  g_auto (EgTestRun) folder = eg_test_run_cli (NULL, "solve", path, NULL);

  g_assert_cmpstr (missing.err, ==,
                   "-missing.graphml: cannot be read: No such file or directory\n");
  eg_assert_contains (folder.err, ": no network was found in it");
  g_assert_cmpint (folder.status, ==, 2);
  g_assert_cmpint (missing.status, ==, 2);
}

static void
test_advice (void)
{
  g_autofree char *path = eg_test_save_network ("dark.graphml", "^s=10 #p=2 #q=3 s-p p/q");
  g_auto (EgTestRun) text = eg_test_run_cli (NULL, "solve", path, "--max-operations", "2", NULL);
  g_auto (EgTestRun) json = eg_test_run_cli (NULL, "solve", path, "--json", NULL);
  g_auto (EgTestRun) plain =
      eg_test_run_cli (NULL, "solve", path, "--json", "--no-advice", "--reconfigure", NULL);
  g_autoptr (JsonObject) advised = eg_test_parse_json (json.out);
  g_autoptr (JsonObject) switched = eg_test_parse_json (plain.out);
  JsonObject *advice = json_object_get_object_member (advised, "advice");
  JsonObject *remedy =
      json_array_get_object_element (json_object_get_array_member (advice, "remedies"), 0);
  JsonObject *step =
      json_array_get_object_element (json_object_get_array_member (switched, "operations"), 0);

  g_assert_cmpint (text.status, ==, 1);
  eg_assert_contains (text.out, "need 5 kW, and the sources can produce 10 kW.\n");
  eg_assert_contains (text.out, "  * Close p – q\n");
  eg_assert_contains (text.err, "no link can be switched");
  g_assert_cmpfloat (json_object_get_double_member (advice, "demand"), ==, 5);
  g_assert_cmpstr (json_object_get_string_member (remedy, "kind"), ==, "switch");
  g_assert_false (json_object_has_member (switched, "advice"));
  g_assert_cmpstr (json_object_get_string_member (step, "action"), ==, "close");
  g_assert_cmpstr (json_object_get_string_member (step, "to"), ==, "q");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/cli/table", test_table);
  g_test_add_func ("/cli/json-from-standard-input", test_json_from_standard_input);
  g_test_add_func ("/cli/solve-then-check", test_solve_then_check);
  g_test_add_func ("/cli/limits-of-check", test_limits_of_check);
  g_test_add_func ("/cli/exit-statuses", test_exit_statuses);
  g_test_add_func ("/cli/unreadable-files", test_unreadable_files);
  g_test_add_func ("/solve/advice", test_advice);
  return g_test_run ();
}
