#include "eg-pypsa-elements.h"

#include "eg-folder-profiles.h"
#include "eg-pypsa-components.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static EgFolderElement *
add_element (EgComponents *components, const char *word, EgRole role)
{
  EgFolderCase *folder = components->folder;
  const char *id = eg_folder_case_take_id (folder, components->name, word);
  EgFolderElement *element = eg_folder_case_add_element (
      folder, id, eg_folder_case_find_bus (folder, components->table, "bus"), role, 0);

  eg_components_warn (components, id, NULL);
  return element;
}

static void
drop_last (const EgFolderCase *folder)
{
  g_array_set_size (folder->elements, folder->elements->len - 1);
}

static void
follow (EgComponents *components,
        EgFolderElement *element,
        const char *attribute,
        const double *series,
        double scale)
{
  g_autofree char *heading = g_strconcat (element->id, " ", attribute, NULL);

  if (series != NULL && eg_folder_case_follow (components->folder, element, heading, series, scale,
                                               g_str_equal (attribute, "p_set")))
    eg_folder_case_warn_negative (components->folder, element);
}

static double
find_highest (const EgFolderCase *folder, const double *series, double scale)
{
  double highest = 0;

  for (guint i = 0; i < folder->moments->n_rows; i++)
    highest = fmax (highest, series[i] * scale);
  return highest;
}

/* Its limits are shares of its size. */
static void
rate_by_size (EgComponents *components, EgFolderElement *source, EgSize size, double scale)
{
  const double *series = eg_components_get_series (components, "p_max_pu");
  double share = eg_components_get_value (components, "p_max_pu", 1);

  source->power = size.is_open && size.value == 0 ? NAN : size.value * scale;
  if (series == NULL)
    source->power = share > 0 ? source->power * share : 0;
  else if (source->power != 0)
    follow (components, source, "p_max_pu", series, 1);
}

/* A model for power flows has no sizes. */
static void
rate_by_set_point (EgComponents *generators, EgFolderElement *source, double scale)
{
  const double *series = eg_components_get_series (generators, "p_set");

  source->power = series != NULL ? find_highest (generators->folder, series, scale)
                                 : eg_components_get_value (generators, "p_set", 0) * scale;
  if (series != NULL && source->power == 0)
    {
      scale = -scale;
      source->power = -find_highest (generators->folder, series, scale);
    }
  if (source->power == 0)
    return;
  follow (generators, source, "p_set", series, scale);
  eg_note_add_node (eg_input_warn_once (generators->folder->input, 0,
                                        _ ("generators without a size are limited to their set "
                                           "points")),
                    source->id);
}

static gboolean
stands_for_shedding (const char *name, const char *carrier)
{
  g_autofree char *joined = g_strconcat (name, " ", carrier, NULL);
  g_autofree char *lower = g_strdelimit (g_ascii_strdown (joined, -1), "_-", ' ');

  return (carrier != NULL && eg_words_have ("load shedding voll unserved*", carrier)) ||
         strstr (lower, "load shedding") != NULL;
}

/* A negative least output is power that it takes back. */
static void
read_least_output (EgComponents *generators, EgFolderElement *source, double size)
{
  const double *series = eg_components_get_series (generators, "p_min_pu");
  double share = eg_components_get_value (generators, "p_min_pu", 0);

  if (series == NULL && share < 0 && source->power > 0)
    source->export = -share * size;
  else if (series != NULL || share != 0)
    eg_note_add_node (eg_folder_table_warn (generators->table, "p_min_pu"), source->id);
}

