/* Finds free ground for what an edit adds. */
#pragma once

#include "eg-document.h"

/* The nearest point of the grid. */
EgPoint eg_spot_snap (EgPoint point);

/* A point of the grid at or near @wanted that no node, link or note is close to. If it can, a link
 * from @neighbour, which may be EG_NONE, gets there without running into anything. */
EgPoint eg_spot_find (const EgDocument *document, EgPoint wanted, guint neighbour);
