#include "eg-profile-axis.h"

#include "eg-profile-times.h"
#include "eg-stamp.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  const EgLayout *layout;
  const EgRowTimes *times;
  EgRowTime *rows;
  guint n_rows;
  gint64 start, step;
  int last_change;     /* of the clocks: 1 forward, -1 back, or 0 for none yet */
  gint64 summer_start; /* when they last went forward */
} Axis;

static EgProfiles *
read_names (const EgLayout *layout, guint *order)
{
  guint n_rows = eg_layout_count_rows (layout);
  g_auto (GStrv) names = g_new0 (char *, n_rows + 1);

  for (guint row = 0; row < n_rows && layout->input->error == NULL; row++)
    {
      char *name =
          g_utf8_normalize (eg_layout_get (layout, row, layout->keys[0]), -1, G_NORMALIZE_NFC);
      guint line = eg_layout_get_line (layout, row);

      if (row == EG_MOST_SCENARIOS)
        eg_input_fail_with (layout->input, EG_ERROR_LIMIT, line,
                            _ ("the scenarios are past the limit of %d"), EG_MOST_SCENARIOS);
      else if (*name == '\0')
        eg_input_fail (layout->input, line, _ ("this scenario has no name"));
      else if (eg_input_check_name (layout->input, line, name) &&
               g_strv_contains ((const char *const *) names, name))
        eg_input_fail (layout->input, line, _ ("the scenario “%s” is given twice"), name);
      names[row] = name;
      order[row] = row;
    }
  return layout->input->error == NULL ? eg_profiles_new_scenarios ((const char *const *) names)
                                      : NULL;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  gint64 first = ((const EgRowTime *) a)->time, second = ((const EgRowTime *) b)->time;

  return (first > second) - (first < second);
}

/* The sort is stable, so the two passes of an hour that is repeated keep their order. */
static void
sort_rows (GArray *array)
{
  EgRowTime *rows = (EgRowTime *) array->data;
  guint last = array->len - 1;
  gboolean is_backwards = rows[0].time > rows[last].time;

  for (guint i = 0; is_backwards && i < last - i; i++)
    {
      EgRowTime row = rows[i];

      rows[i] = rows[last - i];
      rows[last - i] = row;
    }
  g_array_sort (array, compare_times);
}

/* The distance that most rows have from the one before, or else the least. */
static gint64
find_step (const Axis *self)
{
  gint64 least = G_MAXINT64, usual = 0;
  guint lead = 0;

  for (guint i = 1; i < self->n_rows; i++)
    {
      gint64 distance = self->rows[i].time - self->rows[i - 1].time;

      if (distance == 0)
        continue;
      least = MIN (least, distance);
      usual = lead == 0 ? distance : usual;
      lead = distance == usual ? lead + 1 : lead - 1;
    }
  return usual == 0 ? EG_HOUR : lead > 1 ? usual : least;
}

/* Whether North America, Europe, Australia or New Zealand skips, or repeats, the hour at @time. */
static gboolean
is_clock_change (const Axis *self, gint64 time, int change)
{
  static const struct
  {
    int change, month, first_day, first_hour, last_hour;
  } rules[] = {
    { 1, 3, 8, 2, 2 },  { -1, 11, 1, 1, 1 }, { 1, 3, 25, 1, 3 }, { -1, 10, 25, 1, 3 },
    { 1, 10, 1, 2, 2 }, { 1, 9, 24, 2, 2 },  { -1, 4, 1, 2, 2 },
  };
  GDate date = eg_time_to_date (time);
  int day = g_date_get_day (&date);
  gint64 hour = time % EG_DAY / EG_HOUR;

  if (!self->times->is_local || EG_HOUR % self->step != 0 || change == self->last_change ||
      g_date_get_weekday (&date) != G_DATE_SUNDAY)
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (rules); i++)
    if (rules[i].change == change && rules[i].month == (int) g_date_get_month (&date) &&
        day >= rules[i].first_day && day < rules[i].first_day + 7 && hour >= rules[i].first_hour &&
        hour <= rules[i].last_hour)
      return TRUE;
  return FALSE;
}

static void
change_clock (Axis *self, guint index, int change)
{
  g_autofree char *time = eg_time_spell (self->rows[index].time);

  if (change < 0 && self->last_change == 0)
    self->start -= EG_HOUR;
  self->last_change = change;
  self->summer_start = self->rows[index].time;
  eg_input_note (self->layout->input, eg_layout_get_line (self->layout, self->rows[index].row),
                 _ ("the clocks change at %s; the series keeps to standard time, an hour behind "
                    "summer time"),
                 time);
}

/* If each step of the hour at @index comes twice, puts the second pass after the first. */
static gboolean
unfold_hour (Axis *self, guint index)
{
  gsize n_steps = (gsize) (EG_HOUR / self->step);
  EgRowTime *rows = self->rows + index;

  if (!is_clock_change (self, rows->time, -1) || index + 2 * n_steps > self->n_rows)
    return FALSE;
  for (gsize i = 0; i < 2 * n_steps; i++)
    if (rows[i].time != rows->time + (gint64) (i / 2) * self->step)
      return FALSE;

  g_autofree EgRowTime *sorted = g_memdup2 (rows, 2 * n_steps * sizeof (EgRowTime));
  for (gsize i = 0; i < 2 * n_steps; i++)
    rows[i / 2 + i % 2 * n_steps] = sorted[i];
  change_clock (self, index, -1);
  return TRUE;
}

