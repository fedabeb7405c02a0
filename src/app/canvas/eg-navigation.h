/* Panning and zooming a canvas by wheel, touchpad, pinch and drag. */
#pragma once

#include "eg-canvas.h"

/* The wheel zooms, a touchpad pans or with Ctrl zooms, and the middle and right buttons drag. */
void eg_navigation_attach (EgCanvas *canvas);

void eg_navigation_add_drag (EgCanvas *canvas, guint button);

/* By pixels on the screen. */
void eg_navigation_pan (EgCanvas *canvas, EgPoint pixels);
