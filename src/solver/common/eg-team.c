#include "eg-team.h"

typedef struct
{
  EgSolveBatch *batch;
  EgTaskFunc task;
  gpointer user_data;
  GMutex lock; /* on the batch and the counts */
  guint n_tasks, n_started, n_done;
  guint n_threads;
} Team;

static gboolean
report (const EgProgress *part, gpointer user_data)
{
  Team *self = user_data;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);
  EgSolveBatch *batch = self->batch;
  const EgSolveOptions *options = &batch->options;
  EgProgress whole = { .fraction = batch->fraction + batch->step * self->n_done / self->n_tasks };

  if (batch->stop != EG_STOP_NONE)
    return FALSE;
  if (options->progress != NULL && !options->progress (&whole, options->user_data))
    batch->stop = EG_STOP_CANCELLED;
  else if (options->time_limit > 0 && eg_solve_batch_get_seconds (batch) >= options->time_limit)
    batch->stop = EG_STOP_TIME_LIMIT;
  return batch->stop == EG_STOP_NONE;
}

/* Records how the thread's last task ended, if it @had_one. Returns the next, or EG_NONE. */
static guint
take_task (Team *self, gboolean had_one, EgStop stop)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&self->lock);

  self->n_done += had_one ? 1 : 0;
  if (self->batch->stop == EG_STOP_NONE)
    self->batch->stop = stop;
  return self->batch->stop == EG_STOP_NONE && self->n_started < self->n_tasks ? self->n_started++
                                                                              : EG_NONE;
}

static gpointer
work (gpointer data)
{
  Team *self = data;
  EgSolveBatch own = { .options = self->batch->options, .start = self->batch->start };
  gsize memory = own.options.memory_limit > 0 ? own.options.memory_limit : EG_DEFAULT_MEMORY_LIMIT;

  own.options.memory_limit = MAX (1, memory / self->n_threads);
  own.options.progress = report;
  own.options.user_data = self;
  for (guint index = take_task (self, FALSE, own.stop); index != EG_NONE;
       index = take_task (self, TRUE, own.stop))
    if (report (NULL, self))
      self->task (index, &own, self->user_data);
  return NULL;
}

guint
eg_team_get_size (void)
{
  return MIN (g_get_num_processors (), EG_TEAM_MOST_THREADS);
}

void
eg_team_run (EgSolveBatch *batch, guint n_tasks, EgTaskFunc task, gpointer user_data)
{
  Team self = { .batch = batch,
                .task = task,
                .user_data = user_data,
                .n_tasks = n_tasks,
                .n_threads = CLAMP (n_tasks, 1, eg_team_get_size ()) };
  GThread *threads[EG_TEAM_MOST_THREADS] = { NULL };

  g_mutex_init (&self.lock);

  /* If a thread cannot be had, the others do its share. */
  for (guint i = 1; i < self.n_threads; i++)
    threads[i] = g_thread_try_new ("study", work, &self, NULL);
  work (&self);
  for (guint i = 1; i < self.n_threads; i++)
    if (threads[i] != NULL)
      g_thread_join (threads[i]);
  g_mutex_clear (&self.lock);
  batch->fraction += batch->step;
}
