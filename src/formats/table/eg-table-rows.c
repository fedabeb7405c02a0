#include "eg-table-rows.h"

#include "eg-controls.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>

static void
forget_headings (EgTableRows *self)
{
  g_clear_pointer (&self->headings, g_ptr_array_unref);
  g_clear_pointer (&self->foreign_keys, g_array_unref);
}

void
eg_table_rows_clear (EgTableRows *self)
{
  forget_headings (self);
  eg_record_clear (&self->record);
}

static gboolean
read_headings (EgTableRows *self)
{
  if (self->parser.fault != NULL)
    return eg_input_fail (self->input, self->parser.line, "%s", self->parser.fault);
  forget_headings (self);
  self->headings = g_ptr_array_new_with_free_func (g_free);
  self->foreign_keys = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint column = 0; column < self->parser.cells->len; column++)
    {
      const char *heading = eg_csv_parser_get (&self->parser, column);
      gboolean is_ours = *heading == '\0' || column == self->layout.unit_label ||
                         eg_word_to_meaning (heading, self->layout.domain).field == EG_FIELD_RESULT;

      for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
        is_ours |= self->layout.columns[field] == column;

      guint key = is_ours ? EG_NONE
                          : eg_foreign_keys_ensure (self->input->reading->document->foreign_keys,
                                                    self->layout.domain, heading, "string");
      g_ptr_array_add (self->headings, g_strdup (heading));
      g_array_append_val (self->foreign_keys, key);
    }
  return TRUE;
}

static gboolean
repeats_header (const EgTableRows *self)
{
  for (guint column = 0; self->headings != NULL && column < self->headings->len; column++)
    if (!g_str_equal (g_ptr_array_index (self->headings, column),
                      eg_csv_parser_get (&self->parser, column)))
      return FALSE;
  return self->headings != NULL;
}

static gboolean
stands_apart (const EgTableRows *self)
{
  return self->parser.line > self->last_line + 1 || self->follows_remark;
}

/* A comment, a title or a footnote that stands apart, or a line of sums. */
static gboolean
is_remark (const EgTableRows *self)
{
  static const char *const sums[] = {
    "total", "total:", "totals", "sum", "summe", "gesamt", "somme"
  };
  const char *first = eg_csv_parser_get (&self->parser, 0);

  if (self->layout.domain == EG_DOMAIN_NODE && eg_table_rows_has (self, EG_FIELD_KIND) &&
      eg_word_to_kind (eg_table_rows_get (self, EG_FIELD_KIND)) != EG_KIND_UNKNOWN)
    return FALSE;
  if (self->layout.domain == EG_DOMAIN_LINK && self->parser.cells->len > 1 &&
      eg_name_index_find_id (self->names, first) != EG_NONE)
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (sums) && self->layout.domain == EG_DOMAIN_NODE; i++)
    if (g_ascii_strcasecmp (first, sums[i]) == 0 && !eg_table_rows_has (self, EG_FIELD_PARENT))
      return TRUE;
  return g_str_has_prefix (first, "```") ||
         (self->parser.cells->len == 1 && stands_apart (self) &&
          self->last_line > self->layout.header_line) ||
         (*first == '#' && (self->parser.cells->len == 1 || first[1] == ' '));
}

static gboolean
is_dash (const char *cell)
{
  static const char *const dashes[] = { "-", "–", "—", "[-]", "(-)", NULL };

  return cell != NULL && g_strv_contains (dashes, cell);
}

/* These columns may be another tool's, so they have no say in whether a row is one of units. */
static void
read_control_units (EgTableRows *self)
{
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    {
      const char *cell = eg_table_rows_get (self, field);

      if (!eg_field_is_amount (field) || eg_word_is_absent (cell) || is_dash (cell) ||
          g_ascii_isdigit (*cell))
        continue;

      g_autofree char *word = g_strstrip (g_strdelimit (g_strdup (cell), "()[]", ' '));
      g_strlcpy (self->layout.units[field], word, sizeof self->layout.units[0]);
    }
}

/* Returns whether the row has nothing in our columns but their units, which it then sets. Just
 * under the header, a dash stands for no unit. */
static gboolean
read_units_row (EgTableRows *self)
{
  gboolean has_unit = FALSE, has_name = FALSE;

  for (guint pass = 0; pass < 2; pass++)
    for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
      {
        if (!eg_table_rows_has (self, field) || eg_field_needs_controller (field))
          continue;
        if (is_dash (eg_table_rows_get (self, field)) &&
            self->last_line == self->layout.header_line)
          {
            has_name |= field == EG_FIELD_ID || field == EG_FIELD_LABEL || field == EG_FIELD_FROM;
            continue;
          }
        if (!eg_field_is_amount (field))
          return FALSE;

        g_autofree char *word =
            g_strstrip (g_strdelimit (g_strdup (eg_table_rows_get (self, field)), "()[]", ' '));
        g_autofree char *unit = eg_unit_recognize (word);
        if (unit == NULL)
          return FALSE;
        if (pass == 1)
          g_strlcpy (self->layout.units[field], unit, sizeof self->layout.units[0]);
        has_unit = TRUE;
      }
  if (has_unit || !has_name)
    read_control_units (self);
  return has_unit || !has_name;
}

static gboolean
starts_link_table (const EgTableRows *self)
{
  EgTableLayout layout;

  return self->layout.domain == EG_DOMAIN_NODE && stands_apart (self) &&
         eg_word_to_kind (eg_table_rows_get (self, EG_FIELD_KIND)) == EG_KIND_UNKNOWN &&
         eg_table_layout_read_header (&layout, &self->parser, EG_DOMAIN_LINK);
}

