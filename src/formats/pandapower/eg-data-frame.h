/* A table of pandas, with its cells as text. Errors go to its input. */
#pragma once

#include "eg-input.h"

typedef struct
{
  EgInput *input;
  char *name;
  GStringChunk *text;
  GPtrArray *headings;
  GHashTable *columns; /* a heading to its position plus one */
  GPtrArray *indices;  /* by which other tables refer to each row */
  GPtrArray *cells;    /* row by row, NULL where there is nothing; a row may end early */
  GArray *row_starts;
  gboolean has_decimal_commas;
} EgDataFrame;

EgDataFrame *eg_data_frame_new (EgInput *input, const char *name);
void eg_data_frame_free (EgDataFrame *self);

/* These fill it, and fail past a limit. A cell, which may be NULL, goes in the last row. */
gboolean eg_data_frame_add_column (EgDataFrame *self, const char *heading);
gboolean eg_data_frame_add_row (EgDataFrame *self, const char *index);
gboolean eg_data_frame_add_cell (EgDataFrame *self, const char *text);

static inline guint
eg_data_frame_get_length (const EgDataFrame *self)
{
  return self->indices->len;
}

static inline gboolean
eg_data_frame_has_column (const EgDataFrame *self, const char *column)
{
  return g_hash_table_contains (self->columns, column);
}

static inline const char *
eg_data_frame_get_index (const EgDataFrame *self, guint row)
{
  return g_ptr_array_index (self->indices, row);
}

/* The id of the row's node, such as "load7". The caller owns it. */
char *eg_data_frame_make_id (const EgDataFrame *self, guint row);

/* NULL if the cell is missing or empty. */
const char *eg_data_frame_get (const EgDataFrame *self, guint row, const char *column);

/* A cell that holds another table's index, in which 7.0 is 7. The caller owns it. */
char *eg_data_frame_get_key (const EgDataFrame *self, guint row, const char *column);

/* These give @fallback for a missing cell, and fail for one of another type. */
double
eg_data_frame_get_number (const EgDataFrame *self, guint row, const char *column, double fallback);
gboolean
eg_data_frame_get_flag (const EgDataFrame *self, guint row, const char *column, gboolean fallback);

/* Reads the column "@stem_mw", "@stem_kva", "@stem_mwh" or the like in kilo-units. NAN if there is
 * none. */
double eg_data_frame_get_power (const EgDataFrame *self, guint row, const char *stem);

static inline gboolean
eg_data_frame_is_in_service (const EgDataFrame *self, guint row)
{
  return eg_data_frame_get_flag (self, row, "in_service", TRUE);
}

/* Records an error about a cell, and returns FALSE. */
gboolean
eg_data_frame_fail (const EgDataFrame *self, guint row, const char *column, const char *cause);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgDataFrame, eg_data_frame_free)
