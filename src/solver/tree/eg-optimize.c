#include "eg-optimize.h"

#include "eg-bound-search.h"
#include "eg-peak.h"

/* After an answer within epsilon, these many steps go into proving it optimal. That is enough for
 * networks drawn by hand, and little next to the work on a large one. */
#define PROOF_STEPS 20000
#define PROOF_STEPS_PER_VERTEX 24

#define FINEST_TIE_GRAIN (1.0 / 256)

#define GAINS_BEFORE_LEAP 3 /* in a row */
#define LEAP_HALVINGS 4     /* from a leap's length to its tolerance */

/* Improves the best orientation and @bound; to the optimum if @epsilon is NULL. */
typedef void (*Stage) (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound);

/* Improves the best orientation's load on @side, with the other side held at @held. */
static void
improve_best (EgSearch *search, EgSide side, mpq_srcptr held, mpq_srcptr epsilon, mpq_ptr bound)
{
  EG_RATIONAL (fixed);
  EG_RATIONAL (reached);

  mpq_set (fixed, held);
  mpq_set (reached, side == EG_SIDE_FLOOR ? search->best.min_load : search->best.max_load);
  eg_bound_search_run (search, &(EgBoundSearch){ .side = side,
                                                 .fixed.load = fixed,
                                                 .tolerance = epsilon,
                                                 .relative = TRUE,
                                                 .reached = reached,
                                                 .bound = bound });
}

static void
raise_floor (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound)
{
  EG_RATIONAL (one);

  mpq_set_ui (one, 1, 1);
  improve_best (search, EG_SIDE_FLOOR, one, epsilon, bound);
}

static void
raise_floor_at_peak (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound)
{
  improve_best (search, EG_SIDE_FLOOR, search->best.max_load, epsilon, bound);
}

static void
lower_peak_at_floor (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound)
{
  improve_best (search, EG_SIDE_CEILING, search->best.min_load, epsilon, bound);
}

static void
get_best_reserve (const EgSearch *search, mpq_ptr reserve)
{
  mpq_sub (reserve, search->best.max_load, search->best.min_load);
}

/* Where the reserve keeps falling with the ceiling, each step of narrow_reserve() would gain
 * little more than its margin. This tries much lower ceilings, at halving distances. It proves
 * nothing, but a smaller reserve found here lets narrow_reserve() take longer steps. */
static void
leap_down_slope (EgSearch *search, mpq_srcptr epsilon, mpq_srcptr floor_bound)
{
  EG_RATIONAL (stride);
  EG_RATIONAL (tolerance);
  EG_RATIONAL (ceiling);
  EG_RATIONAL (floor);
  EG_RATIONAL (bound);

  mpq_sub (stride, search->best.max_load, search->peak_bound);
  for (; mpq_cmp (stride, epsilon) > 0; mpq_div_2exp (stride, stride, 1))
    {
      mpq_sub (ceiling, search->best.max_load, stride);
      mpq_sub (floor, search->best.min_load, stride);
      mpq_div_2exp (tolerance, stride, LEAP_HALVINGS);
      mpq_set (bound, floor_bound);
      if (mpq_cmp (ceiling, search->peak_bound) >= 0)
        eg_bound_search_run (search, &(EgBoundSearch){ .side = EG_SIDE_FLOOR,
                                                       .fixed.load = ceiling,
                                                       .tolerance = tolerance,
                                                       .checks_gain_first = TRUE,
                                                       .reached = floor,
                                                       .bound = bound });
    }
}

/* Looks for the least reserve, the paper's word for the spread, by walking the trade-off between
 * the two loads from the high end down.
 *
 * No orientation whose lowest load is above floor_bound can beat the best reserve by the margin.
 * To do so, one of the rest must stay under floor_bound + reserve - margin. The best floor under
 * that ceiling is the next floor_bound, and the orientation found there lowers the ceiling in
 * turn. */
