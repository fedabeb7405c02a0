/* Links side by side would form a loop, which the model does not allow. */
#pragma once

#include "eg-settling.h"

/* Merges the closed links that join the same nodes, directly or through closed couplers, and
 * likewise the open ones. Their ratings add up exactly. Returns FALSE after failing on an input. */
gboolean eg_parallel_links_merge (EgSettling *settling);
