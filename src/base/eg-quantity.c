#include "eg-quantity.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define DIGITS "0123456789"
#define QUOTED_LENGTH 40
#define DIGITS_IN_A_WORD (sizeof (unsigned long) >= 8 ? 19 : 9)

/* A number as it is written. */
typedef struct
{
  gboolean negative;
  const char *whole;
  gsize n_whole;
  char point;
  const char *fraction;
  gsize n_fraction;
  gboolean has_exponent;
  long exponent;
} Spelling;

EgQuantity *
eg_quantity_new (unsigned long whole)
{
  EgQuantity *self = g_atomic_rc_box_new (EgQuantity);

  mpq_init (self->value);
  mpq_set_ui (self->value, whole, 1);
  return self;
}

static const char *
skip_spaces (const char *text)
{
  while (g_ascii_isspace (*text))
    text++;
  return text;
}

static gboolean
split_number (const char *text, Spelling *spelling)
{
  const char *at = skip_spaces (text);

  spelling->negative = *at == '-';
  at += *at == '-' || *at == '+';
  spelling->whole = at;
  spelling->n_whole = strspn (at, DIGITS);
  at += spelling->n_whole;
  if (*at == '.' || *at == ',')
    spelling->point = *at++;
  spelling->fraction = at;
  spelling->n_fraction = strspn (at, DIGITS);
  at += spelling->n_fraction;

  spelling->has_exponent = *at == 'e' || *at == 'E';
  if (spelling->has_exponent)
    {
      char *end = NULL;

      if (!g_ascii_isdigit (at[at[1] == '-' || at[1] == '+' ? 2 : 1]))
        return FALSE;
      gint64 exponent = g_ascii_strtoll (at + 1, &end, 10);
      spelling->exponent = (long) CLAMP (exponent, G_MININT / 2, G_MAXINT / 2);
      at = end;
    }
  return spelling->n_whole + spelling->n_fraction > 0 && *skip_spaces (at) == '\0';
}

static gboolean
comma_may_group_thousands (const Spelling *spelling)
{
  return spelling->point == ',' && spelling->n_fraction == 3 && spelling->n_whole >= 1 &&
         spelling->n_whole <= 3 && spelling->whole[0] != '0' && !spelling->has_exponent;
}

static char *
abbreviate (const char *text)
{
  g_autofree char *valid = g_strstrip (g_utf8_make_valid (text, -1));

  if (g_utf8_strlen (valid, -1) <= QUOTED_LENGTH)
    return g_steal_pointer (&valid);
  *g_utf8_offset_to_pointer (valid, QUOTED_LENGTH) = '\0';
  return g_strconcat (valid, "…", NULL);
}

static gboolean
check_limits (const char *text, gsize n_digits, long exponent, GError **error)
{
  long magnitude = exponent + (long) n_digits - 1;

  if (n_digits <= EG_QUANTITY_MAX_DIGITS && ABS (magnitude) <= EG_QUANTITY_MAX_EXPONENT)
    return TRUE;

  g_autofree char *quoted = abbreviate (text);
  if (n_digits > EG_QUANTITY_MAX_DIGITS)
    g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                 _ ("“%s” is past the limit of %d significant digits"), quoted,
                 EG_QUANTITY_MAX_DIGITS);
  else
    g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                 _ ("“%s” is past the limit: the exponent must lie between -%d and %d"), quoted,
                 EG_QUANTITY_MAX_EXPONENT, EG_QUANTITY_MAX_EXPONENT);
  return FALSE;
}

/* Most numbers are short, and within every limit. */
static EgQuantity *
quantity_from_short_spelling (const Spelling *spelling)
{
  unsigned long digits = 0, scale = 1;

  for (gsize i = 0; i < spelling->n_whole; i++)
    digits = digits * 10 + (unsigned long) (spelling->whole[i] - '0');
  for (gsize i = 0; i < spelling->n_fraction; i++, scale *= 10)
    digits = digits * 10 + (unsigned long) (spelling->fraction[i] - '0');

  EgQuantity *self = eg_quantity_new (digits);
  eg_rational_divide (self->value, self->value, scale);
  if (spelling->negative)
    mpq_neg (self->value, self->value);
  return self;
}

static EgQuantity *
quantity_from_spelling (const char *text, const Spelling *spelling, GError **error)
{
  g_autoptr (GString) digits = g_string_new_len (spelling->whole, (gssize) spelling->n_whole);
  long exponent = spelling->exponent - (long) spelling->n_fraction;

  g_string_append_len (digits, spelling->fraction, (gssize) spelling->n_fraction);
  g_string_erase (digits, 0, (gssize) strspn (digits->str, "0"));
  if (digits->len == 0)
    return eg_quantity_new (0);
  for (; digits->str[digits->len - 1] == '0'; exponent++)
    g_string_truncate (digits, digits->len - 1);
  if (!check_limits (text, digits->len, exponent, error))
    return NULL;

  EgQuantity *self = eg_quantity_new (0);
  mpz_set_str (mpq_numref (self->value), digits->str, 10);
  eg_rational_shift (self->value, exponent);
  if (spelling->negative)
    mpq_neg (self->value, self->value);
  return self;
}

EgQuantity *
eg_quantity_parse (const char *text, GError **error)
{
  Spelling spelling = { 0 };

  if (!split_number (text, &spelling))
    {
      g_autofree char *quoted = abbreviate (text);
      g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%s” is not a number"), quoted);
      return NULL;
    }
  if (comma_may_group_thousands (&spelling))
    {
      g_autofree char *quoted = abbreviate (text);
      g_autofree char *whole = g_strndup (spelling.whole, spelling.n_whole);
      g_autofree char *fraction = g_strndup (spelling.fraction, spelling.n_fraction);
      g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%s” is ambiguous; write %s%s or %s.%s"),
                   quoted, whole, fraction, whole, fraction);
      return NULL;
    }
  if (!spelling.has_exponent && spelling.n_whole + spelling.n_fraction <= DIGITS_IN_A_WORD)
    return quantity_from_short_spelling (&spelling);
  return quantity_from_spelling (text, &spelling, error);
}

EgQuantity *
eg_quantity_shift (const EgQuantity *self, int exponent, GError **error)
{
  g_autofree char *plain = eg_quantity_to_string (self);
  g_autofree char *shifted = g_strdup_printf ("%se%d", plain, exponent);

  return eg_quantity_parse (shifted, error);
}

EgQuantity *
eg_quantity_ref (EgQuantity *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
quantity_clear (gpointer data)
{
  EgQuantity *self = data;

  mpq_clear (self->value);
}

void
eg_quantity_unref (EgQuantity *self)
{
  g_atomic_rc_box_release_full (self, quantity_clear);
}

gboolean
eg_quantity_equal (const EgQuantity *a, const EgQuantity *b)
{
  return a == b || (a != NULL && b != NULL && mpq_equal (a->value, b->value));
}

char *
eg_quantity_to_string (const EgQuantity *self)
{
  /* The denominator is 2^a 5^b, so as many places as it has bits are enough. */
  gsize places = mpz_sizeinbase (mpq_denref (self->value), 2) - 1;
  EG_RATIONAL (digits);

  mpq_set (digits, self->value);
  eg_rational_shift (digits, (long) places);
  return eg_rational_format_digits (mpq_numref (digits), places, ".");
}
