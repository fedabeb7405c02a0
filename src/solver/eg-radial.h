/* Solves a network whose open links are given, by either method. */
#pragma once

#include "eg-solve.h"

/* Fills in @result, whose network has no switchable link and no problem that blocks solving. */
void eg_radial_solve (EgResult *result, const EgSolveOptions *options, gint64 start);
