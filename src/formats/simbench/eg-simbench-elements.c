#include "eg-simbench-elements.h"

#include "eg-folder-profiles.h"
#include "eg-simbench-grid.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define SLACK_WORDS "vavm vmva slack sl"

/* One row of a table of elements. */
typedef struct
{
  EgFolderCase *folder;
  const EgStudyFactors *factors;
  EgFolderTable *table;
  EgFolderSeries *profiles;
  const char *id;
  guint bus;
} Row;

static EgFolderElement *
add (const Row *row, EgRole role, double power)
{
  return eg_folder_case_add_element (row->folder, row->id, row->bus, role, power);
}

static gboolean
is_calculated_as (const Row *row, const char *words, gboolean fallback)
{
  const char *type = eg_folder_table_get_text (row->table, "calc_type");

  return type != NULL ? eg_words_have (words, type) : fallback;
}

/* The row's profile is a factor on @base, which need not be the element's rating. */
static void
follow (const Row *row, EgFolderElement *element, const char *suffix, double base)
{
  const char *name = eg_folder_table_get_text (row->table, "profile");

  if (name == NULL)
    return;

  g_autofree char *heading = g_strconcat (name, suffix, NULL);
  EgFolderColumn *column = eg_folder_series_find (row->profiles, heading);
  if (column == NULL)
    eg_note_add_node (eg_input_warn_once (&row->table->input, 0,
                                          _ ("the profile “%.60s” is missing, so its nodes keep "
                                             "their ratings"),
                                          name),
                      element->id);
  else if (base == element->power)
    eg_folder_case_follow_factors (row->folder, element, name, column);
  else
    {
      g_autofree char *own = g_strconcat (element->id, " ", name, NULL);

      if (eg_folder_case_follow (row->folder, element, own, column->values, base, TRUE))
        eg_folder_case_warn_negative (row->folder, element);
    }
}

/* The profiles are named after Germany's standard classes of consumers. */
static EgTechnology
classify_load (const char *profile)
{
  static const struct
  {
    const char *words;
    EgTechnology technology;
  } classes[] = {
    { "H0*", EG_TECHNOLOGY_HOME },
    { "G0* G1* G2* G3* G4* G5* G6*", EG_TECHNOLOGY_SHOP },
    { "L0* L1* L2*", EG_TECHNOLOGY_FARM },
    { "HLS_* APLS_*", EG_TECHNOLOGY_CHARGER },
  };

  for (guint i = 0; profile != NULL && i < G_N_ELEMENTS (classes); i++)
    if (eg_words_have (classes[i].words, profile))
      return classes[i].technology;
  return EG_TECHNOLOGY_NONE;
}

static void
read_load (const Row *row)
{
  EgFolderElement *load =
      add (row, EG_ROLE_LOAD, eg_folder_table_require_number (row->table, "pLoad"));
  EgTechnology technology = classify_load (eg_folder_table_get_text (row->table, "profile"));

  if (technology != EG_TECHNOLOGY_NONE)
    load->technology = eg_technology_to_name (technology);
  load->factors = row->factors->load;
  follow (row, load, "_pload", load->power);
}

static void
read_renewable (const Row *row)
{
  const char *type = eg_folder_table_get_text (row->table, "type");
  double power = eg_folder_table_require_number (row->table, "pRES");
  double nameplate = eg_folder_table_get_limit (row->table, "sR", 0);
  EgFolderElement *source = add (row, EG_ROLE_GENERATOR, power != 0 ? power : nameplate);

  eg_folder_case_set_technology (row->folder, source, type);
  source->first = TRUE;
  source->factors = row->factors->other;
  if (type != NULL && strstr (type, "PV") != NULL)
    source->factors = row->factors->solar;
  else if (type != NULL && (strstr (type, "Wind") != NULL || strstr (type, "WP") != NULL))
    source->factors = row->factors->wind;
  follow (row, source, "", source->power);
}

