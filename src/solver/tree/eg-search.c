#include "eg-search.h"

#include "eg-invariant.h"

#include <math.h>
#include <string.h>

#define FIRST_GRAIN (1.0 / 16)
#define LOCAL_REFINEMENT 3
#define CULPRIT_PARTS 4 /* a culprit is at most one of so many parts of the tree */
#define MOST_REFINEMENTS 30

static const EgArithmetic *
get_arithmetic (EgPrecision precision)
{
  return precision == EG_PRECISION_EXACT ? eg_arithmetic_exact () : eg_arithmetic_rounded ();
}

static EgPasses *
get_passes (EgSearch *self, EgPrecision precision)
{
  if (self->passes[precision] == NULL)
    self->passes[precision] = get_arithmetic (precision)->create (self->tree, self->budget);
  return self->passes[precision];
}

EgSearch *
eg_search_new (const EgTree *tree, EgObjective objective, EgBudget *budget)
{
  EgSearch *self = g_new0 (EgSearch, 1);

  self->tree = tree;
  self->objective = objective;
  self->budget = budget;
  self->measure = eg_measure_new (tree, budget);
  self->grain = FIRST_GRAIN;
  self->refinements = g_new0 (guint8, tree->n_vertices + 1);
  self->culprit.vertices = g_new (guint, tree->n_vertices / CULPRIT_PARTS + 1);
  self->ceiling_dead_end = EG_NONE;
  mpq_init (self->peak_bound);
  mpq_set (self->peak_bound, tree->max_load_bound);
  eg_orientation_init (&self->trial, tree);
  eg_orientation_init (&self->best, tree);
  return self;
}

void
eg_search_free (EgSearch *self)
{
  for (EgPrecision precision = 0; precision <= EG_PRECISION_EXACT; precision++)
    if (self->passes[precision] != NULL)
      get_arithmetic (precision)->destroy (self->passes[precision]);
  eg_measure_free (self->measure);
  g_free (self->refinements);
  g_free (self->culprit.vertices);
  mpq_clear (self->peak_bound);
  eg_orientation_clear (&self->trial);
  eg_orientation_clear (&self->best);
  g_free (self);
}

static gboolean
trial_is_better (const EgSearch *self)
{
  int peak_lowered = mpq_cmp (self->best.max_load, self->trial.max_load);
  int floor_raised = mpq_cmp (self->trial.min_load, self->best.min_load);

  if (self->objective == EG_OBJECTIVE_MAX_MIN)
    return floor_raised != 0 ? floor_raised > 0 : peak_lowered > 0;

  if (self->objective == EG_OBJECTIVE_MIN_RESERVE)
    {
      EG_RATIONAL (trial);
      EG_RATIONAL (best);

      mpq_sub (trial, self->trial.max_load, self->trial.min_load);
      mpq_sub (best, self->best.max_load, self->best.min_load);
      if (!mpq_equal (trial, best))
        return mpq_cmp (trial, best) < 0;
    }
  return peak_lowered != 0 ? peak_lowered > 0 : floor_raised > 0;
}

void
eg_search_keep_trial (EgSearch *self)
{
  double min_load = eg_rational_estimate (self->trial.min_load);
  double max_load = eg_rational_estimate (self->trial.max_load);
  EgProgress *progress = &self->budget->progress;

  eg_orientation_set (&self->best, &self->trial, self->tree);
  self->has_best = TRUE;

  progress->has_value = eg_orientation_is_feasible (&self->best);
  if (self->objective == EG_OBJECTIVE_MAX_MIN)
    progress->value = min_load;
  else
    progress->value = self->objective == EG_OBJECTIVE_MIN_RESERVE ? max_load - min_load : max_load;
}

/* Measures a trial that has just been traced, and keeps it if it is feasible and the best so
 * far. */
static EgOutcome
weigh_trial (EgSearch *self, EgOutcome outcome, gboolean traced)
{
  if (outcome != EG_OUTCOME_FITS || !traced)
    return outcome;

  if (!eg_measure_orientation (self->measure, &self->trial))
    return EG_OUTCOME_STOPPED;
  if (eg_orientation_is_feasible (&self->trial) && (!self->has_best || trial_is_better (self)))
    eg_search_keep_trial (self);
  return outcome;
}

static void
blame (const EgSearch *self, guint dead_end, EgSubtree *culprit)
{
  culprit->vertices[0] = dead_end;
  culprit->n_vertices = 1;
  for (guint at = 0; at < culprit->n_vertices; at++)
    {
      const EgVertex *vertex = &self->tree->vertices[culprit->vertices[at]];

      if (culprit->n_vertices + vertex->n_children > self->tree->n_vertices / CULPRIT_PARTS)
        {
          culprit->n_vertices = 0;
          return;
        }
      for (guint i = 0; i < vertex->n_children; i++)
        culprit->vertices[culprit->n_vertices++] = vertex->first_child + i;
    }
}

