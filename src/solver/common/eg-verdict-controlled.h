/* The words of eg-verdict.h that differ under controlled sharing. Each result here has a flow. */
#pragma once

#include "eg-premises.h"

/* The caller frees each; all but the first may be empty. */
char *eg_verdict_controlled_get_headline (const EgResult *result, const EgPremises *premises);
char *eg_verdict_controlled_get_proof (const EgResult *result);

/* What the sources that run first give, and what is charged, exported or spare. */
char *eg_verdict_controlled_get_balance (const EgResult *result);
