#include "eg-estimate.h"

#include "eg-controlled.h"

#include <math.h>

#define ROUNDING 1e-9       /* a load this far over 1 is not yet an overload */
#define HEAVIEST_LOAD 1e3   /* stands for any worse one */
#define STEEPEST_STRAIN 200 /* as an exponent, so that sums stay finite */

typedef struct
{
  double share;      /* what it draws on each arc that enters it */
  double adjustable; /* under a controller, the production behind it that can still give more */
  EgCost cost;
  EgLoads loads;
} Flow;

struct EgEstimateNode
{
  double demand; /* with that of its branches, less what a controller takes first */
  double production;
  double capacity;
  Flow now, trial;
  guint stamp;     /* that of the last trial that reached it */
  guint n_waiting; /* arcs that leave it, and whose flow that trial has yet to work out */
  gboolean has_floor;
};

static const EgLoads no_loads = { .worst = 1, .max_load = 0, .min_load = INFINITY };

static EgEstimateNode
describe_node (const EgNode *node, double demand, gboolean takes_early)
{
  double rating = node->rating != NULL ? eg_rational_estimate (node->rating->value) : INFINITY;
  gboolean is_source = node->kind == EG_KIND_SOURCE;
  gboolean is_firm = is_source && takes_early && eg_controlled_comes_early (node);

  return (EgEstimateNode){ .demand = demand - (is_firm ? rating : 0),
                           .production = is_source && !is_firm ? rating : 0,
                           .capacity = node->kind == EG_KIND_SWITCH ? rating : INFINITY,
                           .has_floor = is_source && !node->standby };
}

/* Copies the links of the core, closed, with their nodes and all sources. */
static void
copy_core (EgEstimate *self, const EgNetwork *network, double *demands)
{
  g_autofree guint8 *is_core = eg_plan_find_core (network, demands);
  g_autofree guint8 *meshed = eg_plan_new_meshed (network);
  g_autofree guint8 *is_reachable = eg_plan_find_fed (meshed, network);
  g_autofree guint8 *is_kept = g_new0 (guint8, network->nodes->len + 1);
  g_autofree guint *places = g_new0 (guint, network->nodes->len + 1);
  gboolean takes_early =
      network->sharing == EG_SHARING_CONTROLLED && eg_controlled_has_ordinary (network);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      is_core[i] &= is_reachable[link->from];
      is_kept[link->from] |= is_core[i];
      is_kept[link->to] |= is_core[i];
    }
  for (guint i = 0; i < network->nodes->len; i++)
    if (is_kept[i] || eg_node_is_live_source (eg_network_node (network, i)))
      {
        places[i] = self->core->nodes->len;
        self->nodes[places[i]] =
            describe_node (eg_network_node (network, i), demands[i], takes_early);
        eg_records_append (EG_DOMAIN_NODE, self->core->nodes, eg_network_node (network, i), 1);
      }
  for (guint i = 0; i < network->links->len; i++)
    if (is_core[i])
      self->origins[eg_network_add_link (self->core, places[eg_network_link (network, i)->from],
                                         places[eg_network_link (network, i)->to])] = i;
}

EgEstimate *
eg_estimate_new (const EgNetwork *network, double level)
{
  EgEstimate *self = g_new (EgEstimate, 1);
  g_autofree double *demands = g_new0 (double, network->nodes->len + 1);

  *self = (EgEstimate){ .core = eg_network_copy_properties (network),
                        .origins = g_new0 (guint, network->links->len + 1),
                        .nodes = g_new0 (EgEstimateNode, network->nodes->len + 1),
                        .level = level };
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SINK)
      {
        demands[i] = eg_rational_estimate (eg_network_node (network, i)->rating->value);
        self->total_demand += demands[i];
      }
  copy_core (self, network, demands);

  guint n_nodes = self->core->nodes->len;
  self->mesh = eg_topology_new (self->core, NULL);
  self->tails = g_new0 (guint, self->core->links->len + 1);
  self->queue = g_new0 (guint, n_nodes + 1);
  self->ready = g_new0 (guint, n_nodes + 1);
  for (guint i = 0; i < self->core->links->len; i++)
    {
      const EgLink *original = eg_network_link (network, self->origins[i]);

      eg_network_link (self->core, i)->open = original->open;
      eg_network_link (self->core, i)->switchable = eg_link_is_switchable (original);
    }
  return self;
}

