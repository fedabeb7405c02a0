/* The spanning forests of a network: the plans that close as many links as they can with no loop.
 */
#pragma once

#include "eg-network.h"

/* All of them, or NULL if there are more than about @most. The caller owns the array, which owns
 * them. */
GPtrArray *eg_forests_list (const EgNetwork *network, guint most);
