#include "eg-rerating.h"

#include "eg-shedding.h"
#include "eg-solve.h"
#include "eg-technology.h"
#include "eg-topology.h"

#include <math.h>

#define RATING_DIGITS 3
#define DEMAND_DIGITS 4
#define MOST_TO_TUNE 8 /* each takes a dozen solves */

/* A decimal with few digits: count × 10^exponent. */
typedef struct
{
  gulong count;
  int exponent;
} Figure;

/* NULL if it is past the limits of a quantity. */
static EgQuantity *
figure_to_quantity (Figure figure)
{
  g_autoptr (EgQuantity) count = eg_quantity_new (figure.count);

  return eg_quantity_shift (count, figure.exponent, NULL);
}

static gulong
count_steps (mpq_srcptr value, int exponent, gboolean rounds_up)
{
  EG_RATIONAL (step);

  mpz_ui_pow_ui (exponent >= 0 ? mpq_numref (step) : mpq_denref (step), 10,
                 (gulong) ABS (exponent));
  if (exponent < 0)
    mpz_set_ui (mpq_numref (step), 1);
  mpq_div (step, value, step);
  (rounds_up ? mpz_cdiv_q : mpz_fdiv_q) (mpq_numref (step), mpq_numref (step), mpq_denref (step));
  return mpz_get_ui (mpq_numref (step));
}

static Figure
round_to (mpq_srcptr value, int n_digits, gboolean rounds_up)
{
  double size = eg_rational_estimate (value);
  int exponent = size > 0 ? (int) floor (log10 (size)) + 1 - n_digits : 0;

  return (Figure){ count_steps (value, exponent, rounds_up), exponent };
}

/* Takes @rating, and returns FALSE if it is NULL. */
static gboolean
add_rating (EgRemedy *remedy, guint node, EgQuantity *rating)
{
  if (rating != NULL)
    eg_remedy_add_rating (remedy, node, rating);
  return rating != NULL;
}

/* A result keeps its network, so it gets a copy of the one that goes on changing. */
static EgResult *
solve (const EgNetwork *network, EgSolveBatch *batch)
{
  g_autoptr (EgNetwork) copy = eg_network_copy (network);

  return eg_solve_in_batch (batch, copy, EG_OBJECTIVE_VALID);
}

/* Among the sources on an island that sheds: a grid connection, or else the largest. */
static guint
find_exhausted_source (const EgResult *result)
{
  const EgNetwork *network = result->network;
  g_autoptr (EgTopology) topology = eg_topology_new (network, NULL);
  g_autofree guint8 *sheds = g_new0 (guint8, topology->n_islands + 1);
  const EgNode *best = NULL;
  guint found = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    sheds[topology->island[i]] |= result->flow->breach[i] == EG_BREACH_SHED;
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (!eg_node_is_live_source (node) || !sheds[topology->island[i]] ||
          !mpq_equal (eg_flow_get_carried (result->flow, network, i), node->rating->value))
        continue;
      if (best == NULL || (eg_node_is_grid (node) != eg_node_is_grid (best)
                               ? eg_node_is_grid (node)
                               : mpq_cmp (node->rating->value, best->rating->value) > 0))
        {
          best = node;
          found = i;
        }
    }
  return found;
}

/* The node whose rating most stands in the way, or EG_NONE. */
static guint
find_culprit (const EgResult *result)
{
  guint found = EG_NONE;
  EG_RATIONAL (load);
  EG_RATIONAL (worst);

  if (result->flow == NULL)
    return EG_NONE;
  for (guint i = 0; i < result->flow->n_nodes; i++)
    {
      if (result->flow->breach[i] != EG_BREACH_OVERLOAD &&
          result->flow->breach[i] != EG_BREACH_BOTTLENECK)
        continue;
      if (!eg_flow_get_load (result->flow, result->network, i, load))
        return i; /* its rating is 0 */
      if (mpq_cmp (load, worst) > 0)
        {
          mpq_set (worst, load);
          found = i;
        }
    }
  return found == EG_NONE && result->sharing == EG_SHARING_CONTROLLED
             ? find_exhausted_source (result)
             : found;
}

static gboolean
set_figure (EgNetwork *network, guint node, Figure figure)
{
  g_autoptr (EgQuantity) rating = figure_to_quantity (figure);

  if (rating != NULL)
    eg_node_set_rating (eg_network_node (network, node), rating);
  return rating != NULL;
}

static gboolean
is_feasible (const EgNetwork *network, EgSolveBatch *batch)
{
  g_autoptr (EgResult) result = solve (network, batch);

  return eg_result_is_feasible (result);
}

