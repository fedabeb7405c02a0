/* What a new label or node must keep clear of, in a grid so that a query costs only what is near
 * it. */
#pragma once

#include "eg-geometry.h"

typedef enum
{
  EG_CLASH_NONE,
  EG_CLASH_LINE,
  EG_CLASH_BOX,
} EgClash;

typedef struct EgObstacles EgObstacles;

/* @cell is about the width of a label. */
EgObstacles *eg_obstacles_new (double cell);
void eg_obstacles_free (EgObstacles *self);

void eg_obstacles_add_box (EgObstacles *self, EgBox box);
void eg_obstacles_add_line (EgObstacles *self, EgSegment line, double width);

/* The worst that @box runs into. */
EgClash eg_obstacles_test (const EgObstacles *self, EgBox box);

/* Whether @test holds for any of the boxes that overlap @area. It may see one several times. */
gboolean eg_obstacles_any_box (const EgObstacles *self,
                               EgBox area,
                               gboolean (*test) (EgBox box, gconstpointer data),
                               gconstpointer data);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgObstacles, eg_obstacles_free)
