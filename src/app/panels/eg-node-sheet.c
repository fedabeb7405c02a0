#include "eg-node-sheet.h"

#include "eg-csv-parser.h"
#include "eg-csv-writer.h"
#include "eg-error.h"
#include "eg-number-format.h"
#include "eg-properties.h"

#include <glib/gi18n.h>

static void
list_columns (EgNodeSheet *self, EgSharing sharing)
{
  self->sorted_column = EG_NONE;
  self->n_fields = 0;
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    if (eg_fields[field].title != NULL && field != EG_FIELD_PROFILE &&
        (sharing == EG_SHARING_CONTROLLED || !eg_field_needs_controller (field)))
      self->columns[self->n_fields++] = (EgColumn){ EG_COLUMN_FIELD, field };
  self->n_columns = self->n_fields;
  for (EgColumnKind kind = EG_COLUMN_FLOW; kind <= EG_COLUMN_STATE; kind++)
    self->columns[self->n_columns++] = (EgColumn){ kind, EG_FIELD_NONE };
}

EgNodeSheet *
eg_node_sheet_new (void)
{
  EgNodeSheet *self = g_new0 (EgNodeSheet, 1);

  self->network = eg_network_new ();
  list_columns (self, self->network->sharing);
  self->nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  self->rows = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

void
eg_node_sheet_free (EgNodeSheet *self)
{
  eg_network_unref (self->network);
  g_clear_pointer (&self->diagram, eg_diagram_unref);
  g_array_unref (self->nodes);
  g_array_unref (self->rows);
  g_free (self);
}

const char *
eg_column_get_title (EgColumn self)
{
  static const char *const titles[] = {
    [EG_COLUMN_FLOW] = N_ ("Flow"), [EG_COLUMN_LOAD] = N_ ("Load"), [EG_COLUMN_STATE] = N_ ("State")
  };

  return _ (self.kind == EG_COLUMN_FIELD ? eg_fields[self.field].title : titles[self.kind]);
}

gboolean
eg_column_is_numeric (EgColumn self)
{
  return self.kind == EG_COLUMN_FIELD ? eg_field_is_amount (self.field)
                                      : self.kind != EG_COLUMN_STATE;
}

gboolean
eg_node_sheet_is_editable (const EgNodeSheet *self, guint node, guint column)
{
  return column < self->n_fields &&
         eg_field_applies (self->columns[column].field, eg_network_node (self->network, node));
}

/* Sets @value to what a numeric column shows, or returns FALSE if it is blank. */
static gboolean
get_number (const EgNodeSheet *self, guint index, EgColumn column, mpq_ptr value)
{
  const EgNode *node = eg_network_node (self->network, index);
  const EgDiagram *diagram = self->diagram;

  if (column.kind == EG_COLUMN_FIELD)
    {
      const EgQuantity *amount = *(EgQuantity **) eg_field_locate (column.field, node);

      if (amount != NULL)
        mpq_set (value, amount->value);
      return amount != NULL;
    }

  /* An outage makes a switch of the lost source, and what passes that is not its output. */
  if (diagram == NULL || diagram->flow == NULL ||
      eg_network_node (diagram->network, index)->kind != node->kind)
    return FALSE;
  if (column.kind == EG_COLUMN_LOAD)
    return eg_flow_get_load (diagram->flow, diagram->network, index, value);
  mpq_set (value, eg_flow_get_carried (diagram->flow, diagram->network, index));
  return TRUE;
}

/* What is wrong with the node, or else its flags. */
static char *
describe_state (const EgNodeSheet *self, guint index)
{
  if (self->diagram != NULL && self->diagram->node_marks[index].words != NULL)
    return g_strdup (self->diagram->node_marks[index].words);

  GString *flags = g_string_new (NULL);
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    if (eg_fields[field].state != NULL &&
        (self->network->sharing == EG_SHARING_CONTROLLED || !eg_field_needs_controller (field)) &&
        eg_field_get_choice (field, eg_network_node (self->network, index)))
      g_string_append_printf (flags, "%s%s", flags->len > 0 ? ", " : "",
                              _ (eg_fields[field].state));
  return g_string_free (flags, FALSE);
}

char *
eg_node_sheet_get_text (const EgNodeSheet *self, guint node, guint column)
{
  EgColumn shown = self->columns[column];
  EG_RATIONAL (value);

  if (eg_node_sheet_is_editable (self, node, column))
    return eg_properties_get_text (shown.field, eg_network_node (self->network, node));
  if (shown.kind == EG_COLUMN_STATE)
    return describe_state (self, node);
  if (shown.kind == EG_COLUMN_FIELD || !get_number (self, node, shown, value))
    return g_strdup ("");
  return shown.kind == EG_COLUMN_LOAD ? eg_format_percent (value)
                                      : eg_format_amount (value, self->network->unit);
}

typedef struct
{
  guint node;
  double number;
  char *words; /* NULL in a numeric column */
} SortKey;

static SortKey
make_sort_key (const EgNodeSheet *self, guint node)
{
  EgColumn column = self->columns[self->sorted_column];
  EG_RATIONAL (value);

  if (eg_column_is_numeric (column))
    return (SortKey){ node,
                      get_number (self, node, column, value) ? eg_rational_to_double (value)
                                                             : -G_MAXDOUBLE,
                      NULL };

  /* As file names sort: "Sink 9" before "Sink 10". */
  g_autofree char *text = eg_node_sheet_get_text (self, node, self->sorted_column);
  return (SortKey){ node, 0, g_utf8_collate_key_for_filename (text, -1) };
}

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer is_descending)
{
  const SortKey *a = is_descending ? second : first, *b = is_descending ? first : second;

  return a->words != NULL ? strcmp (a->words, b->words)
                          : (a->number > b->number) - (a->number < b->number);
}

