#include "eg-study.h"

#include "eg-idle.h"
#include "eg-verdict.h"

/* The next solve of the study, which is no longer proven if that is not. */
static EgResult *
solve (EgStudy *self, EgSolveBatch *batch, EgNetwork *network, EgObjective objective)
{
  EgResult *result = eg_solve_in_batch (batch, network, objective);

  self->is_proven &= !result->is_heuristic;
  return result;
}

/* Plans a solve and counts it as done, unless it is stopped. */
static void
add_result (EgStudy *self, EgSolveBatch *batch, EgNetwork *network, EgObjective objective)
{
  EgResult *result = solve (self, batch, network, objective);

  g_ptr_array_add (self->results, result);
  self->n_planned++;
  self->n_done += result->stop == EG_STOP_NONE;
}

static gboolean
does_better (const EgResult *other, const EgResult *result)
{
  if (!eg_result_is_feasible (other) || !eg_result_is_feasible (result))
    return eg_result_is_feasible (other);

  int order =
      mpq_cmp (eg_flow_get_value (other->flow, result->objective), eg_result_get_value (result));
  return result->objective == EG_OBJECTIVE_MAX_MIN ? order > 0 : order < 0;
}

/* The search for one objective may find what that for another has missed. */
static void
share_findings (EgStudy *self, const EgSolveOptions *options)
{
  g_autoptr (EgQuantity) epsilon = eg_solve_options_get_epsilon (options);

  for (guint i = 0; i < EG_N_MEASURES * EG_N_MEASURES; i++)
    {
      EgResult *result = eg_study_result (self, i / EG_N_MEASURES);
      const EgResult *other = eg_study_result (self, i % EG_N_MEASURES);

      if (!result->is_heuristic || result->status > EG_STATUS_FEASIBLE ||
          !does_better (other, result))
        continue;
      g_clear_pointer (&result->flow, eg_flow_unref);
      g_clear_pointer (&result->gains, g_array_unref);
      g_ptr_array_unref (result->problems);
      result->problems = g_ptr_array_ref (other->problems);
      result->flow = eg_flow_ref (other->flow);
      result->has_servable = FALSE;
      result->status = EG_STATUS_FEASIBLE;
      if (result->has_bound)
        eg_result_grade (result, epsilon->value);
    }
}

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
    add_result (self, batch, equal, objective);
  share_findings (self, &batch->options);
  if (saved != NULL && eg_configuration_has_arcs (saved) &&
      self->network->sharing == EG_SHARING_EQUAL)
    g_ptr_array_add (self->results, eg_check (equal, saved));
  add_result (self, batch, controlled, EG_OBJECTIVE_MIN_MAX);
}

/* The best lowest load with no load above @ceiling, or NULL. Cutting every production to that
 * share turns the ceiling into a limit like any other. */
static EgResult *
solve_under (EgStudy *self, EgSolveBatch *batch, mpq_srcptr ceiling)
{
  g_autoptr (EgNetwork) derated = eg_network_copy_scaled (self->network, EG_KIND_SOURCE, ceiling);
  g_autoptr (EgResult) found = solve (self, batch, derated, EG_OBJECTIVE_MAX_MIN);

  if (!eg_result_is_feasible (found))
    return NULL;

  EgResult *point = eg_check (self->network, found->flow->configuration);
  point->searched = TRUE;
  point->is_heuristic = found->is_heuristic;
  point->was_reconfigured = found->was_reconfigured;
  point->rules = found->rules;
  point->seconds = found->seconds;
  return point;
}

static gboolean
is_no_worse (const EgResult *a, const EgResult *b)
{
  return mpq_cmp (a->flow->max_load, b->flow->max_load) <= 0 &&
         mpq_cmp (a->flow->min_load, b->flow->min_load) >= 0;
}

/* Adds @point in its place unless it is beaten, and drops those that it matches or beats. */
static void
add_point (EgStudy *self, EgResult *point)
{
  guint place = 0;

  if (!eg_result_is_feasible (point))
    return;
  for (guint i = self->results->len; i-- > 0;)
    if (is_no_worse (point, eg_study_result (self, i)))
      g_ptr_array_remove_index (self->results, i);
    else if (is_no_worse (eg_study_result (self, i), point))
      return;
  while (place < self->results->len &&
         mpq_cmp (eg_study_result (self, place)->flow->max_load, point->flow->max_load) < 0)
    place++;
  g_ptr_array_insert (self->results, (int) place, eg_result_ref (point));
}

/* Goes down the staircase from the highest minimum load to the peak of @last. */
static void
descend (EgStudy *self, EgSolveBatch *batch, const EgResult *last)
{
  g_autoptr (EgQuantity) epsilon = eg_solve_options_get_epsilon (&batch->options);
  g_autoptr (EgResult) point = solve (self, batch, self->network, EG_OBJECTIVE_MAX_MIN);
  double least = eg_rational_estimate (last->flow->max_load);
  EG_RATIONAL (step);

  if (mpq_sgn (epsilon->value) == 0)
    eg_flow_find_least_gap (self->network, step);
  while (point != NULL && eg_result_is_feasible (point))
    {
      add_point (self, point);
      if (batch->stop != EG_STOP_NONE)
        return;
      if (mpq_sgn (epsilon->value) > 0)
        mpq_mul (step, point->flow->max_load, epsilon->value);
      mpq_sub (self->ceiling, point->flow->max_load, step);
      if (mpq_sgn (self->ceiling) <= 0 || mpq_cmp (self->ceiling, last->flow->max_load) < 0)
        return;
      batch->fraction = least < 1 ? (1 - eg_rational_estimate (self->ceiling)) / (1 - least) : 1;
      eg_result_unref (point);
      point = solve_under (self, batch, self->ceiling);
    }
}

