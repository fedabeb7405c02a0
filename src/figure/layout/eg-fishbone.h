/* Draws a forest on a grid of whole cells, without crossings, in O(n log n).
 *
 * The path through the largest subtrees is a straight trunk. Every other branch is drawn the same
 * way, turned a quarter, and packed against its neighbours on one side of the trunk. A trunk that
 * is much longer than its branches are tall snakes back and forth.
 */
#pragma once

#include "eg-topology.h"

typedef struct
{
  int x, y;
} EgCell;

/* Returns each node's cell. Every island has its root at the left, near its own origin. The caller
 * frees the array with g_free(). */
EgCell *eg_fishbone_arrange (const EgNetwork *network, const EgTopology *topology);
