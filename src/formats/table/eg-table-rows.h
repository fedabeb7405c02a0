/* Goes through the rows of a table that hold a node or a link, past its remarks, sums and units. */
#pragma once

#include "eg-record.h"
#include "eg-table-layout.h"

typedef struct
{
  EgInput *input;
  EgTableLayout layout;
  EgCsvParser parser;
  EgRecord record;
  GPtrArray *headings;
  GArray *foreign_keys; /* by column; EG_NONE for a column that we read ourselves */
  guint end_line;       /* of the header of a table of links below this one, or 0 */
  guint last_line;      /* of the row before this one */
  guint last_remark;    /* its line; the rows are gone through more than once */
  gboolean follows_remark;
  gboolean has_unit;
  char energy_unit[40]; /* of this row, if the table has a column of units */
  EgNameIndex *names;
} EgTableRows;

/* Returns FALSE after failing on the input. */
typedef gboolean (*EgRowFunc) (EgTableRows *self, gpointer data);

void eg_table_rows_clear (EgTableRows *self);

/* Visits the rows under the header, up to any table of links. */
gboolean eg_table_rows_visit (EgTableRows *self, EgRowFunc visit, gpointer data);

/* Puts the present row's values for the fields of @domain into the record. */
void eg_table_rows_fill_record (EgTableRows *self, EgDomain domain);

/* Fails if a cell that the answer depends on holds a spreadsheet's error. */
gboolean eg_table_rows_refuse_errors (EgTableRows *self);

/* The first unit that the table names is the network's. Needs the record of a node. */
gboolean eg_table_rows_choose_unit (EgTableRows *self);

/* The present row's cell, or NULL if @field has no column. */
static inline const char *
eg_table_rows_get (const EgTableRows *self, EgField field)
{
  return self->layout.columns[field] != EG_NONE
             ? eg_csv_parser_get (&self->parser, self->layout.columns[field])
             : NULL;
}

/* NULL if @field has no column, or the table no header. */
static inline const char *
eg_table_rows_get_heading (const EgTableRows *self, EgField field)
{
  return self->headings != NULL && self->layout.columns[field] < self->headings->len
             ? g_ptr_array_index (self->headings, self->layout.columns[field])
             : NULL;
}

static inline gboolean
eg_cell_is_filled (const char *cell)
{
  return cell != NULL && *cell != '\0';
}

static inline gboolean
eg_table_rows_has (const EgTableRows *self, EgField field)
{
  return eg_cell_is_filled (eg_table_rows_get (self, field));
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgTableRows, eg_table_rows_clear)
