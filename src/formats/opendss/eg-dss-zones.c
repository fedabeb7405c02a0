#include "eg-dss-zones.h"

#include "eg-topology.h"

#include <math.h>

#define ROOT_3 1.7320508075688772
#define DEFAULT_SOURCE_KV 115
#define DEFAULT_WINDING_KV 12.47
#define HIGHEST_LOW_KV 1

/* What tells a voltage. The later ones are believed before the earlier. */
typedef enum
{
  WITNESS_NONE,
  WITNESS_DEFAULT,
  WITNESS_ONE_PHASE,
  WITNESS_PRIMARY,
  WITNESS_SECONDARY,
  WITNESS_SOURCE,
} Witness;

typedef struct
{
  double between, per_wire; /* kV: between phases; and what one of one or two wires counts with */
  double transformers;      /* kVA */
  const EgDssBus *station;  /* where the first of those stands */
  Witness witness;
  guint n_grids;
  guint16 has_demand, is_spread;
  guint32 feeds_low_voltage;
} Zone;

struct EgDssZones
{
  guint *areas;  /* groups of buses that lines join */
  guint *levels; /* those that regulators join too */
  Zone *zones;   /* at the bus that stands for each group */
};

double
eg_dss_rate_windings (const EgDssObject *transformer, const EgDssBus *bus)
{
  const EgDssTerminal *windings = transformer->terminals;
  double sum = 0, limit = transformer->values[EG_DSS_KVA];

  if (transformer->n_terminals == 2)
    return limit > 0 ? limit : windings->kva;
  for (guint i = 0; i < transformer->n_terminals; i++)
    if (windings[i].bus == bus)
      sum += windings[i].kva;
  return limit > 0 && windings->kva > 0 ? sum / windings->kva * limit : sum;
}

static void
tell_voltage (EgDssZones *self,
              const EgDssObject *object,
              guint index,
              Witness witness,
              double usual)
{
  const EgDssTerminal *terminal = &object->terminals[index];
  Zone *zone = &self->zones[eg_groups_find (self->levels, terminal->bus->index)];
  gboolean is_single = eg_dss_object_count_phases (object) == 1;
  double kv = terminal->kv > 0 ? terminal->kv : usual;

  if (!(terminal->kv > 0))
    witness = WITNESS_DEFAULT;
  else if (is_single && witness != WITNESS_SOURCE)
    witness = WITNESS_ONE_PHASE;
  if (witness <= zone->witness)
    return;

  /* The kV of a single phase are those across it, to the neutral or to another phase. */
  gboolean is_to_neutral = is_single && !terminal->is_delta && terminal->n_live < 2;
  zone->witness = witness;
  zone->between = is_to_neutral ? kv * ROOT_3 : kv;
  zone->per_wire = is_to_neutral ? kv : is_single ? kv / 2 : kv / ROOT_3;
}

static Zone *
find_area (const EgDssZones *self, const EgDssBus *bus)
{
  return &self->zones[eg_groups_find (self->areas, bus->index)];
}

static void
add_winding (EgDssZones *self, const EgDssObject *transformer, guint index)
{
  const EgDssTerminal *windings = transformer->terminals;
  const EgDssBus *bus = windings[index].bus;
  Zone *zone = find_area (self, bus);

  tell_voltage (self, transformer, index, index > 0 ? WITNESS_SECONDARY : WITNESS_PRIMARY,
                DEFAULT_WINDING_KV);
  for (guint i = 0; i < transformer->n_terminals; i++)
    {
      if (i < index && windings[i].bus == bus)
        return;
      zone->feeds_low_voltage |= windings[i].kv <= HIGHEST_LOW_KV;
    }
  if (eg_dss_object_count_closed (transformer) > 0)
    zone->transformers += eg_dss_rate_windings (transformer, bus);
  zone->is_spread |= zone->station != NULL && zone->station != bus;
  zone->station = bus;
}

static void
add_injection (EgDssZones *self, const EgDssObject *object)
{
  gboolean is_on = eg_dss_object_count_closed (object) > 0;

  if (object->type->role == EG_DSS_GRID)
    {
      tell_voltage (self, object, 0, WITNESS_SOURCE, DEFAULT_SOURCE_KV);
      find_area (self, object->terminals->bus)->n_grids += is_on ? 1 : 0;
    }
  else if (object->type->role == EG_DSS_LOAD)
    find_area (self, object->terminals->bus)->has_demand |= is_on;
}

static void
join (EgDssZones *self, const EgDssObject *branch)
{
  const EgDssTerminal *ends = branch->terminals;
  gboolean is_line = branch->type->role != EG_DSS_TRANSFORMER;

  if (is_line)
    eg_groups_join (self->areas, ends[0].bus->index, ends[1].bus->index);
  if (is_line || (branch->n_terminals == 2 && ends[0].kv == ends[1].kv &&
                  eg_dss_object_count_phases (branch) == 1 &&
                  ends[0].is_delta == ends[1].is_delta && ends[0].n_live == ends[1].n_live))
    eg_groups_join (self->levels, ends[0].bus->index, ends[1].bus->index);
}

EgDssZones *
eg_dss_zones_new (const EgDssModel *model, const GPtrArray *branches)
{
  g_autoptr (GPtrArray) injections = eg_dss_model_list (model, EG_DSS_GRID, EG_DSS_LOAD);
  EgDssZones *self = g_new (EgDssZones, 1);

  *self = (EgDssZones){ eg_groups_new (model->buses->len), eg_groups_new (model->buses->len),
                        g_new0 (Zone, model->buses->len + 1) };
  for (guint i = 0; i < branches->len; i++)
    join (self, branches->pdata[i]);
  for (guint i = 0; i < injections->len; i++)
    if (((const EgDssObject *) injections->pdata[i])->terminals->bus != NULL)
      add_injection (self, injections->pdata[i]);
  for (guint i = 0; i < branches->len; i++)
    {
      const EgDssObject *branch = branches->pdata[i];

      for (guint k = 0; branch->type->role == EG_DSS_TRANSFORMER && k < branch->n_terminals; k++)
        if (branch->terminals[k].bus != NULL)
          add_winding (self, branch, k);
    }
  return self;
}

void
eg_dss_zones_free (EgDssZones *self)
{
  g_free (self->areas);
  g_free (self->levels);
  g_free (self->zones);
  g_free (self);
}

double
eg_dss_zones_get_power (const EgDssZones *self, const EgDssBus *bus, guint n_phases)
{
  const Zone *zone = &self->zones[eg_groups_find (self->levels, bus->index)];

  if (zone->witness == WITNESS_NONE)
    return NAN;
  return n_phases == 3 ? ROOT_3 * zone->between : n_phases * zone->per_wire;
}

double
eg_dss_zones_rate_grid (const EgDssZones *self, const EgDssBus *bus)
{
  const Zone *zone = find_area (self, bus);

  /* The transformers of the customers along a feeder say nothing about its substation. */
  if (zone->has_demand || zone->n_grids > 1 || (zone->is_spread && zone->feeds_low_voltage))
    return NAN;
  return zone->transformers > 0 ? zone->transformers : NAN;
}
