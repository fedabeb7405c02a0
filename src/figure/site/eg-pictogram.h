/* The small picture of each technology. */
#pragma once

#include "eg-scene.h"
#include "eg-technology.h"

/* In a square of @size around @centre, drawn with @stroke; its solid parts are filled with @fill.
 */
void eg_pictogram_add (EgScene *scene,
                       EgTechnology technology,
                       EgPoint centre,
                       double size,
                       EgInk stroke,
                       EgInk fill);

/* A rim of bare ground, to go under a pictogram that links or a site plan may lie behind. */
void eg_pictogram_add_rim (EgScene *scene, EgTechnology technology, EgPoint centre, double size);
