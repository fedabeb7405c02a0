/* A switching plan says, by link, whether that is closed. It is an array of guint8 that its owner
 * frees with g_free(). An operation is a link that it has otherwise than the network. */
#pragma once

#include "eg-configuration.h"
#include "eg-solve-options.h"
#include "eg-topology.h"

static inline gboolean
eg_link_may_be_closed (const EgLink *self)
{
  return !self->open || eg_link_is_switchable (self);
}

/* With no operation. */
guint8 *eg_plan_new (const EgNetwork *network);

/* With every link closed that may be. It can have loops. */
guint8 *eg_plan_new_meshed (const EgNetwork *network);

guint8 *eg_plan_new_for_configuration (const EgConfiguration *configuration);

/* A plan of the fewest operations that opens each loop and supplies all that a source could reach,
 * as far as the @rules allow so many. NULL if they allow too few to open the loops. Sets
 * @is_cut_short if some of the supply had to be left out. */
guint8 *
eg_plan_new_first (EgNetwork *network, const EgSwitchingRules *rules, gboolean *is_cut_short);

guint eg_plan_count_operations (const guint8 *plan, const EgNetwork *network);

/* By node, whether @plan joins it to a source. The caller frees the flags. */
guint8 *eg_plan_find_fed (const guint8 *plan, const EgNetwork *network);

/* A copy of @network as @plan leaves it, in which no link is switchable. */
EgNetwork *eg_plan_apply (const guint8 *plan, const EgNetwork *network);

/* @network, with fixed links added after its own that join its grid connections if the @rules keep
 * those apart. A plan then keeps to that rule just if it closes no loop here. */
EgNetwork *eg_plan_tie_grids (EgNetwork *network, const EgSwitchingRules *rules);

/* By link, whether it may be closed and lies on a loop or on a path between two sources. Each other
 * link can only supply a branch, whose demand is added to @demands, by node, where it hangs on.
 * That may be NULL. */
guint8 *eg_plan_find_core (const EgNetwork *network, double *demands);
