/* Cut, copy and paste. Items travel as GraphML text. Any text that can be read may be pasted, and a
 * picture becomes the site plan. */
#include "eg-window-private.h"

#include "eg-commands.h"
#include "eg-job.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  EgWindow *window;
  EgPoint centre;
  char *text;
  EgReading *reading;
  GError *error;
} Paste;

static void
paste_free (gpointer data)
{
  g_autofree Paste *paste = data;

  g_object_unref (paste->window);
  g_free (paste->text);
  g_clear_pointer (&paste->reading, eg_reading_free);
  g_clear_error (&paste->error);
}

static void
read_text (gpointer data, EgJob *job)
{
  Paste *paste = data;
  g_autoptr (GBytes) bytes = g_bytes_new_static (paste->text, strlen (paste->text));

  paste->reading = eg_read_bytes (_ ("Clipboard"), bytes, &paste->error);
  if (paste->reading != NULL)
    eg_layout_complete (paste->reading->network, paste->reading->native);
}

static void
on_text_read (gpointer data, gpointer owner)
{
  Paste *paste = data;
  EgWindow *self = paste->window;

  if (self->is_closed)
    return;
  if (paste->reading == NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("Not pasted. %s"), paste->error->message);

      eg_banner_show (self->notice, GTK_MESSAGE_ERROR, message, NULL);
      return;
    }
  if (!eg_window_is_editing (self))
    eg_window_show_editor (self);
  eg_command_paste (self->editor, paste->reading->document, paste->centre);
  eg_window_show_pasted_notes (self, paste->reading);
  eg_canvas_editor_reveal_selection (self->canvas_editor);
}

static void
on_picture_fetched (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  Paste *paste = user_data;
  g_autoptr (GInputStream) stream =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, NULL, NULL);

  if (stream != NULL)
    eg_window_take_plan_stream (paste->window, stream);
  else if (!paste->window->is_closed)
    eg_widget_toast (GTK_WIDGET (paste->window->canvas_editor),
                     _ ("The clipboard holds no nodes, table or picture"));
  paste_free (paste);
}

static void
fetch_picture (GdkClipboard *clipboard, Paste *paste)
{
  gdk_clipboard_read_async (clipboard, (const char *[]){ "image/png", "image/jpeg", NULL },
                            G_PRIORITY_DEFAULT, NULL, on_picture_fetched, paste);
}

static void
on_text_fetched (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  static const EgJobType type = { read_text, on_text_read, paste_free };
  Paste *paste = user_data;

  paste->text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  if (paste->text != NULL)
    {
      eg_job_start (&type, paste, NULL);
      return;
    }
  fetch_picture (GDK_CLIPBOARD (clipboard), paste);
}

static void
fetch_text (GdkClipboard *clipboard, Paste *paste)
{
  if (eg_clipboard_offers (clipboard, G_TYPE_STRING))
    gdk_clipboard_read_text_async (clipboard, NULL, on_text_fetched, paste);
  else
    fetch_picture (clipboard, paste);
}

static void
on_files_fetched (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  Paste *paste = user_data;
  const GValue *files = gdk_clipboard_read_value_finish (GDK_CLIPBOARD (clipboard), result, NULL);

  if (files != NULL && eg_window_take_plan_file (paste->window, g_value_get_boxed (files)))
    paste_free (paste);
  else
    fetch_text (GDK_CLIPBOARD (clipboard), paste);
}

static void
activate_paste (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  Paste *paste = g_new0 (Paste, 1);

  paste->window = g_object_ref (user_data);
  paste->centre = eg_canvas_editor_get_drop_point (paste->window->canvas_editor);

  /* A picture comes last, because a spreadsheet offers one beside its rows. */
  GdkClipboard *clipboard = gtk_widget_get_clipboard (user_data);
  if (eg_clipboard_offers (clipboard, GDK_TYPE_FILE_LIST))
    gdk_clipboard_read_value_async (clipboard, GDK_TYPE_FILE_LIST, G_PRIORITY_DEFAULT, NULL,
                                    on_files_fetched, paste);
  else
    fetch_text (clipboard, paste);
}

static void
activate_copy (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  g_autoptr (GBytes) bytes = eg_command_copy (EG_WINDOW (user_data)->editor);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  gdk_clipboard_set_text (gtk_widget_get_clipboard (user_data), text);
}

static void
activate_cut (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  activate_copy (action, parameter, user_data);
  eg_command_delete_copied (EG_WINDOW (user_data)->editor);
}

void
eg_window_add_clipboard_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "cut", .activate = activate_cut },
    { .name = "copy", .activate = activate_copy },
    { .name = "paste", .activate = activate_paste },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