static void
narrow_reserve (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound)
{
  mpq_srcptr least_peak = search->peak_bound;
  EG_RATIONAL (tolerance);
  EG_RATIONAL (margin);
  EG_RATIONAL (reserve);
  EG_RATIONAL (goal);
  EG_RATIONAL (floor_bound);
  EG_RATIONAL (floor);
  EG_RATIONAL (ceiling);
  EG_RATIONAL (peak);
  EG_RATIONAL (peak_bound);

  if (epsilon != NULL)
    {
      mpq_div_2exp (tolerance, epsilon, 2);
      mpq_sub (margin, epsilon, tolerance);
    }
  mpq_set (floor_bound, search->tree->min_load_bound);

  for (guint n_gains = 0;;)
    {
      get_best_reserve (search, reserve);
      mpq_sub (goal, reserve, margin);
      if (mpq_cmp (goal, bound) <= 0)
        return;
      mpq_add (ceiling, floor_bound, goal);
      mpq_sub (floor, least_peak, goal);

      EgBoundSearch request = { .side = EG_SIDE_FLOOR,
                                .fixed = { ceiling, epsilon == NULL },
                                .tolerance = epsilon != NULL ? tolerance : NULL,
                                .reached = floor,
                                .bound = floor_bound,
                                .opposite = peak };
      if (mpq_cmp_ui (ceiling, 1, 1) > 0)
        {
          mpq_set_ui (ceiling, 1, 1);
          request.fixed.strict = FALSE;
        }
      gboolean found = eg_bound_search_run (search, &request);

      /* A bound on the reserve, with peak_bound and goal as scratch. Orientations above
       * floor_bound do not beat the goal, and the others have a reserve of at least least_peak -
       * floor_bound. */
      mpq_sub (peak_bound, least_peak, floor_bound);
      eg_rational_lower (peak_bound, goal);
      get_best_reserve (search, goal);
      eg_rational_lower (peak_bound, goal);
      eg_rational_raise (bound, peak_bound);
      if (!found)
        break;

      /* Only a peak that beats the best reserve is worth looking for. */
      mpq_add (goal, goal, floor);
      eg_rational_lower (peak, goal);
      mpq_set (peak_bound, least_peak);
      eg_bound_search_run (search, &(EgBoundSearch){ .side = EG_SIDE_CEILING,
                                                     .fixed.load = floor,
                                                     .tolerance = request.tolerance,
                                                     .checks_gain_first = TRUE,
                                                     .reached = peak,
                                                     .bound = peak_bound });

      get_best_reserve (search, goal);
      n_gains = mpq_equal (goal, reserve) ? 0 : n_gains + 1;
      if (epsilon != NULL && n_gains > 0 && n_gains % GAINS_BEFORE_LEAP == 0)
        leap_down_slope (search, epsilon, floor_bound);
    }
}

/* Runs @stage within @epsilon and then exactly: to the end at epsilon 0, or else for a while. */
static void
run_stage (EgSearch *search,
           Stage stage,
           mpq_srcptr epsilon,
           gboolean decides_status,
           mpq_ptr bound)
{
  EG_RATIONAL (coarse);

  if (mpq_sgn (epsilon) == 0)
    {
      mpq_set_ui (coarse, 1, 1024);
      stage (search, coarse, bound);
      stage (search, NULL, bound);
      return;
    }

  stage (search, epsilon, bound);
  if (search->tree->n_vertices > EG_SEARCH_LARGE)
    return;

  double grain = search->grain;
  eg_budget_limit_work (
      search->budget,
      PROOF_STEPS +
          (decides_status ? (guint64) PROOF_STEPS_PER_VERTEX * search->tree->n_vertices : 0));
  stage (search, NULL, bound);
  eg_budget_limit_work (search->budget, G_MAXUINT64);
  search->grain = grain;
}

void
eg_optimize (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound)
{
  EG_RATIONAL (tie_bound);

  if (search->objective == EG_OBJECTIVE_VALID)
    return;

  eg_peak_minimize (search);
  eg_budget_advance (search->budget, 0.2);
  switch (search->objective)
    {
    case EG_OBJECTIVE_MIN_MAX:
      mpq_set (bound, search->peak_bound);
      mpq_set (tie_bound, search->tree->min_load_bound);
      run_stage (search, raise_floor_at_peak, epsilon, FALSE, tie_bound);
      break;

    case EG_OBJECTIVE_MAX_MIN:
      mpq_set (bound, search->tree->min_load_bound);
      run_stage (search, raise_floor, epsilon, TRUE, bound);

      /* On a large tree, the tie-break would cost more than the objective did if it kept the
       * fine grain that raising the floor has led to. */
      if (mpq_sgn (epsilon) > 0 && search->tree->n_vertices > EG_SEARCH_LARGE)
        search->grain = MAX (search->grain, FINEST_TIE_GRAIN);
      mpq_set (tie_bound, search->peak_bound);
      run_stage (search, lower_peak_at_floor, epsilon, FALSE, tie_bound);
      break;

    default:
      mpq_set_ui (bound, 0, 1);
      run_stage (search, narrow_reserve, epsilon, TRUE, bound);
      break;
    }
}
