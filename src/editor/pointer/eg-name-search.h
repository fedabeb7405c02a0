/* Finds nodes by name. */
#pragma once

#include "eg-network.h"

/* Up to @most nodes whose name or id holds @text, ignoring case and accents; best matches first.
 * The caller owns the array of indices. */
GArray *eg_name_search (const EgNetwork *network, const char *text, guint most);
