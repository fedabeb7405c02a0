#include "eg-entry.h"

#include "eg-widgets.h"

struct _EgEntry
{
  GtkBox parent_instance;

  GtkWidget *entry;
  GtkWidget *complaint;
  char *value; /* as last set from outside */
  gboolean is_applying;
};

G_DEFINE_FINAL_TYPE (EgEntry, eg_entry, GTK_TYPE_BOX)

static guint apply_signal;

static const char *
get_text (EgEntry *self)
{
  return gtk_editable_get_text (GTK_EDITABLE (self->entry));
}

static void
complain (EgEntry *self, const char *message)
{
  eg_label_take_text (GTK_LABEL (self->complaint), eg_sentence_from_message (message));
  eg_widget_set_class (self->entry, "error", *message != '\0');
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  message, -1);
}

/* An entry whose selected text goes gives up the primary selection. X11 confirms that a moment
 * later, and GTK may then unselect what was selected meanwhile. So the text stays on offer. */
static void
keep_primary_selection (EgEntry *self)
{
  int start, end;

  if (!gtk_editable_get_selection_bounds (GTK_EDITABLE (self->entry), &start, &end))
    return;

  g_autofree char *selected = gtk_editable_get_chars (GTK_EDITABLE (self->entry), start, end);
  gdk_clipboard_set_text (gtk_widget_get_primary_clipboard (self->entry), selected);
}

static void
revert (EgEntry *self)
{
  if (!g_str_equal (get_text (self), self->value))
    {
      keep_primary_selection (self);
      gtk_editable_set_text (GTK_EDITABLE (self->entry), self->value);
    }
  if (gtk_widget_get_visible (self->complaint))
    complain (self, "");
}

void
eg_entry_reset (EgEntry *self, const char *text, const char *placeholder)
{
  g_free (self->value);
  self->value = g_strdup (text);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->entry), placeholder);
  revert (self);
}

void
eg_entry_update (EgEntry *self, const char *text, const char *placeholder)
{
  if (!g_str_equal (text, self->value) || g_str_equal (get_text (self), self->value))
    eg_entry_reset (self, text, placeholder);
}

void
eg_entry_apply (EgEntry *self)
{
  g_autofree char *text = g_strdup (get_text (self));
  g_autoptr (GError) error = NULL;
  gboolean is_taken = FALSE;

  if (self->is_applying)
    return;
  if (g_str_equal (text, self->value))
    {
      revert (self);
      return;
    }
  self->is_applying = TRUE;
  g_signal_emit (self, apply_signal, 0, text, &error, &is_taken);
  self->is_applying = FALSE;
  if (is_taken)
    revert (self);
  else if (error != NULL)
    complain (self, error->message);
}

static GtkWidget *
find_refused (GtkWidget *window)
{
  g_autoptr (GPtrArray) widgets = g_ptr_array_new ();

  g_ptr_array_add (widgets, window);
  for (guint i = 0; i < widgets->len; i++)
    {
      GtkWidget *widget = g_ptr_array_index (widgets, i);

      if (EG_IS_ENTRY (widget) && gtk_widget_get_visible (EG_ENTRY (widget)->complaint))
        return widget;
      for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
           child = gtk_widget_get_next_sibling (child))
        if (gtk_widget_get_mapped (child))
          g_ptr_array_add (widgets, child);
    }
  return NULL;
}

GtkWidget *
eg_entry_apply_focused (GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = gtk_root_get_focus (root);
  GtkWidget *entry = focus != NULL ? gtk_widget_get_ancestor (focus, EG_TYPE_ENTRY) : NULL;

  if (entry != NULL)
    eg_entry_apply (EG_ENTRY (entry));

  /* A menu may have taken the focus from it. */
  return find_refused (GTK_WIDGET (root));
}

static gboolean
on_key_pressed (EgEntry *self, guint key)
{
  gboolean is_reverted = key == GDK_KEY_Escape && !g_str_equal (get_text (self), self->value);

  if (is_reverted)
    revert (self);
  return is_reverted;
}

/* Drops text that is typed but not yet applied. If there is none, it activates @action, the
 * document's undo or redo. */
static gboolean
undo (GtkWidget *widget, GVariant *parameter, gpointer action)
{
  EgEntry *self = EG_ENTRY (widget);

  if (g_str_equal (get_text (self), self->value))
    gtk_widget_activate_action (widget, action, NULL);
  revert (self);
  return TRUE;
}

/* The text widget would swallow these keys, even with its own undo off. */
static void
add_undo_keys (EgEntry *self)
{
  static const char *const keys[][2] = { { "<Control>z", "win.undo" },
                                         { "<Control><Shift>z|<Control>y", "win.redo" } };
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (controller),
        gtk_shortcut_new (gtk_shortcut_trigger_parse_string (keys[i][0]),
                          gtk_callback_action_new (undo, (gpointer) keys[i][1], NULL)));
  gtk_event_controller_set_propagation_phase (controller, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

void
eg_entry_set_label (EgEntry *self, const char *label)
{
  eg_widget_set_accessible_label (self->entry, label);
}

GtkWidget *
eg_entry_new_flat (const char *label, float alignment)
{
  EgEntry *self = g_object_new (EG_TYPE_ENTRY, NULL);

  eg_entry_set_label (self, label);
  gtk_entry_set_has_frame (GTK_ENTRY (self->entry), FALSE);
  gtk_entry_set_alignment (GTK_ENTRY (self->entry), alignment);
  return GTK_WIDGET (self);
}

static gboolean
eg_entry_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (EG_ENTRY (widget)->entry);
}

static gboolean
eg_entry_mnemonic_activate (GtkWidget *widget, gboolean is_cycling)
{
  return eg_entry_grab_focus (widget);
}

static void
eg_entry_finalize (GObject *object)
{
  g_free (EG_ENTRY (object)->value);
  G_OBJECT_CLASS (eg_entry_parent_class)->finalize (object);
}

static void
eg_entry_class_init (EgEntryClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_entry_finalize;
  GTK_WIDGET_CLASS (klass)->grab_focus = eg_entry_grab_focus;
  GTK_WIDGET_CLASS (klass)->mnemonic_activate = eg_entry_mnemonic_activate;
  apply_signal = g_signal_new ("apply", EG_TYPE_ENTRY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_BOOLEAN, 2, G_TYPE_STRING, G_TYPE_POINTER);
}

static void
eg_entry_init (EgEntry *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->entry = g_object_new (GTK_TYPE_ENTRY, "enable-undo", FALSE, "width-chars", 5,
                              "max-width-chars", 5, NULL);
  self->complaint = eg_label_new ("", "error", TRUE);
  self->value = g_strdup ("");
  gtk_widget_add_css_class (self->complaint, "caption");
  gtk_label_set_max_width_chars (GTK_LABEL (self->complaint), 10);
  gtk_widget_set_visible (self->complaint, FALSE);
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_set_spacing (GTK_BOX (self), 3);
  gtk_box_append (GTK_BOX (self), self->entry);
  gtk_box_append (GTK_BOX (self), self->complaint);

  g_signal_connect_swapped (self->entry, "activate", G_CALLBACK (eg_entry_apply), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (eg_entry_apply), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  add_undo_keys (self);
}
