#include "eg-time-run.h"

#include "eg-stepper.h"
#include "eg-totals.h"

#define N_CHECKPOINTS 256
#define MOST_WORKERS 4

/* Steps are solved in rounds of about this many nodes for each worker, and tallied between them. */
#define NODES_IN_TURN 20000

typedef struct Run Run;

typedef struct
{
  Run *run;
  EgStepper *stepper;
  guint first, n_steps; /* of its turn in this round */
  guint n_solved;
  EgSample *samples;
  double *numbers; /* that those point into */
} Worker;

struct Run
{
  EgTimeline *timeline;
  EgSolveBatch *batch;
  guint turn;
  guint n_workers;
  Worker workers[MOST_WORKERS];
  gint is_cancelled; /* atomic */
};

/* Only the first worker is on the caller's thread, where progress may be reported. */
static gboolean
go_on (const EgProgress *progress, gpointer user_data)
{
  Worker *worker = user_data;
  Run *run = worker->run;
  const EgSolveOptions *options = &run->batch->options;
  EgProgress whole = { .fraction = (double) (worker->first + worker->n_solved * run->n_workers) /
                                   run->timeline->series->n_rows };

  whole.fraction = MIN (whole.fraction, 1);
  if (worker == run->workers && options->progress != NULL &&
      !options->progress (&whole, options->user_data))
    g_atomic_int_set (&run->is_cancelled, TRUE);
  return !g_atomic_int_get (&run->is_cancelled);
}

static void
copy_energies (mpq_t *to, mpq_t *from, guint n_batteries)
{
  for (guint i = 0; i < n_batteries; i++)
    mpq_set (to[i], from[i]);
}

static void
solve_step (Worker *self, EgSample *sample, guint step)
{
  EgTimeline *timeline = self->run->timeline;
  mpq_t *stored = eg_stepper_get_stored (self->stepper);
  EgSolveOptions options =
      eg_solve_batch_get_options (self->run->batch, self->run->batch->options.objective);

  options.progress = go_on;
  options.user_data = self;
  options.fewer_trials = TRUE;
  if (timeline->n_batteries > 0 && step % timeline->checkpoint_spacing == 0)
    {
      mpq_t *checkpoint = eg_rationals_new (timeline->n_batteries);

      copy_energies (checkpoint, stored, timeline->n_batteries);
      g_ptr_array_add (timeline->checkpoints, checkpoint);
    }

  g_autoptr (EgResult) result = eg_stepper_solve (self->stepper, step, FALSE, &options);
  eg_totals_sample (sample, result);
  for (guint i = 0; i < timeline->n_batteries; i++)
    sample->step.stored += eg_rational_estimate (stored[i]);
}

static gpointer
take_turn (gpointer data)
{
  Worker *self = data;

  for (self->n_solved = 0; self->n_solved < self->n_steps && go_on (NULL, self); self->n_solved++)
    solve_step (self, &self->samples[self->n_solved], self->first + self->n_solved);
  return NULL;
}

static void
solve_round (Run *self)
{
  guint next = self->timeline->steps->len;
  GThread *threads[MOST_WORKERS] = { NULL };

  for (guint i = 0; i < self->n_workers; i++)
    {
      self->workers[i].first = next;
      self->workers[i].n_steps = MIN (self->turn, self->timeline->series->n_rows - next);
      next += self->workers[i].n_steps;
      if (i > 0)
        threads[i] = g_thread_new ("steps", take_turn, &self->workers[i]);
    }
  take_turn (self->workers);
  for (guint i = 1; i < self->n_workers; i++)
    g_thread_join (threads[i]);
}

/* Up to the first step that was cut short. */
static void
tally_round (Run *self, const guint8 *bands, const EgStepListener *listener)
{
  EgSolveBatch *batch = self->batch;

  for (Worker *worker = self->workers; worker < self->workers + self->n_workers; worker++)
    for (guint i = 0; i < worker->n_steps && batch->stop == EG_STOP_NONE; i++)
      {
        EgSample *sample = &worker->samples[i];

        batch->stop = i < worker->n_solved ? sample->stop : EG_STOP_CANCELLED;
        if (batch->stop != EG_STOP_NONE)
          return;
        eg_totals_add (self->timeline, sample, bands);
        if (listener != NULL)
          listener->hear (worker->first + i, &sample->step, sample->carried, listener->user_data);
      }
  if (batch->options.time_limit > 0 &&
      self->timeline->steps->len < self->timeline->series->n_rows &&
      eg_solve_batch_get_seconds (batch) > batch->options.time_limit)
    batch->stop = EG_STOP_TIME_LIMIT;
}

