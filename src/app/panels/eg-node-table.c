#include "eg-node-table.h"

#include "eg-entry.h"
#include "eg-number-format.h"
#include "eg-properties.h"
#include "eg-rows.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

/* After a column for each of a node's fields that is no flag. */
typedef enum
{
  FIELD,
  FLOW,
  LOAD,
  STATE,
} ColumnId;

typedef struct
{
  EgNodeTable *table;
  ColumnId id;
  EgField field;
  GtkColumnViewColumn *column; /* owned by the view */
} Column;

struct _EgNodeTable
{
  AdwBin parent_instance;

  GtkColumnView *view;
  EgIndexList *indices;
  GtkSelectionModel *selection;
  Column columns[EG_N_FIELDS + STATE];
  guint n_columns;

  EgAnswers *answers;
  EgEditor *editor;
  EgDiagram *diagram; /* what the rows show */
  gboolean is_syncing;
};

G_DEFINE_FINAL_TYPE (EgNodeTable, eg_node_table, ADW_TYPE_BIN)

static const char *
get_title (const Column *column)
{
  static const char *const titles[] = {
    [FLOW] = N_ ("Flow"), [LOAD] = N_ ("Load"), [STATE] = N_ ("State")
  };

  return _ (column->id == FIELD ? eg_fields[column->field].title : titles[column->id]);
}

static gboolean
is_numeric (const Column *column)
{
  return column->id == FIELD ? eg_field_is_amount (column->field) : column->id != STATE;
}

/* The node of @cell, or EG_NONE if the rows lag behind an edit that may have renumbered it. */
static guint
find_node (EgNodeTable *self, GtkWidget *cell)
{
  guint node = eg_rows_get_index (cell);
  guint n_nodes = eg_editor_get_network (self->editor)->nodes->len;

  return node < n_nodes && n_nodes == self->diagram->network->nodes->len ? node : EG_NONE;
}

static gboolean
on_apply (GtkWidget *cell, const char *text, GError **error, Column *column)
{
  g_autoptr (EgSelection) target =
      eg_selection_new_for (eg_node_item (find_node (column->table, cell)));

  return eg_properties_set_text (column->table->editor, target, column->field, text, error);
}

static void
on_cell_entered (GtkEventController *focus, EgNodeTable *self)
{
  guint node = find_node (self, gtk_event_controller_get_widget (focus));

  if (node != EG_NONE &&
      !eg_selection_contains (eg_editor_get_selection (self->editor), eg_node_item (node)))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.show-node", "u", node);
}

/* A row would pass a click's focus on to its name, where the next keys would rename the node. */
static void
on_cell_mapped (GtkWidget *cell)
{
  gtk_widget_set_focus_on_click (gtk_widget_get_parent (gtk_widget_get_parent (cell)), FALSE);
}

static void
on_pressed (GtkGesture *gesture, int n_presses, double x, double y, GtkWidget *self)
{
  GtkWidget *target = gtk_widget_pick (self, x, y, GTK_PICK_DEFAULT);

  if (target != NULL && gtk_widget_get_ancestor (target, EG_TYPE_ENTRY) == NULL)
    gtk_root_set_focus (gtk_widget_get_root (self), NULL);
}

static void
make_kind_menu (GtkMenuButton *button, gpointer user_data)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  EgNodeTable *self = user_data;
  guint node = find_node (self, GTK_WIDGET (button));

  if (!eg_selection_contains (eg_editor_get_selection (self->editor), eg_node_item (node)))
    eg_editor_select_item (self->editor, eg_node_item (node));
  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    {
      g_autofree char *action = g_strconcat ("win.set-kind::", eg_kind_to_name (kind), NULL);

      g_menu_append (menu, eg_kind_get_title (kind), action);
    }
  if (gtk_menu_button_get_menu_model (button) == NULL)
    gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static GtkWidget *
