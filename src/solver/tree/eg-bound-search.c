#include "eg-bound-search.h"

#include <math.h>
#include <string.h>

#define BISECTIONS_PER_ROUND 16
#define LEAP 2 /* halvings that are skipped */
#define HUNCHES_PER_ROUND 8
#define GRAIN_REFINEMENT 4
#define LOCAL_ROUNDS 4 /* for each time that the whole grain is refined */
#define LAST_GRAIN 1e-12
#define BEST_EFFORT_ROUNDS 3
#define BEST_EFFORT_STEPS 2000000 /* on top of as many as all that came before */

/* A search goes in rounds. Each bisects, with passes that are not traced, for a candidate: a load
 * that seems to fit. It then traces the candidate, and measures what that really reaches. */
typedef struct
{
  EgSearch *search;
  const EgBoundSearch *request;
  EgPrecision precision; /* exact from the first time that doubles mislead */
  double resolution;     /* the least relative difference that doubles can tell */
  guint n_shortfalls;    /* traces that fell under the floor by more than rounding */
  gboolean improved;
} Run;

/* Whether load @a is further in the direction of the search than @b. */
static gboolean
is_beyond (const Run *self, mpq_srcptr a, mpq_srcptr b)
{
  return self->request->side == EG_SIDE_FLOOR ? mpq_cmp (a, b) > 0 : mpq_cmp (a, b) < 0;
}

static gboolean
is_settled (const Run *self)
{
  const EgBoundSearch *request = self->request;

  if (!is_beyond (self, request->bound, request->reached) ||
      eg_budget_is_spent (self->search->budget))
    return TRUE;
  if (request->tolerance == NULL)
    return FALSE;

  EG_RATIONAL (gap);
  mpq_sub (gap, request->bound, request->reached);
  mpq_abs (gap, gap);
  if (request->relative)
    mpq_div (gap, gap, request->bound);
  return mpq_cmp (gap, request->tolerance) <= 0;
}

/* One window pass, with the moving end at @limit. If nothing fits, that is the new bound. */
static EgOutcome
fit (Run *self, EgPrecision precision, EgLimit limit, gboolean trace)
{
  gboolean is_floor = self->request->side == EG_SIDE_FLOOR;
  EgOutcome outcome =
      eg_search_fit_window (self->search, precision, is_floor ? limit : self->request->fixed,
                            is_floor ? self->request->fixed : limit, trace);

  if (outcome == EG_OUTCOME_NONE)
    mpq_set (self->request->bound, limit.load);
  return outcome;
}

/* Whether @candidate is so near the bound that bisecting can stop. That is at half of the
 * tolerance, which leaves the other half for a traced orientation to fall short of the
 * candidate. */
static gboolean
is_near_bound (const Run *self, mpq_srcptr candidate)
{
  const EgBoundSearch *request = self->request;
  double tolerance = request->tolerance != NULL ? eg_rational_estimate (request->tolerance) : 0;
  double bound = eg_rational_estimate (request->bound);

  return fabs (bound - eg_rational_estimate (candidate)) <=
         MAX (tolerance * (request->relative ? bound : 1) / 2, self->resolution * bound);
}

/* The optimum is most often set by one small subtree. This bisects on the last one that failed,
 * which costs little and moves the bound, and sets @hunch to the furthest load that fits there. */
static void
follow_culprit (Run *self, mpq_srcptr candidate, mpq_ptr hunch)
{
  const EgBoundSearch *request = self->request;
  gboolean is_floor = request->side == EG_SIDE_FLOOR;
  EG_RATIONAL (middle);
  EgLimit moving = { .load = middle };

  mpq_set (hunch, candidate);
  for (guint i = 0; i < BISECTIONS_PER_ROUND && !is_near_bound (self, hunch); i++)
    {
      eg_search_split (middle, hunch, request->bound);

      EgOutcome outcome =
          eg_search_fit_culprit (self->search, self->precision, is_floor ? moving : request->fixed,
                                 is_floor ? request->fixed : moving);
      if (outcome == EG_OUTCOME_STOPPED)
        return;
      mpq_set (outcome == EG_OUTCOME_FITS ? hunch : request->bound, middle);
    }
}

