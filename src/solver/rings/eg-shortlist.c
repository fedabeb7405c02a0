#include "eg-shortlist.h"

#include "eg-switching.h"

/* As many plans are solved as make about NODES_TO_SOLVE nodes in all, but at most MOST_TRIALS. The
 * option fewer_trials divides that number, and LEAST_TRIALS are added to it. */
#define NODES_TO_SOLVE 600000
#define MOST_TRIALS 20000
#define LEAST_TRIALS 12
#define FEWER_TRIALS_DIVISOR 25

/* Up to so many nodes each plan is solved exactly, so that equal ones are known to be equal. */
#define MOST_SMALL_NODES 24

#define SECONDS_TO_RESCUE 0.25

EgShortlist *
eg_shortlist_new (EgNetwork *network, const EgSolveOptions *options)
{
  EgShortlist *self = g_new (EgShortlist, 1);

  *self = (EgShortlist){
    .network = network,
    .tied = eg_plan_tie_grids (network, &options->rules),
    .batch = eg_solve_batch_start (options),
    .epsilon = eg_solve_options_get_epsilon (options),
    .zero = eg_quantity_new (0),
    .results = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_result_unref),
    .n_trials = MIN (MOST_TRIALS, NODES_TO_SOLVE / network->nodes->len) /
                    (options->fewer_trials ? FEWER_TRIALS_DIVISOR : 1) +
                LEAST_TRIALS,
    .is_small = network->nodes->len <= MOST_SMALL_NODES,
  };
  self->batch.options.method = EG_METHOD_FAST;
  if (self->is_small)
    self->batch.options.epsilon = self->zero;
  return self;
}

void
eg_shortlist_free (EgShortlist *self)
{
  eg_network_unref (self->tied);
  eg_quantity_unref (self->epsilon);
  eg_quantity_unref (self->zero);
  g_ptr_array_unref (self->results);
  g_free (self);
}

gboolean
eg_shortlist_allows (const EgShortlist *self, const guint8 *plan)
{
  g_autofree guint *groups = eg_groups_new (self->tied->nodes->len);

  for (guint i = 0; i < self->tied->links->len; i++)
    if ((i >= self->network->links->len || plan[i]) &&
        !eg_groups_join (groups, eg_network_link (self->tied, i)->from,
                         eg_network_link (self->tied, i)->to))
      return FALSE;
  return TRUE;
}

EgResult *
eg_shortlist_solve (EgShortlist *self, const guint8 *plan)
{
  if (self->batch.stop != EG_STOP_NONE || !eg_shortlist_allows (self, plan))
    return NULL;

  g_autoptr (EgResult) result = eg_switching_solve_plan (self->network, plan, &self->batch);
  if (result->flow == NULL)
    return NULL;
  eg_shortlist_offer (self, result);
  return g_steal_pointer (&result);
}

void
eg_shortlist_rescue (EgShortlist *self, const guint8 *plan)
{
  EgSolveOptions options = self->batch.options;

  options.progress = NULL;
  options.time_limit = SECONDS_TO_RESCUE;

  EgSolveBatch batch = eg_solve_batch_start (&options);
  g_autoptr (EgResult) result = eg_switching_solve_plan (self->network, plan, &batch);
  if (result->flow != NULL)
    eg_shortlist_offer (self, result);
}

guint
eg_shortlist_count_operations (const EgShortlist *self, const EgResult *result)
{
  g_autofree guint8 *plan = eg_plan_new_for_configuration (result->flow->configuration);

  return eg_plan_count_operations (plan, self->network);
}

/* Between results of the same value and length, the other of the two loads decides. */
static gboolean
wins_tie (const EgResult *a, const EgResult *b)
{
  if (!eg_result_is_feasible (a) || a->sharing == EG_SHARING_CONTROLLED)
    return FALSE;
  return (a->objective == EG_OBJECTIVE_MIN_MAX &&
          mpq_cmp (a->flow->min_load, b->flow->min_load) > 0) ||
         (a->objective == EG_OBJECTIVE_MAX_MIN &&
          mpq_cmp (a->flow->max_load, b->flow->max_load) < 0);
}

void
eg_shortlist_offer (EgShortlist *self, EgResult *result)
{
  const EgSwitchingRules *rules = &self->batch.options.rules;
  guint length = eg_shortlist_count_operations (self, result), at = 0;

  if (rules->limits_operations && length > rules->max_operations)
    return;
  while (at < self->results->len &&
         eg_shortlist_count_operations (self, self->results->pdata[at]) < length)
    at++;
  if (at > 0 && eg_switching_compare (result, self->results->pdata[at - 1]) >= 0)
    return;
  if (at < self->results->len &&
      eg_shortlist_count_operations (self, self->results->pdata[at]) == length)
    {
      int order = eg_switching_compare (result, self->results->pdata[at]);

      if (order > 0 || (order == 0 && !wins_tie (result, self->results->pdata[at])))
        return;
    }
  while (at < self->results->len && eg_switching_compare (self->results->pdata[at], result) >= 0)
    g_ptr_array_remove_index (self->results, at);
  g_ptr_array_insert (self->results, (int) at, eg_result_ref (result));
}

EgResult *
eg_shortlist_get_best (const EgShortlist *self)
{
  return self->results->len > 0 ? self->results->pdata[self->results->len - 1] : NULL;
}

EgResult *
eg_shortlist_get_shortest_near_best (const EgShortlist *self)
{
  EgResult *best = eg_shortlist_get_best (self);

  for (guint i = 0; i < self->results->len; i++)
    if (eg_switching_is_near (self->results->pdata[i], best, self->epsilon->value))
      return self->results->pdata[i];
  return best;
}

static double
get_servable_share (const EgResult *result, double demand)
{
  if (eg_result_is_feasible (result) || demand == 0)
    return 1;
  if (result->sharing == EG_SHARING_CONTROLLED)
    return 1 - eg_rational_estimate (result->flow->shed) / demand;

  EG_RATIONAL (dark);
  eg_switching_find_dark_demand (result, dark);
  return (1 - eg_rational_estimate (dark) / demand) *
         (result->has_servable ? eg_rational_estimate (result->servable) : 1);
}

GArray *
eg_shortlist_list_gains (const EgShortlist *self, const EgResult *last)
{
  GArray *gains = g_array_new (FALSE, FALSE, sizeof (EgGain));
  EG_RATIONAL (demand);

  eg_network_sum_ratings (self->network, EG_KIND_SINK, demand);
  for (guint i = 0; i < self->results->len && (i == 0 || self->results->pdata[i - 1] != last); i++)
    {
      const EgResult *result = self->results->pdata[i];
      mpq_srcptr value = eg_flow_get_value (result->flow, result->objective);
      EgGain gain = { eg_shortlist_count_operations (self, result), eg_result_is_feasible (result),
                      eg_rational_to_double (value != NULL ? value : result->flow->max_load),
                      get_servable_share (result, eg_rational_estimate (demand)) };

      g_array_append_val (gains, gain);
    }
  return gains;
}
