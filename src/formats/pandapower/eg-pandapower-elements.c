/* Loads, generators, batteries and grid connections. */
#include "eg-pandapower-net.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* One row of their tables. */
typedef struct
{
  EgPandaNet *net;
  const EgDataFrame *frame;
  const char *id;
  EgBus *bus;
  guint row;
} Element;

static double
get_power (const Element *self, const char *stem)
{
  return eg_data_frame_get_power (self->frame, self->row, stem);
}

static double
get_factor (const Element *self, const char *column, double fallback)
{
  return eg_data_frame_get_number (self->frame, self->row, column, fallback);
}

static gboolean
get_flag (const Element *self, const char *column)
{
  return eg_data_frame_get_flag (self->frame, self->row, column, FALSE);
}

static void
warn (const Element *self, const char *message)
{
  eg_note_add_node (eg_input_warn_once (self->net->input, 0, "%s", message), self->id);
}

/* Of all phases, and not yet scaled. */
static double
get_set_point (const Element *self)
{
  if (eg_data_frame_has_column (self->frame, "p_a_mw") ||
      eg_data_frame_has_column (self->frame, "p_a_kw"))
    return get_power (self, "p_a") + get_power (self, "p_b") + get_power (self, "p_c");
  return get_power (self, eg_data_frame_has_column (self->frame, "p_dc_mw") ? "p_dc" : "p");
}

static double
rate_load (const Element *self)
{
  return get_set_point (self) * get_factor (self, "scaling", 1);
}

static double
rate_ward (const Element *self)
{
  return get_power (self, "ps") + get_power (self, "pz");
}

static double
rate_motor (const Element *self)
{
  return get_power (self, "pn_mech") * get_factor (self, "loading_percent", 100) /
         get_factor (self, "efficiency_percent", 100) * get_factor (self, "scaling", 1);
}

/* Before version 2, generation was in kW and counted as negative. A battery's still is. */
static gboolean
counts_as_load (const Element *self)
{
  static const char *const columns[] = { "p_mw", "max_p_mw", "p_kw", "min_p_kw", "max_p_kw" };

  if (g_str_equal (self->frame->name, "storage"))
    return TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    if (eg_data_frame_has_column (self->frame, columns[i]))
      return g_str_has_suffix (columns[i], "_kw");
  return FALSE;
}

static double
get_output (const Element *self)
{
  return counts_as_load (self) ? -get_set_point (self) : get_set_point (self);
}

/* The most that it gives, or with @is_intake, takes. NAN if the file does not say. */
static double
get_limit (const Element *self, gboolean is_intake)
{
  double limit =
      counts_as_load (self) != is_intake ? -get_power (self, "min_p") : get_power (self, "max_p");

  return fabs (limit) < 1e9 ? limit : NAN;
}

static double
get_nameplate (const Element *self)
{
  double power = get_power (self, "sn");

  return power > 0 && !eg_panda_is_placeholder (power) ? power : NAN;
}

/* Its maximum, or else its nameplate; NAN if it has neither, and 0 if it may give nothing. */
static double
get_capacity (const Element *self)
{
  return isnan (get_limit (self, FALSE)) ? get_nameplate (self) : fmax (get_limit (self, FALSE), 0);
}

static double
take_set_point (const Element *self, double output)
{
  if (output > 0)
    warn (self, _ ("a source without a maximum is limited to its set point, although it may be "
                   "able to give more"));
  return output;
}

/* A generator that is scaled to nothing is still there. */
static double
get_scaled_output (const Element *self)
{
  double scaling = get_factor (self, "scaling", 1);

  if (scaling == 0 && get_output (self) > 0)
    warn (self, _ ("a generator whose scaling is 0 has its unscaled power"));
  return get_output (self) * (scaling == 0 && get_output (self) > 0 ? 1 : scaling);
}

/* A slack's set point says nothing, since it gives whatever is lacking. */
static double
rate_generator (const Element *self)
{
  double capacity = get_capacity (self);

  if (get_flag (self, "slack"))
    return capacity > 0 ? capacity : get_nameplate (self);
  if (get_limit (self, FALSE) > 0 || (capacity > 0 && !(get_output (self) < 0)))
    return capacity;
  return take_set_point (self, get_scaled_output (self));
}

