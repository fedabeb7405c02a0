/* Work on a background thread, whose result comes back on the main one. */
#pragma once

#include "eg-solve.h"

#include <gio/gio.h>

typedef struct EgJob EgJob;

typedef struct
{
  /* On the other thread, with @data to itself. It leaves its results there. */
  void (*work) (gpointer data, EgJob *job);

  /* On the main thread, unless the job was abandoned. The job is gone once this returns. */
  void (*done) (gpointer data, gpointer owner);
  GDestroyNotify free_data;
} EgJobType;

/* Takes @data. */
EgJob *eg_job_start (const EgJobType *type, gpointer data, gpointer owner);

/* Asks the work to end early, with what it has. */
void eg_job_stop (EgJob *self);

/* The same, and its owner hears no more of it. */
void eg_job_abandon (EgJob *self);

/* Options that report to the job, and stop with it. */
EgSolveOptions eg_job_make_options (EgJob *self, const EgQuantity *epsilon);
double eg_job_get_fraction (EgJob *self);

/* It is cancelled when the job is stopped. */
GCancellable *eg_job_get_cancellable (EgJob *self);

/* Runs the main loop until no job is left. */
void eg_jobs_wait (void);
gboolean eg_jobs_are_running (void);
