/* New, open and drop. */
#include "eg-window-private.h"

#include "eg-dialogs.h"
#include "eg-error.h"
#include "eg-settings.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

typedef struct
{
  EgWindow *window;
  GPtrArray *files; /* of GFile, read together */
  EgDraft *draft;   /* the draft that is being recovered, or NULL */
} Opening;

static void
opening_free (Opening *opening)
{
  g_object_unref (opening->window);
  g_ptr_array_unref (opening->files);
  g_clear_pointer (&opening->draft, eg_draft_free);
  g_free (opening);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Opening, opening_free)

static GFile *
get_first_file (const Opening *opening)
{
  return g_ptr_array_index (opening->files, 0);
}

static EgWindow *
find_unused_window (EgWindow *self)
{
  gboolean is_unused = eg_project_get_origin (self->project)->name == NULL &&
                       eg_editor_get_network (self->editor)->nodes->len == 0 &&
                       !eg_editor_get_modified (self->editor);
  EgWindow *window =
      is_unused ? self : eg_window_new (gtk_window_get_application (GTK_WINDOW (self)));

  if (window != self)
    gtk_window_present (GTK_WINDOW (window));
  return window;
}

static void
show_loaded (EgWindow *window, const EgLoaded *loaded, Opening *opening)
{
  if (opening->draft != NULL)
    eg_project_recover (window->project, loaded, g_steal_pointer (&opening->draft));
  else
    {
      eg_project_adopt (window->project, loaded);
      eg_window_show_file_notes (
          window, loaded->reading,
          loaded->reading->imported
              ? _ ("Imported. Saving makes a new GraphML file, and leaves this one as it is.")
              : "");
      if (loaded->reading->lacks_links)
        eg_banner_add_button (window->notice, _ ("Add _Links…"), "win.add-links");
      if (opening->files->len == 1 && !g_file_has_uri_scheme (get_first_file (opening), "resource"))
        eg_settings_note_recent (get_first_file (opening), TRUE);
    }
  eg_window_show_editor (window);
}

/* Whether it adds links to the table that its window shows, unchanged. */
static gboolean
is_completing (const Opening *opening)
{
  GFile *shown = eg_project_get_origin (opening->window->project)->foreign;

  return opening->files->len > 1 && shown != NULL &&
         g_file_equal (shown, get_first_file (opening)) &&
         !eg_editor_get_modified (opening->window->editor);
}

/* So many of the files that were being opened no longer are. */
static void
count_out (EgWindow *self, guint n_ended)
{
  self->n_opening -= n_ended;
  self->n_loading -= n_ended;
  if (self->n_opening == 0)
    g_clear_object (&self->opening);
  gtk_widget_set_visible (self->spinner, self->n_loading > 0);
  eg_window_update_waiting (self);
}

void
eg_window_cancel_opening (EgWindow *self)
{
  g_cancellable_cancel (self->opening);
  count_out (self, self->n_opening);
}

static void
on_loaded (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (Opening) opening = user_data;
  g_autoptr (GError) error = NULL;
  g_autoptr (EgLoaded) loaded = eg_load_finish (result, &error);
  EgWindow *self = opening->window;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  count_out (self, 1);
  if (loaded != NULL)
    {
      show_loaded (is_completing (opening) ? self : find_unused_window (self), loaded, opening);
      return;
    }
  if (opening->files->len > 1 && !is_completing (opening) &&
      g_error_matches (error, EG_ERROR, EG_ERROR_UNSUPPORTED))
    {
      for (guint i = 0; i < opening->files->len; i++)
        eg_window_open (self, g_ptr_array_index (opening->files, i));
      return;
    }

  g_autofree char *message = g_strdup_printf (_ ("Not opened. %s"), error->message);
  eg_banner_show (self->notice, GTK_MESSAGE_ERROR, message, NULL);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    eg_settings_note_recent (get_first_file (opening), FALSE);
}

