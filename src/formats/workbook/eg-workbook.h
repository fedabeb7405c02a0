/* Opens zips and workbooks as folders. The members of a workbook are its sheets that are not
 * charts, as SHEET.csv: see eg_cell_grid_to_csv() and eg_cell_spell() for how they are written. */
#pragma once

#include "eg-file-set.h"

/* Loads @file, and returns it as a folder if it is a zip, an xlsx or an ods file, or else as it is.
 * NULL after failing. */
EgNamedFile *eg_workbook_or_zip_mount (EgNamedFile *file, GError **error);
