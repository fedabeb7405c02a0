#include "eg-pandapower-reader.h"

#include "eg-controls.h"
#include "eg-pandapower-net.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define PLACEHOLDER_MAXIMUM 1e9 /* kW */

typedef struct
{
  EgPandaNet net;
  double *zone_ratings; /* of each zone's transformers, at the bus that stands for it */
  gboolean took_transformers;
  guint n_static; /* generators, which run first */
} Reader;

/* One row of a table of loads or generators. */
typedef struct
{
  Reader *reader;
  const EgDataFrame *data_frame;
  guint row;
  EgBus *bus;
} Element;

static double
get_power (const Element *element, const char *stem)
{
  return eg_panda_net_get_power (element->data_frame, element->row, stem);
}

static double
get_factor (const Element *element, const char *column, double fallback)
{
  return eg_data_frame_get_number (element->data_frame, element->row, column, fallback);
}

static double
get_all_phases (const Element *element)
{
  return get_power (element, "p_a") + get_power (element, "p_b") + get_power (element, "p_c");
}

static double
rate_load (const Element *element)
{
  return get_power (element, "p") * get_factor (element, "scaling", 1);
}

static double
rate_asymmetric_load (const Element *element)
{
  return get_all_phases (element) * get_factor (element, "scaling", 1);
}

static double
rate_ward (const Element *element)
{
  return get_power (element, "ps") + get_power (element, "pz");
}

static double
rate_motor (const Element *element)
{
  return get_power (element, "pn_mech") * get_factor (element, "loading_percent", 100) /
         get_factor (element, "efficiency_percent", 100) * get_factor (element, "scaling", 1);
}

/* Before version 2, generation was in kW and counted as negative, so its maximum was "min_p_kw". */
static double
get_maximum (const Element *element)
{
  double most =
      eg_data_frame_has_column (element->data_frame, "min_p_kw")   ? -get_power (element, "min_p")
      : eg_data_frame_has_column (element->data_frame, "max_p_mw") ? get_power (element, "max_p")
                                                                   : NAN;

  return most > 0 && most < PLACEHOLDER_MAXIMUM ? most : NAN;
}

static double
rate_generator (const Element *element)
{
  double power =
      get_power (element, "p") * (eg_data_frame_has_column (element->data_frame, "p_kw") ? -1 : 1);

  if (power == 0 && (!isnan (get_maximum (element)) ||
                     eg_data_frame_get_flag (element->data_frame, element->row, "slack", FALSE)))
    return get_maximum (element);
  return power;
}

static double
rate_storage (const Element *element)
{
  return -get_power (element, "p");
}

static double
rate_connection (const Element *element)
{
  Reader *reader = element->reader;
  double rating = element->bus->transformers;

  if (!isnan (get_maximum (element)))
    return get_maximum (element);
  if (rating == 0)
    rating = reader->zone_ratings[eg_panda_net_find_zone (&reader->net, element->bus)->zone];
  reader->took_transformers |= rating > 0;
  return rating > 0 ? rating : NAN;
}

static const struct
{
  const char *table;
  double (*rate) (const Element *element);
  gboolean generates;
  EgTechnology technology; /* none if each row has its own type */
} kinds[] = {
  { "ext_grid", rate_connection, TRUE, EG_TECHNOLOGY_GRID },
  { "gen", rate_generator, TRUE, EG_TECHNOLOGY_NONE },
  { "sgen", rate_generator, TRUE, EG_TECHNOLOGY_NONE },
  { "asymmetric_sgen", get_all_phases, TRUE, EG_TECHNOLOGY_NONE },
  { "storage", rate_storage, TRUE, EG_TECHNOLOGY_BATTERY },
  { "load", rate_load, FALSE, EG_TECHNOLOGY_NONE },
  { "asymmetric_load", rate_asymmetric_load, FALSE, EG_TECHNOLOGY_NONE },
  { "motor", rate_motor, FALSE, EG_TECHNOLOGY_NONE },
  { "ward", rate_ward, FALSE, EG_TECHNOLOGY_NONE },
  { "xward", rate_ward, FALSE, EG_TECHNOLOGY_NONE },
};

/* The column of types also says how an element is wound, which is no technology. */
static char *
name_technology (guint kind, const EgDataFrame *data_frame, guint row)
{
  static const char *const windings[] = { "wye", "delta", "sync", "async", "current_source", NULL };

  if (kinds[kind].technology != EG_TECHNOLOGY_NONE)
    return g_strdup (eg_technology_to_name (kinds[kind].technology));

  g_autofree char *type = eg_data_frame_get_text (data_frame, row, "type");
  return type == NULL || g_strv_contains (windings, g_strstrip (type)) ? NULL
                                                                       : g_steal_pointer (&type);
}

/* One that is no number, or is negative, is left to the usual assumption. */
static void
read_energy (const Element *element, EgNode *node)
{
  gboolean is_old = !eg_data_frame_has_column (element->data_frame, "max_e_mwh");
  JsonNode *cell =
      eg_data_frame_get (element->data_frame, element->row, is_old ? "max_e_kwh" : "max_e_mwh");
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (cell == NULL || (json_node_get_value_type (cell) != G_TYPE_DOUBLE &&
                       json_node_get_value_type (cell) != G_TYPE_INT64))
    return;
  g_ascii_formatd (digits, sizeof digits, "%.15g",
                   json_node_get_double (cell) * (is_old ? 1 : 1000));

  g_autoptr (EgQuantity) energy = eg_control_parse (
      EG_FIELD_STORAGE, digits, NULL, element->reader->net.input->network, EG_DECIMAL_POINT, NULL);
  eg_field_set_quantity (EG_FIELD_STORAGE, node, energy);
}