/* Its set point is what the sun or the wind gives, and a profile multiplies that. */
static double
rate_static_generator (const Element *self)
{
  double output = get_output (self);
  gboolean has_profile =
      output > 0 && eg_data_frame_get (self->frame, self->row, "profile") != NULL;

  if (get_limit (self, FALSE) > 0 && !has_profile)
    return get_limit (self, FALSE);
  if (!(fabs (output) > 0) && get_capacity (self) > 0)
    {
      warn (self, _ ("a static generator that is set to 0 has the power of its nameplate"));
      return get_capacity (self);
    }
  output = get_scaled_output (self);
  return get_capacity (self) > output * 1.001 && !has_profile ? take_set_point (self, output)
                                                              : output;
}

static double
rate_storage (const Element *self)
{
  double output = get_output (self) * get_factor (self, "scaling", 1);

  if (get_capacity (self) > 0 && (!(output < 0) || get_flag (self, "controllable")))
    return get_capacity (self);
  if (output < 0)
    warn (self, _ ("a battery that is set to charge became a sink"));
  return take_set_point (self, output);
}

/* Without a maximum, it has what its transformers carry. If it feeds demand past those, it has what
 * all the branches at its bus carry, so that it is never the tighter limit. */
static double
rate_connection (const Element *self)
{
  const EgOutlets *own = &self->bus->own;
  const EgOutlets *zone = &eg_panda_net_find_zone (self->net, self->bus)->of_zone;
  double rating = zone->has_demand ? own->branches : zone->transformers;

  if (get_limit (self, FALSE) > 0)
    return get_limit (self, FALSE);
  if (zone->transformers == 0 || own->has_demand || !(rating > 0 && isfinite (rating)))
    return NAN;
  warn (self, zone->has_demand
                  ? _ ("a grid connection without a maximum took the rating of all its branches")
                  : _ ("a grid connection without a maximum took the rating of its transformers"));
  return rating;
}

static double
rate_dc_source (const Element *self)
{
  return NAN;
}

typedef enum
{
  ROLE_GRID,
  ROLE_GENERATOR,
  ROLE_STATIC,
  ROLE_BATTERY,
  ROLE_LOAD,
} Role;

typedef struct
{
  const char *table;
  double (*rate) (const Element *element);
  Role role;
} Kind;

static const Kind kinds[] = {
  { "ext_grid", rate_connection, ROLE_GRID },
  { "gen", rate_generator, ROLE_GENERATOR },
  { "sgen", rate_static_generator, ROLE_STATIC },
  { "asymmetric_sgen", rate_static_generator, ROLE_STATIC },
  { "storage", rate_storage, ROLE_BATTERY },
  { "source_dc", rate_dc_source, ROLE_GENERATOR },
  { "load", rate_load, ROLE_LOAD },
  { "asymmetric_load", rate_load, ROLE_LOAD },
  { "motor", rate_motor, ROLE_LOAD },
  { "ward", rate_ward, ROLE_LOAD },
  { "xward", rate_ward, ROLE_LOAD },
  { "load_dc", rate_load, ROLE_LOAD },
};

/* The column of types also says how an element is wound, which is no technology. */
static const char *
name_technology (const Element *self, Role role)
{
  static const char *const windings[] = { "wye", "delta", "sync", "async", "current_source", NULL };
  const char *type = eg_data_frame_get (self->frame, self->row, "type");
  EgTechnology technology =
      role == ROLE_GRID ? EG_TECHNOLOGY_GRID
      : role == ROLE_BATTERY
          ? EG_TECHNOLOGY_BATTERY
          : eg_phrase_to_technology (type, role == ROLE_LOAD ? EG_KIND_SINK : EG_KIND_SOURCE);

  if (technology != EG_TECHNOLOGY_NONE)
    return eg_technology_to_name (technology);
  return type == NULL || g_strv_contains (windings, type) ? NULL : type;
}

/* SimBench's networks name the column of factors that each element follows. */
static void
read_profile (const Element *self, Role role, EgNode *node)
{
  const char *profile = eg_data_frame_get (self->frame, self->row, "profile");

  if (profile == NULL || (role != ROLE_LOAD && role != ROLE_STATIC) ||
      !eg_input_check_name (self->net->input, 0, profile))
    return;

  g_autofree char *column = g_strconcat (profile, role == ROLE_LOAD ? "_pload" : NULL, NULL);
  eg_text_set (&node->profile, column);
}

