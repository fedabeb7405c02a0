#include "eg-table-reader.h"

#include "eg-bus-parts.h"
#include "eg-controls.h"
#include "eg-limits.h"
#include "eg-link-record.h"
#include "eg-settle.h"
#include "eg-table-survey.h"
#include "eg-technology-words.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static void
read_foreign (const EgTableRows *self, GArray **values)
{
  for (guint column = 0; self->foreign_keys != NULL && column < self->foreign_keys->len; column++)
    if (g_array_index (self->foreign_keys, guint, column) != EG_NONE &&
        eg_cell_is_filled (eg_csv_parser_get (&self->parser, column)))
      eg_foreign_values_add (values, g_array_index (self->foreign_keys, guint, column),
                             eg_csv_parser_get (&self->parser, column));
}

static void
keep_strays (const EgTableRows *self, EgNode *node)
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
add_usual_controls (const EgTableRows *self)
{
  gboolean is_stated[EG_N_GRAPH_FIELDS] = { FALSE };

  for (EgField field = EG_FIRST_CONTROL; field <= EG_LAST_CONTROL; field++)
    is_stated[field] = self->layout.columns[field] != EG_NONE;
  eg_controls_add_usual (self->input, is_stated);
}

/* Any row may give them. The column of units is about its own row, and not about the network. */
static gboolean
read_document_fields (EgTableRows *self)
{
  eg_table_rows_fill_record (self, EG_DOMAIN_GRAPH);
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_GRAPH)
    if (field == EG_FIELD_UNIT || !eg_table_rows_has (self, field))
      self->record.values[field].text = NULL;
  return eg_record_read_fields (&self->record, EG_GRAPH_ITEM);
}

/* Beside a column of kinds, one headed "type" may say what the node is. */
static void
read_second_kind (const EgTableRows *self, EgNode *node)
{
  if (node->technology == NULL && self->layout.second_kind != EG_NONE)
    eg_text_set (&node->technology,
                 eg_technology_to_name (eg_phrase_to_technology (
                     eg_csv_parser_get (&self->parser, self->layout.second_kind), node->kind)));
}

static const char *
get_id (const EgTableRows *self)
{
  return eg_table_rows_get (self,
                            eg_table_rows_has (self, EG_FIELD_ID) ? EG_FIELD_ID : EG_FIELD_LABEL);
}

static void
doubt_sum (const EgTableRows *self, const char *id)
{
  static const char *const sums[] = { "total", "subtotal",      "sum",
                                      "summe", "zwischensumme", "sous-total" };

  for (guint i = 0; i < G_N_ELEMENTS (sums) && !self->layout.is_own; i++)
    if (g_ascii_strncasecmp (id, sums[i], strlen (sums[i])) == 0 &&
        !g_ascii_isalpha (id[strlen (sums[i])]))
      eg_note_add_node (eg_input_warn (self->input, self->parser.line,
                                       _ ("“%s” looks like a sum, but was read as a node"), id),
                        id);
}

/* Adds the node's index to @data. */
static gboolean
read_node (EgTableRows *self, gpointer data)
{
  EgInput *input = self->input;
  guint line = self->parser.line;
  const char *id = get_id (self);

  if (!eg_cell_is_filled (id))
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
  doubt_sum (self, id);
  g_array_append_val ((GArray *) data, node);
  eg_table_rows_fill_record (self, EG_DOMAIN_NODE);
  if (g_strcmp0 (eg_table_rows_get (self, EG_FIELD_LABEL), id) == 0)
    self->record.values[EG_FIELD_LABEL].text = NULL;
  read_foreign (self, &eg_network_node (input->network, node)->foreign);
  if (!eg_table_rows_refuse_errors (self) || !eg_table_rows_choose_unit (self) ||
      !eg_bus_parts_read_node (&self->record, node, EG_KIND_UNKNOWN))
    return FALSE;
  keep_strays (self, eg_network_node (input->network, node));
  read_second_kind (self, eg_network_node (input->network, node));
  return read_document_fields (self);
}

static gboolean
fail_to_find (EgTableRows *self, EgField field)
{
  const char *name = eg_table_rows_get (self, field);

  eg_input_point_at (self->input, self->parser.line, self->layout.columns[field]);
  return eg_input_fail (self->input, self->parser.line,
                        _ ("this row leads to “%s”, but that is not the id or the name of exactly "
                           "one node; add the node or correct the name"),
                        name);
}

static gboolean
add_link (EgTableRows *self, guint from, guint to)
{
  EgNetwork *network = self->input->network;

  if (from == to)
    {
      const char *id = eg_network_node (network, from)->id;

      eg_note_add_node (eg_input_note (self->input, self->parser.line,
                                       _ ("the edge from “%s” to itself was left out"), id),
                        id);
      return TRUE;
    }

  EgLink *link = eg_network_link (network, eg_network_add_link (network, from, to));
  link->line = self->parser.line;
  eg_table_rows_fill_record (self, EG_DOMAIN_LINK);
  if (self->layout.domain == EG_DOMAIN_LINK)
    read_foreign (self, &link->foreign);
  return eg_record_read_link (&self->record, network->links->len - 1);
}