make_cell (gpointer owner)
{
  Column *column = owner;
  GtkWidget *cell;

  if (column->field == EG_FIELD_KIND)
    {
      cell =
          g_object_new (GTK_TYPE_MENU_BUTTON, "has-frame", FALSE, "halign", GTK_ALIGN_START, NULL);
      gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (cell), make_kind_menu, column->table,
                                             NULL);
      return cell;
    }
  if (column->id != FIELD)
    {
      cell = eg_label_new ("", column->id == STATE ? "state" : "numeric", FALSE);
      gtk_label_set_xalign (GTK_LABEL (cell), column->id == STATE ? 0 : 1);
      return cell;
    }

  GtkEventController *focus = gtk_event_controller_focus_new ();
  cell = eg_entry_new_flat (get_title (column), is_numeric (column) ? 1 : 0);
  g_signal_connect (cell, "apply", G_CALLBACK (on_apply), column);
  g_signal_connect (focus, "enter", G_CALLBACK (on_cell_entered), column->table);
  g_signal_connect (cell, "map", G_CALLBACK (on_cell_mapped), NULL);
  gtk_widget_add_controller (cell, focus);
  return cell;
}

/* Sets @value to what a numeric column shows, or returns FALSE if it is blank. */
static gboolean
get_number (const Column *column, guint index, mpq_ptr value)
{
  const EgDiagram *diagram = column->table->diagram;
  const EgQuantity *amount = column->id == FIELD
                                 ? *(EgQuantity **) eg_field_locate (
                                       column->field, eg_network_node (diagram->network, index))
                                 : NULL;

  if (column->id == FIELD ? amount == NULL : diagram->flow == NULL)
    return FALSE;
  if (column->id == LOAD)
    return eg_flow_get_load (diagram->flow, diagram->network, index, value);
  mpq_set (value, column->id == FIELD
                      ? amount->value
                      : eg_flow_get_carried (diagram->flow, diagram->network, index));
  return TRUE;
}

/* What is wrong with the node, or else its flags. */
static char *
describe_state (const EgDiagram *diagram, guint index)
{
  if (diagram->node_marks[index].words != NULL)
    return g_strdup (diagram->node_marks[index].words);

  GString *flags = g_string_new (NULL);
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    if (eg_fields[field].state != NULL &&
        eg_field_get_choice (field, eg_network_node (diagram->network, index)))
      g_string_append_printf (flags, "%s%s", flags->len > 0 ? ", " : "",
                              _ (eg_fields[field].state));
  return g_string_free (flags, FALSE);
}

static char *
get_words (const Column *column, guint index)
{
  const EgDiagram *diagram = column->table->diagram;
  const EgNode *node = eg_network_node (diagram->network, index);
  EG_RATIONAL (value);

  if (column->id == FIELD)
    return column->field == EG_FIELD_KIND ? g_strdup (eg_kind_get_title (node->kind))
                                          : eg_properties_get_text (column->field, node);
  if (column->id == STATE)
    return describe_state (diagram, index);
  if (!get_number (column, index, value))
    return g_strdup ("");
  return column->id == LOAD ? eg_format_percent (value)
                            : eg_format_amount (value, diagram->network->unit);
}

static void
fill_cell (gpointer owner, GtkWidget *cell, guint index)
{
  const Column *column = owner;
  const EgDiagram *diagram = column->table->diagram;

  if (index >= diagram->network->nodes->len)
    return;

  g_autofree char *text = get_words (column, index);
  if (column->id != FIELD)
    gtk_label_set_text (GTK_LABEL (cell), text);
  else if (column->field == EG_FIELD_KIND)
    gtk_menu_button_set_label (GTK_MENU_BUTTON (cell), text);
  else
    eg_entry_update (
        EG_ENTRY (cell), text,
        eg_properties_get_placeholder (column->field, eg_network_node (diagram->network, index)));
  if (column->id >= LOAD)
    eg_widget_set_class (cell, "error", diagram->node_marks[index].tone == EG_TONE_FAULT);
}

