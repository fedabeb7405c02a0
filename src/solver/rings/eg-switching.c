#include "eg-switching.h"

#include "eg-check.h"
#include "eg-controlled.h"
#include "eg-plan.h"
#include "eg-radial.h"

/* As the rule itself goes: from the dearest tier down. */
static int
compare_controlled (const EgFlow *a, const EgFlow *b)
{
  mpq_srcptr first[] = { a->critical_shed, a->shed, a->max_load, a->spare };
  mpq_srcptr second[] = { b->critical_shed, b->shed, b->max_load, b->spare };
  int order = 0;
  for (guint i = 0; i < G_N_ELEMENTS (first) && order == 0; i++)
    order = mpq_cmp (first[i], second[i]);
  return order;
}

void
eg_switching_find_dark_demand (const EgResult *result, mpq_ptr demand)
{
  mpq_set_ui (demand, 0, 1);
  for (guint i = 0; result->flow->n_breaches > 0 && i < result->flow->n_nodes; i++)
    if (result->flow->breach[i] == EG_BREACH_UNFED &&
        eg_network_node (result->network, i)->kind == EG_KIND_SINK)
      eg_rational_add (demand, demand, eg_network_node (result->network, i)->rating->value);
}

/* By the demand that no source reaches, and then by whether anything is left dark at all. */
static int
compare_darkness (const EgResult *a, const EgResult *b)
{
  EG_RATIONAL (first);
  EG_RATIONAL (second);

  eg_switching_find_dark_demand (a, first);
  eg_switching_find_dark_demand (b, second);
  if (!mpq_equal (first, second))
    return mpq_cmp (first, second);
  return eg_problems_have (a->problems, EG_PROBLEM_NO_SOURCE) -
         eg_problems_have (b->problems, EG_PROBLEM_NO_SOURCE);
}

int
eg_switching_compare (const EgResult *a, const EgResult *b)
{
  if (a->flow == NULL || b->flow == NULL)
    return (a->flow == NULL) - (b->flow == NULL);
  if (a->sharing == EG_SHARING_CONTROLLED)
    return compare_controlled (a->flow, b->flow);
  if (eg_result_is_feasible (a) != eg_result_is_feasible (b))
    return eg_result_is_feasible (a) ? -1 : 1;
  if (!eg_result_is_feasible (a))
    {
      int order = compare_darkness (a, b);

      if (order != 0 || a->has_servable != b->has_servable)
        return order != 0 ? order : a->has_servable - b->has_servable;
      return mpq_cmp (b->servable, a->servable);
    }
  if (a->objective == EG_OBJECTIVE_VALID)
    return 0;
  return a->objective == EG_OBJECTIVE_MAX_MIN
             ? mpq_cmp (b->flow->min_load, a->flow->min_load)
             : mpq_cmp (eg_result_get_value (a), eg_result_get_value (b));
}

/* Whether @value is within @epsilon of @best, as a share of that if @is_relative. */
static gboolean
is_within (mpq_srcptr value, mpq_srcptr best, mpq_srcptr epsilon, gboolean is_relative)
{
  EG_RATIONAL (gap);
  EG_RATIONAL (allowed);

  mpq_sub (gap, value, best);
  mpq_abs (gap, gap);
  mpq_set (allowed, epsilon);
  if (is_relative)
    mpq_mul (allowed, allowed, best);
  return mpq_cmp (gap, allowed) <= 0;
}

gboolean
eg_switching_is_near (const EgResult *result, const EgResult *best, mpq_srcptr epsilon)
{
  const EgFlow *a = result->flow, *b = best->flow;

  if (eg_switching_compare (result, best) <= 0)
    return TRUE;
  if (result->sharing == EG_SHARING_CONTROLLED)
    return mpq_equal (a->critical_shed, b->critical_shed) &&
           is_within (a->shed, b->shed, epsilon, TRUE) &&
           is_within (a->max_load, b->max_load, epsilon, TRUE) &&
           (mpq_cmp (a->spare, b->spare) <= 0 || is_within (a->spare, b->spare, epsilon, TRUE));
  if (!eg_result_is_feasible (result))
    return best->has_servable && compare_darkness (result, best) == 0 &&
           is_within (result->servable, best->servable, epsilon, TRUE);
  return is_within (eg_result_get_value (result), eg_result_get_value (best), epsilon,
                    result->objective != EG_OBJECTIVE_MIN_RESERVE);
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
      if (forest[i] && eg_link_is_switchable (&link))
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

EgResult *
eg_switching_solve_plan (const EgNetwork *network, const guint8 *plan, EgSolveBatch *batch)
{
  g_autoptr (EgNetwork) operated = eg_plan_apply (plan, network);

  return solve_radial (batch, operated, batch->options.objective);
}

EgResult *
eg_switching_solve_forest (EgNetwork *network, const guint8 *forest, EgSolveBatch *batch)
{
  /* A controller can leave a closed link idle. */
  if (network->sharing == EG_SHARING_CONTROLLED)
    return eg_switching_solve_plan (network, forest, batch);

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

  EgSolveOptions options = eg_solve_batch_get_options (batch, found->objective);
  EgResult *result = eg_check_within (network, configuration, &options);

  if (batch->stop == EG_STOP_NONE)
    batch->stop = result->stop;
  result->objective = found->objective;
  result->has_bound = found->has_bound;
  result->has_idle = found->has_idle;
  mpq_set (result->bound, found->bound);
  return result;
}
