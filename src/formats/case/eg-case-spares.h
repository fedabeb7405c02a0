/* The paper's model wants every bus supplied, but in a case, one that is cut off and has no demand
 * does no harm. */
#pragma once

#include "eg-case-branch.h"

/* Supplies such buses by closing one of @branches if switching could lead power through them, and
 * else removes them, which renumbers the nodes. */
void eg_case_settle_spares (EgInput *input, GArray *branches);
