#include "eg-solve.h"

#include "eg-error.h"
#include "eg-optimize.h"
#include "eg-peak.h"
#include "eg-reference.h"

#include <glib/gi18n-lib.h>

static void
evaluate_best (EgResult *result, const EgSearch *search)
{
  g_autoptr (EgConfiguration) configuration =
      eg_tree_to_configuration (search->tree, search->best.feeds_parent);

  eg_result_evaluate (result, configuration);
}

static void
explain_infeasibility (EgResult *result, EgSearch *search)
{
  if (eg_peak_find_least_overload (search))
    {
      evaluate_best (result, search);
      g_warn_if_fail (result->status == EG_STATUS_INFEASIBLE);
    }
  result->status = EG_STATUS_INFEASIBLE;
}

static EgStatus
grade (const EgResult *result, mpq_srcptr epsilon)
{
  EG_RATIONAL (gap);
  EG_RATIONAL (allowed);

  mpq_sub (gap, eg_result_get_value (result), result->bound);
  mpq_abs (gap, gap);
  if (result->objective == EG_OBJECTIVE_MAX_MIN)
    mpq_mul (allowed, epsilon, result->bound);
  else if (result->objective == EG_OBJECTIVE_MIN_RESERVE)
    mpq_set (allowed, epsilon);

  if (mpq_sgn (gap) == 0)
    return EG_STATUS_OPTIMAL;
  return mpq_cmp (gap, allowed) <= 0 ? EG_STATUS_APPROXIMATE : EG_STATUS_FEASIBLE;
}

/* The model's own evaluation, which shares no code with the searches, has the last word. */
static void
accept (EgResult *result, const EgConfiguration *configuration, mpq_srcptr epsilon)
{
  eg_result_evaluate (result, configuration);
  g_return_if_fail (result->status == EG_STATUS_FEASIBLE);

  result->has_bound = result->objective != EG_OBJECTIVE_VALID;
  if (result->has_bound)
    result->status = grade (result, epsilon);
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
  accept (result, best, epsilon);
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
  accept (result, best, epsilon);
  return EG_OUTCOME_FITS;
}

static void
search_network (EgResult *result, const EgSolveOptions *options, gint64 start)
{
  g_autoptr (EgQuantity) epsilon = eg_solve_options_get_epsilon (options);
  g_autoptr (EgTree) tree = eg_tree_new (result->network);
  EgBudget budget = eg_budget_start (options, start);
  g_autoptr (EgSearch) search = eg_search_new (tree, options->objective, &budget);
  gboolean has_sourceless_island = result->problems->len > 0;

  if (has_sourceless_island ||
      (options->method == EG_METHOD_FAST ? search_fast : search_as_the_paper) (
          result, search, epsilon->value) == EG_OUTCOME_NONE)
    explain_infeasibility (result, search);
  result->stop = budget.stop;
}

static double
seconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
}

EgResult *
eg_solve (EgNetwork *network, const EgSolveOptions *options)
{
  gint64 start = g_get_monotonic_time ();
  EgResult *result = eg_result_new (network, options->objective, eg_problems_find (network));

  result->searched = TRUE;
  if (!eg_problems_block_solving (result->problems))
    search_network (result, options, start);
  result->seconds = seconds_since (start);
  return result;
}

EgResult *
eg_check (EgNetwork *network, const EgConfiguration *configuration)
{
  gint64 start = g_get_monotonic_time ();
  EgResult *result = eg_result_new (network, EG_OBJECTIVE_VALID, eg_problems_find (network));

  if (!eg_problems_block_solving (result->problems))
    eg_result_evaluate (result, configuration);
  result->seconds = seconds_since (start);
  return result;
}

EgQuantity *
eg_epsilon_parse (const char *text, GError **error)
{
  g_autoptr (EgQuantity) epsilon = eg_quantity_parse (text, error);

  if (epsilon != NULL && (mpq_sgn (epsilon->value) < 0 || mpq_cmp_ui (epsilon->value, 1, 1) >= 0))
    {
      g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                           _ ("epsilon must be at least 0 and less than 1"));
      return NULL;
    }
  return g_steal_pointer (&epsilon);
}

EgQuantity *
eg_solve_options_get_epsilon (const EgSolveOptions *self)
{
  return self->epsilon != NULL ? eg_quantity_ref ((EgQuantity *) self->epsilon)
                               : eg_epsilon_parse (EG_DEFAULT_EPSILON, NULL);
}
