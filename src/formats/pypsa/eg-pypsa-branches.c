#include "eg-pypsa-branches.h"

#include "eg-pypsa-components.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* One row, whose ends exist. */
typedef struct
{
  EgComponents *components;
  const char *near, *far; /* their ids */
  guint from, to;
} Row;

static gboolean
next_row (Row *row)
{
  EgComponents *components = row->components;
  EgFolderCase *folder = components->folder;

  if (!eg_components_next (components))
    return FALSE;
  row->from = eg_folder_case_find_bus (folder, components->table, "bus0");
  row->to = eg_folder_case_find_bus (folder, components->table, "bus1");
  if (row->from == EG_NONE || row->to == EG_NONE)
    return FALSE;
  row->near = eg_folder_case_bus (folder, row->from)->id;
  row->far = eg_folder_case_bus (folder, row->to)->id;
  eg_components_warn (components, row->near, row->far);
  return TRUE;
}

/* A limit that changes with time is at its highest. */
static double
get_share (const Row *row, const char *attribute, double fallback, double sign)
{
  EgFolderCase *folder = row->components->folder;
  const double *series = eg_components_get_series (row->components, attribute);
  double share = sign * eg_components_get_value (row->components, attribute, fallback);
  gboolean changes = FALSE;

  for (guint i = 0; series != NULL && i < folder->moments->n_rows; i++)
    {
      share = i == 0 ? sign * series[0] : fmax (share, sign * series[i]);
      changes |= series[i] != series[0];
    }
  if (changes)
    eg_folder_case_add_to_note (
        folder, &(EgFolderBranch){ .from = row->from, .to = row->to },
        eg_input_warn_once (folder->input, 0,
                            _ ("branches whose limits change with time keep their highest")));
  return share;
}

/* A size of 0 is PyPSA's default, and its power flow heeds none. NULL if it can carry nothing. */
static EgFolderBranch *
add_branch (const Row *row, EgTechnology technology, EgSize size, double share)
{
  EgFolderCase *folder = row->components->folder;
  gboolean is_active = eg_folder_table_get_flag (row->components->table, "active", TRUE);

  if (share <= 0 || (size.is_optimized && size.value == 0))
    {
      folder->n_skipped++;
      return NULL;
    }

  EgFolderBranch *branch =
      eg_folder_case_add_branch (folder, row->components->name, row->from, row->to, technology,
                                 size.value > 0 ? size.value * share : INFINITY);
  branch->is_open = !is_active;
  if (size.value == 0)
    eg_folder_case_add_to_note (
        folder, branch,
        eg_input_warn_once (folder->input, 0, _ ("branches without a rating have no limit")));
  return branch;
}

static const EgUnheeded nothing[] = { { NULL, 0 } };

static void
read_lines (EgFolderCase *folder)
{
  g_autoptr (EgComponents) lines = eg_components_new (folder, "lines", nothing);

  for (Row row = { .components = lines }; next_row (&row);)
    {
      EgSize size = eg_components_get_size (lines, "s_nom", row.near, row.far);

      add_branch (&row, EG_TECHNOLOGY_LINE, size, get_share (&row, "s_max_pu", 1, 1));
    }
}

static GHashTable *
read_transformer_types (EgFolderCase *folder)
{
  g_autoptr (EgFolderTable) table =
      eg_folder_case_open (folder, folder->input->file, "transformer_types");
  GHashTable *ratings = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);

  while (eg_folder_table_next (table))
    {
      double rating = eg_folder_table_get_limit (table, "s_nom", 0);

      g_hash_table_insert (ratings, (gpointer) eg_folder_case_take_name (folder, table),
                           g_memdup2 (&rating, sizeof rating));
    }
  return ratings;
}

/* PyPSA's own types are not saved, but are named as in "0.4 MVA 20/0.4 kV". */
static double
rate_type (EgFolderTable *table, GHashTable *ratings, const char *type)
{
  const double *listed = g_hash_table_lookup (ratings, type);
  char *end = NULL;
  double named = g_ascii_strtod (type, &end);

  if (listed != NULL)
    return *listed;
  if (isnormal (named) && named > 0 && g_str_has_prefix (end, " MVA"))
    return named;
  eg_folder_table_fail (table, "type", _ ("there is no type “%.60s”"), type);
  return 0;
}

static void
read_transformers (EgFolderCase *folder)
{
  g_autoptr (GHashTable) ratings = read_transformer_types (folder);
  g_autoptr (EgComponents) transformers = eg_components_new (folder, "transformers", nothing);

  for (Row row = { .components = transformers }; next_row (&row);)
    {
      EgSize size = eg_components_get_size (transformers, "s_nom", row.near, row.far);
      const char *type = eg_folder_table_get_text (transformers->table, "type");

      if (type != NULL && !size.is_optimized)
        size.value = rate_type (transformers->table, ratings, type);
      add_branch (&row, EG_TECHNOLOGY_TRANSFORMER, size, get_share (&row, "s_max_pu", 1, 1));
    }
}

/* What the links between two buses carry from the lower index to the higher, and back. */
typedef struct
{
  double ratings[2];
  gsize branch;
} Pair;

/* A charger and a discharger are not parallel: they never carry the same power. */
static void
join_pair (const Row *row, GHashTable *pairs, double forward, double backward)
{
  GArray *branches = row->components->folder->branches;
  g_autofree char *key =
      g_strdup_printf ("%u %u", MIN (row->from, row->to), MAX (row->from, row->to));
  Pair *pair = g_hash_table_lookup (pairs, key);

  if (pair == NULL)
    {
      pair = g_memdup2 (&(Pair){ .branch = branches->len - 1 }, sizeof (Pair));
      g_hash_table_insert (pairs, g_steal_pointer (&key), pair);
    }
  else
    g_array_set_size (branches, branches->len - 1);
  pair->ratings[row->from > row->to] += forward;
  pair->ratings[row->from <= row->to] += backward;
  g_array_index (branches, EgFolderBranch, pair->branch).rating =
      fmax (pair->ratings[0], pair->ratings[1]);
}

static void
read_links (EgFolderCase *folder)
{
  static const EgUnheeded unheeded[] = {
    { "efficiency", 1 },
    { "p_set", 0 },
    { "committable", 0 },
    { "ramp_limit_up", NAN },
    { "ramp_limit_down", NAN },
    { "bus2", NAN },
    { "bus3", NAN },
    { "bus4", NAN },
    { NULL, 0 },
  };
  g_autoptr (EgComponents) links = eg_components_new (folder, "links", unheeded);
  g_autoptr (GHashTable) pairs = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (Row row = { .components = links }; next_row (&row);)
    {
      EgSize size = eg_components_get_size (links, "p_nom", row.near, row.far);
      double forward = get_share (&row, "p_max_pu", 1, 1),
             backward = get_share (&row, "p_min_pu", 0, -1);
      const EgFolderBranch *link =
          add_branch (&row, EG_TECHNOLOGY_NONE, size, fmax (forward, backward));
      double full = size.value > 0 ? size.value : INFINITY;

      if (link != NULL && forward != backward)
        eg_folder_case_add_to_note (
            folder, link,
            eg_input_warn_once (folder->input, 0,
                                _ ("links with a lower limit in one direction got the higher in "
                                   "both")));
      if (link != NULL && !link->is_open)
        join_pair (&row, pairs, forward > 0 ? full * forward : 0,
                   backward > 0 ? full * backward : 0);
    }
}

void
eg_pypsa_read_branches (EgFolderCase *folder)
{
  read_lines (folder);
  read_transformers (folder);
  read_links (folder);
}
