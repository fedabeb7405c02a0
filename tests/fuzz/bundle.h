/* A folder as one text, in which a line "== PATH" starts each file. */
#pragma once

#include "eg-read.h"
#include "eg-zip.h"

#include <string.h>

static inline char *
eg_bundle_locate (const char *location, const char *relative, gpointer data)
{
  return eg_path_beside (location, relative);
}

static inline GBytes *
eg_bundle_load (const char *location, const char *name, gpointer data, GError **error)
{
  GBytes *bytes = g_hash_table_lookup (data, location);

  if (bytes == NULL)
    eg_file_fail (error, EG_ERROR_INVALID, name, "missing");
  return bytes != NULL ? g_bytes_ref (bytes) : NULL;
}

static inline gboolean
eg_bundle_is_folder (const char *location, gpointer data)
{
  return g_hash_table_contains (data, location) && g_hash_table_lookup (data, location) == NULL;
}

static inline gboolean
eg_bundle_list (const char *location, EgNamedFile *folder, gpointer data, GError **error)
{
  GHashTableIter iter;
  gpointer path;

  g_hash_table_iter_init (&iter, data);
  while (g_hash_table_iter_next (&iter, &path, NULL))
    {
      g_autofree char *parent = g_path_get_dirname (path);
      g_autofree char *name = g_filename_display_basename (path);

      if (g_str_equal (parent, location) && !eg_named_file_add_member (folder, path, name, error))
        return FALSE;
    }
  return TRUE;
}

/* Reads the folder "in", or the file or folder in it at @chosen. A folder has no bytes. */
static inline EgReading *
eg_bundle_read (const char *text, const char *chosen, GError **error)
{
  static const EgFileProvider provider = { .locate = eg_bundle_locate,
                                           .load = eg_bundle_load,
                                           .is_folder = eg_bundle_is_folder,
                                           .list = eg_bundle_list,
                                           .free_data = (GDestroyNotify) g_hash_table_unref };
  GHashTable *files =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
  g_autoptr (EgFileSet) set = eg_file_set_new (&provider, files);
  g_auto (GStrv) parts = g_strsplit (text, "== ", 0);
  g_autofree char *place = g_build_filename ("in", chosen, NULL);

  for (GStrv part = parts; *part != NULL; part++)
    {
      gsize length = strspn (*part, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_./");
      char *path = g_strdup_printf ("in/%.*s", (int) length, *part);
      const char *content = *part + length + ((*part)[length] == '\n');

      g_hash_table_insert (files, g_path_get_dirname (path), NULL);
      g_hash_table_insert (files, path, g_bytes_new (content, strlen (content)));
    }
  g_hash_table_remove (files, "in/");
  g_hash_table_insert (files, g_strdup ("in"), NULL);
  eg_file_set_choose (set, place, place);
  return eg_read (set, error);
}

/* The same files as a zip. A workbook is one too. */
static inline GBytes *
eg_bundle_pack (const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, "== ", 0);
  g_autoptr (GPtrArray) pairs = g_ptr_array_new ();

  for (GStrv part = parts; *part != NULL; part++)
    {
      char *end = strchr (*part, '\n');

      if (end == NULL || end == *part)
        continue;
      *end = '\0';
      g_ptr_array_add (pairs,
                       g_strcanon (*part, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-_./", '_'));
      g_ptr_array_add (pairs, end + 1);
    }
  return eg_zip_pack ((gconstpointer) pairs->pdata, pairs->len / 2);
}