void
eg_estimate_free (EgEstimate *self)
{
  eg_network_unref (self->core);
  eg_topology_free (self->mesh);
  g_free (self->origins);
  g_free (self->tails);
  g_free (self->nodes);
  g_free (self->queue);
  g_free (self->ready);
  g_free (self);
}

void
eg_estimate_adopt (EgEstimate *self, const EgConfiguration *configuration)
{
  for (guint i = 0; i < self->core->links->len; i++)
    {
      const EgLink *link = eg_network_link (self->core, i);
      EgDirection direction = configuration->directions[self->origins[i]];

      self->tails[i] = direction == EG_DIRECTION_NONE      ? EG_NONE
                       : direction == EG_DIRECTION_FORWARD ? link->from
                                                           : link->to;
    }
}

static double
get_strain (const EgWeights *weights, double load, gboolean has_floor)
{
  double above = weights->sharpness * (load - weights->around.max_load);
  double below = weights->sharpness * (weights->around.min_load - load);

  return (weights->lowers_max ? exp (MIN (above, STEEPEST_STRAIN)) : 0) +
         (weights->raises_min && has_floor ? exp (MIN (below, STEEPEST_STRAIN)) : 0);
}

static void
split_equally (const EgEstimate *self, EgEstimateNode *node, double total, guint n_entering)
{
  guint ways = n_entering + (node->production > 0);
  Flow *flow = &node->trial;

  if (ways == 0)
    {
      flow->cost.excess = INFINITY;
      return;
    }
  flow->share = total / ways;

  double load = node->production > 0 ? flow->share / node->production
                : total > 0          ? total / node->capacity
                                     : 0;
  if (load > 1 + ROUNDING)
    {
      flow->loads.worst = MIN (load, HEAVIEST_LOAD);
      flow->cost.excess = pow (flow->loads.worst, self->weights.power) - 1;
    }
  if (node->production == 0)
    return;
  flow->cost.strain = get_strain (&self->weights, load, node->has_floor);
  flow->loads.max_load = load;
  flow->loads.min_load = node->has_floor ? load : INFINITY;
}

/* What cannot pass a full switch, or a root, is left to the sources behind it. */
static void
share_by_rating (const EgEstimate *self, EgEstimateNode *node, double total, guint n_entering)
{
  double limit = n_entering > 0 ? node->capacity : 0;
  double need = total - self->level * node->production;
  Flow *flow = &node->trial;

  flow->share = CLAMP (need, -limit, limit);
  flow->adjustable += node->production;
  if (n_entering > 0 && fabs (need) <= limit)
    return;

  double left = need - flow->share, production = flow->adjustable;
  double shed = (left - (1 - self->level) * production) / MAX (self->total_demand, G_MINDOUBLE);
  flow->adjustable = 0;
  flow->cost.excess = shed > ROUNDING ? shed : 0;
  if (production == 0)
    return;
  flow->loads.max_load = CLAMP (self->level + left / production, 0, 1);
  flow->cost.strain = production * get_strain (&self->weights, flow->loads.max_load, FALSE);
}

/* Works out the trial's flow at @index, and lists the nodes that waited only for that. */
static void
settle (EgEstimate *self, guint index, guint *n_ready)
{
  const EgTopology *mesh = self->mesh;
  EgEstimateNode *node = &self->nodes[index];
  double total = node->demand;
  guint n_entering = 0;

  node->trial = (Flow){ .loads = no_loads };
  for (guint at = mesh->first_neighbour[index]; at < mesh->first_neighbour[index + 1]; at++)
    {
      EgNeighbour next = mesh->neighbours[at];
      EgEstimateNode *other = &self->nodes[next.node];

      if (self->tails[next.link] == index)
        {
          const Flow *flow = other->stamp == self->stamp ? &other->trial : &other->now;

          total += flow->share;
          node->trial.adjustable += flow->adjustable;
        }
      else if (self->tails[next.link] != EG_NONE)
        {
          n_entering++;
          if (--other->n_waiting == 0)
            self->ready[(*n_ready)++] = next.node;
        }
    }
  self->work += 1 + eg_topology_get_degree (mesh, index) / 4;
  (self->core->sharing == EG_SHARING_EQUAL ? split_equally : share_by_rating) (self, node, total,
                                                                               n_entering);
}

