#include "eg-profile-times.h"

#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define HOURS_IN_YEAR 8760
#define HOURS_IN_LEAP_YEAR 8784

static void
add_time (EgRowTimes *self, gint64 time)
{
  EgRowTime row = { time, self->rows->len };

  g_array_append_val (self->rows, row);
}

static gint64
assume_year (const EgLayout *layout, gboolean is_leap)
{
  int year = EG_USUAL_YEAR - (is_leap ? 1 : 0);
  gint64 start = 0;

  eg_input_note (layout->input, 0, _ ("the file names no year, so %d was assumed"), year);
  eg_time_from_date (year, 1, 1, &start);
  return start;
}

/* The step at which @n_rows fill a year of @n_hours, or 0. */
static gint64
divide_year (guint n_rows, guint n_hours)
{
  guint parts = n_rows / n_hours;

  return parts > 0 && n_rows % n_hours == 0 && 60 % parts == 0 ? EG_HOUR / parts : 0;
}

static gint64
find_year_step (guint n_rows)
{
  return MAX (divide_year (n_rows, HOURS_IN_YEAR), divide_year (n_rows, HOURS_IN_LEAP_YEAR));
}

static gint64
assume_start (const EgLayout *layout, gint64 step)
{
  guint n_rows = eg_layout_count_rows (layout);

  eg_input_note (layout->input, 0,
                 _ ("the rows have no dates, and were read as steps of %g min from 1 January"),
                 (double) step / 60);
  return assume_year (layout, step * n_rows == EG_YEAR + EG_DAY);
}

static gboolean
read_bare (EgRowTimes *self, const EgLayout *layout, const EgProfiles *series)
{
  guint n_rows = eg_layout_count_rows (layout);
  gint64 step = n_rows == 24 || n_rows == 7 * 24 ? EG_HOUR : find_year_step (n_rows), start;

  if (step > 0)
    start = assume_start (layout, step);
  else if (series != NULL && series->n_rows == n_rows)
    {
      start = series->start;
      step = series->step;
      eg_input_note (layout->input, 0, _ ("the rows have no times, and took those of the series"));
    }
  else
    return eg_input_fail (layout->input, 0,
                          _ ("the rows have no times, and their number, %u, is not that of a "
                             "year, such as 8760 or 35040; add a first column “time”"),
                          n_rows);
  for (guint row = 0; row < n_rows; row++)
    add_time (self, start + row * step);
  return TRUE;
}

static gboolean
refuse_time (const EgLayout *layout, guint row, const char *text)
{
  eg_input_point_at (layout->input, eg_layout_get_line (layout, row), layout->keys[0]);

  /* A second meter's rows start with its owner's name. */
  if (layout->is_private)
    return eg_input_fail (layout->input, eg_layout_get_line (layout, row),
                          _ ("this row has no time; a file must hold the readings of one meter"));
  return eg_input_fail (layout->input, eg_layout_get_line (layout, row),
                        _ ("“%.60s” is not a time; write it as in 2026-06-21T12:00"), text);
}

static gboolean
read_counted (EgRowTimes *self, const EgLayout *layout)
{
  guint n_rows = eg_layout_count_rows (layout);
  gint64 least = G_MAXINT64, most = 0;

  for (guint row = 0; row < n_rows; row++)
    {
      const char *text = eg_layout_get (layout, row, layout->keys[0]);
      g_autoptr (EgQuantity) count = eg_amount_parse (text, "", EG_DECIMAL_POINT, NULL);
      double hours = count != NULL ? mpq_get_d (count->value) : -1;

      if (hours < 0 || hours > EG_MOST_STEPS)
        return refuse_time (layout, row, text);

      gint64 time = llround (hours * 60) * 60;
      add_time (self, time);
      least = MIN (least, time);
      most = MAX (most, time);
    }

  /* Other numbers may be minutes, or a spreadsheet's days since 1900. */
  gint64 step = n_rows > 1 ? (most - least) / (n_rows - 1) : EG_HOUR;
  if (!layout->names_hours && (least > EG_HOUR || step >= 2 * EG_HOUR))
    return refuse_time (layout, n_rows - 1, eg_layout_get (layout, n_rows - 1, layout->keys[0]));

  /* REopt numbers its rows as hours even when they are shorter. */
  gint64 parts =
      step == EG_HOUR && find_year_step (n_rows) > 0 ? step / find_year_step (n_rows) : 1;
  gint64 origin = least <= EG_HOUR ? least : 0, start = assume_start (layout, step / parts);
  for (guint row = 0; row < n_rows; row++)
    {
      gint64 *time = &g_array_index (self->rows, EgRowTime, row).time;

      *time = start + (*time - origin) / parts;
    }
  return TRUE;
}

