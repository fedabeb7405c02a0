/* Draws what tells where things are: the site plan, areas and notes. */
#pragma once

#include "eg-obstacles.h"
#include "eg-scene.h"
#include "eg-tally.h"
#include "eg-view.h"

/* What lies under the network: the plan and the areas' tints. */
void eg_site_draw_ground (EgScene *scene, const EgDiagram *diagram, const EgView *view);

/* What lies over it, and joins @obstacles: notes, the areas' names and the scale bar. */
void eg_site_draw_words (EgScene *scene,
                         const EgDiagram *diagram,
                         const EgView *view,
                         EgObstacles *obstacles,
                         EgCount *count);