/* Without a link for it to be about, "open" is the node's own state. */
static void
keep_own_state (const EgTableRows *self, guint node)
{
  gboolean is_open = FALSE;

  if (eg_table_rows_has (self, EG_FIELD_OPEN) &&
      eg_word_to_flag (eg_table_rows_get (self, EG_FIELD_OPEN), &is_open) && is_open)
    eg_foreign_values_add (&eg_network_node (self->input->network, node)->foreign,
                           eg_foreign_keys_ensure (self->input->reading->document->foreign_keys,
                                                   EG_DOMAIN_NODE, "open", "string"),
                           "true");
}

/* @data points at the index of the row's node, which those of the next rows follow. */
static gboolean
read_parent (EgTableRows *self, gpointer data)
{
  static const char *const nobody[] = { "0", "-1", "root", NULL };
  const char *cell = eg_table_rows_get (self, EG_FIELD_PARENT);
  guint node = *(*(const guint **) data)++;
  guint parent = eg_cell_is_filled (cell) ? eg_name_index_find (self->names, cell) : EG_NONE;

  if (parent != EG_NONE)
    return add_link (self, parent, node);
  if (eg_word_is_absent (cell) || g_strv_contains (nobody, cell))
    {
      keep_own_state (self, node);
      return TRUE;
    }

  g_auto (GStrv) several = g_strsplit_set (cell, ";,|", EG_MAX_FIELDS);
  for (GStrv name = several; *name != NULL; name++)
    {
      parent = eg_name_index_find (self->names, g_strstrip (*name));
      if (parent == EG_NONE)
        return fail_to_find (self, EG_FIELD_PARENT);
      if (!add_link (self, parent, node))
        return FALSE;
    }
  return TRUE;
}

static gboolean
read_link (EgTableRows *self, gpointer data)
{
  guint from = eg_name_index_find (self->names, eg_table_rows_get (self, EG_FIELD_FROM));
  guint to = eg_name_index_find (self->names, eg_table_rows_get (self, EG_FIELD_TO));

  if (from == EG_NONE || to == EG_NONE)
    return fail_to_find (self, from == EG_NONE ? EG_FIELD_FROM : EG_FIELD_TO);

  if (!eg_table_rows_refuse_errors (self))
    return FALSE;

  /* A capacity is a field of nodes, since it makes a switch. */
  eg_table_rows_fill_record (self, EG_DOMAIN_NODE);
  self->record.values[EG_FIELD_FIXED].text = eg_table_rows_get (self, EG_FIELD_FIXED);
  if (eg_record_limits_link (&self->record) && from != to &&
      !eg_record_pass_through_switch (&self->record, self->names, &from, to))
    return FALSE;
  return add_link (self, from, to);
}

/* With @has_any, another table has a unit, which this one may or may not share. */
static void
note_units (const EgTableRows *self, gboolean has_any)
{
  const EgTableLayout *layout = &self->layout;

  for (EgField field = EG_FIELD_PRODUCTION; field <= EG_FIELD_RATING; field++)
    has_any |= layout->columns[field] != EG_NONE && *layout->units[field] != '\0';
  for (EgField field = EG_FIELD_PRODUCTION; field <= EG_FIELD_RATING; field++)
    {
      const char *heading = eg_table_rows_get_heading (self, field), *unit = layout->units[field];

      if (heading != NULL && (layout->has_unknown_unit[field] || (has_any && *unit == '\0')))
        eg_input_warn (self->input, layout->header_line,
                       _ ("“%s” names no known unit, so its numbers were read as %s"), heading,
                       *unit != '\0' ? unit : self->input->network->unit);
    }
}

static gboolean
read_links (EgInput *input,
            const EgTableLayout *layout,
            const EgTableRows *nodes,
            EgSettling *settling)
{
  g_auto (EgTableRows) self = { .input = input,
                                .layout = *layout,
                                .names = nodes->names,
                                .has_unit = TRUE,
                                .record.sign = nodes->record.sign };

  if (!eg_table_survey (&self) || !eg_table_rows_visit (&self, read_link, NULL))
    return FALSE;

  /* PyPSA's name stands for MVA, whatever the nodes are in. */
  note_units (&self,
              nodes->has_unit &&
                  g_strcmp0 (eg_table_rows_get_heading (&self, EG_FIELD_CAPACITY), "s_nom") == 0);
  if (!nodes->has_unit && *layout->units[EG_FIELD_CAPACITY] != '\0' &&
      !g_str_equal (layout->units[EG_FIELD_CAPACITY], input->network->unit))
    note_units (nodes, TRUE);
  settling->inputs[EG_DOMAIN_LINK] = input;
  settling->header_lines[EG_DOMAIN_LINK] = layout->header_line;
  return TRUE;
}

static gboolean
read_links_file (EgInput *input,
                 const EgTableLayout *layout,
                 const EgTableRows *nodes,
                 EgSettling *settling)
{
  EgReading *reading = input->reading;

  g_free (reading->file);
  reading->file = g_strdup (eg_named_file_get_name (nodes->input->file));
  reading->links_file = g_strdup (eg_named_file_get_name (input->file));
  for (EgDomain domain = 0; domain < EG_N_GRAPH_DOMAINS; domain++)
    reading->n_from_first[domain] = eg_document_count (reading->document, domain);
  return read_links (input, layout, nodes, settling);
}