static void
read_controls (const Element *self, Role role, double production, EgNode *node)
{
  EgCaseBuilder *builder = self->net->builder;
  double intake = get_limit (self, TRUE);

  /* A static generator feeds in all that it has, whatever drives it. */
  if (role == ROLE_STATIC && !get_flag (self, "controllable"))
    {
      node->first = TRUE;
      eg_note_add_node (eg_input_note_once (self->net->input, 0,
                                            _ ("static generators run first, if there is a "
                                               "controller")),
                        self->id);
    }
  if (role == ROLE_GRID && !(intake <= 0))
    eg_case_builder_set_amount (builder, EG_FIELD_EXPORT, isnan (intake) ? production : intake);
  if (role == ROLE_BATTERY)
    eg_case_builder_set_amount (builder, EG_FIELD_STORAGE,
                                get_power (self, "max_e") - fmax (get_power (self, "min_e"), 0));
}

static void
read_element (Element *self, const Kind *kind)
{
  EgCaseBuilder *builder = self->net->builder;
  g_autofree char *id = eg_data_frame_make_id (self->frame, self->row);
  const char *name = eg_data_frame_get (self->frame, self->row, "name");
  const char *technology = name_technology (self, kind->role);

  self->id = id;

  double power = kind->rate (self);
  if (kind->role != ROLE_LOAD)
    eg_case_builder_add_generator (builder, 0, self->bus->node, id, name, technology, power);
  else if (isfinite (power))
    eg_case_builder_add_load (builder, 0, self->bus->node, id, name, technology, power);
  else
    eg_data_frame_fail (self->frame, self->row, "p_mw", _ ("this is not a number"));

  EgNode *node = self->net->input->error == NULL ? eg_case_builder_get_last (builder) : NULL;
  if (node != NULL)
    read_profile (self, kind->role, node);
  if (node != NULL && node->kind == EG_KIND_SOURCE && kind->role != ROLE_LOAD)
    read_controls (self, kind->role, power, node);
  self->id = NULL;
}

static void
mark_demand (Element *self, const Kind *kind)
{
  self->bus->own.has_demand |=
      kind->role == ROLE_LOAD || (kind->role != ROLE_GRID && get_output (self) < 0);
}

/* Returns how many rows were passed over, for being out of service. */
static guint
visit (EgPandaNet *net, void (*take) (Element *element, const Kind *kind))
{
  guint n_skipped = 0;

  for (const Kind *kind = kinds; kind < kinds + G_N_ELEMENTS (kinds); kind++)
    for (Element element = { .net = net, .frame = eg_panda_store_get (net->store, kind->table) };
         net->input->error == NULL && element.row < eg_data_frame_get_length (element.frame);
         element.row++)
      {
        element.bus =
            eg_panda_net_find_bus (net, element.frame, element.row,
                                   g_str_has_suffix (kind->table, "_dc") ? "bus_dc" : "bus");
        if (element.bus != NULL && element.bus->node != EG_NONE &&
            eg_data_frame_is_in_service (element.frame, element.row))
          take (&element, kind);
        else
          n_skipped++;
      }
  return n_skipped;
}

guint64
eg_panda_net_count_elements (EgPandaNet *self)
{
  guint64 count = 0;

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    count += eg_data_frame_get_length (eg_panda_store_get (self->store, kinds[i].table));
  return count;
}

gboolean
eg_panda_net_read_elements (EgPandaNet *self)
{
  visit (self, mark_demand);
  for (guint i = 0; i < self->buses->len; i++)
    {
      EgBus *bus = &g_array_index (self->buses, EgBus, i);
      EgOutlets *zone = &eg_panda_net_find_zone (self, bus)->of_zone;

      zone->transformers += bus->own.transformers;
      zone->has_demand |= bus->own.has_demand;
    }
  for (guint n_skipped = visit (self, read_element); n_skipped > 0; n_skipped--)
    eg_case_builder_skip (self->builder);
  return self->input->error == NULL;
}
