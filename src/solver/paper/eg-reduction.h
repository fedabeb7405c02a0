/* The paper's reduction from Subset Sum, which shows that "max-min" and "min-reserve" are NP-hard.
 */
#pragma once

#include "eg-network.h"

#define EG_REDUCTION_MOST_ITEMS 1000
#define EG_REDUCTION_MOST_NUMBER G_GUINT64_CONSTANT (1000000000000000)

/* A network whose best lowest load is 1/3, and whose smallest spread is 2/3, if some of the @items
 * add up to @target. Otherwise both are worse. There is at least one item, and none is 0.
 *
 * With a @gap above 0, it is the variant from the proof that the spread cannot be approximated: the
 * smallest spread is then 1 / (2 q + 1) if there is such a subset, where q is the demand of the
 * sink "p_c" over 10, and more than @gap times that if there is none.
 *
 * The caller owns the network. Returns NULL and sets @error, which may be NULL, if a rating would
 * be out of range. */
EgNetwork *
eg_reduction_build (const guint64 *items, guint n_items, guint64 target, guint gap, GError **error);
