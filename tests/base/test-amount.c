#include "eg-amount-cache.h"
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

/* The same text means something else under another sign or unit, and slots are fought over. */
static void
test_cache (void)
{
  static const char *const units[] = { "kW", "MW", "kilowatts" };
  static const char *const endings[] = { "", ".200", ",200", " W", ".0000000000001", "x" };
  g_autoptr (EgAmountCache) cache = eg_amount_cache_new ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 30000; i++)
    {
      const char *unit = units[g_rand_int_range (random, 0, G_N_ELEMENTS (units))];
      const char *ending = endings[g_rand_int_range (random, 0, G_N_ELEMENTS (endings))];
      EgDecimalSign sign = (EgDecimalSign) g_rand_int_range (random, 0, EG_DECIMAL_COMMA + 1);
      g_autofree char *text = g_strdup_printf ("%d%s", g_rand_int_range (random, 0, 999), ending);
      g_autoptr (EgQuantity) cached = eg_amount_cache_parse (cache, text, unit, sign, NULL);
      g_autoptr (EgQuantity) parsed = eg_amount_parse (text, unit, sign, NULL);

      g_assert_true (eg_quantity_equal (cached, parsed));
    }

  g_autoptr (EgQuantity) first = eg_amount_cache_parse (cache, "5", "kW", EG_DECIMAL_POINT, NULL);
  g_autoptr (EgQuantity) again = eg_amount_cache_parse (cache, "5", "kW", EG_DECIMAL_POINT, NULL);
  g_assert_true (first == again);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/amount/spellings", test_spellings);
  g_test_add_func ("/amount/refusals", test_refusals);
  g_test_add_func ("/amount/cache", test_cache);
  return g_test_run ();
}
