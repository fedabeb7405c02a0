#include "eg-simbench-grid.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define MOST_VALUES 3

/* The numbers that a table of types or coordinates has for one id. */
typedef struct
{
  double values[MOST_VALUES];
} Entry;

/* @columns ends in NULL. */
static GHashTable *
read_entries (EgFolderCase *folder,
              const char *stem,
              const char *const *columns,
              double (*get) (EgFolderTable *table, const char *column, double fallback),
              const char *harmless)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, stem);
  GHashTable *entries = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  while (eg_folder_table_next (table))
    {
      const char *id = eg_folder_table_get_name (table);
      const Entry *earlier = g_hash_table_lookup (entries, id);
      Entry entry = { 0 };

      for (guint i = 0; columns[i] != NULL; i++)
        {
          entry.values[i] = get (table, columns[i], NAN);
          if (earlier != NULL && islessgreater (earlier->values[i], entry.values[i]))
            eg_folder_table_fail (table, NULL, _ ("“%.60s” is given twice"), id);
        }
      g_hash_table_insert (entries, g_strdup (id), g_memdup2 (&entry, sizeof entry));
    }
  eg_folder_table_note_unknown (table, harmless);
  return entries;
}

static void
read_nodes (EgFolderCase *folder)
{
  g_autoptr (GHashTable) places =
      read_entries (folder, "Coordinates", (const char *[]){ "x", "y", NULL },
                    eg_folder_table_get_number, EG_SIMBENCH_PLACES);
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, "Node");

  while (eg_folder_table_next (table))
    {
      guint index = eg_folder_case_add_bus (folder, eg_folder_case_take_name (folder, table),
                                            eg_folder_table_get_limit (table, "vmR", NAN));
      EgFolderBus *bus = eg_folder_case_bus (folder, index);
      const char *coordinates = eg_folder_table_get_text (table, "coordID");
      const Entry *place = coordinates != NULL ? g_hash_table_lookup (places, coordinates) : NULL;

      bus->is_auxiliary = g_strcmp0 (eg_folder_table_get_text (table, "type"), "auxiliary") == 0;
      bus->east = place != NULL ? place->values[0] : NAN;
      bus->north = place != NULL ? place->values[1] : NAN;
    }
  eg_folder_table_note_unknown (table, EG_SIMBENCH_PLACES "vmSetp vaSetp vmMin vmMax");
}

/* NAN after failing. */
static double
get_type_value (EgFolderTable *table, GHashTable *types, guint index)
{
  const char *name = eg_folder_table_require_text (table, "type");
  const Entry *type = g_hash_table_lookup (types, name);

  if (type == NULL)
    eg_folder_table_fail (table, "type", _ ("there is no type “%.60s”"), name);
  return type != NULL ? type->values[index] : NAN;
}

static void
add_rated (EgFolderCase *folder, EgFolderTable *table, EgFolderBranch branch)
{
  double share = eg_folder_table_get_limit (table, "loadingMax", 100) / 100;
  gboolean is_rated = branch.rating * share > 0;

  eg_folder_case_add_branch (folder, branch.name, branch.from, branch.to, branch.technology,
                             is_rated ? branch.rating * share : INFINITY);
  if (!is_rated)
    eg_folder_case_add_to_note (
        folder, &branch,
        eg_input_warn_once (folder->input, 0, _ ("branches without a rating have no limit")));
}

