/* Chooses, among the drawings of a network's tree, one in which the other links are short.
 *
 * An open link that joins two islands becomes part of the tree. The ties are the links that remain.
 * The search for poses has a fixed amount of work, and always gives the same drawing.
 */
#pragma once

#include "eg-fishbone.h"

typedef struct
{
  EgTopology *tree;
  EgCell *cells; /* by node */
  double cost;
} EgSketch;

/* @cell is the size of one on the page, and @page_ratio is the page's width over its height. */
EgSketch eg_ties_sketch (const EgNetwork *network, EgPoint cell, double page_ratio);

/* The tree of the closed links alone, with each island rooted at its largest source. */
EgTopology *eg_ties_root_at_main_sources (const EgNetwork *network);
void eg_sketch_clear (EgSketch *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgSketch, eg_sketch_clear)
