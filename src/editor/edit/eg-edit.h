/* Changes to the shape of a document. These know nothing of undo. */
#pragma once

#include "eg-layout.h"
#include "eg-line.h"
#include "eg-selection.h"
#include "eg-technology.h"

/* With a new id, a name such as "Sink 3" or "Clinic", and the rating of the last node like it. */
guint eg_edit_add_node (EgNetwork *network, EgKind kind, EgTechnology technology, EgPoint position);

/* Returns the link between @a and @b, which is added if they have none. */
guint eg_edit_link (EgNetwork *network, guint a, guint b);

/* Leads @link through @node. */
void eg_edit_split_link (EgNetwork *network, guint link, guint node);

/* Drawing ignores where a line's switch is, but other tools do not. This puts it on its span. */
void eg_edit_centre_line (EgNetwork *network, EgSpan span);
void eg_edit_centre_lines (EgNetwork *network, const EgSelection *moved);

/* Adds a line to @link if it needs one; no index changes. NULL lifts the limit. */
void eg_edit_set_link_capacity (EgNetwork *network, guint link, EgQuantity *capacity);

/* Links two nodes. More are joined by the shortest links that close no loop. */
void eg_edit_link_all (EgNetwork *network, const GArray *nodes);

/* Just the items in @group. */
void eg_edit_move (EgDocument *document, const EgSelection *group, EgPoint offset);

/* A copy without the selected items, and without the links of the selected nodes. */
EgDocument *eg_edit_copy_without (const EgDocument *document, const EgSelection *selection);

/* A copy with only the selected items, and all links between the selected nodes. */
EgDocument *eg_edit_copy_part (const EgDocument *document, const EgSelection *selection);

/* Adds all of @part, moved by @offset, under new ids and names where its own are taken. Ratings are
 * converted if the units differ by a prefix. Its site plan replaces the
 * one that is there. Returns what was added, which the caller owns. */
EgSelection *eg_edit_merge (EgDocument *document, const EgDocument *part, EgPoint offset);

/* Lays out the network. Each area then goes round the nodes that it had. */
void eg_edit_lay_out (EgDocument *document);

/* The box of an area round @contents, with room for their labels and its own. */
EgBox eg_edit_surround (EgBox contents);
