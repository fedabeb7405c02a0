/* The islands of a backbone in one state of switching, each solved once. A loss changes one of
 * them, and the others' figures are reused. Threads may share it. */
#pragma once

#include "eg-backbone.h"

typedef struct EgIslands EgIslands;

/* @state is the backbone's network, switched so that it has no loop. With @is_exact, the loads of a
 * loss are those of solving the whole; otherwise each island has its own best. */
EgIslands *eg_islands_new (const EgBackbone *backbone,
                           EgNetwork *state,
                           gboolean is_exact,
                           EgSolveBatch *batch);
void eg_islands_free (EgIslands *self);

/* What @loss does if nothing is switched. */
EgOutage *eg_islands_suffer (const EgIslands *self, EgLoss loss, EgSolveBatch *batch);

/* The island of @loss, and those that one tie joins to it, before the loss. */
EgPiece *eg_islands_cut_around (const EgIslands *self, EgLoss loss);

/* Adds the figures of the islands that are not in @piece. */
void eg_islands_add_rest (const EgIslands *self, const EgPiece *piece, EgOutage *outage);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgIslands, eg_islands_free)
