#include "eg-tree.h"

#define PEELED (-1)

/* All by node. */
typedef struct
{
  double *degree;      /* the neighbours that remain, or PEELED */
  mpq_srcptr *demands; /* with those of the branches that were peeled from it */
} Folding;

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

/* Adds up the demands of @index and of its peeled neighbours in @sum. Returns a neighbour that
 * remains, or EG_NONE. */
static guint
gather_demand (EgTree *self, Folding *folding, guint index, mpq_ptr sum)
{
  const EgTopology *topology = self->topology;
  const EgNode *node = eg_network_node (self->network, index);
  mpq_srcptr demand = node->kind == EG_KIND_SINK ? node->rating->value : NULL;
  guint remaining = EG_NONE;

  mpq_set_ui (sum, 0, 1);
  for (guint i = topology->first_neighbour[index]; i < topology->first_neighbour[index + 1]; i++)
    {
      guint neighbour = topology->neighbours[i].node;

      if (folding->degree[neighbour] != PEELED)
        remaining = neighbour;
      else if (demand == NULL)
        demand = folding->demands[neighbour];
      else
        {
          eg_rational_add (sum, demand, folding->demands[neighbour]);
          demand = sum;
        }
    }
  folding->demands[index] =
      demand == NULL || demand == sum ? eg_rational_store_add (self->store, sum) : demand;
  return remaining;
}

/* Peels leaves that are not sources until none is left. */
static void
fold_branches (EgTree *self, Folding *folding)
{
  const EgTopology *topology = self->topology;
  g_autofree guint8 *has_source = g_new0 (guint8, topology->n_islands + 1);
  double *degree = folding->degree;
  EG_RATIONAL (sum);

  for (guint node = 0; node < topology->n_nodes; node++)
    {
      degree[node] = eg_topology_get_degree (topology, node);
      has_source[topology->island[node]] |=
          eg_network_node (self->network, node)->kind == EG_KIND_SOURCE;
    }
  for (guint start = 0; start < topology->n_nodes; start++)
    for (guint index = start; index != EG_NONE && degree[index] != PEELED && degree[index] <= 1;)
      {
        const EgNode *node = eg_network_node (self->network, index);

        if (node->kind == EG_KIND_SOURCE)
          break;

        guint next = gather_demand (self, folding, index, sum);
        if (node->kind == EG_KIND_SWITCH && node->rating != NULL &&
            has_source[topology->island[index]])
          note_folded_switch (self, folding->demands[index], node->rating->value);
        degree[index] = PEELED;
        if (next != EG_NONE)
          degree[next]--;
        index = next;
      }
  for (guint node = 0; node < topology->n_nodes; node++)
    if (degree[node] != PEELED)
      gather_demand (self, folding, node, sum);
}

static void
add_vertex (EgTree *self, guint index, guint parent, mpq_srcptr demand)
{
  const EgNode *node = eg_network_node (self->network, index);
  mpq_srcptr rating =
      node->rating != NULL && node->kind != EG_KIND_SINK ? node->rating->value : NULL;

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
    .demand = demand,
    .production = node->kind == EG_KIND_SOURCE ? rating : NULL,
    .capacity = node->kind == EG_KIND_SWITCH ? rating : NULL,
    .rough_demand = eg_rational_estimate (demand),
    .rough_rating = rating != NULL ? eg_rational_estimate (rating) : 0,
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
add_islands (EgTree *self, const Folding *folding)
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

      if (folding->degree[nodes[0]] == PEELED)
        continue;

      for (guint at = 0; at < n_nodes; at++)
        if (folding->degree[nodes[at]] != PEELED)
          {
            vertex_of[nodes[at]] = self->n_vertices;
            add_vertex (self, nodes[at],
                        at > 0 ? vertex_of[topology->parent[nodes[at]].node] : EG_NONE,
                        folding->demands[nodes[at]]);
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
  self->store = eg_rational_store_new (network->nodes->len);
  mpq_inits (self->total_demand, self->folded_load, self->max_load_bound, self->min_load_bound,
             NULL);

  g_autofree double *degree = g_new (double, network->nodes->len + 1);
  g_autofree mpq_srcptr *demands = g_new (mpq_srcptr, network->nodes->len + 1);
  Folding folding = { degree, demands };
  fold_branches (self, &folding);

  /* A root is the cheapest vertex for a pass, which only asks whether it can give a flow of 0
   * and needs no full sets for it. So the vertex with the most neighbours is made the root. */
  eg_topology_reroot (self->topology, degree);
  add_islands (self, &folding);
  return self;
}

void
eg_tree_free (EgTree *self)
{
  eg_rational_store_free (self->store);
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
