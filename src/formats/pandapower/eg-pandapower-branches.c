#include "eg-pandapower-net.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* Converters write ratings like these where there is none. */
#define PLACEHOLDER_KILOAMPERES 99
#define PLACEHOLDER_KILOWATTS 9.899e6

#define THREE_PHASES sqrt (3)

/* All the switches of one branch. */
typedef struct
{
  double rating;
  gboolean is_open;
} Switches;

/* One row of a table of branches. */
typedef struct
{
  EgPandaNet *net;
  GHashTable *switches; /* "l 7" for line 7; "t3 2 5" for a three-winding transformer at bus 5 */
  GHashTable *pairs;    /* by their two buses, the ratings of the closed and of the open branches */
  const EgDataFrame *frame;
  guint row;
  gboolean has_switches; /* the network */
} Row;

typedef struct
{
  EgBus *from, *to;
  const char *label;
  const Switches *switches; /* or NULL */
  double rating;            /* INFINITY for none */
  EgTechnology technology;
} Branch;

static EgBus *
find_bus (const Row *self, const char *column)
{
  return eg_panda_net_find_bus (self->net, self->frame, self->row, column);
}

static double
get_number (const Row *self, const char *column, double fallback)
{
  return eg_data_frame_get_number (self->frame, self->row, column, fallback);
}

static Branch
start_branch (const Row *self, const char *from, const char *to, EgTechnology technology)
{
  Branch branch = { .from = find_bus (self, from),
                    .label = eg_data_frame_get (self->frame, self->row, "name"),
                    .rating = INFINITY,
                    .technology = technology };

  branch.to = find_bus (self, to);
  return branch;
}

static const Switches *
find_switches (const Row *self, const char *type, const char *bus)
{
  g_autofree char *key =
      g_strjoin (" ", type, eg_data_frame_get_index (self->frame, self->row), bus, NULL);

  return g_hash_table_lookup (self->switches, key);
}

static void
add_outlet (EgBus *bus, double rating, gboolean is_transformer)
{
  bus->own.branches += rating;
  bus->own.transformers += is_transformer ? rating : 0;
}

/* A reserve never runs together with the branch beside it, so only the larger of the two counts. */
static double
find_gain (const Row *self, const Branch *branch, double rating, gboolean is_open)
{
  g_autofree char *key = g_strdup_printf ("%u %u", MIN (branch->from->node, branch->to->node),
                                          MAX (branch->from->node, branch->to->node));
  double *sums = g_hash_table_lookup (self->pairs, key);

  if (sums == NULL)
    {
      sums = g_new0 (double, 2);
      g_hash_table_insert (self->pairs, g_steal_pointer (&key), sums);
    }

  double before = fmax (sums[0], sums[1]);
  sums[is_open ? 1 : 0] += rating;
  return isinf (before) ? before : fmax (sums[0], sums[1]) - before;
}

/* Where a network has switches, what is out of service is not there to be closed. Where it has
 * none, that is how its open points are given. */
static void
add_branch (const Row *self, Branch branch)
{
  EgPandaNet *net = self->net;
  gboolean is_in_service = eg_data_frame_is_in_service (self->frame, self->row);
  gboolean is_usable = is_in_service || !self->has_switches;
  gboolean is_open = !is_in_service || (branch.switches != NULL && branch.switches->is_open);
  gboolean is_transformer = branch.technology == EG_TECHNOLOGY_TRANSFORMER;
  double rating =
      fmin (branch.rating, branch.switches != NULL ? branch.switches->rating : INFINITY);

  if (branch.from == NULL || branch.to == NULL)
    return;
  if (branch.from->node == EG_NONE || branch.to->node == EG_NONE)
    {
      eg_case_builder_skip (net->builder);
      return;
    }
  eg_case_builder_add_branch (net->builder, 0, branch.from->node, branch.to->node, branch.label,
                              branch.technology, rating, is_open);
  if (self->has_switches)
    eg_case_builder_set_switched (net->builder, is_usable && branch.switches != NULL);
  if (!is_usable)
    return;

  double gain = find_gain (self, &branch, rating, is_open);
  add_outlet (branch.from, gain, is_transformer);
  add_outlet (branch.to, gain, is_transformer);
  if (!is_transformer)
    eg_panda_net_find_zone (net, branch.from)->zone = eg_panda_net_find_zone (net, branch.to)->zone;
}

