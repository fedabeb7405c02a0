#include "eg-ding0-reader.h"

#include "eg-ding0-elements.h"
#include "eg-folder-build.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* s_nom is that of all the parallel lines together. */
#define BRANCH_DETAILS "length x r b x_pu r_pu num_parallel kind type type_info geometry"

static gboolean
is_topology (EgNamedFile *folder)
{
  return eg_folder_has_column (folder, "buses", "mv_grid_id") ||
         (eg_folder_find_table (folder, "buses") != NULL &&
          (eg_folder_find_table (folder, "transformers_hvmv") != NULL ||
           eg_folder_has_column (folder, "switches", "bus_open")));
}

/* eDisGo saves the grid in a folder of its own, beside one of series. */
static EgNamedFile *
find_topology (EgNamedFile *folder)
{
  EgNamedFile *inner = eg_named_file_find_member (folder, "topology");

  return inner != NULL && is_topology (inner) ? inner : is_topology (folder) ? folder : NULL;
}

gboolean
eg_ding0_claim (EgNamedFile *folder)
{
  return find_topology (folder) != NULL;
}

static void
read_buses (EgFolderCase *folder, EgNamedFile *topology)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, topology, "buses");

  while (eg_folder_table_next (table))
    {
      guint index = eg_folder_case_add_bus (folder, eg_folder_case_take_name (folder, table),
                                            eg_folder_table_require_number (table, "v_nom"));

      eg_folder_case_bus (folder, index)->east = eg_folder_table_get_number (table, "x", NAN);
      eg_folder_case_bus (folder, index)->north = eg_folder_table_get_number (table, "y", NAN);
    }
  eg_folder_table_note_unknown (table, "mv_grid_id lv_grid_id in_building geom");
}

static void
add_branch (EgFolderCase *folder, EgFolderTable *table, EgTechnology technology)
{
  const char *name = eg_folder_case_take_name (folder, table);
  guint from = eg_folder_case_find_bus (folder, table, "bus0");
  guint to = eg_folder_case_find_bus (folder, table, "bus1");
  double rating = eg_folder_table_get_limit (table, "s_nom", 0);
  const EgFolderBranch *branch = eg_folder_case_add_branch (folder, name, from, to, technology,
                                                            rating > 0 ? rating : INFINITY);

  if (rating == 0)
    eg_folder_case_add_to_note (
        folder, branch,
        eg_input_warn_once (folder->input, 0, _ ("branches without a rating have no limit")));
}

static void
read_branches (EgFolderCase *folder,
               EgNamedFile *topology,
               const char *stem,
               EgTechnology technology)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, topology, stem);

  while (eg_folder_table_next (table))
    add_branch (folder, table, technology);
  eg_folder_table_note_unknown (table, BRANCH_DETAILS);
}

static EgFolderElement *
ensure_grid (EgFolderCase *folder, GHashTable *grids, guint bus, EgRole role)
{
  if (!g_hash_table_contains (grids, GUINT_TO_POINTER (bus)))
    {
      g_hash_table_insert (grids, GUINT_TO_POINTER (bus), GUINT_TO_POINTER (folder->elements->len));
      eg_folder_case_add_element (folder, eg_folder_case_take_id (folder, "Grid", "feed"), bus,
                                  role, role == EG_ROLE_GRID ? NAN : 0)
          ->technology = eg_technology_to_name (EG_TECHNOLOGY_GRID);
    }
  return eg_folder_case_element (
      folder, GPOINTER_TO_UINT (g_hash_table_lookup (grids, GUINT_TO_POINTER (bus))));
}

