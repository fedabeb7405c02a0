/* Solves a network under controlled sharing, which has one answer for given open links. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

/* Switchable links are taken as they are, and of @options only the limits and the progress count.
 * The result is optimal, or infeasible if anything is shed; it has no flow only if it was stopped
 * or a problem blocks solving. The caller owns it, and sets its seconds. */
EgResult *eg_controlled_solve (EgNetwork *network, const EgSolveOptions *options);
