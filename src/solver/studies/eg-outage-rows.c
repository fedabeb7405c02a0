#include "eg-outage-rows.h"

#include "eg-stakes.h"
#include "eg-topology.h"

static const EgOutage *
get (const GPtrArray *outages, guint index)
{
  return g_ptr_array_index (outages, index);
}

static gboolean
have_same_effect (const EgOutage *a, const EgOutage *b)
{
  return eg_outage_is_survived (a) == eg_outage_is_survived (b) &&
         a->may_survive == b->may_survive && mpq_equal (a->unserved, b->unserved) &&
         mpq_equal (a->shortfall, b->shortfall) && mpq_equal (a->max_load, b->max_load) &&
         a->operations->len == b->operations->len &&
         (a->operations->len == 0 || memcmp (a->operations->data, b->operations->data,
                                             a->operations->len * sizeof (EgOperation)) == 0);
}

/* Whether just two losses meet at @node: a source and its stub, or two links in series. */
static gboolean
is_joint (const EgNetwork *network, const EgTopology *topology, guint node)
{
  return eg_topology_get_degree (topology, node) +
             eg_node_is_live_source (eg_network_node (network, node)) ==
         2;
}

static guint *
group_outages (const EgNetwork *network, const EgTopology *topology, const GPtrArray *outages)
{
  g_autofree guint *met_after = g_new0 (guint, network->nodes->len + 1); /* by node, plus 1 */
  guint *groups = eg_groups_new (outages->len);

  for (guint i = 0; i < outages->len; i++)
    {
      const EgOutage *outage = get (outages, i);
      const EgLink *link = outage->link != EG_NONE ? eg_network_link (network, outage->link) : NULL;
      const guint ends[] = { link != NULL ? link->from : outage->node,
                             link != NULL ? link->to : EG_NONE };

      for (guint end = 0; end < 2 && ends[end] != EG_NONE; end++)
        {
          guint met = met_after[ends[end]];

          if (met > 0 && is_joint (network, topology, ends[end]) &&
              have_same_effect (outage, get (outages, met - 1)))
            eg_groups_join (groups, i, met - 1);
          met_after[ends[end]] = i + 1;
        }
    }
  return groups;
}

/* The sink that hangs from the lost link alone and is cut off with it, or EG_NONE. */
static guint
find_consumer (const EgNetwork *network, const EgTopology *topology, const EgOutage *outage)
{
  for (guint end = 0; end < 2 && outage->link != EG_NONE && mpq_sgn (outage->unserved) > 0; end++)
    {
      const EgLink *link = eg_network_link (network, outage->link);
      guint node = end == 0 ? link->to : link->from;

      if (eg_network_node (network, node)->kind == EG_KIND_SINK &&
          eg_topology_get_degree (topology, node) == 1 &&
          mpq_cmp (outage->unserved, eg_network_node (network, node)->rating->value) >= 0)
        return node;
    }
  return EG_NONE;
}

static double
count_restored (const EgOutage *outage, const double *stakes)
{
  if (outage->link == EG_NONE || outage->operations->len == 0)
    return 0;
  return MAX (0, stakes[outage->link] - mpq_get_d (outage->unserved));
}

static int
rank_row (const EgOutageRow *row, const GPtrArray *outages)
{
  if (eg_outage_is_survived (get (outages, row->outage)))
    return get (outages, row->outage)->operations->len > 0 && row->restored > 0 ? 1 : 3;
  return row->consumer != EG_NONE ? 2 : 0;
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer outages)
{
  const EgOutageRow *first = a, *second = b;
  int rank = rank_row (first, outages), order = rank - rank_row (second, outages);

  if (order != 0 || rank != 1)
    return order;
  return (first->restored < second->restored) - (first->restored > second->restored);
}

GArray *
eg_outage_rows_new (const EgNetwork *network, const GPtrArray *outages)
{
  g_autoptr (EgTopology) topology = eg_topology_new (network, NULL);
  g_autofree guint *groups = group_outages (network, topology, outages);
  g_autofree guint *places = g_new0 (guint, outages->len + 1);
  g_autofree double *stakes = eg_stakes_weigh (network, TRUE);
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (EgOutageRow));

  for (guint i = 0; i < outages->len; i++)
    {
      guint first = eg_groups_find (groups, i);

      if (first == i)
        {
          places[i] = rows->len;
          g_array_append_vals (rows, &(EgOutageRow){ 0, i, 0, EG_NONE }, 1);
        }

      /* Of equal outages the sources come first, so one of those stands for its row. */
      EgOutageRow *row = &g_array_index (rows, EgOutageRow, places[first]);
      row->n_losses++;
      row->restored = MAX (row->restored, count_restored (get (outages, i), stakes));
      if (row->consumer == EG_NONE && get (outages, first)->node == EG_NONE)
        row->consumer = find_consumer (network, topology, get (outages, i));

      /* People know the line better than the stub that joins a load to its bus. */
      if (row->consumer != EG_NONE &&
          find_consumer (network, topology, get (outages, row->outage)) != EG_NONE)
        row->outage = i;
    }
  g_array_sort_with_data (rows, compare_rows, (gpointer) outages);
  return rows;
}
