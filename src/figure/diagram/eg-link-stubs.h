/* An open link that would cross the drawing shows only its two ends, which are its stubs. */
#pragma once

#include "eg-geometry.h"
#include "eg-network.h"

#define EG_STUB_LENGTH 48.0

/* Returns a new table from the index of each link that has stubs to two EgPoints: their directions
 * at its first and second node. @is_open has an entry for each link, and @spacing is the usual
 * distance between nodes. */
GHashTable *eg_link_stubs_choose (const EgNetwork *network, const guint8 *is_open, double spacing);