/* Lowers the rating of @node, with which @network is feasible, as far towards @original as it stays
 * so. A bisection is repeated on a finer scale whenever its answer has lost digits. */
static void
tune (EgNetwork *network, guint node, EgQuantity *original, EgSolveBatch *batch)
{
  Figure enough = round_to (eg_network_node (network, node)->rating->value, RATING_DIGITS, TRUE);
  gulong too_little = 0;

  eg_node_set_rating (eg_network_node (network, node), original);
  if (is_feasible (network, batch))
    return;
  while (batch->stop == EG_STOP_NONE)
    {
      too_little = MAX (too_little, count_steps (original->value, enough.exponent, FALSE));

      Figure middle = { (too_little + enough.count) / 2, enough.exponent };
      if (middle.count > too_little && set_figure (network, node, middle) &&
          is_feasible (network, batch))
        enough = middle;
      else if (middle.count > too_little)
        too_little = middle.count;
      else if ((double) enough.count * 10 <= pow (10, RATING_DIGITS) &&
               enough.exponent > -EG_QUANTITY_MAX_EXPONENT)
        {
          enough = (Figure){ enough.count * 10, enough.exponent - 1 };
          too_little *= 10;
        }
      else
        break;
    }
  set_figure (network, node, enough);
}

/* With the arcs as they are, each overloaded node needs just what it carries. */
static EgRemedy *
raise_to_flow (const EgResult *result)
{
  g_autoptr (EgRemedy) remedy = eg_remedy_new (EG_REMEDY_RAISE);

  for (guint i = 0; i < result->flow->n_nodes; i++)
    if (result->flow->breach[i] == EG_BREACH_OVERLOAD &&
        !add_rating (
            remedy, i,
            figure_to_quantity (round_to (eg_flow_get_carried (result->flow, result->network, i),
                                          RATING_DIGITS, TRUE))))
      return NULL;
  return remedy->ratings->len > 0 ? g_steal_pointer (&remedy) : NULL;
}

/* Lifts one culprit after another to all the demand there is. Returns whether that was enough. */
static gboolean
lift_culprits (EgNetwork *network, GArray *lifted, EgSolveBatch *batch)
{
  EG_RATIONAL (demand);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  for (;;)
    {
      g_autoptr (EgResult) result = solve (network, batch);
      guint culprit = find_culprit (result);

      if (eg_result_is_feasible (result))
        return TRUE;
      if (culprit == EG_NONE || lifted->len == MOST_TO_TUNE || batch->stop != EG_STOP_NONE ||
          mpq_cmp (eg_network_node (network, culprit)->rating->value, demand) >= 0 ||
          !set_figure (network, culprit, round_to (demand, RATING_DIGITS, TRUE)))
        return FALSE;
      g_array_append_val (lifted, culprit);
    }
}

EgRemedy *
eg_rerating_raise (const EgResult *result, EgSolveBatch *batch)
{
  g_autoptr (EgNetwork) network =
      eg_configuration_operate (result->flow->configuration, result->network);
  g_autoptr (GArray) lifted = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (EgRemedy) remedy = eg_remedy_new (EG_REMEDY_RAISE);

  if (!lift_culprits (network, lifted, batch))
    return raise_to_flow (result);
  for (guint i = 0; i < lifted->len; i++)
    {
      guint node = g_array_index (lifted, guint, i);
      EgQuantity *original = eg_network_node (result->network, node)->rating;

      tune (network, node, original, batch);
      if (eg_network_node (network, node)->rating != original)
        eg_remedy_add_rating (remedy, node,
                              eg_quantity_ref (eg_network_node (network, node)->rating));
    }
  return remedy->ratings->len > 0 ? g_steal_pointer (&remedy) : NULL;
}

EgRemedy *
eg_rerating_shed (const EgResult *result)
{
  g_autoptr (EgShedding) shedding = eg_shedding_new (result->network, result->flow);
  g_autoptr (EgRemedy) remedy = eg_remedy_new (EG_REMEDY_SHED);
  EG_RATIONAL (left);

  for (guint i = 0; i < result->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (result->network, i);

      if (node->kind != EG_KIND_SINK)
        continue;
      if (result->flow->breach[i] == EG_BREACH_UNFED)
        mpq_set_ui (left, 0, 1);
      else
        mpq_sub (left, node->rating->value, shedding->cuts[i]);
      if (!mpq_equal (left, node->rating->value) &&
          !add_rating (remedy, i, figure_to_quantity (round_to (left, DEMAND_DIGITS, FALSE))))
        return NULL;
    }
  return remedy->ratings->len > 0 ? g_steal_pointer (&remedy) : NULL;
}
