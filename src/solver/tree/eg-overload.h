/* The configuration that shows where an infeasible network fails. */
#pragma once

#include "eg-budget.h"
#include "eg-configuration.h"
#include "eg-topology.h"

/* Each island that is feasible gets its best configuration, and each other one its least
 * overloaded. The caller owns the configuration. Returns NULL if the budget ran out first. */
EgConfiguration *eg_overload_configure (const EgNetwork *network,
                                        const EgTopology *topology,
                                        mpq_srcptr epsilon,
                                        EgBudget *budget);
