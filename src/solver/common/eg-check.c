#include "eg-check.h"

EgResult *
eg_check (EgNetwork *network, const EgConfiguration *configuration)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (configuration != NULL, NULL);
  g_return_val_if_fail (configuration->n_links == network->links->len, NULL);

  gint64 start = g_get_monotonic_time ();
  EgResult *result = eg_result_new (network, EG_OBJECTIVE_VALID,
                                    eg_problems_find_as_operated (network, configuration));

  if (!eg_problems_block_solving (result->problems))
    eg_result_evaluate (result, configuration);
  result->seconds = (double) (g_get_monotonic_time () - start) / G_USEC_PER_SEC;
  return result;
}
