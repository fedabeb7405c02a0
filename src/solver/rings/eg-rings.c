#include "eg-rings.h"

#include "eg-forests.h"
#include "eg-switching.h"
#include "eg-tree.h"

/* As many forests are tried as make about NODES_TO_SOLVE nodes in all, but at most MOST_TRIALS.
 * The option fewer_trials divides that number, and LEAST_TRIALS are added to it. */
#define NODES_TO_SOLVE 600000
#define MOST_TRIALS 5000
#define LEAST_TRIALS 20
#define FEWER_TRIALS_DIVISOR 25

#define PATIENCE 60 /* exchanges without gain before a worse forest is taken */

typedef struct
{
  EgNetwork *network;
  EgSolveBatch batch;
  mpq_srcptr epsilon;
  EgResult *best;

  mpq_t bound;
  gboolean is_infeasible; /* proven */
  gboolean has_idle;
} Rings;

/* An island's demand over its production is an average of its loads, whichever links are open. */
static void
bound_by_averages (Rings *self, const guint8 *forest)
{
  g_autoptr (EgNetwork) spanning = eg_network_copy (self->network);

  for (guint i = 0; i < spanning->links->len; i++)
    eg_network_link (spanning, i)->open = !forest[i];

  g_autoptr (EgTree) tree = eg_tree_new (spanning);
  self->is_infeasible |= mpq_cmp_ui (tree->max_load_bound, 1, 1) > 0;
  if (self->batch.options.objective == EG_OBJECTIVE_MIN_MAX)
    mpq_set (self->bound, tree->max_load_bound);
  else if (self->batch.options.objective == EG_OBJECTIVE_MAX_MIN)
    mpq_set (self->bound, tree->min_load_bound);
  else if (mpq_cmp (tree->max_load_bound, tree->min_load_bound) > 0)
    mpq_sub (self->bound, tree->max_load_bound, tree->min_load_bound);
}

static gboolean
lacks_production (const EgNetwork *network)
{
  EG_RATIONAL (demand);
  EG_RATIONAL (production);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, production);
  return mpq_cmp (demand, production) > 0;
}

/* Between results of the same value, the other of the two loads decides. */
static gboolean
wins_tie (const EgResult *a, const EgResult *b)
{
  if (!eg_result_is_feasible (a) || a->sharing == EG_SHARING_CONTROLLED ||
      eg_switching_compare (a, b) != 0)
    return FALSE;
  return (a->objective == EG_OBJECTIVE_MIN_MAX &&
          mpq_cmp (a->flow->min_load, b->flow->min_load) > 0) ||
         (a->objective == EG_OBJECTIVE_MAX_MIN &&
          mpq_cmp (a->flow->max_load, b->flow->max_load) < 0);
}

/* Solves @forest, and keeps the result if it is the best so far. The caller owns a reference. */
static EgResult *
try_forest (Rings *self, const guint8 *forest, gboolean breaks_ties)
{
  EgResult *result = eg_switching_solve_forest (self->network, forest, &self->batch);

  if (self->best == NULL || eg_switching_compare (result, self->best) < 0 ||
      (breaks_ties && wins_tie (result, self->best)))
    {
      g_clear_pointer (&self->best, eg_result_unref);
      self->best = eg_result_ref (result);
    }
  return result;
}

static void
try_all (Rings *self, const GPtrArray *forests)
{
  gboolean is_upper_bound = self->batch.options.objective == EG_OBJECTIVE_MAX_MIN;
  gboolean has_bound = FALSE, are_all_idle = TRUE;
  EG_RATIONAL (bound);

  self->batch.step = 0.9 / forests->len;
  for (guint i = 0; i < forests->len && self->batch.stop == EG_STOP_NONE; i++)
    {
      g_autoptr (EgResult) result = try_forest (self, g_ptr_array_index (forests, i), TRUE);

      if (!result->has_bound)
        continue;
      if (!has_bound || (is_upper_bound ? mpq_cmp (result->bound, bound) > 0
                                        : mpq_cmp (result->bound, bound) < 0))
        mpq_set (bound, result->bound);
      has_bound = TRUE;
      are_all_idle &= result->has_idle;
    }
  if (self->batch.stop != EG_STOP_NONE)
    return;
  self->is_infeasible = !eg_result_is_feasible (self->best);
  self->has_idle = has_bound && are_all_idle;
  if (has_bound)
    mpq_set (self->bound, bound);
}

static gboolean
is_good_enough (Rings *self)
{
  if (!eg_result_is_feasible (self->best) || self->best->objective == EG_OBJECTIVE_VALID)
    return eg_result_is_feasible (self->best);
  if (self->best->sharing == EG_SHARING_CONTROLLED)
    return mpq_sgn (self->best->flow->max_load) == 0 && mpq_sgn (self->best->flow->spare) == 0;
  mpq_set (self->best->bound, self->bound);
  eg_result_grade (self->best, self->epsilon);
  return self->best->status > EG_STATUS_FEASIBLE;
}

/* A random walk from @forest, one exchange at a time. It also moves to forests that are only as
 * good as the current one: most exchanges change no load, and a better forest may be several of
 * them away. */
