/* The words above and below the picture of a study, and the room that they leave it. */
#pragma once

#include "eg-figure.h"
#include "eg-study.h"

typedef struct
{
  const EgFigureOptions *options;
  EgScene *heading, *footer;
  EgFont font;  /* for the small words */
  EgPoint size; /* the most that the picture may take */
  double margin;
} EgChartSheet;

/* @method may be NULL. On a low sheet the words give way, but for the title and the model's note.
 * One wider than @widest is composed at that width, to be enlarged. */
EgChartSheet eg_chart_sheet_start (const EgStudy *study,
                                   const char *method,
                                   const EgFigureOptions *options,
                                   double widest);

/* With @picture, which takes @height from the origin. The caller owns the scene. */
EgScene *eg_chart_sheet_finish (const EgChartSheet *self, const EgScene *picture, double height);

void eg_chart_sheet_clear (EgChartSheet *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgChartSheet, eg_chart_sheet_clear)
