#include "eg-test.h"

#include <string.h>

static char *
export_text (const char *description, int status, const char *format, const char *option)
{
  g_autofree char *path = eg_test_save_network ("in.graphml", description);
  g_auto (EgTestRun) run =
      eg_test_run_cli (NULL, "export", path, "-o", "-", "--format", format, option, NULL);

  g_assert_cmpint (run.status, ==, status);
  return g_strdup (status == 2 ? run.err : run.out);
}

static void
test_saved_configuration_comes_first (void)
{
  const char *saved = EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2>w1 w2<w3 w3>p2";
  g_autofree char *as_saved = export_text (saved, 1, "svg", NULL);
  g_autofree char *solved = export_text (saved, 0, "svg", "--objective=max-min");
  g_autofree char *bare = export_text (saved, 0, "svg", "--bare");

  eg_assert_contains (as_saved, ">This configuration breaks a limit<");
  eg_assert_contains (solved, "no source works below 60 %<");
  eg_assert_contains (bare, ">100 kW<");
  g_assert_null (strstr (bare, " %<"));
}

static void
test_options (void)
{
  g_autofree char *part = export_text (EG_TEST_FIGURE, 0, "svg", "--only=s1,w1");
  g_autofree char *names = export_text (EG_TEST_FIGURE, 0, "svg", "--annotations=names");
  g_autofree char *wide = export_text (EG_TEST_FIGURE, 0, "svg", "--width=10in");
  g_autofree char *plain = export_text (EG_TEST_FIGURE, 0, "tex", "--no-legend");

  eg_assert_contains (part, ">w1<");
  g_assert_null (strstr (part, ">w2<"));
  eg_assert_contains (names, ">w2<");
  g_assert_null (strstr (names, "kW"));
  eg_assert_contains (wide, " width=\"960\"");
  eg_assert_contains (plain, "{s1};");
  g_assert_null (strstr (plain, "{Source}"));
}

static void
test_csv (void)
{
  g_autofree char *commas = export_text ("^s=8 #p=2.5 #q=0 s-p s-q p/q", 0, "csv", NULL);
  g_autofree char *semicolons = export_text ("^s=8 #p=2.5 s-p", 0, "csv", "--decimal-comma");

  g_assert_cmpstr (commas, ==,
                   "\uFEFFkind,id,name,from,to,rating (kW),flow (kW),load (%),state\r\n"
                   "source,s,s,,,8,2.5,31.25,\r\nsink,p,p,,,2.5,2.5,,\r\nsink,q,q,,,0,0,,\r\n"
                   "link,,s → p,s,p,,2.5,,\r\nlink,,s → q,s,q,,0,,\r\nlink,,p – q,p,q,,,,open\r\n");
  eg_assert_contains (semicolons, "source;s;s;;;8;2,5;31,25;\r\n");
}

static void
test_csv_holds_no_formula (void)
{
  const char *file = "<graphml><key id='k' attr.name='kind'/><key id='p' "
                     "attr.name='production'/><key id='l' attr.name='label'/><graph>"
                     "<node id='@s'><data key='k'>source</data><data key='p'>1</data><data "
                     "key='l'>=SUM(A1,\"x\")</data></node></graph></graphml>";
  g_auto (EgTestRun) run = eg_test_run_cli (file, "export", "-", "-o", "-", "--format=csv", NULL);

  eg_assert_contains (run.out, "source,'@s,\"'=SUM(A1,\"\"x\"\")\",");
}

static void
test_refusals (void)
{
  static const char *const cases[][3] = {
    { "gif", NULL, "“gif” names no format" },
    { "svg", "--report", "a report is a PDF" },
    { "svg", "--width=wide", "is not a length" },
    { "svg", "--annotations=names,sizes", "“sizes” is not one of" },
    { "svg", "--only=s9", "no node has the id “s9”" },
    { "csv", "--bare", "needs a configuration" },
    { "png", "--dpi=50000", "dpi, would work" },
    { "pdf", "--page=a3", "“a3” is not one of a4, letter, slide" },
    { "pdf", "--detail=some", "“some” is not one of auto, full" },
    { "html", "--dark", "not for a report or a web page" },
    { "html", "--bare", "needs a configuration" },
    { "pdf", "--paper=a3", "neither a4 nor letter" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *message = export_text (EG_TEST_FIGURE, 2, cases[i][0], cases[i][1]);

      eg_assert_contains (message, cases[i][2]);
    }
}

static void
test_failure_keeps_old_output (void)
{
  g_autofree char *path = eg_test_save_network ("in.graphml", EG_TEST_FIGURE);
  g_autofree char *output = eg_test_write_file ("out.png", "old");
  g_auto (EgTestRun) run =
      eg_test_run_cli (NULL, "export", path, "-o", output, "--width=99999", NULL);

  g_assert_cmpint (run.status, ==, 2);
  eg_assert_text (eg_test_load_file (output), "old");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/export/saved-configuration-comes-first", test_saved_configuration_comes_first);
  g_test_add_func ("/export/options", test_options);
  g_test_add_func ("/export/csv", test_csv);
  g_test_add_func ("/export/csv-holds-no-formula", test_csv_holds_no_formula);
  g_test_add_func ("/export/refusals", test_refusals);
  g_test_add_func ("/export/failure-keeps-old-output", test_failure_keeps_old_output);
  return g_test_run ();
}
