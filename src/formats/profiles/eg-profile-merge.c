#include "eg-profile-merge.h"

#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* How a series gives a value for a time of the merged one. */
typedef enum
{
  FIT_SHIFTED,  /* at that time, less the shift */
  FIT_DAILY,    /* it is one day, and stands for all */
  FIT_CALENDAR, /* it has a whole year, and stands for any */
} Fit;

typedef struct
{
  const EgProfiles *table;
  Fit fit;
  gint64 shift;
  gboolean lacks_day; /* another had to stand in */
} Part;

gboolean
eg_profiles_check_size (EgInput *input, guint64 n_rows, guint n_columns)
{
  return (n_rows <= EG_MOST_STEPS && n_columns <= EG_MOST_PROFILES &&
          n_rows * n_columns <= EG_MOST_PROFILE_CELLS) ||
         eg_input_fail_with (input, EG_ERROR_LIMIT, 0,
                             _ ("the table is past the limit of %d steps, %d profiles or %d "
                                "values"),
                             EG_MOST_STEPS, EG_MOST_PROFILES, EG_MOST_PROFILE_CELLS);
}

/* By column of @old, the column of @added that has the same meaning, or EG_NONE. */
static guint *
pair_columns (const EgProfileNames *names, const EgProfiles *old, const EgProfiles *added)
{
  g_autoptr (GHashTable) places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  guint *pairs = g_new0 (guint, old->columns->len + 1);

  for (guint i = 0; i < added->columns->len; i++)
    g_hash_table_insert (places,
                         eg_profile_names_identify (names, eg_profiles_column (added, i)->heading),
                         eg_profiles_column (added, i));
  for (guint i = 0; i < old->columns->len; i++)
    {
      g_autofree char *key =
          eg_profile_names_identify (names, eg_profiles_column (old, i)->heading);
      const EgProfile *same = g_hash_table_lookup (places, key);

      pairs[i] = same != NULL ? (guint) (same - eg_profiles_column (added, 0)) : EG_NONE;
    }
  return pairs;
}

static EgProfile *
add_column_like (EgProfiles *table, const EgProfile *model)
{
  EgProfile *column = eg_profiles_add_column (table, model->heading, model->is_amount);

  column->places = model->places;
  column->is_illustrative = model->is_illustrative;
  return column;
}

/* Puts the cells that @column sets in @rows of @target. A target of the other sort gives way. */
static void
overlay (EgProfiles *table, EgProfile *target, const EgProfile *column, const GArray *rows)
{
  EG_RATIONAL (value);

  for (guint i = 0; i < rows->len; i++)
    {
      if (!eg_profile_get (column, i, value))
        continue;
      if (target->is_amount == column->is_amount)
        eg_profiles_set (table, target, g_array_index (rows, guint, i), value);
      else
        target->cells[g_array_index (rows, guint, i)] = EG_PROFILE_UNSET;
    }
}

/* The scenarios of both, with no column. @rows gets the place of each of @added. */
static EgProfiles *
join_names (EgInput *input, const EgProfiles *old, const EgProfiles *added, GArray *rows)
{
  g_autofree const char **names = g_new0 (const char *, old->n_rows + added->n_rows + 1);
  guint n_rows = old->n_rows;

  for (guint i = 0; i < old->n_rows; i++)
    names[i] = old->names[i];
  for (guint i = 0; i < added->n_rows; i++)
    {
      guint row = eg_profiles_find_row (old, added->names[i]);

      if (row == G_MAXUINT)
        names[row = n_rows++] = added->names[i];
      else
        eg_input_note (input, 0, _ ("the scenario “%s” was there already, and took these values"),
                       added->names[i]);
      g_array_append_val (rows, row);
    }
  if (n_rows <= EG_MOST_SCENARIOS)
    return eg_profiles_new_scenarios (names);
  eg_input_fail_with (input, EG_ERROR_LIMIT, 0, _ ("the scenarios are past the limit of %d"),
                      EG_MOST_SCENARIOS);
  return NULL;
}

