#include "eg-outage.h"

#include "eg-shedding.h"
#include "eg-supply-bound.h"

EgOutage *
eg_outage_new (void)
{
  EgOutage *self = g_new (EgOutage, 1);

  *self = (EgOutage){ .node = EG_NONE,
                      .link = EG_NONE,
                      .status = EG_STATUS_OPTIMAL,
                      .has_loads = TRUE,
                      .has_bound = TRUE,
                      .is_proven = TRUE,
                      .operations = g_array_new (FALSE, FALSE, sizeof (EgOperation)) };
  mpq_inits (self->max_load, self->min_load, self->bound, self->unserved, self->servable,
             self->shortfall, self->critical_shortfall, self->least_shortfall, NULL);
  mpq_set_ui (self->servable, 1, 1);
  return self;
}

EgOutage *
eg_outage_copy (const EgOutage *self)
{
  EgOutage *copy = eg_outage_new ();

  eg_outage_merge (copy, self);
  g_array_append_vals (copy->operations, self->operations->data, self->operations->len);
  return copy;
}

void
eg_outage_free (EgOutage *self)
{
  mpq_clears (self->max_load, self->min_load, self->bound, self->unserved, self->servable,
              self->shortfall, self->critical_shortfall, self->least_shortfall, NULL);
  g_array_unref (self->operations);
  g_free (self);
}

static void
lower_floor (EgOutage *self, mpq_srcptr load)
{
  if (!self->has_floor || eg_rational_compare (load, self->min_load) < 0)
    mpq_set (self->min_load, load);
  self->has_floor = TRUE;
}

void
eg_outage_merge (EgOutage *self, const EgOutage *other)
{
  self->status = MIN (self->status, other->status);
  self->has_loads &= other->has_loads;
  self->has_bound &= other->has_bound;
  self->is_proven &= other->is_proven;
  self->may_survive |= other->may_survive;
  if (other->has_floor)
    lower_floor (self, other->min_load);
  eg_rational_raise (self->max_load, other->max_load);
  eg_rational_raise (self->bound, other->bound);
  if (mpq_sgn (other->shortfall) == 0 && other->status >= EG_STATUS_FEASIBLE)
    return;
  eg_rational_lower (self->servable, other->servable);
  eg_rational_add (self->unserved, self->unserved, other->unserved);
  eg_rational_add (self->shortfall, self->shortfall, other->shortfall);
  eg_rational_add (self->critical_shortfall, self->critical_shortfall, other->critical_shortfall);
  eg_rational_add (self->least_shortfall, self->least_shortfall, other->least_shortfall);
}

void
eg_outage_cut_off (EgOutage *self, mpq_srcptr demand, gboolean is_critical)
{
  eg_rational_add (self->unserved, self->unserved, demand);
  eg_rational_add (self->shortfall, self->shortfall, demand);
  eg_rational_add (self->least_shortfall, self->least_shortfall, demand);
  if (is_critical)
    eg_rational_add (self->critical_shortfall, self->critical_shortfall, demand);
}

/* Each such node becomes a lone standby source, or under a controller one that is out. That changes
 * no load and keeps every index as it is. */
static void
set_dark_apart (EgOutage *self, EgNetwork *network, guint8 *is_cut_off)
{
  g_autoptr (GPtrArray) problems = eg_problems_find (network);
  g_autoptr (EgQuantity) production = eg_quantity_new (network->sharing == EG_SHARING_EQUAL);

  for (guint i = 0; i < problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (problems, i);

      for (guint j = 0; problem->kind == EG_PROBLEM_NO_SOURCE && j < problem->nodes->len; j++)
        {
          EgNode *node = eg_network_node (network, g_array_index (problem->nodes, guint, j));

          if (node->kind == EG_KIND_SINK)
            eg_outage_cut_off (self, node->rating->value, node->critical);
          is_cut_off[g_array_index (problem->nodes, guint, j)] = node->standby = TRUE;
          node->kind = EG_KIND_SOURCE;
          eg_field_unset (EG_FIELD_TECHNOLOGY, node);
          eg_node_set_rating (node, production);
        }
    }
  for (guint i = 0; i < network->links->len; i++)
    if (is_cut_off[eg_network_link (network, i)->from])
      {
        eg_network_link (network, i)->open = TRUE;
        eg_network_link (network, i)->switchable = FALSE;
      }
}

EgNetwork *
eg_outage_set_dark_apart (EgOutage *self, const EgNetwork *network, guint8 *is_cut_off)
{
  EgNetwork *lit = eg_network_copy (network);

  set_dark_apart (self, lit, is_cut_off);
  return lit;
}

static void
read_loads (EgOutage *self, const EgResult *result, gboolean has_ordinary)
{
  gboolean is_equal = result->sharing == EG_SHARING_EQUAL;
  EG_RATIONAL (load);

  for (guint i = 0; i < result->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (result->network, i);

      if (!eg_node_is_live_source (node) ||
          (!is_equal && has_ordinary && (node->first || eg_node_is_battery (node))))
        continue;
      eg_flow_get_load (result->flow, result->network, i, load);
      eg_rational_raise (self->max_load, load);
      if (!node->standby || (!is_equal && !has_ordinary))
        lower_floor (self, load);
    }
}

