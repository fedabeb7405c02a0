#include "eg-radial.h"

#include "eg-optimize.h"
#include "eg-overload.h"
#include "eg-peak.h"
#include "eg-reference.h"
#include "eg-running.h"

static void
explain_infeasibility (EgResult *result, EgSearch *search, mpq_srcptr epsilon)
{
  g_autoptr (EgConfiguration) configuration =
      eg_overload_configure (result->network, search->tree->topology, epsilon, search->budget);

  if (configuration != NULL)
    eg_result_take_flow (result,
                         eg_budget_evaluate (search->budget, result->network, configuration));
  g_warn_if_fail (!eg_result_is_feasible (result));
  result->status = EG_STATUS_INFEASIBLE;
}

/* The model's own evaluation, which shares no code with the searches, has the last word. */
static void
accept (EgResult *result,
        const EgConfiguration *configuration,
        mpq_srcptr epsilon,
        EgBudget *budget)
{
  eg_result_take_flow (result, eg_budget_evaluate (budget, result->network, configuration));
  if (result->flow == NULL)
    return;
  g_return_if_fail (result->status == EG_STATUS_FEASIBLE);

  result->has_bound = result->objective != EG_OBJECTIVE_VALID;
  if (result->has_bound)
    eg_result_grade (result, epsilon);
}

static EgOutcome
search_fast (EgResult *result, EgSearch *search, mpq_srcptr epsilon)
{
  EgOutcome outcome = eg_peak_find_feasible (search);

  if (outcome != EG_OUTCOME_FITS)
    return outcome;
  eg_optimize (search, epsilon, result->bound);

  g_autoptr (EgConfiguration) best =
      eg_tree_to_configuration (search->tree, search->best.feeds_parent);
  accept (result, best, epsilon, search->budget);
  result->has_idle = result->has_bound && mpq_sgn (result->flow->min_load) == 0 &&
                     mpq_sgn (result->flow->max_load) > 0 && eg_running_is_impossible (search);
  return outcome;
}

static EgOutcome
search_as_the_paper (EgResult *result, EgSearch *search, mpq_srcptr epsilon)
{
  g_return_val_if_fail (result->network->nodes->len <= EG_REFERENCE_MOST_NODES, EG_OUTCOME_STOPPED);

  g_autoptr (EgConfiguration) best = eg_reference_search (result->network, result->objective,
                                                          epsilon, search->budget, result->bound);
  if (best == NULL)
    return eg_budget_is_spent (search->budget) ? EG_OUTCOME_STOPPED : EG_OUTCOME_NONE;
  accept (result, best, epsilon, search->budget);
  return EG_OUTCOME_FITS;
}

EgResult *
eg_radial_solve (EgNetwork *network, const EgSolveOptions *options)
{
  gint64 start = g_get_monotonic_time ();
  EgResult *result = eg_result_new (network, options->objective, eg_problems_find (network));

  result->searched = TRUE;
  if (eg_problems_block_solving (result->problems))
    return result;

  g_autoptr (EgQuantity) epsilon = eg_solve_options_get_epsilon (options);
  g_autoptr (EgTree) tree = eg_tree_new (network);
  EgBudget budget = eg_budget_start (options, start);
  g_autoptr (EgSearch) search = eg_search_new (tree, options->objective, &budget);
  gboolean has_sourceless_island = result->problems->len > 0;

  if (has_sourceless_island ||
      (options->method == EG_METHOD_FAST ? search_fast : search_as_the_paper) (
          result, search, epsilon->value) == EG_OUTCOME_NONE)
    explain_infeasibility (result, search, epsilon->value);
  result->stop = budget.stop;
  return result;
}
