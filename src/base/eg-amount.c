#include "eg-amount.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define GROUP_LENGTH 3
#define MINUS_SIGN 0x2212
#define TYPOGRAPHIC_APOSTROPHE 0x2019

/* "m" is mega too: nobody plans a grid in milliwatts, and many write "mw". */
static const struct
{
  const char *spellings[2];
  int exponent;
} prefixes[] = { { { "", "" }, 0 },
                 { { "k", "kilo" }, 3 },
                 { { "M", "mega" }, 6 },
                 { { "G", "giga" }, 9 } };

/* The model has no reactive power, so a volt-ampere counts as a watt. */
static const struct
{
  const char *spellings[8];
  gboolean is_power;
} bases[] = {
  { { "W", "Wp", "Wc", "Wel", "We", "watt", "watts" }, TRUE },
  { { "VA" }, TRUE },
  { { "Wh", "watthour", "watthours" }, FALSE },
  { { "A", "amps" }, FALSE },
};

static gboolean
find_base (const char *text, guint *base)
{
  for (*base = 0; *base < G_N_ELEMENTS (bases); (*base)++)
    for (const char *const *spelling = bases[*base].spellings; *spelling != NULL; spelling++)
      if (g_ascii_strcasecmp (text, *spelling) == 0)
        return TRUE;
  return FALSE;
}

static gboolean
split_unit (const char *unit, guint *prefix, guint *base)
{
  for (*prefix = 0; *prefix < G_N_ELEMENTS (prefixes); (*prefix)++)
    for (guint i = 0; i < G_N_ELEMENTS (prefixes[0].spellings); i++)
      {
        const char *spelling = prefixes[*prefix].spellings[i];

        if (g_ascii_strncasecmp (unit, spelling, strlen (spelling)) == 0 &&
            find_base (unit + strlen (spelling), base))
          return TRUE;
      }
  return FALSE;
}

gboolean
eg_unit_is_power (const char *unit)
{
  guint prefix, base;

  return split_unit (unit, &prefix, &base) && bases[base].is_power;
}

gboolean
eg_unit_convert (const char *from, const char *to, int *exponent)
{
  guint from_prefix, from_base, to_prefix, to_base;

  *exponent = 0;
  if (g_ascii_strcasecmp (from, to) == 0)
    return TRUE;
  if (!split_unit (from, &from_prefix, &from_base) || !split_unit (to, &to_prefix, &to_base))
    return FALSE;
  *exponent = prefixes[from_prefix].exponent - prefixes[to_prefix].exponent;
  return from_base == to_base || (bases[from_base].is_power && bases[to_base].is_power);
}

char *
eg_unit_recognize (const char *text)
{
  guint prefix, base;

  return split_unit (text, &prefix, &base)
             ? g_strconcat (prefixes[prefix].spellings[0], bases[base].spellings[0], NULL)
             : NULL;
}

char *
eg_unit_step (const char *unit, int step)
{
  g_autofree char *usual = eg_unit_recognize (unit);
  guint prefix, base;

  /* Only the usual spelling is sure: "mW" may mean either mega or milli. */
  if (g_strcmp0 (usual, unit) != 0 || !split_unit (unit, &prefix, &base) ||
      prefix + step >= G_N_ELEMENTS (prefixes))
    return NULL;
  return g_strconcat (prefixes[prefix + step].spellings[0], bases[base].spellings[0], NULL);
}

/* Splits off the unit, and spells the number in ASCII with a space for any space or apostrophe. */
static char *
split_amount (const char *text, char **unit)
{
  GString *number = g_string_new (NULL);
  const char *at = text;

  for (; *at != '\0'; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);
      gboolean starts_exponent =
          (*at == 'e' || *at == 'E') && at[1] != '\0' && strchr ("0123456789+-", at[1]) != NULL;

      if (character == MINUS_SIGN)
        g_string_append_c (number, '-');
      else if (g_unichar_isspace (character) || character == '\'' ||
               character == TYPOGRAPHIC_APOSTROPHE)
        g_string_append_c (number, ' ');
      else if (starts_exponent || strchr ("0123456789+-.,", *at) != NULL)
        g_string_append_c (number, *at);
      else
        break;
    }
  *unit = g_strchomp (g_strdup (at));
  return g_strstrip (g_string_free (number, FALSE));
}