static void
read_lines (EgFolderCase *folder)
{
  g_autoptr (GHashTable) types = read_entries (folder, "LineType", (const char *[]){ "iMax", NULL },
                                               eg_folder_table_get_limit, "r x b type");
  g_autoptr (GHashTable) direct =
      read_entries (folder, "DCLineType", (const char *[]){ "pMax", NULL },
                    eg_folder_table_get_limit, "pDCLine relPLosses fixPLosses qM*");
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, "Line");

  while (eg_folder_table_next (table))
    {
      EgFolderBranch line = { .technology = EG_TECHNOLOGY_LINE };

      line.name = eg_folder_case_take_name (folder, table);
      line.from = eg_folder_case_find_bus (folder, table, "nodeA");
      line.to = eg_folder_case_find_bus (folder, table, "nodeB");
      if (g_hash_table_contains (direct, eg_folder_table_require_text (table, "type")))
        line.rating = get_type_value (table, direct, 0);
      else if (line.from != EG_NONE)
        line.rating = sqrt (3) * eg_folder_case_bus (folder, line.from)->voltage *
                      get_type_value (table, types, 0) / 1000;
      add_rated (folder, table, line);
    }
  eg_folder_table_note_unknown (table, EG_SIMBENCH_PLACES "length");
}

#define TRANSFORMER_DETAILS EG_SIMBENCH_PLACES "tap* autoTap* vm* va* pCu* pFe iNoLoad dVm* dVa*"

static void
read_transformers (EgFolderCase *folder)
{
  g_autoptr (GHashTable) types =
      read_entries (folder, "TransformerType", (const char *[]){ "sR", NULL },
                    eg_folder_table_get_limit, TRANSFORMER_DETAILS);
  g_autoptr (EgFolderTable) table =
      eg_folder_case_open (folder, folder->input->file, "Transformer");

  while (eg_folder_table_next (table))
    {
      EgFolderBranch transformer = { .technology = EG_TECHNOLOGY_TRANSFORMER };

      transformer.name = eg_folder_case_take_name (folder, table);
      transformer.from = eg_folder_case_find_bus (folder, table, "nodeHV");
      transformer.to = eg_folder_case_find_bus (folder, table, "nodeLV");
      transformer.rating = get_type_value (table, types, 0);
      add_rated (folder, table, transformer);
    }
  eg_folder_table_note_unknown (table, TRANSFORMER_DETAILS);
}

/* Each winding is a branch to a bus in the middle. */
static void
read_three_windings (EgFolderCase *folder)
{
  static const char *const ends[] = { "nodeHV", "nodeMV", "nodeLV" };
  g_autoptr (GHashTable) types =
      read_entries (folder, "Transformer3WType", (const char *[]){ "sRHV", "sRMV", "sRLV", NULL },
                    eg_folder_table_get_limit, TRANSFORMER_DETAILS);
  g_autoptr (EgFolderTable) table =
      eg_folder_case_open (folder, folder->input->file, "Transformer3W");

  while (eg_folder_table_next (table))
    {
      EgFolderBranch winding = { .technology = EG_TECHNOLOGY_TRANSFORMER };

      winding.name = eg_folder_case_take_name (folder, table);
      winding.to = eg_folder_case_add_bus (folder, winding.name, NAN);
      for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
        {
          winding.from = eg_folder_case_find_bus (folder, table, ends[i]);
          winding.rating = get_type_value (table, types, i);
          add_rated (folder, table, winding);
        }
    }
  eg_folder_table_note_unknown (table, TRANSFORMER_DETAILS);
}

static void
read_switches (EgFolderCase *folder)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, "Switch");

  while (eg_folder_table_next (table))
    {
      const char *name = eg_folder_case_take_name (folder, table);
      guint from = eg_folder_case_find_bus (folder, table, "nodeA");
      guint to = eg_folder_case_find_bus (folder, table, "nodeB");

      eg_folder_table_require_text (table, "cond");
      eg_folder_case_add_branch (folder, name, from, to, EG_TECHNOLOGY_BREAKER, INFINITY)->is_open =
          !eg_folder_table_get_flag (table, "cond", TRUE);
    }
  eg_folder_table_note_unknown (table, EG_SIMBENCH_PLACES "type");
}

void
eg_simbench_read_grid (EgFolderCase *folder)
{
  read_nodes (folder);
  read_lines (folder);
  read_transformers (folder);
  read_three_windings (folder);
  read_switches (folder);
}
