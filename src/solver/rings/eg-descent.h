/* Searches for good plans of each length where there are too many to try, by branch exchange.
 *
 * A descent takes the step that gains most for each operation, as an EgEstimate judges it, until
 * none gains. Later ones start from a plan of an earlier one, shaken or cut short, and with other
 * weights. Only the best plan of each length is solved. Chance is seeded and work is counted in
 * steps, so the same network gives the same answer. */
#pragma once

#include "eg-shortlist.h"

/* Starts from @first, a result of @list that supplies all that can be supplied. @bound is that of
 * the objective, which it need not come closer to than epsilon. */
void eg_descent_search (EgShortlist *list, const EgResult *first, mpq_srcptr bound);
