/* A switching plan as steps, in an order in which a crew could take them. */
#pragma once

#include "eg-result.h"

typedef struct
{
  guint link;
  gboolean opens;
} EgOperation;

/* Orders the links @to_open and @to_close, which are arrays of guint and leave @network without a
 * loop. The caller owns the array of EgOperation.
 *
 * Loops that are closed now are opened first, and so are links that no source reaches. Then each
 * link is closed and the loop that it makes is opened at the next step, so that nobody loses supply
 * in between. A path from one grid connection to another is such a loop too, but if the @rules keep
 * them apart it is opened first. */
GArray *eg_operations_order (const EgNetwork *network,
                             const GArray *to_open,
                             const GArray *to_close,
                             const EgSwitchingRules *rules);

/* Those of @result, which may be none. */
GArray *eg_operations_list (const EgResult *result);
