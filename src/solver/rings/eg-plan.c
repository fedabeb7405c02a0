#include "eg-plan.h"

#include "eg-technology.h"

guint8 *
eg_plan_new (const EgNetwork *network)
{
  guint8 *plan = g_new0 (guint8, network->links->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    plan[i] = !eg_network_link (network, i)->open;
  return plan;
}

guint8 *
eg_plan_new_meshed (const EgNetwork *network)
{
  guint8 *plan = g_new0 (guint8, network->links->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    plan[i] = eg_link_may_be_closed (eg_network_link (network, i));
  return plan;
}

guint8 *
eg_plan_new_for_configuration (const EgConfiguration *configuration)
{
  guint8 *plan = g_new0 (guint8, configuration->n_links + 1);

  for (guint i = 0; i < configuration->n_links; i++)
    plan[i] = configuration->directions[i] != EG_DIRECTION_NONE;
  return plan;
}

guint
eg_plan_count_operations (const guint8 *plan, const EgNetwork *network)
{
  guint n_operations = 0;

  for (guint i = 0; i < network->links->len; i++)
    n_operations += plan[i] == eg_network_link (network, i)->open;
  return n_operations;
}

guint8 *
eg_plan_find_fed (const guint8 *plan, const EgNetwork *network)
{
  g_autofree guint *groups = eg_groups_new (network->nodes->len);
  guint8 *is_fed = g_new0 (guint8, network->nodes->len + 1);

  for (guint i = 0; i < network->links->len; i++)
    if (plan[i])
      eg_groups_join (groups, eg_network_link (network, i)->from, eg_network_link (network, i)->to);
  for (guint i = 0; i < network->nodes->len; i++)
    is_fed[eg_groups_find (groups, i)] |= eg_node_is_live_source (eg_network_node (network, i));
  for (guint i = 0; i < network->nodes->len; i++)
    is_fed[i] = is_fed[eg_groups_find (groups, i)];
  return is_fed;
}

EgNetwork *
eg_plan_apply (const guint8 *plan, const EgNetwork *network)
{
  EgNetwork *operated = eg_network_copy (network);

  for (guint i = 0; i < network->links->len; i++)
    {
      eg_network_link (operated, i)->open = !plan[i];
      eg_network_link (operated, i)->switchable = FALSE;
    }
  return operated;
}

/* The groups of the nodes that every plan joins. */
static guint *
group_by_fixed_links (const EgNetwork *network)
{
  guint *groups = eg_groups_new (network->nodes->len);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (!link->open && !eg_link_is_switchable (link))
        eg_groups_join (groups, link->from, link->to);
    }
  return groups;
}

EgNetwork *
eg_plan_tie_grids (EgNetwork *network, const EgSwitchingRules *rules)
{
  if (!rules->keeps_grids_apart)
    return eg_network_ref (network);

  EgNetwork *tied = eg_network_copy (network);
  g_autofree guint *groups = group_by_fixed_links (network);
  guint first = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_is_grid (eg_network_node (network, i)))
      {
        first = MIN (first, i);
        if (eg_groups_join (groups, first, i))
          eg_network_add_link (tied, first, i);
      }
  return tied;
}

/* The islands of a plan that grows. */
typedef struct
{
  const EgNetwork *network;
  guint8 *plan;
  guint *groups;
  guint8 *is_fed;  /* by group */
  double *demands; /* by group */
} Islands;

static void
islands_clear (Islands *self)
{
  g_free (self->groups);
  g_free (self->is_fed);
  g_free (self->demands);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Islands, islands_clear)

static void
close_link (Islands *self, guint link)
{
  guint a = eg_groups_find (self->groups, eg_network_link (self->network, link)->from);
  guint b = eg_groups_find (self->groups, eg_network_link (self->network, link)->to);

  self->plan[link] = TRUE;
  if (!eg_groups_join (self->groups, a, b))
    return;
  self->is_fed[MIN (a, b)] |= self->is_fed[MAX (a, b)];
  self->demands[MIN (a, b)] += self->demands[MAX (a, b)];
}

