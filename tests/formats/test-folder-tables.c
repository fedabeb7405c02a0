#include "../fuzz/exercise-folder.h"
#include "folders.h"

#define START "== network.csv\nsrid\n== buses.csv\nname\n1\n== loads.csv\n"
#define N_MUTANTS 150

static void
test_spellings (void)
{
  static const char *const tables[] = {
    "name,bus,p_set\nA,1,1.2\nB,1,0.005",
    "\xEF\xBB\xBF\"P_SET\", Bus ,Name\r\n\r\n1.2,1.0,A\r\n,,\r\n5e-3,\"1\",B\r\n",
    "sep=;\nname;bus;p_set\nA;1;1,200\nB;1;0,005\n",
    "Loads of the site\n\nname\tbus\tp_set\nA\t1\t1.2\nB\t1\t.005\n",
    "Load,bus,p_set\nA,1,\"1,2\"\nB,1,\"0,005\"\n",
  };

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      g_autofree char *text = g_strconcat (START, tables[i], NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (EgReading) reading = eg_bundle_read (text, NULL, &error);

      g_assert_no_error (error);
      eg_assert_text (eg_test_list_ratings (reading, NULL, 0), "A=1200, B=5");
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "name,bus,p_set\nA,1,#N/A", "in/loads.csv:2: column “p_set”: " },
    { "name,bus,p_set\nA,1,0x10", "in/loads.csv:2: column “p_set”: " },
    { "name;bus;p_set\nA;1;1,200", "in/loads.csv:2: column “p_set”: " },
    { "name,bus,p_set\nA,1,1e99", "in/loads.csv:2: column “p_set”: this number is too large" },
    { "name,bus,p_set\nA,1,inf", "in/loads.csv:2: column “p_set”: this number is too large" },
    { "name,bus,p_set\nA,1,1,5", "in/loads.csv:2: the row has more cells than the heading" },
    { "name,bus,p_set,p_set\nA,1,1,2", "in/loads.csv:1: “p_set” is given twice" },
    { "name,bus,p_set\n,1,1", "in/loads.csv:2: this row has no name" },
    { "name,bus,p_set\nA,1,\"1", "in/loads.csv:2: a quotation mark opens" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat (START, cases[i][0], NULL);
      g_autoptr (GError) error = NULL;
      g_autoptr (EgReading) reading = eg_bundle_read (text, NULL, &error);

      g_assert_null (reading);
      eg_assert_contains (error->message, cases[i][1]);
    }
}

static void
test_unknown_columns (void)
{
  g_autoptr (EgReading) words = eg_bundle_read (START "name,bus,owner,blank\nA,1,Ann,", NULL, NULL);
  g_autoptr (EgReading) states =
      eg_bundle_read (START "name,bus,in_service\nA,1,False", NULL, NULL);
  g_autofree char *notes = eg_test_join_notes (words);

  eg_assert_contains (notes, "unknown columns were left out: owner\n");
  g_assert_cmpuint (eg_reading_count_warnings (words), ==, 0);
  eg_assert_text (eg_test_find_warning (states, "in_service"), "");
}

static void
test_limit_of_profiles (void)
{
  g_autoptr (GString) text = g_string_new (START "name,bus\nA,1\n== loads-p_set.csv\n");
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i <= EG_MOST_PROFILES; i++)
    g_string_append_printf (text, ",%u", i);
  g_assert_null (eg_bundle_read (text->str, NULL, &error));
  g_assert_error (error, EG_ERROR, EG_ERROR_LIMIT);
}

static void
test_one_file_chosen (void)
{
  g_autofree char *text = eg_test_load_folder ("simbench/village", NULL, NULL);
  g_autoptr (EgReading) whole = eg_bundle_read (text, NULL, NULL);
  g_autoptr (EgReading) chosen = eg_bundle_read (text, "Load.csv", NULL);
  g_autofree char *expected = eg_test_describe (whole->network);
  g_autoptr (EgReading) own =
      eg_bundle_read ("== buses.csv\nname,kind,rating,parent,v_nom\nG,source,5,,1\nL,sink,2,G,1\n",
                      "buses.csv", NULL);
  g_autoptr (GError) error = NULL;

  eg_assert_text (eg_test_describe (chosen->network), expected);
  g_assert_true (chosen->imported);
  eg_assert_text (eg_test_list_ratings (own, NULL, 0), "G=5, L=2");
  g_assert_null (eg_bundle_read ("== buses.csv\nname,v_nom\nA,20\n", "buses.csv", &error));
  eg_assert_contains (error->message, "open the folder");
}

static void
test_mutations (void)
{
  static const char *const samples[] = {
    "pypsa/island", "pypsa/planned",    "ding0/ring",
    "ding0/saved",  "simbench/village", "simbench/transmission"
  };
  static const char *const pieces[] = { "\"", ",", ";", "\n", "-", "e22", "\xff", "NaN", "0", "" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autofree char *sample = eg_test_load_folder (samples[i], NULL, NULL);
      guint n_read = 0;

      for (guint j = 0; j < N_MUTANTS; j++)
        {
          g_autoptr (GString) text = g_string_new (sample);
          gssize at = g_rand_int_range (random, 0, (int) text->len - 4);

          g_string_erase (text, at, g_rand_int_range (random, 0, 4));
          g_string_insert (text, at, pieces[g_rand_int (random) % G_N_ELEMENTS (pieces)]);
          n_read += eg_exercise_folder (text->str);
        }
      g_assert_cmpuint (n_read, >, 0);
      g_assert_cmpuint (n_read, <, N_MUTANTS);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/folder-tables/spellings", test_spellings);
  g_test_add_func ("/folder-tables/refusals", test_refusals);
  g_test_add_func ("/folder-tables/unknown-columns", test_unknown_columns);
  g_test_add_func ("/folder-tables/limit-of-profiles", test_limit_of_profiles);
  g_test_add_func ("/folder-tables/one-file-chosen", test_one_file_chosen);
  g_test_add_func ("/folder-tables/mutations", test_mutations);
  return g_test_run ();
}
