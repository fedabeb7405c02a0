/* Solves a network whose open links are given, by either method. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

/* @network has no switchable link. Of @options, reconfigure and set_aside_idle are for the layers
 * above. Never NULL; the caller owns the result, and sets its seconds. */
EgResult *eg_radial_solve (EgNetwork *network, const EgSolveOptions *options);
