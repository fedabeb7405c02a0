#include "eg-kind-picker.h"

struct _EgKindPicker
{
  GtkBox parent_instance;

  GtkToggleButton *buttons[EG_KIND_SINK + 1];
  EgKind kind;
};

G_DEFINE_FINAL_TYPE (EgKindPicker, eg_kind_picker, GTK_TYPE_BOX)

static guint picked_signal;

EgKind
eg_kind_picker_get_kind (EgKindPicker *self)
{
  return self->kind;
}

void
eg_kind_picker_set_kind (EgKindPicker *self, EgKind kind)
{
  self->kind = kind;
  for (EgKind each = EG_KIND_SOURCE; each <= EG_KIND_SINK; each++)
    gtk_toggle_button_set_active (self->buttons[each], each == kind);
}

static void
on_clicked (EgKindPicker *self, GtkToggleButton *button)
{
  EgKind kind = EG_KIND_SOURCE;

  while (self->buttons[kind] != button)
    kind++;
  eg_kind_picker_set_kind (self, kind);
  g_signal_emit (self, picked_signal, 0);
}

static void
eg_kind_picker_class_init (EgKindPickerClass *klass)
{
  picked_signal = g_signal_new ("picked", EG_TYPE_KIND_PICKER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
eg_kind_picker_init (EgKindPicker *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "linked");
  gtk_widget_add_css_class (GTK_WIDGET (self), "kinds");
  for (EgKind kind = EG_KIND_SOURCE; kind <= EG_KIND_SINK; kind++)
    {
      self->buttons[kind] = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "label", eg_kind_get_title (kind),
                                          "hexpand", TRUE, NULL);
      g_signal_connect_data (self->buttons[kind], "clicked", G_CALLBACK (on_clicked), self, NULL,
                             G_CONNECT_SWAPPED | G_CONNECT_AFTER);
      gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->buttons[kind]));
    }
}
