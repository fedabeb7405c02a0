#include "eg-bound-search.h"

#include <math.h>
#include <string.h>

#define BISECTIONS_PER_ROUND 16
#define LEAP 2 /* halvings that are skipped */
#define GRAIN_REFINEMENT 4
#define LOCAL_ROUNDS 4 /* for each time that the whole grain is refined */
#define LAST_GRAIN 1e-12
#define BEST_EFFORT_ROUNDS 3
#define BEST_EFFORT_STEPS 2000000 /* on top of as many as all that came before */

typedef struct
{
  EgSearch *search;
  const EgBoundSearch *push;
  EgPrecision precision; /* exact from the first time that doubles mislead */
  double resolution;     /* the least relative difference that doubles can tell */
  guint n_shortfalls;
  gboolean improved;
} Pusher;

/* Whether load @a is further in the direction of the push than @b. */
static gboolean
is_beyond (const Pusher *self, mpq_srcptr a, mpq_srcptr b)
{
  return self->push->side == EG_SIDE_FLOOR ? mpq_cmp (a, b) > 0 : mpq_cmp (a, b) < 0;
}

static gboolean
is_settled (const Pusher *self)
{
  const EgBoundSearch *push = self->push;

  if (!is_beyond (self, push->bound, push->reached) || eg_budget_is_spent (self->search->budget))
    return TRUE;
  if (push->tolerance == NULL)
    return FALSE;

  EG_RATIONAL (gap);
  mpq_sub (gap, push->bound, push->reached);
  mpq_abs (gap, gap);
  if (push->relative)
    mpq_div (gap, gap, push->bound);
  return mpq_cmp (gap, push->tolerance) <= 0;
}

static EgOutcome
fit (Pusher *self, EgPrecision precision, EgLimit limit, gboolean trace)
{
  gboolean is_floor = self->push->side == EG_SIDE_FLOOR;
  EgOutcome outcome =
      eg_search_fit_window (self->search, precision, is_floor ? limit : self->push->fixed,
                            is_floor ? self->push->fixed : limit, trace);

  if (outcome == EG_OUTCOME_NONE)
    mpq_set (self->push->bound, limit.load);
  return outcome;
}

/* Half of the tolerance is kept for what a traced orientation falls short by. */
static gboolean
is_near_bound (const Pusher *self, mpq_srcptr hope)
{
  const EgBoundSearch *push = self->push;
  double tolerance = push->tolerance != NULL ? eg_rational_estimate (push->tolerance) : 0;
  double bound = eg_rational_estimate (push->bound);

  return fabs (bound - eg_rational_estimate (hope)) <=
         MAX (tolerance * (push->relative ? bound : 1) / 2, self->resolution * bound);
}

/* Moves @hope, a load that seems to fit, and the bound towards each other without tracing. */
static void
bisect (Pusher *self, mpq_ptr hope, gboolean retest)
{
  const EgBoundSearch *push = self->push;
  EG_RATIONAL (middle);

  /* After a finer grain, what seemed to fit before most often still does. If there is nothing to
   * bisect either way, tracing it is the test. */
  if (!retest || !is_beyond (self, hope, push->reached) || !is_beyond (self, push->bound, hope) ||
      (!is_near_bound (self, hope) &&
       fit (self, self->precision, (EgLimit){ .load = hope }, FALSE) != EG_OUTCOME_FITS))
    mpq_set (hope, push->reached);

  for (guint i = 0, n_fitted = 0, n_failed = 0;
       i < BISECTIONS_PER_ROUND && !is_settled (self) && !is_near_bound (self, hope); i++)
    {
      /* A peak most often ends close to its bound, and a floor that keeps failing ends at 0. */
      gboolean is_floor = push->side == EG_SIDE_FLOOR;
      gboolean leaps = is_floor ? n_fitted == 0 && n_failed >= 3 : n_failed == 0;

      eg_budget_advance (self->search->budget,
                         1 - 0.98 * (1 - self->search->budget->progress.fraction));
      eg_search_split (middle, hope, push->bound);
      for (guint j = 0; leaps && j < LEAP; j++, i += is_floor)
        eg_search_split (middle, middle, is_floor ? hope : push->bound);

      gboolean fits =
          fit (self, self->precision, (EgLimit){ .load = middle }, FALSE) == EG_OUTCOME_FITS;
      n_fitted += fits;
      n_failed += !fits;
      if (fits)
        mpq_set (hope, middle);
    }
}

