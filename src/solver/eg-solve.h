/* Finds the configuration that balances a network's sources. docs/solver.md has the method and
 * the layers below this entry point.
 *
 * In all the solver's headers, a pointer that is passed is borrowed for the call, and none that
 * is passed or returned is NULL, unless the comment says otherwise. */
#pragma once

#include "eg-check.h"
#include "eg-solve-batch.h"

/* By the network's rule of sharing. Under the controlled one, the objective, epsilon, the method
 * and idle sources mean nothing.
 *
 * Always returns a result, which the caller owns. It keeps a reference to @network: do not
 * change that afterwards. The status is unknown if the search stops too early, or if one of the
 * result's problems blocks solving. */
EgResult *eg_solve (EgNetwork *network, const EgSolveOptions *options);

/* eg_solve() for @objective, as the next solve of @batch. The caller owns the result. */
EgResult *eg_solve_in_batch (EgSolveBatch *batch, EgNetwork *network, EgObjective objective);
