/* Getting scenarios and a series into the document. */
#include "eg-window-private.h"

#include "eg-dialogs.h"
#include "eg-job.h"
#include "eg-profile-commands.h"
#include "eg-profile-reader.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>
#include <string.h>

typedef struct
{
  EgWindow *window;
  GFile *file; /* or NULL if the bytes were pasted */
  GBytes *bytes;
  EgDocument *before, *after;
  GPtrArray *notes;
  GError *error;
} Import;

static void
import_free (gpointer data)
{
  g_autofree Import *import = data;

  g_object_unref (import->window);
  g_clear_object (&import->file);
  g_clear_pointer (&import->bytes, g_bytes_unref);
  eg_document_unref (import->before);
  g_clear_pointer (&import->after, eg_document_unref);
  g_ptr_array_unref (import->notes);
  g_clear_error (&import->error);
}

static void
read_profiles (gpointer data, EgJob *job)
{
  Import *import = data;
  g_autofree char *name = import->file != NULL ? eg_storage_get_display_name (import->file)
                                               : g_strdup (_ ("Clipboard"));

  if (import->bytes == NULL)
    import->bytes = eg_storage_read (import->file, name, NULL, &import->error);
  if (import->bytes != NULL)
    import->after =
        eg_profiles_import (import->before, name, import->bytes, import->notes, &import->error);
}

static void
turn_to (EgWindow *self, EgStudyKind kind)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  g_action_group_change_action_state (G_ACTION_GROUP (self), "page",
                                      g_variant_new_string (eg_study_names[kind]));
}

static void start_import (EgWindow *self, GFile *file, GBytes *bytes);

static void
on_profiles_read (gpointer data, gpointer owner)
{
  Import *import = data;
  EgWindow *self = import->window;

  if (self->is_closed)
    return;
  gtk_widget_set_visible (self->spinner, --self->n_loading > 0);
  if (import->after == NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("Not imported. %s"), import->error->message);

      eg_banner_show (self->notice, GTK_MESSAGE_ERROR, message, NULL);
      return;
    }

  /* Its copy of the document would undo what was edited meanwhile. */
  if (import->before != eg_editor_get_document (self->editor))
    {
      start_import (self, import->file, import->bytes);
      return;
    }

  gboolean has_series = !eg_profiles_equal (import->before->series, import->after->series);
  gboolean has_scenarios = !eg_profiles_equal (import->before->scenarios, import->after->scenarios);
  eg_editor_commit (self->editor, import->after, C_ ("edit", "Import Profiles"), NULL);
  eg_window_show_profile_notes (
      self, import->notes,
      has_series || has_scenarios ? "" : _ ("The document has these profiles already."));
  if (has_series || has_scenarios)
    turn_to (self, has_series ? EG_STUDY_TIME : EG_STUDY_SCENARIOS);
}

/* One of @file and @bytes may be NULL. */
static void
start_import (EgWindow *self, GFile *file, GBytes *bytes)
{
  static const EgJobType type = { read_profiles, on_profiles_read, import_free };
  Import import = { .window = g_object_ref (self),
                    .file = file != NULL ? g_object_ref (file) : NULL,
                    .bytes = bytes != NULL ? g_bytes_ref (bytes) : NULL,
                    .before = eg_document_ref (eg_editor_get_document (self->editor)),
                    .notes = g_ptr_array_new_with_free_func (g_free) };

  self->n_loading++;
  gtk_widget_set_visible (self->spinner, TRUE);
  eg_job_start (&type, g_memdup2 (&import, sizeof import), NULL);
}

static void
on_file_chosen (GtkWindow *window, GListModel *files)
{
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file != NULL)
    start_import (EG_WINDOW (window), file, NULL);
}

static void
activate_import (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_dialogs_choose_table (user_data, _ ("Import Profiles"), on_file_chosen);
}

static void
ask_for_cells (EgWindow *self)
{
  eg_widget_toast (GTK_WIDGET (self->canvas_editor),
                   _ ("First copy the cells, with their headings, in a spreadsheet"));
}

static void
on_cells_fetched (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (EgWindow) self = user_data;
  char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) bytes = text != NULL ? g_bytes_new_take (text, strlen (text)) : NULL;

  if (self->is_closed)
    return;
  if (bytes != NULL)
    start_import (self, NULL, bytes);
  else
    ask_for_cells (self);
}

static void
activate_paste (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (user_data);

  if (eg_clipboard_offers (clipboard, G_TYPE_STRING))
    gdk_clipboard_read_text_async (clipboard, NULL, on_cells_fetched, g_object_ref (user_data));
  else
    ask_for_cells (user_data);
}

static void
activate_usual_scenarios (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  turn_to (self, EG_STUDY_SCENARIOS);
  eg_command_add_usual_scenarios (self->editor);
  eg_studies_choose (self->studies, 0);
}

static void
activate_typical_days (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  turn_to (self, EG_STUDY_TIME);
  eg_canvas_editor_fit (self->canvas_editor); /* the chart is about to cover part of it */
  if (eg_command_add_usual_week (self->editor))
    eg_banner_show (self->notice, GTK_MESSAGE_INFO,
                    _ ("This week is illustrative: typical days under a clear sky, not "
                       "measurements. Import your own profiles before you plan with it."),
                    NULL);
  else
    eg_widget_toast (GTK_WIDGET (self->canvas_editor), _ ("First add a consumer or a solar array"));
}

static void
activate_remove_series (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_banner_hide (self->notice);
  eg_command_remove_series (self->editor);
}

void
eg_window_add_profile_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "import-profiles", .activate = activate_import },
    { .name = "paste-profiles", .activate = activate_paste },
    { .name = "usual-scenarios", .activate = activate_usual_scenarios },
    { .name = "typical-days", .activate = activate_typical_days },
    { .name = "remove-series", .activate = activate_remove_series },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
