#include "eg-solve-batch.h"

EgSolveBatch
eg_solve_batch_start (const EgSolveOptions *options)
{
  return (EgSolveBatch){ .options = *options, .start = g_get_monotonic_time () };
}

double
eg_solve_batch_get_seconds (const EgSolveBatch *self)
{
  return (double) (g_get_monotonic_time () - self->start) / G_USEC_PER_SEC;
}

static gboolean
report (const EgProgress *part, gpointer user_data)
{
  const EgSolveBatch *self = user_data;
  EgProgress whole = { .fraction = MIN (1, self->fraction + self->step * part->fraction) };

  return self->stop != EG_STOP_CANCELLED &&
         (self->options.progress == NULL ||
          self->options.progress (&whole, self->options.user_data));
}

EgSolveOptions
eg_solve_batch_get_options (EgSolveBatch *self, EgObjective objective)
{
  EgSolveOptions options = self->options;
  double left = options.time_limit - eg_solve_batch_get_seconds (self);

  options.objective = objective;
  options.progress = report;
  options.user_data = self;
  if (options.time_limit > 0)
    options.time_limit = MAX (left, 1e-9);
  return options;
}

gboolean
eg_solve_batch_poll (EgSolveBatch *self)
{
  if (self->stop != EG_STOP_NONE)
    return FALSE;
  if (!report (&(EgProgress){ 0 }, self))
    self->stop = EG_STOP_CANCELLED;
  else if (self->options.time_limit > 0 &&
           eg_solve_batch_get_seconds (self) >= self->options.time_limit)
    self->stop = EG_STOP_TIME_LIMIT;
  return self->stop == EG_STOP_NONE;
}

void
eg_solve_batch_record (EgSolveBatch *self, const EgResult *result)
{
  if (self->stop == EG_STOP_NONE)
    self->stop = result->stop;
  self->fraction += self->step;
}
