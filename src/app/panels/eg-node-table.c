#include "eg-node-table-private.h"

#include "eg-rows.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (EgNodeTable, eg_node_table, ADW_TYPE_BIN)

static gboolean
has_focus_within (EgNodeTable *self)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));

  return focus != NULL && gtk_widget_get_ancestor (focus, EG_TYPE_NODE_TABLE) != NULL;
}

/* A screen reader says the name of the focused widget whenever that changes. */
static void
name_cursor (EgNodeTable *self)
{
  if (eg_node_table_is_empty (self))
    {
      eg_widget_set_accessible_label (GTK_WIDGET (self), _ ("Table of nodes"));
      return;
    }

  g_autofree char *text = eg_node_sheet_get_text (self->sheet, self->node, self->column);
  /* Translators: a cell of the table, read aloud: a node's name, a column's title and the value. */
  g_autofree char *name = g_strdup_printf (
      _ ("%s, %s: %s"), eg_node_get_name (eg_network_node (self->sheet->network, self->node)),
      eg_column_get_title (self->sheet->columns[self->column]), *text != '\0' ? text : _ ("empty"));
  eg_widget_set_accessible_label (GTK_WIDGET (self), name);
  eg_entry_set_label (self->entry, name);
}

void
eg_node_table_refill (EgNodeTable *self)
{
  for (guint i = 0; i < self->sheet->n_columns; i++)
    eg_rows_refill (gtk_column_view_column_get_factory (self->columns[i].column));
  name_cursor (self);
}

void
eg_node_table_complain (EgNodeTable *self, const char *message)
{
  eg_label_take_text (self->complaint, eg_sentence_from_message (message));
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  *message != '\0' ? message : _ ("Table of nodes"), -1);
}

/* The columns only grow beyond their fixed widths when all of them are in view. */
static void
reveal_column (EgNodeTable *self)
{
  int left = 0, right = 0;

  for (guint i = 0; i <= self->column; i++)
    {
      left = right;
      right += gtk_column_view_column_get_fixed_width (self->columns[i].column);
    }
  gtk_adjustment_clamp_page (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self->view)), left,
                             right);
}

/* A table that has only just been shown has no size to scroll within, and must try again. */
static gboolean
try_to_reveal (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  EgNodeTable *self = EG_NODE_TABLE (widget);

  if (gtk_widget_get_height (GTK_WIDGET (self->view)) == 0)
    return gtk_widget_get_mapped (widget);

  /* The list's action is open to whatever is in it. */
  GtkWidget *cell = eg_rows_get_any (gtk_column_view_column_get_factory (self->columns[0].column));
  if (cell != NULL)
    gtk_widget_activate_action (cell, "list.scroll-to-item", "u",
                                eg_node_sheet_get_row (self->sheet, self->node));
  reveal_column (self);
  return G_SOURCE_REMOVE;
}

void
eg_node_table_reveal_cursor (EgNodeTable *self)
{
  if (try_to_reveal (GTK_WIDGET (self), NULL, NULL) == G_SOURCE_CONTINUE)
    gtk_widget_add_tick_callback (GTK_WIDGET (self), try_to_reveal, NULL, NULL);
}

gboolean
eg_node_table_locate_cursor (EgNodeTable *self, GdkRectangle *place)
{
  graphene_rect_t bounds;

  if (self->cursor_cell == NULL || eg_node_table_is_empty (self) ||
      !gtk_widget_get_mapped (self->cursor_cell) ||
      eg_rows_get_index (self->cursor_cell) != eg_node_sheet_get_row (self->sheet, self->node) ||
      !gtk_widget_compute_bounds (self->cursor_cell, GTK_WIDGET (self->overlay), &bounds))
    return FALSE;
  *place = (GdkRectangle){ (int) bounds.origin.x, (int) bounds.origin.y, (int) bounds.size.width,
                           (int) bounds.size.height };
  return TRUE;
}

static EgSelection *
select_range (EgNodeTable *self)
{
  guint from = eg_node_sheet_get_row (self->sheet, self->anchor),
        to = eg_node_sheet_get_row (self->sheet, self->node);
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (guint));

  g_array_append_vals (nodes, &g_array_index (self->sheet->nodes, guint, MIN (from, to)),
                       MAX (from, to) - MIN (from, to) + 1);
  return eg_selection_new_from (EG_DOMAIN_NODE, nodes);
}

