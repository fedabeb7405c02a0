#include "eg-table-reader.h"

#include "eg-controls.h"
#include "eg-field-reader.h"
#include "eg-limits.h"
#include "eg-name-index.h"
#include "eg-record.h"
#include "eg-table-layout.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct
{
  EgInput *input;
  EgTableLayout layout;
  EgCsvParser parser;
  EgRecord record;
  GPtrArray *headings;
  GArray *foreign_keys; /* by column; EG_NONE for a column that we read ourselves */
  guint end_line;       /* of the header of a table of links below this one, or 0 */
  guint last_line;      /* of the row before this one */
  guint last_remark;    /* its line; the rows are gone through more than once */
  gboolean follows_remark;
  gboolean has_unit;
  char energy_unit[40]; /* of this row, if the table has a column of units */
  EgNameIndex *names;
} Table;

typedef gboolean (*RowFunc) (Table *self, gpointer data);

static void
table_clear (Table *self)
{
  g_clear_pointer (&self->headings, g_ptr_array_unref);
  g_clear_pointer (&self->foreign_keys, g_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Table, table_clear)

static const char *
get_cell (const Table *self, EgField field)
{
  return self->layout.columns[field] != EG_NONE
             ? eg_csv_parser_get (&self->parser, self->layout.columns[field])
             : NULL;
}

static gboolean
is_filled (const char *cell)
{
  return cell != NULL && *cell != '\0';
}

static void
read_headings (Table *self)
{
  table_clear (self);
  self->headings = g_ptr_array_new_with_free_func (g_free);
  self->foreign_keys = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint column = 0; column < self->parser.cells->len; column++)
    {
      const char *heading = eg_csv_parser_get (&self->parser, column);
      gboolean is_ours = *heading == '\0' ||
                         eg_word_to_meaning (heading, self->layout.domain).field == EG_FIELD_RESULT;

      for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
        is_ours |= self->layout.columns[field] == column;

      guint key = is_ours ? EG_NONE
                          : eg_foreign_keys_ensure (self->input->reading->document->foreign_keys,
                                                    self->layout.domain, heading, "string");
      g_ptr_array_add (self->headings, g_strdup (heading));
      g_array_append_val (self->foreign_keys, key);
    }
}

static gboolean
repeats_header (const Table *self)
{
  for (guint column = 0; self->headings != NULL && column < self->headings->len; column++)
    if (!g_str_equal (g_ptr_array_index (self->headings, column),
                      eg_csv_parser_get (&self->parser, column)))
      return FALSE;
  return self->headings != NULL;
}

static gboolean
stands_apart (const Table *self)
{
  return self->parser.line > self->last_line + 1 || self->follows_remark;
}

