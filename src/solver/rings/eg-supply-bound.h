/* What no way of switching can beat, under either rule of sharing.
 *
 * Every flow of every plan is a flow through all the links that are closed or switchable, so a
 * maximum flow through those bounds them all. Each bound is the exact measure of a cut. */
#pragma once

#include "eg-network.h"

typedef struct EgSupplyBound EgSupplyBound;

/* @network has every kind and rating, and outlives the bound. */
EgSupplyBound *eg_supply_bound_new (const EgNetwork *network);
void eg_supply_bound_free (EgSupplyBound *self);

/* At least @shed of the demand is not served; with @is_critical, of the critical sinks' demand. */
void eg_supply_bound_find_shed (EgSupplyBound *self, gboolean is_critical, mpq_ptr shed);

/* Where all demand is served, the highest load is at least @load. */
void eg_supply_bound_find_max_load (EgSupplyBound *self, mpq_ptr load);

/* Under equal split, the lowest load is at most @load. */
void eg_supply_bound_find_min_load (EgSupplyBound *self, mpq_ptr load);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSupplyBound, eg_supply_bound_free)
