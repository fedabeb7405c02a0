#include "eg-budget.h"

#define STEPS_BETWEEN_POLLS 8192
#define BYTES_BETWEEN_POLLS ((guint64) 1 << 18)
#define BYTES_AFTER_STOP ((guint64) 1 << 28)
#define LONGEST_TIME_LIMIT 1e9

EgBudget
eg_budget_start (const EgSolveOptions *options, gint64 now)
{
  double seconds =
      options->time_limit > 0 ? MIN (options->time_limit, LONGEST_TIME_LIMIT) : LONGEST_TIME_LIMIT;

  return (EgBudget){
    .options = options,
    .deadline = now + (gint64) (seconds * G_USEC_PER_SEC),
    .work_limit = G_MAXUINT64,
  };
}

gboolean
eg_budget_poll (EgBudget *self)
{
  const EgSolveOptions *options = self->options;

  if (self->stop != EG_STOP_NONE)
    return FALSE;

  if (options->progress != NULL && !options->progress (&self->progress, options->user_data))
    self->stop = EG_STOP_CANCELLED;
  else if (g_get_monotonic_time () >= self->deadline)
    self->stop = EG_STOP_TIME_LIMIT;

  self->next_poll =
      self->stop == EG_STOP_NONE ? MIN (self->work + STEPS_BETWEEN_POLLS, self->work_limit) : 0;
  return !eg_budget_is_spent (self);
}

static gsize
get_memory_limit (const EgBudget *self)
{
  return self->options->memory_limit > 0 ? self->options->memory_limit : EG_DEFAULT_MEMORY_LIMIT;
}

void
eg_budget_check_memory (EgBudget *self, gsize bytes)
{
  if (bytes > get_memory_limit (self) && self->stop == EG_STOP_NONE)
    {
      self->stop = EG_STOP_MEMORY_LIMIT;
      self->next_poll = 0;
    }
}

gboolean
eg_budget_spend_on_long (EgBudget *self, gsize bytes, gsize held)
{
  self->unpolled_bytes += bytes;
  if (self->unpolled_bytes >= BYTES_BETWEEN_POLLS)
    {
      self->unpolled_bytes = 0;
      eg_budget_check_memory (self, held);
      eg_budget_poll (self);
    }
  return self->stop == EG_STOP_NONE;
}

static gboolean
watch_evaluation (gsize bytes, gsize held, gpointer user_data)
{
  EgBudget *self = user_data;

  if (eg_budget_spend_on_long (self, bytes, held))
    return TRUE;
  self->bytes_since_stop += bytes;
  return self->bytes_since_stop < BYTES_AFTER_STOP && held <= get_memory_limit (self);
}

EgFlow *
eg_budget_evaluate (EgBudget *self, const EgNetwork *network, const EgConfiguration *configuration)
{
  return eg_flow_new_watched (network, configuration, watch_evaluation, self);
}

void
eg_budget_limit_work (EgBudget *self, guint64 steps)
{
  self->work_limit = steps == G_MAXUINT64 ? steps : self->work + steps;
  self->next_poll = MIN (self->next_poll, self->work_limit);
}

void
eg_budget_advance (EgBudget *self, double fraction)
{
  self->progress.fraction = CLAMP (fraction, self->progress.fraction, 1);
}
