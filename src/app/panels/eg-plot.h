/* The trade-off between the highest and the lowest load. A click near a point emits "point-chosen"
 * with its row. */
#pragma once

#include "eg-study.h"

#include <gtk/gtk.h>

#define EG_TYPE_PLOT (eg_plot_get_type ())
G_DECLARE_FINAL_TYPE (EgPlot, eg_plot, EG, PLOT, GtkWidget)

/* Hides itself unless @study is a trade-off with points. @chosen may be EG_NONE. */
void eg_plot_show (EgPlot *self, EgStudy *study, guint chosen);
