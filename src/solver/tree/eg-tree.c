#include "eg-tree.h"

static gboolean
is_source (const EgTree *self, guint node)
{
  return eg_network_node (self->network, node)->kind == EG_KIND_SOURCE;
}

/* Peels leaves that are not sources until none is left. Returns each node's number of remaining
 * neighbours, or -1 for a peeled one. */
static double *
count_kept_neighbours (const EgTree *self)
{
  const EgTopology *topology = self->topology;
  double *degree = g_new (double, topology->n_nodes + 1);

  for (guint node = 0; node < topology->n_nodes; node++)
    degree[node] = eg_topology_get_degree (topology, node);

  for (guint start = 0; start < topology->n_nodes; start++)
    for (guint node = start;
         node != EG_NONE && degree[node] >= 0 && degree[node] <= 1 && !is_source (self, node);)
      {
        guint next = EG_NONE;

        for (guint i = topology->first_neighbour[node]; i < topology->first_neighbour[node + 1];
             i++)
          if (degree[topology->neighbours[i].node] >= 0)
            next = topology->neighbours[i].node;
        degree[node] = -1;
        if (next != EG_NONE)
          degree[next]--;
        node = next;
      }
  return degree;
}

static void
note_folded_switch (EgTree *self, mpq_srcptr carried, mpq_srcptr capacity)
{
  if (mpq_sgn (capacity) == 0)
    {
      self->folded_blocked |= mpq_sgn (carried) > 0;
      return;
    }

  EG_RATIONAL (load);
  mpq_div (load, carried, capacity);
  eg_rational_raise (self->folded_load, load);
}

static void
fold_island (EgTree *self, const guint *nodes, guint n_nodes, const double *degree)
{
  for (guint at = n_nodes; at-- > 0;)
    {
      const EgNode *node = eg_network_node (self->network, nodes[at]);
      mpq_ptr demand = self->demands[nodes[at]];

      if (node->kind == EG_KIND_SINK)
        eg_rational_add (demand, demand, node->rating->value);
      if (degree[nodes[at]] >= 0)
        continue;

      if (node->kind == EG_KIND_SWITCH && node->rating != NULL)
        note_folded_switch (self, demand, node->rating->value);
      mpq_ptr above = self->demands[self->topology->parent[nodes[at]].node];
      eg_rational_add (above, above, demand);
    }
}

static void
add_vertex (EgTree *self, guint index, guint parent)
{
  const EgNode *node = eg_network_node (self->network, index);
  mpq_srcptr rating = node->rating != NULL ? node->rating->value : NULL;

  if (parent != EG_NONE)
    {
      EgVertex *above = &self->vertices[parent];

      if (above->n_children++ == 0)
        above->first_child = self->n_vertices;
      self->max_children = MAX (self->max_children, above->n_children);
    }
  self->vertices[self->n_vertices++] = (EgVertex){
    .node = index,
    .parent = parent,
    .demand = self->demands[index],
    .production = node->kind == EG_KIND_SOURCE ? rating : NULL,
    .capacity = node->kind == EG_KIND_SWITCH ? rating : NULL,
    .has_floor = node->kind == EG_KIND_SOURCE && !node->standby,
  };
}

/* Tightens the bounds on the loads with the island whose vertices start at @first. Returns whether
 * it has a source that counts in the lowest load. */
static gboolean
bound_loads (EgTree *self, guint first)
{
  EG_RATIONAL (demand);
  EG_RATIONAL (counted);
  EG_RATIONAL (standby);
  EG_RATIONAL (average);

  for (guint i = first; i < self->n_vertices; i++)
    {
      const EgVertex *vertex = &self->vertices[i];
      mpq_ptr production = vertex->has_floor ? counted : standby;

      eg_rational_add (demand, demand, vertex->demand);
      if (vertex->production != NULL)
        eg_rational_add (production, production, vertex->production);
    }
  eg_rational_add (self->total_demand, self->total_demand, demand);

  eg_rational_add (average, counted, standby);
  mpq_div (average, demand, average);
  eg_rational_raise (self->max_load_bound, average);
  if (mpq_sgn (counted) == 0)
    return FALSE;

  mpq_div (average, demand, counted);
  eg_rational_lower (self->min_load_bound, average);
  return TRUE;
}

static void
add_islands (EgTree *self, const double *degree)
{
  const EgTopology *topology = self->topology;
  g_autofree guint *vertex_of = g_new (guint, topology->n_nodes + 1);
  gboolean has_floor = FALSE;

  mpq_set_ui (self->min_load_bound, 1, 1);
  for (guint island = 0; island < topology->n_islands; island++)
    {
      const guint *nodes = &topology->order[topology->island_start[island]];
      guint n_nodes = topology->island_start[island + 1] - topology->island_start[island];
      guint first = self->n_vertices;

      if (degree[nodes[0]] < 0)
        continue;

      fold_island (self, nodes, n_nodes, degree);
      for (guint at = 0; at < n_nodes; at++)
        if (degree[nodes[at]] >= 0)
          {
            vertex_of[nodes[at]] = self->n_vertices;
            add_vertex (self, nodes[at],
                        at > 0 ? vertex_of[topology->parent[nodes[at]].node] : EG_NONE);
          }
      has_floor |= bound_loads (self, first);
    }
  if (!has_floor)
    mpq_set_ui (self->min_load_bound, 0, 1);
}

EgTree *
eg_tree_new (const EgNetwork *network)
{
  EgTree *self = g_new0 (EgTree, 1);

  self->network = network;
  self->topology = eg_topology_new (network, NULL);
  self->vertices = g_new0 (EgVertex, network->nodes->len + 1);
  self->demands = eg_rationals_new (network->nodes->len);
  mpq_inits (self->total_demand, self->folded_load, self->max_load_bound, self->min_load_bound,
             NULL);

  /* A root is the cheapest vertex for a pass, which only asks whether it can give a flow of 0
   * and needs no full sets for it. So the vertex with the most neighbours is made the root. */
  g_autofree double *degree = count_kept_neighbours (self);
  eg_topology_reroot (self->topology, degree);
  add_islands (self, degree);
  return self;
}

void
eg_tree_free (EgTree *self)
{
  eg_rationals_free (self->demands, self->topology->n_nodes);
  eg_topology_free (self->topology);
  g_free (self->vertices);
  mpq_clears (self->total_demand, self->folded_load, self->max_load_bound, self->min_load_bound,
              NULL);
  g_free (self);
}

EgConfiguration *
eg_tree_to_configuration (const EgTree *self, const guint8 *feeds_parent)
{
  const EgTopology *topology = self->topology;
  EgConfiguration *configuration = eg_configuration_new (self->network->links->len);

  for (guint node = 0; node < topology->n_nodes; node++)
    if (topology->parent[node].link != EG_NONE)
      eg_configuration_direct (configuration, self->network, topology->parent[node].link,
                               topology->parent[node].node);

  for (guint i = 0; i < self->n_vertices; i++)
    {
      guint node = self->vertices[i].node;

      if (self->vertices[i].parent != EG_NONE && feeds_parent[i])
        eg_configuration_direct (configuration, self->network, topology->parent[node].link, node);
    }
  return configuration;
}
