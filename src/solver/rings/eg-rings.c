#include "eg-rings.h"

#include "eg-controlled.h"
#include "eg-descent.h"
#include "eg-forest-walk.h"
#include "eg-forests.h"
#include "eg-short-plans.h"
#include "eg-supply-bound.h"
#include "eg-switching.h"

#include <math.h>

#define MOST_FORESTS 5000
#define FAR 0.02 /* of the highest load */

typedef struct
{
  EgShortlist *list;
  EgResult *ideal; /* no plan is better, epsilon aside, even one that is too long; or NULL */

  /* All proven. */
  mpq_t bound;
  mpq_t shed, critical_shed; /* at least so much is not served */
  gboolean is_infeasible;
  gboolean has_idle;
} Rings;

static void
bound_by_supply (Rings *self)
{
  g_autoptr (EgSupplyBound) supply = eg_supply_bound_new (self->list->network);
  EgObjective objective = self->list->batch.options.objective;
  EG_RATIONAL (low);

  eg_supply_bound_find_shed (supply, FALSE, self->shed);
  if (mpq_sgn (self->shed) > 0)
    {
      self->is_infeasible = TRUE;
      eg_supply_bound_find_shed (supply, TRUE, self->critical_shed);
    }
  if (objective == EG_OBJECTIVE_MIN_MAX || objective == EG_OBJECTIVE_MIN_RESERVE)
    eg_supply_bound_find_max_load (supply, self->bound);
  if (objective == EG_OBJECTIVE_MAX_MIN)
    eg_supply_bound_find_min_load (supply, self->bound);
  if (objective != EG_OBJECTIVE_MIN_RESERVE)
    return;
  eg_supply_bound_find_min_load (supply, low);
  eg_rational_lower (low, self->bound);
  mpq_sub (self->bound, self->bound, low);
}

/* Whether the bounds show that no plan is better than @result. */
static gboolean
meets_bounds (const Rings *self, const EgResult *result)
{
  if (!eg_result_is_feasible (result))
    return FALSE;
  if (result->sharing == EG_SHARING_CONTROLLED && mpq_sgn (result->flow->spare) > 0)
    return FALSE;
  return result->objective == EG_OBJECTIVE_VALID ||
         mpq_equal (eg_result_get_value (result), self->bound);
}

static void
check_bounds (Rings *self)
{
  if (self->ideal == NULL && meets_bounds (self, eg_shortlist_get_best (self->list)))
    self->ideal = eg_result_ref (eg_shortlist_get_best (self->list));
}

/* @census has counted all that can be done, or more. */
static void
bound_by_census (Rings *self, const EgCensus *census, const EgResult *best)
{
  int order = mpq_cmp (census->bound, self->bound);

  self->is_infeasible |= !eg_result_is_feasible (best);
  self->has_idle |= census->has_idle;
  if (census->has_bound && (best->objective == EG_OBJECTIVE_MAX_MIN ? order < 0 : order > 0))
    mpq_set (self->bound, census->bound);
}

/* A controller starts a standby source, or has the others work harder, only where it must. So with
 * such sources an island that is cut off can lower the highest load, and a forest is not the best
 * of its parts. */
static gboolean
do_forests_cover_all (const EgNetwork *network)
{
  if (network->sharing == EG_SHARING_EQUAL)
    return TRUE;
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_is_live_source (eg_network_node (network, i)) &&
        eg_network_node (network, i)->standby)
      return FALSE;
  return eg_controlled_has_ordinary (network);
}

/* Whether the best plan is so far from the bound that a slow search may pay. */
static gboolean
is_far_from_bound (const Rings *self)
{
  const EgResult *best = eg_shortlist_get_best (self->list);

  if (!eg_result_is_feasible (best) || best->objective == EG_OBJECTIVE_VALID)
    return !eg_result_is_feasible (best);
  return fabs (eg_rational_estimate (eg_result_get_value (best)) -
               eg_rational_estimate (self->bound)) >
         FAR * eg_rational_estimate (best->flow->max_load);
}

static void
try_forests (Rings *self)
{
  EgShortlist *list = self->list;
  g_autoptr (GPtrArray) forests = eg_forests_list (list->tied, MIN (list->n_trials, MOST_FORESTS));
  g_autoptr (EgResult) best = NULL;
  EgCensus census = { 0 };

  if (forests == NULL && !list->batch.options.fewer_trials && is_far_from_bound (self))
    eg_forest_walk (list);
  if (forests == NULL)
    return;
  mpq_init (census.bound);
  list->batch.step = 0.3 / forests->len;
  for (guint i = 0; i < forests->len && list->batch.stop == EG_STOP_NONE; i++)
    {
      g_autoptr (EgResult) result =
          eg_switching_solve_forest (list->network, forests->pdata[i], &list->batch);

      eg_census_add (&census, result);
      if (result->flow != NULL)
        eg_shortlist_offer (list, result);
      if (best == NULL || eg_switching_compare (result, best) < 0)
        {
          g_clear_pointer (&best, eg_result_unref);
          best = g_steal_pointer (&result);
        }
    }
  list->batch.step = 0;
  if (list->batch.stop == EG_STOP_NONE && best != NULL && best->flow != NULL)
    {
      self->is_infeasible |= !eg_result_is_feasible (best);
      if (eg_switching_compare (best, eg_shortlist_get_best (list)) < 0 ||
          best == eg_shortlist_get_best (list))
        eg_short_plans_trim (list, best);
      if (do_forests_cover_all (list->network))
        {
          bound_by_census (self, &census, best);
          self->ideal = g_steal_pointer (&best);
        }
    }
  mpq_clear (census.bound);
}

