/* The sheets of an OpenDocument spreadsheet, which are all in one part. */
#pragma once

#include "eg-cell-grid.h"

/* Is told of each sheet in turn. @grid is gone after the call. */
typedef void (*EgOdsSheetFunc) (const char *name,
                                gboolean is_hidden,
                                EgCellGrid *grid,
                                gpointer data);

/* @input has the text of content.xml. */
gboolean eg_ods_read (EgInput *input, EgOdsSheetFunc on_sheet, gpointer data);
