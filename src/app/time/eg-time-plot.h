/* The chart of a time study, with a cursor on one step. Dragging or the arrow keys move the cursor,
 * which emits "step-chosen". The wheel zooms, which emits "zoomed". */
#pragma once

#include "eg-timeline.h"

#include <gtk/gtk.h>

#define EG_TYPE_TIME_PLOT (eg_time_plot_get_type ())
G_DECLARE_FINAL_TYPE (EgTimePlot, eg_time_plot, EG, TIME_PLOT, GtkWidget)

/* @timeline may be NULL. The view stays if the time axis is the same as before. */
void eg_time_plot_set_timeline (EgTimePlot *self, EgTimeline *timeline);

/* Brings @step into view. It may be EG_NONE. */
void eg_time_plot_set_cursor (EgTimePlot *self, guint step);

/* Goes to the next shorter or longer of a day, a week, a month and everything. */
void eg_time_plot_zoom (EgTimePlot *self, gboolean is_closer);
gboolean eg_time_plot_can_zoom (EgTimePlot *self, gboolean is_closer);