void
eg_node_table_move_cursor (EgNodeTable *self, int row, int column, GdkModifierType modifiers)
{
  const EgSelection *present = eg_editor_get_selection (self->editor);
  guint node = eg_node_sheet_get_node (self->sheet,
                                       (guint) CLAMP (row, 0, (int) self->sheet->nodes->len - 1));
  guint kept_column = (guint) CLAMP (column, 0, (int) self->sheet->n_columns - 1);
  gboolean is_selected = eg_selection_contains (present, eg_node_item (node));

  /* The selected rows stay while the cursor goes to the column in which to change them. */
  gboolean keeps_rows = modifiers == 0 && is_selected && node == self->node;

  self->node = node;
  self->column = kept_column;
  if ((modifiers & GDK_SHIFT_MASK) == 0 && !keeps_rows)
    self->anchor = node;

  g_autoptr (EgSelection) selection = keeps_rows || modifiers == GDK_CONTROL_MASK
                                          ? eg_selection_copy (present)
                                          : select_range (self);
  if (modifiers == GDK_CONTROL_MASK)
    eg_selection_set (selection, eg_node_item (node), !is_selected);
  self->is_selecting = TRUE;
  eg_editor_select (self->editor, selection);
  self->is_selecting = FALSE;
  if (!keeps_rows)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.show-selection", NULL);
  eg_node_table_complain (self, "");
  eg_node_table_refill (self);
  eg_node_table_reveal_cursor (self);
}

static void
follow_selection (EgNodeTable *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  guint n_selected = eg_selection_count (selection, EG_DOMAIN_NODE), top = EG_NONE;

  if (n_selected == 0 || eg_selection_contains (selection, eg_node_item (self->node)))
    return;
  for (guint i = 0; i < n_selected; i++)
    top = MIN (top, eg_node_sheet_get_row (self->sheet,
                                           eg_selection_get_index (selection, EG_DOMAIN_NODE, i)));
  eg_node_table_cancel_edit (self);
  self->node = self->anchor = eg_node_sheet_get_node (self->sheet, top);
  eg_node_table_reveal_cursor (self);
}

static int
note_comparison (gconstpointer first, gconstpointer second, gpointer user_data)
{
  const EgTableColumn *column = user_data;

  column->table->compared_column = column->index;
  return GTK_ORDERING_SMALLER;
}

/* Under equal split, all but the state fit beside the sidebar in a window of 1024 pixels. */
static int
choose_width (EgColumn column)
{
  if (column.field == EG_FIELD_LABEL || column.field == EG_FIELD_TECHNOLOGY)
    return column.field == EG_FIELD_LABEL ? 132 : 152;
  if (eg_field_needs_controller (column.field))
    return eg_column_is_numeric (column) ? 136 : 84;
  if (column.kind == EG_COLUMN_LOAD || eg_fields[column.field].store == EG_STORE_FLAG)
    return 70;
  return column.kind == EG_COLUMN_FLOW || column.field == EG_FIELD_KIND ? 80 : 96;
}

static void
add_column (EgNodeTable *self, guint index)
{
  EgColumn shown = self->sheet->columns[index];
  EgTableColumn *column = &self->columns[index];
  g_autoptr (GtkSorter) sorter = GTK_SORTER (gtk_custom_sorter_new (note_comparison, column, NULL));
  g_autoptr (GtkColumnViewColumn) made =
      gtk_column_view_column_new (eg_column_get_title (shown), eg_node_table_make_cells (column));

  *column = (EgTableColumn){ self, index, made };
  g_object_set (made, "sorter", sorter, "resizable", TRUE, "expand", shown.field == EG_FIELD_LABEL,
                "fixed-width", choose_width (shown), NULL);
  gtk_column_view_append_column (self->view, made);
}

static void
replace_columns (EgNodeTable *self)
{
  GListModel *columns = gtk_column_view_get_columns (self->view);

  gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
  while (g_list_model_get_n_items (columns) > 0)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, 0);

      gtk_column_view_remove_column (self->view, column);
    }
  self->column = 0;
  for (guint i = 0; i < self->sheet->n_columns; i++)
    add_column (self, i);
}

/* A hidden table costs nothing. Rows keep their order while the user is working in them. */
static void
show (EgNodeTable *self, EgDiagram *diagram)
{
  EgNetwork *network = eg_editor_get_network (self->editor);
  guint last = MAX (network->nodes->len, 1) - 1;
  gboolean has_other_columns = network->sharing != self->sheet->network->sharing;

  if (has_other_columns || network->nodes->len != self->sheet->nodes->len)
    eg_node_table_cancel_edit (self);
  eg_node_sheet_show (self->sheet, network, diagram);
  if (has_other_columns)
    replace_columns (self);
  if (!has_focus_within (self))
    eg_node_sheet_restore_order (self->sheet);
  self->node = MIN (self->node, last);
  self->anchor = MIN (self->anchor, last);
  eg_index_list_set_length (self->rows, network->nodes->len);
  for (guint i = 0; i < self->sheet->n_fields; i++)
    if (eg_column_is_numeric (self->sheet->columns[i]))
      {
        g_autofree char *unit = eg_field_get_unit (self->sheet->columns[i].field, network->unit);
        g_autofree char *title =
            g_strdup_printf ("%s (%s)", eg_column_get_title (self->sheet->columns[i]), unit);

        gtk_column_view_column_set_title (self->columns[i].column, title);
      }
  if (!self->is_selecting)
    follow_selection (self);
  eg_node_table_refill (self);
}

