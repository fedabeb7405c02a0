#include "eg-solve.h"

#include "eg-idle.h"
#include "eg-out.h"
#include "eg-rings.h"

static EgResult *
solve_with_outs (EgNetwork *network, const EgSolveOptions *options)
{
  g_autoptr (EgNetwork) replaced = eg_out_replace (network, options->reconfigure);
  g_autoptr (EgResult) result = eg_rings_solve (replaced, options);

  return eg_result_rebind (result, network);
}

EgResult *
eg_solve (EgNetwork *network, const EgSolveOptions *options)
{
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (eg_solve_options_are_valid (options), NULL);

  EgSolveBatch batch = eg_solve_batch_start (options);
  EgResult *result;

  if (options->set_aside_idle && network->sharing == EG_SHARING_EQUAL)
    {
      g_autoptr (GArray) idle = NULL;
      g_autoptr (EgNetwork) changed = eg_idle_set_aside (network, &batch, &idle);
      EgSolveOptions rest = eg_solve_batch_get_options (&batch, options->objective);

      result = solve_with_outs (changed, &rest);
      result->set_aside = g_steal_pointer (&idle);
      result->has_guessed_idle = batch.has_guessed_idle;
      if (batch.stop != EG_STOP_NONE)
        result->stop = batch.stop;
    }
  else
    result = solve_with_outs (network, options);
  result->was_reconfigured = options->reconfigure;
  result->rules = options->rules;
  result->seconds = eg_solve_batch_get_seconds (&batch);
  return result;
}

EgResult *
eg_solve_in_batch (EgSolveBatch *batch, EgNetwork *network, EgObjective objective)
{
  g_return_val_if_fail (batch != NULL, NULL);
  g_return_val_if_fail (network != NULL, NULL);

  EgSolveOptions options = eg_solve_batch_get_options (batch, objective);
  EgResult *result = eg_solve (network, &options);

  eg_solve_batch_record (batch, result);
  return result;
}
