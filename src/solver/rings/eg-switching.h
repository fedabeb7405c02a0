/* Weighs ways to set a network's switchable links. */
#pragma once

#include "eg-solve-batch.h"

/* Negative if @a is the better result by its objective, or the less overloaded one. */
int eg_switching_compare (const EgResult *a, const EgResult *b);

/* Whether @result is within @epsilon of @best, or better. Both have flows. */
gboolean eg_switching_is_near (const EgResult *result, const EgResult *best, mpq_srcptr epsilon);

/* Under equal split, the demand that no source reaches in the flow of @result. */
void eg_switching_find_dark_demand (const EgResult *result, mpq_ptr demand);

/* By its rule of sharing, for a network that has no switchable link. The caller owns the result. */
EgResult *eg_switching_solve_fixed (EgNetwork *network, const EgSolveOptions *options);

/* The same for @network as @plan leaves it, as the next solve of @batch. */
EgResult *
eg_switching_solve_plan (const EgNetwork *network, const guint8 *plan, EgSolveBatch *batch);

/* The best that can be done within @forest, in which any switchable link may still be opened.
 * The caller owns the result. Its flow is NULL if the search stopped too early; otherwise its
 * configuration is one of @network, with no direction on the links to open. */
EgResult *eg_switching_solve_forest (EgNetwork *network, const guint8 *forest, EgSolveBatch *batch);
