#include "eg-number-format.h"
#include "eg-amount.h"

#include <glib/gi18n-lib.h>
#include <langinfo.h>
#include <math.h>
#include <string.h>

#define AMOUNT_DIGITS 4
#define PERCENT_DIGITS 3
#define MOST_PLACES 130
#define LONGEST_FRACTION 80

typedef enum
{
  ROUND_NEAREST,
  ROUND_UP,
  ROUND_DOWN,
} Rounding;

/* The decimal places that leave a non-negative @value with @n_digits significant digits. */
static long
places_for (mpq_srcptr value, int n_digits)
{
  long places = 0;
  EG_RATIONAL (shifted);

  mpq_set (shifted, value);
  eg_rational_shift (shifted, 1 - n_digits);
  for (; mpq_sgn (shifted) > 0 && mpq_cmp_ui (shifted, 1, 1) < 0 && places < MOST_PLACES; places++)
    eg_rational_shift (shifted, 1);
  return places;
}

static char *
format_places (mpq_srcptr value, long places, Rounding rounding)
{
  EG_RATIONAL (shifted);
  EG_INTEGER (digits);

  mpq_set (shifted, value);
  eg_rational_shift (shifted, places);
  if (rounding == ROUND_NEAREST)
    {
      mpz_fdiv_q_2exp (digits, mpq_denref (shifted), 1);
      mpz_add (mpq_numref (shifted), mpq_numref (shifted), digits);
    }
  if (rounding == ROUND_UP)
    mpz_cdiv_q (digits, mpq_numref (shifted), mpq_denref (shifted));
  else
    mpz_fdiv_q (digits, mpq_numref (shifted), mpq_denref (shifted));
  return eg_rational_format_digits (digits, (gsize) places, nl_langinfo (RADIXCHAR));
}

char *
eg_format_number (mpq_srcptr value)
{
  EG_RATIONAL (size);

  mpq_abs (size, value);

  g_autofree char *digits = format_places (size, places_for (size, AMOUNT_DIGITS), ROUND_NEAREST);
  return g_strconcat (mpq_sgn (value) < 0 ? "−" : "", digits, NULL);
}

static char *
with_unit (const char *number, const char *unit)
{
  return *unit != '\0' ? g_strconcat (number, " ", unit, NULL) : g_strdup (number);
}

char *
eg_format_amount (mpq_srcptr value, const char *unit)
{
  g_autofree char *number = eg_format_number (value);

  return with_unit (number, unit);
}

char *
eg_format_usage (mpq_srcptr value, mpq_srcptr limit, const char *unit)
{
  g_autofree char *used = eg_format_number (value);
  g_autofree char *available = eg_format_number (limit);
  gboolean over = mpq_cmp (value, limit) > 0;

  for (long places = places_for (limit, AMOUNT_DIGITS); over && g_str_equal (used, available);
       places++)
    {
      gboolean last = places >= MOST_PLACES;

      g_free (used);
      g_free (available);
      used = format_places (value, places, last ? ROUND_UP : ROUND_NEAREST);
      available = format_places (limit, places, last ? ROUND_DOWN : ROUND_NEAREST);
    }

  g_autofree char *pair = g_strconcat (used, " / ", available, NULL);
  return with_unit (pair, unit);
}

/* The unit in which @size reads best. Sets @exponent to the power of ten that converts to it. */
static char *
choose_unit (mpq_srcptr size, const char *unit, long *exponent)
{
  char *chosen = g_strdup (unit);
  double estimate = fabs (eg_rational_estimate (size));
  int step = estimate >= 1 ? 1 : -1;

  for (*exponent = 0; estimate > 0; *exponent -= 3L * step)
    {
      g_autofree char *next = eg_unit_step (chosen, step);

      /* People write 0.5 kW sooner than 500 W. */
      if (next == NULL || (step > 0 ? estimate < 10000 : estimate >= (*chosen == 'k' ? 0.1 : 1)))
        break;
      estimate = step > 0 ? estimate / 1000 : estimate * 1000;
      g_free (chosen);
      chosen = g_steal_pointer (&next);
    }
  return chosen;
}

char *
eg_format_short_amount (mpq_srcptr value, const char *unit)
{
  long exponent;
  g_autofree char *chosen = choose_unit (value, unit, &exponent);
  EG_RATIONAL (shifted);

  mpq_set (shifted, value);
  eg_rational_shift (shifted, exponent);
  return eg_format_amount (shifted, chosen);
}

char *
eg_format_short_usage (mpq_srcptr value, mpq_srcptr limit, const char *unit)
{
  long exponent;
  g_autofree char *chosen = choose_unit (limit, unit, &exponent);
  EG_RATIONAL (used);
  EG_RATIONAL (available);

  mpq_set (used, value);
  mpq_set (available, limit);
  eg_rational_shift (used, exponent);
  eg_rational_shift (available, exponent);
  return eg_format_usage (used, available, chosen);
}

static char *
format_percent (mpq_srcptr ratio, Rounding rounding)
{
  EG_RATIONAL (percent);

  mpq_set (percent, ratio);
  eg_rational_shift (percent, 2);

  long places = CLAMP (places_for (percent, PERCENT_DIGITS), 1, PERCENT_DIGITS);
  g_autofree char *number = format_places (percent, places, rounding);
  gboolean looks_full = g_str_equal (number, "100");

  if (rounding == ROUND_NEAREST && (looks_full || g_str_equal (number, "0")))
    {
      g_free (number);
      number = format_places (percent, places,
                              looks_full && mpq_cmp_ui (ratio, 1, 1) < 0 ? ROUND_DOWN : ROUND_UP);
    }
  /* Translators: a percentage such as "70 %". */
  return g_strdup_printf (_ ("%s %%"), number);
}

char *
eg_format_percent (mpq_srcptr ratio)
{
  return format_percent (ratio, ROUND_NEAREST);
}

char *
eg_format_percent_at_most (mpq_srcptr ratio)
{
  return format_percent (ratio, ROUND_UP);
}

char *
eg_format_percent_at_least (mpq_srcptr ratio)
{
  return format_percent (ratio, ROUND_DOWN);
}

char *
eg_format_exact (mpq_srcptr value)
{
  g_autofree char *fraction = eg_rational_to_fraction (value);
  gsize length = strlen (fraction);

  if (length <= LONGEST_FRACTION)
    return g_steal_pointer (&fraction);

  g_autofree char *count = g_strdup_printf ("%" G_GSIZE_FORMAT, length - 1);
  return g_strdup_printf (_ ("a fraction of %s digits"), count);
}
