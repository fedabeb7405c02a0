/* Decides which switchable links to open, as well as the directions of the others. */
#pragma once

#include "eg-solve.h"

/* Fills in @result. @network is its network, with every link marked that the solver may switch.
 *
 * Every spanning forest is tried if they are few. Otherwise branches are exchanged at random, the
 * same way each time, and the bound is only the one that the average load gives. */
void eg_rings_solve (EgResult *result, EgNetwork *network, const EgSolveOptions *options);
