/* Finds the configuration that balances a network's sources. docs/solver.md has the method. */
#pragma once

#include "eg-check.h"
#include "eg-solve-batch.h"

/* Always returns a result, which keeps a reference to @network: do not change that afterwards.
 * The status is unknown if the search stops too early, or if one of the result's problems blocks
 * solving. */
EgResult *eg_solve (EgNetwork *network, const EgSolveOptions *options);

/* eg_solve() for @objective, as the next solve of @batch. The caller owns the result. */
EgResult *eg_solve_in_batch (EgSolveBatch *batch, EgNetwork *network, EgObjective objective);
