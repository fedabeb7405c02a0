/* All the cells of a file of profiles, without its empty rows and its comments. */
#pragma once

#include "eg-input.h"

typedef struct
{
  guint first_cell, n_cells, line;
} EgSheetRow;

typedef struct
{
  GStringChunk *text;
  GPtrArray *cells;
  GArray *rows; /* of EgSheetRow */
  char separator;
} EgSheet;

/* Finds the separator by itself. @self starts as zeros. */
gboolean eg_sheet_load (EgSheet *self, EgInput *input);
void eg_sheet_clear (EgSheet *self);

static inline const EgSheetRow *
eg_sheet_row (const EgSheet *self, guint row)
{
  return &g_array_index (self->rows, EgSheetRow, row);
}

/* "" outside the sheet. */
const char *eg_sheet_get (const EgSheet *self, guint row, guint column);

/* The first column whose cell in @row is one of @words, which are as eg_word_fold() makes them and
 * share their spaces; else EG_NONE. */
guint eg_sheet_find (const EgSheet *self, guint row, const char *words);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgSheet, eg_sheet_clear)
