#pragma once

#include "eg-scene.h"

/* Paints the shapes, and no ground. */
void eg_paint_cairo (cairo_t *cr, const EgScene *scene, EgPalette palette);

void eg_paint_set_ink (cairo_t *cr, EgPalette palette, EgInk ink);