static void
show_results (EgNodeTable *self)
{
  const EgSlide *preview = eg_studies_get_preview (self->studies);

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  eg_label_take_text (
      self->caption,
      preview == NULL ? g_strdup ("")
      : eg_study_needs_profiles (preview->study->kind)
          ? g_strdup_printf (_ ("Showing: %s. The ratings are as drawn."), preview->title)
          : g_strdup_printf (_ ("Showing: %s"), preview->title));
  show (self, preview != NULL ? preview->diagram
                              : eg_answers_get_diagram (eg_studies_get_answers (self->studies)));
}

static void
on_studies_changed (EgNodeTable *self)
{
  if (eg_studies_get_preview (self->studies) != NULL ||
      gtk_widget_get_visible (GTK_WIDGET (self->caption)))
    show_results (self);
}

/* The last results stay for the moment that the next may take, so that they do not flicker. */
static void
on_editor_changed (EgNodeTable *self)
{
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    show (self, self->sheet->diagram);
}

void
eg_node_table_set_studies (EgNodeTable *self, EgStudies *studies)
{
  EgAnswers *answers = eg_studies_get_answers (studies);

  self->studies = g_object_ref (studies);
  self->editor = eg_answers_get_editor (answers);
  g_signal_connect_object (answers, "changed", G_CALLBACK (show_results), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (studies, "changed", G_CALLBACK (on_studies_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "selection-changed", G_CALLBACK (on_editor_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (show_results), NULL);
}

/* The sheet sorts, with one key for each row. GTK 4.8 does not tell which heading was clicked, but
 * one comparison gives away both the column and the direction. */
static void
on_heading_clicked (EgNodeTable *self, GtkSorterChange change, GtkSorter *sorter)
{
  GtkOrdering order = gtk_sorter_compare (sorter, self->view, self->rows);

  if (order == GTK_ORDERING_EQUAL)
    return;
  eg_node_sheet_sort (self->sheet, self->compared_column, order == GTK_ORDERING_LARGER);
  eg_node_table_refill (self);
}

static void
eg_node_table_dispose (GObject *object)
{
  EgNodeTable *self = EG_NODE_TABLE (object);

  self->mode = EG_CELL_SHOWN;
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_weak_pointer (&self->cursor_cell);
  if (adw_bin_get_child (ADW_BIN (self)) != NULL)
    g_signal_handlers_disconnect_by_data (gtk_column_view_get_sorter (self->view), self);
  adw_bin_set_child (ADW_BIN (self), NULL);
  G_OBJECT_CLASS (eg_node_table_parent_class)->dispose (object);
}

static void
eg_node_table_finalize (GObject *object)
{
  EgNodeTable *self = EG_NODE_TABLE (object);

  eg_node_sheet_free (self->sheet);
  g_free (self->copied);
  g_ptr_array_unref (self->copied_columns);
  g_clear_object (&self->studies);
  G_OBJECT_CLASS (eg_node_table_parent_class)->finalize (object);
}

static void
eg_node_table_class_init (EgNodeTableClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = eg_node_table_dispose;
  G_OBJECT_CLASS (klass)->finalize = eg_node_table_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "nodetable");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_GRID);
}

static GtkLabel *
add_remark (GtkBox *box, const char *css_class)
{
  GtkWidget *label = eg_label_new ("", css_class, TRUE);

  gtk_widget_add_css_class (label, "sheet-remark");
  gtk_widget_set_visible (label, FALSE);
  gtk_box_append (box, label);
  return GTK_LABEL (label);
}

static void
eg_node_table_init (EgNodeTable *self)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);

  self->sheet = eg_node_sheet_new ();
  self->copied_columns = g_ptr_array_new_with_free_func (g_free);
  self->rows = eg_index_list_new ();
  self->view = GTK_COLUMN_VIEW (
      gtk_column_view_new (GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->rows)))));
  g_object_set (self->view, "show-row-separators", TRUE, "reorderable", FALSE, NULL);
  gtk_widget_add_css_class (GTK_WIDGET (self->view), "data-table");
  eg_widget_set_accessible_label (GTK_WIDGET (self->view), _ ("Table of nodes"));
  replace_columns (self);
  g_signal_connect_swapped (gtk_column_view_get_sorter (self->view), "changed",
                            G_CALLBACK (on_heading_clicked), self);

  self->overlay = g_object_new (
      GTK_TYPE_OVERLAY, "vexpand", TRUE, "overflow", GTK_OVERFLOW_HIDDEN, "child",
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "can-focus", FALSE, NULL), NULL);
  self->caption = add_remark (box, "accent");
  gtk_box_append (box, GTK_WIDGET (self->overlay));
  self->complaint = add_remark (box, "error");
  g_object_set (self, "child", box, "focusable", TRUE, "vexpand", FALSE, NULL);
  eg_node_table_add_entry (self);
  eg_node_table_add_keys (self);
  eg_node_table_add_pointer (self);
}
