#include "eg-advice.h"

#include "eg-premises.h"
#include "eg-rerating.h"
#include "eg-solve.h"

/* A smaller gain, as a share of a load, would not show in a verdict. */
#define LEAST_GAIN 0.001

typedef struct
{
  EgAdvice *advice;
  const EgResult *result;
  EgSolveBatch batch;
} Adviser;

static gboolean
can_free_more (const EgResult *result)
{
  EgPremises premises = eg_premises_find (result);

  for (guint i = 0; i < result->network->links->len && !result->was_reconfigured; i++)
    if (!eg_network_link (result->network, i)->fixed &&
        !eg_network_link (result->network, i)->switchable)
      return premises.n_free == 0 || premises.n_held > premises.n_fixed;
  return FALSE;
}

static gboolean
has_tie (const EgNetwork *network)
{
  for (guint i = 0; i < network->links->len; i++)
    if (eg_network_link (network, i)->open && !eg_network_link (network, i)->fixed)
      return TRUE;
  return FALSE;
}

static EgObjective
get_aim (const EgResult *result)
{
  return result->sharing == EG_SHARING_CONTROLLED ? EG_OBJECTIVE_MIN_MAX : result->objective;
}

gboolean
eg_advice_is_wanted (const EgResult *result)
{
  if (!result->searched || result->stop != EG_STOP_NONE ||
      eg_problems_block_solving (result->problems))
    return FALSE;
  return !eg_result_is_feasible (result) || (get_aim (result) != EG_OBJECTIVE_VALID &&
                                             has_tie (result->network) && can_free_more (result));
}

static EgResult *
solve (Adviser *self, EgNetwork *network, EgObjective objective, gboolean reconfigure)
{
  self->batch.options.reconfigure = reconfigure;
  return eg_solve_in_batch (&self->batch, network, objective);
}

static void
solve_changed (Adviser *self, EgRemedy *remedy, EgObjective objective)
{
  g_autoptr (EgNetwork) changed = eg_network_copy (self->result->network);

  eg_remedy_apply (remedy, changed);
  remedy->outcome = solve (self, changed, objective, self->result->was_reconfigured);
}

/* Takes @remedy, which may be NULL. */
static void
offer_if_enough (Adviser *self, EgRemedy *remedy)
{
  g_autoptr (EgRemedy) owned = remedy;

  if (remedy == NULL || self->batch.stop != EG_STOP_NONE)
    return;
  solve_changed (self, remedy, EG_OBJECTIVE_VALID);
  if (eg_result_is_feasible (remedy->outcome))
    g_ptr_array_add (self->advice->remedies, g_steal_pointer (&owned));
}

static void
take_operations (EgRemedy *remedy, const EgResult *plan)
{
  g_array_unref (remedy->operations);
  remedy->operations = eg_operations_list (plan);
}

static void
try_ties (Adviser *self)
{
  g_autoptr (EgRemedy) remedy = eg_remedy_new (EG_REMEDY_FREE);
  EgObjective aim = get_aim (self->result);
  EG_RATIONAL (gain);

  solve_changed (self, remedy, aim);
  if (!eg_result_is_feasible (remedy->outcome))
    return;
  mpq_sub (gain, eg_flow_get_value (self->result->flow, aim),
           eg_flow_get_value (remedy->outcome->flow, aim));
  if (aim == EG_OBJECTIVE_MAX_MIN)
    mpq_neg (gain, gain);
  take_operations (remedy, remedy->outcome);
  if (eg_rational_estimate (gain) >= LEAST_GAIN && remedy->operations->len > 0)
    g_ptr_array_add (self->advice->remedies, g_steal_pointer (&remedy));
}

static EgRemedy *
find_switching (Adviser *self)
{
  g_autoptr (EgResult) plan = solve (self, self->result->network, EG_OBJECTIVE_VALID, TRUE);

  if (!eg_result_is_feasible (plan))
    return NULL;

  EgRemedy *remedy = eg_remedy_new (EG_REMEDY_SWITCH);
  take_operations (remedy, plan);
  return remedy;
}

static gboolean
has_enough_supply (const EgNetwork *network)
{
  EG_RATIONAL (demand);
  EG_RATIONAL (supply);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, supply);
  return mpq_cmp (demand, supply) <= 0;
}

/* From the cheapest to the dearest. */
static void
try_remedies (Adviser *self)
{
  const EgResult *result = self->result;
  gboolean has_enough = has_enough_supply (result->network);

  if (has_enough && can_free_more (result))
    offer_if_enough (self, find_switching (self));
  if (has_enough && result->sharing == EG_SHARING_EQUAL)
    offer_if_enough (self, eg_remedy_new (EG_REMEDY_CONTROL));
  if (result->flow == NULL || self->batch.stop != EG_STOP_NONE)
    return;
  self->batch.options.reconfigure = FALSE;
  offer_if_enough (self, eg_rerating_raise (result, &self->batch));
  if (self->batch.stop == EG_STOP_NONE)
    offer_if_enough (self, eg_rerating_shed (result));
}

EgAdvice *
eg_advise (EgResult *result, const EgSolveOptions *options)
{
  g_return_val_if_fail (result != NULL, NULL);
  g_return_val_if_fail (eg_solve_options_are_valid (options), NULL);

  EgAdvice *advice = g_atomic_rc_box_new0 (EgAdvice);
  Adviser self = { advice, result, eg_solve_batch_start (options) };

  advice->result = eg_result_ref (result);
  advice->remedies = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_remedy_free);
  self.batch.options.rules = result->rules;
  self.batch.options.method = EG_METHOD_FAST;
  self.batch.options.set_aside_idle = FALSE;
  if (eg_advice_is_wanted (result))
    (eg_result_is_feasible (result) ? try_ties : try_remedies) (&self);
  advice->stop = self.batch.stop;
  return advice;
}

EgAdvice *
eg_advice_ref (EgAdvice *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
advice_clear (gpointer data)
{
  EgAdvice *self = data;

  eg_result_unref (self->result);
  g_ptr_array_unref (self->remedies);
}

void
eg_advice_unref (EgAdvice *self)
{
  g_atomic_rc_box_release_full (self, advice_clear);
}
