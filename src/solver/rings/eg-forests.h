/* The spanning forests of a network: the plans that close as many links as they can with no loop.
 */
#pragma once

#include "eg-network.h"

/* All of them, or NULL if there are more than about @most. The caller owns the array, which owns
 * them. */
GPtrArray *eg_forests_list (const EgNetwork *network, guint most);

/* Closes links of @plan, which has no loop, until it is a spanning forest. */
void eg_forest_complete (const EgNetwork *network, guint8 *plan);

/* Adds a switchable link that is not in @forest, and drops another of the loop that it closes. */
void eg_forest_exchange (const EgNetwork *network, guint8 *forest, GRand *random);
