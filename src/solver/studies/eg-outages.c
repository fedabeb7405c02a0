#include "eg-outages.h"

#include "eg-topology.h"

static void
outage_free (EgOutage *self)
{
  mpq_clears (self->max_load, self->min_load, self->unserved, self->servable, self->shortfall,
              NULL);
  g_array_unref (self->closed);
  g_array_unref (self->opened);
  g_free (self);
}

static EgNetwork *
copy_without (const EgNetwork *network, guint node, guint link, gboolean reconfigure)
{
  EgNetwork *damaged =
      reconfigure ? eg_network_copy_switchable (network) : eg_network_copy (network);

  if (link != EG_NONE)
    {
      eg_network_link (damaged, link)->open = TRUE;
      eg_network_link (damaged, link)->switchable = FALSE;
      return damaged;
    }
  eg_network_node (damaged, node)->kind = EG_KIND_SWITCH;
  eg_network_node (damaged, node)->standby = FALSE;
  eg_node_set_rating (eg_network_node (damaged, node), NULL);
  return damaged;
}

/* Each node that no source reaches becomes a lone standby source, or under a controller one that is
 * out. That changes no load and keeps every index as it is. */
static EgNetwork *
copy_supplied_part (const EgNetwork *damaged, guint8 *is_cut_off)
{
  g_autoptr (GPtrArray) problems = eg_problems_find (damaged);
  g_autoptr (EgQuantity) production = eg_quantity_new (damaged->sharing == EG_SHARING_EQUAL);
  EgNetwork *part = eg_network_copy (damaged);

  for (guint i = 0; i < problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (problems, i);

      for (guint j = 0; problem->kind == EG_PROBLEM_NO_SOURCE && j < problem->nodes->len; j++)
        {
          EgNode *node = eg_network_node (part, g_array_index (problem->nodes, guint, j));

          is_cut_off[g_array_index (problem->nodes, guint, j)] = node->standby = TRUE;
          node->kind = EG_KIND_SOURCE;
          eg_node_set_rating (node, production);
        }
    }
  for (guint i = 0; i < part->links->len; i++)
    if (is_cut_off[eg_network_link (part, i)->from])
      {
        eg_network_link (part, i)->open = TRUE;
        eg_network_link (part, i)->switchable = FALSE;
      }
  return part;
}

EgResult *
eg_outage_solve (EgNetwork *network,
                 guint node,
                 guint link,
                 EgSolveBatch *batch,
                 guint8 **is_cut_off)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (node == EG_NONE ? link < network->links->len
                                        : node < network->nodes->len && link == EG_NONE,
                        NULL);
  g_return_val_if_fail (batch != NULL, NULL);
  g_return_val_if_fail (is_cut_off != NULL, NULL);

  EgSolveOptions asked = batch->options;
  EgNetwork *damaged = copy_without (network, node, link, asked.reconfigure);

  *is_cut_off = g_new0 (guint8, network->nodes->len + 1);
  batch->options.reconfigure = FALSE;
  batch->options.fewer_trials = TRUE;

  g_autoptr (EgNetwork) part = copy_supplied_part (damaged, *is_cut_off);
  EgResult *result = eg_solve_in_batch (batch, part, asked.objective);
  batch->options = asked;
  eg_network_unref (result->network);
  result->network = damaged;
  return result;
}

static GArray *
list_switched (const EgResult *result, const guint8 *is_cut_off, gboolean opened)
{
  GArray *links = eg_result_list_switched (result, opened);

  for (guint i = links->len; i-- > 0;)
    if (is_cut_off[eg_network_link (result->network, g_array_index (links, guint, i))->from])
      g_array_remove_index (links, i);
  return links;
}

/* Adds what must go if each island cuts all its demands alike until its limits hold. */
static void
add_shed_demand (const EgResult *result, const guint8 *is_cut_off, mpq_ptr shortfall)
{
  g_autoptr (EgNetwork) operated =
      eg_configuration_operate (result->flow->configuration, result->network);
  g_autoptr (EgTopology) topology = eg_topology_new (operated, NULL);
  EG_RATIONAL (demand);
  EG_RATIONAL (servable);
  EG_RATIONAL (share);

  for (guint island = 0; island < topology->n_islands; island++)
    {
      mpq_set_ui (demand, 0, 1);
      mpq_set_ui (servable, 1, 1);
      for (guint at = topology->island_start[island]; at < topology->island_start[island + 1]; at++)
        {
          guint index = topology->order[at];
          const EgNode *node = eg_network_node (operated, index);

          if (node->kind == EG_KIND_SINK && !is_cut_off[index])
            eg_rational_add (demand, demand, node->rating->value);
          if (result->flow->breach[index] != EG_BREACH_OVERLOAD)
            continue;
          mpq_div (share, node->rating->value, eg_flow_get_carried (result->flow, operated, index));
          eg_rational_lower (servable, share);
        }
      mpq_add (shortfall, shortfall, demand);
      mpq_mul (demand, demand, servable);
      mpq_sub (shortfall, shortfall, demand);
    }
}