static void
hire (Run *self, const guint *columns)
{
  const EgNetwork *network = self->timeline->network;
  gsize n_nodes = network->nodes->len;
  Worker *worker = &self->workers[self->n_workers++];

  *worker = (Worker){ .run = self,
                      .stepper = eg_stepper_new (network, self->timeline->series, columns),
                      .samples = g_new0 (EgSample, self->turn),
                      .numbers = g_new (double, 2 * n_nodes * self->turn + 1) };
  for (gsize i = 0; i < self->turn; i++)
    {
      worker->samples[i].carried = worker->numbers + 2 * i * n_nodes;
      worker->samples[i].ratings = worker->samples[i].carried + n_nodes;
    }
}

/* A battery ties each step to the one before, so the links cannot be chosen step by step. */
static EgNetwork *
hold_links (EgNetwork *network, EgSolveBatch *batch, gboolean *holds)
{
  *holds = network->sharing == EG_SHARING_CONTROLLED &&
           (batch->options.reconfigure || eg_network_has_switchable (network));
  if (!*holds)
    return eg_network_ref (network);

  g_autoptr (EgResult) result = eg_solve_in_batch (batch, network, EG_OBJECTIVE_MIN_MAX);
  return result->flow != NULL ? eg_configuration_operate (result->flow->configuration, network)
                              : NULL;
}

EgTimeline *
eg_timeline_run (EgNetwork *network,
                 EgProfiles *series,
                 const EgStepListener *listener,
                 EgSolveBatch *batch)
{
  EgTimeline *self = g_atomic_rc_box_new0 (EgTimeline);
  g_autoptr (EgNetwork) held = hold_links (network, batch, &self->holds_links);

  self->network = eg_network_ref (held != NULL ? held : network);
  self->series = eg_profiles_ref (series);
  self->steps = g_array_sized_new (FALSE, FALSE, sizeof (EgTimeStep), series->n_rows);
  self->worst = EG_NONE;
  self->tallies = g_new0 (EgNodeTotals, network->nodes->len + 1);
  self->checkpoints = g_ptr_array_new ();
  self->checkpoint_spacing = series->n_rows / N_CHECKPOINTS + 1;

  g_autofree guint8 *bands = eg_totals_choose_bands (self);
  if (held == NULL)
    return self;

  g_autofree guint *columns = eg_moment_bind (series, 0, held);
  Run run = { .timeline = self,
              .batch = batch,
              .turn = MIN (NODES_IN_TURN / MAX (held->nodes->len, 1), series->n_rows / 2) + 1 };
  hire (&run, columns);
  self->n_batteries = eg_stepper_count_batteries (run.workers[0].stepper);
  for (guint i = 0; i < self->n_batteries; i++)
    self->storage += 2 * eg_rational_estimate (eg_stepper_get_stored (run.workers[0].stepper)[i]);
  while (self->n_batteries == 0 && run.n_workers < MIN (g_get_num_processors (), MOST_WORKERS))
    hire (&run, columns);
  while (self->steps->len < series->n_rows && batch->stop == EG_STOP_NONE)
    {
      solve_round (&run);
      tally_round (&run, bands, listener);
    }
  for (guint i = 0; i < run.n_workers; i++)
    {
      eg_stepper_free (run.workers[i].stepper);
      g_free (run.workers[i].samples);
      g_free (run.workers[i].numbers);
    }
  return self;
}

EgResult *
eg_timeline_solve_step (const EgTimeline *self, guint step, const EgSolveOptions *options)
{
  g_return_val_if_fail (step < self->steps->len, NULL);

  g_autofree guint *columns = eg_moment_bind (self->series, 0, self->network);
  g_autoptr (EgStepper) stepper = eg_stepper_new (self->network, self->series, columns);
  EgSolveOptions as_in_study = *options;

  as_in_study.fewer_trials = TRUE;
  if (self->n_batteries > 0)
    {
      copy_energies (eg_stepper_get_stored (stepper),
                     self->checkpoints->pdata[step / self->checkpoint_spacing], self->n_batteries);
      for (guint before = step - step % self->checkpoint_spacing; before < step; before++)
        eg_result_unref (eg_stepper_solve (stepper, before, FALSE, &(EgSolveOptions){ 0 }));
    }

  /* The stepper ends here, so its network changes no more. */
  return eg_stepper_solve (stepper, step, TRUE, &as_in_study);
}
