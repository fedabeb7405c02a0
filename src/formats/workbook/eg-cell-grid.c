#include "eg-cell-grid.h"

#include "eg-amount.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* What a cell costs beside its text: as many cells as are allowed fill the limit for a file. */
#define CELL_COST (EG_MAX_FILE_SIZE / EG_MAX_WORKBOOK_CELLS)

typedef struct
{
  const char *text;
  guint row;
  guint16 column;
  guint16 type;
} Cell;

/* Where the merged cell that began in a column ends, and what it holds. */
typedef struct
{
  const char *text;
  guint last_row;
} Merge;

typedef enum
{
  DOUBT_ERROR,
  DOUBT_UNCOMPUTED,
  DOUBT_HIDDEN,
  DOUBT_MERGED_NUMBER,
  DOUBT_AMBIGUOUS,
  N_DOUBTS,
} Doubt;

struct _EgCellGrid
{
  EgInput *input;
  guint64 *cost;
  GArray *cells;
  GStringChunk *texts;
  GHashTable *merges;     /* from the place of the first cell to the last row */
  GArray *hidden_columns; /* of gboolean, up to the last that is hidden */
  Cell doubted[N_DOUBTS]; /* the first of each sort; its row is 0 if there is none */
  guint hidden_row;
  guint first_column, last_column;
  gboolean has_comma_number;
};

EgCellGrid *
eg_cell_grid_new (EgInput *input, guint64 *cost)
{
  EgCellGrid *self = g_new0 (EgCellGrid, 1);

  self->input = input;
  self->cost = cost;
  self->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  self->texts = g_string_chunk_new (1024);
  self->merges = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  self->hidden_columns = g_array_new (FALSE, TRUE, sizeof (gboolean));
  self->first_column = EG_MAX_SHEET_COLUMNS;
  return self;
}

void
eg_cell_grid_free (EgCellGrid *self)
{
  g_array_unref (self->cells);
  g_string_chunk_free (self->texts);
  g_hash_table_unref (self->merges);
  g_array_unref (self->hidden_columns);
  g_free (self);
}

/* Fails before anything is made of it, so that a cell repeated a billion times takes no time. */
static gboolean
spend (EgCellGrid *self, guint64 last_row, guint64 last_column, guint64 cost)
{
  *self->cost += cost;
  if (last_row > EG_MAX_SHEET_ROWS || last_column > EG_MAX_SHEET_COLUMNS ||
      *self->cost > EG_MAX_FILE_SIZE)
    eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0,
                        _ ("the workbook is past the limit of %d rows, %d columns, %d cells or %d "
                           "MiB"),
                        EG_MAX_SHEET_ROWS, EG_MAX_SHEET_COLUMNS, EG_MAX_WORKBOOK_CELLS,
                        EG_MAX_FILE_MEGABYTES);
  return self->input->error == NULL;
}

static const Cell *
get_cell (const EgCellGrid *self, guint index)
{
  return &g_array_index (self->cells, Cell, index);
}

static void
doubt (EgCellGrid *self, Doubt sort, const Cell *cell)
{
  if (self->doubted[sort].row == 0)
    self->doubted[sort] = *cell;
}

static gboolean
is_ambiguous (const char *text)
{
  gboolean answer = FALSE;

  if (g_ascii_isdigit (text[*text == '-']))
    eg_amount_get_decimal_sign (text, &answer);
  return answer;
}

static void
inspect (EgCellGrid *self, const Cell *cell)
{
  const GArray *hidden = self->hidden_columns;

  if (cell->type == EG_CELL_IS_ERROR || cell->type == EG_CELL_IS_UNCOMPUTED)
    doubt (self, cell->type == EG_CELL_IS_ERROR ? DOUBT_ERROR : DOUBT_UNCOMPUTED, cell);
  if (cell->row == self->hidden_row ||
      (cell->column < hidden->len && g_array_index (hidden, gboolean, cell->column)))
    doubt (self, DOUBT_HIDDEN, cell);
  if (cell->type == EG_CELL_IS_TEXT && is_ambiguous (cell->text))
    doubt (self, DOUBT_AMBIGUOUS, cell);
  self->has_comma_number |= strchr (cell->text, ',') != NULL && strpbrk (cell->text, G_CSET_DIGITS);
  self->first_column = MIN (self->first_column, cell->column);
  self->last_column = MAX (self->last_column, cell->column);
}

