/* What goes along with a selection when it is moved, copied or deleted. The caller owns each
 * result. */
#pragma once

#include "eg-selection.h"

/* With what lies in its areas, and the links between its nodes; without a locked site plan. */
EgSelection *eg_group_for_moving (const EgDocument *document, const EgSelection *selection);

/* The same, but with a locked site plan, and without links that would lack an end. */
EgSelection *eg_group_for_copying (const EgDocument *document, const EgSelection *selection);

/* With each line that would lose a link. A locked site plan goes only if it is all that is
 * selected. */
EgSelection *eg_group_for_deleting (const EgDocument *document, const EgSelection *selection);

/* Only its links, with both halves of any that has a line. */
EgSelection *eg_group_whole_links (const EgDocument *document, const EgSelection *selection);
