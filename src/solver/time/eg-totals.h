/* Turns the results of a series' steps into what a timeline keeps. Only eg-time-run.c calls it. */
#pragma once

#include "eg-timeline.h"

/* One step's numbers. The arrays are by node. */
typedef struct
{
  EgTimeStep step;
  double *carried;
  double *ratings; /* 0 for an unlimited switch; for a sink, what it goes without */
} EgSample;

/* Sets the timeline's bands, and returns each source's, by node. */
guint8 *eg_totals_choose_bands (EgTimeline *timeline);

/* Safe on any thread. */
void eg_totals_sample (EgSample *sample, const EgResult *result);

/* Appends @sample, as the next step, and adds it to the totals. */
void eg_totals_add (EgTimeline *timeline, EgSample *sample, const guint8 *bands);