static void
adopt_flow (EgResult *result, const EgResult *found)
{
  result->flow = eg_flow_ref (found->flow);
  result->status = MIN (found->status, EG_STATUS_FEASIBLE);
  result->has_servable = found->has_servable;
  mpq_set (result->servable, found->servable);
  g_ptr_array_unref (result->problems);
  result->problems = g_ptr_array_ref (found->problems);
}

/* Sets the flow, and the status as far as it is proven. */
static void
fill_result (const Rings *self, EgResult *result, const EgResult *chosen)
{
  mpq_srcptr epsilon = self->list->epsilon->value;

  result->gains = eg_shortlist_list_gains (self->list, chosen);
  if (result->sharing == EG_SHARING_CONTROLLED)
    adopt_flow (result, chosen);
  else
    eg_result_take_flow (result, eg_flow_ref (chosen->flow));
  if (!eg_result_is_feasible (result))
    {
      result->status = self->is_infeasible ? EG_STATUS_INFEASIBLE : EG_STATUS_UNKNOWN;
      return;
    }
  result->has_idle = self->has_idle;
  result->has_bound = result->objective != EG_OBJECTIVE_VALID;
  mpq_set (result->bound, self->bound);
  if (!result->has_bound)
    return;
  eg_result_grade (result, epsilon);

  /* On a tree the highest load is always exact, but here it may only be close. */
  EG_RATIONAL (near);
  mpq_mul (near, self->bound, epsilon);
  mpq_add (near, near, self->bound);
  if (result->objective == EG_OBJECTIVE_MIN_MAX && mpq_cmp (result->flow->max_load, near) <= 0)
    result->status = MAX (result->status, EG_STATUS_APPROXIMATE);
}

/* Whether no plan has a controller shed less, of the critical demand or of all. */
static gboolean
sheds_least (const Rings *self, const EgResult *result)
{
  return result->sharing == EG_SHARING_CONTROLLED && mpq_sgn (self->shed) > 0 &&
         mpq_equal (result->flow->shed, self->shed) &&
         mpq_equal (result->flow->critical_shed, self->critical_shed);
}

/* Tries the short plans, and gives @result the one that is chosen. */
static void
conclude (Rings *self, EgResult *result)
{
  EgShortlist *list = self->list;
  EgCensus census = { 0 };

  mpq_init (census.bound);
  list->batch.step = 0.25 / list->n_trials;
  eg_short_plans_try_all (list, self->ideal, &census);
  check_bounds (self);

  const EgResult *best = eg_shortlist_get_best (list);
  if (census.is_whole)
    bound_by_census (self, &census, best);
  mpq_clear (census.bound);

  gboolean is_complete =
      census.is_whole || (self->ideal != NULL && eg_switching_compare (best, self->ideal) <= 0);
  const EgResult *chosen = is_complete ? best : eg_shortlist_get_shortest_near_best (list);
  result->is_heuristic = !is_complete && !sheds_least (self, chosen);
  result->is_shortest = eg_shortlist_count_operations (list, chosen) <= census.n_lengths;
  fill_result (self, result, chosen);
}

static void
improve (Rings *self, const EgResult *first, gboolean is_cut_short)
{
  EgShortlist *list = self->list;

  bound_by_supply (self);
  check_bounds (self);
  if (self->ideal == NULL && !is_cut_short)
    eg_descent_search (list, first, self->bound);
  check_bounds (self);
  if (self->ideal == NULL && list->batch.stop == EG_STOP_NONE)
    try_forests (self);
}

/* Fills in @result. @network is its network, with every link marked that may be switched. */
static void
search_plans (EgResult *result, EgNetwork *network, const EgSolveOptions *options)
{
  gboolean is_cut_short = FALSE;
  g_autofree guint8 *plan = eg_plan_new_first (network, &options->rules, &is_cut_short);

  if (plan == NULL)
    {
      result->status = EG_STATUS_INFEASIBLE;
      return;
    }

  g_autoptr (EgShortlist) list = eg_shortlist_new (network, options);
  g_autoptr (EgResult) first = eg_shortlist_solve (list, plan);
  Rings self = { .list = list,
                 .is_infeasible = network->sharing == EG_SHARING_EQUAL &&
                                  (result->problems->len > 0 || is_cut_short) };

  mpq_inits (self.bound, self.shed, self.critical_shed, NULL);
  list->least_operations = eg_plan_count_operations (plan, network);
  result->is_heuristic = TRUE;
  if (first != NULL)
    {
      improve (&self, first, is_cut_short);
      conclude (&self, result);
    }
  result->stop = list->batch.stop;
  g_clear_pointer (&self.ideal, eg_result_unref);
  mpq_clears (self.bound, self.shed, self.critical_shed, NULL);
}

EgResult *
eg_rings_solve (EgNetwork *network, const EgSolveOptions *options)
{
  g_autoptr (EgNetwork) marked =
      options->reconfigure ? eg_network_copy_switchable (network) : eg_network_ref (network);

  EgSolveOptions aimed = *options;

  /* A controller's answer is the best for every objective at once. */
  if (network->sharing == EG_SHARING_CONTROLLED)
    aimed.objective = EG_OBJECTIVE_MIN_MAX;
  if (!eg_network_has_switchable (marked))
    return eg_switching_solve_fixed (network, options);

  EgResult *result = eg_result_new (network, aimed.objective, eg_problems_find (marked));
  result->searched = TRUE;
  if (!eg_problems_block_solving (result->problems))
    search_plans (result, marked, &aimed);
  return result;
}
