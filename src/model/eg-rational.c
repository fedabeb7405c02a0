#include "eg-rational.h"

#include <float.h>
#include <math.h>
#include <string.h>

double
eg_rational_to_double (mpq_srcptr value)
{
  /* IEEE division rounds to nearest when both operands are exact. */
  if (mpz_sizeinbase (mpq_numref (value), 2) <= DBL_MANT_DIG &&
      mpz_sizeinbase (mpq_denref (value), 2) <= DBL_MANT_DIG)
    return mpz_get_d (mpq_numref (value)) / mpz_get_d (mpq_denref (value));

  double inner = mpq_get_d (value);
  double outer = nextafter (inner, mpq_sgn (value) * HUGE_VAL);
  if (!isfinite (outer))
    return inner;

  EG_RATIONAL (middle);
  EG_RATIONAL (other);
  mpq_set_d (middle, inner);
  mpq_set_d (other, outer);
  mpq_add (middle, middle, other);
  mpq_div_2exp (middle, middle, 1);

  int side = mpq_cmp (value, middle);
  if (side == 0)
    return (inner + outer) / 2; /* the hardware rounds a tie to even */
  return (side > 0) == (mpq_sgn (value) > 0) ? outer : inner;
}

char *
eg_rational_to_fraction (mpq_srcptr value)
{
  gsize size =
      mpz_sizeinbase (mpq_numref (value), 10) + mpz_sizeinbase (mpq_denref (value), 10) + 3;

  return mpq_get_str (g_malloc (size), 10, value);
}

char *
eg_rational_format_digits (mpz_srcptr digits, gsize places, const char *point)
{
  g_autofree char *signed_digits =
      mpz_get_str (g_malloc (mpz_sizeinbase (digits, 10) + 2), 10, digits);
  gboolean negative = mpz_sgn (digits) < 0;
  GString *text = g_string_new (signed_digits + negative);

  while (text->len <= places)
    g_string_prepend_c (text, '0');
  for (; places > 0 && text->str[text->len - 1] == '0'; places--)
    g_string_truncate (text, text->len - 1);
  if (places > 0)
    g_string_insert (text, (gssize) (text->len - places), point);
  if (negative)
    g_string_prepend_c (text, '-');
  return g_string_free (text, FALSE);
}

void
eg_rational_shift (mpq_ptr value, long exponent)
{
  mpz_ptr part = exponent >= 0 ? mpq_numref (value) : mpq_denref (value);

  if (exponent == 0)
    return;

  EG_INTEGER (power);
  mpz_ui_pow_ui (power, 10, (unsigned long) ABS (exponent));
  mpz_mul (part, part, power);
  mpq_canonicalize (value);
}

void
eg_rational_divide (mpq_ptr quotient, mpq_srcptr value, unsigned long divisor)
{
  unsigned long common = mpz_gcd_ui (NULL, mpq_numref (value), divisor);

  mpz_divexact_ui (mpq_numref (quotient), mpq_numref (value), common);
  mpz_mul_ui (mpq_denref (quotient), mpq_denref (value), divisor / common);
}

void
eg_rational_lower (mpq_ptr value, mpq_srcptr other)
{
  if (mpq_cmp (other, value) < 0)
    mpq_set (value, other);
}

void
eg_rational_raise (mpq_ptr value, mpq_srcptr other)
{
  if (mpq_cmp (other, value) > 0)
    mpq_set (value, other);
}

mpq_t *
eg_rationals_new (gsize length)
{
  mpq_t *values = g_new (mpq_t, length);

  for (gsize i = 0; i < length; i++)
    mpq_init (values[i]);
  return values;
}

void
eg_rationals_free (mpq_t *values, gsize length)
{
  for (gsize i = 0; i < length; i++)
    mpq_clear (values[i]);
  g_free (values);
}
