#include "eg-families.h"

#include "eg-reduction.h"

#include "eg-flow.h"

#include <math.h>

/* So large that a standby source is able to feed anything. */
#define STANDBY_PRODUCTION 10000

typedef struct
{
  EgNetwork *network;
  GRand *random;
  GArray *buses;
} Builder;

static guint
pick (GRand *random, guint count)
{
  return (guint) g_rand_int_range (random, 0, (gint32) count);
}

static guint
add_numbered (EgNetwork *network, EgKind kind, const char *rating)
{
  g_autofree char *id = g_strdup_printf ("n%u", network->nodes->len);
  g_autoptr (EgQuantity) quantity = rating != NULL ? eg_quantity_parse (rating, NULL) : NULL;

  return eg_network_add_node (network, id, kind, quantity);
}

EgNetwork *
eg_family_tiny (GRand *random, guint n_nodes)
{
  static const guint largest[] = {
    [EG_KIND_SOURCE] = 14, [EG_KIND_SWITCH] = 17, [EG_KIND_SINK] = 9
  };
  static const char *const fractions[] = { "", ".1", ".2", ".00000000000000000001",
                                           ".99999999999999999999" };
  EgNetwork *network = eg_network_new ();
  guint n_fractions = 1 + 2 * pick (random, 3);
  guint n_hubs = pick (random, 3) == 0 ? 2 : n_nodes;

  for (guint i = 0; i < n_nodes; i++)
    {
      EgKind kind = i == 0 || pick (random, 6) == 0 ? EG_KIND_SOURCE
                                                    : (EgKind) (EG_KIND_SOURCE + pick (random, 3));
      g_autofree char *rating =
          g_strdup_printf ("%u%s", pick (random, largest[kind]) + (kind == EG_KIND_SOURCE),
                           fractions[(gsize) pick (random, 2) * pick (random, n_fractions)]);

      add_numbered (network, kind, kind == EG_KIND_SWITCH && pick (random, 4) == 0 ? NULL : rating);
      eg_network_node (network, i)->standby = kind == EG_KIND_SOURCE && pick (random, 7) == 0;
      if (i == 0 || pick (random, 40) == 0)
        continue;

      guint other = pick (random, kind == EG_KIND_SINK ? i : MIN (i, n_hubs));
      guint link = pick (random, 2) == 0 ? eg_network_add_link (network, other, i)
                                         : eg_network_add_link (network, i, other);
      eg_network_link (network, link)->open = pick (random, 40) == 0;
    }
  return network;
}

static guint
attach (Builder *self, EgKind kind, guint parent, gboolean exports)
{
  g_autofree char *demand = g_strdup_printf ("%ue-1", 5 + pick (self->random, 196));
  guint node = add_numbered (self->network, kind, kind == EG_KIND_SWITCH ? NULL : demand);

  if (parent != EG_NONE)
    eg_network_link (self->network, eg_network_add_link (self->network, parent, node))->direction =
        exports ? EG_DIRECTION_BACKWARD : EG_DIRECTION_FORWARD;
  return node;
}

static void
attach_prosumer (Builder *self, guint bus)
{
  attach (self, EG_KIND_SINK, attach (self, EG_KIND_SOURCE, bus, g_rand_boolean (self->random)),
          FALSE);
}

static guint
attach_bus (Builder *self, guint parent)
{
  guint bus = attach (self, EG_KIND_SWITCH, parent, FALSE);

  attach (self, EG_KIND_SINK, bus, FALSE);
  g_array_append_val (self->buses, bus);
  return bus;
}

static void
grow (Builder *self, EgFamily family)
{
  guint last_bus = g_array_index (self->buses, guint, self->buses->len - 1);
  guint any_bus = g_array_index (self->buses, guint, pick (self->random, self->buses->len));
  guint any_node = pick (self->random, self->network->nodes->len);
  guint roll = pick (self->random, 10);
  guint bus;

  switch (family)
    {
    case EG_FAMILY_FEEDER:
      bus = attach_bus (self, pick (self->random, 7) > 0 ? last_bus : any_bus);
      if (roll == 0)
        attach (self, EG_KIND_SOURCE, bus, TRUE);
      else if (roll < 3)
        attach_prosumer (self, bus);
      break;
    case EG_FAMILY_VILLAGE:
      bus = attach_bus (self, any_bus);
      for (guint i = 3 + pick (self->random, 21); i > 0; i--)
        if (g_rand_boolean (self->random))
          attach_prosumer (self, bus);
        else
          attach (self, EG_KIND_SINK, bus, FALSE);
      break;
    case EG_FAMILY_RANDOM:
      if (roll < 3)
        attach_prosumer (self, any_node);
      else
        attach (self, roll < 8 ? EG_KIND_SWITCH : EG_KIND_SINK, any_node, FALSE);
      break;
    case EG_FAMILY_STAR:
      attach_prosumer (self, last_bus);
      break;
    default:
      attach (self, EG_KIND_SOURCE, attach_bus (self, last_bus), TRUE);
      break;
    }
}

