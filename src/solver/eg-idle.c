#include "eg-idle.h"

#include "eg-out.h"
#include "eg-rings.h"
#include "eg-running.h"

/* Idle sources get another search over the switchings, as many as make about so many nodes. */
#define NODES_TO_SEARCH 20000

static EgResult *
balance_briefly (EgNetwork *network, EgSolveBatch *batch)
{
  EgSolveOptions options = eg_solve_batch_get_options (batch, EG_OBJECTIVE_MAX_MIN);

  options.fewer_trials = TRUE;

  EgResult *result = eg_rings_solve (network, &options);
  eg_solve_batch_record (batch, result);
  return result;
}

/* Takes from @idle each source that some other switching lets run with those that do. */
static void
try_other_switchings (const EgNetwork *network, EgSolveBatch *batch, GArray *idle)
{
  g_autoptr (EgNetwork) trial = eg_network_copy (network);
  guint searches_left = NODES_TO_SEARCH / network->nodes->len + 1;

  for (guint i = 0; i < idle->len; i++)
    eg_network_node (trial, g_array_index (idle, guint, i))->standby = TRUE;
  batch->step = 0;
  for (guint i = 0; i < idle->len && batch->stop == EG_STOP_NONE;)
    {
      EgNode *source = eg_network_node (trial, g_array_index (idle, guint, i));

      if (searches_left-- == 0)
        {
          batch->has_guessed_idle = TRUE;
          return;
        }
      source->standby = FALSE;

      g_autoptr (EgResult) result = balance_briefly (trial, batch);
      if (eg_result_is_feasible (result) && mpq_sgn (result->flow->min_load) > 0)
        {
          g_array_remove_index (idle, i);
          continue;
        }
      batch->has_guessed_idle |= !result->has_bound || mpq_sgn (result->bound) > 0;
      source->standby = TRUE;
      i++;
    }
}

/* Appends the idle sources of @network, which has none that is out, to @idle. */
static void
find_idle (EgNetwork *network, EgSolveBatch *batch, GArray *idle)
{
  g_autoptr (EgNetwork) marked =
      batch->options.reconfigure ? eg_network_copy_switchable (network) : eg_network_ref (network);
  gboolean switches = eg_network_has_switchable (marked);
  EgSolveOptions options =
      eg_solve_batch_get_options (batch, switches ? EG_OBJECTIVE_MAX_MIN : EG_OBJECTIVE_VALID);
  g_autoptr (EgResult) feasible = eg_rings_solve (network, &options);

  eg_solve_batch_record (batch, feasible);
  if (!eg_result_is_feasible (feasible))
    return;

  g_autoptr (EgNetwork) operated =
      eg_configuration_operate (feasible->flow->configuration, network);
  batch->step = 0.8;
  options = eg_solve_batch_get_options (batch, EG_OBJECTIVE_MAX_MIN);
  batch->stop = eg_running_find_idle (operated, &options, idle);
  if (switches)
    try_other_switchings (network, batch, idle);
}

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
  find_idle (replaced, batch, found);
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
