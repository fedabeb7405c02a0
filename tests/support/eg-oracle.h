/* The truth about a small network, by trying every configuration. */
#pragma once

#include "eg-result.h"

/* By node, a number that just the nodes share which closed links join. */
guint *eg_oracle_label_islands (const EgNetwork *network, gboolean *has_loop);

/* The EgFlow of every configuration that supplies each node; it may overload some. A switchable
 * link is also tried open, and closed wherever that makes no loop. */
GPtrArray *eg_oracle_enumerate (const EgNetwork *network);

/* The best feasible one of @flows under @objective and its tie-break, or NULL. */
const EgFlow *eg_oracle_find_best (const GPtrArray *flows, EgObjective objective);

/* Asserts that @result keeps its promise at @epsilon and that its bound is true of @best. */
void eg_oracle_assert_promise (const EgResult *result, const EgFlow *best, const char *epsilon);