/* A calendar's rows get a leap year, so that any day exists. */
static char *
join_keys (const EgLayout *layout, guint row)
{
  const char *first = eg_layout_get (layout, row, layout->keys[0]);
  const char *second = eg_layout_get (layout, row, layout->keys[1]);

  if (layout->rows == EG_ROWS_CALENDAR)
    return g_strdup_printf ("%d-%s-%s %s", EG_USUAL_YEAR - 1, first, second,
                            eg_layout_get (layout, row, layout->keys[2]));
  return g_strconcat (first, *second != '\0' ? " " : "", second, NULL);
}

static gboolean
convert (const EgStamp *stamp, gboolean is_day_first, gint64 *time)
{
  gboolean swaps = is_day_first && stamp->may_swap;

  if (!eg_time_from_date (stamp->year, swaps ? stamp->day : stamp->month,
                          swaps ? stamp->month : stamp->day, time))
    return FALSE;
  *time += stamp->seconds - stamp->offset;
  return TRUE;
}

typedef struct
{
  guint n_impossible;
  gint64 least, most;
} Span;

static Span
measure (const EgStamp *stamps, guint n_rows, gboolean is_day_first)
{
  Span span = { 0, G_MAXINT64 / 2, G_MININT64 / 2 };
  gint64 time;

  for (guint row = 0; row < n_rows; row++)
    if (convert (&stamps[row], is_day_first, &time))
      {
        span.least = MIN (span.least, time);
        span.most = MAX (span.most, time);
      }
    else
      span.n_impossible++;
  return span;
}

/* With the wrong order, some days do not exist, or each is a month from the next. */
static gboolean
choose_order (const EgLayout *layout, const EgStamp *stamps, gboolean *is_day_first)
{
  guint n_rows = eg_layout_count_rows (layout);
  Span by_month = measure (stamps, n_rows, FALSE), by_day = measure (stamps, n_rows, TRUE);
  gint64 excess = (by_month.most - by_month.least) - (by_day.most - by_day.least);

  *is_day_first = by_day.n_impossible < by_month.n_impossible;
  if (by_day.n_impossible != by_month.n_impossible || by_day.n_impossible > 0 ||
      (excess == 0 && (by_day.least == by_month.least || layout->is_month_first)))
    return TRUE;
  if (excess == 0)
    return eg_input_fail (layout->input, eg_layout_get_line (layout, 0),
                          _ ("“%.60s” may start with the day or with the month; write it as in "
                             "2026-06-21T12:00"),
                          eg_layout_get (layout, 0, layout->keys[0]));
  *is_day_first = excess > 0;
  eg_input_note (layout->input, 0, "%s",
                 *is_day_first ? _ ("the dates were read with the day before the month")
                               : _ ("the dates were read with the month before the day"));
  return TRUE;
}

/* Summer time is ahead, so the least offset is the standard one. */
static gboolean
find_local_zone (const EgRowTimes *self,
                 const EgLayout *layout,
                 gboolean is_day_first,
                 gint64 *zone)
{
  *zone = G_MAXINT64;
  for (guint row = 0; row < self->rows->len; row++)
    {
      EgStamp stamp;
      gint64 time;

      if (!eg_stamp_parse (eg_layout_get (layout, row, layout->local_time), &stamp) ||
          !convert (&stamp, is_day_first, &time))
        return FALSE;
      *zone = MIN (*zone, time + stamp.offset - g_array_index (self->rows, EgRowTime, row).time);
    }
  return ABS (*zone) < EG_DAY;
}