static gboolean
passes_limit (int comparison, EgLimit limit)
{
  return comparison > 0 || (comparison == 0 && limit.strict);
}

/* Traces an orientation for @limit and learns from what it turns out to be. */
static void
attempt (Pusher *self, EgPrecision precision, EgLimit limit)
{
  const EgBoundSearch *push = self->push;
  const EgOrientation *trial = &self->search->trial;
  gboolean is_floor = push->side == EG_SIDE_FLOOR;
  EgLimit floor = is_floor ? limit : push->fixed;
  EgLimit ceiling = is_floor ? push->fixed : limit;

  if (fit (self, precision, limit, TRUE) != EG_OUTCOME_FITS)
    return;

  gboolean too_high = !eg_orientation_is_feasible (trial) ||
                      passes_limit (mpq_cmp (trial->max_load, ceiling.load), ceiling);
  gboolean too_low = passes_limit (mpq_cmp (floor.load, trial->min_load), floor);
  gboolean barely_low = too_low && eg_rational_estimate (trial->min_load) >=
                                       eg_rational_estimate (floor.load) * (1 - self->resolution);

  if (!too_high && (is_floor || !too_low) &&
      is_beyond (self, is_floor ? trial->min_load : trial->max_load, push->reached))
    {
      mpq_set (push->reached, is_floor ? trial->min_load : trial->max_load);
      if (push->opposite != NULL)
        mpq_set (push->opposite, is_floor ? trial->max_load : trial->min_load);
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

static void
try_least_gain (Pusher *self)
{
  const EgBoundSearch *push = self->push;
  EG_RATIONAL (load);

  (push->side == EG_SIDE_FLOOR ? mpq_add : mpq_sub) (load, push->reached, push->tolerance);
  fit (self, self->precision, (EgLimit){ .load = load }, FALSE);
}

gboolean
eg_bound_search_run (EgSearch *search, const EgBoundSearch *push)
{
  gboolean best_effort = push->side == EG_SIDE_CEILING && push->tolerance != NULL;
  gboolean is_large = search->tree->n_vertices > EG_SEARCH_LARGE;
  double first_grain = search->grain;
  g_autofree guint8 *first_refinements =
      g_memdup2 (search->refinements, search->tree->n_vertices + 1);
  Pusher self = {
    .search = search,
    .push = push,
    .precision = push->fixed.strict ? EG_PRECISION_EXACT : EG_PRECISION_ROUNDED,
    .resolution = 8 * eg_arithmetic_get_slack (search->tree),
  };
  EG_RATIONAL (hope);

  if (best_effort)
    eg_budget_limit_work (search->budget, BEST_EFFORT_STEPS + search->budget->work);
  if (push->is_doubtful && push->tolerance != NULL && !is_settled (&self))
    try_least_gain (&self);
  for (guint round = 0; !is_settled (&self); round++)
    {
      if (best_effort &&
          (round == BEST_EFFORT_ROUNDS || (is_large && self.precision == EG_PRECISION_EXACT)))
        break;

      /* An exact push follows an approximate one, whose answer is most often the optimum. */
      if (push->tolerance != NULL || round > 0)
        bisect (&self, hope, round > 0);
      else
        mpq_set (hope, push->reached);

      gboolean has_hope = is_beyond (&self, hope, push->reached);
      if (has_hope && !is_settled (&self))
        attempt (&self, self.precision, (EgLimit){ .load = hope });
      if (!has_hope && !is_settled (&self) && !(best_effort && is_large))
        {
          EG_RATIONAL (reached);

          mpq_set (reached, push->reached);
          attempt (&self, EG_PRECISION_EXACT, (EgLimit){ reached, TRUE });
        }
    }

  /* Holding an exact floor takes a grain that nothing else needs. */
  if (best_effort)
    {
      eg_budget_limit_work (search->budget, G_MAXUINT64);
      search->grain = first_grain;
      memcpy (search->refinements, first_refinements, search->tree->n_vertices);
    }
  return self.improved;
}
