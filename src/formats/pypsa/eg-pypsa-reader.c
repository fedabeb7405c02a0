#include "eg-pypsa-reader.h"

#include "eg-folder-build.h"
#include "eg-pypsa-branches.h"
#include "eg-pypsa-components.h"
#include "eg-pypsa-elements.h"
#include "eg-pypsa-snapshots.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

/* "AC" is the default. The others are what models call a bus of electricity. */
#define ELECTRIC "AC* DC* electric* elec el power battery* Li-ion low* LV MV HV home* EV"

gboolean
eg_pypsa_claim (EgNamedFile *folder)
{
  return eg_folder_find_table (folder, "buses") != NULL &&
         (eg_folder_has_column (folder, "network", "pypsa_version srid") ||
          eg_folder_find_table (folder, "snapshots") != NULL ||
          eg_folder_has_column (folder, "lines", "bus0") ||
          eg_folder_has_column (folder, "loads", "p_set") ||
          eg_folder_has_column (folder, "generators", "p_nom* p_set"));
}

static void
read_title (EgFolderCase *folder)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, "network");
  const char *name = eg_folder_table_next (table) ? eg_folder_table_get_text (table, "name") : NULL;

  if (name != NULL && !g_str_equal (name, "Unnamed Network") &&
      eg_input_check_name (&table->input, table->rows.line, name))
    eg_text_set (&folder->input->reading->document->title, name);
}

/* A bus without a place is at the origin. One may really be there, if the others are around it. */
static void
release_origin (const EgFolderCase *folder)
{
  double nearest = INFINITY, farthest = 0;
  guint n_there = 0;

  for (guint i = 0; i < folder->buses->len; i++)
    {
      double distance =
          hypot (eg_folder_case_bus (folder, i)->east, eg_folder_case_bus (folder, i)->north);

      n_there += distance == 0;
      nearest = distance > 0 ? fmin (nearest, distance) : nearest;
      farthest = fmax (farthest, distance);
    }
  for (guint i = 0; i < folder->buses->len; i++)
    {
      EgFolderBus *bus = eg_folder_case_bus (folder, i);

      if (bus->east == 0 && bus->north == 0 && (n_there > 1 || nearest > farthest / 2))
        bus->east = bus->north = NAN;
    }
}

static void
read_buses (EgFolderCase *folder)
{
  static const EgUnheeded nothing[] = { { NULL, 0 } };
  g_autoptr (EgComponents) buses = eg_components_new (folder, "buses", nothing);

  while (eg_components_next (buses))
    {
      guint index = eg_folder_case_add_bus (folder, buses->name,
                                            eg_folder_table_get_limit (buses->table, "v_nom", 1));
      EgFolderBus *bus = eg_folder_case_bus (folder, index);
      const char *carrier = eg_folder_table_get_text (buses->table, "carrier");

      bus->east = eg_folder_table_get_number (buses->table, "x", 0);
      bus->north = eg_folder_table_get_number (buses->table, "y", 0);
      if (carrier != NULL && !eg_words_have (ELECTRIC, carrier))
        eg_note_add_node (eg_input_warn_once (folder->input, 0,
                                              _ ("buses that carry “%.60s” were read as if that "
                                                 "were electricity"),
                                              carrier),
                          bus->id);
    }
  release_origin (folder);
}

static void
warn_if_filled (EgFolderCase *folder, const char *stem, const char *warning)
{
  g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, folder->input->file, stem);

  if (eg_folder_table_next (table))
    eg_input_warn (&table->input, 0, "%s", warning);
}

static gboolean
is_harmless (const char *stem)
{
  const char *dash = strchr (stem, '-');

  return dash != NULL ? eg_words_have (EG_PYPSA_TABLES " shunt_impedances*", stem) &&
                            eg_pypsa_is_harmless (dash + 1)
                      : eg_words_have ("carriers line_types shapes sub_networks meta crs", stem);
}

gboolean
eg_pypsa_read (EgInput *input)
{
  g_autoptr (EgFolderCase) folder = eg_folder_case_new (input);

  read_title (folder);
  eg_pypsa_read_snapshots (folder);
  read_buses (folder);
  eg_pypsa_read_branches (folder);
  eg_pypsa_read_elements (folder);
  warn_if_filled (folder, "global_constraints", _ ("these constraints were left out"));
  warn_if_filled (folder, "investment_periods",
                  _ ("everything is there in every period, whatever its year and lifetime"));
  eg_folder_case_note_unread (folder, input->file, is_harmless);
  return eg_folder_case_build (folder);
}
