/* Decides which switchable links to open, as well as the directions of the others.
 *
 * A first plan is held against the bounds of eg-supply-bound.h. If it falls short of them, a
 * descent looks for better ones. Where the spanning forests are few, each is solved, which gives
 * the best that any plan can do. Last, all short plans are tried in order of length, which proves
 * that none is shorter or, under a limit on operations, better. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

/* A network with nothing to switch goes straight to the solver of its rule. If no plan keeps to the
 * rules of @options, the result is infeasible and has no flow.
 *
 * Of @options, set_aside_idle is for the layer above. Never NULL; the caller owns the result, and
 * sets its seconds. */
EgResult *eg_rings_solve (EgNetwork *network, const EgSolveOptions *options);
