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

  /* Work on long fractions, in their bytes. It decides no answer, only when to poll. */
  guint64 unpolled_bytes;
  guint64 bytes_since_stop;
} EgBudget;

/* Borrows @options for as long as the budget is used; there is nothing to free. The time limit
 * counts from @now, a monotonic time. */
EgBudget eg_budget_start (const EgSolveOptions *options, gint64 now);

/* Reports progress. Returns FALSE if the search must stop. */
gboolean eg_budget_poll (EgBudget *self);

/* For a loop over the nodes: polls once in some thousands of values of @index. */
static inline gboolean
eg_budget_poll_in_loop (EgBudget *self, guint index)
{
  const guint period = 4096;

  return (index + 1) % period != 0 || eg_budget_poll (self);
}

/* Stops the search if @bytes is past the memory limit. */
void eg_budget_check_memory (EgBudget *self, gsize bytes);

/* Counts work on long fractions of @bytes, while @held bytes are in use, and polls now and then.
 * Returns FALSE once the search is stopped; the limit on work plays no part. */
gboolean eg_budget_spend_on_long (EgBudget *self, gsize bytes, gsize held);

/* Evaluates @configuration. A search that is stopped still wants its best answer, so this goes on
 * for a fraction of a second after a stop. Returns NULL if that, or the memory, is not enough. */
EgFlow *
eg_budget_evaluate (EgBudget *self, const EgNetwork *network, const EgConfiguration *configuration);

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
