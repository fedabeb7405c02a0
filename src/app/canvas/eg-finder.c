#include "eg-finder.h"

#include "eg-name-search.h"
#include "eg-widgets.h"

#define MOST_MATCHES 8

struct _EgFinder
{
  GtkBox parent_instance;

  GtkEditable *entry;
  GtkListBox *list;
  GtkWidget *nothing;

  EgEditor *editor; /* not owned */
  GArray *matches;
};

G_DEFINE_FINAL_TYPE (EgFinder, eg_finder, GTK_TYPE_BOX)

static void
search (EgFinder *self)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const char *text = gtk_editable_get_text (self->entry);

  g_clear_pointer (&self->matches, g_array_unref);
  self->matches = eg_name_search (network, text, MOST_MATCHES);
  eg_list_box_clear (self->list);
  for (guint i = 0; i < self->matches->len; i++)
    {
      GtkWidget *label = eg_label_new (
          eg_node_get_name (eg_network_node (network, g_array_index (self->matches, guint, i))),
          NULL, FALSE);

      gtk_label_set_max_width_chars (GTK_LABEL (label), 20);
      gtk_list_box_append (self->list, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", label,
                                                     "focusable", FALSE, NULL));
    }
  gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, 0));
  gtk_widget_set_visible (GTK_WIDGET (self->list), self->matches->len > 0);
  gtk_widget_set_visible (self->nothing, self->matches->len == 0 && *text != '\0');
}

static void
close_finder (EgFinder *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-canvas", NULL);
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
on_focus_left (EgFinder *self)
{
  if (gtk_window_is_active (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)))))
    gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static void
on_row_activated (EgFinder *self, GtkListBoxRow *row)
{
  if (row == NULL)
    return;
  gtk_widget_activate_action (
      GTK_WIDGET (self), "win.show-node", "u",
      g_array_index (self->matches, guint, gtk_list_box_row_get_index (row)));
  close_finder (self);
}

static void
on_activate (EgFinder *self)
{
  on_row_activated (self, gtk_list_box_get_selected_row (self->list));
}

static gboolean
on_key_pressed (EgFinder *self, guint key)
{
  GtkListBoxRow *row = gtk_list_box_get_selected_row (self->list);
  int n_rows = (int) self->matches->len;

  if (row == NULL || (key != GDK_KEY_Down && key != GDK_KEY_Up))
    return GDK_EVENT_PROPAGATE;
  gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (
                                           self->list, (gtk_list_box_row_get_index (row) +
                                                        (key == GDK_KEY_Down ? 1 : n_rows - 1)) %
                                                           n_rows));
  return GDK_EVENT_STOP;
}

void
eg_finder_open (EgFinder *self, EgEditor *editor)
{
  self->editor = editor;
  search (self);
  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->entry));
  gtk_editable_select_region (self->entry, 0, -1);
}

static void
eg_finder_finalize (GObject *object)
{
  g_clear_pointer (&EG_FINDER (object)->matches, g_array_unref);
  G_OBJECT_CLASS (eg_finder_parent_class)->finalize (object);
}

static void
eg_finder_class_init (EgFinderClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_finder_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/finder.ui");
  gtk_widget_class_bind_template_child (widget_class, EgFinder, entry);
  gtk_widget_class_bind_template_child (widget_class, EgFinder, list);
  gtk_widget_class_bind_template_child (widget_class, EgFinder, nothing);
  gtk_widget_class_bind_template_callback (widget_class, search);
  gtk_widget_class_bind_template_callback (widget_class, close_finder);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
eg_finder_init (EgFinder *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
