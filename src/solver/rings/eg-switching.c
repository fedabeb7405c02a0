#include "eg-switching.h"

#include "eg-check.h"
#include "eg-controlled.h"
#include "eg-radial.h"

#define MOST_CHANGES_TO_PAIR 40

/* As the rule itself goes: from the dearest tier down. */
static int
compare_controlled (const EgFlow *a, const EgFlow *b)
{
  if (a == NULL || b == NULL)
    return (a == NULL) - (b == NULL);

  mpq_srcptr first[] = { a->critical_shed, a->shed, a->max_load, a->spare };
  mpq_srcptr second[] = { b->critical_shed, b->shed, b->max_load, b->spare };
  int order = 0;
  for (guint i = 0; i < G_N_ELEMENTS (first) && order == 0; i++)
    order = mpq_cmp (first[i], second[i]);
  return order;
}

int
eg_switching_compare (const EgResult *a, const EgResult *b)
{
  if (a->sharing == EG_SHARING_CONTROLLED)
    return compare_controlled (a->flow, b->flow);
  if (eg_result_is_feasible (a) != eg_result_is_feasible (b))
    return eg_result_is_feasible (a) ? -1 : 1;
  if (!eg_result_is_feasible (a))
    {
      int a_faults = a->flow == NULL ? 2 : eg_problems_have (a->problems, EG_PROBLEM_NO_SOURCE);
      int b_faults = b->flow == NULL ? 2 : eg_problems_have (b->problems, EG_PROBLEM_NO_SOURCE);

      if (a_faults != b_faults || a->has_servable != b->has_servable)
        return a_faults != b_faults ? a_faults - b_faults : a->has_servable - b->has_servable;
      return mpq_cmp (b->servable, a->servable);
    }
  if (a->objective == EG_OBJECTIVE_VALID)
    return 0;
  return a->objective == EG_OBJECTIVE_MAX_MIN
             ? mpq_cmp (b->flow->min_load, a->flow->min_load)
             : mpq_cmp (eg_result_get_value (a), eg_result_get_value (b));
}

EgResult *
eg_switching_solve_fixed (EgNetwork *network, const EgSolveOptions *options)
{
  return (network->sharing == EG_SHARING_CONTROLLED ? eg_controlled_solve
                                                    : eg_radial_solve) (network, options);
}

/* The next solve of @batch, for a network that has no switchable link. */
static EgResult *
solve_radial (EgSolveBatch *batch, EgNetwork *network, EgObjective objective)
{
  EgSolveOptions options = eg_solve_batch_get_options (batch, objective);
  EgResult *result = eg_switching_solve_fixed (network, &options);

  eg_solve_batch_record (batch, result);
  return result;
}

/* A link that may be opened acts as one with an unlimited switch in its middle: when both halves
 * point at that switch, it carries nothing. @second_halves gets each link's other half. */
static EgNetwork *
subdivide (const EgNetwork *network, const guint8 *forest, guint *second_halves)
{
  EgNetwork *divided = eg_network_copy (network);

  for (guint i = 0; i < network->links->len; i++)
    {
      EgLink link = *eg_network_link (network, i);

      second_halves[i] = i;
      if (forest[i] && link.switchable)
        {
          link.to = eg_network_add_node (divided, "", EG_KIND_SWITCH, NULL);
          second_halves[i] =
              eg_network_add_link (divided, link.to, eg_network_link (network, i)->to);
        }
      link.open = !forest[i];
      link.switchable = FALSE;
      *eg_network_link (divided, i) = link;
    }
  return divided;
}

/* A controller can leave a closed link idle, so opening one gains nothing. */
static EgResult *
solve_controlled_forest (const EgNetwork *network, const guint8 *forest, EgSolveBatch *batch)
{
  g_autoptr (EgNetwork) operated = eg_network_copy (network);

  for (guint i = 0; i < network->links->len; i++)
    {
      eg_network_link (operated, i)->open = !forest[i];
      eg_network_link (operated, i)->switchable = FALSE;
    }
  return solve_radial (batch, operated, EG_OBJECTIVE_MIN_MAX);
}

EgResult *
eg_switching_solve_forest (EgNetwork *network, const guint8 *forest, EgSolveBatch *batch)
{
  if (network->sharing == EG_SHARING_CONTROLLED)
    return solve_controlled_forest (network, forest, batch);

  g_autofree guint *second_halves = g_new0 (guint, network->links->len + 1);
  g_autoptr (EgNetwork) divided = subdivide (network, forest, second_halves);
  g_autoptr (EgResult) found = solve_radial (batch, divided, batch->options.objective);
  g_autoptr (EgConfiguration) configuration = eg_configuration_new (network->links->len);

  if (found->flow == NULL)
    return g_steal_pointer (&found);
  for (guint i = 0; i < network->links->len; i++)
    {
      const guint8 *directions = found->flow->configuration->directions;

      /* On an island without a source the halves may point apart; that link simply stays closed. */
      if (directions[i] == directions[second_halves[i]] || directions[i] == EG_DIRECTION_BACKWARD)
        configuration->directions[i] = directions[i];
    }

  EgResult *result = eg_check (network, configuration);
  result->objective = found->objective;
  result->has_bound = found->has_bound;
  result->has_idle = found->has_idle;
  mpq_set (result->bound, found->bound);
  return result;
}

typedef struct
{
  EgNetwork *network;
  EgSolveBatch *batch;
  EgResult *best;
  guint trials_left;
} Simplifier;

static GArray *
list_changes (const Simplifier *self)
{
  GArray *changes = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < self->network->links->len; i++)
    if (eg_network_link (self->network, i)->open !=
        (self->best->flow->configuration->directions[i] == EG_DIRECTION_NONE))
      g_array_append_val (changes, i);
  return changes;
}

/* Keeps the result with @links as they were, if it is no worse. */
static gboolean
try_without (Simplifier *self, const guint *links, guint n_links)
{
  if (self->trials_left == 0 || self->batch->stop != EG_STOP_NONE)
    return FALSE;
  self->trials_left--;

  g_autoptr (EgNetwork) operated =
      eg_configuration_operate (self->best->flow->configuration, self->network);
  for (guint i = 0; i < n_links; i++)
    eg_network_link (operated, links[i])->open = eg_network_link (self->network, links[i])->open;

  g_autoptr (EgResult) result = solve_radial (self->batch, operated, self->best->objective);
  if (result->flow == NULL || eg_switching_compare (result, self->best) > 0)
    return FALSE;
  eg_result_unref (self->best);
  self->best = g_steal_pointer (&result);
  return TRUE;
}

/* All at once, then by halves down to single links. */
static gboolean
try_groups (Simplifier *self)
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
try_pairs (Simplifier *self)
{
  g_autoptr (GArray) changes = list_changes (self);

  for (guint i = 0; changes->len <= MOST_CHANGES_TO_PAIR && i < changes->len; i++)
    for (guint j = 0; j < i; j++)
      {
        const guint pair[] = { g_array_index (changes, guint, i),
                               g_array_index (changes, guint, j) };

        if (eg_network_link (self->network, pair[0])->open !=
                eg_network_link (self->network, pair[1])->open &&
            try_without (self, pair, 2))
          return TRUE;
      }
  return FALSE;
}

EgResult *
eg_switching_simplify (EgNetwork *network, EgResult *best, guint most_trials, EgSolveBatch *batch)
{
  Simplifier self = { network, batch, best, most_trials };

  for (gboolean goes_on = best->flow != NULL; goes_on;)
    goes_on = try_groups (&self) || try_pairs (&self);
  return self.best;
}