static void
touch (EgEstimate *self, guint node, guint *n_touched)
{
  if (self->nodes[node].stamp == self->stamp)
    return;
  self->nodes[node].stamp = self->stamp;
  self->nodes[node].n_waiting = 0;
  self->queue[(*n_touched)++] = node;
}

/* Adds all that is upstream to the touched nodes, and settles them against the arcs. Returns how
 * many they are then. */
static guint
settle_upstream (EgEstimate *self, guint n_touched)
{
  const EgTopology *mesh = self->mesh;
  guint n_ready = 0;

  for (guint i = 0; i < n_touched; i++)
    for (guint at = mesh->first_neighbour[self->queue[i]];
         at < mesh->first_neighbour[self->queue[i] + 1]; at++)
      if (self->tails[mesh->neighbours[at].link] == mesh->neighbours[at].node)
        {
          touch (self, mesh->neighbours[at].node, &n_touched);
          self->nodes[mesh->neighbours[at].node].n_waiting++;
        }
  for (guint i = 0; i < n_touched; i++)
    if (self->nodes[self->queue[i]].n_waiting == 0)
      self->ready[n_ready++] = self->queue[i];
  for (guint i = 0; i < n_ready; i++)
    settle (self, self->ready[i], &n_ready);
  return n_touched;
}

void
eg_estimate_update (EgEstimate *self)
{
  guint n_touched = 0;

  self->stamp++;
  for (guint i = 0; i < self->core->nodes->len; i++)
    touch (self, i, &n_touched);
  settle_upstream (self, n_touched);
  self->cost = (EgCost){ 0 };
  self->loads = no_loads;
  for (guint i = 0; i < n_touched; i++)
    {
      const Flow *flow = &self->nodes[i].trial;

      self->nodes[i].now = *flow;
      self->cost.excess += flow->cost.excess;
      self->cost.strain += flow->cost.strain;
      self->loads.worst = MAX (self->loads.worst, flow->loads.worst);
      self->loads.max_load = MAX (self->loads.max_load, flow->loads.max_load);
      self->loads.min_load = MIN (self->loads.min_load, flow->loads.min_load);
    }
  if (isinf (self->loads.min_load))
    self->loads.min_load = 0;
  if (self->core->sharing == EG_SHARING_CONTROLLED)
    self->loads.worst += self->cost.excess;
}

static void
swap_arcs (EgEstimate *self, EgArc *arcs, guint n_arcs)
{
  for (guint i = 0; i < n_arcs; i++)
    {
      guint tail = self->tails[arcs[i].link];

      self->tails[arcs[i].link] = arcs[i].tail;
      arcs[i].tail = tail;
    }
}

EgCost
eg_estimate_try (EgEstimate *self, EgArc *arcs, guint n_arcs)
{
  EgCost change = { 0 };
  guint n_touched = 0;

  self->stamp++;
  swap_arcs (self, arcs, n_arcs);
  for (guint i = 0; i < n_arcs; i++)
    {
      touch (self, eg_network_link (self->core, arcs[i].link)->from, &n_touched);
      touch (self, eg_network_link (self->core, arcs[i].link)->to, &n_touched);
    }
  n_touched = settle_upstream (self, n_touched);
  swap_arcs (self, arcs, n_arcs);
  for (guint i = 0; i < n_touched; i++)
    {
      const EgEstimateNode *node = &self->nodes[self->queue[i]];

      change.excess += node->trial.cost.excess - node->now.cost.excess;
      change.strain += node->trial.cost.strain - node->now.cost.strain;
    }
  if (fabs (change.excess) <= ROUNDING * self->cost.excess)
    change.excess = 0;
  if (fabs (change.strain) <= ROUNDING * self->cost.strain)
    change.strain = 0;
  return change;
}
