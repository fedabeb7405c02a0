#include "eg-time-run.h"

#include "eg-stepper.h"
#include "eg-team.h"
#include "eg-totals.h"

#define N_CHECKPOINTS 256

/* Steps are solved in rounds of about this many nodes for each worker, and tallied between them. */
#define NODES_IN_TURN 20000

typedef struct
{
  EgStepper *stepper;
  guint first, n_steps; /* of its turn in this round */
  guint n_solved;
  EgSample *samples;
  double *numbers; /* that those point into */
} Worker;

typedef struct
{
  EgTimeline *timeline;
  guint turn;
  guint n_workers;
  Worker workers[EG_TEAM_MOST_THREADS];
} Run;

static void
copy_energies (mpq_t *to, mpq_t *from, guint n_batteries)
{
  for (guint i = 0; i < n_batteries; i++)
    mpq_set (to[i], from[i]);
}

static void
solve_step (Worker *self, EgTimeline *timeline, EgSolveBatch *batch)
{
  guint step = self->first + self->n_solved;
  EgSample *sample = &self->samples[self->n_solved];
  mpq_t *stored = eg_stepper_get_stored (self->stepper);
  EgSolveOptions options = eg_solve_batch_get_options (batch, batch->options.objective);

  options.fewer_trials = TRUE;
  if (timeline->n_batteries > 0 && step % timeline->checkpoint_spacing == 0)
    {
      mpq_t *checkpoint = eg_rationals_new (timeline->n_batteries);

      copy_energies (checkpoint, stored, timeline->n_batteries);
      g_ptr_array_add (timeline->checkpoints, checkpoint);
    }

  g_autoptr (EgResult) result = eg_stepper_solve (self->stepper, step, FALSE, &options);
  eg_solve_batch_record (batch, result);
  if (result->stop != EG_STOP_NONE)
    return;
  self->n_solved++;
  eg_totals_sample (sample, result);
  for (guint i = 0; i < timeline->n_batteries; i++)
    sample->step.stored += eg_rational_estimate (stored[i]);
}

static void
take_turn (guint index, EgSolveBatch *batch, gpointer user_data)
{
  Run *self = user_data;
  Worker *worker = &self->workers[index];

  while (worker->n_solved < worker->n_steps && eg_solve_batch_poll (batch))
    solve_step (worker, self->timeline, batch);
}

static void
solve_round (Run *self, EgSolveBatch *batch)
{
  guint n_rows = self->timeline->series->n_rows, next = self->timeline->steps->len, n_busy = 0;

  batch->fraction = (double) next / n_rows;
  for (Worker *worker = self->workers; worker < self->workers + self->n_workers; worker++)
    {
      worker->first = next;
      worker->n_steps = MIN (self->turn, n_rows - next);
      worker->n_solved = 0;
      next += worker->n_steps;
      n_busy += worker->n_steps > 0;
    }
  batch->step = (double) next / n_rows - batch->fraction;
  eg_team_run (batch, n_busy, take_turn, self);
}

/* Up to the first step that was cut short. */
static void
tally_round (Run *self, const guint8 *bands, const EgStepListener *listener)
{
  for (Worker *worker = self->workers; worker < self->workers + self->n_workers; worker++)
    for (guint i = 0; i < worker->n_steps; i++)
      {
        EgSample *sample = &worker->samples[i];

        if (i == worker->n_solved)
          return;
        eg_totals_add (self->timeline, sample, bands);
        if (listener != NULL)
          listener->hear (worker->first + i, &sample->step, sample->carried, listener->user_data);
      }
}

static void
hire (Run *self, const guint *columns)
{
  const EgNetwork *network = self->timeline->network;
  gsize n_nodes = network->nodes->len;
  Worker *worker = &self->workers[self->n_workers++];

  *worker = (Worker){ .stepper = eg_stepper_new (network, self->timeline->series, columns),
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
              .turn = MIN (NODES_IN_TURN / MAX (held->nodes->len, 1), series->n_rows / 2) + 1 };
  hire (&run, columns);
  self->n_batteries = eg_stepper_count_batteries (run.workers[0].stepper);
  for (guint i = 0; i < self->n_batteries; i++)
    self->storage += 2 * eg_rational_estimate (eg_stepper_get_stored (run.workers[0].stepper)[i]);
  while (self->n_batteries == 0 && run.n_workers < eg_team_get_size ())
    hire (&run, columns);
  while (self->steps->len < series->n_rows && batch->stop == EG_STOP_NONE)
    {
      solve_round (&run, batch);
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
