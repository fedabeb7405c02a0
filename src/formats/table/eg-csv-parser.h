/* Splits text into rows of cells, one row at a time. */
#pragma once

#include "eg-input.h"

typedef struct
{
  const char *at;
  char separator;
  guint next_line;
  guint most_cells; /* in a row; a caller that raises it words the fault itself */

  /* The present row. Cells are trimmed, and trailing empty ones are dropped. */
  guint line;
  GPtrArray *cells;
  const char *fault; /* translated, if the row is malformed */
  GString *text;
} EgCsvParser;

EgCsvParser eg_csv_parser_start (const char *text, char separator);
void eg_csv_parser_clear (EgCsvParser *self);

/* Goes to the next row that is not empty. Returns FALSE at the end. */
gboolean eg_csv_parser_next (EgCsvParser *self);

/* "" past the end of the row. */
static inline const char *
eg_csv_parser_get (const EgCsvParser *self, guint column)
{
  return column < self->cells->len ? g_ptr_array_index (self->cells, column) : "";
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgCsvParser, eg_csv_parser_clear)