static gboolean
read_links_below (const EgTableRows *nodes, EgSettling *settling)
{
  g_auto (EgCsvParser) parser =
      eg_table_layout_start_parser (nodes->input->text, nodes->layout.separator);
  EgTableLayout layout;

  while (eg_csv_parser_next (&parser) && parser.line < nodes->end_line)
    ;
  eg_table_layout_read_header (&layout, &parser, EG_DOMAIN_LINK);
  return read_links (nodes->input, &layout, nodes, settling);
}

/* As in "All powers in MW", for columns that name none. */
static void
take_unit_from (EgTableRows *self, const char *remark, guint line)
{
  g_autoptr (GRegex) regex = g_regex_new ("\\b(?:in|en) ([kMG]?(?:W|VA))\\b", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *unit =
      g_regex_match (regex, remark, 0, &match) ? g_match_info_fetch (match, 1) : NULL;

  for (EgField field = EG_FIELD_PRODUCTION; unit != NULL && field <= EG_FIELD_RATING; field++)
    if (self->layout.columns[field] != EG_NONE && *self->layout.units[field] == '\0')
      {
        g_strlcpy (self->layout.units[field], unit, sizeof self->layout.units[0]);
        eg_input_warn_once (self->input, line, _ ("the unit %s was taken from this line"), unit);
      }
}

static void
read_title (EgTableRows *self)
{
  g_auto (EgCsvParser) parser = eg_csv_parser_start (self->input->text, self->layout.separator);

  while (eg_csv_parser_next (&parser) && parser.line < self->layout.header_line)
    {
      const char *first = eg_csv_parser_get (&parser, 0);

      if (parser.cells->len == 1)
        take_unit_from (self, first, parser.line);
      if (parser.cells->len == 1 && !g_str_has_prefix (first, "sep=") && *first != '#' &&
          g_utf8_strlen (first, -1) <= EG_MAX_NAME_LENGTH &&
          *self->input->reading->document->title == '\0')
        eg_text_set (&self->input->reading->document->title, first);
      else if (!g_str_has_prefix (first, "sep="))
        (parser.cells->len > 2 ? eg_input_warn : eg_input_note) (
            self->input, parser.line, _ ("this row above the header was left out"));
    }
}

static gboolean
read_nodes (EgTableRows *self)
{
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));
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
  if (!eg_table_survey (self) || !eg_table_survey_controls (self) ||
      !eg_table_rows_visit (self, read_node, nodes))
    return FALSE;
  eg_bus_parts_name (&self->record, self->names);

  const guint *next = (gconstpointer) nodes->data;
  if (columns[EG_FIELD_PARENT] != EG_NONE &&
      !eg_table_rows_visit (self, read_parent, (gpointer) &next))
    return FALSE;
  eg_record_finish (&self->record);
  add_usual_controls (self);
  note_units (self, FALSE);
  return TRUE;
}

/* @links may be NULL. */
static gboolean
read_tables (EgTableRows *nodes, EgInput *links, const EgTableLayout *link_layout)
{
  EgInput *input = nodes->input;

  if (!read_nodes (nodes))
    return FALSE;

  EgSettling settling = { .inputs = { input, input, input },
                          .parts = nodes->record.parts,
                          .header_lines[EG_DOMAIN_NODE] = nodes->layout.header_line,
                          .first_middle = input->network->nodes->len,
                          .n_parent_links = input->network->links->len,
                          .is_table = TRUE };
  return (nodes->end_line == 0 || read_links_below (nodes, &settling)) &&
         (links == NULL || read_links_file (links, link_layout, nodes, &settling)) &&
         eg_settle (settling);
}

gboolean
eg_table_read (EgInput *input, EgInput *links)
{
  g_autoptr (EgNameIndex) names = eg_name_index_new (input->network);
  g_auto (EgTableRows) nodes = { .input = input, .names = names };
  EgTableLayout link_layout;

  input->reading->imported = TRUE;
  if (!eg_table_layout_find (&nodes.layout, input) ||
      (links != NULL && !eg_table_layout_find (&link_layout, links)))
    return FALSE;
  if (nodes.layout.domain == EG_DOMAIN_LINK && links != NULL &&
      link_layout.domain == EG_DOMAIN_NODE)
    {
      EgTableLayout first = nodes.layout;

      nodes = (EgTableRows){ .input = links, .layout = link_layout, .names = names };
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
  if (!read_tables (&nodes, links, &link_layout))
    return FALSE;

  input->reading->lacks_links =
      links == NULL && nodes.end_line == 0 && nodes.layout.columns[EG_FIELD_PARENT] == EG_NONE;
  if (input->reading->lacks_links)
    eg_input_warn (input, 0,
                   _ ("the table has no parent column, so the nodes have no links; add one, or "
                      "give a table of links too"));
  return TRUE;
}
