#include "eg-forests.h"

#include "eg-plan.h"

/* By link, whether it lies on a loop of the @kept ones. Returns NULL if there is no loop. */
static guint8 *
find_links_on_loops (const EgNetwork *network, const guint8 *kept)
{
  g_autoptr (EgNetwork) rest = eg_plan_apply (kept, network);
  g_autoptr (EgTopology) topology = eg_topology_new (rest, NULL);
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < network->links->len; i++)
    if (eg_topology_closes_loop (topology, rest, i))
      eg_topology_trace_loop (topology, rest, i, nodes, links);
  if (links->len == 0)
    return NULL;

  guint8 *is_on_loop = g_new0 (guint8, network->links->len);
  for (guint i = 0; i < links->len; i++)
    is_on_loop[g_array_index (links, guint, i)] = TRUE;
  return is_on_loop;
}

/* The links of @plan that close a loop. */
static guint
count_loops (const EgNetwork *network, const guint8 *plan)
{
  g_autofree guint *groups = eg_groups_new (network->nodes->len);
  guint n_loops = 0;

  for (guint i = 0; i < network->links->len; i++)
    n_loops += plan[i] && !eg_groups_join (groups, eg_network_link (network, i)->from,
                                           eg_network_link (network, i)->to);
  return n_loops;
}

/* Drops links in rising order, each from a loop, so every forest is reached once. */
GPtrArray *
eg_forests_list (const EgNetwork *network, guint most)
{
  g_autoptr (GPtrArray) forests = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) pending = g_ptr_array_new_with_free_func (g_free);
  guint n_links = network->links->len;
  guint8 *all = eg_plan_new_meshed (network);
  guint n_made = 0;

  g_ptr_array_add (pending, all);
  if (count_loops (network, all) > 2 * g_bit_storage (most))
    return NULL;
  while (pending->len > 0)
    {
      g_autofree guint8 *kept = g_ptr_array_steal_index (pending, pending->len - 1);
      g_autofree guint8 *is_on_loop = find_links_on_loops (network, kept);

      for (guint i = n_links; is_on_loop != NULL && i-- > 0;)
        {
          if (!eg_link_is_switchable (eg_network_link (network, i)))
            continue;
          if (!kept[i])
            break;
          if (is_on_loop[i])
            {
              guint8 *fewer = g_memdup2 (kept, n_links + 1);

              fewer[i] = FALSE;
              g_ptr_array_add (pending, fewer);
              if (++n_made > 4 * most)
                return NULL;
            }
        }
      if (is_on_loop == NULL)
        g_ptr_array_add (forests, g_steal_pointer (&kept));
      if (forests->len > most)
        return NULL;
    }
  return g_steal_pointer (&forests);
}

void
eg_forest_complete (const EgNetwork *network, guint8 *plan)
{
  g_autofree guint *groups = eg_groups_new (network->nodes->len);

  for (int round = 0; round < 2; round++)
    for (guint i = 0; i < network->links->len; i++)
      {
        const EgLink *link = eg_network_link (network, i);

        if (round == 0 ? plan[i] : !plan[i] && eg_link_may_be_closed (link))
          plan[i] = eg_groups_join (groups, link->from, link->to);
      }
}

void
eg_forest_exchange (const EgNetwork *network, guint8 *forest, GRand *random)
{
  guint added = EG_NONE, dropped = EG_NONE, n_seen = 0;

  for (guint i = 0; i < network->links->len; i++)
    if (eg_link_is_switchable (eg_network_link (network, i)) && !forest[i] &&
        g_rand_int (random) % ++n_seen == 0)
      added = i;
  if (added == EG_NONE)
    return;
  forest[added] = TRUE;

  g_autofree guint8 *is_on_loop = find_links_on_loops (network, forest);
  n_seen = 0;
  for (guint i = 0; i < network->links->len; i++)
    if (is_on_loop[i] && i != added && eg_link_is_switchable (eg_network_link (network, i)) &&
        g_rand_int (random) % ++n_seen == 0)
      dropped = i;
  forest[dropped != EG_NONE ? dropped : added] = FALSE;
}