static void
rate_around_saved_configuration (Builder *self, double least_load, double most_load)
{
  g_autoptr (EgConfiguration) planted = eg_configuration_new_saved (self->network);
  g_autoptr (EgFlow) flow = eg_flow_new (self->network, planted);

  for (guint i = 0; i < self->network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (self->network, i);
      double carried = mpq_get_d (eg_flow_get_carried (flow, self->network, i));
      double rated = node->standby ? STANDBY_PRODUCTION
                     : node->kind == EG_KIND_SOURCE
                         ? carried / g_rand_double_range (self->random, least_load, most_load)
                         : carried * g_rand_double_range (self->random, 1.5, 4) + 20;
      g_autofree char *tenths = g_strdup_printf ("%.0fe-1", ceil (10 * rated) + 1);
      g_autoptr (EgQuantity) rating = eg_quantity_parse (tenths, NULL);

      if (node->kind != EG_KIND_SINK)
        eg_node_set_rating (node, rating);
    }
}

EgNetwork *
eg_family_planted (EgFamily family, guint n_nodes, guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GArray) buses = g_array_new (FALSE, FALSE, sizeof (guint));
  Builder self = { eg_network_new (), random, buses };

  attach_bus (&self, attach (&self, EG_KIND_SOURCE, EG_NONE, FALSE));
  while (self.network->nodes->len < n_nodes)
    grow (&self, family);
  rate_around_saved_configuration (&self, 0.25, 0.75);
  return self.network;
}

EgNetwork *
eg_family_snug (guint n_nodes, guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  Builder self = { eg_network_new (), random, NULL };

  attach (&self, EG_KIND_SINK, attach (&self, EG_KIND_SOURCE, EG_NONE, FALSE), FALSE);
  while (self.network->nodes->len < n_nodes)
    {
      guint parent = pick (random, self.network->nodes->len / 4 + 1);
      EgKind kind = pick (random, 3) > 0 ? EG_KIND_SOURCE : EG_KIND_SWITCH;
      guint node = attach (&self, kind, parent, kind == EG_KIND_SOURCE && pick (random, 4) == 0);

      eg_network_node (self.network, node)->standby =
          kind == EG_KIND_SOURCE && pick (random, 3) > 0;
      attach (&self, EG_KIND_SINK, node, FALSE);
    }
  rate_around_saved_configuration (&self, 0.49, 0.5);
  return self.network;
}

static guint
hang (EgNetwork *network, EgKind kind, const char *rating, guint parent)
{
  guint node = add_numbered (network, kind, rating);

  eg_network_add_link (network, parent, node);
  return node;
}

EgNetwork *
eg_family_alike (guint n_households, guint32 seed)
{
  static const char *const demands[] = { "2.5", "3.2", "4" }, *const productions[] = { "4", "6",
                                                                                       "8" };
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GArray) buses = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree char *supply = g_strdup_printf ("%u", n_households);
  EgNetwork *network = eg_network_new ();
  guint bus = hang (network, EG_KIND_SWITCH, NULL, add_numbered (network, EG_KIND_SOURCE, supply));

  for (guint i = 0; i < n_households; i++)
    {
      if (i % (2 + seed % 4) == 0)
        {
          g_array_append_val (buses, bus);
          bus = hang (network, EG_KIND_SWITCH, NULL,
                      g_array_index (buses, guint, pick (random, buses->len)));
        }

      guint roof = hang (network, EG_KIND_SOURCE, productions[pick (random, 3)], bus);
      guint owner = pick (random, 4) == 0 ? bus : roof;
      hang (network, EG_KIND_SINK, demands[pick (random, 3)], owner);
    }
  return network;
}

EgNetwork *
eg_family_hard (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint64 items[40], sum = 0;

  for (guint i = 0; i < G_N_ELEMENTS (items); i++)
    {
      items[i] = 2 * ((guint64) g_rand_int (random) << 8 | g_rand_int (random) >> 24);
      sum += items[i];
    }
  return eg_reduction_build (items, G_N_ELEMENTS (items), sum / 2 | 1, 0, NULL);
}

EgNetwork *
eg_family_meshed (GRand *random, guint n_nodes, guint n_ties)
{
  EgNetwork *network = eg_family_tiny (random, n_nodes);

  for (guint i = 0; i < network->links->len; i++)
    eg_network_link (network, i)->switchable = g_rand_boolean (random);
  for (guint i = 0; i < n_ties; i++)
    {
      guint from = g_rand_int (random) % n_nodes, to = g_rand_int (random) % n_nodes;

      if (from == to || eg_network_find_link (network, from, to) != EG_NONE)
        continue;

      EgLink *tie = eg_network_link (network, eg_network_add_link (network, from, to));
      tie->switchable = TRUE;
      tie->open = g_rand_boolean (random);
    }
  return network;
}
