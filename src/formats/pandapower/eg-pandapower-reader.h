/* Reads a pandapower network from JSON, in the old or the new layout. */
#pragma once

#include "eg-input.h"

/* Fills the input's network, or returns FALSE after failing on @input. */
gboolean eg_pandapower_read (EgInput *input);
