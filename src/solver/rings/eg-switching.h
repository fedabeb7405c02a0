/* Weighs ways to set a network's switchable links. */
#pragma once

#include "eg-solve-batch.h"

/* Negative if @a is the better result by its objective, or the less overloaded one. */
int eg_switching_compare (const EgResult *a, const EgResult *b);

/* By its rule of sharing, for a network that has no switchable link. The caller owns the result. */
EgResult *eg_switching_solve_fixed (EgNetwork *network, const EgSolveOptions *options);

/* The best that can be done within @forest, in which any switchable link may still be opened.
 * The caller owns the result. Its flow is NULL if the search stopped too early; otherwise its
 * configuration is one of @network, with no direction on the links to open. */
EgResult *eg_switching_solve_forest (EgNetwork *network, const guint8 *forest, EgSolveBatch *batch);

/* Puts back as they were the links whose switching gains nothing. Takes @best, and returns it or
 * a result that is no worse, which the caller owns. */
EgResult *
eg_switching_simplify (EgNetwork *network, EgResult *best, guint most_trials, EgSolveBatch *batch);