static EgProfiles *
merge_scenarios (EgInput *input, const EgProfiles *old, const EgProfiles *added, const guint *pairs)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree gboolean *is_placed = g_new0 (gboolean, added->columns->len + 1);
  g_autoptr (EgProfiles) table = join_names (input, old, added, rows);

  if (table == NULL)
    return NULL;
  for (guint i = 0; i < old->columns->len; i++)
    {
      EgProfile *column = add_column_like (table, eg_profiles_column (old, i));

      memcpy (column->cells, eg_profiles_column (old, i)->cells, old->n_rows * sizeof (gint64));
      if (pairs[i] == EG_NONE)
        continue;
      overlay (table, column, eg_profiles_column (added, pairs[i]), rows);
      is_placed[pairs[i]] |= column->is_amount == eg_profiles_column (added, pairs[i])->is_amount;
    }
  for (guint i = 0; i < added->columns->len; i++)
    if (!is_placed[i])
      overlay (table, add_column_like (table, eg_profiles_column (added, i)),
               eg_profiles_column (added, i), rows);
  return eg_profiles_check_size (input, table->n_rows, table->columns->len)
             ? g_steal_pointer (&table)
             : NULL;
}

static gint64
get_length (const EgProfiles *series)
{
  return (gint64) series->n_rows * series->step;
}

static gint64
get_end (const EgProfiles *series)
{
  return series->start + get_length (series);
}

static gboolean
covers (const EgProfiles *a, const EgProfiles *b)
{
  return a->start <= b->start && get_end (a) >= get_end (b);
}

static gboolean
is_undated_day (const EgProfiles *series)
{
  gint64 start = 0;

  eg_time_from_date (EG_USUAL_YEAR, 1, 1, &start);
  return series->start == start && get_length (series) == EG_DAY;
}

static int
get_year (gint64 time)
{
  GDate date = eg_time_to_date (time);

  return g_date_get_year (&date);
}

/* The same day and time in @year. Returns FALSE if that has no such day. */
static gboolean
move_to_year (gint64 time, int year, gint64 *moved)
{
  GDate date = eg_time_to_date (time);

  if (!eg_time_from_date (year, (int) g_date_get_month (&date), g_date_get_day (&date), moved))
    return FALSE;
  *moved += (time % EG_DAY + EG_DAY) % EG_DAY;
  return TRUE;
}

static gboolean
overlaps (const EgProfiles *old, const EgProfiles *added, gint64 shift)
{
  return added->start + shift < get_end (old) && get_end (added) + shift > old->start;
}

static gboolean
choose_shift (EgInput *input, const EgProfiles *old, Part *added)
{
  const EgProfiles *table = added->table;
  gint64 moved;

  if (overlaps (old, table, 0))
    return TRUE;
  for (int year = get_year (old->start) - 1; year <= get_year (get_end (old)); year++)
    if (move_to_year (table->start, year, &moved) && overlaps (old, table, moved - table->start))
      {
        added->shift = moved - table->start;
        eg_input_note (input, 0, _ ("the file was moved from %d to %d, to meet the series"),
                       get_year (table->start), year);
        return TRUE;
      }

  g_autofree char *start = eg_time_spell (old->start), *end = eg_time_spell (get_end (old));
  return eg_input_fail (input, 0,
                        _ ("the file shares no day of the year with the series, which runs from "
                           "%s until %s"),
                        start, end);
}

static gboolean
choose_fits (EgInput *input, Part *old, Part *added)
{
  if (get_length (old->table) != get_length (added->table) || !covers (old->table, added->table))
    {
      Part *day = is_undated_day (added->table) ? added : is_undated_day (old->table) ? old : NULL;

      if (day != NULL)
        {
          day->fit = FIT_DAILY;
          eg_input_note (input, 0, _ ("the profiles of a single day were repeated for every day"));
          return TRUE;
        }
    }
  if (covers (old->table, added->table) || covers (added->table, old->table))
    return TRUE;
  if (get_length (added->table) >= EG_YEAR)
    {
      added->fit = FIT_CALENDAR;
      eg_input_note (input, 0,
                     _ ("the file’s dates differ from the series’, so its days were matched by "
                        "day and month; weekdays may differ"));
    }
  else if (get_length (old->table) >= EG_YEAR)
    {
      old->fit = FIT_CALENDAR;
      eg_input_note (input, 0,
                     _ ("the series took the file’s dates, and its days were matched by day and "
                        "month; weekdays may differ"));
    }
  else
    return choose_shift (input, old->table, added);
  return TRUE;
}

static gint64
find_divisor (gint64 a, gint64 b)
{
  while (b != 0)
    {
      gint64 rest = a % b;

      a = b;
      b = rest;
    }
  return ABS (a);
}

