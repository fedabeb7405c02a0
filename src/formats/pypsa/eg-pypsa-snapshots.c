#include "eg-pypsa-snapshots.h"

#include "eg-limits.h"
#include "eg-profile-merge.h"
#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define WEIGHT_TOLERANCE 1e-3

/* Numbers only count the steps. */
static gboolean
are_names (const GPtrArray *labels)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  gboolean has_word = FALSE;

  for (guint i = 0; i < labels->len; i++)
    {
      const char *label = labels->pdata[i];

      if (i == EG_MOST_SCENARIOS || *label == '\0' || strlen (label) > EG_MAX_NAME_LENGTH ||
          !g_hash_table_add (seen, labels->pdata[i]))
        return FALSE;
      has_word |= label[strspn (label, G_CSET_DIGITS)] != '\0';
    }
  return has_word;
}

static EgProfiles *
make_moments (EgInput *input, const GPtrArray *labels)
{
  guint culprit = 0;
  EgProfiles *series = eg_folder_times_read (input, labels, &culprit);
  gint64 start = 0;

  if (series != NULL)
    return series;
  if (labels->len > 1 && are_names (labels))
    {
      g_autofree const char **names = g_new0 (const char *, labels->len + 1);

      memcpy ((gpointer) names, (gpointer) labels->pdata, labels->len * sizeof *names);
      eg_input_note (input, 0,
                     _ ("the snapshots are not even steps of time, so they became scenarios"));
      return eg_profiles_new_scenarios (names);
    }
  if (labels->len > 1)
    eg_input_warn (input, 0,
                   _ ("the snapshots are not even steps of time, and were read as hours from "
                      "1 January %d"),
                   EG_USUAL_YEAR);
  eg_time_from_date (EG_USUAL_YEAR, 1, 1, &start);
  return eg_profiles_new_series (start, EG_HOUR, labels->len);
}

static char *
read_label (EgFolderTable *table)
{
  const char *first = eg_folder_table_get_name (table);
  const char *period = eg_folder_table_get_text (table, "period");
  const char *label = eg_folder_table_get_text (table, "timestep");

  if (label == NULL)
    label = eg_folder_table_get_text (table, "snapshot");
  if (label == NULL)
    label = first;
  return period != NULL ? g_strconcat (period, ", ", label, NULL) : g_strdup (label);
}

/* A weight is the hours that a snapshot stands for. */
static void
check_weights (EgFolderTable *table, const EgProfiles *moments)
{
  static const char *const columns[] = { "generators", "stores", "weightings" };
  double hours = (double) moments->step / EG_HOUR;

  eg_folder_table_rewind (table);
  while (eg_profiles_is_series (moments) && moments->n_rows > 1 && eg_folder_table_next (table))
    for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
      if (fabs (eg_folder_table_get_number (table, columns[i], hours) / hours - 1) >
          WEIGHT_TOLERANCE)
        {
          eg_input_warn (&table->input, table->rows.line,
                         _ ("the weights were left out; each step counts for its own length"));
          return;
        }
}

void
eg_pypsa_read_snapshots (EgFolderCase *folder)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, "snapshots");
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);

  while (eg_folder_table_next (table) && eg_profiles_check_size (&table->input, labels->len + 1, 1))
    g_ptr_array_add (labels, read_label (table));
  if (labels->len == 0)
    return;
  folder->moments = make_moments (&table->input, labels);
  check_weights (table, folder->moments);
  eg_folder_table_note_unknown (table, "objective generators stores weightings");
}

void
eg_pypsa_match_snapshots (EgFolderCase *folder, EgFolderSeries *series)
{
  if (folder->moments != NULL)
    eg_folder_series_check_length (series, folder->moments->n_rows);
  else if (series->labels->len > 0)
    folder->moments = make_moments (&series->table->input, series->labels);
}
