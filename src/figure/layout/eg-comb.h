/* Draws a forest as papers draw a feeder, without crossings.
 *
 * The longest path is a level trunk. Each lateral drops straight to a row of its own and runs on
 * beside the trunk, and is drawn the same way. Sources and sinks at the ends hang between the rows.
 */
#pragma once

#include "eg-fishbone.h"

/* A comb's cells are a column wide, and about as high as a line of text. */
typedef struct
{
  int label_columns; /* that a leaf's label takes: with 2, leaves go above and below in turn */
  int label_rows;
} EgCombStyle;

/* Whether no node has so many branches that their links would crowd. */
gboolean eg_comb_suits (const EgTopology *tree);

/* Returns each node's cell, with the islands one below another. A fixed amount of work goes into
 * turning laterals towards the far ends of their ties. The caller frees the array with g_free(). */
EgCell *eg_comb_arrange (const EgNetwork *network, const EgTopology *tree, EgCombStyle style);
