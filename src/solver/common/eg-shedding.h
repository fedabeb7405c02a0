/* Which demand to cut so that a flow keeps within its limits. */
#pragma once

#include "eg-flow.h"

typedef struct
{
  mpq_t *cuts; /* by node: the part of a sink's demand that goes */
  mpq_t total, critical_total;
  gsize n_nodes;
} EgShedding;

/* Under equal split the links keep their directions. Only sinks that draw on an overloaded node are
 * cut: critical ones last, and first those that relieve it most. That is checked to be enough, and
 * so is any larger cut, but it is not proven to be the least. Under controlled sharing these are
 * the flow's own cuts. A sink that no source reaches is not counted. The caller owns the result. */
EgShedding *eg_shedding_new (const EgNetwork *network, const EgFlow *flow);
void eg_shedding_free (EgShedding *self);

/* A copy of @network with the demands that are left. They may no longer be decimals. */
EgNetwork *eg_shedding_apply (const EgShedding *self, const EgNetwork *network);

/* Negative if @a is the better one: it cuts less from critical sinks, or else less in all. */
int eg_shedding_compare (const EgShedding *a, const EgShedding *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgShedding, eg_shedding_free)
