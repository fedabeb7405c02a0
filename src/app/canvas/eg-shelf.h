/* The things that can be added, as pictures to click or to drag on to the canvas.
 *
 * A click activates an action of the window. A drag emits "dragged" (const EgShelfDrag *drag) at
 * each move and at its end.
 */
#pragma once

#include "eg-commands.h"

#include <gtk/gtk.h>

typedef struct
{
  EgNodeSort sort; /* of an unknown kind if the drag is given up */
  EgPoint at;      /* from the shelf's corner */
  gboolean is_dropped;
} EgShelfDrag;

#define EG_TYPE_SHELF (eg_shelf_get_type ())
G_DECLARE_FINAL_TYPE (EgShelf, eg_shelf, EG, SHELF, GtkWidget)
