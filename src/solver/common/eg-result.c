#include "eg-result.h"

EgResult *
eg_result_new (EgNetwork *network, EgObjective objective, GPtrArray *problems)
{
  EgResult *self = g_atomic_rc_box_new0 (EgResult);

  self->network = eg_network_ref (network);
  self->sharing = network->sharing;
  self->objective = objective;
  self->problems = problems;
  mpq_inits (self->bound, self->servable, NULL);
  return self;
}

void
eg_result_take_flow (EgResult *self, EgFlow *flow)
{
  g_return_if_fail (self->flow == NULL);

  if (flow == NULL)
    return;
  self->flow = flow;
  self->status = flow->n_breaches == 0 ? EG_STATUS_FEASIBLE : EG_STATUS_INFEASIBLE;
  if (self->status == EG_STATUS_INFEASIBLE)
    {
      eg_problems_add_breaches (self->problems, self->network, flow);
      mpq_set (self->servable, flow->servable);
      self->has_servable = mpq_cmp_ui (flow->servable, 1, 1) < 0;
    }
}

void
eg_result_evaluate (EgResult *self, const EgConfiguration *configuration)
{
  eg_result_take_flow (self, eg_flow_new (self->network, configuration));
}

EgResult *
eg_result_rebind (EgResult *self, EgNetwork *network)
{
  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (network != NULL, NULL);

  if (self->network == network)
    return eg_result_ref (self);

  EgResult *copy = g_atomic_rc_box_dup (sizeof *self, self);
  copy->network = eg_network_ref (network);
  if (self->problems->len == 0)
    g_ptr_array_ref (self->problems);
  else
    {
      g_autoptr (EgNetwork) ruled = eg_network_copy_with_sharing (network, self->sharing);

      copy->problems = self->flow != NULL
                           ? eg_problems_find_as_operated (ruled, self->flow->configuration)
                           : eg_problems_find (ruled);
    }
  if (self->set_aside != NULL)
    g_array_ref (self->set_aside);
  if (self->gains != NULL)
    g_array_ref (self->gains);
  if (self->flow != NULL)
    eg_flow_ref (self->flow);
  if (self->flow != NULL && self->problems->len > 0)
    eg_problems_add_breaches (copy->problems, network, self->flow);
  mpq_inits (copy->bound, copy->servable, NULL);
  mpq_set (copy->bound, self->bound);
  mpq_set (copy->servable, self->servable);
  return copy;
}

EgResult *
eg_result_ref (EgResult *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
result_clear (gpointer data)
{
  EgResult *self = data;

  eg_network_unref (self->network);
  g_clear_pointer (&self->flow, eg_flow_unref);
  g_ptr_array_unref (self->problems);
  g_clear_pointer (&self->set_aside, g_array_unref);
  g_clear_pointer (&self->gains, g_array_unref);
  mpq_clears (self->bound, self->servable, NULL);
}

void
eg_result_unref (EgResult *self)
{
  g_atomic_rc_box_release_full (self, result_clear);
}

gboolean
eg_result_has_same_flow (const EgResult *self, const EgResult *other)
{
  if (self->flow == NULL || other->flow == NULL || self->sharing != other->sharing)
    return FALSE;

  /* Which way a link points matters only if it carries something. */
  for (guint i = 0; i < self->network->links->len; i++)
    {
      mpq_srcptr own = eg_flow_get_link_flow (self->flow, self->network, i);
      mpq_srcptr others = eg_flow_get_link_flow (other->flow, other->network, i);

      if ((own == NULL) != (others == NULL))
        return FALSE;
      if (own != NULL && (!mpq_equal (own, others) ||
                          (mpq_sgn (own) > 0 && self->flow->configuration->directions[i] !=
                                                    other->flow->configuration->directions[i])))
        return FALSE;
    }
  return TRUE;
}

mpq_srcptr
eg_result_get_value (const EgResult *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return eg_result_is_feasible (self) ? eg_flow_get_value (self->flow, self->objective) : NULL;
}

const char *
eg_status_to_name (EgStatus status)
{
  g_return_val_if_fail (status <= EG_STATUS_OPTIMAL, NULL);

  static const char *const names[] = {
    [EG_STATUS_UNKNOWN] = "unknown",   [EG_STATUS_INFEASIBLE] = "infeasible",
    [EG_STATUS_FEASIBLE] = "feasible", [EG_STATUS_APPROXIMATE] = "approximate",
    [EG_STATUS_OPTIMAL] = "optimal",
  };

  return names[status];
}

void
eg_result_grade (EgResult *self, mpq_srcptr epsilon)
{
  EG_RATIONAL (gap);
  EG_RATIONAL (allowed);

  mpq_sub (gap, eg_result_get_value (self), self->bound);
  if (self->objective == EG_OBJECTIVE_MAX_MIN)
    {
      mpq_neg (gap, gap);
      mpq_mul (allowed, epsilon, self->bound);
    }
  else if (self->objective == EG_OBJECTIVE_MIN_RESERVE)
    mpq_set (allowed, epsilon);

  /* A value past its bound would be a fault in a proof. */
  g_return_if_fail (mpq_sgn (gap) >= 0);

  if (mpq_sgn (gap) == 0)
    self->status = EG_STATUS_OPTIMAL;
  else
    self->status = mpq_cmp (gap, allowed) <= 0 ? EG_STATUS_APPROXIMATE : EG_STATUS_FEASIBLE;
}

GArray *
eg_result_list_switched (const EgResult *self, gboolean opened)
{
  g_return_val_if_fail (self != NULL, NULL);

  GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; self->flow != NULL && i < self->network->links->len; i++)
    if (eg_network_link (self->network, i)->open != opened &&
        (self->flow->configuration->directions[i] == EG_DIRECTION_NONE) == opened)
      g_array_append_val (links, i);
  return links;
}