/* A comment, a title or a footnote that stands apart, or a line of sums. */
static gboolean
is_remark (const Table *self)
{
  static const char *const sums[] = {
    "total", "total:", "totals", "sum", "summe", "gesamt", "somme"
  };
  const char *first = eg_csv_parser_get (&self->parser, 0);

  if (self->layout.domain == EG_DOMAIN_NODE && is_filled (get_cell (self, EG_FIELD_KIND)) &&
      eg_word_to_kind (get_cell (self, EG_FIELD_KIND)) != EG_KIND_UNKNOWN)
    return FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (sums) && self->layout.domain == EG_DOMAIN_NODE; i++)
    if (g_ascii_strcasecmp (first, sums[i]) == 0 && !is_filled (get_cell (self, EG_FIELD_PARENT)))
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
read_control_units (Table *self)
{
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    {
      const char *cell = get_cell (self, field);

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
read_units_row (Table *self)
{
  gboolean has_unit = FALSE, has_name = FALSE;

  for (guint pass = 0; pass < 2; pass++)
    for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
      {
        if (!is_filled (get_cell (self, field)) || eg_field_needs_controller (field))
          continue;
        if (is_dash (get_cell (self, field)) && self->last_line == self->layout.header_line)
          {
            has_name |= field == EG_FIELD_ID || field == EG_FIELD_LABEL || field == EG_FIELD_FROM;
            continue;
          }

        g_autofree char *word =
            g_strstrip (g_strdelimit (g_strdup (get_cell (self, field)), "()[]", ' '));
        g_autofree char *unit = eg_field_is_amount (field) ? eg_unit_recognize (word) : NULL;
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
starts_link_table (const Table *self)
{
  EgTableLayout layout;

  return self->layout.domain == EG_DOMAIN_NODE &&
         eg_word_to_kind (get_cell (self, EG_FIELD_KIND)) == EG_KIND_UNKNOWN &&
         stands_apart (self) &&
         eg_table_layout_read_header (&layout, &self->parser, EG_DOMAIN_LINK);
}

/* A row's own unit is that of its rating. It serves the other amounts only if they name none. */
static const char *
find_unit (Table *self, EgField field)
{
  const char *of_row = get_cell (self, EG_FIELD_UNIT);
  const char *of_column = *self->layout.units[field] != '\0' ? self->layout.units[field] : NULL;

  if (!is_filled (of_row) || (eg_field_needs_controller (field) && of_column != NULL))
    return of_column;
  if (!eg_fields[field].is_energy)
    return of_row;
  g_snprintf (self->energy_unit, sizeof self->energy_unit, "%sh", of_row);
  return self->energy_unit;
}

static gboolean
visit_row (Table *self, RowFunc visit, gpointer data)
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
        eg_input_note (self->input, line,
                       _ ("this row was taken for a remark or a sum, and left out"));
      self->last_remark = MAX (self->last_remark, line);
      return TRUE;
    }
  if (self->parser.cells->len > self->layout.n_columns)
    return eg_input_fail (self->input, line,
                          _ ("this row has %u cells, but the header has %u; put any text or number "
                             "that holds the separator in quotation marks"),
                          self->parser.cells->len, self->layout.n_columns);
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    self->record.values[field] = (EgValue){ .text = get_cell (self, field),
                                            .unit = find_unit (self, field),
                                            .line = line,
                                            .origin = self->layout.columns[field] };
  return visit (self, data);
}

/* Goes through the rows under the header, up to any table of links. */
static gboolean
for_each_row (Table *self, RowFunc visit, gpointer data)
{
  gboolean is_fine = TRUE;

  self->parser = eg_csv_parser_start (self->input->text, self->layout.separator);
  self->record.input = self->input;
  self->record.interprets_technology = TRUE;
  self->follows_remark = FALSE;
  for (self->last_line = 0; is_fine && eg_csv_parser_next (&self->parser);
       self->last_line = self->parser.next_line - 1)
    if (self->parser.line == self->layout.header_line)
      read_headings (self);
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

typedef struct
{
  gboolean signs[EG_DECIMAL_COMMA + 1];
  gboolean coordinate_signs[EG_DECIMAL_COMMA + 1];
  gboolean control_signs[EG_DECIMAL_COMMA + 1]; /* apart, as these may be another tool's */
  char *doubtful;                               /* the first number like 1.200 */
  guint doubtful_line;
} Survey;

static gboolean
survey_numbers (Table *self, gpointer data)
{
  Survey *survey = data;

  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    {
      const char *cell = get_cell (self, field);
      gboolean is_ambiguous = FALSE;

      if (!is_filled (cell) ||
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
settle_decimal_sign (Table *self)
{
  Survey survey = { .doubtful = NULL };
  gboolean is_fine = for_each_row (self, survey_numbers, &survey);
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
has_decorative_column (const Table *self)
{
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    if (eg_table_layout_is_decorative (field) && self->layout.columns[field] != EG_NONE)
      return TRUE;
  return FALSE;
}

/* A number under "fuel" is how much is burnt, and not what. */
static gboolean
fits_column (const Table *self, EgField field)
{
  const char *cell = get_cell (self, field);

  if (field == EG_FIELD_TECHNOLOGY && cell[strspn (cell, "0123456789+-., ")] == '\0' &&
      g_ascii_strcasecmp (g_ptr_array_index (self->headings, self->layout.columns[field]),
                          eg_fields[field].name) != 0)
    return FALSE;
  return eg_field_fits (field, cell);
}

/* A table has no version, so a decorative column that does not fit its field is another tool's. */
static gboolean
release_misfit_columns (Table *self, gpointer data)
{
  for (EgField field = 0; field < EG_N_GRAPH_FIELDS; field++)
    if (eg_table_layout_is_decorative (field) && !eg_word_is_absent (get_cell (self, field)) &&
        !fits_column (self, field))
      self->layout.columns[field] = EG_NONE;
  return TRUE;
}

static gboolean
prepare (Table *self)
{
  if (self->layout.doubled != EG_FIELD_NONE)
    return eg_input_fail (self->input, self->layout.header_line,
                          _ ("two columns give the %s; rename or remove one"),
                          eg_fields[self->layout.doubled].name);
  return (!has_decorative_column (self) || for_each_row (self, release_misfit_columns, NULL)) &&
         settle_decimal_sign (self);
}

static void
read_foreign (const Table *self, GArray **values)
{
  for (guint column = 0; self->foreign_keys != NULL && column < self->foreign_keys->len; column++)
    if (g_array_index (self->foreign_keys, guint, column) != EG_NONE &&
        is_filled (eg_csv_parser_get (&self->parser, column)))
      eg_foreign_values_add (values, g_array_index (self->foreign_keys, guint, column),
                             eg_csv_parser_get (&self->parser, column));
}

/* The first unit that the table names is the network's. */
static gboolean
choose_unit (Table *self)
{
  for (EgField field = EG_FIELD_PRODUCTION; field <= EG_FIELD_RATING; field++)
    {
      const char *named = self->record.values[field].unit;
      g_autofree char *usual = named != NULL ? eg_unit_recognize (named) : NULL;

      if (named != NULL && !self->has_unit)
        eg_text_set (&self->input->network->unit, usual != NULL ? usual : named);
      self->has_unit |= named != NULL;
    }
  return eg_input_check_name (self->input, self->parser.line, self->input->network->unit);
}

/* Returns why @value cannot be a @field of any node, or NULL if it can. */
static char *
find_misfit (const Table *self, EgField field, const EgValue *value)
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
release_misfit_controls (Table *self, gpointer data)
{
  if (!choose_unit (self))
    return FALSE;
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    {
      g_autofree char *cause = eg_record_has (&self->record, field)
                                   ? find_misfit (self, field, &self->record.values[field])
                                   : NULL;

      if (cause == NULL)
        continue;
      eg_input_note (self->input, self->parser.line, _ ("the column “%s” was not used: %s"),
                     (const char *) g_ptr_array_index (self->headings, self->layout.columns[field]),
                     cause);
      self->layout.columns[field] = EG_NONE;
    }
  return TRUE;
}

static gboolean
check_controls (Table *self)
{
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    if (self->layout.columns[field] != EG_NONE)
      return for_each_row (self, release_misfit_controls, NULL);
  return TRUE;
}

static void
keep_strays (const Table *self, EgNode *node)
{
  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    {
      const EgValue *value = &self->record.values[field];

      if (value->is_stray)
        eg_foreign_values_add (
            &node->foreign,
            eg_foreign_keys_ensure (self->input->reading->document->foreign_keys, EG_DOMAIN_NODE,
                                    g_ptr_array_index (self->headings, value->origin), "string"),
            value->text);
    }
}

/* A column settles its property for every node, even with an empty cell. */
static void
add_usual_controls (const Table *self)
{
  gboolean is_stated[EG_N_GRAPH_FIELDS] = { FALSE };

  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    is_stated[field] = self->layout.columns[field] != EG_NONE;
  eg_controls_add_usual (self->input, is_stated);
}

/* Any row may give them. The column of units is about its own row, and not about the network. */
static gboolean
read_document_fields (Table *self)
{
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_GRAPH)
    if (field == EG_FIELD_UNIT || !is_filled (get_cell (self, field)))
      self->record.values[field].text = NULL;
  return eg_record_read_fields (&self->record, EG_GRAPH_ITEM);
}

/* Beside a column of kinds, one headed "type" may say what the node is. */
static void
read_second_kind (const Table *self, EgNode *node)
{
  if (node->technology == NULL && self->layout.second_kind != EG_NONE)
    eg_text_set (&node->technology,
                 eg_technology_to_name (eg_phrase_to_technology (
                     eg_csv_parser_get (&self->parser, self->layout.second_kind), node->kind)));
}

static gboolean
read_node (Table *self, gpointer data)
{
  EgInput *input = self->input;
  guint line = self->parser.line;
  const char *id = is_filled (get_cell (self, EG_FIELD_ID)) ? get_cell (self, EG_FIELD_ID)
                                                            : get_cell (self, EG_FIELD_LABEL);

  if (!is_filled (id))
    return eg_input_fail (input, line, _ ("this row has no id and no name; give it one"));

  guint twin = eg_name_index_find_id (self->names, id);
  if (twin != EG_NONE)
    return eg_input_fail (input, line,
                          _ ("the id “%s” is already used on line %u; give each node its own"), id,
                          eg_network_node (input->network, twin)->line);

  guint node = eg_input_add_node (input, line, id, EG_KIND_UNKNOWN);
  if (node == EG_NONE)
    return FALSE;
  eg_name_index_add (self->names, node);
  if (g_strcmp0 (get_cell (self, EG_FIELD_LABEL), id) == 0)
    self->record.values[EG_FIELD_LABEL].text = NULL;
  read_foreign (self, &eg_network_node (input->network, node)->foreign);
  if (!choose_unit (self) || !eg_record_read_node (&self->record, node, EG_KIND_UNKNOWN))
    return FALSE;
  keep_strays (self, eg_network_node (input->network, node));
  read_second_kind (self, eg_network_node (input->network, node));
  return read_document_fields (self);
}

static gboolean
fail_to_find (Table *self, const char *name)
{
  return eg_input_fail (self->input, self->parser.line,
                        _ ("this row leads to “%s”, but that is not the id or the name of exactly "
                           "one node; add the node or correct the name"),
                        name);
}

static gboolean
add_link (Table *self, guint from, guint to)
{
  EgNetwork *network = self->input->network;

  if (from == to)
    {
      eg_input_note (self->input, self->parser.line,
                     _ ("the edge from “%s” to itself was left out"),
                     eg_network_node (network, from)->id);
      return TRUE;
    }

  EgLink *link = eg_network_link (network, eg_network_add_link (network, from, to));
  link->line = self->parser.line;
  if (self->layout.domain == EG_DOMAIN_LINK)
    read_foreign (self, &link->foreign);
  return eg_record_read_link (&self->record, network->links->len - 1);
}

static gboolean
read_parent (Table *self, gpointer data)
{
  static const char *const nobody[] = { "0", "-1", "root", NULL };
  const char *cell = get_cell (self, EG_FIELD_PARENT);
  guint node = (*(guint *) data)++;
  guint parent = is_filled (cell) ? eg_name_index_find (self->names, cell) : EG_NONE;

  if (parent != EG_NONE)
    return add_link (self, parent, node);
  if (eg_word_is_absent (cell) || g_strv_contains (nobody, cell))
    return TRUE;

  g_auto (GStrv) several = g_strsplit_set (cell, ";,|", EG_MAX_FIELDS);
  for (GStrv name = several; *name != NULL; name++)
    {
      parent = eg_name_index_find (self->names, g_strstrip (*name));
      if (parent == EG_NONE)
        return fail_to_find (self, cell);
      if (!add_link (self, parent, node))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_link (Table *self, gpointer data)
{
  guint from = eg_name_index_find (self->names, get_cell (self, EG_FIELD_FROM));
  guint to = eg_name_index_find (self->names, get_cell (self, EG_FIELD_TO));

  if (from == EG_NONE || to == EG_NONE)
    return fail_to_find (self, get_cell (self, from == EG_NONE ? EG_FIELD_FROM : EG_FIELD_TO));
  if (eg_record_limits_link (&self->record) && from != to &&
      !eg_record_pass_through_switch (&self->record, self->names, &from, to))
    return FALSE;
  return add_link (self, from, to);
}

static void
note_columns (const Table *self)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint column = 0; self->foreign_keys != NULL && column < self->foreign_keys->len; column++)
    if (g_array_index (self->foreign_keys, guint, column) != EG_NONE)
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "",
                              (const char *) g_ptr_array_index (self->headings, column));
  if (names->len > 0)
    eg_input_note (self->input, self->layout.header_line,
                   _ ("these columns are kept, but not used: %s"), names->str);
  for (EgField field = EG_FIELD_PRODUCTION; field <= EG_FIELD_RATING; field++)
    if (self->layout.has_unknown_unit[field] && self->layout.columns[field] != EG_NONE)
      eg_input_note (self->input, self->layout.header_line,
                     _ ("“%s” names no known unit, so its numbers were read as %s"),
                     (const char *) g_ptr_array_index (self->headings, self->layout.columns[field]),
                     self->input->network->unit);
}

static gboolean
read_links (EgInput *input, const EgTableLayout *layout, const Table *nodes)
{
  g_auto (Table) self = { .input = input,
                          .layout = *layout,
                          .names = nodes->names,
                          .has_unit = TRUE,
                          .record.sign = nodes->record.sign };

  if (!prepare (&self) || !for_each_row (&self, read_link, NULL))
    return FALSE;
  note_columns (&self);
  return TRUE;
}

static gboolean
read_links_file (EgInput *input, const EgTableLayout *layout, const Table *nodes)
{
  EgReading *reading = input->reading;

  g_free (reading->file);
  reading->file = g_strdup (eg_named_file_get_name (nodes->input->file));
  reading->links_file = g_strdup (eg_named_file_get_name (input->file));
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    reading->n_from_first[domain] = eg_document_count (reading->document, domain);
  return read_links (input, layout, nodes);
}

static gboolean
read_links_below (const Table *nodes)
{
  g_auto (EgCsvParser) parser = eg_csv_parser_start (nodes->input->text, nodes->layout.separator);
  EgTableLayout layout;

  while (eg_csv_parser_next (&parser) && parser.line < nodes->end_line)
    ;
  eg_table_layout_read_header (&layout, &parser, EG_DOMAIN_LINK);
  return read_links (nodes->input, &layout, nodes);
}

static void
read_title (Table *self)
{
  g_auto (EgCsvParser) parser = eg_csv_parser_start (self->input->text, self->layout.separator);

  while (eg_csv_parser_next (&parser) && parser.line < self->layout.header_line)
    {
      const char *first = eg_csv_parser_get (&parser, 0);

      if (parser.cells->len == 1 && !g_str_has_prefix (first, "sep=") && *first != '#' &&
          g_utf8_strlen (first, -1) <= EG_MAX_NAME_LENGTH &&
          *self->input->reading->document->title == '\0')
        eg_text_set (&self->input->reading->document->title, first);
      else if (!g_str_has_prefix (first, "sep="))
        eg_input_note (self->input, parser.line, _ ("this row above the header was left out"));
    }
}

static gboolean
read_nodes (Table *self)
{
  guint node = 0;
  guint *columns = self->layout.columns;

  /* People call any rating a capacity, if it is the only one. */
  if (columns[EG_FIELD_KIND] != EG_NONE &&
      (columns[EG_FIELD_PRODUCTION] & columns[EG_FIELD_DEMAND] & columns[EG_FIELD_RATING]) ==
          EG_NONE)
    {
      columns[EG_FIELD_RATING] = columns[EG_FIELD_CAPACITY];
      columns[EG_FIELD_CAPACITY] = EG_NONE;
      self->layout.has_unknown_unit[EG_FIELD_RATING] =
          self->layout.has_unknown_unit[EG_FIELD_CAPACITY];
      g_strlcpy (self->layout.units[EG_FIELD_RATING], self->layout.units[EG_FIELD_CAPACITY],
                 sizeof self->layout.units[0]);
    }
  read_title (self);
  if (!prepare (self) || !check_controls (self) || !for_each_row (self, read_node, NULL) ||
      !for_each_row (self, read_parent, &node))
    return FALSE;
  eg_record_finish (&self->record);
  add_usual_controls (self);
  note_columns (self);
  return self->end_line == 0 || read_links_below (self);
}

gboolean
eg_table_read (EgInput *input, EgInput *links)
{
  g_autoptr (EgNameIndex) names = eg_name_index_new (input->network);
  g_auto (Table) nodes = { .input = input, .names = names };
  EgTableLayout link_layout;

  input->reading->imported = TRUE;
  if (!eg_table_layout_find (&nodes.layout, input) ||
      (links != NULL && !eg_table_layout_find (&link_layout, links)))
    return FALSE;
  if (nodes.layout.domain == EG_DOMAIN_LINK && links != NULL &&
      link_layout.domain == EG_DOMAIN_NODE)
    {
      EgTableLayout first = nodes.layout;

      nodes = (Table){ .input = links, .layout = link_layout, .names = names };
      links = input;
      link_layout = first;
    }
  if (nodes.layout.domain == EG_DOMAIN_LINK)
    return eg_input_fail (input, nodes.layout.header_line,
                          _ ("this is a table of links; open it together with the table of nodes, "
                             "or give it with --links"));
  if (links != NULL && link_layout.domain != EG_DOMAIN_LINK)
    return eg_input_fail_with (
        links, EG_ERROR_UNSUPPORTED, link_layout.header_line,
        _ ("this is not a table of links, which needs the columns from and to"));
  if (!read_nodes (&nodes) || (links != NULL && !read_links_file (links, &link_layout, &nodes)))
    return FALSE;

  input->reading->lacks_links =
      links == NULL && nodes.end_line == 0 && nodes.layout.columns[EG_FIELD_PARENT] == EG_NONE;
  if (input->reading->lacks_links)
    eg_input_note (input, 0,
                   _ ("the table has no parent column, so the nodes have no links; add one, or "
                      "give a table of links too"));
  return TRUE;
}
