#include "eg-short-plans.h"

#include "eg-switching.h"

/* Most sets of links close a loop or cut something off, which is this much quicker to see. */
#define GLANCES_TO_A_TRIAL 40
#define BRIEF_GLANCES_TO_A_TRIAL 8 /* with the option fewer_trials */

#define MOST_CHANGES_TO_PAIR 40

void
eg_census_add (EgCensus *self, const EgResult *result)
{
  if (!result->has_bound)
    return;

  int order = mpq_cmp (result->bound, self->bound);
  if (!self->has_bound || (result->objective == EG_OBJECTIVE_MAX_MIN ? order > 0 : order < 0))
    mpq_set (self->bound, result->bound);
  self->has_idle = result->has_idle && (self->has_idle || !self->has_bound);
  self->has_bound = TRUE;
}

typedef struct
{
  EgShortlist *list;
  EgCensus *census;
  GArray *links; /* those that are worth switching */
  guint8 *plan;
  guint trials_left;
} Counter;

/* Opening a link outside the core only cuts demand off. */
static GArray *
list_candidates (const EgNetwork *network)
{
  GArray *links = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint8 *is_core = eg_plan_find_core (network, NULL);

  for (guint i = 0; i < network->links->len; i++)
    if (eg_link_is_switchable (eg_network_link (network, i)) &&
        (is_core[i] || eg_network_link (network, i)->open))
      g_array_append_val (links, i);
  return links;
}

/* Whether the plan is sure to lose to the shortest on the list, for what it leaves dark. */
static gboolean
is_too_dark (const Counter *self, guint length)
{
  const EgNetwork *network = self->list->network;
  const EgResult *shortest = self->list->results->pdata[0];
  gboolean is_equal = network->sharing == EG_SHARING_EQUAL;

  if (eg_shortlist_count_operations (self->list, shortest) > length ||
      (is_equal ? eg_problems_have (shortest->problems, EG_PROBLEM_NO_SOURCE)
                : !eg_result_is_feasible (shortest)))
    return FALSE;

  g_autofree guint8 *is_fed = eg_plan_find_fed (self->plan, network);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (!is_fed[i] &&
          (is_equal || (node->kind == EG_KIND_SINK && mpq_sgn (node->rating->value) > 0)))
        return TRUE;
    }
  return FALSE;
}

static void
toggle (Counter *self, const guint *chosen, guint length)
{
  for (guint i = 0; i < length; i++)
    self->plan[g_array_index (self->links, guint, chosen[i])] ^= 1;
}

/* Moves on to the next rising choice of @length among @count. Returns FALSE after the last. */
static gboolean
advance (guint *chosen, guint length, guint count)
{
  guint at = length;

  while (at > 0 && chosen[at - 1] == count - length + at - 1)
    at--;
  if (at == 0)
    return FALSE;
  chosen[at - 1]++;
  for (; at < length; at++)
    chosen[at] = chosen[at - 1] + 1;
  return TRUE;
}

/* Returns whether it got through them all. */
static gboolean
try_length (Counter *self, guint length)
{
  g_autofree guint *chosen = g_new0 (guint, length + 1);

  for (guint i = 0; i < length; i++)
    chosen[i] = i;
  do
    {
      toggle (self, chosen, length);
      if (eg_shortlist_allows (self->list, self->plan) && !is_too_dark (self, length))
        {
          g_autoptr (EgResult) result =
              self->trials_left-- > 0 ? eg_shortlist_solve (self->list, self->plan) : NULL;

          if (result == NULL)
            return FALSE;
          eg_census_add (self->census, result);
        }
      toggle (self, chosen, length);
    }
  while (eg_solve_batch_poll (&self->list->batch) && advance (chosen, length, self->links->len));
  return self->list->batch.stop == EG_STOP_NONE;
}

void
eg_short_plans_try_all (EgShortlist *list, const EgResult *ideal, EgCensus *census)
{
  const EgSwitchingRules *rules = &list->batch.options.rules;
  g_autoptr (GArray) links = list_candidates (list->network);
  g_autofree guint8 *plan = eg_plan_new (list->network);
  Counter self = { list, census, links, plan, list->n_trials };
  guint longest = MIN (links->len, rules->limits_operations ? rules->max_operations : G_MAXUINT);
  double glances_left =
      (double) list->n_trials *
      (list->batch.options.fewer_trials ? BRIEF_GLANCES_TO_A_TRIAL : GLANCES_TO_A_TRIAL);
  double n_plans = 1;

  for (guint length = 0; length <= longest; length++)
    {
      const EgResult *best = eg_shortlist_get_best (list);

      if (ideal != NULL && eg_switching_compare (best, ideal) <= 0 &&
          eg_shortlist_count_operations (list, best) <= length)
        return;
      glances_left -= n_plans;
      if (glances_left < 0 || !try_length (&self, length))
        return;
      census->n_lengths = length + 1;
      n_plans = n_plans * (links->len - length) / (length + 1);
    }
  census->is_whole = TRUE;
}

typedef struct
{
  EgShortlist *list;
  EgResult *best;
  guint trials_left;
} Trimmer;

static GArray *
list_changes (const Trimmer *self)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->list->network->links->len; i++)
    if (eg_network_link (self->list->network, i)->open !=
        (self->best->flow->configuration->directions[i] == EG_DIRECTION_NONE))
      g_array_append_val (changes, i);
  return changes;
}

/* Keeps the result with @links as they were, if it is no worse. */
static gboolean
try_without (Trimmer *self, const guint *links, guint n_links)
{
  if (self->trials_left == 0)
    return FALSE;

  g_autofree guint8 *plan = eg_plan_new_for_configuration (self->best->flow->configuration);
  for (guint i = 0; i < n_links; i++)
    plan[links[i]] = !eg_network_link (self->list->network, links[i])->open;

  g_autoptr (EgResult) result = eg_shortlist_solve (self->list, plan);
  self->trials_left--;
  if (result == NULL || eg_switching_compare (result, self->best) > 0)
    return FALSE;
  eg_result_unref (self->best);
  self->best = g_steal_pointer (&result);
  return TRUE;
}

/* All at once, then by halves down to single links. */
static gboolean
try_groups (Trimmer *self)
{
  gboolean has_gained = FALSE;

  for (guint n_groups = 1;; n_groups *= 2)
    {
      g_autoptr (GArray) changes = list_changes (self);
      guint size = (changes->len + n_groups - 1) / n_groups;

      for (guint first = 0; first < changes->len; first += size)
        has_gained |= try_without (self, &g_array_index (changes, guint, first),
                                   MIN (size, changes->len - first));
      if (size <= 1)
        return has_gained;
    }
}

/* One link that was opened with one that was closed in its place. */
static gboolean
try_pairs (Trimmer *self)
{
  g_autoptr (GArray) changes = list_changes (self);

  for (guint i = 0; changes->len <= MOST_CHANGES_TO_PAIR && i < changes->len; i++)
    for (guint j = 0; j < i; j++)
      {
        const guint pair[] = { g_array_index (changes, guint, i),
                               g_array_index (changes, guint, j) };

        if (eg_network_link (self->list->network, pair[0])->open !=
                eg_network_link (self->list->network, pair[1])->open &&
            try_without (self, pair, 2))
          return TRUE;
      }
  return FALSE;
}

void
eg_short_plans_trim (EgShortlist *list, EgResult *start)
{
  Trimmer self = { list, eg_result_ref (start), list->n_trials };

  while (try_groups (&self) || try_pairs (&self))
    continue;
  eg_result_unref (self.best);
}
