/* Keeps one time limit, one progress report and one way to stop over many solves. It solves
 * nothing itself: its user takes options from it, calls a solver, and records the result. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

typedef struct
{
  EgSolveOptions options; /* the user's */
  gint64 start;
  EgStop stop;
  gboolean has_guessed_idle; /* a source was set aside with no proof that it cannot run */
  double fraction;           /* of the work that is done */
  double step;               /* the share of the work that the next solve stands for */
} EgSolveBatch;

/* Copies @options, and borrows what they point to. There is nothing to free. */
EgSolveBatch eg_solve_batch_start (const EgSolveOptions *options);

/* The options for the next solve: the user's, with @objective and what is left of the time. They
 * report progress through @self, which must stay where it is while they are in use. */
EgSolveOptions eg_solve_batch_get_options (EgSolveBatch *self, EgObjective objective);

/* For work between solves: reports progress, and returns FALSE if the batch is to stop. */
gboolean eg_solve_batch_poll (EgSolveBatch *self);

/* Counts a solve as done. If it was cut short, the batch is stopped too. Borrows @result. */
void eg_solve_batch_record (EgSolveBatch *self, const EgResult *result);

double eg_solve_batch_get_seconds (const EgSolveBatch *self);
