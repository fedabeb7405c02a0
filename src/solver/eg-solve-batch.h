/* Many solves under one time limit, one progress report and one way to stop. */
#pragma once

#include "eg-solve.h"

typedef struct
{
  EgSolveOptions options; /* the user's */
  gint64 start;
  EgStop stop;
  double fraction;
  double step; /* the share of the work that the next solve stands for */
} EgSolveBatch;

EgSolveBatch eg_solve_batch_start (const EgSolveOptions *options);

/* The user's options, with what is left of the time, and reporting through @self. */
EgSolveOptions eg_solve_batch_get_options (EgSolveBatch *self);

/* Solves for @objective. A search that is cut short ends the campaign. */
EgResult *eg_solve_batch_solve (EgSolveBatch *self, EgNetwork *network, EgObjective objective);

double eg_solve_batch_get_seconds (const EgSolveBatch *self);
