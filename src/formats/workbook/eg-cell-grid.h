/* The filled cells of one sheet, and the CSV that stands for them. Rows and columns count from 1.
 */
#pragma once

#include "eg-input.h"

typedef enum
{
  EG_CELL_IS_TEXT,
  EG_CELL_IS_NUMBER,     /* as eg_cell_spell() gives it */
  EG_CELL_IS_ERROR,      /* such as "#DIV/0!" */
  EG_CELL_IS_UNCOMPUTED, /* a formula whose result was not saved */
} EgCellType;

typedef struct _EgCellGrid EgCellGrid;

/* Errors are left on @input. @cost adds up what the sheets of one workbook take, and must outlive
 * the grid. */
EgCellGrid *eg_cell_grid_new (EgInput *input, guint64 *cost);
void eg_cell_grid_free (EgCellGrid *self);

/* Puts @text in @n_columns cells from @column on. Cells must come in the order of reading. */
void eg_cell_grid_add (EgCellGrid *self,
                       guint row,
                       guint column,
                       guint n_columns,
                       EgCellType type,
                       const char *text);

/* Copies the cells of @row, the last that was added to, into the @n_copies rows below it. */
void eg_cell_grid_repeat_row (EgCellGrid *self, guint row, guint n_copies);

void eg_cell_grid_merge_down (EgCellGrid *self, guint row, guint column, guint last_row);

/* What is hidden is read like the rest, with a warning. Rows are told before their cells. */
void eg_cell_grid_hide_row (EgCellGrid *self, guint row);
void eg_cell_grid_hide_columns (EgCellGrid *self, guint first, guint last);

/* Commas, decimal points and one line for each row. Sets the warnings and the first column of
 * @facts. NULL after failing. */
GBytes *eg_cell_grid_to_csv (EgCellGrid *self, EgSheetFacts *facts);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgCellGrid, eg_cell_grid_free)
