#include "eg-write.h"

#include <float.h>
#include <math.h>

#define FEWEST_DIGITS_FROM G_GUINT64_CONSTANT (100000000000000) /* the least with 15 digits */

/* Appends @digits / 10^@places, without trailing zeros. */
static void
write_decimal (GString *out, gboolean is_negative, guint64 digits, int places)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  char *end = text + sizeof text, *at = end;

  for (; places > 0 && digits % 10 == 0; places--)
    digits /= 10;
  for (; digits > 0 || places >= 0; digits /= 10)
    {
      *--at = (char) ('0' + digits % 10);
      if (--places == 0)
        *--at = '.';
    }
  if (is_negative)
    *--at = '-';
  g_string_append_len (out, at, end - at);
}

#ifdef __SIZEOF_INT128__
/* For a @value of a size from 1e-4 to 1e15, which "%g" writes without an exponent. It finds the
 * same digits in whole numbers, many times faster than printing them and reading them back. */
static void
write_fraction (GString *out, double value)
{
  int exponent, places = 0;
  __uint128_t scaled = (guint64) ldexp (frexp (fabs (value), &exponent), DBL_MANT_DIG);
  __uint128_t gap = 1; /* to the next double */
  int shift = DBL_MANT_DIG - exponent;
  __uint128_t one = (__uint128_t) 1 << shift;

  /* Both count in units of 2^-shift, and are multiplied by 10^places. */
  for (;; scaled *= 10, gap *= 10, places++)
    {
      guint64 digits = (guint64) (scaled >> shift);

      if (digits < FEWEST_DIGITS_FROM)
        continue;

      __uint128_t rest = scaled & (one - 1);
      gboolean rounds_up = 2 * rest > one || (2 * rest == one && digits % 2 == 1);
      if (2 * (rounds_up ? one - rest : rest) < gap)
        {
          write_decimal (out, value < 0, digits + (guint64) rounds_up, places);
          return;
        }
    }
}
#endif

void
eg_write_double (GString *out, double value)
{
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (fabs (value) < 1e15 && value == floor (value))
    {
      write_decimal (out, value < 0, (guint64) fabs (value), 0);
      return;
    }

  /* Most flows have few decimals. The division rounds just as reading them back would. */
  double ten_thousandths = fabs (value) < 1e10 ? rint (fabs (value) * 1e4) : 0;
  if (ten_thousandths / 1e4 == fabs (value))
    {
      write_decimal (out, value < 0, (guint64) ten_thousandths, 4);
      return;
    }
#ifdef __SIZEOF_INT128__
  if (fabs (value) >= 1e-4 && fabs (value) < 1e15)
    {
      write_fraction (out, value);
      return;
    }
#endif
  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, formats[i], value), NULL) == value)
      break;
  g_string_append (out, text);
}

void
eg_write_xml_text (GString *out, const char *text)
{
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      if (character == '&')
        g_string_append (out, "&amp;");
      else if (character == '<')
        g_string_append (out, "&lt;");
      else if (character == '>')
        g_string_append (out, "&gt;");
      else if (character == '"')
        g_string_append (out, "&quot;");
      else if (character == '\t' || character == '\n' || character == '\r')
        g_string_append_printf (out, "&#%u;", character);
      else if (character < ' ' || character == 0xFFFE || character == 0xFFFF)
        g_string_append (out, "\uFFFD");
      else
        g_string_append_unichar (out, character);
    }
}
