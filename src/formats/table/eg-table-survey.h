/* What only a whole table can tell, before any row is read: its decimal sign, and which columns are
 * another tool's in spite of their headings. Both functions return FALSE after failing on the
 * input. */
#pragma once

#include "eg-table-rows.h"

/* Sets the record's decimal signs, and gives up the decorative columns that do not fit. */
gboolean eg_table_survey (EgTableRows *self);

/* After that, in a table of nodes: gives up the columns for a controller that do not fit. */
gboolean eg_table_survey_controls (EgTableRows *self);