/* The bus above these transformers is usually not listed. The grid then stands for them too. */
static void
read_feed (EgFolderCase *folder, EgFolderTable *table, GHashTable *grids)
{
  guint near = eg_folder_case_look_up_bus (folder, eg_folder_table_require_text (table, "bus0"));
  guint far = eg_folder_case_look_up_bus (folder, eg_folder_table_require_text (table, "bus1"));

  if (near != EG_NONE && far != EG_NONE)
    {
      gboolean is_turned =
          eg_folder_case_bus (folder, far)->voltage > eg_folder_case_bus (folder, near)->voltage;

      add_branch (folder, table, EG_TECHNOLOGY_TRANSFORMER);
      ensure_grid (folder, grids, is_turned ? far : near, EG_ROLE_GRID);
      return;
    }

  guint bus = eg_folder_case_find_bus (folder, table, near != EG_NONE ? "bus0" : "bus1");
  EgFolderElement *grid = ensure_grid (folder, grids, bus, EG_ROLE_GENERATOR);
  double rating = eg_folder_table_get_limit (table, "s_nom", 0);

  eg_folder_case_take_name (folder, table);
  grid->power += rating > 0 ? rating : NAN;
  grid->export = grid->power;
  if (rating > 0)
    eg_note_add_node (eg_input_warn_once (folder->input, 0,
                                          _ ("a grid connection without a maximum took the rating "
                                             "of its transformers")),
                      grid->id);
}

static void
read_feeds (EgFolderCase *folder, EgNamedFile *topology)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, topology, "transformers_hvmv");
  g_autoptr (GHashTable) grids = g_hash_table_new (NULL, NULL); /* elements, by bus */

  while (eg_folder_table_next (table))
    read_feed (folder, table, grids);
  eg_folder_table_note_unknown (table, BRANCH_DETAILS);
}

/* A switch is open if its line ends at the virtual bus. */
static void
read_switch (EgFolderCase *folder, EgFolderTable *table, GHashTable *lines)
{
  const char *name = eg_folder_case_take_name (folder, table);
  const char *line_name = eg_folder_table_require_text (table, "branch");
  guint index = GPOINTER_TO_UINT (g_hash_table_lookup (lines, line_name));
  guint closed = eg_folder_case_find_bus (folder, table, "bus_closed");
  guint open =
      eg_folder_case_look_up_bus (folder, eg_folder_table_require_text (table, "bus_open"));
  EgFolderBranch *line = index > 0 ? eg_folder_case_branch (folder, index - 1) : NULL;

  if (open != EG_NONE)
    eg_folder_case_bus (folder, open)->is_auxiliary = TRUE;
  if (line != NULL && (line->from == open || line->to == open))
    eg_folder_case_add_branch (folder, name, closed, open, EG_TECHNOLOGY_BREAKER, INFINITY)
        ->is_open = TRUE;
  else if (line != NULL && (line->from == closed || line->to == closed))
    line->has_switch = TRUE;
  else
    eg_folder_table_fail (table, "branch", _ ("no line “%.60s” ends at this switch"), line_name);
}

/* The lines are the only branches so far. */
static void
read_switches (EgFolderCase *folder, EgNamedFile *topology)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, topology, "switches");
  g_autoptr (GHashTable) lines = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < folder->branches->len; i++)
    g_hash_table_insert (lines, (gpointer) eg_folder_case_branch (folder, i)->name,
                         GUINT_TO_POINTER (i + 1));
  while (eg_folder_table_next (table))
    read_switch (folder, table, lines);
  eg_folder_table_note_unknown (table, "type_info");
}

static gboolean
is_harmless (const char *stem)
{
  return eg_words_have ("network grids topology timeseries results configs loads_reactive_power "
                        "generators_reactive_power storage_units_*",
                        stem);
}

gboolean
eg_ding0_read (EgInput *input)
{
  g_autoptr (EgFolderCase) folder = eg_folder_case_new (input);
  EgNamedFile *topology = find_topology (input->file);
  EgNamedFile *series = eg_named_file_find_member (input->file, "timeseries");

  read_buses (folder, topology);
  read_branches (folder, topology, "lines", EG_TECHNOLOGY_LINE);
  read_switches (folder, topology);
  read_branches (folder, topology, "transformers", EG_TECHNOLOGY_TRANSFORMER);
  read_feeds (folder, topology);
  eg_ding0_read_elements (folder, topology, series);
  eg_input_note (input, 0, _ ("the scenarios are eDisGo’s worst cases, with its default factors"));
  eg_folder_case_note_unread (folder, input->file, is_harmless);
  eg_folder_case_note_unread (folder, topology != input->file ? topology : NULL, is_harmless);
  eg_folder_case_note_unread (folder, series, is_harmless);
  return eg_folder_case_build (folder);
}
