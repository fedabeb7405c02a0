#include "eg-pypsa-components.h"

#include "eg-pypsa-snapshots.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define COSTS                                                                                      \
  "capital_cost marginal_cost* marginal_price overnight_cost discount_rate fom_cost spill_cost "   \
  "start_up_cost shut_down_cost stand_by_cost terrain_factor weight "
#define PLANNING "p_nom_* s_nom_* e_nom_* build_year lifetime "
#define RESULTS                                                                                    \
  "p q p0 p1 p2 p3 p4 q0 q1 e p_dispatch p_store state_of_charge spill status start_up "           \
  "shut_down mu_* loss sub_network generator "
#define PHYSICS                                                                                    \
  "x r g b x_pu* r_pu* g_pu b_pu v_nom v_mag_pu* v_ang* q_set length num_parallel model tap_* "    \
  "phase_shift "
#define LABELS "type carrier control unit location country "

/* These only matter to one that is committable, or has ramp limits, which is warned of. */
#define COMMITMENT "min_up_time min_down_time up_time_before down_time_before p_init ramp_limit_s* "

/* The warning about all batteries covers these. */
#define BATTERIES                                                                                  \
  "state_of_charge_initial* cyclic_state_of_charge* e_initial* e_cyclic* efficiency_store "        \
  "efficiency_dispatch eff_dispatch standing_loss "

#define HARMLESS COSTS PLANNING RESULTS PHYSICS LABELS COMMITMENT BATTERIES "efficiency"

gboolean
eg_pypsa_is_harmless (const char *attribute)
{
  return eg_words_have (HARMLESS, attribute);
}

static EgFolderTable *
open_series (const EgComponents *self, const char *attribute)
{
  g_autofree char *stem = g_strconcat (self->kind, "-", attribute, NULL);
  EgNamedFile *place = self->folder->input->file;

  /* The name of a sheet has at most 31 characters. */
  if (g_str_equal (attribute, "state_of_charge_set") && eg_folder_find_table (place, stem) == NULL)
    return eg_folder_case_open (self->folder, place, "storage_units-soc_set");
  return eg_folder_case_open (self->folder, place, stem);
}

static gboolean
has_optimized_sizes (EgFolderTable *table)
{
  static const char *const columns[] = { "p_nom_opt", "s_nom_opt", "e_nom_opt" };
  gboolean found = FALSE;

  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      while (!found && eg_folder_table_has (table, columns[i]) && eg_folder_table_next (table))
        found = eg_folder_table_get_number (table, columns[i], 0) > 0;
      eg_folder_table_rewind (table);
    }
  return found;
}

EgComponents *
eg_components_new (EgFolderCase *folder, const char *kind, const EgUnheeded *unheeded)
{
  EgComponents *self = g_new (EgComponents, 1);

  *self = (EgComponents){
    .folder = folder,
    .table = eg_folder_case_open (folder, folder->input->file, kind),
    .kind = kind,
    .listed = g_hash_table_new (g_str_hash, g_str_equal),
    .unheeded = unheeded,
    .unheeded_series = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_folder_table_free),
    .series = g_hash_table_new_full (g_str_hash, g_str_equal, NULL,
                                     (GDestroyNotify) eg_folder_series_free),
  };
  self->is_solved = has_optimized_sizes (self->table);
  for (; self->table->exists && unheeded->attribute != NULL; unheeded++)
    g_ptr_array_add (self->unheeded_series, open_series (self, unheeded->attribute));
  return self;
}

void
eg_components_free (EgComponents *self)
{
  eg_folder_table_free (self->table);
  g_ptr_array_unref (self->unheeded_series);
  g_hash_table_unref (self->series);
  g_hash_table_unref (self->listed);
  g_free (self);
}

gboolean
eg_components_next (EgComponents *self)
{
  GHashTableIter iter;
  gpointer series;

  if (eg_folder_table_next (self->table))
    {
      self->name = eg_folder_case_take_name (self->folder, self->table);
      g_hash_table_add (self->listed, (gpointer) self->name);
      return TRUE;
    }
  eg_folder_table_note_unknown (self->table, HARMLESS);
  g_hash_table_iter_init (&iter, self->series);
  while (g_hash_table_iter_next (&iter, NULL, &series))
    eg_folder_series_note_strangers (series, self->listed);
  return FALSE;
}

