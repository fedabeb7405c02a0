/* Finds the level at which each node of a market trades. */
#pragma once

#include "eg-sweeps.h"

typedef struct
{
  GArray *distinct;      /* of EgLevelShare */
  guint *of_node;        /* an index into that */
  guint8 *is_bottleneck; /* by node: a full switch with power to spare before it, and want after */
} EgLevels;

/* Exact, in O(n log² n) operations on whole numbers. NULL if @budget stops it. */
EgLevels *eg_levels_find (const EgMarket *market, EgBudget *budget);
void eg_levels_free (EgLevels *self);

/* Sets @taken to how much of @offer, at @node, is taken up. */
void eg_levels_take (const EgLevels *self, guint node, EgOffer offer, mpq_ptr taken);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgLevels, eg_levels_free)
