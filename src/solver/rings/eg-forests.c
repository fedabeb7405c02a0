#include "eg-forests.h"

#include "eg-topology.h"

static guint
find_set (guint *sets, guint node)
{
  while (sets[node] != node)
    node = sets[node] = sets[sets[node]];
  return node;
}

guint8 *
eg_forest_new (const EgNetwork *network)
{
  guint8 *forest = g_new0 (guint8, network->links->len + 1);
  g_autofree guint *sets = g_new0 (guint, network->nodes->len + 1);

  for (guint i = 0; i < network->nodes->len; i++)
    sets[i] = i;

  /* Kruskal's algorithm: fixed links, then switchable ones that are closed, then open ones. */
  for (int round = 0; round < 3; round++)
    for (guint i = 0; i < network->links->len; i++)
      {
        const EgLink *link = eg_network_link (network, i);

        if (eg_link_is_switchable (link) ? round != 1 + link->open : round != 0 || link->open)
          continue;
        forest[i] = find_set (sets, link->from) != find_set (sets, link->to);
        sets[find_set (sets, link->from)] = find_set (sets, link->to);
      }
  return forest;
}

static EgNetwork *
keep_links (const EgNetwork *network, const guint8 *kept)
{
  EgNetwork *copy = eg_network_copy (network);

  for (guint i = 0; i < network->links->len; i++)
    eg_network_link (copy, i)->open = !kept[i];
  return copy;
}

/* By link, whether it lies on a loop of the @kept ones. Returns NULL if there is no loop. */
static guint8 *
find_links_on_loops (const EgNetwork *network, const guint8 *kept)
{
  g_autoptr (EgNetwork) rest = keep_links (network, kept);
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

/* The switchable links that are not in @forest; each would close a loop. */
static guint
count_left_out (const EgNetwork *network, const guint8 *forest)
{
  guint n_left_out = 0;

  for (guint i = 0; i < network->links->len; i++)
    n_left_out += eg_network_link (network, i)->switchable && !forest[i];
  return n_left_out;
}

/* Drops links in rising order, each from a loop, so every forest is reached once. */
GPtrArray *
eg_forests_list (const EgNetwork *network, guint most)
{
  g_autoptr (GPtrArray) forests = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) pending = g_ptr_array_new_with_free_func (g_free);
  g_autofree guint8 *first = eg_forest_new (network);
  guint n_links = network->links->len;
  guint8 *all = g_new0 (guint8, n_links + 1);
  guint n_made = 0;

  for (guint i = 0; i < n_links; i++)
    all[i] = eg_network_link (network, i)->switchable || !eg_network_link (network, i)->open;
  g_ptr_array_add (pending, all);
  if (count_left_out (network, first) > MIN (most, 64))
    return NULL;
  while (pending->len > 0)
    {
      g_autofree guint8 *kept = g_ptr_array_steal_index (pending, pending->len - 1);
      g_autofree guint8 *is_on_loop = find_links_on_loops (network, kept);

      for (guint i = n_links; is_on_loop != NULL && i-- > 0;)
        {
          if (!eg_network_link (network, i)->switchable)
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
eg_forest_exchange (const EgNetwork *network, guint8 *forest, GRand *random)
{
  guint n_left_out = count_left_out (network, forest);
  guint added = 0, dropped = EG_NONE, n_seen = 0;

  if (n_left_out == 0)
    return;
  for (guint skipped = g_rand_int (random) % n_left_out;; added++)
    if (eg_network_link (network, added)->switchable && !forest[added] && skipped-- == 0)
      break;
  forest[added] = TRUE;

  g_autofree guint8 *is_on_loop = find_links_on_loops (network, forest);
  for (guint i = 0; i < network->links->len; i++)
    if (is_on_loop[i] && i != added && eg_network_link (network, i)->switchable &&
        g_rand_int (random) % ++n_seen == 0)
      dropped = i;
  forest[dropped != EG_NONE ? dropped : added] = FALSE;
}