static void
exchange_branches (Rings *self, const guint8 *forest, guint n_trials)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (EgResult) current = eg_result_ref (self->best);
  gsize size = self->network->links->len;
  g_autofree guint8 *kept = g_memdup2 (forest, size);
  guint n_without_gain = 0;

  self->batch.step = 0.9 / n_trials;
  for (guint i = 0; i < n_trials && self->batch.stop == EG_STOP_NONE && !is_good_enough (self); i++)
    {
      g_autofree guint8 *next = g_memdup2 (kept, size);

      eg_forest_exchange (self->network, next, random);

      g_autoptr (EgResult) result = try_forest (self, next, FALSE);
      int order = eg_switching_compare (result, current);
      n_without_gain = order < 0 ? 0 : n_without_gain + 1;
      if (order > 0 && n_without_gain < PATIENCE)
        continue;
      n_without_gain *= order <= 0;
      eg_result_unref (current);
      current = g_steal_pointer (&result);
      g_free (kept);
      kept = g_steal_pointer (&next);
    }
}

static void
adopt_flow (EgResult *result, const EgResult *found)
{
  result->flow = eg_flow_ref (found->flow);
  result->status = MIN (found->status, EG_STATUS_FEASIBLE);
  result->has_servable = found->has_servable;
  mpq_set (result->servable, found->servable);
  g_ptr_array_unref (result->problems);
  result->problems = g_ptr_array_ref (found->problems);
}

static void
fill_result (const Rings *self, EgResult *result)
{
  result->stop = self->batch.stop;
  if (self->best->flow != NULL && result->sharing == EG_SHARING_CONTROLLED)
    adopt_flow (result, self->best);
  else if (self->best->flow != NULL)
    eg_result_evaluate (result, self->best->flow->configuration);
  if (!eg_result_is_feasible (result))
    {
      result->status = self->is_infeasible ? EG_STATUS_INFEASIBLE : EG_STATUS_UNKNOWN;
      return;
    }
  result->has_idle = self->has_idle;
  result->has_bound = result->objective != EG_OBJECTIVE_VALID &&
                      (result->sharing == EG_SHARING_EQUAL ||
                       (!result->is_heuristic && result->stop == EG_STOP_NONE));
  mpq_set (result->bound, self->bound);
  if (!result->has_bound)
    return;
  eg_result_grade (result, self->epsilon);

  /* On a tree the highest load is always exact, but here it may only be close. */
  EG_RATIONAL (near);
  mpq_mul (near, self->bound, self->epsilon);
  mpq_add (near, near, self->bound);
  if (result->objective == EG_OBJECTIVE_MIN_MAX && mpq_cmp (result->flow->max_load, near) <= 0)
    result->status = MAX (result->status, EG_STATUS_APPROXIMATE);
}

/* Fills in @result. @network is its network, with every link marked that may be switched. */
static void
search_forests (EgResult *result, EgNetwork *network, const EgSolveOptions *options)
{
  g_autoptr (EgQuantity) epsilon = eg_solve_options_get_epsilon (options);
  g_autofree guint8 *forest = eg_forest_new (network);
  Rings self = { .network = network,
                 .batch = eg_solve_batch_start (options),
                 .epsilon = epsilon->value,
                 .is_infeasible = result->problems->len > 0 };
  guint n_trials = MIN (MOST_TRIALS, NODES_TO_SOLVE / network->nodes->len) /
                       (options->fewer_trials ? FEWER_TRIALS_DIVISOR : 1) +
                   LEAST_TRIALS;
  g_autoptr (GPtrArray) forests = eg_forests_list (network, n_trials);

  mpq_init (self.bound);
  self.batch.options.method = EG_METHOD_FAST;
  if (network->sharing == EG_SHARING_CONTROLLED)
    self.is_infeasible |= lacks_production (network);
  else
    bound_by_averages (&self, forest);

  /* The present forest goes first, so that it wins any full tie. */
  eg_result_unref (try_forest (&self, forest, FALSE));
  if (forests != NULL)
    try_all (&self, forests);
  else
    exchange_branches (&self, forest, n_trials);
  self.batch.step = 0;
  self.best = eg_switching_simplify (network, self.best, n_trials, &self.batch);
  result->is_heuristic = forests == NULL;
  fill_result (&self, result);
  eg_result_unref (self.best);
  mpq_clear (self.bound);
}

EgResult *
eg_rings_solve (EgNetwork *network, const EgSolveOptions *options)
{
  g_autoptr (EgNetwork) marked =
      options->reconfigure ? eg_network_copy_switchable (network) : eg_network_ref (network);

  EgSolveOptions aimed = *options;

  /* A controller's answer is the best for every objective at once. */
  if (network->sharing == EG_SHARING_CONTROLLED)
    aimed.objective = EG_OBJECTIVE_MIN_MAX;
  if (!eg_network_has_switchable (marked))
    return eg_switching_solve_fixed (network, options);

  EgResult *result = eg_result_new (network, aimed.objective, eg_problems_find (marked));
  result->searched = TRUE;
  if (!eg_problems_block_solving (result->problems))
    search_forests (result, marked, &aimed);
  return result;
}