/* Tries the culprit's best load on the whole tree. Either that fits, or it names another. */
static void
try_hunch (Run *self, mpq_ptr candidate)
{
  EG_RATIONAL (hunch);

  follow_culprit (self, candidate, hunch);
  if (!is_settled (self) && is_beyond (self, hunch, candidate) &&
      fit (self, self->precision, (EgLimit){ .load = hunch }, FALSE) == EG_OUTCOME_FITS)
    mpq_set (candidate, hunch);
}

/* Moves @candidate, a load that seems to fit, and the bound towards each other without tracing. */
static void
bisect (Run *self, mpq_ptr candidate, gboolean retest_candidate)
{
  const EgBoundSearch *request = self->request;
  EG_RATIONAL (middle);

  /* The last round's candidate most often still fits at the finer grain, so one pass checks it
   * before it is given up. That pass is skipped if the candidate is already near the bound,
   * since it is traced next anyway. */
  if (!retest_candidate || !is_beyond (self, candidate, request->reached) ||
      !is_beyond (self, request->bound, candidate) ||
      (!is_near_bound (self, candidate) &&
       fit (self, self->precision, (EgLimit){ .load = candidate }, FALSE) != EG_OUTCOME_FITS))
    mpq_set (candidate, request->reached);

  for (guint i = 0, n_fitted = 0, n_failed = 0, n_hunches = 0;
       i < BISECTIONS_PER_ROUND && !is_settled (self) && !is_near_bound (self, candidate); i++)
    {
      /* Two cases cut more than half. The least ceiling most often lies close to its bound, so
       * the search leaps towards the bound until a pass fails. A floor that keeps failing most
       * often ends at 0, so the search leaps towards the candidate. */
      gboolean is_floor = request->side == EG_SIDE_FLOOR;
      gboolean leaps = is_floor ? n_fitted == 0 && n_failed >= 3 : n_failed == 0;

      eg_budget_advance (self->search->budget,
                         1 - 0.98 * (1 - self->search->budget->progress.fraction));
      eg_search_split (middle, candidate, request->bound);
      for (guint j = 0; leaps && j < LEAP; j++, i += is_floor)
        eg_search_split (middle, middle, is_floor ? candidate : request->bound);

      gboolean fits =
          fit (self, self->precision, (EgLimit){ .load = middle }, FALSE) == EG_OUTCOME_FITS;
      n_fitted += fits;
      n_failed += !fits;
      if (fits)
        mpq_set (candidate, middle);
      for (; !fits && n_hunches < HUNCHES_PER_ROUND && self->search->culprit.n_vertices > 0 &&
             !is_settled (self) && !is_near_bound (self, candidate);
           n_hunches++)
        try_hunch (self, candidate);
    }
}

/* @comparison is positive if a load lies on the wrong side of @limit, and 0 if it lies on it. */
static gboolean
breaks_limit (int comparison, EgLimit limit)
{
  return comparison > 0 || (comparison == 0 && limit.strict);
}

/* Traces an orientation for @limit, and keeps its load if that is a gain. If it breaks the
 * limits that it was traced for, the next passes are made sharper: exact if rounding is to
 * blame, and otherwise with a finer grain. */
