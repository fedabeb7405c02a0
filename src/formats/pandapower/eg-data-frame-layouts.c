#include "eg-data-frame-layouts.h"

#include "eg-csv-parser.h"
#include "eg-decode.h"
#include "eg-json-parser.h"
#include "eg-json-walk.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_GAPS 64 /* for each cell of a table by columns, which keeps it to linear room */

const char *
eg_data_frame_unwrap (EgInput *input, const char *value, GString *room)
{
  const char *inner = eg_json_find_member (value, "_object");

  if (inner != NULL)
    value = inner;
  if (eg_json_is (value, '"') && eg_json_read (value, room))
    value = eg_json_check (input, room->str) ? eg_json_find_root (room->str) : NULL;
  return eg_json_is (value, '{') ? value : NULL;
}

static gboolean
add_json_cell (EgDataFrame *self, const char *value, GString *text)
{
  eg_json_read (value, text);

  /* A name is often a whole number, which pandas may have made a float. */
  if (text->len > 2 && *value != '"' && strcmp (text->str + text->len - 2, ".0") == 0)
    g_string_truncate (text, text->len - 2);
  return eg_data_frame_add_cell (self, text->str);
}

static gboolean
read_split (EgDataFrame *self, const char *table, const char *rows, GString *text)
{
  EgJsonWalk column = { .container = eg_json_find_member (table, "columns") };
  EgJsonWalk index = { .container = eg_json_find_member (table, "index") };

  if (!eg_json_is (column.container, '['))
    return FALSE;
  while (eg_json_walk_next (&column))
    {
      eg_json_read (column.value, text);
      if (!eg_data_frame_add_column (self, text->str))
        return FALSE;
    }
  for (EgJsonWalk row = { .container = rows }; eg_json_walk_next (&row);)
    {
      guint end = self->cells->len + self->headings->len;

      if (!eg_json_is (index.container, '['))
        g_string_printf (text, "%u", self->indices->len);
      else if (!eg_json_walk_next (&index) || !eg_json_read (index.value, text))
        return FALSE;
      if (*row.value != '[' || !eg_data_frame_add_row (self, text->str))
        return FALSE;
      for (EgJsonWalk cell = { .container = row.value }; eg_json_walk_next (&cell);)
        if (self->cells->len == end || !add_json_cell (self, cell.value, text))
          return FALSE;
      if (self->cells->len < end)
        return FALSE;
    }
  return !eg_json_walk_next (&index);
}

static int
compare_indices (gconstpointer a, gconstpointer b)
{
  const char *first = *(const char *const *) a, *second = *(const char *const *) b;

  return strlen (first) != strlen (second) ? (strlen (first) > strlen (second) ? 1 : -1)
                                           : strcmp (first, second);
}

/* Adds the columns, and gives @rows a key for each index. */
static gboolean
survey_columns (EgDataFrame *self, const char *table, GHashTable *rows, GString *text)
{
  guint64 n_cells = 0;

  for (EgJsonWalk column = { .container = table }; eg_json_walk_next (&column);)
    {
      eg_json_read (column.key, text);
      if (*column.value != '{' || !eg_data_frame_add_column (self, text->str))
        return FALSE;
      for (EgJsonWalk cell = { .container = column.value }; eg_json_walk_next (&cell); n_cells++)
        if (eg_json_read (cell.key, text) && !g_hash_table_contains (rows, text->str) &&
            g_hash_table_size (rows) <= EG_MAX_NODES)
          g_hash_table_add (rows, g_string_chunk_insert (self->text, text->str));
    }
  return g_hash_table_size (rows) <= EG_MAX_NODES
             ? (guint64) g_hash_table_size (rows) * self->headings->len <= MOST_GAPS * n_cells
             : eg_input_fail_with (self->input, EG_ERROR_LIMIT, 0,
                                   _ ("the network is past the limit of %d nodes"), EG_MAX_NODES);
}

