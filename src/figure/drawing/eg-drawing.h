/* Turns a diagram into a scene: the site, then links, glyphs and labels. */
#pragma once

#include "eg-scene.h"
#include "eg-tally.h"
#include "eg-view.h"

/* Beyond one comparison for each node and link, this costs only what the view shows. The caller
 * owns the scene. @tally may be NULL. */
EgScene *eg_drawing_build (const EgDiagram *diagram, const EgView *view, EgTally *tally);

/* How many nodes and links @view shows. */
guint eg_drawing_count_visible (const EgDiagram *diagram, const EgView *view);
