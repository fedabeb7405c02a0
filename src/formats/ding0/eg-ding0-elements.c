#include "eg-ding0-elements.h"

#include "eg-folder-profiles.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define N_CASES 2
#define HIGHEST_LOW_VOLTAGE 1 /* kV */

typedef struct
{
  const char *name;
  double factors[N_CASES];
} Group;

/* eDisGo's default factors for the load case and the feed-in case. Loads have those of low voltage,
 * and then those of medium voltage. */
static const double solar_factors[N_CASES] = { 0, 0.85 }, other_factors[N_CASES] = { 0, 1 };
static const Group plain_loads[] = { { "LV load", { 1, 0.1 } }, { "MV load", { 1, 0.15 } } };
static const Group heat_pumps[] = { { "LV heat pump", { 1, 0 } }, { "MV heat pump", { 0.8, 0 } } };
static const Group private_chargers[] = { { "LV private charger", { 1, 0 } },
                                          { "MV private charger", { 0.2, 0 } } };
static const Group public_chargers[] = { { "LV public charger", { 1, 0 } },
                                         { "MV public charger", { 1, 0 } } };

static gboolean
says (EgFolderTable *table, const char *column, const char *words)
{
  const char *text = eg_folder_table_get_text (table, column);

  return text != NULL && eg_words_have (words, text);
}

static void
read_load (EgFolderCase *folder, EgFolderTable *table, EgFolderElement *load)
{
  gboolean is_medium = eg_folder_case_bus (folder, load->bus)->voltage > HIGHEST_LOW_VOLTAGE;
  const Group *groups = plain_loads;

  load->role = EG_ROLE_LOAD;
  load->power = eg_folder_table_require_number (
      table, eg_folder_table_has (table, "peak_load") ? "peak_load" : "p_set");
  eg_folder_case_set_technology (
      folder, load,
      says (table, "sector", "retail cts") ? "shop" : eg_folder_table_get_text (table, "sector"));
  if (says (table, "type", "heat_pump"))
    {
      groups = heat_pumps;
      load->technology = "heat pump";
    }
  else if (says (table, "type", "charging_point"))
    {
      groups = says (table, "sector", "home work") ? private_chargers : public_chargers;
      load->technology = eg_technology_to_name (EG_TECHNOLOGY_CHARGER);
    }
  load->profile = groups[is_medium].name;
  load->factors = groups[is_medium].factors;
}

static void
read_generator (EgFolderCase *folder, EgFolderTable *table, EgFolderElement *source)
{
  source->power = eg_folder_table_require_number (table, "p_nom");
  source->factors = says (table, "type", "solar") ? solar_factors : other_factors;
  source->first = TRUE;
  eg_folder_case_set_technology (folder, source, eg_folder_table_get_text (table, "type"));
}

static void
read_battery (EgFolderCase *folder, EgFolderTable *table, EgFolderElement *battery)
{
  battery->power = eg_folder_table_require_number (table, "p_nom");
  battery->technology = eg_technology_to_name (EG_TECHNOLOGY_BATTERY);
  battery->storage = eg_folder_table_get_limit (
      table, "capacity", battery->power * eg_folder_table_get_limit (table, "max_hours", NAN));
  battery->factors = other_factors;
  eg_note_add_node (eg_input_warn_once (folder->input, 0,
                                        _ ("batteries start half full, have no losses and follow "
                                           "the load, whatever the file says")),
                    battery->id);
  eg_note_add_node (
      eg_input_warn_once (folder->input, 0,
                          _ ("in the load case batteries are out, whereas eDisGo charges them")),
      battery->id);
}

static const struct
{
  const char *table, *word;
  const char *series; /* their table, or NULL */
  void (*read) (EgFolderCase *folder, EgFolderTable *table, EgFolderElement *element);
  const char *harmless;
} kinds[] = {
  { "generators", "generator", "generators_active_power", read_generator,
    "subtype weather_cell_id source_id gens_id generator_id voltage_level" },
  { "storage_units", "storage", NULL, read_battery, "efficiency_* type building_id" },
  { "loads", "load", "loads_active_power", read_load,
    "annual_consumption building_id number_households weather_cell_id voltage_level" },
};

static void
follow (EgFolderCase *folder, EgFolderElement *element, const EgFolderColumn *column)
{
  g_autofree char *heading = g_strconcat (element->id, " p", NULL);

  if (column != NULL && eg_folder_case_follow (folder, element, heading, column->values,
                                               element->power < 0 ? -1 : 1, TRUE))
    eg_folder_case_warn_negative (folder, element);
}

/* The slack stands for the grid above. Only without its transformers is it needed. */
static void
read_slack (EgFolderCase *folder, const char *id, guint bus, gboolean *has_grid)
{
  if (!*has_grid)
    eg_folder_case_add_element (folder, id, bus, EG_ROLE_GENERATOR, NAN)->technology =
        eg_technology_to_name (EG_TECHNOLOGY_GRID);
  *has_grid = TRUE;
}

void
eg_ding0_read_elements (EgFolderCase *folder, EgNamedFile *topology, EgNamedFile *series)
{
  gboolean has_grid = folder->elements->len > 0;

  g_ptr_array_add (folder->scenarios, (gpointer) "Load case");
  g_ptr_array_add (folder->scenarios, (gpointer) "Feed-in case");
  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, topology, kinds[i].table);
      g_autoptr (EgFolderSeries) powers = eg_folder_series_new (
          kinds[i].series != NULL ? eg_folder_case_open (folder, series, kinds[i].series)
                                  : eg_folder_table_new (folder->input, NULL),
          NULL);
      g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

      eg_folder_case_take_times (folder, powers);
      while (eg_folder_table_next (table))
        {
          const char *name = eg_folder_case_take_name (folder, table);
          const char *id = eg_folder_case_take_id (folder, name, kinds[i].word);
          const EgFolderColumn *column = eg_folder_series_find (powers, name);
          guint bus = eg_folder_case_find_bus (folder, table, "bus");

          g_hash_table_add (names, (gpointer) name);
          if (says (table, "control", "Slack"))
            read_slack (folder, id, bus, &has_grid);
          else if (bus != EG_NONE)
            {
              EgFolderElement *element =
                  eg_folder_case_add_element (folder, id, bus, EG_ROLE_GENERATOR, 0);

              kinds[i].read (folder, table, element);
              follow (folder, element, column);
            }
        }
      eg_folder_table_note_unknown (table, kinds[i].harmless);
      eg_folder_series_note_strangers (powers, names);
    }
  if (!has_grid)
    eg_input_warn (folder->input, 0, _ ("“%s” is missing, so there is no grid connection"),
                   "transformers_hvmv.csv");
}