void
eg_cell_grid_add (EgCellGrid *self,
                  guint row,
                  guint column,
                  guint n_columns,
                  EgCellType type,
                  const char *text)
{
  const Cell *last = self->cells->len > 0 ? get_cell (self, self->cells->len - 1) : NULL;

  if (*text == '\0' && type < EG_CELL_IS_ERROR)
    return;
  if (last != NULL && (row < last->row || (row == last->row && column <= last->column)))
    eg_input_fail (self->input, 0, _ ("the workbook is damaged"));

  guint n_commas = last != NULL && last->row == row ? column - last->column : column;
  if (!spend (self, row, (guint64) column + n_columns - 1,
              (guint64) n_columns * MAX (CELL_COST, strlen (text)) + n_commas - 1))
    return;

  Cell cell = { g_string_chunk_insert (self->texts, text), row, (guint16) column, (guint16) type };
  for (guint i = 0; i < n_columns; i++, cell.column++)
    {
      inspect (self, &cell);
      g_array_append_val (self->cells, cell);
    }
}

void
eg_cell_grid_repeat_row (EgCellGrid *self, guint row, guint n_copies)
{
  guint end = self->cells->len, start = end;
  guint64 cost = 0;

  for (; n_copies > 0 && start > 0 && get_cell (self, start - 1)->row == row; start--)
    cost += MAX (CELL_COST, strlen (get_cell (self, start - 1)->text));
  if (start == end || !spend (self, (guint64) row + n_copies, 0,
                              (cost + get_cell (self, end - 1)->column - (end - start)) * n_copies))
    return;
  for (guint copy = 1; copy <= n_copies; copy++)
    for (guint i = start; i < end; i++)
      {
        Cell cell = *get_cell (self, i);

        cell.row += copy;
        g_array_append_val (self->cells, cell);
      }
}

static gint64
to_place (guint row, guint column)
{
  return (gint64) row * (EG_MAX_SHEET_COLUMNS + 1) + column;
}

void
eg_cell_grid_merge_down (EgCellGrid *self, guint row, guint column, guint last_row)
{
  gint64 place = to_place (row, column);

  if (last_row > row && column <= EG_MAX_SHEET_COLUMNS)
    g_hash_table_insert (self->merges, g_memdup2 (&place, sizeof place),
                         GUINT_TO_POINTER (last_row));
}

void
eg_cell_grid_hide_row (EgCellGrid *self, guint row)
{
  self->hidden_row = row;
}

/* Ranges come from left to right. */
void
eg_cell_grid_hide_columns (EgCellGrid *self, guint first, guint last)
{
  GArray *hidden = self->hidden_columns;
  guint start = MAX (first, hidden->len), end = MIN (last, EG_MAX_SHEET_COLUMNS) + 1;

  if (start >= end || !spend (self, 0, 0, (end - hidden->len) * sizeof (gboolean)))
    return;
  g_array_set_size (hidden, end);
  for (guint column = start; column < end; column++)
    g_array_index (hidden, gboolean, column) = TRUE;
}

/* A line break becomes a space, so that each line of the CSV is a row of the sheet. */
static void
write_text (GString *out, const char *text)
{
  const char *start = text + strspn (text, "' \t\r\n");
  gboolean is_quoted = strpbrk (text, "\",;|\t") != NULL;

  g_string_append (out, is_quoted ? "\"" : "");

  /* Readers of CSV drop the apostrophe that guards against a formula. */
  if (*text == '\'' && *start != '\0' && strchr ("=+-@", *start) != NULL)
    g_string_append_c (out, '\'');
  for (const char *at = text; *at != '\0'; at++)
    if (*at == '"')
      g_string_append (out, "\"\"");
    else if (*at != '\r')
      g_string_append_c (out, *at == '\n' ? ' ' : *at);
  g_string_append (out, is_quoted ? "\"" : "");
}

