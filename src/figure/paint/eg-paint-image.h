/* Paints a scene's image with Cairo. */
#pragma once

#include "eg-scene.h"

/* FALSE, with nothing painted, if the image is damaged. */
gboolean eg_paint_image (cairo_t *cr, const EgShape *shape, EgPalette palette);
