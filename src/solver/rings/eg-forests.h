/* The spanning forests of a network that keep all its fixed links. A forest is given by link, as
 * whether that is in it. Switchable links count whether they are open or not. */
#pragma once

#include "eg-network.h"

/* The one that differs least from the links that are closed now. Free it with g_free(). */
guint8 *eg_forest_new (const EgNetwork *network);

/* All of them, or NULL if there are more than about @most. The caller owns the array, which owns
 * them. */
GPtrArray *eg_forests_list (const EgNetwork *network, guint most);

/* Adds a switchable link that is not in @forest, and drops another of the loop that it closes. */
void eg_forest_exchange (const EgNetwork *network, guint8 *forest, GRand *random);