/* Borrows @plan, and goes on to change it. */
static Islands
find_islands (const EgNetwork *network, guint8 *plan)
{
  guint n_nodes = network->nodes->len;
  Islands self = { network, plan, eg_groups_new (n_nodes), g_new0 (guint8, n_nodes + 1),
                   g_new0 (double, n_nodes + 1) };

  for (guint i = 0; i < n_nodes; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      self.is_fed[i] = eg_node_is_live_source (node);
      self.demands[i] = node->kind == EG_KIND_SINK ? eg_rational_estimate (node->rating->value) : 0;
    }
  for (guint i = 0; i < network->links->len; i++)
    if (plan[i])
      close_link (&self, i);
  return self;
}

static gboolean
is_fed (const Islands *self, guint node)
{
  return self->is_fed[eg_groups_find (self->groups, node)];
}

static void
supply_all (const EgNetwork *network, guint8 *plan)
{
  g_autofree guint8 *meshed = eg_plan_new_meshed (network);
  g_autofree guint8 *is_reachable = eg_plan_find_fed (meshed, network);
  g_auto (Islands) islands = find_islands (network, plan);

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (meshed[i] && is_reachable[link->from] &&
          !(is_fed (&islands, link->from) && is_fed (&islands, link->to)) &&
          eg_groups_find (islands.groups, link->from) != eg_groups_find (islands.groups, link->to))
        close_link (&islands, i);
    }
}

/* Closes @count links, each to the dark island of the most demand. */
static void
supply_largest (const EgNetwork *network, guint8 *plan, guint count)
{
  g_auto (Islands) islands = find_islands (network, plan);

  for (; count > 0; count--)
    {
      guint chosen = EG_NONE;
      double most = -1;

      for (guint i = 0; i < network->links->len; i++)
        {
          const EgLink *link = eg_network_link (network, i);

          if (!eg_link_is_switchable (link) ||
              is_fed (&islands, link->from) == is_fed (&islands, link->to))
            continue;

          guint dark = is_fed (&islands, link->from) ? link->to : link->from;
          double demand = islands.demands[eg_groups_find (islands.groups, dark)];
          chosen = demand > most ? i : chosen;
          most = MAX (most, demand);
        }
      if (chosen == EG_NONE)
        return;
      close_link (&islands, chosen);
    }
}

guint8 *
eg_plan_new_first (EgNetwork *network, const EgSwitchingRules *rules, gboolean *is_cut_short)
{
  g_autoptr (EgNetwork) tied = eg_plan_tie_grids (network, rules);
  g_autofree guint *groups = group_by_fixed_links (tied);
  g_autofree guint8 *radial = eg_plan_new (network);
  guint most = rules->limits_operations ? rules->max_operations : G_MAXUINT;

  for (guint i = 0; i < network->links->len; i++)
    if (radial[i] && eg_link_is_switchable (eg_network_link (network, i)))
      radial[i] = eg_groups_join (groups, eg_network_link (network, i)->from,
                                  eg_network_link (network, i)->to);

  guint n_opened = eg_plan_count_operations (radial, network);
  if (n_opened > most)
    return NULL;

  g_autofree guint8 *supplied = g_memdup2 (radial, network->links->len + 1);
  supply_all (network, supplied);
  *is_cut_short = eg_plan_count_operations (supplied, network) > most;
  if (!*is_cut_short)
    return g_steal_pointer (&supplied);
  supply_largest (network, radial, most - n_opened);
  return g_steal_pointer (&radial);
}

guint8 *
eg_plan_find_core (const EgNetwork *network, double *demands)
{
  guint8 *core = eg_plan_new_meshed (network);
  guint n_nodes = network->nodes->len;
  g_autofree guint *degrees = g_new0 (guint, n_nodes + 1);
  g_autofree guint *last_links = g_new0 (guint, n_nodes + 1);

  /* The exclusive or of a node's links is the last one, once the others are taken away. */
  for (guint i = 0; i < network->links->len; i++)
    for (guint end = 0; core[i] && end < 2; end++)
      {
        guint node = end ? eg_network_link (network, i)->to : eg_network_link (network, i)->from;

        degrees[node]++;
        last_links[node] ^= i;
      }
  for (guint i = 0; i < n_nodes; i++)
    for (guint leaf = i;
         degrees[leaf] == 1 && !eg_node_is_live_source (eg_network_node (network, leaf));)
      {
        guint link = last_links[leaf];
        guint next = eg_link_get_other_end (eg_network_link (network, link), leaf);

        core[link] = FALSE;
        degrees[leaf]--;
        degrees[next]--;
        last_links[next] ^= link;
        if (demands != NULL)
          demands[next] += demands[leaf];
        leaf = next;
      }
  return core;
}
