#include "eg-time-figure.h"

#include "eg-chart-sheet.h"
#include "eg-time-chart.h"
#include "eg-timeline-text.h"

#define WIDEST_UNENLARGED (210 * EG_PIXELS_PER_MILLIMETRE)
#define USUAL_PROPORTION 0.5
#define TALLEST_PROPORTION 0.8
#define USUAL_LEAST_HEIGHT 200.0

EgScene *
eg_time_figure_build (const EgStudy *study, const EgFigureOptions *options)
{
  g_return_val_if_fail (study->kind == EG_STUDY_TIME, NULL);

  g_autofree char *method = eg_timeline_text_get_method (study->timeline);
  g_auto (EgChartSheet) sheet = eg_chart_sheet_start (study, method, options, WIDEST_UNENLARGED);
  double proportion = options->room.height > 0 ? TALLEST_PROPORTION : USUAL_PROPORTION;
  EgPoint size = { sheet.size.x,
                   fmin (sheet.size.y, fmax (USUAL_LEAST_HEIGHT, proportion * sheet.size.x)) };
  g_autoptr (EgScene) chart = eg_time_chart_draw_all (study->timeline, size, sheet.font);

  return eg_chart_sheet_finish (&sheet, chart, fmax (size.y, chart->bounds.bottom));
}
