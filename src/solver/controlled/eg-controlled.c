#include "eg-controlled.h"

#include "eg-levels.h"

typedef struct
{
  const EgNetwork *network;
  const EgMarket *market;
  const EgLevels *levels;
  EgFlow *flow;
  mpq_t taken, surplus, total;
} Dispatch;

/* Sets @surplus to what the node itself puts into the network. */
static void
settle_node (Dispatch *self, guint node, mpq_ptr surplus)
{
  const EgTrader *trader = &self->market->traders[node];
  EgFlow *flow = self->flow;

  if (trader->supply.amount != NULL)
    eg_levels_take (self->levels, node, trader->supply, surplus);
  if (trader->supply.amount != NULL && trader->supply.tier == EG_TIER_FIRST)
    {
      mpq_sub (self->taken, trader->supply.amount, surplus);
      eg_rational_add (flow->spare, flow->spare, self->taken);
    }
  if (trader->want.amount == NULL)
    return;
  eg_levels_take (self->levels, node, trader->want, self->taken);
  if (trader->want.tier >= EG_TIER_SHED && mpq_sgn (self->taken) > 0)
    {
      flow->breach[node] = EG_BREACH_SHED;
      flow->n_breaches++;
      eg_rational_add (flow->shed, flow->shed, self->taken);
      if (trader->want.tier == EG_TIER_SHED_CRITICAL)
        eg_rational_add (flow->critical_shed, flow->critical_shed, self->taken);
    }
  mpq_sub (self->taken, self->taken, trader->want.amount);
  eg_rational_add (surplus, surplus, self->taken);
}

/* Adds what the children of @node send it to the surplus, and what enters from them to the total.
 */
static void
gather_children (Dispatch *self, guint node)
{
  const EgTopology *tree = self->market->tree;

  for (guint i = tree->first_neighbour[node]; i < tree->first_neighbour[node + 1]; i++)
    {
      guint link = tree->neighbours[i].link, tail, head;

      if (!eg_configuration_get_arc (self->flow->configuration, self->network, link, &tail, &head))
        continue;
      if (head != node)
        {
          mpq_sub (self->surplus, self->surplus, self->flow->arcs[link]);
          continue;
        }
      eg_rational_add (self->surplus, self->surplus, self->flow->arcs[link]);
      eg_rational_add (self->total, self->total, self->flow->arcs[link]);
    }
}

/* A link carries the surplus of all that lies beyond it. One that carries nothing points away from
 * the root. Returns FALSE if the budget ends. */
static gboolean
settle_flows (Dispatch *self, EgBudget *budget)
{
  const EgTopology *tree = self->market->tree;
  EgFlow *flow = self->flow;

  for (guint i = tree->n_nodes; i-- > 0;)
    {
      guint node = tree->order[i];
      EgNeighbour parent = tree->parent[node];

      if (!eg_budget_poll_in_loop (budget, i))
        return FALSE;
      mpq_set_ui (self->surplus, 0, 1);
      mpq_set_ui (self->total, 0, 1);
      settle_node (self, node, self->surplus);
      flow->share[node] = eg_rational_store_add (flow->store, self->surplus);
      if (mpq_sgn (self->surplus) > 0)
        mpq_set (self->total, self->surplus);
      gather_children (self, node);
      if (parent.node != EG_NONE)
        {
          gboolean is_fed = mpq_sgn (self->surplus) <= 0;

          eg_configuration_direct (flow->configuration, self->network, parent.link,
                                   is_fed ? parent.node : node);
          mpq_abs (self->surplus, self->surplus);
          flow->arcs[parent.link] = eg_rational_store_add (flow->store, self->surplus);
          eg_rational_raise (flow->max_flow, self->surplus);
          if (is_fed)
            eg_rational_add (self->total, self->total, self->surplus);
        }
      flow->total[node] = eg_rational_store_add (flow->store, self->total);
    }
  return TRUE;
}

static gboolean
is_ordinary (const EgNode *node)
{
  return eg_node_is_live_source (node) && !node->standby && !eg_controlled_comes_early (node);
}

gboolean
eg_controlled_has_ordinary (const EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    if (is_ordinary (eg_network_node (network, i)))
      return TRUE;
  return FALSE;
}

