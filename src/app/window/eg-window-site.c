/* The actions that add notes, areas and a site plan. */
#include "eg-window-private.h"

#include "eg-dialogs.h"
#include "eg-job.h"
#include "eg-site-commands.h"
#include "eg-site-image.h"

#include <glib/gi18n.h>

typedef struct
{
  EgWindow *window;
  char *name;
  GFile *file;          /* or NULL */
  GInputStream *stream; /* on it, or from the clipboard */
  GBytes *image;
  int width, height;
  GError *error;
} Import;

static void
import_free (gpointer data)
{
  g_autofree Import *import = data;

  g_object_unref (import->window);
  g_free (import->name);
  g_clear_object (&import->file);
  g_clear_object (&import->stream);
  g_clear_pointer (&import->image, g_bytes_unref);
  g_clear_error (&import->error);
}

/* Stops just past the limit, which is enough for the file to be refused. */
static GBytes *
read_stream (GInputStream *stream, GError **error)
{
  g_autoptr (GByteArray) all = g_byte_array_new ();
  guint8 part[1 << 16];
  gssize size = 1;

  while (size > 0 && all->len >> 20 <= EG_SITE_IMAGE_MOST_FILE_MEGABYTES)
    {
      size = g_input_stream_read (stream, part, sizeof part, NULL, error);
      if (size < 0)
        return NULL;
      g_byte_array_append (all, part, (guint) size);
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&all));
}

static void
import_image (gpointer data, EgJob *job)
{
  Import *import = data;

  if (import->stream == NULL)
    import->stream = G_INPUT_STREAM (g_file_read (import->file, NULL, &import->error));

  g_autoptr (GBytes) bytes =
      import->stream != NULL ? read_stream (import->stream, &import->error) : NULL;
  if (bytes != NULL)
    import->image = eg_site_image_import (bytes, &import->width, &import->height, &import->error);
  if (import->image != NULL)
    eg_site_image_prepare (import->image);
}

/* Under all the nodes, or as large as a village if there are few. */
static EgBox
find_room (EgWindow *self)
{
  EgCanvas *canvas = eg_canvas_editor_get_canvas (self->canvas_editor);
  EgBox nodes = eg_canvas_get_diagram (canvas)->node_bounds;
  EgPoint centre = eg_box_centre (eg_box_is_empty (nodes) ? eg_canvas_get_visible (canvas) : nodes);
  EgBox village = eg_box_around (centre, 4 * EG_LINK_LENGTH, 2 * EG_LINK_LENGTH);

  return eg_box_is_empty (nodes) ? village
                                 : eg_box_join (village, eg_box_grow (nodes, EG_LINK_LENGTH / 2));
}

static void
on_imported (gpointer data, gpointer owner)
{
  Import *import = data;
  EgWindow *self = import->window;

  if (self->is_closed)
    return;
  if (import->image == NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("%s: not used as a site plan: %s"),
                                                  import->name, import->error->message);

      eg_banner_show (self->notice, GTK_MESSAGE_ERROR, message, NULL);
      return;
    }
  if (!eg_window_is_editing (self))
    eg_window_show_editor (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_command_set_plan (self->editor, import->image, import->width, import->height,
                       find_room (self));
  eg_canvas_editor_fit (self->canvas_editor);
}

static void
start_import (EgWindow *self, Import source)
{
  static const EgJobType type = { import_image, on_imported, import_free };

  source.window = g_object_ref (self);
  eg_job_start (&type, g_memdup2 (&source, sizeof source), NULL);
}

static void
import_file (EgWindow *self, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  start_import (self, (Import){ .name = g_filename_display_name (name != NULL ? name : ""),
                                .file = g_object_ref (file) });
}

gboolean
eg_window_take_plan_file (EgWindow *self, GSList *files)
{
  g_autofree char *name =
      files != NULL && files->next == NULL ? g_file_get_basename (files->data) : NULL;
  g_autofree char *type = name != NULL ? g_content_type_guess (name, NULL, 0, NULL) : NULL;

  /* Any picture, so that one of another format is refused as a picture and not as a network. */
  if (type == NULL ||
      !(g_str_has_prefix (type, "image/") ||
        g_regex_match_simple ("\\.(png|jpe?g)$", name, G_REGEX_CASELESS | G_REGEX_RAW, 0)))
    return FALSE;
  import_file (self, files->data);
  return TRUE;
}

void
eg_window_take_plan_stream (EgWindow *self, GInputStream *stream)
{
  start_import (self,
                (Import){ .name = g_strdup (_ ("Clipboard")), .stream = g_object_ref (stream) });
}

static void
on_plan_chosen (GtkWindow *parent, GListModel *files)
{
  g_autoptr (GFile) file = files != NULL ? g_list_model_get_item (files, 0) : NULL;

  if (file != NULL)
    import_file (EG_WINDOW (parent), file);
}

static void
activate_choose_plan (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_dialogs_choose_picture (user_data, _ ("Choose a Site Plan"), on_plan_chosen);
}

static void
activate_select_plan (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_editor_select_item (EG_WINDOW (user_data)->editor, (EgItem){ EG_DOMAIN_PLAN, 0 });
}

static void
activate_scale_plan (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_canvas_editor_measure (EG_WINDOW (user_data)->canvas_editor);
}

static void
add_and_name (EgWindow *self, void (*add) (EgEditor *editor, EgPoint near))
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  add (self->editor, eg_canvas_editor_get_drop_point (self->canvas_editor));
  eg_canvas_editor_welcome_selection (self->canvas_editor);
  eg_canvas_editor_edit_item (self->canvas_editor, FALSE);
}

static void
activate_add_note (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  add_and_name (user_data, eg_command_add_note);
}

static void
activate_add_area (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  add_and_name (user_data, eg_command_add_area);
}

void
eg_window_add_site_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "add-note", .activate = activate_add_note },
    { .name = "add-area", .activate = activate_add_area },
    { .name = "choose-plan", .activate = activate_choose_plan },
    { .name = "select-plan", .activate = activate_select_plan },
    { .name = "scale-plan", .activate = activate_scale_plan },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