/* pPP is only a set point. The slack gives what is needed, whatever its profile says. */
static void
read_plant (const Row *row)
{
  double set_point = eg_folder_table_get_number (row->table, "pPP", NAN);
  double nameplate = eg_folder_table_get_limit (row->table, "sR", set_point);
  EgFolderElement *plant =
      add (row, EG_ROLE_GENERATOR, eg_folder_table_get_limit (row->table, "pMax", nameplate));

  eg_folder_case_set_technology (row->folder, plant, eg_folder_table_get_text (row->table, "type"));
  if (eg_folder_table_get_number (row->table, "pMin", 0) != 0)
    eg_note_add_node (eg_folder_table_warn (row->table, "pMin"), plant->id);
  if (!is_calculated_as (row, SLACK_WORDS, FALSE))
    follow (row, plant, "", isnan (set_point) ? plant->power : set_point);
}

static void
read_battery (const Row *row)
{
  double set_point = fabs (eg_folder_table_get_number (row->table, "pStor", NAN));
  double range = fmax (fabs (eg_folder_table_get_number (row->table, "pMin", NAN)),
                       fabs (eg_folder_table_get_number (row->table, "pMax", NAN)));
  double power = fmin (eg_folder_table_get_limit (row->table, "sR", NAN), range > 0 ? range : NAN);
  EgFolderElement *battery = add (row, EG_ROLE_GENERATOR, isnan (power) ? set_point : power);

  battery->technology = eg_technology_to_name (EG_TECHNOLOGY_BATTERY);
  battery->storage = eg_folder_table_get_limit (row->table, "eStore", NAN);
  eg_note_add_node (eg_input_warn_once (row->folder->input, 0,
                                        _ ("batteries start half full, have no losses and follow "
                                           "the load, whatever the file says")),
                    battery->id);
}

static void
read_connection (const Row *row)
{
  double power = eg_folder_table_get_number (row->table, "pExtNet", NAN);
  double shunt = eg_folder_table_get_number (row->table, "pWardShunt", 0);

  if (is_calculated_as (row, SLACK_WORDS, TRUE))
    add (row, EG_ROLE_GRID, NAN);
  else if (is_calculated_as (row, "ward xward", FALSE))
    add (row, EG_ROLE_LOAD, (isnan (power) ? 0 : power) + shunt);
  else
    add (row, EG_ROLE_GENERATOR, power)->technology = eg_technology_to_name (EG_TECHNOLOGY_GRID);
}

static void
read_shunt (const Row *row)
{
  double power = eg_folder_table_get_number (row->table, "p0", 0) *
                 eg_folder_table_get_number (row->table, "step", 1);

  if (power != 0)
    add (row, EG_ROLE_LOAD, power);
}

static const struct
{
  const char *table;
  const char *profiles; /* their table, or NULL */
  void (*read) (const Row *row);
  const char *harmless;
} kinds[] = {
  { "ExternalNet", NULL, read_connection, "dspf qExtNet qWardShunt rXWard xXWard vmXWard" },
  { "PowerPlant", "PowerPlantProfile", read_plant, "profile dspf qPP qMin qMax" },
  { "RES", "RESProfile", read_renewable, "calc_type qRES" },
  { "Storage", NULL, read_battery, "type profile qStor chargeLevel etaStore sdStore qMin qMax" },
  { "Load", "LoadProfile", read_load, "qLoad sR" },
  { "Shunt", NULL, read_shunt, "q0 vmR" },
};

void
eg_simbench_read_elements (EgFolderCase *folder, const EgStudyFactors *factors)
{
  EgNamedFile *place = folder->input->file;

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_autoptr (EgFolderTable) table = eg_folder_case_open (folder, place, kinds[i].table);
      g_autoptr (EgFolderSeries) profiles = eg_folder_series_new (
          kinds[i].profiles != NULL ? eg_folder_case_open (folder, place, kinds[i].profiles)
                                    : eg_folder_table_new (folder->input, NULL),
          "_qload");
      g_autofree char *harmless = g_strconcat (EG_SIMBENCH_PLACES, kinds[i].harmless, NULL);
      Row row = { folder, factors, table, profiles, NULL, EG_NONE };

      eg_folder_case_take_times (folder, profiles);
      while (eg_folder_table_next (table))
        {
          row.id = eg_folder_case_take_id (folder, eg_folder_case_take_name (folder, table),
                                           kinds[i].table);
          row.bus = eg_folder_case_find_bus (folder, table, "node");
          kinds[i].read (&row);
        }
      eg_folder_table_note_unknown (table, harmless);
    }
}
