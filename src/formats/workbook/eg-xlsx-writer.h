/* Writes a workbook of one sheet, whose first row is its heading. */
#pragma once

#include "eg-error.h"

#define EG_XLSX_FITTED_COLUMNS 63

/* Starts as zeros. The rows gather in a string that the caller keeps, @rows below. */
typedef struct
{
  guint row, column;                     /* how many are done */
  guint8 widths[EG_XLSX_FITTED_COLUMNS]; /* in characters */
  guint8 is_too_large;
} EgXlsxWriter;

/* Text stays text, whatever it looks like. NULL leaves the cell empty. */
void eg_xlsx_add_text (EgXlsxWriter *self, GString *rows, const char *text);

/* @digits that are no plain decimal, such as "1/3", become text. */
void eg_xlsx_add_number (EgXlsxWriter *self, GString *rows, const char *digits);

/* @time is as in "2026-06-21T12:00". Anything else becomes text. */
void eg_xlsx_add_time (EgXlsxWriter *self, GString *rows, const char *time);

void eg_xlsx_end_row (EgXlsxWriter *self, GString *rows);

/* Takes @rows. NULL if no spreadsheet could hold them. */
GBytes *eg_xlsx_finish (const EgXlsxWriter *self, GString *rows);