/* Whether @separator parts the start of @number into groups of thousands. */
static gboolean
is_grouped_by (const char *number, char separator)
{
  const char *at = number + strspn (number, "+-");
  gsize length = strspn (at, "0123456789");

  if (length == 0 || length > GROUP_LENGTH || *at == '0' || at[length] != separator)
    return FALSE;
  for (at += length; *at == separator; at += GROUP_LENGTH + 1)
    if (strspn (at + 1, "0123456789") != GROUP_LENGTH)
      return FALSE;
  return strchr (at, separator) == NULL && *at != 'e' && *at != 'E';
}

static void
remove_character (char *text, char unwanted)
{
  char *kept = text;

  for (; *text != '\0'; text++)
    if (*text != unwanted)
      *kept++ = *text;
  *kept = '\0';
}

static EgDecimalSign
find_decimal_sign (const char *number, gboolean *ambiguous)
{
  const char *point = strrchr (number, '.');
  const char *comma = strrchr (number, ',');

  *ambiguous = FALSE;
  if (point == NULL && comma == NULL)
    return EG_DECIMAL_UNKNOWN;
  if (point != NULL && comma != NULL)
    return point > comma ? EG_DECIMAL_POINT : EG_DECIMAL_COMMA;

  const char *last = point != NULL ? point : comma;
  if (!is_grouped_by (number, *last))
    return point != NULL ? EG_DECIMAL_POINT : EG_DECIMAL_COMMA;
  if (strchr (number, *last) != last)
    return point != NULL ? EG_DECIMAL_COMMA : EG_DECIMAL_POINT;
  *ambiguous = TRUE;
  return EG_DECIMAL_UNKNOWN;
}

/* Whether @text is only digits with at most one point, so that there is nothing to split off. */
static gboolean
is_plain (const char *text)
{
  guint n_points = 0;

  for (; g_ascii_isdigit (*text) || *text == '.'; text++)
    n_points += *text == '.';
  return *text == '\0' && n_points <= 1;
}

EgDecimalSign
eg_amount_get_decimal_sign (const char *text, gboolean *ambiguous)
{
  if (is_plain (text))
    return find_decimal_sign (text, ambiguous);

  g_autofree char *unit = NULL;
  g_autofree char *number = split_amount (text, &unit);

  return find_decimal_sign (number, ambiguous);
}

static void
remove_grouping (char *number, EgDecimalSign sign)
{
  gboolean ambiguous;
  EgDecimalSign own = find_decimal_sign (number, &ambiguous);

  if (is_grouped_by (number, ' '))
    remove_character (number, ' ');
  if (!ambiguous)
    sign = own;
  if (sign == EG_DECIMAL_POINT && is_grouped_by (number, ','))
    remove_character (number, ',');
  if (sign == EG_DECIMAL_COMMA)
    {
      if (is_grouped_by (number, '.'))
        remove_character (number, '.');
      g_strdelimit (number, ",", '.');
    }
}

EgQuantity *
eg_amount_parse (const char *text, const char *unit, EgDecimalSign sign, GError **error)
{
  if (sign != EG_DECIMAL_COMMA && is_plain (text))
    return eg_quantity_parse (text, error);

  g_autofree char *own_unit = NULL;
  g_autofree char *number = split_amount (text, &own_unit);
  int exponent = 0;

  if (*own_unit != '\0' && !eg_unit_convert (own_unit, unit, &exponent))
    {
      g_autofree char *known_unit = eg_unit_recognize (own_unit);

      if (known_unit == NULL || *number == '\0')
        return eg_quantity_parse (text, error);
      g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
                   _ ("%s cannot be converted to “%s”, the unit of this network"), known_unit,
                   unit);
      return NULL;
    }

  remove_grouping (number, sign);
  g_autoptr (EgQuantity) quantity = eg_quantity_parse (*number != '\0' ? number : text, error);
  if (quantity == NULL || exponent == 0)
    return g_steal_pointer (&quantity);
  return eg_quantity_shift (quantity, exponent, error);
}
