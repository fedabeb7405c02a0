/* Fractions in two machine words, which need no allocation. Each operation returns FALSE if its
 * result does not fit, and then leaves the work to GMP. */
#pragma once

#include "eg-rational.h"

/* Finding a common divisor costs more than the rest, so it waits until a denominator is past this.
 */
#define EG_SHORT_UNREDUCED (1L << 20)

typedef struct
{
  long numerator;
  long denominator; /* above 0 */
} EgShort;

static inline gboolean
eg_short_import (EgShort *self, mpq_srcptr value)
{
  if (mpz_size (mpq_numref (value)) > 1 || mpz_size (mpq_denref (value)) > 1 ||
      (mpz_getlimbn (mpq_numref (value), 0) | mpz_getlimbn (mpq_denref (value), 0)) > G_MAXLONG)
    return FALSE;
  *self = (EgShort){ mpq_sgn (value) * (long) mpz_getlimbn (mpq_numref (value), 0),
                     (long) mpz_getlimbn (mpq_denref (value), 0) };
  return TRUE;
}

static inline EgShort
eg_short_reduce (EgShort self)
{
  long common = self.denominator;

  for (long rest = self.numerator % common; rest != 0;)
    {
      long next = common % rest;

      common = rest;
      rest = next;
    }
  common = ABS (common);
  return (EgShort){ self.numerator / common, self.denominator / common };
}

static inline void
eg_short_export (EgShort self, mpq_ptr value)
{
  self = eg_short_reduce (self);
  mpq_set_si (value, self.numerator, (unsigned long) self.denominator);
}

static inline gboolean
eg_short_set (EgShort *self, EgShort value)
{
  if (value.numerator == G_MINLONG) /* which has no opposite */
    return FALSE;
  *self = value.denominator > EG_SHORT_UNREDUCED ? eg_short_reduce (value) : value;
  return TRUE;
}

/* Brings both over the denominator of @a. */
static inline gboolean
eg_short_align (EgShort *a, EgShort *b)
{
  return a->denominator == b->denominator ||
         !(__builtin_mul_overflow (a->numerator, b->denominator, &a->numerator) ||
           __builtin_mul_overflow (b->numerator, a->denominator, &b->numerator) ||
           __builtin_mul_overflow (a->denominator, b->denominator, &a->denominator));
}

static inline gboolean
eg_short_add (EgShort *sum, EgShort a, EgShort b)
{
  return eg_short_align (&a, &b) &&
         !__builtin_add_overflow (a.numerator, b.numerator, &a.numerator) && eg_short_set (sum, a);
}

static inline gboolean
eg_short_multiply (EgShort *product, EgShort a, EgShort b)
{
  return !__builtin_mul_overflow (a.numerator, b.numerator, &a.numerator) &&
         !__builtin_mul_overflow (a.denominator, b.denominator, &a.denominator) &&
         eg_short_set (product, a);
}

static inline EgShort
eg_short_negate (EgShort self)
{
  return (EgShort){ -self.numerator, self.denominator };
}

/* @self is not 0. */
static inline EgShort
eg_short_invert (EgShort self)
{
  return (EgShort){ self.numerator < 0 ? -self.denominator : self.denominator,
                    ABS (self.numerator) };
}

static inline gboolean
eg_short_compare (int *order, EgShort a, EgShort b)
{
  if (!eg_short_align (&a, &b))
    return FALSE;
  *order = (a.numerator > b.numerator) - (a.numerator < b.numerator);
  return TRUE;
}
