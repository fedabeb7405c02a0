#include "eg-ods-reader.h"

#include "eg-cell-value.h"
#include "eg-limits.h"
#include "eg-xml.h"

#include <math.h>
#include <string.h>

#define MOST_SPACES 100      /* that one element stands for */
#define FAR_AWAY (1U << 30U) /* past any limit, and safe to add to */

typedef struct
{
  EgInput *input;
  EgOdsSheetFunc on_sheet;
  gpointer data;
  GHashTable *hiding_styles;
  char *style; /* the one that is being defined */
  guint64 cost;

  EgCellGrid *grid; /* NULL between sheets */
  char *name;
  GString *shown; /* the paragraphs of the cell */
  GString *given; /* its value, from an attribute */
  gboolean is_hidden;
  gboolean scales_numbers; /* some format shows thousands, so a shown unit may not be the value's */
  guint n_columns_declared;
  guint row, n_rows, column, n_columns;
  guint depth; /* below the cell, which is 1; 0 outside */
  guint n_paragraphs;
  gboolean is_in_paragraph, is_formula, is_error, is_covered;
  char type[12];
} Reader;

static guint
get_count (const EgXmlElement *element, const char *name)
{
  const char *text = eg_xml_element_get (element, name);
  guint64 count = text != NULL ? g_ascii_strtoull (text, NULL, 10) : 1;

  return (guint) CLAMP (count, 1, FAR_AWAY);
}

static gboolean
is_invisible (const EgXmlElement *element)
{
  const char *visibility = eg_xml_element_get (element, "visibility");

  return visibility != NULL && !g_str_equal (visibility, "visible");
}

static void
start_sheet (Reader *self, const EgXmlElement *element)
{
  const char *name = eg_xml_element_get (element, "name");
  const char *style = eg_xml_element_get (element, "style-name");

  g_free (self->name);
  self->name = g_strdup (name != NULL ? name : "");
  self->is_hidden = style != NULL && g_hash_table_contains (self->hiding_styles, style);
  self->grid = eg_cell_grid_new (self->input, &self->cost);
  self->row = self->column = 1;
  self->n_columns_declared = 0;
  eg_input_check_name (self->input, 0, self->name);
}

static void
start_cell (Reader *self, const EgXmlElement *element)
{
  static const char *const holders[] = { "value", "date-value", "time-value", "boolean-value",
                                         "string-value" };
  const char *type = eg_xml_element_get (element, "value-type");

  self->depth = 1;
  self->n_paragraphs = 0;
  self->n_columns = get_count (element, "number-columns-repeated");
  self->is_covered = *element->name == 'c';
  self->is_formula = eg_xml_element_get (element, "formula") != NULL;

  /* LibreOffice marks an error with a second attribute of the same name, in its own namespace. */
  self->is_error = eg_xml_element_has (element, "value-type", "error");
  g_strlcpy (self->type, type != NULL ? type : "", sizeof self->type);
  g_string_truncate (self->shown, 0);
  g_string_truncate (self->given, 0);
  for (guint i = 0; type != NULL && i < G_N_ELEMENTS (holders) && self->given->len == 0; i++)
    {
      const char *value = eg_xml_element_get (element, holders[i]);

      g_string_append (self->given, value != NULL ? value : "");
    }
  eg_cell_grid_merge_down (self->grid, self->row, self->column,
                           self->row + get_count (element, "number-rows-spanned") - 1);
}

/* Comments and drawings in a cell have paragraphs too, but deeper down. */
static void
start_in_cell (Reader *self, const EgXmlElement *element)
{
  const char *name = element->name;

  if (++self->depth == 2 && g_str_equal (name, "p"))
    {
      self->is_in_paragraph = TRUE;
      g_string_append (self->shown, self->n_paragraphs++ > 0 ? "\n" : "");
    }
  else if (self->is_in_paragraph && g_str_equal (name, "s"))
    g_string_append_printf (self->shown, "%*s", (int) MIN (get_count (element, "c"), MOST_SPACES),
                            "");
  else if (self->is_in_paragraph && (g_str_equal (name, "tab") || g_str_equal (name, "line-break")))
    g_string_append_c (self->shown, *name == 't' ? '\t' : '\n');
}

static void
start_outside_sheets (Reader *self, const EgXmlElement *element)
{
  const char *name = element->name;

  if (g_str_equal (name, "table"))
    start_sheet (self, element);
  else if (g_str_equal (name, "style"))
    {
      g_free (self->style);
      self->style = g_strdup (eg_xml_element_get (element, "name"));
    }
  else if (g_str_equal (name, "table-properties") && self->style != NULL &&
           eg_xml_element_has (element, "display", "false"))
    g_hash_table_add (self->hiding_styles, g_steal_pointer (&self->style));
  self->scales_numbers |= eg_xml_element_get (element, "display-factor") != NULL;
}

