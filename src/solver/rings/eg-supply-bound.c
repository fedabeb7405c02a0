#include "eg-supply-bound.h"

#include "eg-controlled.h"
#include "eg-cut.h"
#include "eg-plan.h"

#include <math.h>

/* Newton's method on the cuts takes three or four. */
#define MOST_STEPS 12

/* What a node is to one bound. */
typedef enum
{
  ROLE_NONE,
  ROLE_DEMAND,
  ROLE_FIRM,   /* gives up to its production */
  ROLE_SCALED, /* gives up to a share of it, which is the load in question */
  ROLE_CAPACITY,
  N_ROLES,
} Role;

struct EgSupplyBound
{
  const EgNetwork *network;
  EgCutGraph *graph;
  guint *entry; /* by node, its vertex. Power leaves a switch with a capacity by the next one */
  guint8 *roles;
  mpq_t *sums; /* by role, on one side of the last cut */
  guint n_vertices;
};

static gboolean
has_capacity (const EgNetwork *network, guint node)
{
  return eg_network_node (network, node)->kind == EG_KIND_SWITCH &&
         eg_network_node (network, node)->rating != NULL;
}

/* Nodes with no capacity between them are one vertex. */
static void
number_vertices (EgSupplyBound *self)
{
  const EgNetwork *network = self->network;
  g_autofree guint *groups = eg_groups_new (network->nodes->len);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (eg_link_may_be_closed (link) && !has_capacity (network, link->from) &&
          !has_capacity (network, link->to))
        eg_groups_join (groups, link->from, link->to);
    }
  for (guint i = 0; i < network->nodes->len; i++)
    {
      guint first = eg_groups_find (groups, i);

      self->entry[i] = first < i ? self->entry[first] : self->n_vertices;
      if (first == i)
        self->n_vertices += 1 + has_capacity (network, i);
    }
}

static void
add_way (EgSupplyBound *self, guint from, guint to)
{
  eg_cut_graph_add_arc (self->graph, self->entry[from] + has_capacity (self->network, from),
                        self->entry[to], INFINITY);
}

EgSupplyBound *
eg_supply_bound_new (const EgNetwork *network)
{
  EgSupplyBound *self = g_new (EgSupplyBound, 1);

  *self = (EgSupplyBound){ .network = network,
                           .entry = g_new0 (guint, network->nodes->len + 1),
                           .roles = g_new0 (guint8, network->nodes->len + 1),
                           .sums = eg_rationals_new (N_ROLES) };
  number_vertices (self);
  self->graph = eg_cut_graph_new (self->n_vertices);
  for (guint i = 0; i < network->nodes->len; i++)
    if (has_capacity (network, i))
      eg_cut_graph_add_arc (self->graph, self->entry[i], self->entry[i] + 1,
                            eg_rational_estimate (eg_network_node (network, i)->rating->value));
  for (guint i = 0; i < network->links->len; i++)
    if (eg_link_may_be_closed (eg_network_link (network, i)))
      {
        add_way (self, eg_network_link (network, i)->from, eg_network_link (network, i)->to);
        add_way (self, eg_network_link (network, i)->to, eg_network_link (network, i)->from);
      }
  return self;
}

void
eg_supply_bound_free (EgSupplyBound *self)
{
  eg_cut_graph_free (self->graph);
  eg_rationals_free (self->sums, N_ROLES);
  g_free (self->entry);
  g_free (self->roles);
  g_free (self);
}

/* Gives each source the role of @source, and the other nodes their own. */
static void
cast_roles (EgSupplyBound *self, Role source)
{
  for (guint i = 0; i < self->network->nodes->len; i++)
    {
      EgKind kind = eg_network_node (self->network, i)->kind;

      self->roles[i] = kind == EG_KIND_SOURCE            ? source
                       : kind == EG_KIND_SINK            ? ROLE_DEMAND
                       : has_capacity (self->network, i) ? ROLE_CAPACITY
                                                         : ROLE_NONE;
    }
}

/* Cuts the network with the scaled sources at @load. Adds up the switches in the cut, and the
 * sources and sinks on the side that has power @to_spare, or else on the one that is short. */
