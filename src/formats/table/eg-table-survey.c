#include "eg-table-survey.h"

#include "eg-controls.h"
#include "eg-field-reader.h"
#include "eg-limits.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  gboolean signs[EG_DECIMAL_COMMA + 1];
  gboolean coordinate_signs[EG_DECIMAL_COMMA + 1];
  gboolean control_signs[EG_DECIMAL_COMMA + 1]; /* apart, as these may be another tool's */
  char *doubtful;                               /* the first number like 1.200 */
  guint doubtful_line;
} Survey;

static gboolean
survey_numbers (EgTableRows *self, gpointer data)
{
  Survey *survey = data;
  const char *kind = eg_table_rows_get (self, EG_FIELD_KIND);

  self->record.has_bus_types |=
      self->layout.has_bus_types || (kind != NULL && g_ascii_strcasecmp (kind, "PQ") == 0);
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    {
      const char *cell = eg_table_rows_get (self, field);
      gboolean is_ambiguous = FALSE;

      if (!eg_cell_is_filled (cell) ||
          (!eg_field_is_amount (field) && eg_fields[field].store != EG_STORE_NUMBER))
        continue;
      if (eg_field_needs_controller (field))
        {
          survey->control_signs[eg_amount_get_decimal_sign (cell, &is_ambiguous)] = TRUE;
          continue;
        }
      (eg_field_is_amount (field)
           ? survey->signs
           : survey->coordinate_signs)[eg_amount_get_decimal_sign (cell, &is_ambiguous)] = TRUE;
      if (is_ambiguous && eg_field_is_amount (field) && survey->doubtful == NULL &&
          strchr (cell, '.') != NULL)
        {
          survey->doubtful = g_strdup (cell);
          survey->doubtful_line = self->parser.line;
        }
    }
  return TRUE;
}

static EgDecimalSign
choose_sign (const gboolean seen[EG_DECIMAL_COMMA + 1])
{
  if (seen[EG_DECIMAL_POINT] == seen[EG_DECIMAL_COMMA])
    return EG_DECIMAL_UNKNOWN;
  return seen[EG_DECIMAL_POINT] ? EG_DECIMAL_POINT : EG_DECIMAL_COMMA;
}

/* The rest of the table says what "1,200" and "1.200" mean. Failing that, the first is always
 * refused, and the second unless commas part the cells. */
static gboolean
settle_decimal_sign (EgTableRows *self)
{
  Survey survey = { .doubtful = NULL };
  gboolean is_fine = eg_table_rows_visit (self, survey_numbers, &survey);
  g_autofree char *doubtful = survey.doubtful;

  /* Coordinates keep their point when they are pasted into a sheet with decimal commas. */
  survey.signs[EG_DECIMAL_COMMA] |= survey.coordinate_signs[EG_DECIMAL_COMMA];
  survey.signs[EG_DECIMAL_POINT] |= survey.coordinate_signs[EG_DECIMAL_POINT] &&
                                    self->layout.separator == ',' &&
                                    !survey.signs[EG_DECIMAL_COMMA];
  self->record.coordinate_sign = choose_sign (survey.coordinate_signs);
  for (EgDecimalSign sign = EG_DECIMAL_POINT; sign <= EG_DECIMAL_COMMA; sign++)
    survey.control_signs[sign] |= survey.signs[sign];
  self->record.control_sign = choose_sign (survey.control_signs);
  if (choose_sign (survey.signs) != EG_DECIMAL_UNKNOWN)
    self->record.sign = choose_sign (survey.signs);
  else if (is_fine && doubtful != NULL &&
           (self->layout.separator != ',' || survey.signs[EG_DECIMAL_COMMA]))
    return eg_input_fail (self->input, survey.doubtful_line,
                          _ ("“%s” is ambiguous: its point may part the thousands or the decimals; "
                             "leave it out, or add a 0 after the decimals"),
                          doubtful);
  return is_fine;
}

static gboolean
has_decorative_column (const EgTableRows *self)
{
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    if (eg_table_layout_is_decorative (field) && self->layout.columns[field] != EG_NONE)
      return TRUE;
  return FALSE;
}

