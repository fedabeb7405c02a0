/* Decides which switchable links to open, as well as the directions of the others. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

/* A network with nothing to switch goes straight to the solver of its rule. Otherwise every
 * spanning forest is tried if they are few. If not, branches are exchanged at random, the same way
 * each time, and the bound is only the one that the average load gives.
 *
 * Of @options, set_aside_idle is for the layer above. Never NULL; the caller owns the result, and
 * sets its seconds. */
EgResult *eg_rings_solve (EgNetwork *network, const EgSolveOptions *options);
