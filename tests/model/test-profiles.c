#include "eg-moment.h"
#include "eg-test.h"

static gboolean
set (EgProfiles *table, guint row, const char *fraction)
{
  EG_RATIONAL (value);

  mpq_set_str (value, fraction, 10);
  mpq_canonicalize (value);
  return eg_profiles_set (table, eg_profiles_column (table, 0), row, value);
}

static void
assert_cell (const EgProfiles *table, guint row, const char *fraction)
{
  EG_RATIONAL (value);

  g_assert_true (eg_profile_get (eg_profiles_column (table, 0), row, value));
  eg_assert_rational (value, fraction);
}

static void
test_digits (void)
{
  g_autoptr (EgProfiles) table = eg_profiles_new_series (0, 60, 3);

  eg_profiles_add_column (table, "p", FALSE);
  g_assert_true (set (table, 0, "12"));
  g_assert_true (set (table, 1, "1/8"));
  g_assert_false (set (table, 2, "2/3"));
  assert_cell (table, 0, "12");
  assert_cell (table, 2, "666666667/1000000000");

  /* A long value takes places from the others. */
  g_assert_false (set (table, 0, "1000000000000000"));
  assert_cell (table, 0, "1000000000000000");
  assert_cell (table, 1, "13/100");
}

static void
test_text (void)
{
  static const char text[] = "scenario\nfactor 1 a%20b\namount 0 c\n\n%C3%A9 5 -\n- - 7";
  static const char *const damaged[] = {
    "",
    "scenario\n\nA\nA",
    "time 0 0\nfactor 0 a\n\n1",
    "time 0 60\nfactor 0 a\n\n-",
    "time 0 60\nfactor 19 a\n\n1",
    "time 0 60\nfactor 0 a\n\n1 2",
    "scenario\nfactor 0 %FF\n\nA 1",
  };
  g_autoptr (GString) spelt = g_string_new (NULL);
  guint line;
  g_autoptr (EgProfiles) table = eg_profiles_parse (text, &line);

  eg_profiles_spell (table, spelt);
  g_assert_cmpstr (spelt->str, ==, text);
  for (guint i = 0; i < G_N_ELEMENTS (damaged); i++)
    g_assert_null (eg_profiles_parse (damaged[i], &line));
}

static void
test_rows (void)
{
  g_autoptr (EgProfiles) table = eg_profiles_new_series (1767225600, 900, 96);

  eg_assert_text (eg_profiles_name_row (table, 49), "2026-01-01T12:15");
  g_assert_cmpuint (eg_profiles_find_row (table, "2026-01-01"), ==, 0);
  g_assert_cmpuint (eg_profiles_find_row (table, "2026-01-01T12:29"), ==, 49);
  g_assert_cmpuint (eg_profiles_find_row (table, "2026-01-02T00:00"), ==, G_MAXUINT);
  g_assert_cmpuint (eg_profiles_find_row (table, "noon"), ==, G_MAXUINT);
}

static void
test_most_specific_column (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=10 ow #p=4 #q=6 #r=8");
  guint line;
  g_autoptr (EgProfiles) table = eg_profiles_parse (
      "scenario\nfactor 1 Sinks\nfactor 0 shift\namount 0 p\nfactor 0 w\n\nA 5 2 7 3\nB 5 - - 0",
      &line);

  eg_text_set (&eg_test_node (network, "p")->profile, "Shift");
  eg_text_set (&eg_test_node (network, "q")->profile, "Shift");

  g_autoptr (EgNetwork) first = eg_moment_project (table, 0, network);
  g_autoptr (EgNetwork) second = eg_moment_project (table, 1, network);
  eg_assert_text (eg_test_describe (first), "^s=10 ow #p=7 #q=12 #r=4");
  eg_assert_text (eg_test_describe (second), "^s=10 ow=0 #p=2 #q=3 #r=4");
  g_assert_cmpuint (eg_moment_count_matches ("shift", network), ==, 2);
  g_assert_cmpuint (eg_moment_count_matches ("P", network), ==, 0);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/profiles/digits", test_digits);
  g_test_add_func ("/profiles/text", test_text);
  g_test_add_func ("/profiles/rows", test_rows);
  g_test_add_func ("/profiles/most-specific-column", test_most_specific_column);
  return g_test_run ();
}
