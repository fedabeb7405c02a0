/* Sources that can never run, and so hold the lowest load at 0. */
#pragma once

#include "eg-search.h"
#include "eg-solve-batch.h"

/* Whether it is proven that the sources which count in the lowest load cannot all run at once. */
gboolean eg_idle_is_certain (EgSearch *search);

/* Goes through the sources by falling production, and keeps each that can run together with those
 * kept so far. Returns a copy in which the rest, listed in @idle, are on standby. Nothing is set
 * aside in an infeasible network, or if the campaign is stopped. */
EgNetwork *eg_idle_set_aside (EgNetwork *network, EgSolveBatch *batch, GArray **idle);
