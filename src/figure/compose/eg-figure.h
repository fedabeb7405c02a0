/* A figure that stands alone: a diagram under its title and result, with a legend. */
#pragma once

#include "eg-fitting.h"
#include "eg-page-setup.h"
#include "eg-result.h"

typedef struct
{
  EgAnnotations annotations;
  gboolean legend;
  const char *title; /* NULL or empty for none */
  gboolean verdict;  /* the result in words and numbers */
  const char *note;  /* on what it shows, to go with the verdict; may be NULL */
  EgColouring colouring;
  gboolean is_whole; /* with every detail, on a sheet as large as that needs */
  EgRoom room;       /* with no size, a small network keeps its scale and a large one gets a page */
} EgFigureOptions;

/* @result, which may be NULL, is what @diagram shows. The caller owns the scene. */
EgScene *
eg_figure_build (const EgDiagram *diagram, const EgResult *result, const EgFigureOptions *options);

/* About the size that @room leaves for the drawing, for a layout to aim at. */
EgPoint eg_figure_get_drawing_size (EgRoom room);

/* What goes under a fitted drawing: its legend, and what was left out. From the origin; the caller
 * owns the scene. */
EgScene *eg_figure_build_key (const EgFitted *fitted, double width);
