/* Which sources a sink's demand comes from. */
#pragma once

#include "eg-flow.h"

/* Called for the sink, with @link EG_NONE, and for each node upstream with the link that leads on
 * towards the sink. @supplied is what the node itself gives to the sink: 0 unless it is a source.
 */
typedef void (*EgSupplyFunc) (guint node, guint link, mpq_srcptr supplied, gpointer user_data);

/* Follows the demand against the arcs, splitting it as the flow does. */
void eg_supply_trace (const EgNetwork *network,
                      const EgFlow *flow,
                      guint sink,
                      EgSupplyFunc visit,
                      gpointer user_data);
