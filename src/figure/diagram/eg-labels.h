/* Finds each caption a free place. The most important go first, and one with no room is left out.
 */
#pragma once

#include "eg-caption.h"
#include "eg-obstacles.h"
#include "eg-symbols.h"

typedef struct
{
  guint node;
  EgGlyph glyph;
  EgPoint pull; /* the sum of the directions in which its links leave */
} EgDrawnNode;

typedef struct
{
  guint link;
  guint far_node; /* for a stub; otherwise EG_NONE */
  EgSegment line;
  double width;
} EgDrawnLink;

/* Sorts @nodes and @links, which are arrays of the above. */
void eg_labels_place (EgScene *scene,
                      const EgDiagram *diagram,
                      const EgView *view,
                      EgObstacles *obstacles,
                      GArray *nodes,
                      GArray *links);