static void
trace_and_learn (Run *self, EgPrecision precision, EgLimit limit)
{
  const EgBoundSearch *request = self->request;
  const EgOrientation *trial = &self->search->trial;
  gboolean is_floor = request->side == EG_SIDE_FLOOR;
  EgLimit floor = is_floor ? limit : request->fixed;
  EgLimit ceiling = is_floor ? request->fixed : limit;

  if (fit (self, precision, limit, TRUE) != EG_OUTCOME_FITS)
    return;

  gboolean too_high = !eg_orientation_is_feasible (trial) ||
                      breaks_limit (mpq_cmp (trial->max_load, ceiling.load), ceiling);
  gboolean too_low = breaks_limit (mpq_cmp (floor.load, trial->min_load), floor);
  gboolean barely_low = too_low && eg_rational_estimate (trial->min_load) >=
                                       eg_rational_estimate (floor.load) * (1 - self->resolution);

  if (!too_high && (is_floor || !too_low) &&
      is_beyond (self, is_floor ? trial->min_load : trial->max_load, request->reached))
    {
      mpq_set (request->reached, is_floor ? trial->min_load : trial->max_load);
      if (request->opposite != NULL)
        mpq_set (request->opposite, is_floor ? trial->max_load : trial->min_load);
      self->improved = TRUE;
    }

  if (is_settled (self) || (!too_high && !too_low))
    return;
  if (precision == EG_PRECISION_ROUNDED && (too_high || barely_low || self->search->grain == 0))
    self->precision = EG_PRECISION_EXACT;
  else if (!too_high && ++self->n_shortfalls % (LOCAL_ROUNDS + 1) != 0)
    eg_search_refine_locally (self->search, floor.load);
  else
    self->search->grain =
        self->search->grain > LAST_GRAIN ? self->search->grain / GRAIN_REFINEMENT : 0;
}

/* Asks for one tolerance more than is reached. If that does not fit, one pass has settled the
 * search. */
static void
try_least_gain (Run *self)
{
  const EgBoundSearch *request = self->request;
  EG_RATIONAL (load);

  (request->side == EG_SIDE_FLOOR ? mpq_add : mpq_sub) (load, request->reached, request->tolerance);
  fit (self, self->precision, (EgLimit){ .load = load }, FALSE);
}

gboolean
eg_bound_search_run (EgSearch *search, const EgBoundSearch *request)
{
  gboolean best_effort = request->side == EG_SIDE_CEILING && request->tolerance != NULL;
  gboolean is_large = search->tree->n_vertices > EG_SEARCH_LARGE;
  double first_grain = search->grain;
  g_autofree guint8 *first_refinements =
      g_memdup2 (search->refinements, search->tree->n_vertices + 1);
  Run self = {
    .search = search,
    .request = request,
    .precision = request->fixed.strict ? EG_PRECISION_EXACT : EG_PRECISION_ROUNDED,
    .resolution = 8 * eg_arithmetic_get_slack (search->tree),
  };
  EG_RATIONAL (candidate);

  if (best_effort)
    eg_budget_limit_work (search->budget, BEST_EFFORT_STEPS + search->budget->work);
  if (request->checks_gain_first && request->tolerance != NULL && !is_settled (&self))
    try_least_gain (&self);
  for (guint round = 0; !is_settled (&self); round++)
    {
      if (best_effort &&
          (round == BEST_EFFORT_ROUNDS || (is_large && self.precision == EG_PRECISION_EXACT)))
        break;

      /* A search for the optimum follows one with a tolerance, whose answer is most often the
       * optimum already. So its first round does not bisect, and only asks for something
       * strictly better. */
      if (request->tolerance != NULL || round > 0)
        bisect (&self, candidate, round > 0);
      else
        mpq_set (candidate, request->reached);

      gboolean has_candidate = is_beyond (&self, candidate, request->reached);
      if (has_candidate && !is_settled (&self))
        trace_and_learn (&self, self.precision, (EgLimit){ .load = candidate });
      if (!has_candidate && !is_settled (&self) && !(best_effort && is_large))
        {
          EG_RATIONAL (reached);

          mpq_set (reached, request->reached);
          trace_and_learn (&self, EG_PRECISION_EXACT, (EgLimit){ reached, TRUE });
        }
    }

  /* Holding an exact floor may have made the grain very fine. Later searches do not need that
   * and would be slowed by it, so it is put back. */
  if (best_effort)
    {
      eg_budget_limit_work (search->budget, G_MAXUINT64);
      search->grain = first_grain;
      memcpy (search->refinements, first_refinements, search->tree->n_vertices);
    }
  return self.improved;
}
