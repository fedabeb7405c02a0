/* Decides when a search must stop, and reports its progress on the way. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

typedef struct
{
  const EgSolveOptions *options;
  gint64 deadline;
  EgProgress progress;
  EgStop stop; /* once set, it stays */

  /* Work is counted in steps, not seconds, so that the same input gives the same answer. */
  guint64 work;
  guint64 next_poll;
  guint64 work_limit; /* pauses the search until it is lifted */
} EgBudget;

/* Borrows @options for as long as the budget is used; there is nothing to free. The time limit
 * counts from @now, a monotonic time. */
EgBudget eg_budget_start (const EgSolveOptions *options, gint64 now);

/* Reports progress. Returns FALSE if the search must stop. */
gboolean eg_budget_poll (EgBudget *self);

/* Stops the search if @bytes is past the memory limit. */
void eg_budget_check_memory (EgBudget *self, gsize bytes);

/* Allows @steps more steps; G_MAXUINT64 lifts the limit. */
void eg_budget_limit_work (EgBudget *self, guint64 steps);

/* Raises the fraction of the work that the next poll reports as done. */
void eg_budget_advance (EgBudget *self, double fraction);

/* Whether the search is stopped, or paused at its limit on work. */
static inline gboolean
eg_budget_is_spent (const EgBudget *self)
{
  return self->stop != EG_STOP_NONE || self->work >= self->work_limit;
}
