#include "eg-test.h"

static void
test_exact_round_trip (void)
{
  static const char *const cases[][2] = {
    { "0.1", "0.1" },    { " +12.50 ", "12.5" },
    { "1.2e3", "1200" }, { "5E-3", "0.005" },
    { ".5", "0.5" },     { "7.", "7" },
    { "-0", "0" },       { "0e999999999", "0" },
    { "35,5", "35.5" },  { "0,125", "0.125" },
    { "-2.5", "-2.5" },  { "0.50000000000000000001", "0.50000000000000000001" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgQuantity) quantity = eg_quantity_parse (cases[i][0], NULL);

      eg_assert_text (eg_quantity_to_string (quantity), cases[i][1]);
    }
}

static void
test_refusals (void)
{
  g_autofree char *many_digits = g_strnfill (EG_QUANTITY_MAX_DIGITS + 1, '7');
  const char *const cases[][2] = {
    { "", "not a number" },
    { ".", "not a number" },
    { "1e", "not a number" },
    { "0x10", "not a number" },
    { "1.2.3", "not a number" },
    { "nan", "not a number" },
    { "1,200", "write 1200 or 1.200" },
    { "1e61", "exponent" },
    { "1e-99999999999999999999", "exponent" },
    { many_digits, "100 significant digits" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (eg_quantity_parse (cases[i][0], &error));
      eg_assert_contains (error->message, cases[i][1]);
    }
}

static void
test_nearest_double_matches_strtod (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 2000; i++)
    {
      g_autofree char *text =
          i == 0 ? g_strdup ("9007199254740993")
                 : g_strdup_printf ("%u.%ue%d", g_rand_int (random), g_rand_int (random),
                                    g_rand_int_range (random, -40, 40));
      g_autoptr (EgQuantity) quantity = eg_quantity_parse (text, NULL);

      g_assert_cmpfloat (eg_rational_to_double (quantity->value), ==, g_ascii_strtod (text, NULL));
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/quantity/exact-round-trip", test_exact_round_trip);
  g_test_add_func ("/quantity/refusals", test_refusals);
  g_test_add_func ("/quantity/nearest-double-matches-strtod", test_nearest_double_matches_strtod);
  return g_test_run ();
}
