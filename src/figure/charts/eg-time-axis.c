#include "eg-time-axis.h"

#include "eg-profiles.h"

#include <glib/gi18n-lib.h>

#define MONTH (30 * EG_DAY)
#define YEAR (12 * MONTH)
#define FIRST_MONDAY (4 * EG_DAY)
#define NAME_GAP 8.0

/* Months and years are only about that long. */
static const gint64 intervals[] = { 60,          300,         900,         1800,         EG_HOUR,
                                    2 * EG_HOUR, 3 * EG_HOUR, 6 * EG_HOUR, 12 * EG_HOUR, EG_DAY,
                                    2 * EG_DAY,  7 * EG_DAY,  14 * EG_DAY, MONTH,        2 * MONTH,
                                    3 * MONTH,   6 * MONTH,   YEAR,        5 * YEAR,     20 * YEAR,
                                    100 * YEAR,  1000 * YEAR };

/* The first tick from @time on, or G_MAXINT64 past the calendar's end. */
static gint64
find_tick (gint64 time, gint64 interval)
{
  if (interval < MONTH)
    return time + ((FIRST_MONDAY - time) % interval + interval) % interval;

  g_autoptr (GDateTime) before = g_date_time_new_from_unix_utc (time - 1);
  int months = (int) (interval / MONTH);
  int month =
      before == NULL ? 11 : 12 * g_date_time_get_year (before) + g_date_time_get_month (before) - 1;

  month += months - month % months;

  g_autoptr (GDateTime) tick = g_date_time_new_utc (month / 12, month % 12 + 1, 1, 0, 0, 0);
  return tick != NULL && g_date_time_to_unix (tick) >= time ? g_date_time_to_unix (tick)
                                                            : G_MAXINT64;
}

static char *
name_tick (gint64 tick, gint64 interval)
{
  g_autoptr (GDateTime) time = g_date_time_new_from_unix_utc (tick);
  const char *format = "%H:%M";

  if (time == NULL)
    return g_strdup ("");
  if (interval >= MONTH)
    format = g_date_time_get_month (time) == 1 ? "%Y" : "%Ob";
  else if (interval > EG_DAY)
    /* Translators: a day on a time axis, as in g_date_time_format(): "21 Jun". */
    format = _ ("%-d %b");
  else if (tick % EG_DAY == 0)
    /* Translators: a day on a time axis, as in g_date_time_format(): "Sun 21 Jun". */
    format = _ ("%a %-d %b");

  char *name = g_date_time_format (time, format);
  return name != NULL ? name : g_strdup ("");
}

/* Names are measured, since their lengths depend on the language. */
static gboolean
has_room (gint64 start, gint64 end, gint64 interval, double width, EgFont font)
{
  double room = width * (double) interval / (double) (end - start), before = 0;

  if (room < 3 * font.size)
    return FALSE;
  for (gint64 tick = find_tick (start, interval); tick < end; tick = find_tick (tick + 1, interval))
    {
      g_autofree char *name = name_tick (tick, interval);
      double length = eg_text_measure (name, font);

      if ((before + length) / 2 + NAME_GAP * (interval < MONTH ? 2 : 1) > room)
        return FALSE;
      before = length;
    }
  return TRUE;
}

void
eg_time_axis_add (EgScene *scene, gint64 start, gint64 end, EgBox plot, double right, EgFont font)
{
  const gint64 *interval = intervals;

  while (interval < intervals + G_N_ELEMENTS (intervals) - 1 &&
         !has_room (start, end, *interval, eg_box_width (plot), font))
    interval++;
  for (gint64 tick = find_tick (start, *interval); tick < end;
       tick = find_tick (tick + 1, *interval))
    {
      g_autofree char *name = name_tick (tick, *interval);
      double x = plot.left + eg_box_width (plot) * (double) (tick - start) / (double) (end - start);
      double half = eg_text_measure (name, font) / 2;

      eg_scene_add_line (scene, (EgSegment){ { x, plot.top }, { x, plot.bottom } },
                         (EgPen){ .stroke = EG_INK_TRACK, .width = 0.7 });
      eg_scene_add_line (
          scene, (EgSegment){ { x, plot.bottom }, { x, plot.bottom + EG_TIME_AXIS_GAP - 1 } },
          (EgPen){ .stroke = EG_INK_IDLE, .width = 0.8 });
      if (x >= half && x + half <= right)
        eg_scene_add_text (
            scene, (EgPoint){ x, plot.bottom + EG_TIME_AXIS_GAP }, EG_ALIGN_CENTRE, name, font,
            *interval < EG_DAY && tick % EG_DAY == 0 ? EG_INK_TEXT : EG_INK_SOFT_TEXT);
    }
}