/* A typical year has no 29 February, whatever year is written on it. */
static gboolean
skip_leap_day (Axis *self, gint64 missing, guint line)
{
  GDate date = eg_time_to_date (missing);
  gint64 year;

  if (g_date_get_month (&date) != G_DATE_FEBRUARY || g_date_get_day (&date) != 29 ||
      !eg_time_from_date (g_date_get_year (&date), 1, 1, &year) || self->rows->time < year ||
      self->rows[self->n_rows - 1].time > year + EG_YEAR + EG_DAY)
    return FALSE;
  self->start -= EG_YEAR;
  eg_input_note (self->layout->input, line,
                 _ ("29 February is missing, so the series was moved to %d, which has none"),
                 g_date_get_year (&date) - 1);
  return TRUE;
}

/* Explains why the row at @index is not one step after the one before, or fails. */
static gboolean
explain_jump (Axis *self, guint index)
{
  g_assert (self->step > 0);

  EgInput *input = self->layout->input;
  gint64 expected = self->rows[index - 1].time + self->step;
  gint64 jump = self->rows[index].time - expected;
  guint line = eg_layout_get_line (self->layout, self->rows[index].row);
  g_autofree char *time = eg_time_spell (self->rows[index].time);

  if (jump == EG_HOUR && is_clock_change (self, expected, 1))
    {
      change_clock (self, index, 1);
      return TRUE;
    }
  if (jump == EG_DAY && skip_leap_day (self, expected, line))
    return TRUE;
  if (jump == -self->step)
    return eg_input_fail (input, line, _ ("%s is given twice, here and in line %u"), time,
                          eg_layout_get_line (self->layout, self->rows[index - 1].row));
  if (jump % self->step != 0)
    return eg_input_fail (input, line, _ ("%s is out of step with the other rows, %g min apart"),
                          time, (double) self->step / 60);

  g_autofree char *missing = eg_time_spell (expected);
  return eg_input_fail (input, line,
                        _ ("there is a gap from %s until %s; nothing is assumed, so add the "
                           "missing rows"),
                        missing, time);
}

static gboolean
check_steps (Axis *self)
{
  for (guint i = 1; i < self->n_rows; i++)
    {
      gint64 distance = self->rows[i].time - self->rows[i - 1].time;

      if (distance == 0 && unfold_hour (self, i - 1))
        i += 2 * (guint) (EG_HOUR / self->step) - 2;
      else if (distance != self->step && !explain_jump (self, i))
        return FALSE;
    }

  /* Some meters leave out the hour that is repeated. No summer time lasts longer than this. */
  if (self->last_change > 0 &&
      self->rows[self->n_rows - 1].time > self->summer_start + 239 * EG_DAY)
    eg_input_note (self->layout->input, 0,
                   _ ("no hour is repeated when summer time ends, so the steps after that are an "
                      "hour early"));
  return TRUE;
}

static gboolean
starts_year (gint64 time)
{
  GDate date = eg_time_to_date (time);

  return time % EG_DAY == 0 && g_date_get_day_of_year (&date) == 1;
}

/* Whole years of weather stay whole in another zone. Returns by how many rows they turn. */
static guint
move_to_zone (Axis *self)
{
  gint64 zone = self->times->zone;

  if (self->layout->form != NULL && self->layout->is_utc && self->start % EG_HOUR > 0 &&
      self->step == EG_HOUR)
    {
      self->start -= self->start % EG_HOUR;
      eg_input_note (self->layout->input, 0,
                     _ ("each value was taken for the whole hour that its time falls in"));
    }
  if (zone == 0 || self->layout->form == NULL || zone % self->step != 0 ||
      !starts_year (self->start) || !starts_year (self->start + self->step * self->n_rows))
    {
      self->start += zone;
      return 0;
    }
  eg_input_note (self->layout->input, 0,
                 _ ("the hours that this moves out of the year were put at its other end"));
  return (guint) ((self->n_rows - zone / self->step) % self->n_rows);
}

static EgProfiles *
read_steps (const EgLayout *layout, const EgRowTimes *times, guint *order)
{
  Axis self = { layout, times, (EgRowTime *) times->rows->data, .n_rows = times->rows->len };

  g_assert (self.n_rows > 0);
  sort_rows (times->rows);
  self.step = find_step (&self);
  self.start = self.rows->time - (times->marks_ends ? self.step : 0);
  if (self.n_rows == 1)
    eg_input_note (layout->input, 0, _ ("the only row was taken to last an hour"));
  if (times->marks_ends)
    eg_input_note (layout->input, 0,
                   _ ("the days run to 24:00, so each time was read as the end of its step"));
  if (self.step > EG_YEAR || self.start < -900 * EG_YEAR ||
      self.start + self.step * self.n_rows > 8000 * EG_YEAR)
    eg_input_fail (layout->input, 0, _ ("the times are too far apart, or too far from today"));
  if (layout->input->error != NULL || !check_steps (&self))
    return NULL;

  guint turn = move_to_zone (&self);
  for (guint i = 0; i < self.n_rows; i++)
    order[i] = self.rows[(i + turn) % self.n_rows].row;
  return eg_profiles_new_series (self.start, (guint) self.step, self.n_rows);
}

EgProfiles *
eg_profile_axis_read (const EgLayout *layout, const EgProfiles *series, guint *order)
{
  g_auto (EgRowTimes) times = { 0 };

  if (layout->rows == EG_ROWS_NAMED)
    return read_names (layout, order);
  return eg_row_times_read (&times, layout, series) ? read_steps (layout, &times, order) : NULL;
}
