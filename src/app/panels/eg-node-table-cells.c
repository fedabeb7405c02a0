/* The node table's cells, and what a click on one does. */
#include "eg-node-table-private.h"

#include "eg-properties.h"
#include "eg-rows.h"
#include "eg-technology-picker.h"
#include "eg-widgets.h"

#define COLUMN_KEY "eg-column"

static GtkWidget *
make_content (EgColumn shown)
{
  if (shown.field == EG_FIELD_TECHNOLOGY)
    return eg_technology_label_new ();
  if (eg_fields[shown.field].store == EG_STORE_FLAG)
    {
      GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "halign", GTK_ALIGN_START,
                                       "can-target", FALSE, NULL);

      eg_widget_set_accessible_label (check, eg_column_get_title (shown));
      return check;
    }

  GtkWidget *label = eg_label_new ("", eg_column_is_numeric (shown) ? "numeric" : NULL, FALSE);
  g_object_set (label, "xalign", eg_column_is_numeric (shown) ? 1.0 : 0.0, "single-line-mode", TRUE,
                NULL);
  return label;
}

static gboolean
has_choices (EgColumn shown)
{
  return shown.field == EG_FIELD_KIND || shown.field == EG_FIELD_TECHNOLOGY;
}

static GtkWidget *
make_cell (gpointer owner)
{
  const EgTableColumn *column = owner;
  EgColumn shown = column->table->sheet->columns[column->index];
  GtkWidget *cell = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0), *content = make_content (shown);

  gtk_widget_add_css_class (cell, "sheet-cell");
  gtk_widget_set_hexpand (content, TRUE);
  gtk_box_append (GTK_BOX (cell), content);
  if (has_choices (shown))
    gtk_box_append (GTK_BOX (cell),
                    g_object_new (GTK_TYPE_IMAGE, "icon-name", "pan-down-symbolic",
                                  "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  g_object_set_data (G_OBJECT (cell), COLUMN_KEY, owner);
  return cell;
}

static void
fill_content (const EgNodeSheet *sheet, GtkWidget *content, guint index, guint column)
{
  const EgNode *node = eg_network_node (sheet->network, index);
  EgColumn shown = sheet->columns[column];
  g_autofree char *text = eg_node_sheet_get_text (sheet, index, column);

  if (shown.field == EG_FIELD_TECHNOLOGY)
    eg_technology_label_set (content, eg_node_get_technology (node), text);
  else if (GTK_IS_CHECK_BUTTON (content))
    {
      gtk_widget_set_visible (content, eg_field_applies (shown.field, node));
      gtk_check_button_set_active (GTK_CHECK_BUTTON (content),
                                   (gboolean) eg_field_get_choice (shown.field, node));
    }
  else
    {
      const char *words = *text != '\0' ? text : eg_properties_get_placeholder (shown.field, node);

      if (!g_str_equal (words, gtk_label_get_text (GTK_LABEL (content))))
        gtk_label_set_text (GTK_LABEL (content), words);
      eg_widget_set_class (content, "dim-label", *text == '\0');
      eg_widget_set_class (content, "error",
                           shown.kind >= EG_COLUMN_LOAD && sheet->diagram != NULL &&
                               sheet->diagram->node_marks[index].tone == EG_TONE_FAULT);
    }
}

static void
fill_cell (gpointer owner, GtkWidget *cell, guint row)
{
  const EgTableColumn *column = owner;
  EgNodeTable *self = column->table;

  if (row >= self->sheet->nodes->len)
    return;

  guint node = eg_node_sheet_get_node (self->sheet, row);
  gboolean is_cursor = node == self->node && column->index == self->column;
  fill_content (self->sheet, gtk_widget_get_first_child (cell), node, column->index);
  eg_widget_set_class (
      cell, "chosen",
      eg_selection_contains (eg_editor_get_selection (self->editor), eg_node_item (node)));
  eg_widget_set_class (cell, "cursor", is_cursor);
  if (has_choices (self->sheet->columns[column->index]))
    gtk_widget_set_visible (gtk_widget_get_last_child (cell), is_cursor);
  if (is_cursor)
    g_set_weak_pointer (&self->cursor_cell, cell);
}

GtkListItemFactory *
eg_node_table_make_cells (EgTableColumn *column)
{
  return eg_rows_new (make_cell, fill_cell, column);
}

/* Whether the point is on the cell's check box or on its arrow. */
static gboolean
is_on_control (EgNodeTable *self, GtkWidget *cell, double x, double y)
{
  GtkWidget *control = gtk_widget_get_last_child (cell);
  graphene_rect_t bounds;

  return (GTK_IS_CHECK_BUTTON (control) || GTK_IS_IMAGE (control)) &&
         gtk_widget_get_visible (control) &&
         gtk_widget_compute_bounds (control, GTK_WIDGET (self->view), &bounds) &&
         graphene_rect_contains_point (&bounds, &GRAPHENE_POINT_INIT ((float) x, (float) y));
}

static void
on_pressed (EgNodeTable *self, int n_presses, double x, double y, GtkEventController *click)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (click) & (GDK_SHIFT_MASK | GDK_CONTROL_MASK);
  GtkWidget *cell = gtk_widget_pick (GTK_WIDGET (self->view), x, y, GTK_PICK_DEFAULT);

  while (cell != NULL && g_object_get_data (G_OBJECT (cell), COLUMN_KEY) == NULL)
    cell = gtk_widget_get_parent (cell);
  if (!eg_node_table_finish_edit (self))
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (cell == NULL || eg_rows_get_index (cell) >= self->sheet->nodes->len)
    return;

  const EgTableColumn *column = g_object_get_data (G_OBJECT (cell), COLUMN_KEY);
  gboolean is_control = is_on_control (self, cell, x, y);
  eg_node_table_move_cursor (self, (int) eg_rows_get_index (cell), (int) column->index, modifiers);
  if (modifiers != 0)
    return;
  if (is_control ? n_presses == 1
                 : n_presses == 2 && has_choices (self->sheet->columns[self->column]))
    eg_node_table_choose (self);
  else if (n_presses == 2 && eg_fields[eg_node_table_get_field (self)].store != EG_STORE_FLAG)
    eg_node_table_begin_edit (self, EG_CELL_AMENDED);
}

void
eg_node_table_add_pointer (EgNodeTable *self)
{
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), click);
}
