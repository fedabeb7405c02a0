/* CSV and TSV: nodes with a parent column, a table of links below them, or one in another file. */
#pragma once

#include "eg-input.h"

/* @links, which may be NULL, is a second input on the same reading. The two may be swapped. */
gboolean eg_table_read (EgInput *input, EgInput *links);
