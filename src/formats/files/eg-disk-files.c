#include "eg-disk-files.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdio.h>

static gboolean
is_standard_input (const char *path)
{
  return g_str_equal (path, "-");
}

char *
eg_disk_files_name (const char *path)
{
  return is_standard_input (path) ? g_strdup (_ ("standard input"))
                                  : g_filename_display_name (path);
}

static char *
locate (const char *location, const char *relative, gpointer data)
{
  /* A file that names "-" means a file of that name. */
  return eg_path_beside (location, is_standard_input (relative) ? "./-" : relative);
}

static char *
identify (const char *location, gpointer data)
{
  return is_standard_input (location) ? g_strdup (location)
                                      : g_canonicalize_filename (location, NULL);
}

static GBytes *
load_stream (FILE *stream, const char *name, GError **error)
{
  g_autoptr (GString) content = g_string_new (NULL);
  char block[1 << 16];
  struct stat status;

  if (fstat (fileno (stream), &status) == 0 &&
      !eg_file_check_size (name, (guint64) status.st_size, error))
    return NULL;
  while (!feof (stream) && !ferror (stream))
    {
      gsize length = fread (block, 1, sizeof block, stream);

      if (!eg_file_check_size (name, content->len + length, error))
        return NULL;
      g_string_append_len (content, block, (gssize) length);
    }
  if (ferror (stream))
    {
      eg_file_fail_to_read (error, name, errno);
      return NULL;
    }
  return g_string_free_to_bytes (g_steal_pointer (&content));
}

static GBytes *
load (const char *location, const char *name, gpointer data, GError **error)
{
  if (is_standard_input (location))
    return load_stream (stdin, name, error);

  FILE *stream = g_fopen (location, "rb");
  if (stream == NULL)
    {
      eg_file_fail_to_read (error, name, errno);
      return NULL;
    }

  GBytes *bytes = load_stream (stream, name, error);
  (void) fclose (stream);
  return bytes;
}

static gboolean
is_folder (const char *location, gpointer data)
{
  return !is_standard_input (location) && g_file_test (location, G_FILE_TEST_IS_DIR);
}

/* A link to a folder may lead in a circle, and a mount to a server or to the system's own files. */
static gboolean
is_subfolder (const char *path, const char *parent)
{
  GStatBuf inner, outer;

  return g_lstat (path, &inner) == 0 && S_ISDIR (inner.st_mode) && g_stat (parent, &outer) == 0 &&
         inner.st_dev == outer.st_dev;
}

static gboolean
list (const char *location, EgNamedFile *folder, gpointer data, GError **error)
{
  g_autoptr (GDir) entries = g_dir_open (location, 0, NULL);

  if (entries == NULL)
    {
      eg_file_fail_to_read (error, eg_named_file_get_name (folder), errno);
      return FALSE;
    }
  for (const char *entry; (entry = g_dir_read_name (entries)) != NULL;)
    {
      g_autofree char *path = g_build_filename (location, entry, NULL);
      g_autofree char *name = g_filename_display_name (entry);

      gboolean is_member =
          g_file_test (path, G_FILE_TEST_IS_REGULAR) || is_subfolder (path, location);
      if (is_member && !eg_named_file_add_member (folder, path, name, error))
        return FALSE;
    }
  return TRUE;
}

EgFileSet *
eg_disk_files_new (const char *const *paths)
{
  static const EgFileProvider disk = {
    .locate = locate, .identify = identify, .load = load, .is_folder = is_folder, .list = list
  };
  EgFileSet *files = eg_file_set_new (&disk, NULL);

  for (; *paths != NULL; paths++)
    {
      g_autofree char *name = eg_disk_files_name (*paths);

      eg_file_set_choose (files, *paths, name);
    }
  return files;
}
