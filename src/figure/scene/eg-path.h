/* Outlines of straight and curved pieces, which a scene places at any size. */
#pragma once

#include "eg-geometry.h"

typedef enum
{
  EG_STEP_MOVE,
  EG_STEP_LINE,
  EG_STEP_CURVE, /* two control points, then its end */
  EG_STEP_CLOSE,
} EgStepKind;

typedef struct
{
  EgStepKind kind;
  guint n_points;
  EgPoint points[3];
} EgStep;

typedef struct
{
  GArray *steps;
  EgBox bounds; /* of its points, control points among them */
} EgPath;

/* From the program's own text, in SVG's absolute commands M, L, H, V, C and Z, each with its
 * letter, and "O x y radius" for a circle. */
EgPath *eg_path_new (const char *commands);

/* Straight pieces through @points, an array of EgPoint that is not empty. */
EgPath *eg_path_new_through (const GArray *points, gboolean is_closed);

/* A path lasts until it has been freed once more for each reference. */
EgPath *eg_path_ref (EgPath *self);
void eg_path_free (EgPath *self);

/* The step at @index, scaled about the path's origin and then moved by @shift. */
EgStep eg_path_place_step (const EgPath *self, guint index, double scale, EgPoint shift);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgPath, eg_path_free)