static void
read_generator (EgComponents *generators)
{
  EgFolderTable *table = generators->table;
  EgFolderElement *source = add_element (generators, "generator", EG_ROLE_GENERATOR);
  const char *carrier = eg_folder_table_get_text (
      table, eg_folder_table_has (table, "carrier") ? "carrier" : "source");
  const char *control = eg_folder_table_get_text (table, "control");
  double sign = eg_folder_table_get_number (table, "sign", 1);
  EgSize size = eg_components_get_size (generators, "p_nom", source->id, NULL);
  gboolean has_size = size.value > 0 || size.is_open || size.is_optimized;

  eg_folder_case_set_technology (generators->folder, source, carrier);
  if (has_size && (sign < 0 || stands_for_shedding (generators->name, carrier)))
    {
      eg_input_warn_once (generators->folder->input, 0,
                          _ ("generators that only shed load or take up power were left out"));
      drop_last (generators->folder);
      return;
    }
  if (has_size)
    rate_by_size (generators, source, size, sign);
  else if (control != NULL && eg_words_have ("Slack", control))
    {
      source->role = EG_ROLE_GRID;
      source->power = NAN;
      eg_folder_case_set_technology (generators->folder, source,
                                     carrier != NULL ? carrier : "grid");
    }
  else
    rate_by_set_point (generators, source, sign);
  read_least_output (generators, source, size.value * sign);
  if (has_size && eg_components_is_given (generators, "p_set"))
    eg_note_add_node (eg_folder_table_warn (table, "p_set"), source->id);
}

static void
read_generators (EgFolderCase *folder)
{
  static const EgUnheeded unheeded[] = {
    { "committable", 0 },       { "ramp_limit_up", NAN },  { "ramp_limit_down", NAN },
    { "e_sum_min", -INFINITY }, { "e_sum_max", INFINITY }, { NULL, 0 },
  };
  g_autoptr (EgComponents) generators = eg_components_new (folder, "generators", unheeded);

  while (eg_components_next_active (generators))
    read_generator (generators);
}

static EgFolderElement *
add_battery (EgComponents *components, EgRole role)
{
  EgFolderElement *battery = add_element (components, "storage", role);
  const char *carrier = eg_folder_table_get_text (components->table, "carrier");

  eg_folder_case_set_technology (components->folder, battery,
                                 carrier != NULL ? carrier : "battery");
  eg_note_add_node (eg_input_warn_once (components->folder->input, 0,
                                        _ ("batteries start half full, have no losses and follow "
                                           "the load, whatever the file says")),
                    battery->id);
  return battery;
}

static void
read_storage_units (EgFolderCase *folder)
{
  static const EgUnheeded unheeded[] = {
    { "p_min_pu", -1 }, { "p_set", 0 },  { "p_dispatch_set", NAN },      { "p_store_set", NAN },
    { "sign", 1 },      { "inflow", 0 }, { "state_of_charge_set", NAN }, { NULL, 0 },
  };
  g_autoptr (EgComponents) units = eg_components_new (folder, "storage_units", unheeded);

  while (eg_components_next_active (units))
    {
      EgFolderElement *battery = add_battery (units, EG_ROLE_GENERATOR);
      EgSize size = eg_components_get_size (units, "p_nom", battery->id, NULL);
      double hours = eg_folder_table_get_limit (units->table, "max_hours", 1);

      rate_by_size (units, battery, size, 1);
      battery->storage = size.value * hours;
    }
}

static void
read_stores (EgFolderCase *folder)
{
  static const EgUnheeded unheeded[] = {
    { "p_set", 0 }, { "e_set", NAN }, { "sign", 1 }, { NULL, 0 }
  };
  g_autoptr (EgComponents) stores = eg_components_new (folder, "stores", unheeded);

  while (eg_components_next_active (stores))
    {
      EgFolderElement *store = add_battery (stores, EG_ROLE_STORE);
      EgSize size = eg_components_get_size (stores, "e_nom", store->id, NULL);
      double share = eg_folder_table_get_number (stores->table, "e_max_pu", 1) -
                     eg_folder_table_get_number (stores->table, "e_min_pu", 0);

      store->storage = size.value * share;
      store->power = store->storage > 0 ? NAN : 0;
      if (store->power == 0)
        store->role = EG_ROLE_GENERATOR;
    }
}

