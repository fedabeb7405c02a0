/* Finds what the pointer is on. Points are in the network's coordinates. */
#pragma once

#include "eg-scene.h"
#include "eg-selection.h"
#include "eg-view.h"

#define EG_N_HANDLES 4

/* Where some words were drawn: a label, an area's name or a note. */
typedef struct
{
  EgItem item;
  EgBox box;
} EgLabelPlace;

typedef struct
{
  EgPoint at;
  double pixel;     /* the size of one on the screen */
  double radius;    /* of a glyph as it is drawn */
  double text_unit; /* what a dragged label's offset counts in */
  EgBox visible;
  const GArray *labels; /* of EgLabelPlace, or NULL; lasts only for the event */
  gboolean extends;     /* Shift or Ctrl: add to the selection */
  gboolean is_free;     /* Alt: do not snap */
} EgPointer;

/* The EgLabelPlaces of @scene, which was drawn through @camera. The caller owns the array. */
GArray *eg_pick_list_labels (const EgScene *scene, EgCamera camera);

/* These two return NULL if there is none. @labels may be NULL. */
const EgLabelPlace *eg_pick_label (const EgPointer *pointer);
const EgLabelPlace *eg_pick_find_label (const GArray *labels, EgItem item);

/* From a node or a link to where its label is drawn, in text units; 0 if it is not drawn. */
EgPoint
eg_pick_measure_label_offset (const EgDiagram *diagram, const EgPointer *pointer, EgItem item);

/* These return EG_NONE if there is none. Of a line's two links, it is the one that opens it. */
guint eg_pick_glyph (const EgDiagram *diagram, const EgPointer *pointer);
guint eg_pick_link (const EgDiagram *diagram, const EgPointer *pointer);

/* The topmost item under the pointer, or no item. A label stands for its item, an area is picked by
 * its edge, and a locked site plan never is. */
EgItem eg_pick_item (const EgDiagram *diagram, const EgPointer *pointer);

/* The handles stand round a node, and links are dragged out of them. One that would lie on a label
 * is not there, and gives FALSE. */
EgPoint eg_pick_get_handle_direction (guint handle);
gboolean eg_pick_locate_handle (const EgDiagram *diagram,
                                const EgPointer *pointer,
                                guint node,
                                guint handle,
                                EgPoint *place);
guint eg_pick_handle (const EgDiagram *diagram, const EgPointer *pointer, guint node);

/* The node that is near enough to show its handles. */
guint eg_pick_handle_owner (const EgDiagram *diagram, const EgPointer *pointer);

/* The grips by which the one selected item changes its shape: a link's bends, or the corners of an
 * area or a site plan. The caller owns the array of EgPoint. */
GArray *eg_pick_list_grips (const EgDiagram *diagram, const EgSelection *selection);
guint
eg_pick_grip (const EgDiagram *diagram, const EgSelection *selection, const EgPointer *pointer);

/* For the keyboard: the nearest node from @point that lies roughly in @direction. */
guint eg_pick_towards (const EgDiagram *diagram, EgPoint point, EgPoint direction);
