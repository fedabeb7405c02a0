#include "eg-solve.h"

#include "eg-error.h"
#include "eg-idle.h"
#include "eg-radial.h"
#include "eg-rings.h"
#include "eg-solve-batch.h"

#include <glib/gi18n-lib.h>

static EgResult *
solve_as_given (EgNetwork *network, const EgSolveOptions *options, gint64 start)
{
  g_autoptr (EgNetwork) free_links =
      options->reconfigure ? eg_network_copy_switchable (network) : eg_network_ref (network);
  EgResult *result = eg_result_new (network, options->objective, eg_problems_find (free_links));

  result->searched = TRUE;
  if (eg_problems_block_solving (result->problems))
    return result;
  if (eg_network_has_switchable (free_links))
    eg_rings_solve (result, free_links, options);
  else
    eg_radial_solve (result, options, start);
  return result;
}

EgResult *
eg_solve (EgNetwork *network, const EgSolveOptions *options)
{
  EgSolveBatch batch = eg_solve_batch_start (options);
  EgResult *result;

  if (options->set_aside_idle)
    {
      g_autoptr (GArray) idle = NULL;
      g_autoptr (EgNetwork) changed = eg_idle_set_aside (network, &batch, &idle);
      EgSolveOptions rest = eg_solve_batch_get_options (&batch);

      result = solve_as_given (changed, &rest, g_get_monotonic_time ());
      result->set_aside = g_steal_pointer (&idle);
      if (batch.stop != EG_STOP_NONE)
        result->stop = batch.stop;
    }
  else
    result = solve_as_given (network, options, batch.start);
  result->seconds = eg_solve_batch_get_seconds (&batch);
  return result;
}

EgResult *
eg_check (EgNetwork *network, const EgConfiguration *configuration)
{
  EgSolveBatch batch = eg_solve_batch_start (&(EgSolveOptions){ 0 });
  EgResult *result = eg_result_new (network, EG_OBJECTIVE_VALID,
                                    eg_problems_find_as_operated (network, configuration));

  if (!eg_problems_block_solving (result->problems))
    eg_result_evaluate (result, configuration);
  result->seconds = eg_solve_batch_get_seconds (&batch);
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
