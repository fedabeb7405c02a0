#include "eg-operations.h"

#include "eg-technology.h"
#include "eg-topology.h"

typedef struct
{
  EgNetwork *now;     /* as the operations so far have left it */
  guint8 *is_to_open; /* by link, until it is opened */
  GArray *operations;
} Crew;

static void
operate (Crew *self, guint link, gboolean opens)
{
  const EgOperation operation = { link, opens };

  eg_network_link (self->now, link)->open = opens;
  self->is_to_open[link] = FALSE;
  g_array_append_val (self->operations, operation);
}

/* Joins the links that stay closed, and then the others: each that joins nothing is on a loop. */
static void
open_present_loops (Crew *self)
{
  g_autofree guint *groups = eg_groups_new (self->now->nodes->len);

  for (int round = 0; round < 2; round++)
    for (guint i = 0; i < self->now->links->len; i++)
      {
        const EgLink *link = eg_network_link (self->now, i);

        if (!link->open && self->is_to_open[i] == round &&
            !eg_groups_join (groups, link->from, link->to) && self->is_to_open[i])
          operate (self, i, TRUE);
      }
}

/* By island, a source of it, which is a grid connection if it has one; or EG_NONE. */
static guint *
find_feeds (const EgNetwork *network, const EgTopology *topology)
{
  guint *feeds = g_new (guint, topology->n_islands + 1);

  for (guint i = 0; i < topology->n_islands; i++)
    feeds[i] = EG_NONE;
  for (guint i = network->nodes->len; i-- > 0;)
    if (eg_node_is_grid (eg_network_node (network, i)) ||
        (feeds[topology->island[i]] == EG_NONE &&
         eg_node_is_live_source (eg_network_node (network, i))))
      feeds[topology->island[i]] = i;
  return feeds;
}

/* A dark part is divided before it gets supply, or the first tie would pick up all of it. */
static void
open_dark_links (Crew *self)
{
  g_autoptr (EgTopology) topology = eg_topology_new (self->now, NULL);
  g_autofree guint *feeds = find_feeds (self->now, topology);

  for (guint i = 0; i < self->now->links->len; i++)
    if (self->is_to_open[i] &&
        feeds[topology->island[eg_network_link (self->now, i)->from]] == EG_NONE)
      operate (self, i, TRUE);
}

static guint
get_depth (const EgTopology *topology, guint node)
{
  guint depth = 0;

  for (; topology->parent[node].node != EG_NONE; node = topology->parent[node].node)
    depth++;
  return depth;
}

/* A link to open on the path between two nodes of one island, or EG_NONE. */
static guint
find_on_path (const Crew *self, const EgTopology *topology, guint a, guint b)
{
  guint ends[] = { a, b }, depths[] = { get_depth (topology, a), get_depth (topology, b) };

  while (ends[0] != ends[1])
    {
      guint deeper = depths[1] > depths[0];
      EgNeighbour parent = topology->parent[ends[deeper]];

      if (self->is_to_open[parent.link])
        return parent.link;
      ends[deeper] = parent.node;
      depths[deeper]--;
    }
  return EG_NONE;
}

/* Opens links until @node is apart from every grid connection, if the plan has such links. */
static gboolean
part_from_grids (Crew *self, guint node, guint tie)
{
  const EgLink *link = eg_network_link (self->now, tie);

  for (;;)
    {
      g_autoptr (EgTopology) topology = eg_topology_new (self->now, NULL);
      g_autofree guint *feeds = find_feeds (self->now, topology);
      guint own = feeds[topology->island[node]];
      guint other = feeds[topology->island[eg_link_get_other_end (link, node)]];

      if (own == EG_NONE || other == EG_NONE || own == other ||
          !eg_node_is_grid (eg_network_node (self->now, own)) ||
          !eg_node_is_grid (eg_network_node (self->now, other)))
        return TRUE;

      guint partner = find_on_path (self, topology, node, own);
      if (partner == EG_NONE)
        return FALSE;
      operate (self, partner, TRUE);
    }
}

/* Closes @tie, and opens the loop that it makes, within one island or through two feeds. */
static void
exchange (Crew *self, guint tie)
{
  const EgLink *link = eg_network_link (self->now, tie);
  g_autoptr (EgTopology) topology = eg_topology_new (self->now, NULL);
  g_autofree guint *feeds = find_feeds (self->now, topology);
  guint from = topology->island[link->from], to = topology->island[link->to];
  guint partner = EG_NONE;

  if (from == to)
    partner = find_on_path (self, topology, link->from, link->to);
  else if (feeds[from] != EG_NONE && feeds[to] != EG_NONE)
    {
      partner = find_on_path (self, topology, link->from, feeds[from]);
      if (partner == EG_NONE)
        partner = find_on_path (self, topology, link->to, feeds[to]);
    }
  operate (self, tie, FALSE);
  if (partner != EG_NONE)
    operate (self, partner, TRUE);
}

GArray *
eg_operations_order (const EgNetwork *network,
                     const GArray *to_open,
                     const GArray *to_close,
                     const EgSwitchingRules *rules)
{
  GArray *operations = g_array_new (FALSE, FALSE, sizeof (EgOperation));

  if (to_open->len + to_close->len == 0)
    return operations;

  g_autoptr (EgNetwork) now = eg_network_copy (network);
  g_autofree guint8 *is_to_open = g_new0 (guint8, network->links->len);
  Crew self = { now, is_to_open, operations };

  for (guint i = 0; i < to_open->len; i++)
    is_to_open[g_array_index (to_open, guint, i)] = TRUE;
  open_present_loops (&self);
  open_dark_links (&self);
  for (guint i = 0; i < to_close->len; i++)
    {
      guint tie = g_array_index (to_close, guint, i);

      if (rules->keeps_grids_apart &&
          !part_from_grids (&self, eg_network_link (now, tie)->from, tie))
        part_from_grids (&self, eg_network_link (now, tie)->to, tie);
      exchange (&self, tie);
    }
  for (guint i = 0; i < network->links->len; i++)
    if (is_to_open[i])
      operate (&self, i, TRUE);
  return operations;
}

GArray *
eg_operations_list (const EgResult *result)
{
  g_autoptr (GArray) to_open = eg_result_list_switched (result, TRUE);
  g_autoptr (GArray) to_close = eg_result_list_switched (result, FALSE);

  return eg_operations_order (result->network, to_open, to_close, &result->rules);
}
