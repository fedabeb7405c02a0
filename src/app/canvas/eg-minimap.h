/* The whole network in small, with the part that a canvas shows. A click or a drag goes there. */
#pragma once

#include "eg-canvas.h"

#define EG_TYPE_MINIMAP (eg_minimap_get_type ())
G_DECLARE_FINAL_TYPE (EgMinimap, eg_minimap, EG, MINIMAP, GtkWidget)

/* Follows @canvas, and shows only while much of the network is out of its view. */
void eg_minimap_update (EgMinimap *self, EgCanvas *canvas);
