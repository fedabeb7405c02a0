/* A web page's diagram, drawn beforehand at several zooms. The page's script only chooses one and
 * moves it, so it holds no drawing code.
 *
 * Each zoom is an svg element with its camera in data-camera, and a group for each item: data-n has
 * a node's index and data-l a link's. What differs between configurations lists them in data-c.
 */
#pragma once

#include "eg-fitting.h"
#include "eg-web-shapes.h"

/* So that each is one digit. */
#define EG_WEB_MOST_CONFIGURATIONS 10

/* @diagrams holds an EgDiagram of the same drawing for each configuration. The zooms go to @map
 * and a legend for each configuration to @legends. The options' size is not used. */
void eg_web_map_write (GString *map,
                       GString *legends,
                       EgWebShapes *shapes,
                       const GPtrArray *diagrams,
                       const EgFitOptions *options);
