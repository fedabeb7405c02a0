/* The time study as a figure that stands alone. */
#pragma once

#include "eg-figure.h"
#include "eg-study.h"

/* The chart of all steps, under the title and the totals and over the method. The caller owns the
 * scene. */
EgScene *eg_time_figure_build (const EgStudy *study, const EgFigureOptions *options);
