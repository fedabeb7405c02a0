#include "eg-check.h"

#include "eg-budget.h"

EgResult *
eg_check (EgNetwork *network, const EgConfiguration *configuration)
{
  return eg_check_within (network, configuration, &(EgSolveOptions){ .memory_limit = G_MAXSIZE });
}

EgResult *
eg_check_within (EgNetwork *network,
                 const EgConfiguration *configuration,
                 const EgSolveOptions *options)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (configuration != NULL, NULL);
  g_return_val_if_fail (configuration->n_links == network->links->len, NULL);

  gint64 start = g_get_monotonic_time ();
  EgBudget budget = eg_budget_start (options, start);
  EgResult *result = eg_result_new (network, EG_OBJECTIVE_VALID,
                                    eg_problems_find_as_operated (network, configuration));

  if (!eg_problems_block_solving (result->problems))
    eg_result_take_flow (result, eg_budget_evaluate (&budget, network, configuration));
  if (result->flow == NULL)
    result->stop = budget.stop;
  result->seconds = (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
  return result;
}
