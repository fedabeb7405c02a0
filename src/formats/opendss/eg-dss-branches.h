/* The lines, series reactors and transformers of an OpenDSS model, as branches of a case. */
#pragma once

#include "eg-case-builder.h"
#include "eg-dss-zones.h"

/* Those that join buses, with their switches as the controls and the dummy buses leave them. */
GPtrArray *eg_dss_branches_list (EgDssModel *model);

/* Their buses have nodes. */
gboolean eg_dss_branches_add (const EgDssModel *model,
                              const GPtrArray *branches,
                              const EgDssZones *zones,
                              EgCaseBuilder *builder);

/* Warns that @object is left out for lack of a bus. */
void eg_dss_warn_unconnected (const EgDssObject *object);