void
eg_outage_read_result (EgOutage *self, const EgResult *result, gboolean has_ordinary)
{
  self->status = result->status;
  self->has_loads = result->flow != NULL;
  self->has_bound = result->has_bound;
  self->is_proven =
      result->status > EG_STATUS_FEASIBLE ||
      (result->status == EG_STATUS_FEASIBLE && !result->has_bound && !result->is_heuristic);
  if (result->flow == NULL)
    return;
  read_loads (self, result, has_ordinary);
  mpq_set (self->bound,
           result->status == EG_STATUS_OPTIMAL && result->objective == EG_OBJECTIVE_MIN_MAX
               ? self->max_load
               : result->bound);
  if (eg_result_is_feasible (result))
    return;

  g_autoptr (EgShedding) shedding = eg_shedding_new (result->network, result->flow);
  eg_rational_add (self->shortfall, self->shortfall, shedding->total);
  eg_rational_add (self->critical_shortfall, self->critical_shortfall, shedding->critical_total);
  if (result->has_servable)
    mpq_set (self->servable, result->servable);
}

void
eg_outage_bound_shortfall (EgOutage *self, const EgNetwork *lit, const EgOutage *dark)
{
  g_autoptr (EgSupplyBound) supply = eg_supply_bound_new (lit);
  EG_RATIONAL (critical);

  eg_supply_bound_find_shed (supply, FALSE, self->least_shortfall);
  eg_rational_add (self->least_shortfall, self->least_shortfall, dark->unserved);
  if (!mpq_equal (self->critical_shortfall, dark->critical_shortfall))
    eg_supply_bound_find_shed (supply, TRUE, critical);
  eg_rational_add (critical, critical, dark->critical_shortfall);
  self->is_proven = self->has_loads && mpq_equal (self->shortfall, self->least_shortfall) &&
                    mpq_equal (self->critical_shortfall, critical);
}

static EgNetwork *
copy_held (const EgNetwork *network)
{
  EgNetwork *held = eg_network_copy (network);

  for (guint i = 0; i < held->links->len; i++)
    eg_network_link (held, i)->switchable = FALSE;
  return held;
}

EgOutage *
eg_outage_measure (const EgNetwork *network, gboolean has_ordinary, EgSolveBatch *batch)
{
  g_autoptr (EgOutage) dark = eg_outage_new ();
  g_autoptr (EgNetwork) lit = copy_held (network);
  g_autofree guint8 *is_cut_off = g_new0 (guint8, network->nodes->len + 1);

  set_dark_apart (dark, lit, is_cut_off);

  g_autoptr (EgResult) result = eg_solve_in_batch (batch, lit, batch->options.objective);
  EgOutage *self = eg_outage_copy (dark);
  eg_outage_read_result (self, result, has_ordinary);
  if (result->status != EG_STATUS_INFEASIBLE)
    return self;

  /* A controller sheds no more than it must. */
  self->is_proven = TRUE;
  mpq_set (self->least_shortfall, self->shortfall);
  if (network->sharing == EG_SHARING_EQUAL)
    eg_outage_bound_shortfall (self, lit, dark);
  return self;
}

void
eg_loss_apply (EgLoss loss, EgNetwork *network)
{
  if (loss.link != EG_NONE)
    {
      eg_network_link (network, loss.link)->open = TRUE;
      eg_network_link (network, loss.link)->switchable = FALSE;
      return;
    }
  eg_network_node (network, loss.node)->kind = EG_KIND_SWITCH;
  eg_network_node (network, loss.node)->standby = FALSE;
  eg_node_set_rating (eg_network_node (network, loss.node), NULL);
}

EgResult *
eg_outage_solve (const EgOutage *self,
                 const EgNetwork *network,
                 const EgSolveOptions *options,
                 guint8 **is_cut_off)
{
  g_return_val_if_fail (self != NULL && network != NULL && is_cut_off != NULL, NULL);

  g_autoptr (EgOutage) dark = eg_outage_new ();
  EgNetwork *damaged = eg_network_copy (network);
  EgSolveOptions held = *options;

  eg_loss_apply ((EgLoss){ self->node, self->link }, damaged);

  g_autoptr (EgNetwork) lit = copy_held (damaged);
  for (guint i = 0; i < self->operations->len; i++)
    {
      EgOperation operation = g_array_index (self->operations, EgOperation, i);

      eg_network_link (lit, operation.link)->open = (guint8) operation.opens;
    }
  *is_cut_off = g_new0 (guint8, network->nodes->len + 1);
  set_dark_apart (dark, lit, *is_cut_off);
  held.reconfigure = FALSE;

  /* This solve knows nothing of other ways to switch, so it claims no more than the outage. */
  EgResult *result = eg_solve (lit, &held);
  if (!self->is_proven && result->status > self->status)
    {
      result->status = self->status == EG_STATUS_UNKNOWN && eg_result_is_feasible (result)
                           ? EG_STATUS_FEASIBLE
                           : self->status;
      result->is_heuristic = TRUE;
      result->has_bound = self->has_bound;
      mpq_set (result->bound, self->bound);
    }
  eg_network_unref (result->network);
  result->network = damaged;
  return result;
}
