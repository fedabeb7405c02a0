#include "eg-quick-edit.h"

#include "eg-kind-picker.h"
#include "eg-properties.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgQuickEdit
{
  GtkPopover parent_instance;

  GtkEditable *name, *rating;
  GtkLabel *rating_title, *unit, *complaint;
  EgKindPicker *kinds;

  EgEditor *editor; /* not owned; NULL once there is nothing to apply */
  guint version;
  guint node;
};

G_DEFINE_FINAL_TYPE (EgQuickEdit, eg_quick_edit, GTK_TYPE_POPOVER)

static void
show_kind (EgQuickEdit *self)
{
  EgKind kind = eg_kind_picker_get_kind (self->kinds);

  gtk_label_set_text (self->rating_title, eg_kind_get_rating_title (kind));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->rating),
                                  kind == EG_KIND_SWITCH ? _ ("unlimited") : "");
}

static gboolean
apply (EgQuickEdit *self, GError **error)
{
  return self->editor == NULL || eg_editor_get_version (self->editor) != self->version ||
         eg_properties_set_node (self->editor, self->node, gtk_editable_get_text (self->name),
                                 eg_kind_picker_get_kind (self->kinds),
                                 gtk_editable_get_text (self->rating), error);
}

static void
on_activate (EgQuickEdit *self)
{
  g_autoptr (GError) error = NULL;

  if (apply (self, &error))
    {
      self->editor = NULL;
      gtk_popover_popdown (GTK_POPOVER (self));
      return;
    }
  eg_label_take_text (self->complaint, eg_sentence_from_message (error->message));
  gtk_widget_add_css_class (GTK_WIDGET (self->rating), "error");
  gtk_widget_grab_focus (GTK_WIDGET (self->rating));
}

static gboolean
on_key_pressed (EgQuickEdit *self, guint key)
{
  if (key == GDK_KEY_Escape)
    self->editor = NULL;
  return GDK_EVENT_PROPAGATE;
}

/* A click outside keeps what was typed; only Escape gives it up. */
static void
eg_quick_edit_closed (GtkPopover *popover)
{
  EgQuickEdit *self = EG_QUICK_EDIT (popover);
  g_autoptr (GError) error = NULL;

  if (!apply (self, &error))
    {
      g_autofree char *message = g_strdup_printf (_ ("Not changed: %s"), error->message);

      eg_widget_toast (GTK_WIDGET (self), message);
    }
  self->editor = NULL;
}

void
eg_quick_edit_open (EgQuickEdit *self, EgEditor *editor, guint node, gboolean for_rating)
{
  const EgNetwork *network = eg_editor_get_network (editor);
  g_autofree char *rating = eg_properties_format_quantity (eg_network_node (network, node)->rating);

  self->editor = editor;
  self->version = eg_editor_get_version (editor);
  self->node = node;
  gtk_editable_set_text (self->name, eg_node_get_name (eg_network_node (network, node)));
  gtk_editable_set_text (self->rating, rating);
  gtk_label_set_text (self->unit, network->unit);
  gtk_widget_set_visible (GTK_WIDGET (self->complaint), FALSE);
  gtk_widget_remove_css_class (GTK_WIDGET (self->rating), "error");
  eg_kind_picker_set_kind (self->kinds, eg_network_node (network, node)->kind);
  show_kind (self);
  gtk_popover_set_has_arrow (
      GTK_POPOVER (self), gdk_display_is_composited (gtk_widget_get_display (GTK_WIDGET (self))));
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_editable_select_region (for_rating ? self->name : self->rating, 0, 0);
  gtk_widget_grab_focus (GTK_WIDGET (for_rating ? self->rating : self->name));
}

static void
eg_quick_edit_class_init (EgQuickEditClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  GTK_POPOVER_CLASS (klass)->closed = eg_quick_edit_closed;
  g_type_ensure (EG_TYPE_KIND_PICKER);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/quick-edit.ui");
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, name);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, rating);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, rating_title);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, unit);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, complaint);
  gtk_widget_class_bind_template_child (widget_class, EgQuickEdit, kinds);
  gtk_widget_class_bind_template_callback (widget_class, show_kind);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
eg_quick_edit_init (EgQuickEdit *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