/* A row's own unit is that of its rating. It serves the other amounts only if they name none. */
static const char *
find_unit (EgTableRows *self, EgField field, const char *of_row)
{
  const char *of_column = *self->layout.units[field] != '\0' ? self->layout.units[field] : NULL;

  if (!eg_cell_is_filled (of_row) || (eg_field_needs_controller (field) && of_column != NULL))
    return of_column;
  if (!eg_fields[field].is_energy)
    return of_row;
  g_snprintf (self->energy_unit, sizeof self->energy_unit, "%sh", of_row);
  return self->energy_unit;
}

/* An error where it only affects the drawing is as good as a blank. */
static const char *
get_value (const EgTableRows *self, EgField field)
{
  const char *cell = eg_table_rows_get (self, field);
  gboolean is_drawn =
      field == EG_FIELD_X || field == EG_FIELD_Y || eg_table_layout_is_decorative (field);

  return is_drawn && eg_word_is_error (cell) ? "" : cell;
}

gboolean
eg_table_rows_refuse_errors (EgTableRows *self)
{
  for (EgField field = EG_FIELD_KIND; field < EG_N_GRAPH_FIELDS; field++)
    if (!eg_field_needs_controller (field) && eg_word_is_error (get_value (self, field)))
      return eg_input_fail (
          self->input, self->parser.line,
          _ ("the cell in column %u holds the error “%s”; correct it, or empty it"),
          self->layout.columns[field] + 1, eg_table_rows_get (self, field));
  return TRUE;
}

void
eg_table_rows_fill_record (EgTableRows *self, EgDomain domain)
{
  const char *unit = eg_table_rows_get (self, EG_FIELD_UNIT);
  guint line = self->parser.line;

  EG_FOR_EACH_FIELD (field, domain)
    self->record.values[field] = (EgValue){ .text = get_value (self, field),
                                            .name = eg_table_rows_get_heading (self, field),
                                            .unit = find_unit (self, field, unit),
                                            .line = line,
                                            .origin = self->layout.columns[field] };
}

static gboolean
visit_row (EgTableRows *self, EgRowFunc visit, gpointer data)
{
  guint line = self->parser.line;

  if (self->parser.fault != NULL)
    return eg_input_fail (self->input, line, "%s", self->parser.fault);
  if (repeats_header (self) || read_units_row (self))
    return TRUE;
  self->follows_remark = is_remark (self);
  if (self->follows_remark)
    {
      if (line > self->last_remark)
        (self->parser.cells->len > 1 ? eg_input_warn : eg_input_note) (
            self->input, line, _ ("this row was taken for a remark or a sum, and left out"));
      self->last_remark = MAX (self->last_remark, line);
      return TRUE;
    }
  if (self->parser.cells->len > self->layout.n_columns &&
      eg_named_file_get_sheet (self->input->file) != NULL)
    {
      /* In a sheet, it cannot be a value that a separator has split. */
      eg_input_note_once (self->input, line,
                          _ ("cells to the right of the headings were left out"));
      return visit (self, data);
    }
  if (self->parser.cells->len > self->layout.n_columns)
    return eg_input_fail (self->input, line,
                          _ ("this row has %u cells, but the header has %u; put any text or number "
                             "that holds the separator in quotation marks"),
                          self->parser.cells->len, self->layout.n_columns);
  return visit (self, data);
}

gboolean
eg_table_rows_visit (EgTableRows *self, EgRowFunc visit, gpointer data)
{
  gboolean is_fine = TRUE;

  self->parser = eg_csv_parser_start (self->input->text, self->layout.separator);
  if (self->layout.is_own)
    self->parser.most_cells = MAX (EG_MAX_FIELDS, self->layout.n_columns);
  self->record.input = self->input;
  self->record.interprets_technology = TRUE;
  self->follows_remark = FALSE;
  for (self->last_line = 0; is_fine && eg_csv_parser_next (&self->parser);
       self->last_line = self->parser.next_line - 1)
    if (self->parser.line == self->layout.header_line)
      is_fine = read_headings (self);
    else if (self->parser.line > self->layout.header_line && starts_link_table (self))
      {
        self->end_line = self->parser.line;
        break;
      }
    else if (self->parser.line > self->layout.header_line)
      is_fine = visit_row (self, visit, data);
  eg_csv_parser_clear (&self->parser);
  return is_fine;
}

/* A unit that we do not know will do as a label, but only if nothing has to be converted. */
static gboolean
can_be_label (const EgTableRows *self, EgField field)
{
  const EgValue *values = self->record.values;

  for (EgField other = EG_FIELD_PRODUCTION; other <= EG_FIELD_RATING; other++)
    if (self->layout.columns[other] != EG_NONE &&
        g_strcmp0 (values[other].unit, values[field].unit) != 0)
      return FALSE;
  return TRUE;
}

gboolean
eg_table_rows_choose_unit (EgTableRows *self)
{
  if (!self->has_unit && self->layout.unit_label != EG_NONE)
    {
      eg_text_set (&self->input->network->unit,
                   eg_csv_parser_get (&self->parser, self->layout.unit_label));
      self->has_unit = TRUE;
    }
  for (EgField field = EG_FIELD_PRODUCTION; field <= EG_FIELD_RATING && !self->has_unit; field++)
    {
      const char *named = self->record.values[field].unit;
      g_autofree char *usual = named != NULL ? eg_unit_recognize (named) : NULL;

      self->has_unit = usual != NULL || (named != NULL && can_be_label (self, field));
      if (self->has_unit)
        eg_text_set (&self->input->network->unit, usual != NULL ? usual : named);
    }
  return eg_input_check_name (self->input, self->parser.line, self->input->network->unit);
}
