#include "eg-xlsx-sheet.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define DAYS_FROM_1900_TO_1904 1462

typedef struct
{
  EgInput *input;
  const EgXlsxBook *book;
  EgCellGrid *grid;
  EgXlsxString value;
  GString *spelt;
  guint row, column, style;
  gboolean is_formula, has_value;
  char type[12];
} Reader;

static void
fail_as_damaged (Reader *self)
{
  eg_input_fail (self->input, 0, _ ("the workbook is damaged"));
}

/* A cell that does not give its place follows the one before it. */
static void
start_cell (Reader *self, const EgXmlElement *element)
{
  const char *place = eg_xml_element_get (element, "r");
  const char *type = eg_xml_element_get (element, "t");

  self->column++;
  if ((place != NULL && eg_cell_read_name (place, &self->row, &self->column) == NULL) ||
      self->row == 0)
    fail_as_damaged (self);
  g_strlcpy (self->type, type != NULL ? type : "n", sizeof self->type);
  self->style = eg_xlsx_get_count (element, "s", 0);
  self->is_formula = self->has_value = FALSE;
  g_string_truncate (self->value.text, 0);
}

static void
read_merge (Reader *self, const char *range)
{
  guint row, column, last_row, last_column;
  const char *rest = range != NULL ? eg_cell_read_name (range, &row, &column) : NULL;

  if (rest != NULL && *rest == ':' && eg_cell_read_name (rest + 1, &last_row, &last_column) != NULL)
    eg_cell_grid_merge_down (self->grid, row, column, last_row);
}

static void
on_start (gpointer data, const EgXmlElement *element)
{
  Reader *self = data;
  const char *name = element->name;

  if (g_str_equal (name, "c"))
    start_cell (self, element);
  else if (g_str_equal (name, "v"))
    self->value.is_in_text = self->has_value = TRUE;
  else if (g_str_equal (name, "f"))
    self->is_formula = TRUE;
  else if (g_str_equal (name, "row"))
    {
      self->row = eg_xlsx_get_count (element, "r", self->row + 1);
      self->column = 0;
      if (eg_xlsx_get_flag (element, "hidden"))
        eg_cell_grid_hide_row (self->grid, self->row);
    }
  else if (g_str_equal (name, "col") && eg_xlsx_get_flag (element, "hidden"))
    eg_cell_grid_hide_columns (self->grid, eg_xlsx_get_count (element, "min", 1),
                               eg_xlsx_get_count (element, "max", 0));
  else if (g_str_equal (name, "mergeCell"))
    read_merge (self, eg_xml_element_get (element, "ref"));
  else
    eg_xlsx_string_step (&self->value, name, TRUE);
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Reader *self = data;

  if (self->value.is_in_text)
    g_string_append_len (self->value.text, text, (gssize) length);
}

static void
add (Reader *self, EgCellType type, const char *text)
{
  eg_cell_grid_add (self->grid, self->row, self->column, 1, type, text);
}

static void
add_number (Reader *self, const char *text)
{
  const GArray *formats = self->book->formats;
  EgCellFormat format = self->style < formats->len
                            ? g_array_index (formats, EgCellFormat, self->style)
                            : eg_cell_format_from_number (0);
  char *end = NULL;
  double number = g_ascii_strtod (text, &end);

  if (g_str_equal (self->type, "d") ? !eg_cell_read_date (text, &number, &format)
                                    : *end != '\0' || !isfinite (number))
    {
      add (self, EG_CELL_IS_TEXT, text);
      return;
    }
  if (self->book->counts_from_1904 && *self->type != 'd' && format.meaning >= EG_CELL_DATE &&
      (format.meaning != EG_CELL_TIME || number > 366))
    number += DAYS_FROM_1900_TO_1904;
  eg_cell_spell (g_string_truncate (self->spelt, 0), number, &format);
  add (self, EG_CELL_IS_NUMBER, self->spelt->str);
}

static void
add_shared_string (Reader *self, const char *text)
{
  guint64 index = 0;

  if (g_ascii_string_to_unsigned (text, 10, 0, G_MAXUINT, &index, NULL) &&
      index < self->book->strings->len)
    add (self, EG_CELL_IS_TEXT, g_ptr_array_index (self->book->strings, index));
  else
    fail_as_damaged (self);
}

/* Libraries that write formulas without computing them leave the result out, or put 0 there. */
static gboolean
is_uncomputed (const Reader *self, const char *text)
{
  if (!self->is_formula)
    return FALSE;
  if (*text == '\0')
    return !self->has_value || !g_str_equal (self->type, "str");
  return self->book->needs_computing && g_str_equal (text, "0");
}

static void
end_cell (Reader *self)
{
  const char *text = eg_xlsx_string_finish (&self->value);

  if (self->row == 0 || self->column == 0)
    fail_as_damaged (self);
  else if (is_uncomputed (self, text))
    add (self, EG_CELL_IS_UNCOMPUTED, "");
  else if (g_str_equal (self->type, "e"))
    add (self, EG_CELL_IS_ERROR, text);
  else if (*text == '\0' || g_str_equal (self->type, "str") ||
           g_str_equal (self->type, "inlineStr"))
    add (self, EG_CELL_IS_TEXT, text);
  else if (g_str_equal (self->type, "s"))
    add_shared_string (self, text);
  else if (g_str_equal (self->type, "b"))
    add (self, EG_CELL_IS_TEXT, *text == '1' || *text == 't' ? "true" : "false");
  else
    add_number (self, text);
}

static void
on_end (gpointer data, const char *name)
{
  Reader *self = data;

  if (g_str_equal (name, "c"))
    end_cell (self);
  else if (g_str_equal (name, "v"))
    self->value.is_in_text = FALSE;
  else
    eg_xlsx_string_step (&self->value, name, FALSE);
}

gboolean
eg_xlsx_sheet_read (EgInput *input, const EgXlsxBook *book, EgCellGrid *grid)
{
  static const EgXmlHandler handler = { on_start, on_text, on_end };
  g_autoptr (GString) value = g_string_new (NULL);
  g_autoptr (GString) spelt = g_string_new (NULL);
  Reader self = { .input = input, .book = book, .grid = grid, .value.text = value, .spelt = spelt };

  return eg_xml_parse (input, &handler, &self);
}
