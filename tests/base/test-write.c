#include "eg-test.h"
#include "eg-write.h"

#include <math.h>

/* The C library's answer: the first of 15, 16 and 17 digits that reads back. */
static void
check_double (double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  g_autoptr (GString) written = g_string_new (NULL);
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, formats[i], value), NULL) == value)
      break;
  eg_write_double (written, value);
  g_assert_cmpstr (written->str, ==, text);
}

static void
check_around (double value)
{
  check_double (value);
  check_double (-value);
  check_double (nextafter (value, 0));
  check_double (nextafter (value, HUGE_VAL));
}

static void
test_edges (void)
{
  g_autoptr (GString) zero = g_string_new (NULL);

  eg_write_double (zero, -0.0);
  g_assert_cmpstr (zero->str, ==, "0");
  for (int exponent = -20; exponent <= 60; exponent++)
    {
      check_around (ldexp (1, exponent));
      check_around (pow (10, exponent));
    }
}

static void
test_matches_printf (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 10000; i++)
    {
      double whole = g_rand_int_range (random, 1, 1000000);
      double mantissa = g_rand_double_range (random, 1, 2);

      check_around (ldexp (mantissa, g_rand_int_range (random, -16, 53)));
      check_around (whole / pow (10, g_rand_int_range (random, 0, 12)));

      /* These end in a 5, so that rounding them meets ties. */
      check_around (ldexp (whole, -g_rand_int_range (random, 1, 30)));
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/write/double/edges", test_edges);
  g_test_add_func ("/write/double/matches-printf", test_matches_printf);
  return g_test_run ();
}
