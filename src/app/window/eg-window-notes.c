/* What reading a file assumed or left out: a list whose rows lead to their nodes. */
#include "eg-window-private.h"

#include "eg-widgets.h"

#include <glib/gi18n.h>

#define NOTE_KEY "eg-note"

/* Those of the nodes with @ids that are still there. */
static EgSelection *
find_nodes (const EgNetwork *network, const GPtrArray *ids)
{
  g_autoptr (GHashTable) wanted = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < ids->len; i++)
    g_hash_table_add (wanted, g_ptr_array_index (ids, i));
  for (guint node = 0; node < network->nodes->len; node++)
    if (g_hash_table_contains (wanted, eg_network_node (network, node)->id))
      g_array_append_val (found, node);
  return eg_selection_new_from (EG_DOMAIN_NODE, found);
}

static void
on_row_activated (EgWindow *self, GtkWidget *row)
{
  const EgNote *note = g_object_get_data (G_OBJECT (row), NOTE_KEY);
  g_autoptr (EgSelection) nodes = find_nodes (eg_editor_get_network (self->editor), note->nodes);

  gtk_popover_popdown (GTK_POPOVER (gtk_widget_get_ancestor (row, GTK_TYPE_POPOVER)));
  if (eg_selection_is_empty (nodes))
    {
      eg_widget_toast (GTK_WIDGET (self->canvas_editor), _ ("Those nodes are no longer there"));
      return;
    }
  eg_editor_select (self->editor, nodes);
  eg_canvas_editor_reveal_selection (self->canvas_editor);
}

static GtkWidget *
make_row (const EgNote *note)
{
  GtkBox *line = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *label = eg_label_new (note->message, NULL, TRUE);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", line, "activatable",
                                 note->nodes->len > 0, NULL);

  g_object_set (label, "hexpand", TRUE, "max-width-chars", 60, NULL);
  gtk_box_append (line, label);
  if (note->nodes->len > 0)
    {
      gtk_box_append (line,
                      g_object_new (GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic",
                                    "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
      gtk_widget_set_tooltip_text (row,
                                   ngettext ("Show the Node", "Show the Nodes", note->nodes->len));
    }
  g_object_set_data_full (G_OBJECT (row), NOTE_KEY, eg_note_copy (note),
                          (GDestroyNotify) eg_note_free);
  return row;
}

/* Returns how many notes it has. */
static guint
add_group (EgWindow *self, GtkBox *box, const GPtrArray *notes, gboolean of_warnings)
{
  GtkListBox *list = NULL;
  guint n_rows = 0;

  for (guint i = 0; i < notes->len; i++)
    {
      const EgNote *note = g_ptr_array_index (notes, i);

      if (note->is_warning != of_warnings)
        continue;
      if (n_rows++ == 0)
        {
          const char *title = of_warnings ? _ ("Could Change the Answer") : _ ("How It Was Read");

          list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
          eg_widget_set_accessible_label (GTK_WIDGET (list), title);
          g_signal_connect_object (list, "row-activated", G_CALLBACK (on_row_activated), self,
                                   G_CONNECT_SWAPPED);
          gtk_box_append (box, eg_label_new (title, "heading", FALSE));
          gtk_box_append (box, GTK_WIDGET (list));
        }
      gtk_list_box_append (list, make_row (note));
    }
  return n_rows;
}

static char *
count_notes (guint n_notes, guint n_warnings)
{
  if (n_warnings > 0)
    return g_strdup_printf (
        ngettext ("%u thing that was assumed or left out could change the answer.",
                  "%u things that were assumed or left out could change the answer.", n_warnings),
        n_warnings);
  return g_strdup_printf (ngettext ("%u thing was assumed or left out.",
                                    "%u things were assumed or left out.", n_notes),
                          n_notes);
}

/* Returns the button that opens the list, or NULL if there are no @notes. */
static GtkMenuButton *
announce (EgWindow *self, const GPtrArray *notes, const char *headline)
{
  if (notes->len == 0)
    {
      if (*headline != '\0')
        eg_banner_show (self->notice, GTK_MESSAGE_INFO, headline, NULL);
      else
        eg_banner_hide (self->notice);
      return NULL;
    }

  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  guint n_warnings = add_group (self, box, notes, TRUE);
  g_autofree char *count =
      count_notes (n_warnings + add_group (self, box, notes, FALSE), n_warnings);
  g_autofree char *message = g_strstrip (g_strjoin (" ", headline, count, NULL));

  gtk_widget_add_css_class (GTK_WIDGET (box), "import-notes");
  eg_banner_show (self->notice, GTK_MESSAGE_INFO, message, NULL);
  return eg_banner_add_details (self->notice, GTK_WIDGET (box));
}

static GPtrArray *
notes_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) eg_note_free);
}

/* Copies of the notes, whose messages say where they are from. */
static GPtrArray *
place_notes (const EgReading *reading)
{
  g_auto (GStrv) texts = eg_reading_list_notes (reading);
  GPtrArray *notes = notes_new ();

  for (guint i = 0; i < reading->notes->len; i++)
    {
      EgNote placed = *(const EgNote *) g_ptr_array_index (reading->notes, i);

      placed.message = texts[i];
      g_ptr_array_add (notes, eg_note_copy (&placed));
    }
  return notes;
}

static void
update_action (EgWindow *self)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "import-notes")),
      self->notes->len > 0);
}

void
eg_window_show_file_notes (EgWindow *self, const EgReading *reading, const char *headline)
{
  g_ptr_array_unref (self->notes);
  self->notes = place_notes (reading);
  update_action (self);
  announce (self, self->notes, headline);
}

static void
add_notes (EgWindow *self, GPtrArray *notes, const char *headline)
{
  announce (self, notes, headline);
  g_ptr_array_extend_and_steal (self->notes, notes);
  update_action (self);
}

void
eg_window_show_pasted_notes (EgWindow *self, const EgReading *reading)
{
  GPtrArray *notes = place_notes (reading);

  /* Pasting may give the nodes other ids. */
  for (guint i = 0; i < notes->len; i++)
    {
      EgNote *note = g_ptr_array_index (notes, i);

      g_ptr_array_unref (note->nodes);
      note->nodes = g_ptr_array_new ();
    }
  add_notes (self, notes, "");
}

void
eg_window_show_profile_notes (EgWindow *self, const GPtrArray *texts, const char *headline)
{
  g_autoptr (GPtrArray) no_nodes = g_ptr_array_new ();
  GPtrArray *notes = notes_new ();

  for (guint i = 0; i < texts->len; i++)
    g_ptr_array_add (notes, eg_note_copy (&(EgNote){ .message = g_ptr_array_index (texts, i),
                                                     .nodes = no_nodes }));
  add_notes (self, notes, headline);
}

/* The list points at its button, which has no place before the banner has been laid out. */
static gboolean
open_when_placed (GtkWidget *button, GdkFrameClock *clock, gpointer data)
{
  if (gtk_widget_get_width (button) == 0)
    return G_SOURCE_CONTINUE;
  gtk_menu_button_popup (GTK_MENU_BUTTON (button));
  return G_SOURCE_REMOVE;
}

static void
activate_import_notes (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  gtk_widget_add_tick_callback (GTK_WIDGET (announce (self, self->notes, "")), open_when_placed,
                                NULL, NULL);
}

void
eg_window_add_note_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "import-notes", .activate = activate_import_notes },
  };

  self->notes = notes_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  update_action (self);
}
