#include "eg-sheet.h"

#include "eg-csv-parser.h"
#include "eg-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Beside its profiles, a file has times, a preamble, and columns that are not read. */
#define MOST_COLUMNS (EG_MOST_PROFILES + 4)
#define MOST_ROWS (EG_MOST_STEPS + 1000)
#define MOST_CELLS (2 * EG_MOST_PROFILE_CELLS)
#define LONGEST_WORD 80

/* A tab after a colon only lines up a preamble. */
static guint
count_lines_with (const char *text, char separator)
{
  gboolean is_quoted = FALSE, is_counted = FALSE;
  guint count = 0;

  for (const char *at = text; *at != '\0'; at++)
    if (*at == '\n')
      is_quoted = is_counted = FALSE;
    else if (*at == '"')
      is_quoted = !is_quoted;
    else if (*at == separator && !is_quoted && !is_counted && (at == text || at[-1] != ':'))
      {
        is_counted = TRUE;
        count++;
      }
  return count;
}

/* Commas come last, since they may be decimal signs. */
static char
choose_separator (const char *text)
{
  guint n_commas = count_lines_with (text, ',');
  guint n_semicolons = count_lines_with (text, ';');

  if (count_lines_with (text, '\t') > MAX (n_commas, n_semicolons) / 2)
    return '\t';
  if (n_semicolons > n_commas / 2)
    return ';';
  return count_lines_with (text, '|') > n_commas / 2 + 1 ? '|' : ',';
}

static gboolean
add_row (EgSheet *self, EgInput *input, const EgCsvParser *parser)
{
  EgSheetRow row = { self->cells->len, parser->cells->len, parser->line };
  const char *first = eg_csv_parser_get (parser, 0);

  if (g_str_has_prefix (first, "# ") || g_str_has_prefix (first, "```"))
    return TRUE;
  if (row.n_cells > MOST_COLUMNS || self->rows->len == MOST_ROWS || self->cells->len > MOST_CELLS)
    return eg_input_fail_with (input, EG_ERROR_LIMIT, row.line,
                               _ ("the table is past the limit of %d steps, %d profiles or %d "
                                  "values"),
                               EG_MOST_STEPS, EG_MOST_PROFILES, EG_MOST_PROFILE_CELLS);
  if (parser->fault != NULL)
    return eg_input_fail (input, row.line, "%s", parser->fault);
  for (guint i = 0; i < row.n_cells; i++)
    g_ptr_array_add (self->cells,
                     g_string_chunk_insert (self->text, eg_csv_parser_get (parser, i)));
  g_array_append_val (self->rows, row);
  return TRUE;
}

static gboolean
split (EgSheet *self, EgInput *input, char separator)
{
  g_auto (EgCsvParser) parser = eg_csv_parser_start (input->text, separator);

  eg_sheet_clear (self);
  *self = (EgSheet){ g_string_chunk_new (1 << 16), g_ptr_array_new (),
                     g_array_new (FALSE, FALSE, sizeof (EgSheetRow)), separator };
  parser.most_cells = MOST_COLUMNS + 1;
  while (eg_csv_parser_next (&parser))
    if (!add_row (self, input, &parser))
      return FALSE;
  return TRUE;
}

static gboolean
has_only (const char *text, const char *characters)
{
  return text[strspn (text, characters)] == '\0';
}

/* Whether "39,04" is one number: no heading names a second column, and the first counts nothing. */
static gboolean
has_split_numbers (const EgSheet *self)
{
  guint first = self->rows->len > 0 && !has_only (eg_sheet_get (self, 0, 0), G_CSET_DIGITS "-.");
  gint64 origin = g_ascii_strtoll (eg_sheet_get (self, first, 0), NULL, 10);
  guint n_split = 0, n_counting = 0;

  if (self->separator != ',' || (first > 0 && eg_sheet_row (self, 0)->n_cells > 1))
    return FALSE;
  for (guint row = first; row < self->rows->len; row++)
    {
      const char *whole = eg_sheet_get (self, row, 0);

      if (eg_sheet_row (self, row)->n_cells > 2 ||
          !has_only (whole + (*whole == '-'), G_CSET_DIGITS) ||
          !has_only (eg_sheet_get (self, row, 1), G_CSET_DIGITS))
        return FALSE;
      n_split += eg_sheet_row (self, row)->n_cells == 2;
      n_counting +=
          (origin == 0 || origin == 1) && g_ascii_strtoll (whole, NULL, 10) == origin + row - first;
    }
  return n_split > 0 && n_counting < MIN (self->rows->len - first, 12);
}

gboolean
eg_sheet_load (EgSheet *self, EgInput *input)
{
  if (eg_named_file_get_sheet (input->file) != NULL)
    return split (self, input, ',');
  return split (self, input, choose_separator (input->text)) &&
         (!has_split_numbers (self) || split (self, input, ';'));
}

void
eg_sheet_clear (EgSheet *self)
{
  g_clear_pointer (&self->text, g_string_chunk_free);
  g_clear_pointer (&self->cells, g_ptr_array_unref);
  g_clear_pointer (&self->rows, g_array_unref);
}

const char *
eg_sheet_get (const EgSheet *self, guint row, guint column)
{
  return row < self->rows->len && column < eg_sheet_row (self, row)->n_cells
             ? g_ptr_array_index (self->cells, eg_sheet_row (self, row)->first_cell + column)
             : "";
}

guint
eg_sheet_find (const EgSheet *self, guint row, const char *words)
{
  for (guint column = 0; column < eg_sheet_row (self, row)->n_cells; column++)
    {
      const char *cell = eg_sheet_get (self, row, column);
      g_autofree char *folded = strlen (cell) <= LONGEST_WORD ? eg_word_fold (cell) : NULL;

      if (folded != NULL && strstr (words, folded) != NULL)
        return column;
    }
  return EG_NONE;
}
