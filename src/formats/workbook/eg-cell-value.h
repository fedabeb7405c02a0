/* Spells a cell's number as what its format says that it is, and names cells. */
#pragma once

#include <glib.h>

typedef enum
{
  EG_CELL_NUMBER,
  EG_CELL_PERCENT,
  EG_CELL_DATE, /* these three count days, from 30 December 1899 */
  EG_CELL_DATE_AND_TIME,
  EG_CELL_TIME,
} EgCellMeaning;

typedef struct
{
  EgCellMeaning meaning;
  char unit[12]; /* that is shown after a number, or "" */
} EgCellFormat;

/* From a format code such as "0.0%", "dd/mm/yyyy" or "0 "kW"". */
EgCellFormat eg_cell_format_from_code (const char *code);

/* One of the formats that an xlsx file names by number alone. */
EgCellFormat eg_cell_format_from_number (guint number);

/* Takes @text for the format's unit if it is one. */
void eg_cell_format_take_unit (EgCellFormat *self, const char *text);

/* Appends "12.5", "40 kW", "90%", "2026-06-21 12:00:00" or "12:00:00". A number gets the 15 digits
 * that spreadsheets show, since the rest is the noise of binary fractions. */
void eg_cell_spell (GString *out, double value, const EgCellFormat *format);

/* Reads "2026-06-21" or "2026-06-21T12:00:00" as a count of days, and says which it was. */
gboolean eg_cell_read_date (const char *text, double *days, EgCellFormat *format);

/* Reads a name such as "C5"; both count from 1. Returns what follows it, or NULL if it is none. */
const char *eg_cell_read_name (const char *text, guint *row, guint *column);
