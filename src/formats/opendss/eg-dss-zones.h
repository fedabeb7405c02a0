/* The zones of an OpenDSS model: the groups of buses that lines join, between its transformers.
 * Lines have no voltage of their own, and a grid connection no rating, so both come from there. */
#pragma once

#include "eg-dss-model.h"

typedef struct EgDssZones EgDssZones;

/* @branches are the lines, reactors and transformers that join buses. */
EgDssZones *eg_dss_zones_new (const EgDssModel *model, const GPtrArray *branches);
void eg_dss_zones_free (EgDssZones *self);

/* The kW that one ampere in each of @n_phases carries at @bus. NAN if that is not known. */
double eg_dss_zones_get_power (const EgDssZones *self, const EgDssBus *bus, guint n_phases);

/* The rating of the transformers that all power from a grid connection on @bus goes through, or
 * NAN. */
double eg_dss_zones_rate_grid (const EgDssZones *self, const EgDssBus *bus);

/* What the windings of @transformer on @bus can carry, in kVA. NAN if it is not stated. */
double eg_dss_rate_windings (const EgDssObject *transformer, const EgDssBus *bus);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDssZones, eg_dss_zones_free)
