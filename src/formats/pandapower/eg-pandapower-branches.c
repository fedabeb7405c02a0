#include "eg-pandapower-net.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Converters write ratings like these where there is none. */
#define PLACEHOLDER_KILOAMPERES 99
#define PLACEHOLDER_KILOWATTS 9.9e6

typedef struct
{
  EgPandaNet *net;
  GHashTable *opened; /* "l 7" for line 7; "t3 2 5" for a three-winding transformer at bus 5 */
  const char *name;   /* of the row in hand, or NULL */
} Branches;

typedef void (*RowReader) (Branches *self, const EgDataFrame *data_frame, guint row);

static gboolean
is_closed (const Branches *self,
           const EgDataFrame *data_frame,
           guint row,
           const char *type,
           const char *bus)
{
  g_autofree char *key =
      g_strjoin (" ", type, eg_data_frame_get_index (data_frame, row), bus, NULL);

  return eg_data_frame_get_flag (data_frame, row, "in_service", TRUE) &&
         !g_hash_table_contains (self->opened, key);
}

static void
join (Branches *self,
      EgBus *from,
      EgBus *to,
      double rating,
      gboolean closed,
      EgTechnology technology)
{
  if (from == NULL || to == NULL)
    return;
  if (from->node == EG_NONE || to->node == EG_NONE)
    {
      eg_case_builder_skip (self->net->builder);
      return;
    }
  if (!(rating < PLACEHOLDER_KILOWATTS))
    rating = 0;
  eg_case_builder_add_branch (self->net->builder, 0, from->node, to->node, self->name, technology,
                              rating, !closed);
  if (closed && technology == EG_TECHNOLOGY_TRANSFORMER)
    from->transformers += rating;
  else if (closed)
    eg_panda_net_find_zone (self->net, from)->zone = eg_panda_net_find_zone (self->net, to)->zone;
}

static void
read_switch (Branches *self, const EgDataFrame *data_frame, guint row)
{
  g_autofree char *type = eg_data_frame_get_text (data_frame, row, "et");
  g_autofree char *element = eg_data_frame_get_text (data_frame, row, "element");
  g_autofree char *bus = eg_data_frame_get_text (data_frame, row, "bus");
  gboolean closed = eg_data_frame_get_flag (data_frame, row, "closed", TRUE);

  if (g_strcmp0 (type, "b") == 0)
    join (self, eg_panda_net_find_bus (self->net, data_frame, row, "bus"),
          eg_panda_net_find_bus (self->net, data_frame, row, "element"), 0, closed,
          EG_TECHNOLOGY_BREAKER);
  else if (type == NULL || element == NULL ||
           !g_strv_contains ((const char *[]){ "l", "t", "t3", NULL }, type))
    eg_data_frame_fail (data_frame, row, "et",
                        _ ("a switch must name a bus, a line or a transformer"));
  else if (!closed)
    g_hash_table_add (self->opened,
                      g_strjoin (" ", type, element, g_str_equal (type, "t3") ? bus : NULL, NULL));
}

/* The factor on a branch's rating: the number of parallel ones, times the derating factor. */
static double
get_multiplier (const EgDataFrame *data_frame, guint row)
{
  return eg_data_frame_get_number (data_frame, row, "parallel", 1) *
         eg_data_frame_get_number (data_frame, row, "df", 1);
}

static void
read_line (Branches *self, const EgDataFrame *data_frame, guint row)
{
  EgBus *from = eg_panda_net_find_bus (self->net, data_frame, row, "from_bus");
  double kiloamperes = eg_data_frame_get_number (
      data_frame, row, "max_i_ka", eg_data_frame_get_number (data_frame, row, "imax_ka", 0));
  double rating =
      from != NULL && kiloamperes < PLACEHOLDER_KILOAMPERES
          ? sqrt (3) * from->kilovolts * kiloamperes * 1000 * get_multiplier (data_frame, row)
          : 0;

  join (self, from, eg_panda_net_find_bus (self->net, data_frame, row, "to_bus"),
        round (rating * 1000) / 1000, is_closed (self, data_frame, row, "l", NULL),
        EG_TECHNOLOGY_LINE);
}

static void
read_impedance (Branches *self, const EgDataFrame *data_frame, guint row)
{
  join (self, eg_panda_net_find_bus (self->net, data_frame, row, "from_bus"),
        eg_panda_net_find_bus (self->net, data_frame, row, "to_bus"), 0,
        is_closed (self, data_frame, row, "i", NULL), EG_TECHNOLOGY_NONE);
}

static void
read_transformer (Branches *self, const EgDataFrame *data_frame, guint row)
{
  join (self, eg_panda_net_find_bus (self->net, data_frame, row, "hv_bus"),
        eg_panda_net_find_bus (self->net, data_frame, row, "lv_bus"),
        eg_panda_net_get_power (data_frame, row, "sn") * get_multiplier (data_frame, row),
        is_closed (self, data_frame, row, "t", NULL), EG_TECHNOLOGY_TRANSFORMER);
}

/* A three-winding transformer becomes three branches that meet at a new bus. */
static void
read_three_windings (Branches *self, const EgDataFrame *data_frame, guint row)
{
  static const char *const columns[][2] = { { "hv_bus", "sn_hv" },
                                            { "mv_bus", "sn_mv" },
                                            { "lv_bus", "sn_lv" } };
  g_autofree char *id = g_strconcat ("trafo3w", eg_data_frame_get_index (data_frame, row), NULL);

  if (!eg_data_frame_get_flag (data_frame, row, "in_service", TRUE))
    {
      eg_case_builder_skip (self->net->builder);
      return;
    }

  EgBus star = { .node = eg_case_builder_add_bus (self->net->builder, 0, id,
                                                  g_steal_pointer (&self->name)) };
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      g_autofree char *index = eg_data_frame_get_text (data_frame, row, columns[i][0]);
      EgBus *bus = eg_panda_net_find_bus (self->net, data_frame, row, columns[i][0]);

      join (self, i == 0 ? bus : &star, i == 0 ? &star : bus,
            eg_panda_net_get_power (data_frame, row, columns[i][1]),
            is_closed (self, data_frame, row, "t3", index), EG_TECHNOLOGY_TRANSFORMER);
    }
}

gboolean
eg_panda_net_read_branches (EgPandaNet *self)
{
  static const struct
  {
    const char *table;
    RowReader read;
  } readers[] = { { "switch", read_switch },
                  { "line", read_line },
                  { "trafo", read_transformer },
                  { "trafo3w", read_three_windings },
                  { "impedance", read_impedance } };
  g_autoptr (GHashTable) opened = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Branches branches = { self, opened, NULL };

  for (guint i = 0; i < G_N_ELEMENTS (readers) && self->input->error == NULL; i++)
    {
      g_autoptr (EgDataFrame) data_frame =
          eg_data_frame_new (self->input, self->net, readers[i].table);

      for (guint row = 0; self->input->error == NULL && row < eg_data_frame_get_length (data_frame);
           row++)
        {
          g_autofree char *name = eg_data_frame_get_text (data_frame, row, "name");

          branches.name = name;
          readers[i].read (&branches, data_frame, row);
        }
    }
  return self->input->error == NULL;
}
