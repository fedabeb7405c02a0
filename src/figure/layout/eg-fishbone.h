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

/* The choices that the drawing leaves for the branch that starts at a node. Zero is no wish. */
typedef struct
{
  gint8 side;   /* of its parent's trunk: -1 above, 1 below */
  gint8 facing; /* where its upper side faces along that trunk: -1 back, 1 forward */
  gint8 rank;   /* among the branches beside it: the lower, the further back */
  guint8 leads; /* it continues the trunk, unless it is much smaller than another */
  guint8 folds; /* it turns back halfway */
} EgPose;

/* Returns each node's cell. Every island has its root at the left, near its own origin. The caller
 * frees the array with g_free(). In @poses, by node, it fills in the side and the facing of
 * each branch; a node that continues a trunk has no side. A root's trunk that folds
 * aims at this @proportion of columns to rows. */
EgCell *eg_fishbone_arrange (const EgNetwork *network,
                             const EgTopology *topology,
                             EgPose *poses,
                             double proportion);
