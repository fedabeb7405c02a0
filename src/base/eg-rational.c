#include "eg-rational.h"

#include <float.h>
#include <math.h>
#include <string.h>

#define LONG_LIMBS 8
#define SHORTENED_DIGITS 60
#define SHORTENED_PLACES 400

static inline gboolean
is_exact_as_double (mpz_srcptr value)
{
  return mpz_size (value) <= 1 && (guint64) mpz_getlimbn (value, 0) >> DBL_MANT_DIG == 0;
}

double
eg_rational_to_double (mpq_srcptr value)
{
  /* IEEE division rounds to nearest when both operands are exact. */
  if (is_exact_as_double (mpq_numref (value)) && is_exact_as_double (mpq_denref (value)))
    return eg_rational_estimate (value);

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

void
eg_rational_shorten (mpq_ptr value)
{
  long zeros = (long) mpz_sizeinbase (mpq_denref (value), 10) -
               (long) mpz_sizeinbase (mpq_numref (value), 10);
  EG_RATIONAL (cut);
  EG_INTEGER (rest);

  mpz_ui_pow_ui (mpq_denref (cut), 10,
                 CLAMP (SHORTENED_DIGITS + zeros, SHORTENED_DIGITS, SHORTENED_PLACES));
  mpz_mul (rest, mpq_numref (value), mpq_denref (cut));
  mpz_tdiv_qr (mpq_numref (cut), rest, rest, mpq_denref (value));

  /* Half of the last place stands for whatever was cut. */
  mpz_mul_2exp (mpq_numref (cut), mpq_numref (cut), 1);
  mpz_mul_2exp (mpq_denref (cut), mpq_denref (cut), 1);
  mpz_add_ui (mpq_numref (cut), mpq_numref (cut), mpz_sgn (rest) != 0);
  mpq_canonicalize (cut);
  mpq_swap (value, cut);
}

char *
eg_rational_to_fraction (mpq_srcptr value)
{
  gsize size =
      mpz_sizeinbase (mpq_numref (value), 10) + mpz_sizeinbase (mpq_denref (value), 10) + 3;
  char *text = g_malloc (size);

  mpq_get_str (text, 10, value);
  return text;
}

char *
eg_rational_format_digits (mpz_srcptr digits, gsize places, const char *point)
{
  g_autofree char *signed_digits = g_malloc (mpz_sizeinbase (digits, 10) + 2);
  gboolean negative = mpz_sgn (digits) < 0;
  GString *text = g_string_new (mpz_get_str (signed_digits, 10, digits) + negative);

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

/* The numerators and denominators of ratings and most flows fit in a machine word. GMP's general
 * routines take ten times as long on those, so they get a path of their own. */
typedef struct
{
  unsigned long numerator, denominator;
} Small;

static inline gboolean
to_small (mpq_srcptr value, Small *small)
{
  if (mpq_sgn (value) < 0 || mpz_size (mpq_numref (value)) > 1 || mpz_size (mpq_denref (value)) > 1)
    return FALSE;
  *small = (Small){ mpz_getlimbn (mpq_numref (value), 0), mpz_getlimbn (mpq_denref (value), 0) };
  return sizeof (mp_limb_t) == sizeof (unsigned long);
}

/* @b is not 0. */
static inline unsigned long
find_common_divisor (unsigned long a, unsigned long b)
{
  while (a != 0 && b != 1)
    {
      unsigned long rest = b % a;

      b = a;
      a = rest;
    }
  return b;
}

static inline void
set_reduced (mpq_ptr value, unsigned long numerator, unsigned long denominator)
{
  unsigned long common = find_common_divisor (numerator % denominator, denominator);

  mpq_set_ui (value, numerator / common, denominator / common);
}

/* Brings both over one denominator, or returns FALSE if that does not fit. */
static inline gboolean
align (mpq_srcptr a, mpq_srcptr b, Small *first, Small *second)
{
  if (!to_small (a, first) || !to_small (b, second))
    return FALSE;
  return first->denominator == second->denominator ||
         !(__builtin_mul_overflow (first->numerator, second->denominator, &first->numerator) ||
           __builtin_mul_overflow (second->numerator, first->denominator, &second->numerator) ||
           __builtin_mul_overflow (first->denominator, second->denominator, &first->denominator));
}

void
eg_rational_add (mpq_ptr sum, mpq_srcptr a, mpq_srcptr b)
{
  Small first, second;

  if (mpq_sgn (a) == 0 || mpq_sgn (b) == 0)
    mpq_set (sum, mpq_sgn (a) == 0 ? b : a);
  else if (align (a, b, &first, &second) &&
           !__builtin_add_overflow (first.numerator, second.numerator, &first.numerator))
    set_reduced (sum, first.numerator, first.denominator);
  else
    mpq_add (sum, a, b);
}

/* The fraction with the least denominator that is @value but for rounding, if that is short. */
static gboolean
find_short_neighbour (double value, Small *found)
{
  const double most = 1 << 30;
  double numerators[2] = { 0, 1 }, denominators[2] = { 1, 0 };
  double rest = value;

  while (rest >= 0 && rest < most)
    {
      double numerator = floor (rest) * numerators[1] + numerators[0];
      double denominator = floor (rest) * denominators[1] + denominators[0];

      if (numerator > most || denominator > most)
        break;
      if (fabs (numerator / denominator - value) <= 4 * DBL_EPSILON * value)
        {
          *found = (Small){ (unsigned long) numerator, (unsigned long) denominator };
          return TRUE;
        }
      numerators[0] = numerators[1];
      numerators[1] = numerator;
      denominators[0] = denominators[1];
      denominators[1] = denominator;
      rest = 1 / (rest - floor (rest));
    }
  return FALSE;
}

/* (@value - @from) times the denominator of @from, roughly, as the result times 2^@exponent. */
static double
estimate_distance (mpq_srcptr value, Small from, long *exponent)
{
  long below;
  EG_INTEGER (difference);

  mpz_mul_ui (difference, mpq_numref (value), from.denominator);
  mpz_submul_ui (difference, mpq_denref (value), from.numerator);

  double distance =
      mpz_get_d_2exp (exponent, difference) / mpz_get_d_2exp (&below, mpq_denref (value));
  *exponent -= below;
  return distance;
}

/* Long fractions that are both close to @estimate most often tend to the same short one, as flows
 * do along a line. Their distances from it tell them apart without a long multiplication. */
static int
compare_close (mpq_srcptr a, mpq_srcptr b, double estimate)
{
  Small limit;
  long first, second;

  if (mpq_equal (a, b))
    return 0;
  if (!find_short_neighbour (estimate, &limit))
    return mpq_cmp (a, b);

  double left = estimate_distance (a, limit, &first);
  double right = estimate_distance (b, limit, &second);

  left = ldexp (left, (int) CLAMP (first - second, -DBL_MANT_DIG, DBL_MANT_DIG));
  if (fabs (left - right) <= 16 * DBL_EPSILON * fabs (left))
    return mpq_cmp (a, b);
  return left > right ? 1 : -1;
}

int
eg_rational_compare (mpq_srcptr a, mpq_srcptr b)
{
  Small first, second;

  if (align (a, b, &first, &second))
    return (first.numerator > second.numerator) - (first.numerator < second.numerator);
  if (MIN (mpz_size (mpq_denref (a)), mpz_size (mpq_denref (b))) < LONG_LIMBS)
    return mpq_cmp (a, b);

  /* Truncating keeps the order, and costs far less than multiplying long numbers. */
  double left = mpq_get_d (a), right = mpq_get_d (b);
  return left != right ? (left > right) - (left < right) : compare_close (a, b, left);
}

void
eg_rational_divide (mpq_ptr quotient, mpq_srcptr value, unsigned long divisor)
{
  Small small;

  if (divisor == 1)
    {
      mpq_set (quotient, value);
      return;
    }
  if (to_small (value, &small) &&
      !__builtin_mul_overflow (small.denominator, divisor, &small.denominator))
    {
      unsigned long common = find_common_divisor (small.numerator % divisor, divisor);

      mpq_set_ui (quotient, small.numerator / common, small.denominator / common);
      return;
    }

  unsigned long common = mpz_gcd_ui (NULL, mpq_numref (value), divisor);
  mpz_divexact_ui (mpq_numref (quotient), mpq_numref (value), common);
  mpz_mul_ui (mpq_denref (quotient), mpq_denref (value), divisor / common);
}

void
eg_rational_lower (mpq_ptr value, mpq_srcptr other)
{
  if (eg_rational_compare (other, value) < 0)
    mpq_set (value, other);
}

void
eg_rational_raise (mpq_ptr value, mpq_srcptr other)
{
  if (eg_rational_compare (other, value) > 0)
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

void
eg_rational_round (mpq_ptr value, long places)
{
  eg_rational_shift (value, places);
  mpz_mul_2exp (mpq_numref (value), mpq_numref (value), 1);
  mpz_add (mpq_numref (value), mpq_numref (value), mpq_denref (value));
  mpz_mul_2exp (mpq_denref (value), mpq_denref (value), 1);
  mpz_fdiv_q (mpq_numref (value), mpq_numref (value), mpq_denref (value));
  mpz_set_ui (mpq_denref (value), 1);
  eg_rational_shift (value, -places);
}
