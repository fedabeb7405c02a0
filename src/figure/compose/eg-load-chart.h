/* A bar for each source, with the heaviest load first. */
#pragma once

#include "eg-flow.h"
#include "eg-scene.h"

/* @width wide from the origin. Past @most_bars, those in the middle are only counted. The caller
 * owns the scene. */
EgScene *
eg_load_chart_build (const EgNetwork *network, const EgFlow *flow, double width, guint most_bars);