gboolean
eg_components_next_active (EgComponents *self)
{
  while (eg_components_next (self))
    {
      if (eg_folder_table_get_flag (self->table, "active", TRUE))
        return TRUE;
      self->folder->n_skipped++;
    }
  return FALSE;
}

static EgFolderSeries *
ensure_series (EgComponents *self, const char *attribute)
{
  EgFolderSeries *series = g_hash_table_lookup (self->series, attribute);

  if (series == NULL)
    {
      series = eg_folder_series_new (open_series (self, attribute), NULL);
      g_hash_table_insert (self->series, (gpointer) attribute, series);
      eg_pypsa_match_snapshots (self->folder, series);
    }
  return series;
}

static const double *
find_values (EgComponents *self, const char *attribute)
{
  const EgFolderColumn *column =
      eg_folder_series_find (ensure_series (self, attribute), self->name);

  return column != NULL ? column->values : NULL;
}

gboolean
eg_components_is_given (EgComponents *self, const char *attribute)
{
  return eg_folder_table_get_number (self->table, attribute, 0) != 0 ||
         g_hash_table_contains (ensure_series (self, attribute)->columns, self->name);
}

const double *
eg_components_get_series (EgComponents *self, const char *attribute)
{
  const double *values = find_values (self, attribute);

  return values != NULL && self->folder->moments->n_rows > 1 ? values : NULL;
}

double
eg_components_get_value (EgComponents *self, const char *attribute, double fallback)
{
  double value = eg_folder_table_get_number (self->table, attribute, fallback);
  const double *values = find_values (self, attribute);

  return values != NULL && self->folder->moments->n_rows == 1 ? values[0] : value;
}

static void
add_nodes (EgNote *note, const char *id, const char *other)
{
  eg_note_add_node (note, id);
  if (other != NULL)
    eg_note_add_node (note, other);
}

EgSize
eg_components_get_size (EgComponents *self,
                        const char *attribute,
                        const char *id,
                        const char *other)
{
  g_autofree char *extendable = g_strconcat (attribute, "_extendable", NULL);
  g_autofree char *optimized = g_strconcat (attribute, "_opt", NULL);
  EgSize size = { eg_folder_table_get_limit (self->table, attribute, 0), FALSE, FALSE };
  EgInput *input = self->folder->input;

  if (!eg_folder_table_get_flag (self->table, extendable, FALSE))
    return size;
  size.is_open = !self->is_solved;
  size.is_optimized = self->is_solved;
  if (size.is_open)
    add_nodes (eg_input_warn_once (input, 0, _ ("what is extendable has only its present size")),
               id, other);
  else
    {
      /* Solvers leave traces, on either side of 0. */
      size.value = fmax (eg_folder_table_get_number (self->table, optimized, 0), 0);
      add_nodes (eg_input_note_once (input, 0, _ ("what is extendable has its optimized size")), id,
                 other);
    }
  return size;
}

static gboolean
is_unusual (EgFolderTable *table, const EgUnheeded *unheeded)
{
  const char *text = eg_folder_table_get_text (table, unheeded->attribute);
  char *end = NULL;

  if (text == NULL || eg_words_have ("false", text))
    return FALSE;

  g_autofree char *pointed = g_strdelimit (g_strdup (text), ",", '.');
  return g_ascii_strtod (pointed, &end) != unheeded->usual || *end != '\0';
}

void
eg_components_warn (EgComponents *self, const char *id, const char *other)
{
  for (guint i = 0; i < self->unheeded_series->len; i++)
    {
      const EgFolderTable *series = self->unheeded_series->pdata[i];

      if (is_unusual (self->table, &self->unheeded[i]))
        add_nodes (eg_folder_table_warn (self->table, self->unheeded[i].attribute), id, other);
      if (eg_folder_table_has (series, self->name))
        add_nodes (eg_input_warn_once (self->folder->input, 0, _ ("“%s” was not read"),
                                       eg_named_file_get_base_name (series->input.file)),
                   id, other);
    }
}
