#include "eg-rational-store.h"
#include "eg-test.h"

/* Many of the values agree in their lowest limbs, and so share a slot. */
static void
test_values_last (void)
{
  const guint n_values = 5000;
  g_autoptr (EgRationalStore) store = eg_rational_store_new (10);
  g_autofree mpq_srcptr *kept = g_new (mpq_srcptr, n_values);
  mpq_t *values = eg_rationals_new (n_values);
  EG_RATIONAL (scratch);

  for (guint i = 0; i < n_values; i++)
    {
      mpq_set_si (scratch, g_test_rand_int_range (-9, 10), g_test_rand_int_range (1, 4));
      mpq_canonicalize (scratch);
      if (i % 3 == 0)
        mpq_mul_2exp (scratch, scratch, g_test_rand_int_range (0, i % 300 == 0 ? 600000 : 300));
      else if (i % 3 == 1)
        mpq_div_2exp (scratch, scratch, g_test_rand_int_range (0, 300));
      mpq_set (values[i], scratch);
      kept[i] = eg_rational_store_add (store, scratch);
      g_assert_true (eg_rational_store_add (store, values[i]) == kept[i]);
    }
  for (guint i = 0; i < n_values; i++)
    {
      mpq_sub (scratch, kept[i], values[i]);
      g_assert_cmpint (mpq_sgn (scratch), ==, 0);
    }
  eg_rationals_free (values, n_values);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/rational-store/values-last", test_values_last);
  return g_test_run ();
}
