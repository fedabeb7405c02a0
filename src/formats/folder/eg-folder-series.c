#include "eg-folder-series.h"

#include "eg-profile-merge.h"
#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LONGEST_STEP (366 * EG_DAY)

static void
column_free (gpointer data)
{
  EgFolderColumn *column = data;

  g_free (column->values);
  g_free (column);
}

static void
read_labels (EgFolderSeries *self, guint n_columns)
{
  EgFolderTable *table = self->table;

  while (eg_folder_table_next (table) &&
         eg_profiles_check_size (&table->input, self->labels->len + 1, n_columns))
    {
      g_ptr_array_add (self->labels,
                       g_strdup (eg_csv_parser_get (&table->rows, table->name_column)));
      g_array_append_val (self->lines, table->rows.line);
    }
  eg_folder_table_rewind (table);
}

static void
read_values (const EgFolderSeries *self, const GPtrArray *columns)
{
  for (guint row = 0; eg_folder_table_next (self->table); row++)
    for (guint i = 0; i < columns->len; i++)
      {
        EgFolderColumn *column = columns->pdata[i];

        if (row == 0)
          column->values = g_new0 (double, self->labels->len);
        column->values[row] = eg_folder_table_get_number_at (self->table, column->at);
        if (!isfinite (column->values[row]) && column->gap_line == 0)
          column->gap_line = self->table->rows.line;
      }
}

/* A profile may be called "name", so only a heading that says "time" moves the labels. */
static guint
find_labels (const EgFolderTable *table)
{
  for (guint i = 0; i < table->headings->len; i++)
    if (eg_words_have ("time snapshot", table->headings->pdata[i]))
      return i;
  return 0;
}

EgFolderSeries *
eg_folder_series_new (EgFolderTable *table, const char *unwanted)
{
  EgFolderSeries *self = g_new (EgFolderSeries, 1);
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();

  *self = (EgFolderSeries){ table, g_ptr_array_new_with_free_func (g_free),
                            g_array_new (FALSE, FALSE, sizeof (guint)),
                            g_hash_table_new_full (g_str_hash, g_str_equal, NULL, column_free) };
  table->name_column = find_labels (table);
  for (guint i = 0; i < table->headings->len; i++)
    {
      char *heading = table->headings->pdata[i];

      if (i == table->name_column || (unwanted != NULL && g_str_has_suffix (heading, unwanted)))
        continue;
      if (g_hash_table_contains (self->columns, heading))
        {
          eg_input_fail (&table->input, table->start_line - 1, _ ("“%.60s” is given twice"),
                         heading);
          break;
        }

      EgFolderColumn *column = g_new (EgFolderColumn, 1);
      *column = (EgFolderColumn){ .at = i, .shared = EG_NONE };
      g_hash_table_insert (self->columns, heading, column);
      g_ptr_array_add (columns, column);
    }
  read_labels (self, columns->len);
  read_values (self, columns);
  return self;
}

void
eg_folder_series_free (EgFolderSeries *self)
{
  g_hash_table_unref (self->columns);
  g_ptr_array_unref (self->labels);
  g_array_unref (self->lines);
  eg_folder_table_free (self->table);
  g_free (self);
}

EgFolderColumn *
eg_folder_series_find (EgFolderSeries *self, const char *heading)
{
  EgFolderColumn *column = g_hash_table_lookup (self->columns, heading);

  if (column == NULL || column->values == NULL || self->table->parent->error != NULL)
    return NULL;
  if (column->gap_line == 0)
    return column;
  self->table->rows.line = column->gap_line;
  eg_folder_table_fail (self->table, heading, _ ("a value is needed here"));
  return NULL;
}

gboolean
eg_folder_series_check_length (EgFolderSeries *self, guint n_rows)
{
  if (self->labels->len == n_rows || g_hash_table_size (self->columns) == 0)
    return TRUE;
  self->table->rows.line = 0;
  eg_folder_table_fail (self->table, NULL,
                        _ ("the number of rows, %u, is not that of the moments, %u"),
                        self->labels->len, n_rows);
  return FALSE;
}

void
eg_folder_series_note_strangers (EgFolderSeries *self, GHashTable *names)
{
  for (guint i = 0; i < self->table->headings->len; i++)
    {
      const char *heading = self->table->headings->pdata[i];
      const EgFolderColumn *column = g_hash_table_lookup (self->columns, heading);

      if (column != NULL && column->at == i && !g_hash_table_contains (names, heading))
        eg_folder_table_warn (self->table, heading);
    }
}

static gboolean
read_time (const char *label, gboolean is_day_first, gint64 *time, int *offset)
{
  EgStamp stamp;

  if (!eg_stamp_parse (label, &stamp))
    return FALSE;

  gboolean swaps = is_day_first && stamp.may_swap;
  if (!eg_time_from_date (stamp.year, swaps ? stamp.day : stamp.month,
                          swaps ? stamp.month : stamp.day, time))
    return FALSE;
  *time += stamp.seconds - stamp.offset;
  *offset = stamp.offset;
  return TRUE;
}

static gboolean
may_change_clocks (gint64 time)
{
  GDate date = eg_time_to_date (time);
  GDateMonth month = g_date_get_month (&date);

  return g_date_get_weekday (&date) == G_DATE_SUNDAY &&
         (month == G_DATE_MARCH || month == G_DATE_APRIL ||
          (month >= G_DATE_SEPTEMBER && month <= G_DATE_NOVEMBER));
}

typedef struct
{
  gint64 start, step;
  guint n_even;  /* rows */
  guint changed; /* the first row after the clocks change, or 0 */
} Steps;

static Steps
measure (const GPtrArray *labels, gboolean is_day_first)
{
  Steps steps = { .step = EG_HOUR };
  gint64 first = 0, time = 0, shift = 0;
  int offset = 0;

  if (!read_time (labels->pdata[0], is_day_first, &first, &offset))
    return steps;
  steps.start = first + offset;
  for (steps.n_even = 1; steps.n_even < labels->len; steps.n_even++)
    {
      if (!read_time (labels->pdata[steps.n_even], is_day_first, &time, &offset))
        break;
      if (steps.n_even == 1)
        steps.step = time - first;

      gint64 ahead = time - first - steps.n_even * steps.step;
      if (steps.step <= 0 || steps.step > LONGEST_STEP ||
          (ahead != shift &&
           (ABS (ahead) > EG_HOUR || ABS (ahead - shift) != EG_HOUR || !may_change_clocks (time))))
        break;
      if (ahead != shift && steps.changed == 0)
        steps.changed = steps.n_even;
      shift = ahead;
    }
  return steps;
}

EgProfiles *
eg_folder_times_read (EgInput *input, const GPtrArray *labels, guint *culprit)
{
  Steps steps = measure (labels, FALSE);

  if (steps.n_even < labels->len)
    {
      Steps swapped = measure (labels, TRUE);

      if (swapped.n_even > steps.n_even)
        steps = swapped;
    }
  *culprit = steps.n_even;
  if (steps.n_even < labels->len)
    return NULL;
  if (steps.changed > 0)
    eg_input_note_once (input, 0, _ ("the clocks change at %s; the series keeps to even steps"),
                        (const char *) labels->pdata[steps.changed]);
  return eg_profiles_new_series (steps.start, (guint) steps.step, labels->len);
}
