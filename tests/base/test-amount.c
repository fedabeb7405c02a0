#include "eg-amount.h"
#include "eg-test.h"

static void
test_spellings (void)
{
  static const struct
  {
    const char *text;
    EgDecimalSign sign;
    const char *kilowatts;
  } cases[] = {
    { "12,5", EG_DECIMAL_UNKNOWN, "12.5" },    { "1.2e3", EG_DECIMAL_COMMA, "1200" },
    { "40 kW", EG_DECIMAL_UNKNOWN, "40" },     { "1.5 MW", EG_DECIMAL_UNKNOWN, "1500" },
    { "250w", EG_DECIMAL_UNKNOWN, "0.25" },    { "1\u202f200,5", EG_DECIMAL_UNKNOWN, "1200.5" },
    { "1'200", EG_DECIMAL_UNKNOWN, "1200" },   { "1,200.5", EG_DECIMAL_COMMA, "1200.5" },
    { "1.200,5", EG_DECIMAL_POINT, "1200.5" }, { "1.200.000", EG_DECIMAL_UNKNOWN, "1200000" },
    { "1.200", EG_DECIMAL_UNKNOWN, "1.2" },    { "1.200", EG_DECIMAL_COMMA, "1200" },
    { "1,200", EG_DECIMAL_COMMA, "1.2" },      { "1,200", EG_DECIMAL_POINT, "1200" },
    { "−3", EG_DECIMAL_UNKNOWN, "-3" },        { "2 megawatts", EG_DECIMAL_UNKNOWN, "2000" },
    { "30 kWp", EG_DECIMAL_UNKNOWN, "30" },    { "0.4 MVA", EG_DECIMAL_UNKNOWN, "400" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (EgQuantity) amount = eg_amount_parse (cases[i].text, "kW", cases[i].sign, &error);

      g_assert_no_error (error);
      eg_assert_text (eg_quantity_to_string (amount), cases[i].kilowatts);
    }
}

static void
test_refusals (void)
{
  static const char *const cases[][2] = {
    { "1,200", "ambiguous" },
    { "12 5", "not a number" },
    { "1,2,3", "not a number" },
    { "12,34.5", "not a number" },
    { "kW", "not a number" },
    { "40 horses", "not a number" },
    { "40 kWh", "kWh cannot be converted" },
    { "1e60 GW", "exponent" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (eg_amount_parse (cases[i][0], "kW", EG_DECIMAL_UNKNOWN, &error));
      eg_assert_contains (error->message, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/amount/spellings", test_spellings);
  g_test_add_func ("/amount/refusals", test_refusals);
  return g_test_run ();
}
