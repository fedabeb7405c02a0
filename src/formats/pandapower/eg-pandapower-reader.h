/* Reads a pandapower network: from JSON, in the old or the new layout, or from its workbook. */
#pragma once

#include "eg-input.h"

/* Whether @folder has the sheets that to_excel writes. */
gboolean eg_pandapower_claim (EgNamedFile *folder);

/* Fills the input's network from its text, or else its folder. Returns FALSE after failing. */
gboolean eg_pandapower_read (EgInput *input);