/* Reads @files as one network. Takes @draft, which may be NULL. */
static void
start_loading (EgWindow *self, GFile *const *files, guint n_files, EgDraft *draft)
{
  Opening opening = { g_object_ref (self), g_ptr_array_new_with_free_func (g_object_unref), draft };

  for (guint i = 0; i < n_files; i++)
    g_ptr_array_add (opening.files, g_object_ref (files[i]));
  self->n_loading++;
  gtk_widget_set_visible (self->spinner, TRUE);
  if (self->n_opening++ == 0)
    self->opening = g_cancellable_new ();
  eg_window_update_waiting (self);
  eg_load_async (opening.files, self->opening, on_loaded, g_memdup2 (&opening, sizeof opening));
}

void
eg_window_open_draft (EgWindow *self, EgDraft *draft)
{
  g_autoptr (GFile) file = eg_draft_get_file (draft);

  start_loading (self, &file, 1, draft);
}

void
eg_window_open (EgWindow *self, GFile *file)
{
  for (GList *at = gtk_application_get_windows (gtk_window_get_application (GTK_WINDOW (self)));
       at != NULL; at = at->next)
    {
      GFile *open = EG_IS_WINDOW (at->data) && at->data != self
                        ? eg_project_get_origin (EG_WINDOW (at->data)->project)->file
                        : NULL;

      if (open != NULL && g_file_equal (open, file))
        {
          gtk_window_present (at->data);
          return;
        }
    }
  start_loading (self, &file, 1, NULL);
}

/* Two files may be a table of nodes and its table of links. */
void
eg_window_open_all (EgWindow *self, GFile *const *files, guint n_files)
{
  if (n_files == 2)
    start_loading (self, files, n_files, NULL);
  for (guint i = 0; n_files != 2 && i < n_files; i++)
    eg_window_open (self, files[i]);
}

static void
on_files_chosen (GtkWindow *window, GListModel *files)
{
  g_autoptr (GPtrArray) all = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; files != NULL && i < g_list_model_get_n_items (files); i++)
    g_ptr_array_add (all, g_list_model_get_item (files, i));
  eg_window_open_all (EG_WINDOW (window), (GFile *const *) all->pdata, all->len);
}

static void
on_links_chosen (GtkWindow *window, GListModel *files)
{
  g_autoptr (GFile) links = files != NULL ? g_list_model_get_item (files, 0) : NULL;
  GFile *nodes = eg_project_get_origin (EG_WINDOW (window)->project)->foreign;

  if (links != NULL && nodes != NULL)
    start_loading (EG_WINDOW (window), (GFile *[]){ nodes, links }, 2, NULL);
}

static void
activate_add_links (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_dialogs_choose_to_open (user_data, _ ("Open the Table of Links"), FALSE, on_links_chosen);
}

static gboolean
on_drop (EgWindow *self, const GValue *value)
{
  g_autoptr (GPtrArray) all = g_ptr_array_new ();

  if (eg_window_take_plan_file (self, g_value_get_boxed (value)))
    return TRUE;
  for (GSList *at = g_value_get_boxed (value); at != NULL; at = at->next)
    g_ptr_array_add (all, at->data);
  eg_window_open_all (self, (GFile *const *) all->pdata, all->len);
  return TRUE;
}

static void
activate_new (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *window = eg_window_is_editing (user_data)
                         ? eg_window_new (gtk_window_get_application (user_data))
                         : user_data;

  eg_window_show_editor (window);
  gtk_window_present (GTK_WINDOW (window));
}

static void
activate_open (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_dialogs_choose_to_open (user_data, _ ("Open a Network"), TRUE, on_files_chosen);
}

static void
activate_open_folder (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_dialogs_choose_folder (user_data, _ ("Open a Network"), on_files_chosen);
}

static void
activate_open_uri (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (parameter, NULL));

  eg_window_open (user_data, file);
}

void
eg_window_add_open_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "new", .activate = activate_new },
    { .name = "open", .activate = activate_open },
    { .name = "open-folder", .activate = activate_open_folder },
    { .name = "open-uri", .activate = activate_open_uri, .parameter_type = "s" },
    { .name = "add-links", .activate = activate_add_links },
  };
  GtkDropTarget *drop = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self->pages), GTK_EVENT_CONTROLLER (drop));
}
