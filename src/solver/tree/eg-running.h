/* Which sources of a tree can run at the same time, that is, all give more than nothing. */
#pragma once

#include "eg-search.h"

/* Whether it is proven that the sources which count in the lowest load cannot all run at once. */
gboolean eg_running_is_impossible (EgSearch *search);

/* Goes through the sources by falling production, and keeps each that can run together with those
 * kept so far. Appends the nodes of the others to @idle, the caller's array of guint. @network is
 * feasible and has no switchable link. Returns why it stopped early, if it did. */
EgStop eg_running_find_idle (const EgNetwork *network, const EgSolveOptions *options, GArray *idle);