static void
on_start (gpointer data, const EgXmlElement *element)
{
  Reader *self = data;
  const char *name = element->name;

  if (self->grid == NULL)
    start_outside_sheets (self, element);
  else if (self->depth > 0)
    start_in_cell (self, element);
  else if (g_str_equal (name, "table-cell") || g_str_equal (name, "covered-table-cell"))
    start_cell (self, element);
  else if (g_str_equal (name, "table-row"))
    {
      self->n_rows = get_count (element, "number-rows-repeated");
      self->column = 1;
      if (is_invisible (element))
        eg_cell_grid_hide_row (self->grid, self->row);
    }
  else if (g_str_equal (name, "table-column"))
    {
      guint first = self->n_columns_declared + 1;

      self->n_columns_declared =
          MIN (self->n_columns_declared + get_count (element, "number-columns-repeated"), FAR_AWAY);
      if (is_invisible (element))
        eg_cell_grid_hide_columns (self->grid, first, self->n_columns_declared);
    }
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Reader *self = data;

  if (self->is_in_paragraph)
    g_string_append_len (self->shown, text, (gssize) length);
}

/* "PT13H30M00S", in days. */
static gboolean
read_duration (const char *text, double *days)
{
  static const char letters[] = "DHMS";
  static const double in_a_day[] = { 1, 24, 1440, 86400 };
  char *end = NULL;

  *days = 0;
  for (const char *at = text + (*text == 'P'); *at != '\0'; at = end + 1)
    {
      double count = g_ascii_strtod (at + (*at == 'T'), &end);
      const char *letter = *end != '\0' ? strchr (letters, *end) : NULL;

      if (letter == NULL)
        return FALSE;
      *days += count / in_a_day[letter - letters];
    }
  return isfinite (*days);
}

static gboolean
read_number (const Reader *self, double *number, EgCellFormat *format)
{
  const char *given = self->given->str, *shown = self->shown->str;
  const char *after_digits = shown + self->shown->len;
  char *end = NULL;

  if (g_str_equal (self->type, "date"))
    return eg_cell_read_date (given, number, format);
  if (g_str_equal (self->type, "time"))
    {
      format->meaning = EG_CELL_TIME;
      return read_duration (given, number);
    }
  while (after_digits > shown && !g_ascii_isdigit (after_digits[-1]))
    after_digits--;
  if (g_str_equal (self->type, "percentage"))
    format->meaning = EG_CELL_PERCENT;
  else if (*after_digits != '\0' && !self->scales_numbers)
    eg_cell_format_take_unit (format, after_digits);
  *number = g_ascii_strtod (given, &end);
  return *end == '\0' && isfinite (*number);
}

static void
end_cell (Reader *self)
{
  EgCellFormat format = { EG_CELL_NUMBER, "" };
  EgCellType type = EG_CELL_IS_TEXT;
  const GString *text = self->given->len > 0 ? self->given : self->shown;
  gboolean is_word = g_str_equal (self->type, "string") || g_str_equal (self->type, "boolean");
  double number = 0;

  if (self->is_error)
    {
      type = EG_CELL_IS_ERROR;
      text = self->shown;
    }
  else if (self->is_formula && *self->type == '\0' && self->n_paragraphs == 0)
    type = EG_CELL_IS_UNCOMPUTED;
  else if (!is_word && self->given->len > 0 && read_number (self, &number, &format))
    {
      type = EG_CELL_IS_NUMBER;
      eg_cell_spell (g_string_truncate (self->given, 0), number, &format);
    }
  if (!self->is_covered)
    eg_cell_grid_add (self->grid, self->row, self->column, self->n_columns, type, text->str);
  self->column = MIN (self->column + self->n_columns, FAR_AWAY);
}

static void
on_end (gpointer data, const char *name)
{
  Reader *self = data;

  if (self->depth > 0)
    {
      self->depth--;
      self->is_in_paragraph &= self->depth > 1;
      if (self->depth == 0)
        end_cell (self);
    }
  else if (self->grid != NULL && g_str_equal (name, "table-row"))
    {
      eg_cell_grid_repeat_row (self->grid, self->row, MAX (self->n_rows, 1) - 1);
      self->row = MIN (self->row + self->n_rows, FAR_AWAY);
    }
  else if (self->grid != NULL && g_str_equal (name, "table"))
    {
      self->on_sheet (self->name, self->is_hidden, self->grid, self->data);
      g_clear_pointer (&self->grid, eg_cell_grid_free);
    }
}

gboolean
eg_ods_read (EgInput *input, EgOdsSheetFunc on_sheet, gpointer data)
{
  static const EgXmlHandler handler = { on_start, on_text, on_end };
  g_autoptr (GHashTable) styles = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) shown = g_string_new (NULL);
  g_autoptr (GString) given = g_string_new (NULL);
  Reader self = { input, on_sheet, data, styles, .shown = shown, .given = given };
  gboolean is_read = eg_xml_parse (input, &handler, &self);

  g_clear_pointer (&self.grid, eg_cell_grid_free);
  g_free (self.name);
  g_free (self.style);
  return is_read;
}
