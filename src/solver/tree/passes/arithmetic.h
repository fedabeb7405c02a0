/* Instantiates the passes as `arithmetic`, for the file that includes this one. docs/passes.md
 * defines the terms that are used in this folder.
 *
 * That file defines:
 *   Number, Numbers     a value, and whatever owns the values
 *   numbers_*           init, clear, keep (what exists stays), rewind (drop the rest), get_size
 *   number_from*        a rational, a ceiling, a floor, or a vertex's demand or rating as a Number
 *   number_*            zero, add, subtract, multiply (by a rating), times and over (a whole
 *                       number), less, estimate (as a double)
 *   number_nudge_up     a number raised by more than a rounding error; itself if exact
 *   number_nudge_down   a number lowered by the rounding errors of a sum of so many terms; likewise
 *   number_may_be_*     less and at_most, for assertions: true unless the estimates refute it.
 *                       number_less() would refresh an exact number's estimate, and so could change
 *                       which gaps are closed
 *   FINEST_GRAIN        the least gap that is worth keeping between two flows
 *   STEP_COST           the work that one step counts as
 *
 * Nothing in this folder hands memory to its caller, but for EgPasses itself. Each struct owns its
 * arrays, from its init to its clear, and a Number lasts until the next pass begins.
 */
#pragma once

#include "ceiling.h"
#include "trace.h"
#include "window.h"

struct EgPasses
{
  Pass pass;
  Ceiling ceiling;
  Window window;
};

static EgPasses *
passes_create (const EgTree *tree, EgBudget *budget)
{
  EgPasses *self = g_new0 (EgPasses, 1);

  pass_init (&self->pass, tree, budget);
  ceiling_init (&self->ceiling, &self->pass);
  window_init (&self->window, &self->pass);
  return self;
}

static void
passes_destroy (EgPasses *self)
{
  window_clear (&self->window);
  ceiling_clear (&self->ceiling);
  pass_clear (&self->pass);
  g_free (self);
}

static EgOutcome
passes_fit_ceiling (EgPasses *self,
                    EgLimit ceiling,
                    EgCapacities capacities,
                    const EgSubtree *subtree,
                    guint *dead_end,
                    guint8 *feeds_parent)
{
  pass_begin (&self->pass, ceiling, capacities);

  EgOutcome outcome = ceiling_fit (&self->ceiling, subtree, dead_end);
  if (self->pass.budget->stop != EG_STOP_NONE)
    return EG_OUTCOME_STOPPED;
  if (outcome == EG_OUTCOME_FITS && feeds_parent != NULL)
    ceiling_trace (&self->ceiling, feeds_parent);
  return outcome;
}

static EgOutcome
passes_fit_window (EgPasses *self,
                   EgLimit floor,
                   EgLimit ceiling,
                   EgGrain grain,
                   const EgSubtree *subtree,
                   guint *dead_end,
                   guint8 *feeds_parent)
{
  pass_begin (&self->pass, ceiling, EG_CAPACITIES_FIXED);
  self->pass.floor = number_from_floor (&self->pass.numbers, floor);
  self->pass.asked_grain = grain;

  EgOutcome outcome = window_fit (&self->window, subtree, dead_end);
  if (outcome == EG_OUTCOME_FITS && feeds_parent != NULL)
    trace_window (&self->window, feeds_parent);

  /* A pass that was cut short has incomplete lists, so its "none" proves nothing. */
  return eg_budget_is_spent (self->pass.budget) ? EG_OUTCOME_STOPPED : outcome;
}

static const EgArithmetic arithmetic = {
  .create = passes_create,
  .destroy = passes_destroy,
  .fit_ceiling = passes_fit_ceiling,
  .fit_window = passes_fit_window,
};
