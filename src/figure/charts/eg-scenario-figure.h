/* The scenarios side by side: small multiples with one layout, one scale and one legend. */
#pragma once

#include "eg-figure.h"
#include "eg-study.h"

/* @placed is the study's document, with positions. If the room holds only some scenarios, those
 * that fail are kept first, and the figure says so. The caller owns the scene. */
EgScene *eg_scenario_figure_build (const EgStudy *study,
                                   const EgDocument *placed,
                                   const EgFigureOptions *options);
