#include "eg-study.h"

#include "eg-idle.h"

static void
compare (EgStudy *self, EgSolveBatch *batch)
{
  g_autoptr (EgNetwork) equal = eg_network_copy_with_sharing (self->network, EG_SHARING_EQUAL);
  g_autoptr (EgNetwork) controlled =
      eg_network_copy_with_sharing (self->network, EG_SHARING_CONTROLLED);
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (self->network);

  /* Setting idle sources aside was for equal split, and would hold them back under a controller. */
  for (guint i = 0; self->set_aside != NULL && i < self->set_aside->len; i++)
    eg_network_node (controlled, g_array_index (self->set_aside, guint, i))->standby = FALSE;
  batch->step = 1.0 / 4;
  for (EgObjective objective = 0; objective < EG_OBJECTIVE_VALID; objective++)
    g_ptr_array_add (self->results, eg_solve_in_batch (batch, equal, objective));
  if (saved != NULL && eg_configuration_has_arcs (saved) &&
      self->network->sharing == EG_SHARING_EQUAL)
    g_ptr_array_add (self->results, eg_check (equal, saved));
  g_ptr_array_add (self->results, eg_solve_in_batch (batch, controlled, EG_OBJECTIVE_MIN_MAX));
}

/* The best lowest load with no load above @ceiling, or NULL. Cutting every production to that
 * share turns the ceiling into a limit like any other. */
static EgResult *
solve_under (EgStudy *self, EgSolveBatch *batch, mpq_srcptr ceiling)
{
  g_autoptr (EgNetwork) derated = eg_network_copy_scaled (self->network, EG_KIND_SOURCE, ceiling);
  g_autoptr (EgResult) found = eg_solve_in_batch (batch, derated, EG_OBJECTIVE_MAX_MIN);

  if (!eg_result_is_feasible (found))
    return NULL;

  EgResult *point = eg_check (self->network, found->flow->configuration);
  point->searched = TRUE;
  point->seconds = found->seconds;
  return point;
}

/* Takes @point, whose highest load is the least so far, and drops those that it beats. */
static void
add_point (EgStudy *self, EgResult *point)
{
  while (self->results->len > 0 &&
         mpq_cmp (eg_study_result (self, 0)->flow->min_load, point->flow->min_load) <= 0)
    g_ptr_array_remove_index (self->results, 0);
  if (self->results->len > 0 &&
      mpq_cmp (eg_study_result (self, 0)->flow->max_load, point->flow->max_load) <= 0)
    eg_result_unref (point);
  else
    g_ptr_array_insert (self->results, 0, point);
}

/* Goes down the staircase from the highest minimum load to the lowest peak. */
static void
trade_off (EgStudy *self, EgSolveBatch *batch)
{
  g_autoptr (EgQuantity) epsilon = eg_solve_options_get_epsilon (&batch->options);
  g_autoptr (EgResult) last = eg_solve_in_batch (batch, self->network, EG_OBJECTIVE_MIN_MAX);
  EG_RATIONAL (ceiling);
  EG_RATIONAL (step);

  if (!eg_result_is_feasible (last) || last->sharing == EG_SHARING_CONTROLLED)
    {
      g_ptr_array_add (self->results, g_steal_pointer (&last));
      return;
    }

  double least = eg_rational_estimate (last->flow->max_load);
  EgResult *point = eg_solve_in_batch (batch, self->network, EG_OBJECTIVE_MAX_MIN);
  if (mpq_sgn (epsilon->value) == 0)
    eg_flow_find_least_gap (self->network, step);
  while (point != NULL && eg_result_is_feasible (point) &&
         mpq_cmp (point->flow->max_load, last->flow->max_load) >= 0)
    {
      if (mpq_sgn (epsilon->value) > 0)
        mpq_mul (step, point->flow->max_load, epsilon->value);
      mpq_sub (ceiling, point->flow->max_load, step);
      add_point (self, g_steal_pointer (&point));
      batch->fraction = least < 1 ? (1 - eg_rational_estimate (ceiling)) / (1 - least) : 1;
      if (batch->stop == EG_STOP_NONE && mpq_sgn (ceiling) > 0 &&
          mpq_cmp (ceiling, last->flow->max_load) >= 0)
        point = solve_under (self, batch, ceiling);
    }

  /* Where branches are exchanged, a later search may have found a lower peak still. */
  if (point != NULL && eg_result_is_feasible (point))
    {
      eg_result_unref (last);
      last = g_steal_pointer (&point);
    }
  g_clear_pointer (&point, eg_result_unref);
  add_point (self, g_steal_pointer (&last));
}