static EgOutage *
study_one (EgNetwork *network, guint node, guint link, EgSolveBatch *batch)
{
  g_autofree guint8 *is_cut_off = NULL;
  g_autoptr (EgResult) result = eg_outage_solve (network, node, link, batch, &is_cut_off);
  EgOutage *self = g_new (EgOutage, 1);

  *self = (EgOutage){ .node = node,
                      .link = link,
                      .status = result->status,
                      .has_loads = result->flow != NULL,
                      .closed = list_switched (result, is_cut_off, FALSE),
                      .opened = list_switched (result, is_cut_off, TRUE) };
  mpq_inits (self->max_load, self->min_load, self->unserved, self->servable, self->shortfall, NULL);
  for (guint i = 0; i < network->nodes->len; i++)
    if (is_cut_off[i] && eg_network_node (network, i)->kind == EG_KIND_SINK)
      eg_rational_add (self->unserved, self->unserved, eg_network_node (network, i)->rating->value);
  if (self->has_loads)
    {
      mpq_set (self->max_load, result->flow->max_load);
      mpq_set (self->min_load, result->flow->min_load);
    }
  mpq_set_ui (self->servable, 1, 1);
  mpq_set (self->shortfall, self->unserved);
  if (result->flow != NULL && result->has_servable && result->sharing == EG_SHARING_CONTROLLED)
    {
      eg_network_sum_ratings (network, EG_KIND_SINK, self->servable);
      mpq_sub (self->servable, self->servable, self->unserved);
      mpq_div (self->servable, result->flow->shed, self->servable);
      mpz_sub (mpq_numref (self->servable), mpq_denref (self->servable),
               mpq_numref (self->servable));
      mpq_add (self->shortfall, self->shortfall, result->flow->shed);
    }
  else if (result->flow != NULL && result->has_servable)
    {
      mpq_set (self->servable, result->servable);
      add_shed_demand (result, is_cut_off, self->shortfall);
    }
  return self;
}

static int
compare_outages (gconstpointer first, gconstpointer second)
{
  const EgOutage *a = *(EgOutage *const *) first, *b = *(EgOutage *const *) second;
  int order = mpq_cmp (b->shortfall, a->shortfall);

  return order != 0 ? order : mpq_cmp (b->max_load, a->max_load);
}

GPtrArray *
eg_outages_study (EgNetwork *network, EgSolveBatch *batch)
{
  GPtrArray *outages = g_ptr_array_new_with_free_func ((GDestroyNotify) outage_free);
  guint n_nodes = network->nodes->len, n_items = n_nodes + network->links->len;

  batch->step = 1.0 / n_items;
  for (guint i = 0; i < n_items && batch->stop == EG_STOP_NONE; i++)
    {
      batch->fraction = (double) i / n_items;
      if (i < n_nodes ? !eg_node_is_live_source (eg_network_node (network, i))
                      : eg_network_link (network, i - n_nodes)->open)
        continue;
      g_ptr_array_add (outages, study_one (network, i < n_nodes ? i : EG_NONE,
                                           i < n_nodes ? EG_NONE : i - n_nodes, batch));
      if (batch->stop != EG_STOP_NONE)
        g_ptr_array_remove_index (outages, outages->len - 1);
    }
  g_ptr_array_sort (outages, compare_outages);
  return outages;
}

/* Flows are linear in the demands. So these are scaled to twice the production, which is sure to
 * be infeasible, and the share of that which the least overloaded configuration can serve is the
 * limit. */
gboolean
eg_outages_find_headroom (EgNetwork *network,
                          EgSolveBatch *batch,
                          mpq_ptr factor,
                          gboolean *is_exact)
{
  EG_RATIONAL (demand);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, factor);
  if (mpq_sgn (demand) == 0)
    return FALSE;
  mpq_div (factor, factor, demand);
  mpq_mul_2exp (factor, factor, 1);

  g_autoptr (EgNetwork) inflated = eg_network_copy_scaled (network, EG_KIND_SINK, factor);

  /* With none critical, a controller makes the largest share that a sink sheds as small as can be.
   */
  for (guint i = 0; i < inflated->nodes->len; i++)
    eg_network_node (inflated, i)->critical = FALSE;

  g_autoptr (EgResult) result = eg_solve_in_batch (batch, inflated, EG_OBJECTIVE_VALID);
  mpq_mul (factor, factor, result->servable);

  /* Its switching goes by the total that is shed, and not by that share. */
  *is_exact = !result->is_heuristic &&
              (network->sharing == EG_SHARING_EQUAL ||
               !(batch->options.reconfigure || eg_network_has_switchable (network)));
  return result->has_servable && result->stop == EG_STOP_NONE &&
         !eg_problems_have (result->problems, EG_PROBLEM_NO_SOURCE);
}