static void
choose_zone (EgRowTimes *self, const EgLayout *layout, const EgStamp *stamps, gboolean is_day_first)
{
  gint64 most = self->zone = stamps->offset, local;

  for (guint row = 0; row < self->rows->len; row++)
    {
      self->zone = MIN (self->zone, stamps[row].offset);
      most = MAX (most, stamps[row].offset);
    }
  if (find_local_zone (self, layout, is_day_first, &local))
    {
      self->zone = local;
      eg_input_note (layout->input, 0,
                     _ ("the times were moved from UTC to the file’s local time, UTC%+g, without "
                        "summer time"),
                     (double) local / EG_HOUR);
    }
  else if (!isnan (layout->longitude))
    {
      self->zone = llround (layout->longitude / 15) * EG_HOUR;
      eg_input_note (layout->input, 0,
                     _ ("the times were moved from UTC to UTC%+g, as the longitude suggests; the "
                        "site’s clocks may differ"),
                     (double) self->zone / EG_HOUR);
    }
  else if (most != self->zone)
    eg_input_note (layout->input, 0, _ ("all times were brought to UTC%+g, without summer time"),
                   (double) self->zone / EG_HOUR);
  else if (most == 0)
    eg_input_note (layout->input, 0,
                   _ ("the times are in UTC and were left so; beside profiles in local time, noon "
                      "may be shifted"));
}

/* Gives a year to stamps that have none of their own. */
static void
fill_dates (const EgLayout *layout, EgStamp *stamps)
{
  guint n_rows = eg_layout_count_rows (layout);
  gboolean is_leap = FALSE;

  for (guint row = 0; row < n_rows; row++)
    is_leap |= stamps[row].month == 2 && stamps[row].day == 29;

  GDate start = eg_time_to_date (assume_year (layout, is_leap));
  for (guint row = 0; row < n_rows; row++)
    {
      if (stamps[row].year == 0)
        stamps[row].month = stamps[row].day = 1;
      stamps[row].year = g_date_get_year (&start);
    }
}

static gboolean
read_stamps (const EgLayout *layout, EgStamp *stamps)
{
  for (guint row = 0; row < eg_layout_count_rows (layout); row++)
    {
      g_autofree char *text = join_keys (layout, row);

      if (!eg_stamp_parse (text, &stamps[row]) || (stamps[row].year == 0) != (stamps->year == 0))
        return refuse_time (layout, row, text);
      if (stamps[row].has_offset != stamps->has_offset)
        return eg_input_fail (layout->input, eg_layout_get_line (layout, row),
                              _ ("some times have a time zone and others have none"));
    }
  if (layout->rows == EG_ROWS_CALENDAR || stamps->year == 0)
    fill_dates (layout, stamps);
  return TRUE;
}

static gboolean
read_stamped (EgRowTimes *self, const EgLayout *layout)
{
  guint n_rows = eg_layout_count_rows (layout);
  g_autofree EgStamp *stamps = g_new0 (EgStamp, n_rows + 1);
  gboolean is_day_first = FALSE, has_0 = FALSE, has_24 = FALSE;

  if (!read_stamps (layout, stamps) || !choose_order (layout, stamps, &is_day_first))
    return FALSE;
  for (guint row = 0; row < n_rows; row++)
    {
      gint64 time;

      if (!convert (&stamps[row], is_day_first, &time))
        {
          g_autofree char *text = join_keys (layout, row);

          return refuse_time (layout, row, text);
        }
      add_time (self, time);
      has_0 |= stamps[row].seconds == 0;
      has_24 |= stamps[row].seconds == EG_DAY;
    }
  self->marks_ends = has_24 && !has_0;
  if (layout->is_utc || stamps->has_offset)
    choose_zone (self, layout, stamps, is_day_first);
  else
    self->is_local = layout->rows == EG_ROWS_STAMPED;
  return TRUE;
}

gboolean
eg_row_times_read (EgRowTimes *self, const EgLayout *layout, const EgProfiles *series)
{
  *self = (EgRowTimes){ .rows = g_array_new (FALSE, FALSE, sizeof (EgRowTime)) };
  if (layout->rows == EG_ROWS_BARE)
    return read_bare (self, layout, series);
  return layout->rows == EG_ROWS_COUNTED ? read_counted (self, layout)
                                         : read_stamped (self, layout);
}

void
eg_row_times_clear (EgRowTimes *self)
{
  g_clear_pointer (&self->rows, g_array_unref);
}
