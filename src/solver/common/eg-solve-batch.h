/* Many solves under one time limit, one progress report and one way to stop. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

typedef struct
{
  EgSolveOptions options; /* the user's */
  gint64 start;
  EgStop stop;
  double fraction;
  double step; /* the share of the work that the next solve stands for */
} EgSolveBatch;

EgSolveBatch eg_solve_batch_start (const EgSolveOptions *options);

/* The options for the next solve: the user's, with @objective and what is left of the time. They
 * report progress through @self, which must stay where it is while they are in use. */
EgSolveOptions eg_solve_batch_get_options (EgSolveBatch *self, EgObjective objective);

/* Counts a solve as done. If it was cut short, the batch is stopped too. Borrows @result. */
void eg_solve_batch_record (EgSolveBatch *self, const EgResult *result);

double eg_solve_batch_get_seconds (const EgSolveBatch *self);
