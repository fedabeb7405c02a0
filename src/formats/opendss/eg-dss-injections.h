/* The grid connections, loads, generators and batteries of an OpenDSS model, as nodes of a case. */
#pragma once

#include "eg-case-builder.h"
#include "eg-dss-zones.h"

/* Those that are in service and on a bus. The others are counted or named. */
GPtrArray *eg_dss_injections_list (const EgDssModel *model, EgCaseBuilder *builder);

/* Their buses have nodes. The document gets the series of their shapes. */
gboolean eg_dss_injections_add (EgDssModel *model,
                                const GPtrArray *injections,
                                const EgDssZones *zones,
                                EgCaseBuilder *builder);