static void
write_cell (const EgCellGrid *self, GString *out, const Cell *cell)
{
  if (cell->type >= EG_CELL_IS_ERROR)
    {
      /* With its place, "#N/A" passes neither for a number nor for an empty cell. */
      g_autofree char *place = eg_name_cell (cell->row, cell->column);
      g_autofree char *text = g_strdup_printf (
          "%s=%s", place, *cell->text ? cell->text : _ ("(formula without a saved result)"));

      write_text (out, text);
    }
  else if (cell->type == EG_CELL_IS_NUMBER && self->has_comma_number && is_ambiguous (cell->text))
    {
      /* Beside a text such as "2,5", the number 1.125 must not pass for 1125. */
      gsize length = strspn (cell->text, "-." G_CSET_DIGITS);

      g_string_append_printf (out, "%.*s0%s", (int) length, cell->text, cell->text + length);
    }
  else
    write_text (out, cell->text);
}

/* A word that is merged over several rows holds for each. A number might be their sum instead. */
static void
begin_merge (EgCellGrid *self, const Cell *cell, Merge *merges, guint *last_merged)
{
  gint64 place = to_place (cell->row, cell->column);
  guint last_row = GPOINTER_TO_UINT (g_hash_table_lookup (self->merges, &place));
  gboolean is_word = cell->type == EG_CELL_IS_TEXT && !g_ascii_isdigit (*cell->text);

  if (last_row > 0 && !is_word)
    doubt (self, DOUBT_MERGED_NUMBER, cell);
  else if (last_row > 0)
    {
      merges[cell->column] = (Merge){ cell->text, last_row };
      *last_merged = MAX (*last_merged, cell->column);
    }
}

static char *
word_doubt (Doubt sort, const Cell *cell)
{
  g_autofree char *place = eg_name_cell (cell->row, cell->column);

  if (sort == DOUBT_ERROR)
    return g_strdup_printf (_ ("there are errors in cells, first %.40s in %s"), cell->text, place);
  if (sort == DOUBT_UNCOMPUTED)
    return g_strdup_printf (_ ("formulas have no saved result, first in %s; recalculate the "
                               "workbook in a spreadsheet program, and save it"),
                            place);
  if (sort == DOUBT_HIDDEN)
    return g_strdup_printf (_ ("hidden cells were read like the others, first %s"), place);
  if (sort == DOUBT_MERGED_NUMBER)
    return g_strdup_printf (_ ("a number merged over several rows counts only in the first, as in "
                               "%s"),
                            place);
  return g_strdup_printf (_ ("“%.40s” in %s is text, whose sign may part the thousands or the "
                             "decimals; make it a number"),
                          cell->text, place);
}

GBytes *
eg_cell_grid_to_csv (EgCellGrid *self, EgSheetFacts *facts)
{
  g_autoptr (GString) out = g_string_new (NULL);
  g_autofree Merge *merges = g_new0 (Merge, self->last_column + 1);
  guint line = 1, last_merged = 0;
  gboolean is_below_heading = FALSE;

  for (guint next = 0, end = 0; next < self->cells->len && self->input->error == NULL;)
    {
      guint row = get_cell (self, next)->row, start = next;

      while (end < self->cells->len && get_cell (self, end)->row == row)
        end++;
      for (; line < row; line++)
        g_string_append_c (out, '\n');
      for (guint column = self->first_column; next < end || column <= last_merged; column++)
        {
          const Cell *cell = next < end && get_cell (self, next)->column == column
                                 ? get_cell (self, next++)
                                 : NULL;

          if (column > self->first_column)
            g_string_append_c (out, ',');
          if (merges[column].text != NULL && merges[column].last_row >= row)
            write_text (out, merges[column].text);
          else if (cell != NULL)
            write_cell (self, out, cell);
          if (cell != NULL && is_below_heading && g_hash_table_size (self->merges) > 0)
            begin_merge (self, cell, merges, &last_merged);
        }
      is_below_heading |= end - start > 1;
      eg_file_check_size (eg_named_file_get_name (self->input->file), out->len,
                          &self->input->error);
    }
  if (self->input->error != NULL)
    return NULL;

  facts->first_column = self->first_column;
  g_ptr_array_set_size (facts->warnings, 0);
  for (Doubt sort = 0; sort < N_DOUBTS; sort++)
    if (self->doubted[sort].row > 0)
      g_ptr_array_add (facts->warnings, word_doubt (sort, &self->doubted[sort]));
  g_string_append_c (out, '\n');
  return g_string_free_to_bytes (g_steal_pointer (&out));
}