static int
compare_cells (gconstpointer first, gconstpointer second, gpointer user_data)
{
  const Column *column = user_data;
  guint a = eg_index_get ((EgIndex *) first), b = eg_index_get ((EgIndex *) second);
  EG_RATIONAL (left);
  EG_RATIONAL (right);

  if (MAX (a, b) >= column->table->diagram->network->nodes->len)
    return (a > b) - (a < b);
  if (!is_numeric (column))
    {
      /* As file names sort: "Sink 9" before "Sink 10". */
      g_autofree char *left_words = get_words (column, a), *right_words = get_words (column, b);
      g_autofree char *left_key = g_utf8_collate_key_for_filename (left_words, -1);
      g_autofree char *right_key = g_utf8_collate_key_for_filename (right_words, -1);

      return gtk_ordering_from_cmpfunc (strcmp (left_key, right_key));
    }

  int has_left = get_number (column, a, left), has_right = get_number (column, b, right);
  return gtk_ordering_from_cmpfunc (has_left && has_right ? mpq_cmp (left, right)
                                                          : has_left - has_right);
}

static guint
node_at (EgNodeTable *self, guint position)
{
  g_autoptr (EgIndex) item = g_list_model_get_item (G_LIST_MODEL (self->selection), position);

  return eg_index_get (item);
}

static void
follow_selection (EgNodeTable *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  guint n_rows = g_list_model_get_n_items (G_LIST_MODEL (self->selection));
  g_autoptr (GtkBitset) chosen = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) all = gtk_bitset_new_range (0, n_rows);

  if (self->is_syncing || n_rows == 0)
    return;
  for (guint position = 0; eg_selection_count (selection, EG_DOMAIN_NODE) > 0 && position < n_rows;
       position++)
    if (eg_selection_contains (selection, eg_node_item (node_at (self, position))))
      gtk_bitset_add (chosen, position);
  self->is_syncing = TRUE;
  gtk_selection_model_set_selection (self->selection, chosen, all);
  self->is_syncing = FALSE;

  /* The view's own list is its last child. */
  if (!gtk_bitset_is_empty (chosen) && gtk_widget_get_focus_child (GTK_WIDGET (self)) == NULL)
    gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                                "list.scroll-to-item", "u", gtk_bitset_get_minimum (chosen));
}

static void
on_rows_selected (EgNodeTable *self)
{
  g_autoptr (EgSelection) selection = eg_selection_new ();
  g_autoptr (GtkBitset) chosen = gtk_selection_model_get_selection (self->selection);
  GtkBitsetIter iter;
  guint position;

  if (self->is_syncing)
    return;
  for (gboolean more = gtk_bitset_iter_init_first (&iter, chosen, &position); more;
       more = gtk_bitset_iter_next (&iter, &position))
    eg_selection_set (selection, eg_node_item (node_at (self, position)),
                      node_at (self, position) < eg_editor_get_network (self->editor)->nodes->len);
  self->is_syncing = TRUE;
  eg_editor_select (self->editor, selection);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.show-selection", NULL);
  self->is_syncing = FALSE;
}

static void
refresh_column (const Column *column)
{
  g_autofree char *title =
      g_strdup_printf ("%s (%s)", get_title (column), column->table->diagram->network->unit);

  if (eg_field_is_amount (column->field))
    gtk_column_view_column_set_title (column->column, title);
  eg_rows_refill (gtk_column_view_column_get_factory (column->column));
}

/* A hidden table costs nothing. Rows keep their order while the user is working in them. */
static void
refresh (EgNodeTable *self)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  g_clear_pointer (&self->diagram, eg_diagram_unref);
  self->diagram = eg_diagram_ref (eg_answers_get_diagram (self->answers));

  gboolean was_syncing = self->is_syncing;
  self->is_syncing = TRUE;
  eg_index_list_set_length (self->indices, self->diagram->network->nodes->len);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) == NULL)
    gtk_sorter_changed (gtk_column_view_get_sorter (self->view), GTK_SORTER_CHANGE_DIFFERENT);
  self->is_syncing = was_syncing;
  for (guint i = 0; i < self->n_columns; i++)
    refresh_column (&self->columns[i]);
  follow_selection (self);
}

