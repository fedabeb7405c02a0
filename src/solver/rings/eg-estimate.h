/* The flows of a switching plan in doubles, kept so that a change to a few links is judged by the
 * nodes upstream of them alone. It proves nothing: it picks the plans that are worth solving.
 *
 * It holds only the core of the network (see eg_plan_find_core()), whose nodes and links have
 * numbers of their own. Under equal split it follows one configuration. Under a controller each
 * tree points away from a root, and its sources give one share, corrected where that leaves a
 * root or a full switch short. */
#pragma once

#include "eg-plan.h"

/* Points @link away from @tail, or opens it if that is EG_NONE. */
typedef struct
{
  guint link;
  guint tail;
} EgArc;

/* What a descent lowers. Unlike the objective, both fall whenever a heavy load does. */
typedef struct
{
  double excess; /* over the limits; it always counts before the strain */
  double strain;
} EgCost;

typedef struct
{
  double worst; /* the heaviest overload, or 1 if there is none */
  double max_load, min_load;
} EgLoads;

typedef struct
{
  EgLoads around;   /* the loads at which a source has a strain of 1 */
  double sharpness; /* how steeply its strain grows beyond them */
  double power;     /* of an overload, in the excess */
  gboolean lowers_max, raises_min;
} EgWeights;

typedef struct EgEstimateNode EgEstimateNode;

typedef struct
{
  EgNetwork *core;  /* its links are open as in the network that it is from */
  EgTopology *mesh; /* with all of them closed */
  guint *origins;   /* by link, its number in that network */
  guint *tails;     /* by link, as in an EgArc */
  EgWeights weights;
  EgCost cost;
  EgLoads loads;
  guint64 work; /* nodes visited so far */

  /* Private. */
  EgEstimateNode *nodes;
  guint *queue, *ready;
  double level, total_demand;
  guint stamp;
} EgEstimate;

/* Under a controller, @level is the share that the sources are expected to give. */
EgEstimate *eg_estimate_new (const EgNetwork *network, double level);
void eg_estimate_free (EgEstimate *self);

/* Takes the tails from @configuration, of the whole network, which supplies all that it can. */
void eg_estimate_adopt (EgEstimate *self, const EgConfiguration *configuration);

/* Works out the cost and the loads anew, after the tails or the weights were set. */
void eg_estimate_update (EgEstimate *self);

/* What @arcs, each of another link, would add to the cost. The excess is infinite if they leave a
 * node without supply. They are as they were when it returns. */
EgCost eg_estimate_try (EgEstimate *self, EgArc *arcs, guint n_arcs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgEstimate, eg_estimate_free)