/* An exact pass is most often the proof that fails where the last rounded one did. */
static gboolean
fails_as_before (EgSearch *self, EgLimit ceiling, EgCapacities capacities)
{
  g_autofree guint *vertices = g_new (guint, self->tree->n_vertices / CULPRIT_PARTS + 1);
  EgSubtree subtree = { vertices, 0 };
  guint64 work = self->budget->work;
  guint dead_end;

  if (self->ceiling_dead_end != EG_NONE)
    blame (self, self->ceiling_dead_end, &subtree);
  if (subtree.n_vertices == 0)
    return FALSE;

  gboolean fails = eg_arithmetic_exact ()->fit_ceiling (get_passes (self, EG_PRECISION_EXACT),
                                                        ceiling, capacities, &subtree, &dead_end,
                                                        NULL) == EG_OUTCOME_NONE;

  /* Tie-breaks are allowed as much work as went before them, which a short cut must not change. */
  self->budget->work =
      work + (fails ? (guint64) EG_EXACT_STEP_COST * (self->tree->n_vertices - dead_end) : 0);
  return fails;
}

EgOutcome
eg_search_fit_ceiling (EgSearch *self,
                       EgPrecision precision,
                       EgLimit ceiling,
                       EgCapacities capacities,
                       gboolean trace)
{
  if (precision == EG_PRECISION_EXACT && fails_as_before (self, ceiling, capacities))
    return EG_OUTCOME_NONE;

  EgOutcome outcome = get_arithmetic (precision)->fit_ceiling (
      get_passes (self, precision), ceiling, capacities, NULL, &self->ceiling_dead_end,
      trace ? self->trial.feeds_parent : NULL);

  /* A lower ceiling often gives the same orientation, and measuring can cost more than the pass. */
  if (outcome == EG_OUTCOME_FITS && trace && self->has_best &&
      memcmp (self->trial.feeds_parent, self->best.feeds_parent, self->tree->n_vertices) == 0)
    eg_orientation_set (&self->trial, &self->best, self->tree);
  else
    outcome = weigh_trial (self, outcome, trace);
  if (outcome == EG_OUTCOME_FITS && trace && precision == EG_PRECISION_EXACT)
    EG_INVARIANT (self->trial.supplied && mpq_cmp (self->trial.max_load, ceiling.load) <= 0);
  return outcome;
}

EgOutcome
eg_search_fit_culprit (EgSearch *self, EgPrecision precision, EgLimit floor, EgLimit ceiling)
{
  guint dead_end;

  return get_arithmetic (precision)->fit_window (get_passes (self, precision), floor, ceiling,
                                                 (EgGrain){ self->grain, self->refinements },
                                                 &self->culprit, &dead_end, NULL);
}

EgOutcome
eg_search_fit_window (EgSearch *self,
                      EgPrecision precision,
                      EgLimit floor,
                      EgLimit ceiling,
                      gboolean trace)
{
  guint dead_end;

  /* An exact pass is most often the proof that fails where the rounded ones did. */
  if (precision == EG_PRECISION_EXACT && self->culprit.n_vertices > 0 &&
      eg_search_fit_culprit (self, precision, floor, ceiling) == EG_OUTCOME_NONE)
    return EG_OUTCOME_NONE;

  EgOutcome outcome = get_arithmetic (precision)->fit_window (
      get_passes (self, precision), floor, ceiling, (EgGrain){ self->grain, self->refinements },
      NULL, &dead_end, trace ? self->trial.feeds_parent : NULL);

  if (outcome == EG_OUTCOME_NONE)
    blame (self, dead_end, &self->culprit);
  return weigh_trial (self, outcome, trace);
}

/* A source's load depends only on the vertices downstream of it. A path along the arcs first
 * climbs towards the root and then descends, so one loop in each direction marks them all. */
void
eg_search_refine_locally (EgSearch *self, mpq_srcptr floor)
{
  const EgVertex *vertices = self->tree->vertices;
  const guint8 *feeds_parent = self->trial.feeds_parent;
  g_autofree guint8 *is_suspect = g_new0 (guint8, self->tree->n_vertices + 1);
  double least = eg_rational_estimate (floor);

  for (guint i = self->tree->n_vertices; i-- > 0;)
    {
      is_suspect[i] |= vertices[i].has_floor && eg_measure_estimate_load (self->measure, i) < least;
      if (vertices[i].parent != EG_NONE && feeds_parent[i])
        is_suspect[vertices[i].parent] |= is_suspect[i];
    }
  for (guint i = 0; i < self->tree->n_vertices; i++)
    {
      if (!feeds_parent[i])
        is_suspect[i] |= is_suspect[vertices[i].parent];
      if (is_suspect[i])
        self->refinements[i] = MIN (self->refinements[i] + LOCAL_REFINEMENT, MOST_REFINEMENTS);
    }
}

void
eg_search_split (mpq_ptr middle, mpq_srcptr a, mpq_srcptr b)
{
  double first = eg_rational_estimate (a);
  double second = eg_rational_estimate (b);

  if (fabs (first - second) > 1e-12 * (first + second) + 1e-200)
    {
      mpq_set_d (middle, (first + second) / 2);
      return;
    }
  mpq_add (middle, a, b);
  mpq_div_2exp (middle, middle, 1);
}
