/* Branches side by side would form a loop, which the model does not allow. */
#pragma once

#include "eg-case-branch.h"

/* Merges the closed @branches that join the same buses, directly or through closed couplers, and
 * likewise the open ones. An open one beside a closed one can then take its place. */
void eg_case_merge_parallels (EgInput *input, GArray *branches);
