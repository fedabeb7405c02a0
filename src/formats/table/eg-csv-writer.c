#include "eg-csv-writer.h"

#include "eg-amount.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SHOWN_DIGITS 15 /* that a spreadsheet keeps of a number */

EgCsvWriter
eg_csv_writer_start (EgCsvDialect dialect)
{
  /* Without a byte-order mark, Excel does not read UTF-8. */
  return (EgCsvWriter){ .out = g_string_new (dialect != EG_CSV_WORKBOOK ? "\uFEFF" : ""),
                        .dialect = dialect };
}

GBytes *
eg_csv_writer_finish (EgCsvWriter *self)
{
  if (self->dialect == EG_CSV_WORKBOOK)
    return eg_xlsx_finish (&self->workbook, g_steal_pointer (&self->out));
  return g_string_free_to_bytes (g_steal_pointer (&self->out));
}

GBytes *
eg_csv_check_finished (GBytes *table, GError **error)
{
  if (table == NULL)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_LIMIT,
                         _ ("the table is too large for a workbook; write it as CSV"));
  return table;
}

static void
begin_cell (EgCsvWriter *self)
{
  if (self->in_row)
    g_string_append_c (self->out, ",;\t"[self->dialect]);
  self->in_row = TRUE;
}

static gboolean
needs_guard (const char *text)
{
  const char *start = text + strspn (text, "' \t\r\n");

  return *start != '\0' && strchr ("=+-@", *start) != NULL;
}

const char *
eg_csv_skip_guard (const char *cell)
{
  return *cell == '\'' && needs_guard (cell) ? cell + 1 : cell;
}

void
eg_csv_add_text (EgCsvWriter *self, const char *text)
{
  if (self->dialect == EG_CSV_WORKBOOK)
    {
      eg_xlsx_add_text (&self->workbook, self->out, text);
      return;
    }
  begin_cell (self);
  if (text == NULL || *text == '\0')
    return;

  gboolean is_quoted = strpbrk (text, "\",;\t\r\n") != NULL || *text == ' ' || *text == '#' ||
                       g_str_has_suffix (text, " ");
  g_string_append (self->out, is_quoted ? "\"" : "");
  g_string_append (self->out, needs_guard (text) ? "'" : "");
  for (const char *at = text; *at != '\0'; at++)
    g_string_append_len (self->out, *at == '"' ? "\"\"" : at, *at == '"' ? 2 : 1);
  g_string_append (self->out, is_quoted ? "\"" : "");
}

static void
set_decimal_sign (EgCsvWriter *self, gsize start)
{
  if (self->dialect == EG_CSV_SEMICOLONS)
    g_strdelimit (self->out->str + start, ".", ',');
}

void
eg_csv_add_double (EgCsvWriter *self, double value)
{
  if (self->dialect == EG_CSV_WORKBOOK)
    {
      g_autoptr (GString) digits = g_string_new (NULL);

      eg_write_double (digits, value);
      eg_xlsx_add_number (&self->workbook, self->out, digits->str);
      return;
    }
  begin_cell (self);

  gsize start = self->out->len;
  eg_write_double (self->out, value);
  set_decimal_sign (self, start);
}

void
eg_csv_add_time (EgCsvWriter *self, const char *time)
{
  if (self->dialect == EG_CSV_WORKBOOK)
    eg_xlsx_add_time (&self->workbook, self->out, time);
  else
    eg_csv_add_text (self, time);
}

void
eg_csv_add_rational (EgCsvWriter *self, mpq_srcptr value)
{
  if (value != NULL)
    eg_csv_add_double (self, eg_rational_to_double (value));
  else
    eg_csv_add_text (self, NULL);
}

/* One with more digits than a spreadsheet keeps stays whole as text. */
static void
add_exact_cell (EgCsvWriter *self, const char *digits)
{
  const char *start = digits + strspn (digits, "-0.");
  gsize length = strcspn (start, "eE");

  while (length > 0 && start[length - 1] == '0')
    length--;
  if (length - (memchr (start, '.', length) != NULL) > SHOWN_DIGITS)
    eg_xlsx_add_text (&self->workbook, self->out, digits);
  else
    eg_xlsx_add_number (&self->workbook, self->out, digits);
}

void
eg_csv_add_quantity (EgCsvWriter *self, const EgQuantity *value)
{
  g_autofree char *digits = value != NULL ? eg_quantity_to_string (value) : g_strdup ("");
  gboolean is_ambiguous;

  if (self->dialect == EG_CSV_WORKBOOK)
    {
      add_exact_cell (self, digits);
      return;
    }
  begin_cell (self);

  gsize start = self->out->len;
  g_string_append (self->out, digits);

  /* "1,125" could be read as thousands, and "1,1250" cannot. */
  eg_amount_get_decimal_sign (digits, &is_ambiguous);
  if (is_ambiguous && self->dialect != EG_CSV_COMMAS)
    g_string_append_c (self->out, '0');
  set_decimal_sign (self, start);
}

void
eg_csv_add_heading (EgCsvWriter *self, const char *name, const char *unit)
{
  g_autofree char *heading =
      *unit != '\0' ? g_strdup_printf ("%s (%s)", name, unit) : g_strdup (name);

  eg_csv_add_text (self, heading);
}

void
eg_csv_end_row (EgCsvWriter *self)
{
  if (self->dialect == EG_CSV_WORKBOOK)
    eg_xlsx_end_row (&self->workbook, self->out);
  else
    g_string_append (self->out, "\r\n");
  self->in_row = FALSE;
}
