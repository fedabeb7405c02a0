/* One table of a grid is no network, so choosing it means its folder. */
#pragma once

#include "eg-input.h"

/* The folder that @is_claimed, if each of @inputs is one of the words @tables in it; else NULL.
 * Fails if a table of buses is plainly a grid's, and the rest is out of reach. */
EgNamedFile *eg_folder_find_around (EgInput *inputs,
                                    const char *tables,
                                    gboolean (*is_claimed) (EgNamedFile *folder));
