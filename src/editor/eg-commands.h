/* What the user can do to a document's structure. Each is one undo step, mostly on the selection.
 */
#pragma once

#include "eg-document.h"
#include "eg-flow.h"
#include "eg-layout.h"

/* Joining the selection takes quadratic time. */
#define EG_MOST_NODES_TO_LINK 3000

/* Adds a node and selects it. It is linked to @neighbour, or splits @link; both may be EG_NONE. */
void eg_command_add_node (EgDocument *document,
                          EgKind kind,
                          EgPoint position,
                          guint neighbour,
                          guint link);

/* Linked to the selected node if there is just one, and otherwise near @fallback. */
void eg_command_add_beside (EgDocument *document, EgKind kind, EgPoint fallback);

void eg_command_link (EgDocument *document, guint a, guint b);
void eg_command_link_selection (EgDocument *document);
void eg_command_split_link (EgDocument *document);
void eg_command_delete (EgDocument *document);

/* If @link is not EG_NONE, the one selected node is also put into it. */
void eg_command_move (EgDocument *document, EgPoint offset, guint link);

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

void eg_command_arrange (EgDocument *document, EgArrangement arrangement);
void eg_command_lay_out (EgDocument *document);

/* The selected nodes as GraphML. */
GBytes *eg_command_copy (EgDocument *document);

/* Centres @part, whose nodes are placed, near @centre. */
void eg_command_paste (EgDocument *document, const EgNetwork *part, EgPoint centre);
void eg_command_duplicate (EgDocument *document);

/* Makes @shown, with the selected arcs reversed, the user's own configuration. */
void eg_command_reverse (EgDocument *document, const EgConfiguration *shown);

/* Makes @flow the user's own configuration, and opens and closes links as it has them. */
void eg_command_adopt (EgDocument *document, const EgFlow *flow);
