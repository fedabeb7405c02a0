/* Tells OpenDSS scripts from other text, and finds the one that a folder's model starts in. */
#pragma once

#include "eg-input.h"

gboolean eg_dss_recognize (const char *text);

/* Whether a script right in @folder defines a circuit. */
gboolean eg_dss_claim (EgNamedFile *folder);

/* The master among the scripts of the input's folder, which is noted. NULL after failing with a
 * list of those that could be. */
EgNamedFile *eg_dss_choose_master (EgInput *input);
