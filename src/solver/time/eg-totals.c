#include "eg-totals.h"

#include <math.h>

#define N_RANKS 4

/* What runs first lies lowest in a chart. */
static guint
rank_source (const EgNode *node)
{
  return eg_node_is_battery (node) ? 1 : node->first ? 0 : node->standby ? 3 : 2;
}

static guint
find_band (EgTimeline *timeline, EgBand band)
{
  guint index = 0;

  while (index < timeline->n_bands && (timeline->bands[index].node != band.node ||
                                       timeline->bands[index].technology != band.technology))
    index++;
  timeline->bands[index] = band;
  timeline->n_bands = MAX (timeline->n_bands, index + 1);
  return index;
}

guint8 *
eg_totals_choose_bands (EgTimeline *timeline)
{
  const EgNetwork *network = timeline->network;
  guint8 *bands = g_new0 (guint8, network->nodes->len + 1);
  guint n_sources = 0;

  /* The technologies of sources, and none. */
  G_STATIC_ASSERT (EG_TECHNOLOGY_BUS <= EG_MOST_BANDS);
  for (guint i = 0; i < network->nodes->len; i++)
    n_sources += eg_network_node (network, i)->kind == EG_KIND_SOURCE;
  for (guint rank = 0; rank < N_RANKS; rank++)
    for (guint i = 0; i < network->nodes->len; i++)
      {
        const EgNode *node = eg_network_node (network, i);

        if (node->kind == EG_KIND_SOURCE && rank_source (node) == rank)
          bands[i] =
              (guint8) find_band (timeline, (EgBand){ n_sources <= EG_MOST_BANDS ? i : EG_NONE,
                                                      eg_node_get_technology (node) });
      }
  return bands;
}

void
eg_totals_sample (EgSample *sample, const EgResult *result)
{
  const EgFlow *flow = result->flow;
  EgTimeStep *step = &sample->step;

  *step = (EgTimeStep){ .status = result->status, .has_flow = flow != NULL };
  for (guint i = 0; i < result->network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (result->network, i);
      double rating = node->rating != NULL ? eg_rational_estimate (node->rating->value) : 0;

      sample->ratings[i] = rating;
      sample->carried[i] =
          flow != NULL ? eg_rational_estimate (eg_flow_get_carried (flow, result->network, i)) : 0;
      if (node->kind != EG_KIND_SINK)
        continue;
      step->demand += rating;

      sample->ratings[i] = flow == NULL                         ? 0
                           : flow->breach[i] == EG_BREACH_UNFED ? rating
                           : flow->breach[i] == EG_BREACH_SHED
                               ? rating + eg_rational_estimate (flow->share[i])
                               : 0;
      step->shed += sample->ratings[i];
    }
  if (flow == NULL)
    return;
  step->max_load = eg_rational_estimate (flow->max_load);
  step->spare = eg_rational_estimate (flow->spare);
  if (flow->sharing == EG_SHARING_CONTROLLED)
    step->shed = eg_rational_estimate (flow->shed);
}

static gboolean
is_renewable (const EgNode *node)
{
  EgTechnology technology = eg_node_get_technology (node);

  return technology == EG_TECHNOLOGY_NONE
             ? node->first
             : technology >= EG_TECHNOLOGY_SOLAR && technology <= EG_TECHNOLOGY_HYDRO;
}

static gboolean
is_worse (const EgTimeStep *step, const EgTimeStep *other)
{
  if ((step->status == EG_STATUS_INFEASIBLE) != (other->status == EG_STATUS_INFEASIBLE))
    return step->status == EG_STATUS_INFEASIBLE;
  return step->shed != other->shed ? step->shed > other->shed : step->max_load > other->max_load;
}

static void
add_node (EgTimeline *timeline, EgSample *sample, guint index, guint band)
{
  const EgNode *node = eg_network_node (timeline->network, index);
  EgNodeTotals *tally = &timeline->tallies[index];
  double hours = eg_timeline_get_step_hours (timeline);
  double carried = sample->carried[index], rating = sample->ratings[index];
  double given = node->kind == EG_KIND_SOURCE ? fmax (carried, 0)
                 : node->kind == EG_KIND_SINK ? rating
                                              : 0;

  tally->given += given * hours;
  tally->hours += given > 0 ? hours : 0;
  if (carried > tally->peak)
    {
      tally->peak = carried;
      tally->peak_step = timeline->steps->len;
    }
  if (node->kind == EG_KIND_SINK)
    timeline->critical_shed += node->critical ? given * hours : 0;
  else if (rating > 0)
    tally->peak_load = fmax (tally->peak_load, carried / rating);
  if (node->kind != EG_KIND_SOURCE)
    return;
  tally->taken += (given - carried) * hours;
  sample->step.given[band] += (float) given;
  sample->step.taken[band] += (float) (given - carried);
  if (timeline->n_batteries > 0 && eg_node_is_battery (node))
    return;
  timeline->generated += given * hours;
  timeline->renewable += is_renewable (node) ? given * hours : 0;
}

void
eg_totals_add (EgTimeline *timeline, EgSample *sample, const guint8 *bands)
{
  const EgTimeStep *step = &sample->step;
  double hours = eg_timeline_get_step_hours (timeline);

  for (guint i = 0; i < timeline->network->nodes->len; i++)
    add_node (timeline, sample, i, bands[i]);
  timeline->demand += step->demand * hours;
  timeline->shed += step->shed * hours;
  timeline->spare += step->spare * hours;
  timeline->failing_hours += step->status == EG_STATUS_INFEASIBLE ? hours : 0;
  timeline->unknown_hours += step->status == EG_STATUS_UNKNOWN ? hours : 0;
  if (timeline->worst == EG_NONE || is_worse (step, eg_timeline_step (timeline, timeline->worst)))
    timeline->worst = timeline->steps->len;
  g_array_append_vals (timeline->steps, step, 1);
}
