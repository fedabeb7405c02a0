/* Gives nodes their positions. */
#pragma once

#include "eg-geometry.h"
#include "eg-network.h"

/* The step of the editor's grid, and a link's usual length, which leaves room for labels. */
#define EG_GRID 20.0
#define EG_LINK_LENGTH 140.0

/* Of the nodes' centres. */
EgBox eg_layout_get_bounds (const EgNetwork *network);

/* The median length of the closed links that have one, or EG_LINK_LENGTH. */
double eg_layout_get_spacing (const EgNetwork *network);

/* Clears all positions, bends and dragged labels. */
void eg_layout_forget_places (EgNetwork *network);

/* Places every node, as in a single-line diagram. Closed links cross only if they form loops, and
 * open ones are kept short. A `line` switch with two links goes midway between its neighbours.
 * Bends and dragged labels are cleared. */
void eg_layout_arrange (EgNetwork *network);

/* Places only the nodes that have no position. Unless the others are @to_scale, they are first
 * scaled to a readable size together with the bends, and a node that hides another counts as not
 * placed. */
void eg_layout_complete (EgNetwork *network, gboolean to_scale);

/* Those two aim at a square of about 160 mm, which suits a screen too. These aim at a @page of this
 * many pixels. */
#define EG_LAYOUT_USUAL_PAGE ((EgPoint){ 590, 590 })

void eg_layout_arrange_for (EgNetwork *network, EgPoint page);
void eg_layout_complete_for (EgNetwork *network, gboolean to_scale, EgPoint page);
