/* What the user can do to a document's structure. Each is one undo step, mostly on the selection.
 */
#pragma once

#include "eg-editor.h"
#include "eg-flow.h"
#include "eg-layout.h"
#include "eg-technology.h"

/* Joining the selection takes quadratic time. */
#define EG_MOST_NODES_TO_LINK 3000

typedef struct
{
  EgKind kind;
  EgTechnology technology;
} EgNodeSort;

/* @name is that of a technology or a kind. Any other gives a switch. */
EgNodeSort eg_node_sort_from_name (const char *name);

/* Adds a node and selects it. It is linked to @neighbour, or splits @link; both may be EG_NONE. */
void eg_command_add_node (EgEditor *editor,
                          EgNodeSort sort,
                          EgPoint position,
                          guint neighbour,
                          guint link);

/* Linked to the selected node if there is just one, and otherwise near @fallback. */
void eg_command_add_beside (EgEditor *editor, EgNodeSort sort, EgPoint fallback);

/* The same, but linked to the bus that the selected node hangs on. A switch splits a selected link.
 */
void eg_command_add_on_bus (EgEditor *editor, EgNodeSort sort, EgPoint fallback);

void eg_command_link (EgEditor *editor, guint a, guint b);
void eg_command_link_selection (EgEditor *editor);
void eg_command_split_link (EgEditor *editor);
void eg_command_toggle_open (EgEditor *editor);
void eg_command_delete (EgEditor *editor);

/* Makes the links among @targets switchable, but for the fixed ones. Returns how many of those
 * there are, as they are drawn. */
guint eg_command_free_links (EgEditor *editor, const EgSelection *targets);

/* If @link is not EG_NONE, the one selected node is also put into it. */
void eg_command_move (EgEditor *editor, EgPoint offset, guint link);

typedef enum
{
  EG_ARRANGE_LEFT,
  EG_ARRANGE_CENTRE,
  EG_ARRANGE_RIGHT,
  EG_ARRANGE_ACROSS, /* at equal distances */
  EG_ARRANGE_TOP,
  EG_ARRANGE_MIDDLE,
  EG_ARRANGE_BOTTOM,
  EG_ARRANGE_DOWN,
} EgArrangement;

void eg_command_arrange (EgEditor *editor, EgArrangement arrangement);

/* The selected items as GraphML, which the caller owns. */
GBytes *eg_command_copy (EgEditor *editor);

/* Completes a cut: an area's contents go too. */
void eg_command_delete_copied (EgEditor *editor);

/* Centres @part, whose nodes are placed, near @centre. */
void eg_command_paste (EgEditor *editor, const EgDocument *part, EgPoint centre);
void eg_command_duplicate (EgEditor *editor);

/* Makes @shown, with the selected arcs reversed, the user's own configuration. */
void eg_command_reverse (EgEditor *editor, const EgConfiguration *shown);

/* Makes @flow the user's own configuration, and opens and closes links as it has them. */
void eg_command_adopt (EgEditor *editor, const EgFlow *flow);
