#include "eg-csv-parser.h"

#include "eg-csv-writer.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

EgCsvParser
eg_csv_parser_start (const char *text, char separator)
{
  return (EgCsvParser){ .at = text,
                        .separator = separator,
                        .next_line = 1,
                        .most_cells = EG_MAX_FIELDS,
                        .cells = g_ptr_array_new (),
                        .text = g_string_new (NULL) };
}

void
eg_csv_parser_clear (EgCsvParser *self)
{
  g_ptr_array_unref (self->cells);
  g_string_free (self->text, TRUE);
}

static void
read_quoted (EgCsvParser *self)
{
  for (self->at++; *self->at != '"' || self->at[1] == '"'; self->at++)
    {
      if (*self->at == '\0')
        {
          self->fault = _ ("a quotation mark opens here and is never closed");
          return;
        }
      self->at += *self->at == '"';
      self->next_line += *self->at == '\n';
      g_string_append_c (self->text, *self->at);
    }
  self->at++;
}

/* Appends the cell and a NUL to the row's text. */
static void
read_cell (EgCsvParser *self)
{
  const char ends[] = { self->separator, '\n', '\0' };
  gsize start = self->text->len;
  guint first_line = self->next_line;

  self->at += strspn (self->at, " ");

  /* Excel's way to keep "007" as text. */
  if (g_str_has_prefix (self->at, "=\""))
    self->at++;
  if (*self->at == '"')
    read_quoted (self);

  gsize rest = strcspn (self->at, ends);
  if (self->next_line > first_line && strspn (self->at, " ") < rest)
    self->fault = _ ("a quotation mark opens here and is never closed");
  g_string_append_len (self->text, self->at, (gssize) rest);
  self->at += rest;
  if (self->text->len - start > EG_MAX_TEXT_LENGTH && self->fault == NULL)
    self->fault = _ ("a cell is past the limit of 1 MB");
  g_string_append_c (self->text, '\0');
}

/* The same for a whole row at once, if nothing in it is quoted or can be past the limit. */
static gboolean
read_plain_cells (EgCsvParser *self)
{
  gsize length = strcspn (self->at, "\"\n");
  char separator = self->separator;

  if (self->at[length] == '"' || length > EG_MAX_TEXT_LENGTH)
    return FALSE;

  const char *row = self->at;
  char *cells = g_string_set_size (self->text, length + 1)->str;
  for (gsize i = 0; i < length; i++)
    cells[i] = (char) (row[i] == separator ? '\0' : row[i]);
  cells[length] = '\0';
  self->at += length;
  return TRUE;
}

static gboolean
is_blank (const char *at)
{
  gunichar character = g_utf8_get_char (at);

  return g_unichar_isspace (character) || character == 0x200B || character == 0xFEFF;
}

static const char *
trim (char *cell, char *end)
{
  if (cell == end || (g_ascii_isgraph (*cell) && g_ascii_isgraph (end[-1])))
    return eg_csv_skip_guard (cell);
  while (cell < end && is_blank (cell))
    cell = g_utf8_next_char (cell);
  while (cell < end && is_blank (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  *end = '\0';
  return eg_csv_skip_guard (cell);
}

static void
read_row (EgCsvParser *self)
{
  guint n_kept = 0;

  self->line = self->next_line;
  self->fault = NULL;
  g_string_truncate (self->text, 0);
  if (!read_plain_cells (self))
    for (read_cell (self); *self->at == self->separator; read_cell (self))
      self->at++;
  self->at += *self->at == '\n';
  self->next_line++;

  for (char *cell = self->text->str, *next; cell < self->text->str + self->text->len; cell = next)
    {
      next = cell + strlen (cell) + 1;

      const char *trimmed = trim (cell, next - 1);
      if (self->cells->len < self->most_cells)
        g_ptr_array_add (self->cells, (gpointer) trimmed);
      else if (*trimmed != '\0')
        self->fault = _ ("the row is past the limit of 1000 columns");
      if (*trimmed != '\0')
        n_kept = self->cells->len;
    }
  if (n_kept < self->cells->len)
    g_ptr_array_set_size (self->cells, (int) n_kept);
}

gboolean
eg_csv_parser_next (EgCsvParser *self)
{
  g_ptr_array_set_size (self->cells, 0);
  self->fault = NULL;
  while (*self->at != '\0' && self->cells->len == 0 && self->fault == NULL)
    read_row (self);
  return self->cells->len > 0 || self->fault != NULL;
}
