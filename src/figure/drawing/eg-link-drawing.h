/* Draws a view's links, and notes where their labels can go. */
#pragma once

#include "eg-draughting.h"

/* @links holds the guint link of each span in view. */
void eg_link_drawing_add (EgDraughting *draughting, const GArray *links);

/* These go over the glyphs. */
void eg_link_drawing_add_rings (EgDraughting *draughting);
