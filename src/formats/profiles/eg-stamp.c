#include "eg-stamp.h"

#include <string.h>

#define JULIAN_1970 719163

/* Returns how many digits it took, up to @most. */
static int
take_digits (const char **at, int most, int *number)
{
  int count = 0;

  for (*number = 0; count < most && g_ascii_isdigit (**at); count++)
    *number = *number * 10 + *(*at)++ - '0';
  return count;
}

static gboolean
take_word (const char **at, const char *word)
{
  if (g_ascii_strncasecmp (*at, word, strlen (word)) != 0)
    return FALSE;
  *at += strlen (word);
  return TRUE;
}

/* Spreadsheets put a narrow space before "PM". */
static void
skip_spaces (const char **at)
{
  while (g_unichar_isspace (g_utf8_get_char (*at)))
    *at = g_utf8_next_char (*at);
}

static gboolean
take_month_name (const char **at, int *month)
{
  static const char *const names[] = { "jan", "feb", "mar", "apr", "may", "jun",
                                       "jul", "aug", "sep", "oct", "nov", "dec" };

  for (int i = 0; i < (int) G_N_ELEMENTS (names); i++)
    if (take_word (at, names[i]))
      {
        *at += strspn (*at, G_CSET_a_2_z G_CSET_A_2_Z);
        *month = i + 1;
        return TRUE;
      }
  return FALSE;
}

static gboolean
take_date (const char **at, EgStamp *stamp)
{
  int parts[3], lengths[3], named = -1;
  gboolean has_points = FALSE;

  if (strspn (*at, G_CSET_DIGITS) == 8)
    return take_digits (at, 4, &stamp->year) > 0 && take_digits (at, 2, &stamp->month) > 0 &&
           take_digits (at, 2, &stamp->day) > 0;
  for (int i = 0; i < 3; i++)
    {
      gsize gap = i > 0 ? strspn (*at, "-/., ") : 0;

      has_points |= gap > 0 && **at == '.';
      *at += gap;
      lengths[i] = take_digits (at, 4, &parts[i]);
      if (lengths[i] == 0 && i < 2 && named < 0 && take_month_name (at, &parts[i]))
        named = i;
      else if (lengths[i] == 0 || lengths[i] == 3 || g_ascii_isdigit (**at))
        return FALSE;
    }
  if (lengths[0] == 4)
    {
      *stamp = (EgStamp){ .year = parts[0], .month = parts[1], .day = parts[2] };
      return TRUE;
    }

  gboolean is_day_first = named == 1 || (named < 0 && has_points);
  *stamp = (EgStamp){ .year = lengths[2] == 4 ? parts[2] : parts[2] + (parts[2] < 70 ? 2000 : 1900),
                      .month = parts[is_day_first ? 1 : 0],
                      .day = parts[is_day_first ? 0 : 1],
                      .may_swap = named < 0 && !has_points };
  return lengths[2] > 1;
}

static gboolean
take_time (const char **at, EgStamp *stamp)
{
  int hour, minute = 0, second = 0;

  if (take_digits (at, 2, &hour) == 0)
    return FALSE;
  if ((take_word (at, ":") || g_ascii_isdigit (**at)) && take_digits (at, 2, &minute) != 2)
    return FALSE;

  gboolean has_seconds = take_word (at, ":") || g_ascii_isdigit (**at);
  if (has_seconds && take_digits (at, 2, &second) != 2)
    return FALSE;
  if (minute > 59 || second > 59)
    return FALSE;

  /* A spreadsheet's sums leave 00:59:59.999. */
  if (has_seconds && **at == '.')
    {
      second += (*at)[1] >= '5';
      *at += 1 + strspn (*at + 1, G_CSET_DIGITS);
    }
  skip_spaces (at);

  gboolean is_afternoon = take_word (at, "PM");
  if (is_afternoon || take_word (at, "AM"))
    {
      if (hour > 12)
        return FALSE;
      hour = hour % 12 + (is_afternoon ? 12 : 0);
    }
  stamp->seconds = (hour * 60 + minute) * 60 + second;
  return stamp->seconds <= EG_DAY;
}

static gboolean
take_offset (const char **at, EgStamp *stamp)
{
  int hours, minutes = 0;

  skip_spaces (at);
  stamp->has_offset = take_word (at, "Z") || take_word (at, "UTC") || take_word (at, "GMT");

  int sign = take_word (at, "+") ? 1 : take_word (at, "-") ? -1 : 0;
  if (sign == 0)
    return TRUE;
  if (take_digits (at, 2, &hours) == 0 ||
      ((take_word (at, ":") || **at != '\0') && take_digits (at, 2, &minutes) != 2))
    return FALSE;
  stamp->has_offset = TRUE;
  stamp->offset = sign * (hours * 60 + minutes) * 60;
  return hours <= 14 && minutes < 60;
}

gboolean
eg_stamp_parse (const char *text, EgStamp *stamp)
{
  gsize n_digits = strspn (text, G_CSET_DIGITS);
  const char *at = text;

  *stamp = (EgStamp){ 0 };
  if (n_digits > 2 || text[n_digits] != ':')
    {
      if (!take_date (&at, stamp) || stamp->year == 0)
        return FALSE;
      at += strspn (at, "Tt:, ");
      if (*at == '\0')
        return TRUE;
    }
  return take_time (&at, stamp) && take_offset (&at, stamp) && *at == '\0';
}

gboolean
eg_time_from_date (int year, int month, int day, gint64 *time)
{
  GDate date;

  if (year < 1000 || year > 9998 || month < 1 || month > 12 || day < 1 || day > 31 ||
      !g_date_valid_dmy ((GDateDay) day, (GDateMonth) month, (GDateYear) year))
    return FALSE;
  g_date_clear (&date, 1);
  g_date_set_dmy (&date, (GDateDay) day, (GDateMonth) month, (GDateYear) year);
  *time = ((gint64) g_date_get_julian (&date) - JULIAN_1970) * EG_DAY;
  return TRUE;
}

GDate
eg_time_to_date (gint64 time)
{
  GDate date;

  g_date_clear (&date, 1);
  g_date_set_julian (&date, (guint32) ((time + JULIAN_1970 * EG_DAY) / EG_DAY));
  return date;
}

char *
eg_time_spell (gint64 time)
{
  g_autoptr (GDateTime) moment = g_date_time_new_from_unix_utc (time);

  return g_date_time_format (moment, time % 60 == 0 ? "%Y-%m-%d %H:%M" : "%Y-%m-%d %H:%M:%S");
}
