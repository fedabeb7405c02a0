/* Fits a drawing to a box, as a map is fitted to its scale: positions shrink, text does not, and
 * detail gives way in the order of EgLevel. */
#pragma once

#include "eg-drawing.h"

typedef struct
{
  EgPoint size; /* the most that it may take */
  EgAnnotations annotations;
  EgColouring colouring;
  double slack;
} EgFitOptions;

typedef struct
{
  EgScene *scene;
  EgDiagram *diagram; /* as it was drawn, with any colours */
  EgView view;
  EgTally tally;
} EgFitted;

/* Tries a fixed list of styles, each in nearly linear time. The drawing lies within the size, from
 * the origin. */
EgFitted eg_fit (const EgDiagram *diagram, const EgFitOptions *options);

/* At its natural size, whatever the options' is. Crowded nodes are moved apart until every label
 * has room, within reason. */
EgFitted eg_fit_whole (const EgDiagram *diagram, const EgFitOptions *options);

/* The zoom at which links have room for natural labels. */
double eg_fit_get_natural_zoom (const EgDiagram *diagram);

void eg_fitted_clear (EgFitted *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgFitted, eg_fitted_clear)
