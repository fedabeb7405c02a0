#include "eg-trees.h"

#include "eg-technology.h"

static EgTopology *
root_trees (const EgEstimate *estimate)
{
  g_autoptr (EgNetwork) operated = eg_network_copy (estimate->core);
  g_autofree double *priority = g_new0 (double, operated->nodes->len + 1);

  for (guint i = 0; i < operated->links->len; i++)
    eg_network_link (operated, i)->open = estimate->tails[i] == EG_NONE;
  for (guint i = 0; i < operated->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (operated, i);

      if (eg_node_is_live_source (node) && node->rating != NULL)
        priority[i] =
            eg_node_is_grid (node) ? G_MAXDOUBLE : eg_rational_estimate (node->rating->value);
    }
  return eg_topology_new (operated, priority);
}

EgTrees *
eg_trees_new (const EgEstimate *estimate)
{
  guint n_nodes = estimate->core->nodes->len, n_numbered = 0;
  g_autofree guint *next = g_new0 (guint, n_nodes + 1); /* by node, for its next child */
  EgTrees *self = g_new (EgTrees, 1);

  *self =
      (EgTrees){ root_trees (estimate), g_new0 (guint, n_nodes + 1), g_new0 (guint, n_nodes + 1) };
  for (guint at = n_nodes; at-- > 0;)
    {
      guint node = self->topology->order[at], parent = self->topology->parent[node].node;

      self->size[node]++;
      if (parent != EG_NONE)
        self->size[parent] += self->size[node];
    }
  for (guint at = 0; at < n_nodes; at++)
    {
      guint node = self->topology->order[at], parent = self->topology->parent[node].node;
      guint *counter = parent != EG_NONE ? &next[parent] : &n_numbered;

      self->first[node] = *counter;
      next[node] = *counter + 1;
      *counter += self->size[node];
    }
  return self;
}

void
eg_trees_free (EgTrees *self)
{
  eg_topology_free (self->topology);
  g_free (self->first);
  g_free (self->size);
  g_free (self);
}

void
eg_trees_direct (const EgTrees *self, EgEstimate *estimate)
{
  for (guint node = 0; node < self->topology->n_nodes; node++)
    if (self->topology->parent[node].node != EG_NONE)
      estimate->tails[self->topology->parent[node].link] = self->topology->parent[node].node;
}

static gboolean
is_below (const EgTrees *self, guint node, guint top)
{
  return self->first[node] >= self->first[top] &&
         self->first[node] < self->first[top] + self->size[top];
}

gboolean
eg_trees_parts (const EgTrees *self, const EgLink *link, guint a, guint b)
{
  guint lower = self->first[link->from] > self->first[link->to] ? link->from : link->to;

  return is_below (self, a, lower) != is_below (self, b, lower);
}
