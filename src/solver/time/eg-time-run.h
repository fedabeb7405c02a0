/* Goes through a series, on several threads unless batteries tie its steps together. */
#pragma once

#include "eg-timeline.h"

/* Hears of each step in order, on the thread that runs the study. @carried is by node, as in
 * eg_flow_get_carried(), and lasts for the call. */
typedef struct
{
  void (*hear) (guint index, const EgTimeStep *step, const double *carried, gpointer user_data);
  gpointer user_data;
} EgStepListener;

/* @network has no problem that blocks solving. @listener may be NULL. */
EgTimeline *eg_timeline_run (EgNetwork *network,
                             EgProfiles *series,
                             const EgStepListener *listener,
                             EgSolveBatch *batch);

/* One step again, exactly and in full, about that moment's network. It blocks for at most a 256th
 * of the time that the study took, or for one solve. */
EgResult *
eg_timeline_solve_step (const EgTimeline *self, guint step, const EgSolveOptions *options);