static void
trade_off (EgStudy *self, EgSolveBatch *batch)
{
  g_autoptr (EgResult) last = solve (self, batch, self->network, EG_OBJECTIVE_MIN_MAX);

  mpq_set_ui (self->ceiling, 1, 1);
  if (!eg_result_is_feasible (last) || last->sharing == EG_SHARING_CONTROLLED)
    {
      /* Under a controller, another switching may still have a higher lowest load. */
      self->is_proven = last->status == EG_STATUS_INFEASIBLE ||
                        !(batch->options.reconfigure || eg_network_has_switchable (self->network));
      g_ptr_array_add (self->results, g_steal_pointer (&last));
      return;
    }
  if (last->has_bound)
    mpq_set (self->least_peak, last->bound);
  descend (self, batch, last);
  add_point (self, last);
  if (self->is_proven || batch->stop != EG_STOP_NONE)
    return;

  /* Where a search can miss something, the one for the least spread may find it. */
  g_autoptr (EgResult) even = solve (self, batch, self->network, EG_OBJECTIVE_MIN_RESERVE);
  add_point (self, even);
}

static void
study_outages (EgStudy *self, EgSolveBatch *batch)
{
  EgResult *intact = eg_solve_in_batch (batch, self->network, batch->options.objective);

  g_ptr_array_add (self->results, intact);
  self->has_headroom =
      batch->stop == EG_STOP_NONE &&
      eg_outages_find_headroom (self->network, batch, self->headroom, &self->is_headroom_exact);
  if (eg_result_is_feasible (intact) && mpq_cmp_ui (self->headroom, 1, 1) < 0)
    mpq_set_ui (self->headroom, 1, 1);
  batch->step = 1;
  self->outages = eg_outages_study (self->network, batch);
  self->rows = eg_outage_rows_new (self->network, self->outages);
  self->n_planned = eg_outages_count_losses (self->network);
  self->n_done = self->outages->len;
  batch->step = 0;
  self->ties = eg_outages_weigh_ties (self->network, self->outages, batch);
  for (guint i = 0; i < self->outages->len; i++)
    self->is_proven &= eg_study_outage (self, i)->is_proven;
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
  self->is_proven = TRUE;
  mpq_inits (self->demand, self->headroom, self->ceiling, self->least_peak, NULL);
  eg_network_sum_ratings (network, EG_KIND_SINK, self->demand);
  return self;
}

static EgStudy *
finish (EgStudy *self, const EgSolveBatch *batch)
{
  self->stop = batch->stop;
  self->is_proven &= self->stop == EG_STOP_NONE;
  self->seconds = eg_solve_batch_get_seconds (batch);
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
      {
        eg_study_result (self, i)->set_aside = g_array_ref (self->set_aside);
        eg_study_result (self, i)->has_guessed_idle = batch.has_guessed_idle;
      }
  return finish (self, &batch);
}

static void
study_scenarios (EgStudy *self, EgSolveBatch *batch)
{
  batch->step = 1.0 / self->profiles->n_rows;
  for (guint row = 0; row < self->profiles->n_rows; row++)
    {
      g_autoptr (EgNetwork) moment = eg_moment_project (self->profiles, row, self->network);

      add_result (self, batch, moment, batch->options.objective);
    }
}

static void
study_time (EgStudy *self, const EgStepListener *listener, EgSolveBatch *batch)
{
  EgSolveOptions once_more = batch->options;

  self->timeline = eg_timeline_run (self->network, self->profiles, listener, batch);
  self->n_planned = self->profiles->n_rows;
  self->n_done = self->timeline->steps->len;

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
  return finish (self, &batch);
}

EgStudy *
eg_study_run_on (EgStudyKind kind,
                 const EgDocument *document,
                 const EgStepListener *listener,
                 const EgSolveOptions *options)
{
  if (!eg_study_needs_profiles (kind))
    return eg_study_run (kind, document->network, options);
  return eg_study_run_over (document->network,
                            kind == EG_STUDY_TIME ? document->series : document->scenarios,
                            listener, options);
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
  g_clear_pointer (&self->rows, g_array_unref);
  g_clear_pointer (&self->profiles, eg_profiles_unref);
  g_clear_pointer (&self->timeline, eg_timeline_unref);
  mpq_clears (self->demand, self->headroom, self->ceiling, self->least_peak, NULL);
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
  copy->rows = self->rows != NULL ? g_array_ref (self->rows) : NULL;
  copy->results = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_result_unref);
  for (guint i = 0; i < self->results->len; i++)
    g_ptr_array_add (copy->results,
                     self->profiles != NULL
                         ? eg_study_rebind_moment (eg_study_result (self, i), network)
                         : eg_result_rebind (eg_study_result (self, i), network));
  copy->profiles = self->profiles != NULL ? eg_profiles_ref (self->profiles) : NULL;
  copy->timeline = self->timeline != NULL ? eg_timeline_ref (self->timeline) : NULL;
  mpq_inits (copy->demand, copy->headroom, copy->ceiling, copy->least_peak, NULL);
  mpq_set (copy->least_peak, self->least_peak);
  mpq_set (copy->ceiling, self->ceiling);
  mpq_set (copy->demand, self->demand);
  mpq_set (copy->headroom, self->headroom);
  return copy;
}
