/* Reads an OpenDSS model, from its master script or from the folder that holds that. */
#pragma once

#include "eg-input.h"

/* These fill the input's network, or return FALSE after failing on @input. */
gboolean eg_dss_read (EgInput *input);
gboolean eg_dss_read_folder (EgInput *input);
