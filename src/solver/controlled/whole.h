/* Whole numbers for curve.h: 64 bits if EG_WHOLE_IS_SHORT is 1, and GMP's otherwise. Like GMP's
 * they are arrays of one, so that both are passed alike. */
#pragma once

#include "eg-rational.h"

#if EG_WHOLE_IS_SHORT

typedef gint64 Whole[1];

static inline void
whole_init (Whole self)
{
  *self = 0;
}

static inline void
whole_clear (Whole self)
{
}

static inline void
whole_set (Whole self, const Whole other)
{
  *self = *other;
}

static inline void
whole_add (Whole sum, const Whole a, const Whole b)
{
  *sum = *a + *b;
}

static inline void
whole_subtract (Whole difference, const Whole a, const Whole b)
{
  *difference = *a - *b;
}

static inline void
whole_multiply (Whole product, const Whole a, long factor)
{
  *product = *a * factor;
}

static inline int
whole_sign (const Whole self)
{
  return (*self > 0) - (*self < 0);
}

/* The sign of a·b − c·d. */
static inline int
whole_compare_products (const Whole a, const Whole b, const Whole c, const Whole d)
{
  __extension__ __int128 difference = (__int128) *a * *b - (__int128) *c * *d;

  return (difference > 0) - (difference < 0);
}

static inline double
whole_estimate (const Whole self)
{
  return (double) *self;
}

/* @scale is a multiple of the denominator. */
static inline void
whole_set_scaled (Whole self, mpq_srcptr value, mpz_srcptr scale)
{
  *self = (gint64) (mpz_getlimbn (mpq_numref (value), 0) *
                    (mpz_getlimbn (scale, 0) / mpz_getlimbn (mpq_denref (value), 0)));
}

static inline void
whole_export (mpz_ptr out, const Whole self)
{
  mpz_set_si (out, *self);
}

#else

typedef mpz_t Whole;

#define whole_init mpz_init
#define whole_clear mpz_clear
#define whole_set mpz_set
#define whole_add mpz_add
#define whole_subtract mpz_sub
#define whole_multiply mpz_mul_si
#define whole_sign mpz_sgn
#define whole_estimate mpz_get_d
#define whole_export mpz_set

static inline int
whole_compare_products (const Whole a, const Whole b, const Whole c, const Whole d)
{
  EG_INTEGER (difference);

  mpz_mul (difference, a, b);
  mpz_submul (difference, c, d);
  return mpz_sgn (difference);
}

static inline void
whole_set_scaled (Whole self, mpq_srcptr value, mpz_srcptr scale)
{
  mpz_divexact (self, scale, mpq_denref (value));
  mpz_mul (self, self, mpq_numref (value));
}

#endif
