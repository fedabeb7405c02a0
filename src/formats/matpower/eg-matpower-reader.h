/* Reads a MATPOWER case: its buses, loads, generators and branches. */
#pragma once

#include "eg-input.h"

/* Whether @text looks like a case file. */
gboolean eg_matpower_recognize (const char *text);

/* Fills the input's network, or returns FALSE after failing on @input. */
gboolean eg_matpower_read (EgInput *input);
