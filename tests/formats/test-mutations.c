#include "../fuzz/exercise.h"
#include "samples.h"

#include <string.h>

#define N_MUTANTS 400

static void
mutate (GString *text, GRand *random)
{
  static const char *const pieces[] = { "\"", "'", ",", ";",     "\n",   "[",  "]",   "(", "{",
                                        "<",  "&", "-", "1e999", "\xff", "\\", "NaN", "é", "0" };
  gssize at = g_rand_int_range (random, 0, (int) text->len);
  gssize length = g_rand_int_range (random, 1, 12);

  length = MIN (length, (gssize) text->len - at - 1);

  g_autofree char *part = g_strndup (text->str + at, length);
  switch (g_rand_int_range (random, 0, 3))
    {
    case 0:
      g_string_erase (text, at, length);
      break;
    case 1:
      g_string_insert (text, g_rand_int_range (random, 0, (int) text->len), part);
      break;
    default:
      g_string_insert (text, at, pieces[g_rand_int (random) % G_N_ELEMENTS (pieces)]);
    }
}

static void
test_samples (void)
{
  static const char *const samples[][2] = {
    { "graphml", "version-1.graphml" }, { "graphml", "yed.graphml" },
    { "table", "spreadsheet.csv" },     { "table", "two-tables.csv" },
    { "matpower", "hamlet.m" },         { "pandapower", "new.json" },
    { "pandapower", "old.json" },       { "graphml", "version-2.graphml" },
    { "profiles", "scenarios.csv" },    { "profiles", "series.csv" },
    { "profiles", "pvwatts.csv" },      { "profiles", "pvgis.csv" },
    { "profiles", "ninja.csv" },        { "profiles", "green-button.csv" },
    { "profiles", "utility-api.csv" },  { "opendss", "island.dss" },

  };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autofree char *sample = eg_test_load_sample (samples[i][0], samples[i][1]);
      guint n_read = 0;

      for (guint j = 0; j < N_MUTANTS; j++)
        {
          GString *text = g_string_new (sample);

          for (guint k = 0; k <= j % 3; k++)
            mutate (text, random);

          g_autoptr (GBytes) bytes = g_string_free_to_bytes (text);
          n_read += g_str_equal (samples[i][0], "profiles") ? eg_exercise_profiles (bytes)
                                                            : eg_exercise_readers (bytes);
        }
      g_assert_cmpuint (n_read, >, 0);
      g_assert_cmpuint (n_read, <, N_MUTANTS);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/mutations/samples", test_samples);
  return g_test_run ();
}
