/* The series and the study cases that SimBench's networks carry. */
#include "eg-pandapower-net.h"
#include "eg-profile-merge.h"
#include "eg-stamp.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static const char *const series_tables[] = { "load_profiles", "renewables_profiles",
                                             "powerplants_profiles" };

static void
leave_out (EgPandaNet *self, const char *table)
{
  eg_input_warn (self->input, 0, _ ("the table “%s” was left out"), table);
}

/* A date of pandas is written as milliseconds. */
static gboolean
read_time (const EgDataFrame *frame, guint row, gint64 *time)
{
  const char *text = eg_data_frame_get (frame, row, "time");
  EgStamp stamp;

  if (text != NULL && g_ascii_string_to_signed (text, 10, 100000000000, 9999999999999, time, NULL))
    {
      *time /= 1000;
      return TRUE;
    }
  if (text == NULL || !eg_stamp_parse (text, &stamp) ||
      !eg_time_from_date (stamp.year, stamp.month, stamp.day, time))
    return FALSE;
  *time += stamp.seconds;
  return TRUE;
}

/* Their clock changes for summer, so the rows count, and only the first two times are read. */
static EgProfiles *
start_series (const EgDataFrame *frame)
{
  gint64 first, second;

  if (eg_data_frame_get_length (frame) < 2 || !read_time (frame, 0, &first) ||
      !read_time (frame, 1, &second) || second <= first || second - first > EG_DAY)
    return NULL;
  return eg_profiles_new_series (first, (guint) (second - first), eg_data_frame_get_length (frame));
}

static void
add_column (EgProfiles *profiles, const char *heading, const EgDataFrame *frame, const char *column)
{
  if (!eg_profiles_check_size (frame->input, profiles->n_rows, profiles->columns->len + 1))
    return;

  EgProfile *profile = eg_profiles_add_column (profiles, heading, FALSE);
  for (guint row = 0; frame->input->error == NULL && row < profiles->n_rows; row++)
    {
      double factor = eg_data_frame_get_number (frame, row, column, NAN);
      EG_RATIONAL (exact);

      if (!(fabs (factor) < 1e6))
        {
          eg_data_frame_fail (frame, row, column, _ ("this is not a number"));
          return;
        }
      if (factor < 0)
        eg_input_warn_once (frame->input, 0, _ ("negative factors in “%s” count as 0"), column);
      mpq_set_d (exact, round (fmax (factor, 0) * 1e9));
      eg_rational_shift (exact, -9);
      eg_profiles_set (profiles, profile, row, exact);
    }
}

/* Takes from @wanted the columns that it finds. */
static void
read_series (EgPandaNet *self, const char *table, GHashTable *wanted, EgProfiles **series)
{
  const EgDataFrame *frame = eg_panda_store_try (self->store, table, TRUE);

  if (frame != NULL && (eg_data_frame_get_length (frame) == 0 || frame->headings->len < 2))
    return;

  g_autoptr (EgProfiles) own = frame != NULL ? start_series (frame) : NULL;
  if (own != NULL && *series == NULL)
    *series = eg_profiles_ref (own);
  if (own == NULL || own->n_rows != (*series)->n_rows || own->start != (*series)->start ||
      own->step != (*series)->step)
    {
      leave_out (self, table);
      return;
    }
  for (guint i = 0; i < frame->headings->len; i++)
    if (g_hash_table_remove (wanted, frame->headings->pdata[i]))
      add_column (*series, frame->headings->pdata[i], frame, frame->headings->pdata[i]);
}

static void
read_all_series (EgPandaNet *self)
{
  const EgNetwork *network = self->input->network;
  g_autoptr (GHashTable) wanted = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (EgProfiles) series = NULL;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->profile != NULL)
      g_hash_table_add (wanted, eg_network_node (network, i)->profile);
  for (guint i = 0; i < G_N_ELEMENTS (series_tables); i++)
    read_series (self, series_tables[i], wanted, &series);
  for (guint i = 0; series != NULL && i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->profile != NULL && g_hash_table_contains (wanted, node->profile))
        eg_note_add_node (
            eg_input_warn_once (self->input, 0, _ ("the profile “%s” is missing"), node->profile),
            node->id);
    }
  if (series != NULL && series->columns->len > 0)
    self->input->reading->document->series = g_steal_pointer (&series);
}

/* NULL unless each row has a name of its own. */
static EgProfiles *
start_scenarios (const EgDataFrame *frame)
{
  static const char *const columns[] = { "pload", "Wind_p", "PV_p", "RES_p" };
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_rows = eg_data_frame_get_length (frame);
  g_autofree const char **names = g_new0 (const char *, n_rows + 1);

  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    if (!eg_data_frame_has_column (frame, columns[i]) || n_rows > EG_MOST_SCENARIOS)
      return NULL;
  for (guint row = 0; row < n_rows; row++)
    {
      names[row] = eg_data_frame_has_column (frame, "Study Case")
                       ? eg_data_frame_get (frame, row, "Study Case")
                       : eg_data_frame_get_index (frame, row);
      if (names[row] == NULL || *names[row] == '\0' ||
          !eg_input_check_name (frame->input, 0, names[row]) ||
          !g_hash_table_add (seen, (gpointer) names[row]))
        return NULL;
    }
  return eg_profiles_new_scenarios (names);
}

static void
read_study_cases (EgPandaNet *self)
{
  const EgNetwork *network = self->input->network;
  const EgDataFrame *frame = eg_panda_store_try (self->store, "loadcases", TRUE);

  if (frame != NULL && eg_data_frame_get_length (frame) == 0)
    return;

  EgProfiles *scenarios = frame != NULL ? start_scenarios (frame) : NULL;
  if (scenarios == NULL)
    {
      leave_out (self, "loadcases");
      return;
    }
  self->input->reading->document->scenarios = scenarios;
  add_column (scenarios, "sinks", frame, "pload");
  add_column (scenarios, "wind", frame, "Wind_p");
  add_column (scenarios, "solar", frame, "PV_p");
  for (guint i = 0; self->input->error == NULL && i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      EgTechnology technology = eg_node_get_technology (node);

      if (g_str_has_prefix (node->id, "sgen") && technology != EG_TECHNOLOGY_WIND &&
          technology != EG_TECHNOLOGY_SOLAR)
        add_column (scenarios, node->id, frame, "RES_p");
    }
}

gboolean
eg_panda_net_read_profiles (EgPandaNet *self)
{
  read_all_series (self);
  read_study_cases (self);
  return self->input->error == NULL;
}
