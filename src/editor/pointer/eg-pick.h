/* Finds what the pointer is on. Points are in the network's coordinates. */
#pragma once

#include "eg-view.h"

#define EG_N_HANDLES 4

typedef struct
{
  EgPoint at;
  double pixel;  /* the size of one on the screen */
  double radius; /* of a glyph as it is drawn */
  EgBox visible;
  gboolean extends; /* Shift or Ctrl: add to the selection */
  gboolean is_free; /* Alt: do not snap */
} EgPointer;

/* These return EG_NONE if there is none. */
guint eg_pick_node (const EgNetwork *network, const EgPointer *pointer);
guint eg_pick_link (const EgDiagram *diagram, const EgPointer *pointer);

/* The topmost item under the pointer, or no item. */
EgItem eg_pick_item (const EgDiagram *diagram, const EgPointer *pointer);

/* The handles stand round a node, and links are dragged out of them. */
EgPoint eg_pick_get_handle_direction (guint handle);
EgPoint eg_pick_locate_handle (const EgNetwork *network,
                               const EgPointer *pointer,
                               guint node,
                               guint handle);
guint eg_pick_handle (const EgNetwork *network, const EgPointer *pointer, guint node);

/* The node that is near enough to show its handles. */
guint eg_pick_handle_owner (const EgNetwork *network, const EgPointer *pointer);

/* For the keyboard: the nearest node from @point that lies roughly in @direction. */
guint eg_pick_towards (const EgNetwork *network, EgPoint point, EgPoint direction);

/* Up to @most nodes whose name or id holds @text, ignoring case and accents; best matches first.
 * The caller owns the array of indices. */
GArray *eg_pick_by_name (const EgNetwork *network, const char *text, guint most);
