/* How a network's closed links connect it: neighbours, islands and a spanning forest. */
#pragma once

#include "eg-network.h"

typedef struct
{
  guint node;
  guint link;
} EgNeighbour;

typedef struct
{
  guint n_nodes;
  guint *first_neighbour; /* by node, with one more at the end */
  EgNeighbour *neighbours;

  guint *order;        /* the nodes, breadth first, one island after another */
  EgNeighbour *parent; /* by node; EG_NONE for an island's root */
  guint *island;       /* by node */
  guint n_islands;
  guint *island_start; /* by island, an index into order, with one more at the end */
} EgTopology;

/* Each island is rooted at its node of highest @priority (by node; may be NULL), or at the first of
 * those. Takes linear time. */
EgTopology *eg_topology_new (const EgNetwork *network, const double *priority);
void eg_topology_free (EgTopology *self);

/* Roots the same islands anew. */
void eg_topology_reroot (EgTopology *self, const double *priority);

static inline guint
eg_topology_get_degree (const EgTopology *self, guint node)
{
  return self->first_neighbour[node + 1] - self->first_neighbour[node];
}

/* Whether @link is closed and yet not in the spanning forest. */
gboolean eg_topology_closes_loop (const EgTopology *self, const EgNetwork *network, guint link);

/* Appends the nodes of the loop that @link closes, in their order around it, and its links with
 * @link last. */
void eg_topology_trace_loop (const EgTopology *self,
                             const EgNetwork *network,
                             guint link,
                             GArray *nodes,
                             GArray *links);

/* Groups of nodes that grow link by link, each node on its own at first. Free with g_free(). */
guint *eg_groups_new (guint n_nodes);

/* The lowest node in the group of @node. */
guint eg_groups_find (guint *groups, guint node);

/* Returns FALSE if @a and @b were in one group already. */
gboolean eg_groups_join (guint *groups, guint a, guint b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgTopology, eg_topology_free)
