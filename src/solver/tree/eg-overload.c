#include "eg-overload.h"

#include "eg-optimize.h"
#include "eg-peak.h"

#define MOST_RELIEF_PASSES 48

typedef struct
{
  EgVertex *vertex;
  double load;
} Overload;

static int
compare_overloads (gconstpointer first, gconstpointer second)
{
  const Overload *a = first, *b = second;

  return (a->load > b->load) - (a->load < b->load);
}

/* Sets keeps_rating on each vertex that the best orientation does not overload. Lists the
 * others, mildest first, except those that are known to be needed. */
static void
list_overloads (EgSearch *search, const guint8 *must_overload, GArray *overloads)
{
  g_array_set_size (overloads, 0);
  eg_orientation_set (&search->trial, &search->best, search->tree);
  if (!eg_measure_orientation (search->measure, &search->trial))
    return;
  for (guint i = 0; i < search->tree->n_vertices; i++)
    {
      EgVertex *vertex = &search->tree->vertices[i];
      gboolean has_load = vertex->production != NULL ||
                          (vertex->capacity != NULL && mpq_sgn (vertex->capacity) > 0);
      Overload overload = { vertex, has_load ? eg_measure_estimate_load (search->measure, i) : 0 };

      vertex->keeps_rating |= has_load && overload.load <= 1;
      if (has_load && !vertex->keeps_rating && !must_overload[i])
        g_array_append_val (overloads, overload);
    }
  g_array_sort (overloads, compare_overloads);
}

static void
set_keeps_rating (const GArray *overloads, guint count, gboolean keeps_rating)
{
  for (guint i = 0; i < count; i++)
    g_array_index (overloads, Overload, i).vertex->keeps_rating = keeps_rating;
}

static void
get_worst_load (const EgOrientation *orientation, mpq_ptr load)
{
  mpq_set (load, orientation->max_load);
  eg_rational_raise (load, orientation->switch_load);
}

/* The ceiling that the worst overload needs lets every other vertex be overloaded as far, often
 * for no gain. This holds groups of them to their ratings, and keeps each group with which the
 * worst load is no higher. A group doubles after a success and halves after a failure. */
static void
remove_needless_overloads (EgSearch *search)
{
  g_autoptr (GArray) overloads = g_array_new (FALSE, FALSE, sizeof (Overload));
  g_autofree guint8 *must_overload = g_new0 (guint8, search->tree->n_vertices);
  EgCapacities capacities =
      search->best.blocked ? EG_CAPACITIES_SCALED_BUT_ZERO : EG_CAPACITIES_SCALED;
  EG_RATIONAL (worst);
  EG_RATIONAL (traced);

  get_worst_load (&search->best, worst);
  list_overloads (search, must_overload, overloads);
  for (guint pass = 0, group_size = overloads->len;
       pass < MOST_RELIEF_PASSES && overloads->len > 0 && !eg_budget_is_spent (search->budget);
       pass++)
    {
      group_size = CLAMP (group_size, 1, overloads->len);
      set_keeps_rating (overloads, group_size, TRUE);

      gboolean fits =
          eg_search_fit_ceiling (search, EG_PRECISION_ROUNDED, (EgLimit){ .load = worst },
                                 capacities, TRUE) == EG_OUTCOME_FITS;
      get_worst_load (&search->trial, traced);
      if (fits && mpq_cmp (traced, worst) <= 0)
        {
          eg_search_keep_trial (search);
          list_overloads (search, must_overload, overloads);
          group_size *= 2;
          continue;
        }
      set_keeps_rating (overloads, group_size, FALSE);
      if (group_size == 1)
        {
          must_overload[g_array_index (overloads, Overload, 0).vertex - search->tree->vertices] =
              TRUE;
          g_array_remove_index (overloads, 0);
        }
      group_size /= 2;
    }
}

static EgConfiguration *
configure_island (const EgNetwork *island, mpq_srcptr epsilon, EgBudget *budget)
{
  g_autoptr (EgTree) tree = eg_tree_new (island);
  g_autoptr (EgSearch) search = eg_search_new (tree, budget->options->objective, budget);
  EG_RATIONAL (bound);

  if (tree->n_vertices == 0)
    return eg_tree_to_configuration (tree, NULL);
  if (eg_peak_find_feasible (search) == EG_OUTCOME_FITS)
    eg_optimize (search, epsilon, bound);
  else if (eg_peak_find_least_overload (search))
    remove_needless_overloads (search);
  else
    return NULL;
  return eg_tree_to_configuration (tree, search->best.feeds_parent);
}

/* Link i of the copy leads from its parent to node i + 1. */
static EgNetwork *
copy_island (const EgNetwork *network, const EgTopology *topology, guint island, guint *places)
{
  EgNetwork *copy = eg_network_new ();

  for (guint at = topology->island_start[island]; at < topology->island_start[island + 1]; at++)
    {
      guint node = topology->order[at];

      places[node] = copy->nodes->len;
      eg_records_append (EG_DOMAIN_NODE, copy->nodes, eg_network_node (network, node), 1);
      if (places[node] > 0)
        eg_network_add_link (copy, places[topology->parent[node].node], places[node]);
    }
  return copy;
}

EgConfiguration *
eg_overload_configure (const EgNetwork *network,
                       const EgTopology *topology,
                       mpq_srcptr epsilon,
                       EgBudget *budget)
{
  g_autoptr (EgConfiguration) whole = eg_configuration_new (network->links->len);
  g_autofree guint *places = g_new (guint, network->nodes->len + 1);

  for (guint island = 0; island < topology->n_islands; island++)
    {
      const guint *nodes = &topology->order[topology->island_start[island]];

      if (eg_topology_get_degree (topology, nodes[0]) == 0)
        continue;

      g_autoptr (EgNetwork) copy = copy_island (network, topology, island, places);
      g_autoptr (EgConfiguration) part = configure_island (copy, epsilon, budget);
      if (part == NULL)
        return NULL;
      for (guint i = 0; i < part->n_links; i++)
        {
          EgNeighbour parent = topology->parent[nodes[i + 1]];

          eg_configuration_direct (whole, network, parent.link,
                                   part->directions[i] == EG_DIRECTION_FORWARD ? parent.node
                                                                               : nodes[i + 1]);
        }
    }
  return g_steal_pointer (&whole);
}
