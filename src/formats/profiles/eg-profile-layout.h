/* Where a file of profiles has its moments and its values, and what its form says about them. */
#pragma once

#include "eg-sheet.h"

/* A heading is looked for in this many rows. */
#define EG_LONGEST_PREAMBLE 100

typedef enum
{
  EG_ROWS_BARE,     /* only their number tells the step */
  EG_ROWS_NAMED,    /* scenarios */
  EG_ROWS_COUNTED,  /* hours from the start */
  EG_ROWS_STAMPED,  /* a date and a time, in one key or two */
  EG_ROWS_CALENDAR, /* a month, a day and an hour */
} EgRows;

typedef struct
{
  guint at;      /* in the sheet */
  char *heading; /* without its unit; NULL for a load that names nothing */
  char *unit;    /* of power or energy, or "%"; "" for factors; NULL if the file does not say */
} EgLayoutColumn;

typedef struct
{
  EgInput *input;
  const EgSheet *sheet;
  const char *form;    /* the name of a download's form, or NULL */
  gboolean is_private; /* even the file's name may say whose it is */
  guint heading_line;  /* or 0 */
  guint first, end;    /* the rows of values */

  EgRows rows;
  guint keys[3]; /* the columns that say which moment a row is; EG_NONE after the last */
  gboolean names_hours, is_month_first;

  gboolean is_utc;
  guint local_time; /* the column that has it beside UTC, or EG_NONE */
  double longitude; /* or NAN */

  GArray *columns;  /* of EgLayoutColumn */
  EgQuantity *size; /* of the plant, in kW; or NULL */
} EgLayout;

EgLayout eg_layout_start (EgInput *input, const EgSheet *sheet);
void eg_layout_clear (EgLayout *self);

/* The values are in all the rows below @row. */
void eg_layout_set_heading (EgLayout *self, guint row);

void eg_layout_add_column (EgLayout *self, guint at, const char *heading, const char *unit);

static inline guint
eg_layout_count_rows (const EgLayout *self)
{
  return self->end - self->first;
}

/* Here, @row counts from the first row of values. */
static inline const char *
eg_layout_get (const EgLayout *self, guint row, guint column)
{
  return eg_sheet_get (self->sheet, self->first + row, column);
}

static inline guint
eg_layout_get_line (const EgLayout *self, guint row)
{
  return eg_sheet_row (self->sheet, self->first + row)->line;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgLayout, eg_layout_clear)
