/* Paints a scene with Cairo, for the screen, the printer, PDF and PNG. */
#pragma once

#include "eg-scene.h"

/* Paints the shapes, without a background. */
void eg_paint_cairo (cairo_t *cr, const EgScene *scene, EgPalette palette);

void eg_paint_set_ink (cairo_t *cr, EgPalette palette, EgInk ink);
