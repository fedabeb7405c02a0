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

/* The short path against GMP, with numbers on both sides of a word's end. */
static void
test_short_arithmetic (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  mpq_t *numbers = eg_rationals_new (4);

  for (guint i = 0; i < 20000; i++)
    {
      unsigned long divisor = (g_rand_int (random) >> g_rand_int_range (random, 0, 32)) + 1UL;

      for (guint j = 0; j < 2; j++)
        {
          mpq_set_si (numbers[j], g_rand_int_range (random, -5, 60),
                      g_rand_int_range (random, 1, 60));
          mpq_canonicalize (numbers[j]);
          mpq_mul_2exp (numbers[j], numbers[j], i % 2 == 0 ? 0 : g_rand_int_range (random, 0, 66));
          mpq_div_2exp (numbers[j], numbers[j], i % 4 < 2 ? 0 : g_rand_int_range (random, 0, 66));
        }
      eg_rational_add (numbers[2], numbers[0], numbers[1]);
      mpq_add (numbers[3], numbers[0], numbers[1]);
      g_assert_true (mpq_equal (numbers[2], numbers[3]));
      g_assert_cmpint (eg_rational_compare (numbers[0], numbers[1]) < 0, ==,
                       mpq_cmp (numbers[0], numbers[1]) < 0);
      eg_rational_divide (numbers[2], numbers[0], divisor);
      mpq_set_ui (numbers[3], divisor, 1);
      mpq_div (numbers[3], numbers[0], numbers[3]);
      g_assert_true (mpq_equal (numbers[2], numbers[3]));
    }
  eg_rationals_free (numbers, 4);
}

static void
test_long_comparison (void)
{
  EG_RATIONAL (long_one);
  EG_RATIONAL (other);

  mpq_set_ui (long_one, 1, 1);
  mpz_ui_pow_ui (mpq_numref (long_one), 2, 1000);
  mpz_ui_pow_ui (mpq_denref (long_one), 3, 631);
  g_assert_cmpint (eg_rational_compare (long_one, long_one), ==, 0);
  for (guint bits = 1; bits < 200; bits++)
    {
      mpq_div_2exp (other, long_one, bits);
      mpq_add (other, other, long_one);
      g_assert_cmpint (eg_rational_compare (long_one, other), <, 0);
      g_assert_cmpint (eg_rational_compare (other, long_one), >, 0);
    }
}

/* Up to and past what a machine word holds, with the point in each place. */
static void
test_short_spellings (void)
{
  static const char digits[] = "987654321098765432500";

  for (int length = 1; length < (int) sizeof digits; length++)
    for (int places = 0; places <= length; places++)
      {
        const char *first = digits + (length % 2 == 0 ? sizeof digits - 1 - (gsize) length : 0);
        g_autofree char *text =
            g_strdup_printf ("-%.*s.%.*s", length - places, first, places, first + length - places);
        g_autofree char *fraction = g_strdup_printf ("-%.*s/1%.*d", length, first, places, 0);
        g_autoptr (EgQuantity) parsed = eg_quantity_parse (text, NULL);
        EG_RATIONAL (expected);

        g_assert_cmpint (mpq_set_str (expected, fraction, 10), ==, 0);
        mpq_canonicalize (expected);
        g_assert_true (mpq_equal (parsed->value, expected));
      }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/quantity/exact-round-trip", test_exact_round_trip);
  g_test_add_func ("/quantity/refusals", test_refusals);
  g_test_add_func ("/quantity/nearest-double-matches-strtod", test_nearest_double_matches_strtod);
  g_test_add_func ("/quantity/short-arithmetic", test_short_arithmetic);
  g_test_add_func ("/quantity/long-comparison", test_long_comparison);
  g_test_add_func ("/quantity/short-spellings", test_short_spellings);
  return g_test_run ();
}