/* A number under "fuel" is how much is burnt, and not what. */
static gboolean
fits_column (const EgTableRows *self, EgField field)
{
  const char *cell = eg_table_rows_get (self, field);

  if (field == EG_FIELD_TECHNOLOGY && cell[strspn (cell, "0123456789+-., ")] == '\0' &&
      g_ascii_strcasecmp (g_ptr_array_index (self->headings, self->layout.columns[field]),
                          eg_fields[field].name) != 0)
    return FALSE;
  return eg_field_fits (field, cell);
}

/* A table has no version, so a decorative column that does not fit its field is another tool's. */
static gboolean
release_misfit_columns (EgTableRows *self, gpointer data)
{
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    if (eg_table_layout_is_decorative (field) &&
        !eg_word_is_absent (eg_table_rows_get (self, field)) &&
        !eg_word_is_error (eg_table_rows_get (self, field)) && !fits_column (self, field))
      self->layout.columns[field] = EG_NONE;
  return TRUE;
}

static gboolean
count_node (EgTableRows *self, gpointer data)
{
  return ++*(guint *) data <= EG_MAX_NODES ||
         eg_input_fail_past_nodes (self->input, self->parser.line);
}

/* Counting is far cheaper than reading, and keeps nothing. */
static gboolean
check_size (EgTableRows *self)
{
  guint n_lines = 0, n_nodes = 0;

  for (const char *at = self->input->text; (at = strchr (at, '\n')) != NULL; at++)
    n_lines++;
  return n_lines < EG_MAX_NODES || self->layout.domain != EG_DOMAIN_NODE ||
         eg_table_rows_visit (self, count_node, &n_nodes);
}

gboolean
eg_table_survey (EgTableRows *self)
{
  if (self->layout.doubled != EG_FIELD_NONE)
    return eg_input_fail (self->input, self->layout.header_line,
                          _ ("two columns give the %s; rename or remove one"),
                          eg_fields[self->layout.doubled].name);
  return check_size (self) &&
         (!has_decorative_column (self) ||
          eg_table_rows_visit (self, release_misfit_columns, NULL)) &&
         settle_decimal_sign (self);
}

/* Returns why @value cannot be a @field of any node, or NULL if it can. */
static char *
find_misfit (const EgTableRows *self, EgField field, const EgValue *value)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (EgQuantity) parsed = eg_control_parse (
      field, value->text, value->unit, self->input->network, self->record.control_sign, &error);
  gboolean is_ambiguous = FALSE;

  if (parsed == NULL)
    return g_utf8_make_valid (error->message, -1);
  eg_amount_get_decimal_sign (value->text, &is_ambiguous);
  if (is_ambiguous && self->record.control_sign == EG_DECIMAL_UNKNOWN &&
      self->layout.separator != ',')
    return g_strdup_printf (
        _ ("“%s” is ambiguous: its point may part the thousands or the decimals; "
           "leave it out, or add a 0 after the decimals"),
        value->text);
  return NULL;
}

/* A column of first names under "first" is another tool's, and no reason to refuse the table. */
static gboolean
release_misfit_controls (EgTableRows *self, gpointer data)
{
  eg_table_rows_fill_record (self, EG_DOMAIN_NODE);
  if (!eg_table_rows_choose_unit (self))
    return FALSE;
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    {
      g_autofree char *cause = eg_record_has (&self->record, field)
                                   ? find_misfit (self, field, &self->record.values[field])
                                   : NULL;

      if (cause == NULL)
        continue;
      eg_input_warn (self->input, self->parser.line, _ ("the column “%s” was not used: %s"),
                     (const char *) g_ptr_array_index (self->headings, self->layout.columns[field]),
                     cause);
      self->layout.columns[field] = EG_NONE;
    }
  return TRUE;
}

gboolean
eg_table_survey_controls (EgTableRows *self)
{
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    if (self->layout.columns[field] != EG_NONE)
      return eg_table_rows_visit (self, release_misfit_controls, NULL);
  return TRUE;
}
