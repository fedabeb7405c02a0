#include "eg-json-parser.h"
#include "eg-json-walk.h"
#include "eg-pandapower-net.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

static const char *const tables[] = { "bus", "bus_dc" };

static EgBus *
lookup_bus (EgPandaNet *self, const char *table, const char *index)
{
  g_autofree char *id = g_strconcat (table, index, NULL);
  guint position = GPOINTER_TO_UINT (g_hash_table_lookup (self->bus_by_id, id));

  return position > 0 ? &g_array_index (self->buses, EgBus, position - 1) : NULL;
}

EgBus *
eg_panda_net_find_bus (EgPandaNet *self, const EgDataFrame *frame, guint row, const char *column)
{
  g_autofree char *index = eg_data_frame_get_key (frame, row, column);
  EgBus *bus = lookup_bus (self, tables[strstr (column, "bus_dc") != NULL], index);

  if (bus == NULL)
    {
      g_autofree char *cause = g_strdup_printf (_ ("there is no bus “%s”"), index);

      eg_data_frame_fail (frame, row, column, cause);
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

guint64
eg_panda_net_count_buses (EgPandaNet *self)
{
  guint64 count = 0;

  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    count += eg_data_frame_get_length (eg_panda_store_get (self->store, tables[i]));
  return count;
}

/* A cell that holds a GeoJSON point. Anything else leaves the bus to be laid out. */
static void
read_geo (EgPandaNet *self, guint node, const char *cell)
{
  double point[2];

  if (cell == NULL || !eg_json_check (NULL, cell))
    return;

  EgJsonWalk axis = { .container = eg_json_find_member (eg_json_find_root (cell), "coordinates") };
  for (guint i = 0; i < G_N_ELEMENTS (point); i++)
    {
      char *end = NULL;

      if (!eg_json_walk_next (&axis))
        return;
      point[i] = g_ascii_strtod (axis.value, &end);
      if (end == axis.value)
        return;
    }
  eg_case_builder_place (self->builder, node, point[0], point[1]);
}

static gboolean
read_bus (EgPandaNet *self, const EgDataFrame *frame, guint row)
{
  char *id = eg_data_frame_make_id (frame, row);
  EgBus bus = { .node = EG_NONE,
                .zone = self->buses->len,
                .kilovolts = eg_data_frame_get_number (frame, row, "vn_kv", NAN) };

  if (!g_hash_table_insert (self->bus_by_id, id, GUINT_TO_POINTER (self->buses->len + 1)))
    return eg_data_frame_fail (frame, row, "index", _ ("two rows have this index"));
  if (eg_data_frame_is_in_service (frame, row))
    bus.node =
        eg_case_builder_add_bus (self->builder, 0, id, eg_data_frame_get (frame, row, "name"));
  else
    eg_case_builder_skip (self->builder);
  g_array_append_val (self->buses, bus);
  read_geo (self, bus.node, eg_data_frame_get (frame, row, "geo"));
  return self->input->error == NULL;
}

gboolean
eg_panda_net_read_buses (EgPandaNet *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (tables); i++)
    {
      const EgDataFrame *buses = eg_panda_store_get (self->store, tables[i]);

      for (guint row = 0; row < eg_data_frame_get_length (buses); row++)
        if (!read_bus (self, buses, row))
          return FALSE;
    }

  const EgDataFrame *places = eg_panda_store_try (self->store, "bus_geodata", TRUE);
  if (places == NULL)
    eg_input_note (self->input, 0, _ ("the table “%s” was left out"), "bus_geodata");
  for (guint row = 0; places != NULL && row < eg_data_frame_get_length (places); row++)
    {
      const EgBus *bus = lookup_bus (self, "bus", eg_data_frame_get_index (places, row));

      eg_case_builder_place (self->builder, bus != NULL ? bus->node : EG_NONE,
                             eg_data_frame_get_number (places, row, "x", NAN),
                             eg_data_frame_get_number (places, row, "y", NAN));
    }
  return self->input->error == NULL;
}
