/* How much demand hangs on each link, without solving anything. */
#pragma once

#include "eg-network.h"

/* By link: the demand beyond it, as seen from its island's largest source. With @only_cut_off, that
 * counts only if no source is there too. The caller frees the array. */
double *eg_stakes_weigh (const EgNetwork *network, gboolean only_cut_off);