static void
measure_cut (EgSupplyBound *self, double load, gboolean to_spare)
{
  const double factors[N_ROLES] = { [ROLE_DEMAND] = -1, [ROLE_FIRM] = 1, [ROLE_SCALED] = load };
  g_autofree double *surplus = g_new0 (double, self->n_vertices + 1);
  const EgNetwork *network = self->network;

  for (guint i = 0; i < network->nodes->len; i++)
    if (factors[self->roles[i]] != 0)
      surplus[self->entry[i]] += factors[self->roles[i]] *
                                 eg_rational_estimate (eg_network_node (network, i)->rating->value);

  const guint8 *is_reached = eg_cut_graph_cut (self->graph, surplus);
  for (Role role = 0; role < N_ROLES; role++)
    mpq_set_ui (self->sums[role], 0, 1);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      Role role = self->roles[i];
      guint vertex = self->entry[i];

      if (role == ROLE_CAPACITY ? is_reached[vertex] && !is_reached[vertex + 1]
                                : role != ROLE_NONE && is_reached[vertex] == to_spare)
        eg_rational_add (self->sums[role], self->sums[role],
                         eg_network_node (network, i)->rating->value);
    }
}

/* What the short side needs beyond its firm sources and what the cut lets in. */
static void
find_need (EgSupplyBound *self, double load, mpq_ptr need)
{
  measure_cut (self, load, FALSE);
  mpq_sub (need, self->sums[ROLE_DEMAND], self->sums[ROLE_FIRM]);
  mpq_sub (need, need, self->sums[ROLE_CAPACITY]);
}

void
eg_supply_bound_find_shed (EgSupplyBound *self, gboolean is_critical, mpq_ptr shed)
{
  cast_roles (self, ROLE_FIRM);
  for (guint i = 0; is_critical && i < self->network->nodes->len; i++)
    if (self->roles[i] == ROLE_DEMAND && !eg_network_node (self->network, i)->critical)
      self->roles[i] = ROLE_NONE;
  find_need (self, 1, shed);
  if (mpq_sgn (shed) < 0)
    mpq_set_ui (shed, 0, 1);
}

void
eg_supply_bound_find_max_load (EgSupplyBound *self, mpq_ptr load)
{
  const EgNetwork *network = self->network;
  gboolean counts_all =
      network->sharing == EG_SHARING_EQUAL || !eg_controlled_has_ordinary (network);
  EG_RATIONAL (next);

  cast_roles (self, ROLE_SCALED);
  for (guint i = 0; !counts_all && i < network->nodes->len; i++)
    if (self->roles[i] == ROLE_SCALED && eg_controlled_comes_early (eg_network_node (network, i)))
      self->roles[i] = ROLE_FIRM;
  mpq_set_ui (load, 0, 1);
  for (guint step = 0; step < MOST_STEPS; step++)
    {
      find_need (self, eg_rational_estimate (load), next);
      if (mpq_sgn (self->sums[ROLE_SCALED]) == 0)
        return;
      mpq_div (next, next, self->sums[ROLE_SCALED]);
      if (mpq_cmp (next, load) <= 0)
        return;
      mpq_set (load, next);
    }
}

/* The sources on the side with power to spare can give only what that side and the cut take. */
void
eg_supply_bound_find_min_load (EgSupplyBound *self, mpq_ptr load)
{
  gboolean has_floor = FALSE;
  EG_RATIONAL (next);

  cast_roles (self, ROLE_SCALED);
  for (guint i = 0; i < self->network->nodes->len; i++)
    {
      if (self->roles[i] == ROLE_SCALED && eg_network_node (self->network, i)->standby)
        self->roles[i] = ROLE_NONE;
      has_floor |= self->roles[i] == ROLE_SCALED;
    }
  mpq_set_ui (load, has_floor, 1);
  for (guint step = 0; has_floor && step < MOST_STEPS; step++)
    {
      measure_cut (self, eg_rational_estimate (load), TRUE);
      if (mpq_sgn (self->sums[ROLE_SCALED]) == 0)
        return;
      mpq_add (next, self->sums[ROLE_DEMAND], self->sums[ROLE_CAPACITY]);
      mpq_div (next, next, self->sums[ROLE_SCALED]);
      if (mpq_cmp (next, load) >= 0)
        return;
      mpq_set (load, next);
    }
}
