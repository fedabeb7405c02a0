/* Changing the node table's cells: by typing, choosing, clearing and pasting. */
#include "eg-node-table-private.h"

#include "eg-properties.h"
#include "eg-technology-picker.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

static gboolean
is_editable (EgNodeTable *self)
{
  return !eg_node_table_is_empty (self) &&
         eg_node_sheet_is_editable (self->sheet, self->node, self->column);
}

static EgNode *
get_node (EgNodeTable *self)
{
  return eg_network_node (self->sheet->network, self->node);
}

/* The selected rows if the cursor is in one of them, and otherwise its own. */
static EgSelection *
copy_rows (EgNodeTable *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  return eg_selection_contains (selection, eg_node_item (self->node))
             ? eg_selection_copy (selection)
             : eg_selection_new_for (eg_node_item (self->node));
}

static gboolean
set_text (EgNodeTable *self, const EgSelection *targets, const char *text)
{
  g_autoptr (GError) error = NULL;
  gboolean is_taken =
      eg_properties_set_text (self->editor, targets, eg_node_table_get_field (self), text, &error);

  eg_node_table_complain (self, is_taken ? "" : error->message);
  return is_taken;
}

static void
close_entry (EgNodeTable *self)
{
  GtkWidget *entry = GTK_WIDGET (self->entry);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (entry));

  self->mode = EG_CELL_SHOWN;
  if (focus != NULL && gtk_widget_is_ancestor (focus, entry))
    gtk_widget_grab_focus (GTK_WIDGET (self));
  gtk_widget_set_visible (entry, FALSE);
}

/* A name or an amount goes to one node, and a choice to all the selected ones. */
static gboolean
on_apply (EgNodeTable *self, const char *text, GError **error)
{
  EgField field = eg_node_table_get_field (self);

  if (self->mode == EG_CELL_SHOWN)
    return TRUE;

  g_autoptr (EgSelection) targets = field == EG_FIELD_LABEL || eg_field_is_amount (field)
                                        ? eg_selection_new_for (eg_node_item (self->node))
                                        : copy_rows (self);
  gboolean is_taken = set_text (self, targets, text);
  eg_widget_set_class (GTK_WIDGET (self->entry), "error", !is_taken);
  if (is_taken)
    close_entry (self);
  else
    eg_node_table_reveal_cursor (self);
  return is_taken;
}

void
eg_node_table_begin_edit (EgNodeTable *self, EgCellMode mode)
{
  if (!is_editable (self))
    return;

  g_autofree char *text = mode == EG_CELL_AMENDED
                              ? eg_node_sheet_get_text (self->sheet, self->node, self->column)
                              : g_strdup ("");
  self->mode = mode;
  eg_node_table_reveal_cursor (self);
  eg_entry_reset (self->entry, text, NULL);
  gtk_widget_remove_css_class (GTK_WIDGET (self->entry), "error");
  gtk_widget_set_visible (GTK_WIDGET (self->entry), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_set_position (
      GTK_EDITABLE (gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)))), -1);
}

void
eg_node_table_cancel_edit (EgNodeTable *self)
{
  if (self->mode == EG_CELL_SHOWN)
    return;
  eg_node_table_complain (self, "");
  close_entry (self);
}

gboolean
eg_node_table_finish_edit (EgNodeTable *self)
{
  if (self->mode == EG_CELL_SHOWN)
    return TRUE;
  gtk_widget_remove_css_class (GTK_WIDGET (self->entry), "error");
  eg_entry_apply (self->entry);
  if (gtk_widget_has_css_class (GTK_WIDGET (self->entry), "error"))
    return FALSE;
  eg_node_table_cancel_edit (self);
  return TRUE;
}

/* The complaint about what is given up stays. */
static void
on_entry_left (EgNodeTable *self)
{
  if (!eg_node_table_finish_edit (self))
    close_entry (self);
}

static void
on_composed (EgNodeTable *self, const char *preedit)
{
  self->is_composing = *preedit != '\0';
}

static gboolean
place_entry (EgNodeTable *self, GtkWidget *entry, GdkRectangle *place)
{
  int width, height;

  gtk_widget_measure (entry, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  gtk_widget_measure (entry, GTK_ORIENTATION_VERTICAL, -1, &height, NULL, NULL, NULL);
  if (!eg_node_table_locate_cursor (self, place))
    *place = (GdkRectangle){ 0, -height, width, height };
  place->width = MAX (place->width, width);
  place->height = MAX (place->height, height);
  return TRUE;
}

void
eg_node_table_add_entry (EgNodeTable *self)
{
  GtkWidget *entry = eg_entry_new_flat ("", 0);
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkAdjustment *adjustments[] = { gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (self->view)),
                                   gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)) };

  self->entry = EG_ENTRY (entry);
  gtk_widget_add_css_class (entry, "sheet-editor");
  gtk_widget_set_visible (entry, FALSE);
  gtk_widget_set_vexpand (gtk_widget_get_first_child (entry), TRUE);
  g_signal_connect_swapped (entry, "apply", G_CALLBACK (on_apply), self);
  g_signal_connect_swapped (
      gtk_editable_get_delegate (GTK_EDITABLE (gtk_widget_get_first_child (entry))),
      "preedit-changed", G_CALLBACK (on_composed), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_entry_left), self);
  gtk_widget_add_controller (entry, focus);
  gtk_overlay_add_overlay (self->overlay, entry);
  g_signal_connect_swapped (self->overlay, "get-child-position", G_CALLBACK (place_entry), self);
  for (guint i = 0; i < G_N_ELEMENTS (adjustments); i++)
    g_signal_connect_object (adjustments[i], "value-changed",
                             G_CALLBACK (gtk_widget_queue_allocate), self->overlay,
                             G_CONNECT_SWAPPED);
}

