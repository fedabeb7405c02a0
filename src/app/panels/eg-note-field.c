#include "eg-note-field.h"

#include "eg-properties.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgNoteField
{
  GtkBox parent_instance;

  GtkTextBuffer *buffer;
  GtkLabel *complaint;

  EgEditor *editor;
  guint note, version; /* what is shown */
  char *original;      /* the text before this stretch of typing */
  gboolean has_step;   /* whether that has made an undo step yet */
  gboolean is_busy;
};

G_DEFINE_FINAL_TYPE (EgNoteField, eg_note_field, GTK_TYPE_BOX)

static void
start_afresh (EgNoteField *self)
{
  EgItem item = { EG_DOMAIN_NOTE,
                  eg_selection_get_only (eg_editor_get_selection (self->editor), EG_DOMAIN_NOTE) };
  g_autofree char *shown = NULL;

  self->note = item.index;
  self->version = eg_editor_get_version (self->editor);
  self->has_step = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->complaint), FALSE);
  gtk_widget_set_visible (GTK_WIDGET (self), eg_item_exists (item));
  if (!eg_item_exists (item))
    return;
  g_free (self->original);
  self->original = eg_properties_get_text (
      EG_FIELD_NOTE_TEXT, eg_document_get_record (eg_editor_get_document (self->editor), item));
  g_object_get (self->buffer, "text", &shown, NULL);
  self->is_busy = TRUE;
  if (!g_str_equal (shown, self->original))
    gtk_text_buffer_set_text (self->buffer, self->original, -1);
  self->is_busy = FALSE;
}

void
eg_note_field_refresh (EgNoteField *self)
{
  if (!self->is_busy && (self->version != eg_editor_get_version (self->editor) ||
                         self->note != eg_selection_get_only (
                                           eg_editor_get_selection (self->editor), EG_DOMAIN_NOTE)))
    start_afresh (self);
}

static void
on_typed (EgNoteField *self)
{
  if (self->is_busy || self->note == EG_NONE)
    return;

  g_autoptr (EgDocument) draft = eg_editor_begin (self->editor);
  gpointer note = eg_document_get_record (draft, (EgItem){ EG_DOMAIN_NOTE, self->note });
  const char *title =
      g_dpgettext2 (GETTEXT_PACKAGE, "edit", eg_fields[EG_FIELD_NOTE_TEXT].edit_title);
  g_autoptr (GError) error = NULL;
  g_autofree char *text = NULL;

  g_object_get (self->buffer, "text", &text, NULL);
  if (!eg_properties_write (draft, EG_FIELD_NOTE_TEXT, note, text, &error))
    eg_properties_write (draft, EG_FIELD_NOTE_TEXT, note, self->original, NULL);
  eg_label_take_text (self->complaint,
                      eg_sentence_from_message (error != NULL ? error->message : ""));
  self->is_busy = TRUE;
  if (self->has_step)
    eg_editor_amend (self->editor, draft, title);
  else
    eg_editor_commit (self->editor, draft, title, NULL);
  self->is_busy = FALSE;
  self->has_step |= self->version != eg_editor_get_version (self->editor);
  self->version = eg_editor_get_version (self->editor);
}

GtkWidget *
eg_note_field_new (EgEditor *editor)
{
  EgNoteField *self = g_object_new (EG_TYPE_NOTE_FIELD, "orientation", GTK_ORIENTATION_VERTICAL,
                                    "spacing", 3, NULL);

  self->editor = editor;
  start_afresh (self);
  return GTK_WIDGET (self);
}

/* The text view would swallow these keys, even with its own undo off. */
static void
add_undo_keys (EgNoteField *self)
{
  static const char *const keys[][2] = { { "<Control>z", "win.undo" },
                                         { "<Control><Shift>z|<Control>y", "win.redo" } };
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (controller),
        gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys[i][0]),
                          gtk_named_action_new (keys[i][1])));
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

static void
eg_note_field_finalize (GObject *object)
{
  g_free (EG_NOTE_FIELD (object)->original);
  G_OBJECT_CLASS (eg_note_field_parent_class)->finalize (object);
}

static void
eg_note_field_class_init (EgNoteFieldClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_note_field_finalize;
}

static void
eg_note_field_init (EgNoteField *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkWidget *view =
      g_object_new (GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR, "accepts-tab", FALSE,
                    "left-margin", 9, "right-margin", 9, "top-margin", 7, "bottom-margin", 7, NULL);
  GtkWidget *frame = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", view, "hexpand", TRUE,
                                   "height-request", 96, NULL);

  self->buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (view));
  self->complaint = GTK_LABEL (eg_label_new ("", "error", TRUE));
  gtk_text_buffer_set_enable_undo (self->buffer, FALSE);
  gtk_label_set_max_width_chars (self->complaint, 10);
  gtk_widget_add_css_class (GTK_WIDGET (self->complaint), "caption");
  gtk_widget_add_css_class (frame, "note-text");
  eg_widget_set_accessible_label (view, _ (eg_fields[EG_FIELD_NOTE_TEXT].title));
  gtk_box_append (GTK_BOX (self), frame);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->complaint));
  g_signal_connect_object (self->buffer, "end-user-action", G_CALLBACK (on_typed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (start_afresh), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  add_undo_keys (self);
}