static void
study_outages (EgStudy *self, EgSolveBatch *batch)
{
  g_ptr_array_add (self->results,
                   eg_solve_in_batch (batch, self->network, batch->options.objective));
  self->has_headroom =
      eg_outages_find_headroom (self->network, batch, self->headroom, &self->is_headroom_exact);
  self->outages = eg_outages_study (self->network, batch);
}

const char *const eg_study_names[EG_N_STUDIES + 1] = {
  [EG_STUDY_COMPARE] = "compare", [EG_STUDY_TRADEOFF] = "tradeoff",
  [EG_STUDY_OUTAGES] = "outages", [EG_STUDY_SCENARIOS] = "scenarios",
  [EG_STUDY_TIME] = "time",
};

/* Each adds at least one result to the study, and does all its solving through the batch. */
static void (*const studies[]) (EgStudy *self, EgSolveBatch *batch) = {
  [EG_STUDY_COMPARE] = compare,
  [EG_STUDY_TRADEOFF] = trade_off,
  [EG_STUDY_OUTAGES] = study_outages,
};
G_STATIC_ASSERT (G_N_ELEMENTS (studies) == EG_STUDY_SCENARIOS);

/* Takes @network. */
static EgStudy *
study_new (EgStudyKind kind, EgNetwork *network)
{
  EgStudy *self = g_atomic_rc_box_new0 (EgStudy);

  self->kind = kind;
  self->network = network;
  self->results = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_result_unref);
  mpq_inits (self->demand, self->headroom, NULL);
  eg_network_sum_ratings (network, EG_KIND_SINK, self->demand);
  return self;
}

EgStudy *
eg_study_run (EgStudyKind kind, EgNetwork *network, const EgSolveOptions *options)
{
  g_return_val_if_fail (kind < G_N_ELEMENTS (studies), NULL);
  g_return_val_if_fail (network != NULL, NULL);
  g_return_val_if_fail (eg_solve_options_are_valid (options), NULL);

  EgSolveBatch batch = eg_solve_batch_start (options);
  GArray *set_aside = NULL;
  EgStudy *self = study_new (kind, options->set_aside_idle && network->sharing == EG_SHARING_EQUAL
                                       ? eg_idle_set_aside (network, &batch, &set_aside)
                                       : eg_network_ref (network));

  self->set_aside = set_aside;
  batch.fraction = batch.step = 0;
  studies[kind](self, &batch);
  for (guint i = 0; self->set_aside != NULL && i < self->results->len; i++)
    if (eg_study_result (self, i)->sharing == EG_SHARING_EQUAL)
      eg_study_result (self, i)->set_aside = g_array_ref (self->set_aside);
  self->stop = batch.stop;
  self->seconds = eg_solve_batch_get_seconds (&batch);
  return self;
}

static void
study_scenarios (EgStudy *self, EgSolveBatch *batch)
{
  batch->step = 1.0 / self->profiles->n_rows;
  for (guint row = 0; row < self->profiles->n_rows; row++)
    {
      g_autoptr (EgNetwork) moment = eg_moment_project (self->profiles, row, self->network);

      g_ptr_array_add (self->results, eg_solve_in_batch (batch, moment, batch->options.objective));
    }
}

static void
study_time (EgStudy *self, const EgStepListener *listener, EgSolveBatch *batch)
{
  EgSolveOptions once_more = batch->options;

  self->timeline = eg_timeline_run (self->network, self->profiles, listener, batch);

  /* A step that was solved before is worth its time again, even after Stop. */
  once_more.progress = NULL;
  g_ptr_array_add (self->results,
                   self->timeline->worst != EG_NONE
                       ? eg_timeline_solve_step (self->timeline, self->timeline->worst, &once_more)
                       : eg_result_new (self->network, once_more.objective, g_ptr_array_new ()));
}

