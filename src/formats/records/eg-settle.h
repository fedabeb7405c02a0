/* The last step of reading GraphML or tables: states, parallel links, map coordinates, and a word
 * on the data that was not used. */
#pragma once

#include "eg-settling.h"

/* Returns FALSE after failing on one of the inputs. */
gboolean eg_settle (EgSettling settling);
