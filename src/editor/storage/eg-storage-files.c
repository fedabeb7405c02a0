#include "eg-storage-files.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

typedef struct
{
  GPtrArray *chosen; /* of GFile */
  GCancellable *cancellable;
} Access;

static void
access_free (gpointer data)
{
  Access *self = data;

  g_ptr_array_unref (self->chosen);
  g_clear_object (&self->cancellable);
  g_free (self);
}

char *
eg_storage_get_display_name (GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);

  return g_filename_display_name (name != NULL ? name : "");
}

GBytes *
eg_storage_read (GFile *file, const char *name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInfo) info = g_file_query_info (file, G_FILE_ATTRIBUTE_STANDARD_SIZE,
                                                  G_FILE_QUERY_INFO_NONE, cancellable, NULL);

  if (info != NULL &&
      !eg_file_check_size (
          name, g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE), error))
    return NULL;
  return g_file_load_bytes (file, cancellable, NULL, error);
}

static char *
locate (const char *uri, const char *relative, gpointer data)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autoptr (GFile) folder = g_file_get_parent (file);
  g_autoptr (GFile) found = g_file_resolve_relative_path (folder != NULL ? folder : file, relative);

  return g_file_get_uri (found);
}

static gboolean
is_in_folder (gconstpointer folder, gconstpointer file)
{
  return g_file_has_prefix ((GFile *) file, (GFile *) folder);
}

/* A Flatpak sees only what was chosen, so it cannot tell whether anything else is there. */
static void
explain (GPtrArray *chosen, GFile *file, const char *name, const GError *cause, GError **error)
{
  if (g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_propagate_error (error, g_error_copy (cause));
  else if (!g_error_matches (cause, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    eg_file_fail (error, EG_ERROR_INVALID, name, _ ("cannot be read: %s"), cause->message);
  else if (g_getenv ("FLATPAK_ID") != NULL &&
           !g_ptr_array_find_with_equal_func (chosen, file, is_in_folder, NULL))
    eg_file_fail (
        error, EG_ERROR_INVALID, name,
        _ ("Equigrid may only see what you choose; use Open Folder on a folder that holds "
           "all the model’s files"));
  else
    eg_file_fail_to_read (error, name, ENOENT);
}

static GBytes *
load (const char *uri, const char *name, gpointer data, GError **error)
{
  const Access *access = data;
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autoptr (GError) cause = NULL;

  if (g_ptr_array_find_with_equal_func (access->chosen, file, (GEqualFunc) g_file_equal, NULL))
    return eg_storage_read (file, name, access->cancellable, error);

  /* A device or a pipe that a script names might never end. */
  if (g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_SPECIAL)
    {
      eg_file_fail (error, EG_ERROR_INVALID, name, _ ("this is not a text file"));
      return NULL;
    }

  GBytes *bytes = eg_storage_read (file, name, access->cancellable, &cause);
  if (bytes == NULL && cause->domain == EG_ERROR)
    g_propagate_error (error, g_steal_pointer (&cause));
  else if (bytes == NULL)
    explain (access->chosen, file, name, cause, error);
  return bytes;
}

static gboolean
is_folder (const char *uri, gpointer data)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);

  return g_file_query_file_type (file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY;
}

/* A link to a folder may lead in a circle, and a mount to a server or to the system's own files. */
static gboolean
is_member (GFileInfo *info)
{
  return g_file_info_get_file_type (info) == G_FILE_TYPE_REGULAR ||
         (g_file_info_get_file_type (info) == G_FILE_TYPE_DIRECTORY &&
          !g_file_info_get_attribute_boolean (info, G_FILE_ATTRIBUTE_STANDARD_IS_SYMLINK) &&
          !g_file_info_get_attribute_boolean (info, G_FILE_ATTRIBUTE_UNIX_IS_MOUNTPOINT));
}

static gboolean
list (const char *uri, EgNamedFile *folder, gpointer data, GError **error)
{
  const Access *access = data;
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GFileEnumerator) entries = g_file_enumerate_children (
      file, "standard::name,standard::type,standard::is-symlink,unix::is-mountpoint",
      G_FILE_QUERY_INFO_NONE, access->cancellable, &cause);
  GFileInfo *info = NULL;
  GFile *child = NULL;

  while (entries != NULL &&
         g_file_enumerator_iterate (entries, &info, &child, access->cancellable, &cause) &&
         info != NULL)
    {
      g_autofree char *location = g_file_get_uri (child);
      g_autofree char *name = eg_storage_get_display_name (child);

      if (is_member (info) && !eg_named_file_add_member (folder, location, name, error))
        return FALSE;
    }
  if (cause != NULL)
    explain (access->chosen, file, eg_named_file_get_name (folder), cause, error);
  return cause == NULL;
}

EgFileSet *
eg_storage_file_set_new (const GPtrArray *files, GCancellable *cancellable)
{
  static const EgFileProvider gio = {
    .locate = locate, .load = load, .is_folder = is_folder, .list = list, .free_data = access_free
  };
  Access *access = g_new0 (Access, 1);
  EgFileSet *set = eg_file_set_new (&gio, access);

  access->chosen = g_ptr_array_new_with_free_func (g_object_unref);
  g_set_object (&access->cancellable, cancellable);
  for (guint i = 0; i < files->len; i++)
    {
      g_autofree char *uri = g_file_get_uri (g_ptr_array_index (files, i));
      g_autofree char *name = eg_storage_get_display_name (g_ptr_array_index (files, i));

      g_ptr_array_add (access->chosen, g_object_ref (g_ptr_array_index (files, i)));
      eg_file_set_choose (set, uri, name);
    }
  return set;
}
