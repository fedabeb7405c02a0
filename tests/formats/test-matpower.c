#include "samples.h"

#define HAMLET                                                                                     \
  "obus10 obus2 #load2=170 obus3 #load3=85 obus4 ^load4=34 ^gen1=1500 obus10-bus2=500 bus2-load2 " \
  "bus3-load3 bus4-load4 bus10-gen1 bus10-bus10-bus2 bus10-bus2-bus2 bus2-bus3 bus3-bus4 "         \
  "bus4/bus10"

static char *
with_statement (const char *statement)
{
  g_autofree char *sample = eg_test_load_sample ("matpower", "hamlet.m");

  return g_strconcat (sample, statement, "\n", NULL);
}

static void
test_hamlet (void)
{
  g_autofree char *text = with_statement ("");
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autofree char *notes = eg_test_join_notes (reading);

  eg_assert_text (eg_test_describe (reading->network), HAMLET);
  eg_assert_contains (notes, "1 branch was merged");
  eg_assert_contains (notes, "1 negative load became a source");
  eg_assert_contains (notes, "2 elements that are out of service");
  g_assert_true (reading->imported);
}

static void
test_statements (void)
{
  static const char *const cases[][2] = {
    { "mpc.bus(2, 3) = -2^2 + 3 * (1 + 1) - 2^-1;", "#load2=1500" },
    { "k = [1 -2; 3 - 1 +4]; mpc.bus([2; 3], 3) = k(:, end)' ./ [-1 2];",
      "#load2=2000 obus3 #load3=2000" },
    { "define_constants; mpc.gen(:, GEN_STATUS) = 1;", "^gen2=9000" },
    { "mpc.gen = [mpc.gen; 2 0 0 0 0 0 0 1 0 -0.3];", "#gen3=300" },
    { "mpc.bus_name = {'Mill''s % yard'; 'b'; 'c'; 'd'; 'e'};", "oMill's % yard ob" },
    { "mpc.bus(:, 9) = rand(5, 1); disp('done'); names{1} = 'x';", HAMLET },
    { "if 0 mpc.bus(2, 3) = 0; end", HAMLET },
    { "fixed = 0;\nif fixed\n  mpc = scale_load(2, mpc);\n  k = x(end);\nend", HAMLET },
    { "if false, if 1, x = 1; else, mpc.bus(2, 3) = 9; end, mpc.bus(2, 3) = 9; end", HAMLET },
    { "while 0, mpc.bus(2, 3) = 9; end, if nargin > 0 && scale, mpc = f(mpc); end", HAMLET },
    { "if 1, return, end\nmpc.bus(2, 3) = 9;", HAMLET },
    { "if 0, pf = 2; end, mpc.bus(2, 3) = pf;", "#load2=850" },
    { "k = 2; if k == 1, p = 1; elseif k >= 2 && ~(k < 0), p = 2; else p = 3; end, mpc.bus(2, 3) = "
      "p;",
      "#load2=2000" },
    { "return\nmpc.bus(2, 3) = 9;", HAMLET },
    { "function y = helper(x)\nmpc.bus(2, 3) = 9;", HAMLET },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = with_statement (cases[i][0]);
      g_autoptr (EgReading) reading = eg_test_read (text);
      g_autofree char *described = eg_test_describe (reading->network);

      eg_assert_contains (described, cases[i][1]);
    }
}

static void
test_statements_that_are_refused (void)
{
  static const char *const statements[] = {
    "mpc = scale_load(2, mpc);",
    "mpc.bus(:, PD) = rand(5, 1);",
    "mpc.bus(mpc.bus(:, 3) > 0, 3) = 0;",
    "mpc.bus(2, :) = [];",
    "mpc.bus(7) = 1;",
    "mpc.bus(9, 3) = 1;",
    "eval('mpc.bus(2, 3) = 1');",
    "other_script",
    "load data.mat",
    "for i = 1:2, mpc.bus(i, 3) = 0; end",
    "if rand > 0.5 mpc.bus(2, 3) = 0; end",
    "if rand > 0.5, pf = 2; end, mpc.bus(2, 3) = pf;",
    "if rand > 0.5, return, end, mpc.bus(2, 3) = 0;",
    "k = 0; for i = 1:2, if k, mpc.bus(2, 3) = 0; end, k = 1; end",
    "k = 1; while k, mpc.bus(2, 3) = 2 * mpc.bus(2, 3); k = rand > 0.5; end",
    "[mpc, x] = f();",
    "mpc.bus(:, 3) += 1;",
    "mpc.bus(:, 3) = mpc.bus(:, 5);x = mpc.branch(1, 3); mpc.bus(2, 3) = x;",
    "mpc.('bus') = 1;",
    "mpc.bus(:, 3) = 1:1e15;",
  };

  for (guint i = 0; i < G_N_ELEMENTS (statements); i++)
    {
      g_autofree char *text = with_statement (statements[i]);

      eg_test_assert_refused (text, "in:35: this statement");
    }
}

static void
test_broken_tables (void)
{
  static const char *const cases[][3] = {
    { "200\t-10", "200", "in:10: this row of mpc.bus is not a list of as many" },
    { "200\t-10", "NaN\t-10", "in:10: column 3 of mpc.bus is not a number" },
    { "200\t-10", "200i\t-10", "in:10: this row of mpc.bus" },
    { "\t4\t1\t-40", "\t2\t1\t-40", "in:12: each bus needs a whole number of its own" },
    { "\t3\t4\t0.1", "\t3\t44\t0.1", "in:24: this row names bus 44" },
    { "function mpc", "function é", "has no table" },
    { "mpc.gen =", "gens =", "has no table mpc.gen" },
    { "mpc.baseMVA = 50/3;", "x = (1;", "in:7: a bracket that opens here is never closed" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          eg_test_alter_sample ("matpower", "hamlet.m", cases[i][0], cases[i][1]);

      eg_test_assert_refused (text, cases[i][2]);
    }
}

static void
test_version_1 (void)
{
  eg_assert_reads ("function [baseMVA, bus, gen, branch] = old\nbus = [1 3 0.5];\ngen = [1 0 0 0 0 "
                   "0 0 1 2 0];\nbranch = [];\n",
                   "obus1 #load1=500 ^gen1=2000 bus1-load1 bus1-gen1");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/matpower/hamlet", test_hamlet);
  g_test_add_func ("/matpower/statements", test_statements);
  g_test_add_func ("/matpower/statements-that-are-refused", test_statements_that_are_refused);
  g_test_add_func ("/matpower/broken-tables", test_broken_tables);
  g_test_add_func ("/matpower/version-1", test_version_1);
  return g_test_run ();
}
