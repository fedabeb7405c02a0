/* Shares the independent tasks of a batch among the processor's cores. */
#pragma once

#include "eg-solve-batch.h"

#define EG_TEAM_MOST_THREADS 4

/* How many tasks can run at once. */
guint eg_team_get_size (void);

/* Does the task at @index, and all its solving through @batch, which is this thread's own. */
typedef void (*EgTaskFunc) (guint index, EgSolveBatch *batch, gpointer user_data);

/* Runs the tasks below @n_tasks, until @batch is stopped. They stand for its next step of progress,
 * and share its limits on time and memory. Returns when no thread is at work. */
void eg_team_run (EgSolveBatch *batch, guint n_tasks, EgTaskFunc task, gpointer user_data);