static void
on_selection_changed (EgNodeTable *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    follow_selection (self);
}

void
eg_node_table_set_studies (EgNodeTable *self, EgStudies *studies)
{
  EgAnswers *answers = eg_studies_get_answers (studies);

  self->answers = g_object_ref (answers);
  self->editor = eg_answers_get_editor (answers);
  g_signal_connect_object (answers, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (refresh), NULL);
}

static void
eg_node_table_finalize (GObject *object)
{
  EgNodeTable *self = EG_NODE_TABLE (object);

  g_clear_pointer (&self->diagram, eg_diagram_unref);
  g_clear_object (&self->answers);
  G_OBJECT_CLASS (eg_node_table_parent_class)->finalize (object);
}

static void
eg_node_table_class_init (EgNodeTableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_node_table_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "nodetable");
}

static void
add_column (EgNodeTable *self, ColumnId id, EgField field)
{
  static const int widths[] = { [FIELD] = 115, [FLOW] = 110, [LOAD] = 85, [STATE] = 110 };
  Column *column = &self->columns[self->n_columns++];
  g_autoptr (GtkColumnViewColumn) made =
      gtk_column_view_column_new (NULL, eg_rows_new (make_cell, fill_cell, column));
  g_autoptr (GtkSorter) sorter = GTK_SORTER (gtk_custom_sorter_new (compare_cells, column, NULL));

  *column = (Column){ self, id, field, made };
  g_object_set (made, "sorter", sorter, "resizable", TRUE, "title", get_title (column), "expand",
                field == EG_FIELD_LABEL, "fixed-width", field == EG_FIELD_LABEL ? 150 : widths[id],
                NULL);
  gtk_column_view_append_column (self->view, made);

  /* The header is the view's first child, and GTK has no other way to align a title over numbers.
   */
  GtkWidget *title =
      gtk_widget_get_last_child (gtk_widget_get_first_child (GTK_WIDGET (self->view)));
  if (is_numeric (column) && title != NULL && gtk_widget_get_first_child (title) != NULL)
    gtk_widget_set_halign (gtk_widget_get_first_child (title), GTK_ALIGN_END);
}

static void
eg_node_table_init (EgNodeTable *self)
{
  self->view =
      g_object_new (GTK_TYPE_COLUMN_VIEW, "show-row-separators", TRUE, "reorderable", FALSE, NULL);
  self->indices = eg_index_list_new ();
  EG_FOR_EACH_FIELD (field, EG_DOMAIN_NODE)
    if (eg_fields[field].title != NULL && eg_fields[field].store != EG_STORE_FLAG)
      add_column (self, FIELD, field);
  for (ColumnId id = FLOW; id <= STATE; id++)
    add_column (self, id, EG_FIELD_NONE);

  GtkSortListModel *sorted = gtk_sort_list_model_new (
      G_LIST_MODEL (self->indices), g_object_ref (gtk_column_view_get_sorter (self->view)));
  g_autoptr (GtkMultiSelection) selection = gtk_multi_selection_new (G_LIST_MODEL (sorted));
  gtk_sort_list_model_set_incremental (sorted, TRUE);
  self->selection = GTK_SELECTION_MODEL (selection);
  gtk_column_view_set_model (self->view, self->selection);
  g_signal_connect_swapped (selection, "selection-changed", G_CALLBACK (on_rows_selected), self);

  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());
  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  g_signal_connect (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), click);
  gtk_widget_add_css_class (GTK_WIDGET (self->view), "data-table");
  eg_widget_set_accessible_label (GTK_WIDGET (self->view), _ ("Table of nodes"));
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));
}