static double
settle_rating (double power)
{
  return power > 0 && power < PLACEHOLDER_KILOWATTS ? power : INFINITY;
}

static double
get_power (const Row *self, const char *stem)
{
  double power = eg_data_frame_get_power (self->frame, self->row, stem);

  return eg_panda_is_placeholder (power) ? INFINITY : settle_rating (power);
}

static gboolean
is_current (double kiloamperes)
{
  return kiloamperes > 0 && kiloamperes < PLACEHOLDER_KILOAMPERES;
}

/* What the current in @column carries at @bus, times @factor, to the watt. */
static double
rate_current (const Row *self, const char *column, const EgBus *bus, double factor)
{
  double kiloamperes = get_number (self, column, 0);

  if (bus == NULL || bus->node == EG_NONE || !is_current (kiloamperes))
    return INFINITY;
  if (!(bus->kilovolts > 0))
    eg_note_add_node (
        eg_input_warn_once (self->net->input, 0,
                            _ ("a limit in amperes was left out where the bus has no voltage")),
        eg_network_node (self->net->input->network, bus->node)->id);

  double power = settle_rating (bus->kilovolts * kiloamperes * 1000 * THREE_PHASES) / THREE_PHASES;
  return fmax (round (power * factor * 1000), 1) / 1000;
}

/* The factor on a branch's rating: how many there are, their derating, and the loading allowed. */
static double
get_multiplier (const Row *self)
{
  static const char *const columns[] = { "parallel", "df" };
  double loading = get_number (self, "max_loading_percent", 100);
  double factor = loading > 0 && loading < 100 ? loading / 100 : 1;

  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      factor *= get_number (self, columns[i], 1);
      if (!(factor > 0))
        eg_data_frame_fail (self->frame, self->row, columns[i], _ ("this must be above 0"));
    }
  return factor;
}

static void
read_switch (const Row *self)
{
  const char *type = eg_data_frame_get (self->frame, self->row, "et");
  g_autofree char *element = eg_data_frame_get_key (self->frame, self->row, "element");
  g_autofree char *bus = eg_data_frame_get_key (self->frame, self->row, "bus");
  Switches own = { get_number (self, "in_ka", 0) > 0
                       ? rate_current (self, "in_ka", find_bus (self, "bus"), THREE_PHASES)
                       : INFINITY,
                   !eg_data_frame_get_flag (self->frame, self->row, "closed", TRUE) };

  if (g_strcmp0 (type, "b") == 0)
    {
      Branch branch = start_branch (self, "bus", "element", EG_TECHNOLOGY_BREAKER);

      branch.switches = &own;
      add_branch (self, branch);
      return;
    }
  if (type == NULL || *element == '\0' ||
      !g_strv_contains ((const char *[]){ "l", "t", "t3", NULL }, type))
    {
      eg_data_frame_fail (self->frame, self->row, "et",
                          _ ("a switch must name a bus, a line or a transformer"));
      return;
    }

  char *key = g_strjoin (" ", type, element, g_str_equal (type, "t3") ? bus : NULL, NULL);
  const Switches *earlier = g_hash_table_lookup (self->switches, key);
  if (earlier != NULL)
    own = (Switches){ fmin (own.rating, earlier->rating), own.is_open || earlier->is_open };
  g_hash_table_insert (self->switches, key, g_memdup2 (&own, sizeof own));
}

static const char *
name_current (const EgDataFrame *lines)
{
  return eg_data_frame_has_column (lines, "imax_ka") &&
                 !eg_data_frame_has_column (lines, "max_i_ka")
             ? "imax_ka"
             : "max_i_ka";
}

static void
read_line (const Row *self)
{
  Branch branch = start_branch (self, "from_bus", "to_bus", EG_TECHNOLOGY_LINE);

  branch.rating = rate_current (self, name_current (self->frame), branch.from,
                                THREE_PHASES * get_multiplier (self));
  branch.switches = find_switches (self, "l", NULL);
  add_branch (self, branch);
}

