/* Writes tables that spreadsheets open as they are meant. */
#pragma once

#include "eg-quantity.h"
#include "eg-xlsx-writer.h"

typedef enum
{
  EG_CSV_COMMAS,     /* with decimal points */
  EG_CSV_SEMICOLONS, /* with decimal commas */
  EG_CSV_TABS,       /* with decimal points */
  EG_CSV_WORKBOOK,   /* the same cells as an xlsx file */
} EgCsvDialect;

typedef struct
{
  GString *out;
  EgCsvDialect dialect;
  gboolean in_row;
  EgXlsxWriter workbook;
} EgCsvWriter;

EgCsvWriter eg_csv_writer_start (EgCsvDialect dialect);

/* NULL only for a workbook that is larger than spreadsheets take. */
GBytes *eg_csv_writer_finish (EgCsvWriter *self);

/* Passes on what that gave, and says why if it is NULL. */
GBytes *eg_csv_check_finished (GBytes *table, GError **error);

/* NULL leaves the cell empty. Text that a spreadsheet would take for a formula gets an apostrophe
 * in front, and so does such text that has one already. */
void eg_csv_add_text (EgCsvWriter *self, const char *text);
void eg_csv_add_rational (EgCsvWriter *self, mpq_srcptr value);        /* the nearest double */
void eg_csv_add_quantity (EgCsvWriter *self, const EgQuantity *value); /* every digit */
void eg_csv_add_double (EgCsvWriter *self, double value);
void eg_csv_add_time (EgCsvWriter *self, const char *time); /* in ISO 8601 */

/* "name (unit)" */
void eg_csv_add_heading (EgCsvWriter *self, const char *name, const char *unit);
void eg_csv_end_row (EgCsvWriter *self);

/* Skips the apostrophe that eg_csv_add_text() would have put before @cell. */
const char *eg_csv_skip_guard (const char *cell);
