/* Evaluates a given configuration, with no search, under equal split. */
#pragma once

#include "eg-result.h"
#include "eg-solve-options.h"

/* "Infeasible" is about @configuration alone. Never NULL; the caller owns the result, which keeps a
 * reference to @network and none to @configuration. */
EgResult *eg_check (EgNetwork *network, const EgConfiguration *configuration);

/* Likewise, within the limits of @options. If they stop it, the result is unknown and has no flow.
 */
EgResult *eg_check_within (EgNetwork *network,
                           const EgConfiguration *configuration,
                           const EgSolveOptions *options);
