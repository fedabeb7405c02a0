#include "eg-pandapower-net.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static EgBus *
lookup_bus (EgPandaNet *self, const char *index)
{
  guint position =
      index != NULL ? GPOINTER_TO_UINT (g_hash_table_lookup (self->bus_by_index, index)) : 0;

  return position > 0 ? &g_array_index (self->buses, EgBus, position - 1) : NULL;
}

EgBus *
eg_panda_net_find_bus (EgPandaNet *self,
                       const EgDataFrame *data_frame,
                       guint row,
                       const char *column)
{
  g_autofree char *index = eg_data_frame_get_text (data_frame, row, column);
  EgBus *bus = lookup_bus (self, index);

  if (bus == NULL)
    {
      g_autofree char *cause =
          g_strdup_printf (_ ("there is no bus “%s”"), index != NULL ? index : "");

      eg_data_frame_fail (data_frame, row, column, cause);
    }
  return bus;
}

EgBus *
eg_panda_net_find_zone (EgPandaNet *self, EgBus *bus)
{
  EgBus *buses = &g_array_index (self->buses, EgBus, 0);

  while (&buses[bus->zone] != bus)
    {
      bus->zone = buses[bus->zone].zone;
      bus = &buses[bus->zone];
    }
  return bus;
}

double
eg_panda_net_get_power (const EgDataFrame *data_frame, guint row, const char *stem)
{
  static const char *const units[] = { "mw", "mva", "kw", "kva" };

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    {
      g_autofree char *column = g_strconcat (stem, "_", units[i], NULL);

      if (eg_data_frame_has_column (data_frame, column))
        return eg_data_frame_get_number (data_frame, row, column, NAN) *
               (*units[i] == 'm' ? 1000 : 1);
    }
  return NAN;
}

static void
place (EgPandaNet *self, const EgBus *bus, double x, double y)
{
  if (bus != NULL)
    eg_case_builder_place (self->builder, bus->node, x, y);
}

static double
get_coordinate (JsonArray *point, guint axis)
{
  JsonNode *number = json_array_get_element (point, axis);

  return JSON_NODE_HOLDS_VALUE (number) ? json_node_get_double (number) : NAN;
}

/* A cell that holds a GeoJSON point. Anything else leaves the bus to be laid out. */
static void
read_geo (EgPandaNet *self, const EgBus *bus, JsonNode *cell)
{
  g_auto (EgInput) quiet = { .file = self->input->file }; /* its errors are dropped */
  g_autoptr (JsonObject) geo = eg_data_frame_unwrap (&quiet, cell);
  JsonNode *point = geo != NULL ? json_object_get_member (geo, "coordinates") : NULL;

  if (point != NULL && JSON_NODE_HOLDS_ARRAY (point) &&
      json_array_get_length (json_node_get_array (point)) >= 2)
    place (self, bus, get_coordinate (json_node_get_array (point), 0),
           get_coordinate (json_node_get_array (point), 1));
}

static gboolean
read_bus (EgPandaNet *self, const EgDataFrame *data_frame, guint row)
{
  const char *index = eg_data_frame_get_index (data_frame, row);
  g_autofree char *id = g_strconcat ("bus", index, NULL);
  g_autofree char *name = eg_data_frame_get_text (data_frame, row, "name");
  EgBus bus = { EG_NONE, eg_data_frame_get_number (data_frame, row, "vn_kv", NAN), 0, row };

  if (!g_hash_table_insert (self->bus_by_index, g_strdup (index), GUINT_TO_POINTER (row + 1)))
    return eg_data_frame_fail (data_frame, row, "index", _ ("two rows have this index"));
  if (eg_data_frame_get_flag (data_frame, row, "in_service", TRUE))
    bus.node = eg_case_builder_add_bus (self->builder, 0, id, name);
  else
    eg_case_builder_skip (self->builder);
  g_array_append_val (self->buses, bus);
  read_geo (self, &bus, eg_data_frame_get (data_frame, row, "geo"));
  return self->input->error == NULL;
}

gboolean
eg_panda_net_read_buses (EgPandaNet *self)
{
  g_autoptr (EgDataFrame) buses = eg_data_frame_new (self->input, self->net, "bus");
  g_autoptr (EgDataFrame) places = eg_data_frame_new (self->input, self->net, "bus_geodata");

  if (buses == NULL || places == NULL)
    return FALSE;
  for (guint row = 0; row < eg_data_frame_get_length (buses); row++)
    if (!read_bus (self, buses, row))
      return FALSE;
  for (guint row = 0; row < eg_data_frame_get_length (places); row++)
    place (self, lookup_bus (self, eg_data_frame_get_index (places, row)),
           eg_data_frame_get_number (places, row, "x", NAN),
           eg_data_frame_get_number (places, row, "y", NAN));
  return self->input->error == NULL;
}
