/* An open link that would cross the drawing shows only its two ends, which are its stubs. */
#pragma once

#include "eg-line.h"

#define EG_STUB_LENGTH 48.0

/* Returns a new table from the link of each span that has stubs to two EgPoints: their directions
 * at its two ends. @spans and @is_open have an entry for each link; a span whose link is EG_NONE is
 * not there. @spacing is the usual distance between nodes. */
GHashTable *eg_link_stubs_choose (const EgNetwork *network,
                                  const EgSpan *spans,
                                  const guint8 *is_open,
                                  double spacing);
