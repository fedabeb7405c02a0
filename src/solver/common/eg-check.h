/* Evaluates a given configuration, with no search, under equal split. */
#pragma once

#include "eg-result.h"

/* "Infeasible" is about @configuration alone. Never NULL; the caller owns the result, which keeps a
 * reference to @network and none to @configuration. */
EgResult *eg_check (EgNetwork *network, const EgConfiguration *configuration);