/* A static generator feeds in all that it has, whatever drives it. */
static void
read_controls (const Element *element, const char *table, EgNode *node)
{
  if (node->kind != EG_KIND_SOURCE)
    return;
  node->first = g_str_has_suffix (table, "sgen") != FALSE;
  element->reader->n_static += node->first;
  if (g_str_equal (table, "storage"))
    read_energy (element, node);
}

static void
read_element (Reader *self, guint kind, const EgDataFrame *data_frame, guint row)
{
  Element element = { self, data_frame, row,
                      eg_panda_net_find_bus (&self->net, data_frame, row, "bus") };
  g_autofree char *id =
      g_strconcat (kinds[kind].table, eg_data_frame_get_index (data_frame, row), NULL);
  g_autofree char *name = eg_data_frame_get_text (data_frame, row, "name");

  if (element.bus == NULL || element.bus->node == EG_NONE ||
      !eg_data_frame_get_flag (data_frame, row, "in_service", TRUE))
    {
      eg_case_builder_skip (self->net.builder);
      return;
    }

  EgNetwork *network = self->net.input->network;
  guint node = network->nodes->len;
  double power = kinds[kind].rate (&element);
  g_autofree char *technology = name_technology (kind, data_frame, row);
  if (kinds[kind].generates)
    eg_case_builder_add_generator (self->net.builder, 0, element.bus->node, id, name, technology,
                                   power);
  else if (isfinite (power))
    eg_case_builder_add_load (self->net.builder, 0, element.bus->node, id, name, technology, power);
  else
    eg_data_frame_fail (data_frame, row, "p_mw", _ ("this is not a number"));
  if (node < network->nodes->len)
    read_controls (&element, kinds[kind].table, eg_network_node (network, node));
}

static gboolean
read_elements (Reader *self)
{
  EgInput *input = self->net.input;
  g_autofree double *zone_ratings = g_new0 (double, self->net.buses->len + 1);

  self->zone_ratings = zone_ratings;
  for (guint i = 0; i < self->net.buses->len; i++)
    {
      EgBus *bus = &g_array_index (self->net.buses, EgBus, i);

      zone_ratings[eg_panda_net_find_zone (&self->net, bus)->zone] += bus->transformers;
    }
  for (guint kind = 0; kind < G_N_ELEMENTS (kinds) && input->error == NULL; kind++)
    {
      g_autoptr (EgDataFrame) data_frame =
          eg_data_frame_new (input, self->net.net, kinds[kind].table);

      for (guint row = 0; input->error == NULL && row < eg_data_frame_get_length (data_frame);
           row++)
        read_element (self, kind, data_frame, row);
    }
  return input->error == NULL;
}

static void
note_the_rest (Reader *self)
{
  static const char *const unused[] = { "dcline", "tcsc", "vsc", "line_dc", "bus_dc" };
  EgInput *input = self->net.input;
  JsonNode *name = json_object_get_member (self->net.net, "name");

  if (name != NULL && JSON_NODE_HOLDS_VALUE (name) && json_node_get_string (name) != NULL &&
      g_utf8_validate (json_node_get_string (name), -1, NULL) &&
      eg_input_check_name (input, 0, json_node_get_string (name)))
    eg_text_set (&input->reading->document->title, json_node_get_string (name));
  eg_input_note (input, 0,
                 _ ("loads are scaled as in the file, and generators have their unscaled power"));
  if (self->n_static > 0)
    eg_input_note (
        input, 0,
        g_dngettext (GETTEXT_PACKAGE, "%u static generator runs first, if there is a controller",
                     "%u static generators run first, if there is a controller", self->n_static),
        self->n_static);
  if (self->took_transformers)
    eg_input_note (input, 0,
                   _ ("a grid connection without a maximum took the rating of its transformers"));
  for (guint i = 0; i < G_N_ELEMENTS (unused); i++)
    {
      g_autoptr (EgDataFrame) data_frame = eg_data_frame_new (input, self->net.net, unused[i]);

      if (data_frame != NULL && eg_data_frame_get_length (data_frame) > 0)
        eg_input_note (input, 0, _ ("the table “%s” was left out"), unused[i]);
    }
}

static gboolean
check_ids (EgInput *input)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < input->network->nodes->len; i++)
    if (!g_hash_table_add (ids, eg_network_node (input->network, i)->id))
      return eg_input_fail (input, 0, "%s: %s", eg_network_node (input->network, i)->id,
                            _ ("two rows have this index"));
  return input->error == NULL;
}

gboolean
eg_pandapower_read (EgInput *input)
{
  g_autoptr (JsonNode) root = eg_json_parse (input, input->text);
  g_autoptr (JsonObject) net = eg_data_frame_unwrap (input, root);

  if (net == NULL || !json_object_has_member (net, "bus"))
    return eg_input_fail (input, 0,
                          _ ("this JSON is not a pandapower network: it has no table of buses"));

  g_autoptr (EgCaseBuilder) builder = eg_case_builder_new (input);
  g_autoptr (GArray) buses = g_array_new (FALSE, FALSE, sizeof (EgBus));
  g_autoptr (GHashTable) bus_by_index =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reader self = { .net = { input, net, builder, buses, bus_by_index } };
  if (!eg_panda_net_read_buses (&self.net) || !eg_panda_net_read_branches (&self.net) ||
      !read_elements (&self) || !eg_case_builder_finish (builder))
    return FALSE;
  note_the_rest (&self);
  return check_ids (input);
}
