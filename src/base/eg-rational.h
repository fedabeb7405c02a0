/* Helpers for GMP's rationals. */
#pragma once

#include <glib.h>
#include <gmp.h>

/* Locals that are cleared at the end of their scope: g_auto (EgRational) x; mpq_init (x); */
typedef mpq_t EgRational;
typedef mpz_t EgInteger;

static inline void
eg_rational_clear (EgRational *self)
{
  mpq_clear (*self);
}

static inline void
eg_integer_clear (EgInteger *self)
{
  mpz_clear (*self);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgRational, eg_rational_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgInteger, eg_integer_clear)

/* Declares a scoped local that starts at zero. */
/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a name to declare. */
#define EG_RATIONAL(name)                                                                          \
  g_auto (EgRational) name;                                                                        \
  mpq_init (name)
#define EG_INTEGER(name)                                                                           \
  g_auto (EgInteger) name;                                                                         \
  mpz_init (name)
/* NOLINTEND(bugprone-macro-parentheses) */

/* The nearest double, where mpq_get_d() truncates. */
double eg_rational_to_double (mpq_srcptr value);

/* Faster than eg_rational_to_double(), and off by at most three rounding errors. */
static inline double
eg_rational_estimate (mpq_srcptr value)
{
  if (mpz_size (mpq_numref (value)) > 1 || mpz_size (mpq_denref (value)) > 1)
    return mpq_get_d (value);
  return mpq_sgn (value) * (double) mpz_getlimbn (mpq_numref (value), 0) /
         (double) mpz_getlimbn (mpq_denref (value), 0);
}

/* The bytes of its digits. */
static inline gsize
eg_rational_get_size (mpq_srcptr value)
{
  return (mpz_size (mpq_numref (value)) + mpz_size (mpq_denref (value))) * sizeof (mp_limb_t);
}

/* Whether it has more than 1,200 digits or so, as only flows at the end of a long line do. */
static inline gboolean
eg_rational_is_long (mpq_srcptr value)
{
  return eg_rational_get_size (value) > 512;
}

/* Cuts a @value above 0 to some 60 significant digits and 400 places, and frees the rest. It keeps
 * its order with every decimal number that has no more. */
void eg_rational_shorten (mpq_ptr value);

/* "7/10", or "3" for a whole number. */
char *eg_rational_to_fraction (mpq_srcptr value);

/* @digits / 10^@places in plain notation with @point as the decimal sign and no trailing zero. */
char *eg_rational_format_digits (mpz_srcptr digits, gsize places, const char *point);

/* Multiplies @value by 10^@exponent. */
void eg_rational_shift (mpq_ptr value, long exponent);

/* To the nearest number with that many decimal @places; a half goes up. */
void eg_rational_round (mpq_ptr value, long places);

/* As mpq_add() and mpq_cmp(), and faster on short numbers. */
void eg_rational_add (mpq_ptr sum, mpq_srcptr a, mpq_srcptr b);
int eg_rational_compare (mpq_srcptr a, mpq_srcptr b);

void eg_rational_divide (mpq_ptr quotient, mpq_srcptr value, unsigned long divisor);

/* Lower or raise @value to @other if that is smaller or larger. */
void eg_rational_lower (mpq_ptr value, mpq_srcptr other);
void eg_rational_raise (mpq_ptr value, mpq_srcptr other);

/* An array of @length zeros. The caller frees it with eg_rationals_free(). */
mpq_t *eg_rationals_new (gsize length);
void eg_rationals_free (mpq_t *values, gsize length);