static void
put_in_row (EgNodeSheet *self, guint node, guint row)
{
  g_array_index (self->nodes, guint, row) = node;
  g_array_index (self->rows, guint, node) = row;
}

void
eg_node_sheet_restore_order (EgNodeSheet *self)
{
  if (!self->is_out_of_order || self->sorted_column == EG_NONE)
    return;

  g_autoptr (GArray) keys = g_array_sized_new (FALSE, FALSE, sizeof (SortKey), self->nodes->len);
  for (guint row = 0; row < self->nodes->len; row++)
    {
      SortKey key = make_sort_key (self, eg_node_sheet_get_node (self, row));

      g_array_append_val (keys, key);
    }
  g_array_sort_with_data (keys, compare_keys, GINT_TO_POINTER (self->is_descending));
  for (guint row = 0; row < keys->len; row++)
    {
      put_in_row (self, g_array_index (keys, SortKey, row).node, row);
      g_free (g_array_index (keys, SortKey, row).words);
    }
  self->is_out_of_order = FALSE;
}

void
eg_node_sheet_sort (EgNodeSheet *self, guint column, gboolean is_descending)
{
  self->sorted_column = column;
  self->is_descending = is_descending;
  self->is_out_of_order = TRUE;
  eg_node_sheet_restore_order (self);
}

/* @network has as many nodes as the present one. */
static gboolean
may_change_order (const EgNodeSheet *self, const EgNetwork *network, const EgDiagram *diagram)
{
  EgField field = self->columns[self->sorted_column].field;

  if (field == EG_FIELD_NONE)
    return diagram != self->diagram;
  for (guint i = 0; network != self->network && i < network->nodes->len; i++)
    {
      const EgNode *old = eg_network_node (self->network, i), *new = eg_network_node (network, i);

      if (!eg_field_equal (field, old, new) || !eg_field_equal (EG_FIELD_ID, old, new) ||
          old->kind != new->kind)
        return TRUE;
    }
  return FALSE;
}

void
eg_node_sheet_show (EgNodeSheet *self, EgNetwork *network, EgDiagram *diagram)
{
  G_GNUC_UNUSED g_autoptr (EgNetwork) old_network = self->network;
  G_GNUC_UNUSED g_autoptr (EgDiagram) old_diagram = self->diagram;
  guint n_nodes = network->nodes->len;
  gboolean keeps_rows = n_nodes == self->nodes->len;

  if (network->sharing != old_network->sharing)
    list_columns (self, network->sharing);
  if (!keeps_rows || network->sharing != old_network->sharing ||
      (self->sorted_column != EG_NONE && may_change_order (self, network, diagram)))
    self->is_out_of_order = TRUE;
  self->network = eg_network_ref (network);
  self->diagram =
      diagram != NULL && diagram->network->nodes->len == n_nodes ? eg_diagram_ref (diagram) : NULL;
  if (keeps_rows)
    return;
  g_array_set_size (self->nodes, n_nodes);
  g_array_set_size (self->rows, n_nodes);
  for (guint i = 0; i < n_nodes; i++)
    put_in_row (self, i, i);
  eg_node_sheet_restore_order (self);
}

char *
eg_node_sheet_copy (const EgNodeSheet *self, const EgSelection *selection, guint column)
{
  /* Without the byte-order mark of a file, which would be pasted as part of the first cell. */
  EgCsvWriter writer = { .out = g_string_new (NULL), .dialect = EG_CSV_TABS };

  for (guint row = 0; row < self->nodes->len; row++)
    {
      guint node = eg_node_sheet_get_node (self, row);

      if (!eg_selection_contains (selection, eg_node_item (node)))
        continue;
      for (guint each = 0; each < self->n_columns; each++)
        if (column == EG_NONE || each == column)
          {
            g_autofree char *text = eg_node_sheet_get_text (self, node, each);

            eg_csv_add_text (&writer, text);
          }
      eg_csv_end_row (&writer);
    }
  return g_string_free (writer.out, FALSE);
}

