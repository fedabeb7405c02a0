/* Dates and times as files spell them. A time is in seconds from 1970, on whatever clock. */
#pragma once

#include "eg-profiles.h"

/* Where a series that names no year is put. The year before it is a leap year. */
#define EG_USUAL_YEAR 2025

typedef struct
{
  int year, month, day; /* all 0 for a time alone */
  int seconds;          /* since midnight, up to 24:00 */
  int offset;           /* from UTC, in seconds */
  gboolean has_offset;
  gboolean may_swap; /* the month was taken to come before the day, which is not sure */
} EgStamp;

/* Reads ISO 8601, "20230101:0009", "1/15/25 1:30 PM", "15.01.2025", "15 Jan 2025" or "13:30".
 * It does not check that the day exists. */
gboolean eg_stamp_parse (const char *text, EgStamp *stamp);

/* Midnight at the start of that day. Returns FALSE if there is none from the year 1000 to 9998. */
gboolean eg_time_from_date (int year, int month, int day, gint64 *time);

GDate eg_time_to_date (gint64 time);

/* "2026-06-21 12:00", for messages. */
char *eg_time_spell (gint64 time);
