/* The paper's own approximation scheme, as a second opinion on the fast search. */
#pragma once

#include "eg-budget.h"
#include "eg-configuration.h"

/* Sets @error to the paper's epsilon' that keeps @objective's promise at @epsilon. */
void eg_reference_get_error (mpq_ptr error, EgObjective objective, mpq_srcptr epsilon);

/* The feasible configuration with the best rounded objective, or the best so far if the budget
 * ends. The caller owns it. NULL if none is found. Sets @bound so that no configuration's real
 * value is better. */
EgConfiguration *eg_reference_search (const EgNetwork *network,
                                      EgObjective objective,
                                      mpq_srcptr epsilon,
                                      EgBudget *budget,
                                      mpq_ptr bound);
