/* Save, Save As, and what stands between unsaved work and closing or logging out. */
#include "eg-window-private.h"

#include "eg-dialogs.h"
#include "eg-settings.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

static void save_to (EgWindow *self, GFile *file);

static void
on_file_chosen (GtkWindow *window, GListModel *files)
{
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file != NULL)
    save_to (EG_WINDOW (window), file);
  else
    EG_WINDOW (window)->closes_when_saved = FALSE;
}

static void
save_as (EgWindow *self)
{
  const EgOrigin *origin = eg_project_get_origin (self->project);
  g_autofree char *name = eg_project_suggest_file_name (self->project, "graphml");
  gboolean would_replace =
      origin->file == NULL && origin->foreign != NULL && g_strcmp0 (name, origin->name) == 0;
  g_autofree char *other = eg_project_suggest_file_name (self->project, "equigrid.graphml");

  eg_dialogs_choose_to_save (GTK_WINDOW (self), _ ("Save As"), would_replace ? other : name,
                             origin->file != NULL ? origin->file : origin->foreign, on_file_chosen);
}

static void
on_overwrite_answered (GtkWindow *window, const char *response)
{
  EgWindow *self = EG_WINDOW (window);

  if (g_str_equal (response, "overwrite"))
    save_to (self, eg_project_get_origin (self->project)->file);
  else if (g_str_equal (response, "save-as"))
    save_as (self);
  else
    self->closes_when_saved = FALSE;
}

static char *
describe_failure (const GError *error)
{
  return g_strdup_printf (
      g_error_matches (error, EG_ERROR, EG_ERROR_DAMAGED)
          ? _ ("Not saved: %s. Your work is still here.")
          : _ ("Not saved: %s. The file is as it was, and your work is still here."),
      error->message);
}

static void
on_saved (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (EgWindow) self = user_data;
  g_autoptr (GError) error = NULL;
  gboolean is_saved = eg_project_save_finish (self->project, result, &error);

  if (self->is_closed)
    return;
  g_clear_object (&self->saving);
  eg_window_update_waiting (self);
  if (self->saves_again && (is_saved || self->save_target != NULL))
    {
      save_to (self, self->save_target);
      return;
    }
  self->saves_again = FALSE;
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    {
      self->closes_when_saved = FALSE;
      eg_widget_toast (GTK_WIDGET (self->canvas_editor), _ ("Not saved"));
      return;
    }
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    {
      eg_dialogs_ask_to_overwrite (GTK_WINDOW (self), eg_project_get_name (self->project),
                                   on_overwrite_answered);
      return;
    }

  gboolean closes = is_saved && self->closes_when_saved;
  g_autofree char *message =
      is_saved ? g_strdup_printf (_ ("Saved “%s”"), eg_project_get_name (self->project))
               : describe_failure (error);
  self->closes_when_saved = FALSE;
  if (is_saved)
    {
      eg_banner_hide (self->notice);
      eg_settings_note_recent (eg_project_get_origin (self->project)->file, TRUE);
      eg_widget_toast (GTK_WIDGET (self->canvas_editor), message);
    }
  else
    {
      eg_banner_show (self->notice, GTK_MESSAGE_ERROR, message, NULL);
      eg_banner_add_button (self->notice, _ ("Save _As…"), "win.save-as");
    }
  if (closes)
    gtk_window_close (GTK_WINDOW (self));
}

static void
start_saving (EgWindow *self)
{
  self->saves_again = eg_project_is_saving (self->project);
  if (self->saves_again)
    return;

  g_autoptr (GFile) file = g_steal_pointer (&self->save_target);
  self->saving = g_cancellable_new ();
  eg_project_save_async (self->project, file, self->saving, on_saved, g_object_ref (self));
}

static void
save_to (EgWindow *self, GFile *file)
{
  g_set_object (&self->save_target, file);
  eg_window_when_answered (self, EG_ERRAND_SAVE, start_saving);
}

/* A Save As that is still waiting or writing has already said where. */
static void
save (EgWindow *self)
{
  if (self->save_target != NULL || eg_project_is_saving (self->project) ||
      eg_project_get_origin (self->project)->file != NULL)
    save_to (self, self->save_target);
  else
    save_as (self);
}

static void
on_close_answered (GtkWindow *window, const char *response)
{
  EgWindow *self = EG_WINDOW (window);

  self->is_asking = FALSE;
  self->closes_when_saved = g_str_equal (response, "save");
  if (self->closes_when_saved)
    save (self);
  else if (g_str_equal (response, "discard"))
    {
      eg_editor_set_saved_version (self->editor, eg_editor_get_version (self->editor));
      gtk_window_close (window);
    }
}

gboolean
eg_window_may_close (EgWindow *self)
{
  if (eg_project_is_saving (self->project) || self->errands[EG_ERRAND_SAVE] != NULL)
    self->closes_when_saved = TRUE;
  else if (!eg_editor_get_modified (self->editor))
    {
      eg_project_discard_draft (self->project);
      return TRUE;
    }
  else if (!self->is_asking)
    {
      self->is_asking = TRUE;
      eg_dialogs_ask_to_save (GTK_WINDOW (self), eg_project_get_name (self->project),
                              on_close_answered);
    }
  return FALSE;
}

void
eg_window_update_inhibitor (EgWindow *self)
{
  GApplication *application = g_application_get_default ();
  gboolean is_needed = !self->is_closed && eg_editor_get_modified (self->editor);

  if (!GTK_IS_APPLICATION (application) || is_needed == (self->inhibitor != 0))
    return;
  if (is_needed)
    self->inhibitor =
        gtk_application_inhibit (GTK_APPLICATION (application), GTK_WINDOW (self),
                                 GTK_APPLICATION_INHIBIT_LOGOUT, _ ("There are unsaved changes"));
  else
    {
      gtk_application_uninhibit (GTK_APPLICATION (application), self->inhibitor);
      self->inhibitor = 0;
    }
}

static void
activate_save (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  if (eg_window_commit_typing (user_data))
    save (user_data);
}

static void
activate_save_as (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  if (eg_window_commit_typing (user_data))
    save_as (user_data);
}

void
eg_window_add_save_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "save", .activate = activate_save },
    { .name = "save-as", .activate = activate_save_as },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->editor, "notify::modified",
                            G_CALLBACK (eg_window_update_inhibitor), self);
}
