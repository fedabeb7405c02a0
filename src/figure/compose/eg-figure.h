/* A figure for a report: the whole diagram, under its title and result, with a legend. */
#pragma once

#include "eg-result.h"
#include "eg-scene.h"
#include "eg-view.h"

typedef struct
{
  EgAnnotations annotations;
  gboolean legend;
  const char *title; /* NULL or empty for none */
  gboolean verdict;  /* the result in words and numbers */
} EgFigureOptions;

/* The drawing alone. Crowded nodes are moved apart until every label has room, within reason. If it
 * is wider than @width, they first move as close as their labels allow. The caller owns the
 * scene. */
EgScene *eg_figure_draw (const EgDiagram *diagram, EgAnnotations annotations, double width);

/* @result, which may be NULL, is what @diagram shows. The caller owns the scene. */
EgScene *
eg_figure_build (const EgDiagram *diagram, const EgResult *result, const EgFigureOptions *options);
