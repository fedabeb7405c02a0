#include "eg-test.h"

static void
test_there_and_back (void)
{
  g_autofree char *path = eg_test_save_network ("in.graphml", EG_TEST_FIGURE " p1/p2");
  g_autofree char *table = eg_test_path ("out.CSV");
  g_auto (EgTestRun) there = eg_test_run_cli (NULL, "convert", path, "-o", table, NULL);
  g_auto (EgTestRun) back = eg_test_run_cli (NULL, "convert", table, "-o", "-", NULL);
  g_auto (EgTestRun) solved = eg_test_run_cli (back.out, "solve", "-", "--json", NULL);

  g_assert_cmpint (there.status, ==, 0);
  eg_assert_contains (solved.out, "\"value\": \"7/10\"");
  eg_assert_contains (solved.out, "{\"from\": \"p1\", \"to\": \"p2\"}");
}

static void
test_table_of_links (void)
{
  g_autofree char *nodes =
      eg_test_write_file ("nodes.csv", "id,kind,value\ns,source,4\np,sink,1\n");
  g_autofree char *links = eg_test_write_file ("links.csv", "from,to\ns,p\n");
  g_autofree char *wrong = eg_test_write_file ("wrong.csv", "from,to\ns,q\n");
  g_auto (EgTestRun) run =
      eg_test_run_cli (NULL, "convert", nodes, "--links", links, "-o", "-", "--format=tsv", NULL);
  g_auto (EgTestRun) failed = eg_test_run_cli (NULL, "solve", nodes, "--links", wrong, NULL);

  g_assert_cmpstr (run.out, ==,
                   "\uFEFFid\tkind\trating (kW)\tparent\r\ns\tsource\t4\t\r\np\tsink\t1\ts\r\n");
  eg_assert_contains (failed.err, "wrong.csv:2: this row leads to “q”");
}

static void
test_profiles_and_ratings (void)
{
  g_autofree char *path = eg_test_save_network ("in.graphml", "^s=4 ow=3 #p=1 s-w w-p");
  g_autofree char *named = eg_test_write_file ("named.csv", "scenario,s,q\nOut,0,1\n");
  g_autofree char *timed = eg_test_write_file ("timed.csv", "time,p\n12:00,1\n13:00,2\n");
  g_auto (EgTestRun) run =
      eg_test_run_cli (NULL, "convert", path, "--profiles", named, "--profiles", timed, "--rating",
                       "s=1.5MW", "--rating=w=unlimited", "-o", "-", NULL);
  g_auto (EgTestRun) table =
      eg_test_run_cli (run.out, "convert", "-", "-o", "-", "--format=csv", NULL);
  g_auto (EgTestRun) unknown = eg_test_run_cli (NULL, "solve", path, "--rating", "q=1", NULL);
  g_auto (EgTestRun) negative = eg_test_run_cli (NULL, "check", path, "--rating", "p=-1", NULL);
  g_auto (EgTestRun) over =
      eg_test_run_cli (NULL, "convert", path, "--profiles", named, "-o", named, NULL);

  eg_assert_contains (run.err, "named.csv:1: note: “q” matches no node");
  eg_assert_contains (table.out, "s,source,1500,\r\nw,switch,,s");
  eg_assert_contains (table.err, "left out: scenarios, the series");
  eg_assert_contains (unknown.err, "no node is called “q”");
  eg_assert_contains (negative.err, "--rating");
  eg_assert_contains (over.err, "this is the file being read");
}

static void
test_suggested_rating_can_be_pasted (void)
{
  static const char *const ids[] = { "grid", "-1", "Tom's $HOME", "a=b", "Übergabe" };
  static const char *const commands[][3] = { { "solve" },
                                             { "study", "outages" },
                                             { "export", "--output=-", "--format=svg" } };

  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    {
      g_autofree char *table = g_strdup_printf (
          "id,name,kind,power,parent\n%s,Station,source\np,Station,sink,2,%s\n", ids[i], ids[i]);
      g_auto (EgTestRun) stopped = eg_test_run_cli (table, "solve", "-", NULL);
      g_auto (GStrv) words = NULL;

      eg_assert_contains (stopped.err, "=VALUE\n");
      g_strlcpy (strstr (stopped.err, "=VALUE"), "=8", sizeof "=8");
      g_assert_true (g_shell_parse_argv (strstr (stopped.err, "--rating"), NULL, &words, NULL));

      const char *const *command = commands[i % G_N_ELEMENTS (commands)];
      g_auto (EgTestRun) run =
          command[1] == NULL || command[2] != NULL
              ? eg_test_run_cli (table, command[0], "-", words[0], words[1], command[1], command[2],
                                 NULL)
              : eg_test_run_cli (table, command[0], command[1], "-", words[0], words[1], NULL);
      g_assert_cmpstr (run.err, ==, "");
      g_assert_cmpint (run.status, <, 2);
    }
}

static void
test_nothing_is_overwritten (void)
{
  g_autofree char *table = eg_test_write_file ("in.csv", "id,kind,value\ns,source,4\n");
  g_autofree char *bad = eg_test_write_file ("bad.csv", "id,kind,value\ns,source,x\n");
  g_autofree char *output = eg_test_write_file ("out.graphml", "old");
  g_auto (EgTestRun) failed = eg_test_run_cli (NULL, "convert", bad, "-o", output, NULL);
  g_auto (EgTestRun) onto_itself = eg_test_run_cli (NULL, "convert", table, "-o", table, NULL);

  g_assert_cmpint (failed.status, ==, 2);
  g_assert_cmpint (onto_itself.status, ==, 2);
  eg_assert_text (eg_test_load_file (output), "old");
  eg_assert_text (eg_test_load_file (table), "id,kind,value\ns,source,4\n");
}

static void
test_half_a_network_is_not_called_infeasible (void)
{
  g_auto (EgTestRun) run =
      eg_test_run_cli ("id,kind,power\ns,source,2\np,sink,1\n", "solve", "-", NULL);

  g_assert_cmpint (run.status, ==, 2);
  eg_assert_contains (run.err, "--links");
}

static void
test_solve_writes_only_graphml (void)
{
  g_autofree char *table = eg_test_path ("out.csv");
  g_auto (EgTestRun) run =
      eg_test_run_cli ("id,kind,power\ns,source,2\n", "solve", "-", "-o", table, NULL);

  g_assert_cmpint (run.status, ==, 2);
  g_assert_false (g_file_test (table, G_FILE_TEST_EXISTS));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/convert/there-and-back", test_there_and_back);
  g_test_add_func ("/convert/profiles-and-ratings", test_profiles_and_ratings);
  g_test_add_func ("/convert/table-of-links", test_table_of_links);
  g_test_add_func ("/convert/nothing-is-overwritten", test_nothing_is_overwritten);
  g_test_add_func ("/convert/half-a-network-is-not-called-infeasible",
                   test_half_a_network_is_not_called_infeasible);
  g_test_add_func ("/convert/solve-writes-only-graphml", test_solve_writes_only_graphml);
  g_test_add_func ("/convert/suggested-rating-can-be-pasted", test_suggested_rating_can_be_pasted);
  return g_test_run ();
}
