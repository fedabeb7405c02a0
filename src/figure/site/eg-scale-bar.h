/* A map's scale bar. */
#pragma once

#include "eg-scene.h"

#define EG_SCALE_BAR_TEXT_SIZE 11.0

/* The longest bar of 1, 2 or 5 times a power of ten metres that is within @most_width, on a plate
 * with its corner at @bottom_left. Returns the plate's box, which is empty if no such bar lies
 * between a millimetre and 50,000 km. */
EgBox eg_scale_bar_add (EgScene *scene,
                        EgPoint bottom_left,
                        double metres_per_unit,
                        double most_width,
                        EgFont font);
