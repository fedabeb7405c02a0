#include "eg-number-format.h"
#include "eg-test.h"

static char *
show (char *(*display) (mpq_srcptr), const char *fraction)
{
  EG_RATIONAL (value);

  mpq_set_str (value, fraction, 10);
  mpq_canonicalize (value);
  return display (value);
}

static void
test_numbers (void)
{
  eg_assert_text (show (eg_format_number, "0"), "0");
  eg_assert_text (show (eg_format_number, "200/3"), "66.67");
  eg_assert_text (show (eg_format_number, "1/3000"), "0.0003333");
  eg_assert_text (show (eg_format_number, "1234567/10"), "123457");
}

static void
test_percent_never_hides_a_limit (void)
{
  eg_assert_text (show (eg_format_percent, "7/10"), "70 %");
  eg_assert_text (show (eg_format_percent, "2/3"), "66.7 %");
  eg_assert_text (show (eg_format_percent, "1"), "100 %");
  eg_assert_text (show (eg_format_percent, "1000001/1000000"), "100.1 %");
  eg_assert_text (show (eg_format_percent, "999999/1000000"), "99.9 %");
  eg_assert_text (show (eg_format_percent, "1/1000000000"), "0.001 %");
}

static void
test_usage_never_hides_an_overload (void)
{
  g_autoptr (EgQuantity) limit = eg_quantity_new (100);
  g_autoptr (EgQuantity) over = eg_quantity_parse ("100.004", NULL);

  eg_assert_text (eg_format_usage (over->value, limit->value, "kW"), "100.004 / 100 kW");
  eg_assert_text (eg_format_usage (limit->value, over->value, ""), "100 / 100");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/number-format/numbers", test_numbers);
  g_test_add_func ("/number-format/percent-never-hides-a-limit", test_percent_never_hides_a_limit);
  g_test_add_func ("/number-format/usage-never-hides-an-overload",
                   test_usage_never_hides_an_overload);
  return g_test_run ();
}