EgStudy *
eg_study_run_over (EgNetwork *network,
                   EgProfiles *profiles,
                   const EgStepListener *listener,
                   const EgSolveOptions *options)
{
  g_return_val_if_fail (network != NULL && profiles != NULL, NULL);
  g_return_val_if_fail (eg_solve_options_are_valid (options), NULL);

  EgSolveBatch batch = eg_solve_batch_start (options);
  EgStudy *self = study_new (eg_profiles_is_series (profiles) ? EG_STUDY_TIME : EG_STUDY_SCENARIOS,
                             eg_network_ref (network));

  self->profiles = eg_profiles_ref (profiles);
  if (self->kind == EG_STUDY_TIME)
    study_time (self, listener, &batch);
  else
    study_scenarios (self, &batch);
  self->stop = batch.stop;
  self->seconds = eg_solve_batch_get_seconds (&batch);
  return self;
}

EgResult *
eg_study_get_main_result (const EgStudy *self)
{
  guint chosen = self->network->sharing == EG_SHARING_CONTROLLED ? self->results->len - 1 : 0;

  for (guint i = self->results->len; self->kind == EG_STUDY_SCENARIOS && i-- > 0;)
    if (!eg_result_is_feasible (eg_study_result (self, i)))
      chosen = i;
  return eg_study_result (self, chosen);
}

EgStudy *
eg_study_ref (EgStudy *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
study_clear (gpointer data)
{
  EgStudy *self = data;

  eg_network_unref (self->network);
  g_clear_pointer (&self->set_aside, g_array_unref);
  g_ptr_array_unref (self->results);
  g_clear_pointer (&self->outages, g_ptr_array_unref);
  g_clear_pointer (&self->profiles, eg_profiles_unref);
  g_clear_pointer (&self->timeline, eg_timeline_unref);
  mpq_clears (self->demand, self->headroom, NULL);
}

void
eg_study_unref (EgStudy *self)
{
  g_atomic_rc_box_release_full (self, study_clear);
}

GArray *
eg_study_list_differences (const EgStudy *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint link = 0; link < self->network->links->len; link++)
    {
      guint seen = 0;

      for (guint i = 0; i < self->results->len; i++)
        if (eg_study_result (self, i)->flow != NULL &&
            eg_study_result (self, i)->sharing == EG_SHARING_EQUAL)
          seen |= 1U << eg_study_result (self, i)->flow->configuration->directions[link];
      if ((seen & (seen - 1)) != 0)
        g_array_append_val (links, link);
    }
  return links;
}

EgResult *
eg_study_rebind_moment (EgResult *result, const EgNetwork *network)
{
  g_autoptr (EgNetwork) moment = eg_network_copy (network);

  for (guint i = 0; i < moment->nodes->len; i++)
    eg_node_set_rating (eg_network_node (moment, i), eg_network_node (result->network, i)->rating);
  return eg_result_rebind (result, moment);
}

EgStudy *
eg_study_rebind (EgStudy *self, EgNetwork *network)
{
  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (network != NULL, NULL);

  EgStudy *copy = g_atomic_rc_box_dup (sizeof *self, self);

  copy->network = eg_network_ref (network);
  copy->set_aside = self->set_aside != NULL ? g_array_ref (self->set_aside) : NULL;
  copy->outages = self->outages != NULL ? g_ptr_array_ref (self->outages) : NULL;
  copy->results = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_result_unref);
  for (guint i = 0; i < self->results->len; i++)
    g_ptr_array_add (copy->results,
                     self->profiles != NULL
                         ? eg_study_rebind_moment (eg_study_result (self, i), network)
                         : eg_result_rebind (eg_study_result (self, i), network));
  copy->profiles = self->profiles != NULL ? eg_profiles_ref (self->profiles) : NULL;
  copy->timeline = self->timeline != NULL ? eg_timeline_ref (self->timeline) : NULL;
  mpq_inits (copy->demand, copy->headroom, NULL);
  mpq_set (copy->demand, self->demand);
  mpq_set (copy->headroom, self->headroom);
  return copy;
}
