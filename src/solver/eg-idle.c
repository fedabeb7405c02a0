#include "eg-idle.h"

#include "eg-out.h"
#include "eg-rings.h"
#include "eg-running.h"

EgNetwork *
eg_idle_set_aside (EgNetwork *network, EgSolveBatch *batch, GArray **idle)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (batch != NULL, NULL);
  g_return_val_if_fail (idle != NULL, NULL);

  EgNetwork *changed = eg_network_copy (network);
  g_autoptr (EgNetwork) replaced = eg_out_replace (network, batch->options.reconfigure);
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));

  batch->options.set_aside_idle = FALSE;

  /* With switchable links, sources are judged on the network as it can be run with least switching.
   */
  EgSolveOptions options = eg_solve_batch_get_options (batch, EG_OBJECTIVE_VALID);
  g_autoptr (EgResult) feasible = eg_rings_solve (replaced, &options);
  eg_solve_batch_record (batch, feasible);
  batch->step = 0.8;
  if (eg_result_is_feasible (feasible))
    {
      g_autoptr (EgNetwork) operated =
          eg_configuration_operate (feasible->flow->configuration, replaced);

      options = eg_solve_batch_get_options (batch, EG_OBJECTIVE_MAX_MIN);
      batch->stop = eg_running_find_idle (operated, &options, found);
    }
  batch->fraction = 0.8;
  batch->step = 0.2;

  for (guint i = 0; batch->stop == EG_STOP_NONE && i < found->len; i++)
    eg_network_node (changed, g_array_index (found, guint, i))->standby = TRUE;
  *idle = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (changed, i)->standby != eg_network_node (network, i)->standby)
      g_array_append_val (*idle, i);
  return changed;
}
