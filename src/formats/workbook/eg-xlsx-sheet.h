/* The cells of one sheet of an xlsx file. */
#pragma once

#include "eg-cell-grid.h"
#include "eg-xlsx-book.h"

/* @input has the sheet's XML, and is that of @grid. */
gboolean eg_xlsx_sheet_read (EgInput *input, const EgXlsxBook *book, EgCellGrid *grid);