static gboolean
read_by_columns (EgDataFrame *self, const char *table, GString *text)
{
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);
  guint n_rows = 0, position = 0;

  if (!survey_columns (self, table, rows, text))
    return FALSE;

  gsize width = self->headings->len;
  g_autofree gpointer *indices = g_hash_table_get_keys_as_array (rows, &n_rows);
  g_autofree const char **values = g_new0 (const char *, n_rows *width + 1);
  qsort (indices, n_rows, sizeof *indices, compare_indices);
  for (guint row = 0; row < n_rows; row++)
    g_hash_table_insert (rows, indices[row], &values[row * width]);
  for (EgJsonWalk column = { .container = table }; eg_json_walk_next (&column); position++)
    for (EgJsonWalk cell = { .container = column.value }; eg_json_walk_next (&cell);)
      {
        eg_json_read (cell.key, text);
        ((const char **) g_hash_table_lookup (rows, text->str))[position] = cell.value;
      }
  for (gsize i = 0; i < n_rows * width; i++)
    if ((i % width == 0 && !eg_data_frame_add_row (self, indices[i / width])) ||
        !add_json_cell (self, values[i] != NULL ? values[i] : "null", text))
      return FALSE;
  return TRUE;
}

gboolean
eg_data_frame_read_json (EgDataFrame *self, const char *value)
{
  g_autoptr (GString) room = g_string_new (NULL);
  g_autoptr (GString) text = g_string_new (NULL);
  const char *table = eg_data_frame_unwrap (self->input, value, room);
  const char *rows = eg_json_find_member (table, "data");

  return *value == 'n' ||
         (table != NULL && (eg_json_is (rows, '[') ? read_split (self, table, rows, text)
                                                   : read_by_columns (self, table, text))) ||
         eg_input_fail (self->input, 0,
                        _ ("the table “%s” is not laid out as pandapower writes it"), self->name);
}

/* A table that was saved without its index is numbered from 0, as pandapower would have. */
static gboolean
read_rows (EgDataFrame *self, EgInput *sheet, EgCsvParser *parser)
{
  static const char *const index_headings[] = { "", "index", "Unnamed: 0", NULL };
  guint first = 0;

  for (gboolean is_heading = TRUE; eg_csv_parser_next (parser); is_heading = FALSE)
    {
      char number[16];

      if (parser->fault != NULL)
        return eg_input_fail (sheet, parser->line, "%s", parser->fault);
      if (is_heading)
        first = g_strv_contains (index_headings, eg_csv_parser_get (parser, 0));
      g_snprintf (number, sizeof number, "%u", self->indices->len);
      if (!is_heading &&
          !eg_data_frame_add_row (self, first > 0 ? eg_csv_parser_get (parser, 0) : number))
        return FALSE;
      if (!is_heading && parser->cells->len > first + self->headings->len)
        return eg_input_fail (sheet, parser->line,
                              _ ("the table “%s” is not laid out as pandapower writes it"),
                              self->name);
      for (guint i = first; i < parser->cells->len; i++)
        if (!(is_heading ? eg_data_frame_add_column
                         : eg_data_frame_add_cell) (self, eg_csv_parser_get (parser, i)))
          return FALSE;
    }
  return TRUE;
}

gboolean
eg_data_frame_read_sheet (EgDataFrame *self, EgNamedFile *file)
{
  g_auto (EgInput) sheet = { 0 };
  gboolean is_read = eg_decode_open (&sheet, self->input, file);

  if (is_read)
    {
      const char *separator = strpbrk (sheet.text, ",;\t");
      g_auto (EgCsvParser) parser =
          eg_csv_parser_start (sheet.text, separator != NULL ? *separator : (char) ',');

      self->has_decimal_commas = parser.separator != ',';
      is_read = read_rows (self, &sheet, &parser);
    }
  if (self->input->error == NULL)
    self->input->error = g_steal_pointer (&sheet.error);
  return is_read;
}
