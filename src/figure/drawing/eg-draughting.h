/* The state of a drawing while it is made. Only its parts include this. */
#pragma once

#include "eg-abridgement.h"
#include "eg-obstacles.h"

/* Where a link's label can go. */
typedef struct
{
  guint link;
  guint far_node; /* for a stub; otherwise EG_NONE */
  guint letter;   /* that both stubs of the link share, from 0 */
  EgSegment line;
  double width;
  EgPoint far_tip; /* of the other stub */
} EgDrawnLink;

typedef struct
{
  const EgDiagram *diagram;
  const EgView *view;
  const EgBox *clip; /* or NULL */
  EgScene *scene;
  EgTally *tally;
  EgObstacles *obstacles;
  EgAbridgement abridgement;
  GArray *links;     /* of EgDrawnLink */
  EgObstacles *ends; /* the glyphs of sources and sinks, on a page that is short of room */
} EgDraughting;

static inline gboolean
eg_draughting_sees (const EgDraughting *self, EgPoint point)
{
  return self->clip == NULL || eg_box_holds (*self->clip, point);
}

static inline void
eg_draughting_add_fault_mark (EgDraughting *self, EgGlyph glyph)
{
  double scale = fmax (self->view->symbol_scale, 0.8 * self->view->text_scale);

  if (!eg_draughting_sees (self, glyph.centre))
    return;
  self->tally->symbols |= EG_SYMBOL_FAULT_MARK;
  eg_obstacles_add_box (self->obstacles, eg_symbols_add_fault_mark (self->scene, glyph, scale));
}