static void
note_axis (EgInput *input, const Part parts[2], const EgProfiles *table)
{
  g_autofree char *start = eg_time_spell (table->start), *end = eg_time_spell (get_end (table));

  if (parts[0].table->step != table->step || parts[1].table->step != table->step)
    eg_input_note (input, 0,
                   _ ("the steps differ, so longer ones were cut into steps of %g min at the same "
                      "power"),
                   table->step / 60.0);
  if (get_length (table) < MAX (get_length (parts[0].table), get_length (parts[1].table)))
    eg_input_note (input, 0,
                   _ ("the series runs from %s until %s, where all profiles have values; the rest "
                      "was left out"),
                   start, end);
}

/* The time that both cover, in steps that neither changes within. */
static EgProfiles *
make_axis (EgInput *input, const Part parts[2], guint n_columns)
{
  gint64 start = G_MININT64, end = G_MAXINT64;
  gint64 step = find_divisor (parts[0].table->step, parts[1].table->step);

  step = find_divisor (step, parts[0].table->start - parts[1].table->start - parts[1].shift);
  for (guint i = 0; i < 2; i++)
    if (parts[i].fit == FIT_SHIFTED)
      {
        start = MAX (start, parts[i].table->start + parts[i].shift);
        end = MIN (end, get_end (parts[i].table) + parts[i].shift);
      }
    else
      step = find_divisor (step, EG_DAY);
  if (!eg_profiles_check_size (input, (guint64) ((end - start) / step), n_columns))
    return NULL;

  EgProfiles *table = eg_profiles_new_series (start, (guint) step, (guint) ((end - start) / step));
  note_axis (input, parts, table);
  return table;
}

static gint64
find_in_calendar (Part *part, gint64 time)
{
  const EgProfiles *table = part->table;
  gint64 moved;

  if (time >= table->start && time < get_end (table))
    return time;
  for (gint64 days = 0; days < 3; days++)
    {
      part->lacks_day |= days > 0;
      for (int year = get_year (table->start), last = year + 1; year <= last; year++)
        if (move_to_year (time - days * EG_DAY, year, &moved) && moved >= table->start &&
            moved < get_end (table))
          return moved;
    }
  return table->start;
}

static guint
find_row (Part *part, gint64 time)
{
  gint64 since = (part->fit == FIT_CALENDAR ? find_in_calendar (part, time) : time) - part->shift -
                 part->table->start;

  if (part->fit == FIT_DAILY)
    since = (since % EG_DAY + EG_DAY) % EG_DAY;
  return (guint) (since / part->table->step);
}

/* Leaves out the columns that have a pair. @pairs may be NULL. */
static void
copy_part (EgInput *input, EgProfiles *table, Part *part, const guint *pairs)
{
  g_autofree guint *rows = g_new0 (guint, table->n_rows);

  for (guint row = 0; row < table->n_rows; row++)
    rows[row] = find_row (part, table->start + (gint64) row * table->step);
  if (part->lacks_day)
    eg_input_note (input, 0,
                   _ ("a leap year has one day more; where a profile lacks it, the day before was "
                      "repeated"));
  for (guint i = 0; i < part->table->columns->len; i++)
    {
      const EgProfile *model = eg_profiles_column (part->table, i);
      EgProfile *column =
          pairs == NULL || pairs[i] == EG_NONE ? add_column_like (table, model) : NULL;

      for (guint row = 0; column != NULL && row < table->n_rows; row++)
        column->cells[row] = model->cells[rows[row]];
    }
}

static EgProfiles *
merge_series (EgInput *input, const EgProfiles *old, const EgProfiles *added, const guint *pairs)
{
  Part parts[2] = { { .table = old }, { .table = added } };
  guint n_kept = 0;

  for (guint i = 0; i < old->columns->len; i++)
    if (pairs[i] == EG_NONE)
      n_kept++;
    else
      eg_input_note (input, 0, _ ("“%s” replaces the profile that the series had for it"),
                     eg_profiles_column (added, pairs[i])->heading);
  if (n_kept == 0)
    return eg_profiles_ref ((EgProfiles *) added);

  EgProfiles *table = choose_fits (input, &parts[0], &parts[1])
                          ? make_axis (input, parts, n_kept + added->columns->len)
                          : NULL;
  if (table == NULL)
    return NULL;
  copy_part (input, table, &parts[0], pairs);
  copy_part (input, table, &parts[1], NULL);
  return table;
}

EgProfiles *
eg_profiles_merge (EgInput *input,
                   const EgProfileNames *names,
                   const EgProfiles *old,
                   const EgProfiles *added)
{
  g_autofree guint *pairs = pair_columns (names, old, added);

  return eg_profiles_is_series (added) ? merge_series (input, old, added, pairs)
                                       : merge_scenarios (input, old, added, pairs);
}