static void
on_technology_picked (EgNodeTable *self, guint technology)
{
  eg_properties_set_technology (self->editor, eg_editor_get_selection (self->editor), technology);
}

static GtkWidget *
make_technology_picker (EgNodeTable *self)
{
  EgTechnologyPicker *picker = g_object_new (EG_TYPE_TECHNOLOGY_PICKER, NULL);

  eg_technology_picker_set_present (picker, eg_node_get_technology (get_node (self)));
  g_signal_connect_swapped (picker, "picked", G_CALLBACK (on_technology_picked), self);
  return GTK_WIDGET (picker);
}

static GtkWidget *
make_kind_menu (void)
{
  g_autoptr (GMenu) menu = g_menu_new ();

  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    {
      g_autofree char *action = g_strconcat ("win.set-kind::", eg_kind_to_name (kind), NULL);

      g_menu_append (menu, eg_kind_get_title (kind), action);
    }
  return g_object_new (GTK_TYPE_POPOVER_MENU, "menu-model", menu, "has-arrow", FALSE, NULL);
}

static void
open_popover (EgNodeTable *self, GtkWidget *popover)
{
  GdkRectangle place;

  g_clear_pointer (&self->popover, gtk_widget_unparent);
  self->popover = popover;
  gtk_widget_set_parent (popover, GTK_WIDGET (self));
  if (eg_node_table_locate_cursor (self, &place))
    {
      GtkAllocation overlay;

      gtk_widget_get_allocation (GTK_WIDGET (self->overlay), &overlay);
      place.y += overlay.y;
      gtk_popover_set_pointing_to (GTK_POPOVER (popover), &place);
    }
  g_signal_connect_swapped (popover, "closed", G_CALLBACK (gtk_widget_grab_focus), self);
  gtk_popover_popup (GTK_POPOVER (popover));
}

gboolean
eg_node_table_choose (EgNodeTable *self)
{
  EgField field = eg_node_table_get_field (self);

  if (!is_editable (self))
    return FALSE;

  g_autoptr (EgSelection) targets = copy_rows (self);
  if (eg_fields[field].store == EG_STORE_FLAG)
    eg_properties_set_choice (self->editor, targets, field,
                              !eg_field_get_choice (field, get_node (self)));
  else if (field == EG_FIELD_KIND || field == EG_FIELD_TECHNOLOGY)
    {
      eg_editor_select (self->editor, targets);
      open_popover (self,
                    field == EG_FIELD_KIND ? make_kind_menu () : make_technology_picker (self));
    }
  else
    return FALSE;
  return TRUE;
}

void
eg_node_table_clear (EgNodeTable *self)
{
  g_autoptr (EgSelection) targets = copy_rows (self);

  if (is_editable (self) && eg_node_table_get_field (self) != EG_FIELD_KIND)
    set_text (self, targets, "");
}

void
eg_node_table_copy (EgNodeTable *self)
{
  g_autoptr (EgSelection) rows = copy_rows (self);

  g_free (self->copied);
  self->copied = eg_node_sheet_copy (self->sheet, rows, EG_NONE);
  g_ptr_array_set_size (self->copied_columns, 0);
  for (guint i = 0; i < self->sheet->n_fields; i++)
    g_ptr_array_add (self->copied_columns, eg_node_sheet_copy (self->sheet, rows, i));
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), self->copied);
}

/* The cursor may have gone on by the time that the text arrives. */
typedef struct
{
  EgNodeTable *table;
  guint row, column;
} Paste;

static void
on_text_fetched (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autofree Paste *paste = user_data;
  g_autoptr (EgNodeTable) self = paste->table;
  g_autofree char *fetched =
      gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  const char *text = fetched != NULL ? fetched : "";
  g_autoptr (GError) error = NULL;

  if (!gtk_widget_get_mapped (GTK_WIDGET (self)) || paste->row >= self->sheet->nodes->len)
    return;

  /* Of the table's own rows, a column other than the first takes just its own cells. */
  if (paste->column > 0 && paste->column < self->copied_columns->len &&
      g_str_equal (text, self->copied))
    text = self->copied_columns->pdata[paste->column];
  if (eg_node_sheet_paste (self->sheet, self->editor, paste->row, paste->column, text, &error))
    {
      eg_node_table_complain (self, "");
      return;
    }

  g_autofree char *message = g_strdup_printf (_ ("Not pasted. %s"), error->message);
  eg_node_table_complain (self, message);
}

void
eg_node_table_paste (EgNodeTable *self)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (self));

  if (!eg_clipboard_offers (clipboard, G_TYPE_STRING))
    {
      eg_node_table_complain (self, _ ("The clipboard holds no text"));
      return;
    }

  Paste paste = { g_object_ref (self), eg_node_sheet_get_row (self->sheet, self->node),
                  self->column };
  gdk_clipboard_read_text_async (clipboard, NULL, on_text_fetched,
                                 g_memdup2 (&paste, sizeof paste));
}