/* The rows of pasted text, each a GPtrArray of its cells. Empty ones count, so that none shifts. */
static GPtrArray *
split_block (const char *text, guint *width, GError **error)
{
  g_auto (GStrv) lines = g_strsplit (text, "\r\n", -1);
  g_autofree char *plain = g_strdelimit (g_strjoinv ("\n", lines), "\r", '\n');
  g_auto (EgCsvParser) parser = eg_csv_parser_start (plain, '\t');
  g_autoptr (GPtrArray) block = g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);

  for (guint line = 1; eg_csv_parser_next (&parser); line = parser.next_line)
    {
      if (parser.fault != NULL)
        {
          g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("Line %u: %s"), parser.line,
                       parser.fault);
          return NULL;
        }
      for (; line <= parser.line; line++)
        g_ptr_array_add (block, g_ptr_array_new_with_free_func (g_free));
      for (guint i = 0; i < parser.cells->len; i++)
        g_ptr_array_add (block->pdata[block->len - 1], g_strdup (parser.cells->pdata[i]));
      *width = MAX (*width, parser.cells->len);
    }
  return g_steal_pointer (&block);
}

/* The kind, and then the technology, decide what the other cells may hold. */
static guint
rank_field (EgField field)
{
  return field == EG_FIELD_KIND ? 0 : field == EG_FIELD_TECHNOLOGY ? 1 : 2;
}

/* Returns the column of the cell that is refused, or EG_NONE. */
static guint
paste_row (const EgNodeSheet *self,
           EgDocument *draft,
           EgNode *node,
           guint first,
           guint end,
           const GPtrArray *cells,
           GError **error)
{
  EgKind given = EG_KIND_UNKNOWN;

  for (guint rank = 0; rank <= rank_field (EG_FIELD_NONE); rank++)
    for (guint column = first; column < end; column++)
      {
        EgField field = self->columns[column].field;
        const char *text = column - first < cells->len ? cells->pdata[column - first] : "";

        if (rank_field (field) != rank)
          continue;
        if (!eg_properties_write (draft, field, node, text, error))
          return column;
        if (field == EG_FIELD_KIND)
          given = node->kind;
        if (given == EG_KIND_UNKNOWN || given == node->kind)
          continue;
        g_set_error (error, EG_ERROR, EG_ERROR_INVALID, _ ("“%s” belongs to another kind of node"),
                     text);
        return column;
      }
  return EG_NONE;
}

static gboolean
check_room (const EgNodeSheet *self,
            guint row,
            guint column,
            guint n_rows,
            guint width,
            GError **error)
{
  guint most_width = column == 0 ? self->n_columns : self->n_fields - MIN (column, self->n_fields);

  if (n_rows == 0)
    g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, _ ("The clipboard holds no cells"));
  else if (width > most_width)
    g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
                 _ ("The column “%s” is worked out, and takes no values"),
                 eg_column_get_title (self->columns[MAX (column, self->n_fields)]));
  else if (n_rows > self->nodes->len - row)
    g_set_error (error, EG_ERROR, EG_ERROR_INVALID,
                 ngettext ("There is %u row from here on, and the clipboard has %u",
                           "There are %u rows from here on, and the clipboard has %u",
                           self->nodes->len - row),
                 self->nodes->len - row, n_rows);
  else
    return TRUE;
  return FALSE;
}

gboolean
eg_node_sheet_paste (const EgNodeSheet *self,
                     EgEditor *editor,
                     guint row,
                     guint column,
                     const char *text,
                     GError **error)
{
  guint width = 0;

  /* Each line of nodes that were copied on the canvas would pass for a name. */
  if (g_str_has_prefix (text, "<?xml"))
    {
      g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID,
                           _ ("The clipboard holds a drawing; paste it on the canvas"));
      return FALSE;
    }

  g_autoptr (GPtrArray) block = split_block (text, &width, error);
  if (block == NULL || !check_room (self, row, column, block->len, width, error))
    return FALSE;

  g_autoptr (EgDocument) draft = eg_editor_begin (editor);
  for (guint i = 0; i < block->len; i++)
    {
      guint node = eg_node_sheet_get_node (self, row + i);
      guint refused = paste_row (self, draft, eg_network_node (draft->network, node), column,
                                 MIN (column + width, self->n_fields), block->pdata[i], error);

      if (refused == EG_NONE)
        continue;
      /* Translators: a pasted row's number, a column's title and a node's name. The cause follows.
       */
      g_prefix_error (error, _ ("Row %u, %s of “%s”: "), i + 1,
                      eg_column_get_title (self->columns[refused]),
                      eg_node_get_name (eg_network_node (self->network, node)));
      return FALSE;
    }
  eg_editor_commit (editor, draft, C_ ("edit", "Paste"), NULL);
  return TRUE;
}
