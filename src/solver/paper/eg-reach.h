/* The most that one side of a link can give to the other within its ratings, whatever the loads.
 * This is the older algorithm that the paper's scheme extends; the scheme skips what it rules out.
 */
#pragma once

#include "eg-topology.h"

typedef struct EgReach EgReach;

/* Borrows both. It recurses along the tree, so @network must be small. */
EgReach *eg_reach_new (const EgNetwork *network, const EgTopology *topology);
void eg_reach_free (EgReach *self);

/* What the neighbour in @slot of the topology can give to @node; NULL if it cannot feed it. */
mpq_srcptr eg_reach_get_offer (EgReach *self, guint node, guint slot);
