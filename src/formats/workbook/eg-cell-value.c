#include "eg-cell-value.h"

#include "eg-amount.h"

#include <math.h>
#include <string.h>

#define SECONDS_IN_A_DAY 86400
#define JULIAN_OF_DAY_0 693594 /* as GDate counts */
#define LAST_DAY 2958465       /* 31 December 9999 */

void
eg_cell_format_take_unit (EgCellFormat *self, const char *text)
{
  g_autofree char *word = g_strstrip (g_strdup (text));
  g_autofree char *unit = strlen (word) < sizeof self->unit ? eg_unit_recognize (word) : NULL;

  if (unit != NULL)
    g_strlcpy (self->unit, unit, sizeof self->unit);
}

/* Parts the first section of @code into what it shows as it is, and the signs that shape the
 * number. Of what is in brackets, only elapsed time counts; the rest is colours and languages. */
static void
split_code (const char *code, GString *literal, GString *signs)
{
  for (const char *at = code; *at != '\0' && *at != ';'; at++)
    if (*at == '"' || *at == '[')
      {
        gsize length = strcspn (at + 1, *at == '"' ? "\"" : "]");

        if (*at == '"')
          g_string_append_len (literal, at + 1, (gssize) length);
        else if (length > 0 && strspn (at + 1, "hHmMsS") == length)
          g_string_append_c (signs, 'h');
        at += length + (at[length + 1] != '\0');
      }
    else if (strchr ("\\_*", *at) != NULL && at[1] != '\0')
      {
        if (*at++ == '\\')
          g_string_append_c (literal, *at);
      }
    else
      g_string_append_c (signs, g_ascii_tolower (*at));
}

EgCellFormat
eg_cell_format_from_code (const char *code)
{
  g_autoptr (GString) literal = g_string_new (NULL);
  g_autoptr (GString) signs = g_string_new (NULL);
  EgCellFormat format = { EG_CELL_NUMBER, "" };

  split_code (code, literal, signs);
  g_string_replace (signs, "general", "0", 1);
  g_string_replace (signs, "standard", "0", 1);
  g_strchomp (signs->str);

  gboolean has_time = strpbrk (signs->str, "hs") != NULL;
  if (strpbrk (signs->str, has_time ? "dy" : "dym") != NULL)
    format.meaning = has_time ? EG_CELL_DATE_AND_TIME : EG_CELL_DATE;
  else if (has_time)
    format.meaning = EG_CELL_TIME;
  else if (strchr (signs->str, '%') != NULL)
    format.meaning = EG_CELL_PERCENT;
  else if (!g_str_has_suffix (signs->str, ",") && g_utf8_validate (literal->str, -1, NULL))
    eg_cell_format_take_unit (&format, literal->str); /* a last comma would show thousands of it */
  return format;
}

EgCellFormat
eg_cell_format_from_number (guint number)
{
  static const struct
  {
    guint first, last;
    EgCellMeaning meaning;
  } ranges[] = {
    { 9, 10, EG_CELL_PERCENT },        { 14, 17, EG_CELL_DATE }, { 18, 21, EG_CELL_TIME },
    { 22, 22, EG_CELL_DATE_AND_TIME }, { 27, 31, EG_CELL_DATE }, { 32, 35, EG_CELL_TIME },
    { 36, 36, EG_CELL_DATE },          { 45, 47, EG_CELL_TIME }, { 50, 58, EG_CELL_DATE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (ranges); i++)
    if (number >= ranges[i].first && number <= ranges[i].last)
      return (EgCellFormat){ ranges[i].meaning, "" };
  return (EgCellFormat){ EG_CELL_NUMBER, "" };
}

/* To the second, since a column that was filled by adding 1/24 drifts. A format may hide the date
 * or the time, but what is there still counts. */
static void
spell_moment (GString *out, double days, EgCellMeaning meaning)
{
  gint64 seconds = llround (days * SECONDS_IN_A_DAY);

  if (meaning != EG_CELL_TIME || days > 366)
    {
      GDate date;

      g_date_clear (&date, 1);
      g_date_set_julian (&date, (guint32) (JULIAN_OF_DAY_0 + seconds / SECONDS_IN_A_DAY));
      g_string_append_printf (out, "%04d-%02d-%02d", g_date_get_year (&date),
                              (int) g_date_get_month (&date), g_date_get_day (&date));
      seconds %= SECONDS_IN_A_DAY;
      if (meaning == EG_CELL_DATE && seconds == 0)
        return;
      g_string_append_c (out, ' ');
    }
  g_string_append_printf (out, "%02d:%02d:%02d", (int) (seconds / 3600), (int) (seconds / 60 % 60),
                          (int) (seconds % 60));
}

void
eg_cell_spell (GString *out, double value, const EgCellFormat *format)
{
  gboolean is_percent = format->meaning == EG_CELL_PERCENT;
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (format->meaning >= EG_CELL_DATE && value >= 0 && value <= LAST_DAY)
    {
      spell_moment (out, value, format->meaning);
      return;
    }

  /* Adding 0 takes the sign off a negative zero. */
  g_string_append (out, g_ascii_formatd (digits, sizeof digits, "%.15g",
                                         (is_percent ? 100 * value : value) + 0));
  if (is_percent)
    g_string_append_c (out, '%');
  else if (*format->unit != '\0')
    g_string_append_printf (out, " %s", format->unit);
}

gboolean
eg_cell_read_date (const char *text, double *days, EgCellFormat *format)
{
  gboolean has_time = strchr (text, 'T') != NULL;
  g_autofree char *full = g_strconcat (text, has_time ? "" : "T00:00:00", NULL);
  g_autoptr (GTimeZone) utc = g_time_zone_new_utc ();
  g_autoptr (GDateTime) moment = g_date_time_new_from_iso8601 (full, utc);
  GDate date;

  if (moment == NULL)
    return FALSE;
  g_date_clear (&date, 1);
  g_date_set_dmy (&date, (GDateDay) g_date_time_get_day_of_month (moment),
                  (GDateMonth) g_date_time_get_month (moment),
                  (GDateYear) g_date_time_get_year (moment));
  *days = (double) g_date_get_julian (&date) - JULIAN_OF_DAY_0 +
          (g_date_time_get_hour (moment) * 3600 + g_date_time_get_minute (moment) * 60 +
           g_date_time_get_seconds (moment)) /
              SECONDS_IN_A_DAY;
  *format = (EgCellFormat){ has_time ? EG_CELL_DATE_AND_TIME : EG_CELL_DATE, "" };
  return *days >= 0;
}

const char *
eg_cell_read_name (const char *text, guint *row, guint *column)
{
  gsize n_letters = strspn (text, G_CSET_A_2_Z);
  gsize n_digits = strspn (text + n_letters, G_CSET_DIGITS);

  if (n_letters == 0 || n_letters > 3 || n_digits == 0 || n_digits > 9)
    return NULL;
  *column = 0;
  for (gsize i = 0; i < n_letters; i++)
    *column = *column * 26 + (guint) (text[i] - 'A' + 1);
  *row = (guint) g_ascii_strtoull (text + n_letters, NULL, 10);
  return *row > 0 ? text + n_letters + n_digits : NULL;
}