static void
find_loads (EgFlow *flow, const EgNetwork *network)
{
  gboolean has_min = FALSE;
  EG_RATIONAL (load);

  flow->has_ordinary = eg_controlled_has_ordinary (network);
  for (guint i = 0; i < flow->n_nodes; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (!eg_node_is_live_source (node) ||
          (flow->has_ordinary && eg_controlled_comes_early (node)))
        continue;
      eg_flow_get_load (flow, network, i, load);
      eg_rational_raise (flow->max_load, load);
      if ((is_ordinary (node) || !flow->has_ordinary) &&
          (!has_min || eg_rational_compare (load, flow->min_load) < 0))
        {
          mpq_set (flow->min_load, load);
          has_min = TRUE;
        }
    }
  mpq_sub (flow->reserve, flow->max_load, flow->min_load);
}

/* A full switch is to blame only on an island that is short. */
static void
mark_bottlenecks (Dispatch *self)
{
  const EgTopology *tree = self->market->tree;
  g_autofree guint8 *is_short = g_new0 (guint8, tree->n_islands + 1);

  for (guint node = 0; node < tree->n_nodes; node++)
    is_short[tree->island[node]] |= self->flow->breach[node] == EG_BREACH_SHED;
  for (guint node = 0; node < tree->n_nodes; node++)
    if (self->levels->is_bottleneck[node] && is_short[tree->island[node]])
      self->flow->breach[node] = EG_BREACH_BOTTLENECK;
}

static void
find_servable_share (EgResult *result)
{
  EG_RATIONAL (share);

  result->has_servable = TRUE;
  mpq_set_ui (result->servable, 1, 1);
  for (guint node = 0; node < result->flow->n_nodes; node++)
    if (result->flow->breach[node] == EG_BREACH_SHED)
      {
        mpq_div (share, result->flow->share[node],
                 eg_network_node (result->network, node)->rating->value);
        mpq_neg (share, share);
        eg_rational_lower (result->servable, share);
      }
}

static void
dispatch (EgResult *result,
          const EgMarket *market,
          gboolean explains,
          const EgSolveOptions *options)
{
  EgBudget budget = eg_budget_start (options, g_get_monotonic_time ());
  EgNetwork *network = result->network;
  g_autoptr (EgLevels) levels = eg_levels_find (market, &budget);

  result->stop = budget.stop;
  if (levels == NULL)
    return;

  Dispatch self = {
    .network = network, .market = market, .levels = levels, .flow = eg_flow_new_blank (network)
  };
  mpq_inits (self.taken, self.surplus, self.total, NULL);
  gboolean is_settled = settle_flows (&self, &budget);
  mpq_clears (self.taken, self.surplus, self.total, NULL);
  if (!is_settled)
    {
      result->stop = budget.stop;
      eg_flow_unref (self.flow);
      return;
    }
  result->flow = self.flow;
  find_loads (self.flow, network);
  result->has_bound = self.flow->n_breaches == 0;
  result->status = result->has_bound ? EG_STATUS_OPTIMAL : EG_STATUS_INFEASIBLE;
  mpq_set (result->bound, self.flow->max_load);
  if (result->status == EG_STATUS_INFEASIBLE && explains)
    {
      mark_bottlenecks (&self);
      eg_problems_add_breaches (result->problems, network, self.flow);
      find_servable_share (result);
    }
}

EgResult *
eg_controlled_solve (EgNetwork *network, const EgSolveOptions *options)
{
  EgResult *result = eg_result_new (network, EG_OBJECTIVE_MIN_MAX, eg_problems_find (network));

  result->searched = TRUE;
  if (eg_problems_block_solving (result->problems))
    return result;

  g_autoptr (EgMarket) market = eg_market_new (network);
  dispatch (result, market, TRUE, options);
  return result;
}

EgResult *
eg_controlled_solve_market (EgNetwork *network,
                            const EgMarket *market,
                            gboolean explains,
                            const EgSolveOptions *options)
{
  EgResult *result = eg_result_new (network, EG_OBJECTIVE_MIN_MAX,
                                    explains ? eg_problems_find (network) : g_ptr_array_new ());

  result->searched = TRUE;
  dispatch (result, market, explains, options);
  return result;
}
