/* The objectives, each as a sequence of searches. */
#pragma once

#include "eg-search.h"

/* Improves on the search's best orientation, which is feasible, until its objective's promise is
 * kept at @epsilon or the budget ends. Either way, no orientation's value is better than @bound. */
void eg_optimize (EgSearch *search, mpq_srcptr epsilon, mpq_ptr bound);
