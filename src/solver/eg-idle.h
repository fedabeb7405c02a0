/* Puts on standby the sources that cannot run, and so would hold the lowest load at 0. */
#pragma once

#include "eg-solve-batch.h"

/* Returns a copy of @network in which the sources that eg_running_find_idle() names are on standby,
 * and sets @idle to an array of their nodes. The caller owns both, and neither is NULL. Nothing is
 * set aside in an infeasible network, or if the batch is stopped. With switchable links, a source
 * stays if any switching that is found lets it run; the batch notes if one may have been missed.
 *
 * Clears set_aside_idle in the batch's options, so that its later solves do not do this again. */
EgNetwork *eg_idle_set_aside (EgNetwork *network, EgSolveBatch *batch, GArray **idle);
