#include "eg-job.h"

#define WHOLE 10000

struct EgJob
{
  const EgJobType *type;
  gpointer data;
  gpointer owner;
  GCancellable *stop;
  gboolean is_abandoned;
  int progress; /* atomic, out of WHOLE */
};

static guint n_running;

static void
run (GTask *task, gpointer source, gpointer job, GCancellable *cancellable)
{
  EgJob *self = job;

  self->type->work (self->data, self);
  g_task_return_boolean (task, TRUE);
}

static void
finish (GObject *source, GAsyncResult *result, gpointer job)
{
  g_autofree EgJob *self = job;

  g_task_propagate_boolean (G_TASK (result), NULL);
  if (!self->is_abandoned)
    self->type->done (self->data, self->owner);
  self->type->free_data (self->data);
  g_object_unref (self->stop);
  n_running--;
}

EgJob *
eg_job_start (const EgJobType *type, gpointer data, gpointer owner)
{
  EgJob *self = g_new (EgJob, 1);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, finish, self);

  *self = (EgJob){ .type = type, .data = data, .owner = owner, .stop = g_cancellable_new () };
  n_running++;
  g_task_set_task_data (task, self, NULL);
  g_task_run_in_thread (task, run);
  return self;
}

void
eg_job_stop (EgJob *self)
{
  g_cancellable_cancel (self->stop);
}

void
eg_job_abandon (EgJob *self)
{
  eg_job_stop (self);
  self->is_abandoned = TRUE;
}

static gboolean
report (const EgProgress *progress, gpointer job)
{
  EgJob *self = job;

  g_atomic_int_set (&self->progress, (int) (progress->fraction * WHOLE));
  return !g_cancellable_is_cancelled (self->stop);
}

EgSolveOptions
eg_job_make_options (EgJob *self, const EgQuantity *epsilon)
{
  return (EgSolveOptions){ .epsilon = epsilon, .progress = report, .user_data = self };
}

GCancellable *
eg_job_get_cancellable (EgJob *self)
{
  return self->stop;
}

double
eg_job_get_fraction (EgJob *self)
{
  return (double) g_atomic_int_get (&self->progress) / WHOLE;
}

void
eg_jobs_wait (void)
{
  while (n_running > 0)
    g_main_context_iteration (NULL, TRUE);
}

gboolean
eg_jobs_are_running (void)
{
  return n_running > 0;
}
