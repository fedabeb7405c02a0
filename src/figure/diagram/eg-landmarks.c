#include "eg-landmarks.h"

#include "eg-technology.h"

#define MOST_SOURCES 8
#define MOST_OTHERS 4

/* A landmark has at least this share of what all of its sort weigh. */
#define LEAST_SHARE 0.04

/* The heaviest so far, in falling order. */
typedef struct
{
  guint most, count;
  guint nodes[MOST_SOURCES];
  double weights[MOST_SOURCES];
  double total;
} Podium;

static void
offer (Podium *self, guint node, double weight)
{
  guint at = self->count;

  self->total += weight;
  if (at == self->most && weight <= self->weights[at - 1])
    return;
  at = MIN (at, self->most - 1);
  self->count = at + 1;
  for (; at > 0 && self->weights[at - 1] < weight; at--)
    {
      self->nodes[at] = self->nodes[at - 1];
      self->weights[at] = self->weights[at - 1];
    }
  self->nodes[at] = node;
  self->weights[at] = weight;
}

/* Among many that are alike, the first @n_sure still stand for the rest. */
static void
award (const Podium *self, guint n_sure, guint8 *is_landmark)
{
  for (guint i = 0; i < self->count; i++)
    if (self->weights[i] >= LEAST_SHARE * self->total ||
        (i < n_sure && self->weights[i] >= self->weights[0] / 2))
      is_landmark[self->nodes[i]] = TRUE;
}

double
eg_landmarks_weigh (const EgNetwork *network, const EgFlow *flow, guint node)
{
  const EgQuantity *rating = eg_network_node (network, node)->rating;
  double size = rating != NULL ? eg_rational_estimate (rating->value) : 0;

  if (flow == NULL)
    return size;

  /* A large source matters even while it idles. */
  double carried = fabs (eg_rational_estimate (eg_flow_get_carried (flow, network, node)));
  return eg_network_node (network, node)->kind == EG_KIND_SOURCE ? carried + size / 4 : carried;
}

guint8 *
eg_landmarks_find (const EgNetwork *network, const EgFlow *flow)
{
  guint8 *is_landmark = g_new0 (guint8, network->nodes->len + 1);
  Podium sources = { .most = MOST_SOURCES }, sinks = { .most = MOST_OTHERS }, transformers = sinks,
         switches = { .most = 1 };

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      double weight = eg_landmarks_weigh (network, flow, i);

      if (node->kind != EG_KIND_SWITCH)
        offer (node->kind == EG_KIND_SOURCE ? &sources : &sinks, i, weight);
      else if (eg_node_get_technology (node) == EG_TECHNOLOGY_TRANSFORMER)
        offer (&transformers, i, weight);
      if (node->kind == EG_KIND_SWITCH && flow != NULL && weight > 0 && node->rating != NULL)
        offer (&switches, i,
               weight / fmax (G_MINDOUBLE, eg_rational_estimate (node->rating->value)));
    }
  award (&sources, MOST_OTHERS, is_landmark);
  award (&sinks, 0, is_landmark);
  award (&transformers, 0, is_landmark);
  award (&switches, 1, is_landmark);
  return is_landmark;
}