/* A load with a series is a sink for its demand, and a source for any that is negative. */
static void
follow_demand (EgComponents *loads, EgFolderElement *load, const double *series, double scale)
{
  EgFolderCase *folder = loads->folder;
  double feed = find_highest (folder, series, -scale);
  g_autofree char *heading = g_strconcat (load->id, " p_set", NULL);

  load->power = 0;
  if (feed == 0 || find_highest (folder, series, scale) > 0)
    {
      eg_folder_case_follow (folder, load, heading, series, scale, TRUE);
      if (feed == 0)
        return;
      load = eg_folder_case_add_element (
          folder, eg_folder_case_take_id (folder, load->id, "feed-in"), load->bus, EG_ROLE_LOAD, 0);
    }
  load->power = -feed;
  load->first = TRUE;
  eg_folder_case_follow (folder, load, heading, series, -scale, TRUE);
}

static double
get_demand (const EgFolderCase *folder, const EgFolderElement *load, guint row)
{
  const EgProfile *column = eg_profiles_column (folder->moments, load->column);

  return (double) column->cells[row] / pow (10, column->places) / EG_KW_IN_MW;
}

static gboolean
is_changing_demand (const EgFolderElement *element)
{
  return element->role == EG_ROLE_LOAD && element->column != EG_NONE && element->power >= 0;
}

/* The static demand is usually 0, so the network is drawn as it is at its peak. */
static void
draw_at_peak (const EgFolderCase *folder)
{
  g_autofree double *totals = g_new0 (double, folder->moments->n_rows);
  guint peak = 0;

  for (guint i = 0; i < folder->elements->len; i++)
    for (guint row = 0;
         is_changing_demand (eg_folder_case_element (folder, i)) && row < folder->moments->n_rows;
         row++)
      totals[row] += get_demand (folder, eg_folder_case_element (folder, i), row);
  for (guint row = 0; row < folder->moments->n_rows; row++)
    peak = totals[row] > totals[peak] ? row : peak;
  if (totals[peak] == 0)
    return;
  for (guint i = 0; i < folder->elements->len; i++)
    if (is_changing_demand (eg_folder_case_element (folder, i)))
      eg_folder_case_element (folder, i)->power =
          get_demand (folder, eg_folder_case_element (folder, i), peak);

  g_autofree char *moment = eg_profiles_name_row (folder->moments, peak);
  eg_input_note (folder->input, 0, _ ("the demand is drawn as it is at its peak, %s"), moment);
}

static void
read_loads (EgFolderCase *folder)
{
  static const EgUnheeded nothing[] = { { NULL, 0 } };
  g_autoptr (EgComponents) loads = eg_components_new (folder, "loads", nothing);

  while (eg_components_next_active (loads))
    {
      EgFolderElement *load = add_element (loads, "load", EG_ROLE_LOAD);
      const char *carrier = eg_folder_table_get_text (loads->table, "carrier");
      const double *series = eg_components_get_series (loads, "p_set");
      double scale = -eg_folder_table_get_number (loads->table, "sign", -1);

      if (carrier != NULL && !eg_words_have ("load AC DC electricity", carrier))
        eg_folder_case_set_technology (folder, load, carrier);
      load->power = eg_components_get_value (loads, "p_set", 0) * scale;
      if (series != NULL)
        follow_demand (loads, load, series, scale);
    }
  if (folder->moments != NULL)
    draw_at_peak (folder);
}

static void
read_shunts (EgFolderCase *folder)
{
  static const EgUnheeded nothing[] = { { NULL, 0 } };
  g_autoptr (EgComponents) shunts = eg_components_new (folder, "shunt_impedances", nothing);

  while (eg_components_next_active (shunts))
    {
      EgFolderElement *load = add_element (shunts, "shunt", EG_ROLE_LOAD);
      double voltage = load->bus != EG_NONE ? eg_folder_case_bus (folder, load->bus)->voltage : 0;

      load->power = eg_folder_table_get_number (shunts->table, "g", 0) * voltage * voltage *
                    -eg_folder_table_get_number (shunts->table, "sign", -1);
      if (load->power == 0)
        drop_last (folder);
    }
}

void
eg_pypsa_read_elements (EgFolderCase *folder)
{
  read_generators (folder);
  read_storage_units (folder);
  read_stores (folder);
  read_loads (folder);
  read_shunts (folder);
}
