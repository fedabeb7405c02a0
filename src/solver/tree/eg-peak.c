#include "eg-peak.h"

#define BISECTIONS_PER_ROUND 6

/* A search for the least ceiling that fits, which lies from bound to reached. */
typedef struct
{
  EgSearch *search;
  EgCapacities capacities;
  mpq_t reached; /* the least peak of an orientation found */
  mpq_ptr bound;
} Descent;

/* Sets @peak to the trial's highest load, of switches too if their capacities are scaled.
 * Returns FALSE if the trial breaks a limit that does not scale. */
static gboolean
get_trial_peak (const Descent *self, mpq_ptr peak)
{
  const EgOrientation *trial = &self->search->trial;

  mpq_set (peak, trial->max_load);
  if (self->capacities == EG_CAPACITIES_FIXED)
    return eg_orientation_is_feasible (trial);
  eg_rational_raise (peak, trial->switch_load);
  return !trial->blocked || self->capacities == EG_CAPACITIES_SCALED_BUT_ZERO;
}

/* Returns whether the pass gave a lower peak than the one reached. */
static gboolean
try_ceiling (Descent *self, EgPrecision precision, EgLimit ceiling)
{
  EgOutcome outcome =
      eg_search_fit_ceiling (self->search, precision, ceiling, self->capacities, TRUE);
  EG_RATIONAL (peak);

  if (outcome == EG_OUTCOME_NONE)
    eg_rational_raise (self->bound, ceiling.load);
  if (outcome != EG_OUTCOME_FITS || !get_trial_peak (self, peak) ||
      mpq_cmp (peak, self->reached) >= 0)
    return FALSE;

  mpq_set (self->reached, peak);
  if (self->capacities != EG_CAPACITIES_FIXED)
    eg_search_keep_trial (self->search);
  return TRUE;
}

static gboolean
may_improve (const Descent *self)
{
  return mpq_cmp (self->bound, self->reached) < 0 && !eg_budget_is_spent (self->search->budget);
}

/* Closes in on the least peak as far as doubles can tell, tracing only the last fit of a round. */
static void
descend_rounded (Descent *self)
{
  double margin = 4 * eg_arithmetic_get_slack (self->search->tree);
  EG_RATIONAL (candidate);
  EG_RATIONAL (middle);

  while (may_improve (self))
    {
      mpq_set_d (candidate, eg_rational_estimate (self->reached) * (1 - margin));
      for (guint i = 0; i <= BISECTIONS_PER_ROUND && mpq_cmp (self->bound, candidate) < 0; i++)
        {
          if (i == 0)
            mpq_set (middle, candidate);
          else
            eg_search_split (middle, self->bound, candidate);

          EgOutcome outcome =
              eg_search_fit_ceiling (self->search, EG_PRECISION_ROUNDED,
                                     (EgLimit){ .load = middle }, self->capacities, FALSE);
          if (outcome == EG_OUTCOME_STOPPED)
            return;
          mpq_set (outcome == EG_OUTCOME_FITS ? candidate : self->bound, middle);
        }
      if (mpq_cmp (self->bound, candidate) >= 0 ||
          !try_ceiling (self, EG_PRECISION_ROUNDED, (EgLimit){ .load = candidate }))
        return;
    }
}

/* Asks in turn for strictly less than is reached, and for half of the way to the bound. The
 * first usually fails at once, which proves the optimum; the second bounds the number of rounds. */
static void
descend_exactly (Descent *self)
{
  EG_RATIONAL (ceiling);

  while (may_improve (self))
    {
      mpq_set (ceiling, self->reached);
      if (!try_ceiling (self, EG_PRECISION_EXACT, (EgLimit){ ceiling, TRUE }) ||
          !may_improve (self))
        return;
      eg_search_split (ceiling, self->bound, self->reached);
      try_ceiling (self, EG_PRECISION_EXACT, (EgLimit){ .load = ceiling });
    }
}

static void
descend (EgSearch *search, EgCapacities capacities, mpq_ptr bound)
{
  Descent self = { .search = search, .capacities = capacities, .bound = bound };

  mpq_init (self.reached);
  eg_orientation_set (&search->trial, &search->best, search->tree);
  get_trial_peak (&self, self.reached);
  descend_rounded (&self);
  descend_exactly (&self);
  mpq_clear (self.reached);
}

EgOutcome
eg_peak_find_feasible (EgSearch *search)
{
  const EgTree *tree = search->tree;
  EG_RATIONAL (one);

  mpq_set_ui (one, 1, 1);
  if (tree->folded_blocked || mpq_cmp (tree->folded_load, one) > 0)
    return EG_OUTCOME_NONE;

  eg_search_fit_ceiling (search, EG_PRECISION_ROUNDED, (EgLimit){ .load = one },
                         EG_CAPACITIES_FIXED, TRUE);
  if (search->has_best)
    return EG_OUTCOME_FITS;
  return eg_search_fit_ceiling (search, EG_PRECISION_EXACT, (EgLimit){ .load = one },
                                EG_CAPACITIES_FIXED, TRUE);
}

void
eg_peak_minimize (EgSearch *search)
{
  descend (search, EG_CAPACITIES_FIXED, search->peak_bound);
}

/* A load that no source and no switch with a capacity above 0 can pass. */
static void
find_loosest_ceiling (const EgTree *tree, mpq_ptr ceiling)
{
  EG_RATIONAL (load);

  for (guint i = 0; i < tree->n_vertices; i++)
    {
      const EgVertex *vertex = &tree->vertices[i];
      mpq_srcptr rating = eg_vertex_get_rating (vertex);

      if (rating == NULL || mpq_sgn (rating) == 0)
        continue;
      mpq_div (load, tree->total_demand, rating);
      eg_rational_raise (ceiling, load);
    }
}

gboolean
eg_peak_find_least_overload (EgSearch *search)
{
  const EgTree *tree = search->tree;
  EgCapacities capacities = EG_CAPACITIES_SCALED;
  EgOutcome outcome = EG_OUTCOME_NONE;
  EG_RATIONAL (ceiling);
  EG_RATIONAL (bound);

  find_loosest_ceiling (tree, ceiling);
  if (!tree->folded_blocked)
    outcome = eg_search_fit_ceiling (search, EG_PRECISION_EXACT, (EgLimit){ .load = ceiling },
                                     capacities, TRUE);
  if (outcome == EG_OUTCOME_NONE)
    {
      capacities = EG_CAPACITIES_SCALED_BUT_ZERO;
      outcome = eg_search_fit_ceiling (search, EG_PRECISION_EXACT, (EgLimit){ .load = ceiling },
                                       capacities, TRUE);
    }
  if (outcome != EG_OUTCOME_FITS)
    return FALSE;

  eg_search_keep_trial (search);
  mpq_set (bound, tree->max_load_bound);
  eg_rational_raise (bound, tree->folded_load);
  descend (search, capacities, bound);
  return TRUE;
}