static void
read_transformer (const Row *self)
{
  Branch branch = start_branch (self, "hv_bus", "lv_bus", EG_TECHNOLOGY_TRANSFORMER);

  branch.rating = get_power (self, "sn") * get_multiplier (self);
  branch.switches = find_switches (self, "t", NULL);
  add_branch (self, branch);
}

/* A three-winding transformer becomes three branches that meet at a new bus. */
static void
read_three_windings (const Row *self)
{
  static const char *const columns[][2] = { { "hv_bus", "sn_hv" },
                                            { "mv_bus", "sn_mv" },
                                            { "lv_bus", "sn_lv" } };
  g_autofree char *id = eg_data_frame_make_id (self->frame, self->row);

  if (!eg_data_frame_is_in_service (self->frame, self->row))
    {
      eg_case_builder_skip (self->net->builder);
      return;
    }

  EgBus star = { .node =
                     eg_case_builder_add_bus (self->net->builder, 0, id,
                                              eg_data_frame_get (self->frame, self->row, "name")) };
  for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
    {
      g_autofree char *index = eg_data_frame_get_key (self->frame, self->row, columns[i][0]);
      EgBus *bus = find_bus (self, columns[i][0]);

      add_branch (self, (Branch){ .from = i == 0 ? bus : &star,
                                  .to = i == 0 ? &star : bus,
                                  .switches = find_switches (self, "t3", index),
                                  .rating = get_power (self, columns[i][1]) * get_multiplier (self),
                                  .technology = EG_TECHNOLOGY_TRANSFORMER });
    }
}

static void
read_impedance (const Row *self)
{
  add_branch (self, start_branch (self, "from_bus", "to_bus", EG_TECHNOLOGY_NONE));
}

/* A converter can be turned off, so it counts as having a switch. */
static void
add_controlled (const Row *self, Branch branch)
{
  static const Switches closed = { INFINITY, FALSE };

  branch.switches = &closed;
  add_branch (self, branch);
  if (branch.from != NULL && branch.to != NULL &&
      eg_data_frame_is_in_service (self->frame, self->row))
    eg_case_builder_note_converter (self->net->builder, branch.from->node, branch.to->node);
}

static void
read_dc_link (const Row *self)
{
  Branch branch = start_branch (self, "from_bus", "to_bus", EG_TECHNOLOGY_LINE);

  branch.rating = get_power (self, "max_p");
  add_controlled (self, branch);
}

static void
read_converter (const Row *self)
{
  add_controlled (self, start_branch (self, "bus", "bus_dc", EG_TECHNOLOGY_NONE));
}

static void
read_dc_line (const Row *self)
{
  Branch branch = start_branch (self, "from_bus_dc", "to_bus_dc", EG_TECHNOLOGY_LINE);

  branch.rating = rate_current (self, "max_i_ka", branch.from, get_multiplier (self));
  add_branch (self, branch);
}

guint64
eg_panda_net_count_branches (EgPandaNet *self)
{
  const EgDataFrame *lines = eg_panda_store_get (self->store, "line");
  guint64 count = eg_data_frame_get_length (eg_panda_store_get (self->store, "trafo"));

  for (guint row = 0; row < eg_data_frame_get_length (lines); row++)
    count += is_current (eg_data_frame_get_number (lines, row, name_current (lines), 0));
  return count;
}

gboolean
eg_panda_net_read_branches (EgPandaNet *self)
{
  static const struct
  {
    const char *table;
    void (*read) (const Row *row);
  } readers[] = { { "switch", read_switch },       { "line", read_line },
                  { "trafo", read_transformer },   { "trafo3w", read_three_windings },
                  { "impedance", read_impedance }, { "tcsc", read_impedance },
                  { "dcline", read_dc_link },      { "vsc", read_converter },
                  { "line_dc", read_dc_line } };
  g_autoptr (GHashTable) switches = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) pairs = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Row row = { .net = self,
              .switches = switches,
              .pairs = pairs,
              .has_switches =
                  eg_data_frame_get_length (eg_panda_store_get (self->store, "switch")) > 0 };

  for (guint i = 0; i < G_N_ELEMENTS (readers); i++)
    for (row.frame = eg_panda_store_get (self->store, readers[i].table), row.row = 0;
         self->input->error == NULL && row.row < eg_data_frame_get_length (row.frame); row.row++)
      readers[i].read (&row);
  return self->input->error == NULL;
}
