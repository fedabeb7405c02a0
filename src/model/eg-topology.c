#include "eg-topology.h"

static void
list_neighbours (EgTopology *self, const EgNetwork *network)
{
  guint *first = g_new0 (guint, self->n_nodes + 2);

  /* Counting two places ahead lets the filling pass leave each start where it belongs. */
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      first[link->from + 2] += !link->open;
      first[link->to + 2] += !link->open;
    }
  for (guint node = 0; node < self->n_nodes; node++)
    first[node + 2] += first[node + 1];

  self->neighbours = g_new0 (EgNeighbour, first[self->n_nodes + 1]);
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (link->open)
        continue;
      self->neighbours[first[link->from + 1]++] = (EgNeighbour){ link->to, i };
      self->neighbours[first[link->to + 1]++] = (EgNeighbour){ link->from, i };
    }
  self->first_neighbour = first;
}

/* Visits the unvisited nodes that @root reaches, and returns where the island ends in the order. */
static guint
explore_island (EgTopology *self, guint island, guint root)
{
  guint end = self->island_start[island];

  self->order[end++] = root;
  self->island[root] = island;
  self->parent[root] = (EgNeighbour){ EG_NONE, EG_NONE };
  for (guint at = self->island_start[island]; at < end; at++)
    {
      guint node = self->order[at];

      for (guint i = self->first_neighbour[node]; i < self->first_neighbour[node + 1]; i++)
        {
          EgNeighbour next = self->neighbours[i];

          if (self->island[next.node] != EG_NONE)
            continue;
          self->island[next.node] = island;
          self->parent[next.node] = (EgNeighbour){ node, next.link };
          self->order[end++] = next.node;
        }
    }
  return end;
}

EgTopology *
eg_topology_new (const EgNetwork *network, const double *priority)
{
  EgTopology *self = g_new0 (EgTopology, 1);

  self->n_nodes = network->nodes->len;
  self->order = g_new (guint, self->n_nodes);
  self->parent = g_new (EgNeighbour, self->n_nodes);
  self->island = g_new (guint, self->n_nodes);
  self->island_start = g_new0 (guint, self->n_nodes + 1);
  list_neighbours (self, network);

  for (guint node = 0; node < self->n_nodes; node++)
    self->island[node] = EG_NONE;
  for (guint node = 0; node < self->n_nodes; node++)
    if (self->island[node] == EG_NONE)
      {
        self->island_start[self->n_islands + 1] = explore_island (self, self->n_islands, node);
        self->n_islands++;
      }
  if (priority != NULL)
    eg_topology_reroot (self, priority);
  return self;
}

void
eg_topology_reroot (EgTopology *self, const double *priority)
{
  for (guint island = 0; island < self->n_islands; island++)
    {
      guint root = self->order[self->island_start[island]];

      for (guint at = self->island_start[island]; at < self->island_start[island + 1]; at++)
        {
          guint node = self->order[at];

          if (priority[node] > priority[root] || (priority[node] == priority[root] && node < root))
            root = node;
          self->island[node] = EG_NONE;
        }
      explore_island (self, island, root);
    }
}

void
eg_topology_free (EgTopology *self)
{
  g_free (self->first_neighbour);
  g_free (self->neighbours);
  g_free (self->order);
  g_free (self->parent);
  g_free (self->island);
  g_free (self->island_start);
  g_free (self);
}

gboolean
eg_topology_closes_loop (const EgTopology *self, const EgNetwork *network, guint link)
{
  const EgLink *ends = eg_network_link (network, link);

  return !ends->open && self->parent[ends->from].link != link &&
         self->parent[ends->to].link != link;
}

static guint
depth_of (const EgTopology *self, guint node)
{
  guint depth = 0;

  for (; self->parent[node].node != EG_NONE; node = self->parent[node].node)
    depth++;
  return depth;
}

void
eg_topology_trace_loop (const EgTopology *self,
                        const EgNetwork *network,
                        guint link,
                        GArray *nodes,
                        GArray *links)
{
  g_autoptr (GArray) far_side = g_array_new (FALSE, FALSE, sizeof (guint));
  guint near = eg_network_link (network, link)->from;
  guint far = eg_network_link (network, link)->to;
  guint near_depth = depth_of (self, near);
  guint far_depth = depth_of (self, far);

  while (near != far)
    if (near_depth >= far_depth)
      {
        g_array_append_val (nodes, near);
        g_array_append_val (links, self->parent[near].link);
        near = self->parent[near].node;
        near_depth--;
      }
    else
      {
        g_array_append_val (far_side, far);
        far = self->parent[far].node;
        far_depth--;
      }

  g_array_append_val (nodes, near);
  for (guint i = far_side->len; i-- > 0;)
    {
      guint node = g_array_index (far_side, guint, i);

      g_array_append_val (nodes, node);
      g_array_append_val (links, self->parent[node].link);
    }
  g_array_append_val (links, link);
}

guint *
eg_groups_new (guint n_nodes)
{
  guint *groups = g_new (guint, n_nodes + 1);

  for (guint node = 0; node < n_nodes; node++)
    groups[node] = node;
  return groups;
}

guint
eg_groups_find (guint *groups, guint node)
{
  for (; groups[node] != node; node = groups[node])
    groups[node] = groups[groups[node]];
  return node;
}

gboolean
eg_groups_join (guint *groups, guint a, guint b)
{
  guint first = eg_groups_find (groups, a), second = eg_groups_find (groups, b);

  groups[MAX (first, second)] = MIN (first, second);
  return first != second;
}
