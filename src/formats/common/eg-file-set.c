#include "eg-file-set.h"

#include "eg-error.h"
#include "eg-limits.h"
#include "eg-reading.h"

#include <errno.h>
#include <glib/gi18n-lib.h>

struct _EgFileSet
{
  const EgFileProvider *provider;
  gpointer data;
  GPtrArray *files;        /* owns every EgNamedFile */
  GPtrArray *chosen;       /* some of those */
  GHashTable *by_identity; /* the first file with each identity */
  guint n_loaded;
};

struct _EgNamedFile
{
  EgFileSet *set;
  char *location;
  char *name;
  GBytes *bytes; /* NULL until it is loaded */
  gboolean was_loaded;
};

static void
fail (GError **error, EgError code, const char *name, const char *message)
{
  g_autofree char *located = eg_locate_message (name, 0, message);

  g_set_error_literal (error, EG_ERROR, (int) code, located);
}

gboolean
eg_file_check_size (const char *name, guint64 size, GError **error)
{
  if (size <= EG_MAX_FILE_SIZE)
    return TRUE;

  g_autofree char *message =
      g_strdup_printf (_ ("the file is past the limit of %d MiB"), EG_MAX_FILE_MEGABYTES);
  fail (error, EG_ERROR_LIMIT, name, message);
  return FALSE;
}

void
eg_file_fail_to_read (GError **error, const char *name, int code)
{
  g_autofree char *message = g_strdup_printf (_ ("cannot be read: %s"), g_strerror (code));

  fail (error, EG_ERROR_INVALID, name, message);
}

static void
named_file_free (gpointer data)
{
  EgNamedFile *file = data;

  g_free (file->location);
  g_free (file->name);
  g_clear_pointer (&file->bytes, g_bytes_unref);
  g_free (file);
}

EgFileSet *
eg_file_set_new (const EgFileProvider *provider, gpointer data)
{
  EgFileSet *self = g_new0 (EgFileSet, 1);

  self->provider = provider;
  self->data = data;
  self->files = g_ptr_array_new_with_free_func (named_file_free);
  self->chosen = g_ptr_array_new ();
  self->by_identity = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return self;
}

/* The buffer is at the empty location, which no path leads to. */
static char *
locate_in_memory (const char *location, const char *relative, gpointer data)
{
  return g_strconcat ("/", relative, NULL);
}

static GBytes *
load_from_memory (const char *location, const char *name, gpointer data, GError **error)
{
  if (*location == '\0')
    return g_bytes_ref (data);
  eg_file_fail_to_read (error, name, ENOENT);
  return NULL;
}

EgFileSet *
eg_file_set_new_for_bytes (const char *name, GBytes *bytes)
{
  static const EgFileProvider memory = { .locate = locate_in_memory,
                                         .load = load_from_memory,
                                         .free_data = (GDestroyNotify) g_bytes_unref };
  EgFileSet *self = eg_file_set_new (&memory, g_bytes_ref (bytes));

  eg_file_set_choose (self, "", name);
  return self;
}

void
eg_file_set_free (EgFileSet *self)
{
  if (self->provider->free_data != NULL)
    self->provider->free_data (self->data);
  g_hash_table_unref (self->by_identity);
  g_ptr_array_unref (self->chosen);
  g_ptr_array_unref (self->files);
  g_free (self);
}

static char *
identify (const EgFileSet *self, const char *location)
{
  return self->provider->identify != NULL ? self->provider->identify (location, self->data)
                                          : g_strdup (location);
}

static EgNamedFile *
add_file (EgFileSet *self, const char *location, const char *name)
{
  EgNamedFile *file = g_new0 (EgNamedFile, 1);
  g_autofree char *identity = identify (self, location);

  *file = (EgNamedFile){ .set = self, .location = g_strdup (location), .name = g_strdup (name) };
  g_ptr_array_add (self->files, file);
  if (!g_hash_table_contains (self->by_identity, identity))
    g_hash_table_insert (self->by_identity, g_steal_pointer (&identity), file);
  return file;
}

void
eg_file_set_choose (EgFileSet *self, const char *location, const char *name)
{
  g_ptr_array_add (self->chosen, add_file (self, location, name));
}

guint
eg_file_set_get_n_chosen (const EgFileSet *self)
{
  return self->chosen->len;
}

EgNamedFile *
eg_file_set_get_chosen (const EgFileSet *self, guint index)
{
  g_return_val_if_fail (index < self->chosen->len, NULL);

  return g_ptr_array_index (self->chosen, index);
}

guint
eg_file_set_get_n_loaded (const EgFileSet *self)
{
  return self->n_loaded;
}

const char *
eg_named_file_get_name (const EgNamedFile *self)
{
  return self->name;
}

GBytes *
eg_named_file_get_bytes (EgNamedFile *self, GError **error)
{
  if (self->bytes != NULL)
    return self->bytes;

  EgFileSet *set = self->set;
  g_autoptr (GBytes) bytes = set->provider->load (self->location, self->name, set->data, error);
  if (bytes == NULL || !eg_file_check_size (self->name, g_bytes_get_size (bytes), error))
    return NULL;
  self->bytes = g_steal_pointer (&bytes);
  set->n_loaded += !self->was_loaded;
  self->was_loaded = TRUE;
  return self->bytes;
}

GBytes *
eg_named_file_steal_bytes (EgNamedFile *self)
{
  return g_steal_pointer (&self->bytes);
}

char *
eg_path_beside (const char *path, const char *relative)
{
  g_autofree char *folder = g_path_get_dirname (path);

  if (g_path_is_absolute (relative) || g_str_equal (folder, "."))
    return g_strdup (relative);
  return g_build_filename (folder, relative, NULL);
}

EgNamedFile *
eg_named_file_get_relative (EgNamedFile *self, const char *relative)
{
  EgFileSet *set = self->set;
  g_autofree char *location = set->provider->locate (self->location, relative, set->data);
  g_autofree char *identity = identify (set, location);
  EgNamedFile *known = g_hash_table_lookup (set->by_identity, identity);

  if (known != NULL)
    return known;

  g_autofree char *name = eg_path_beside (self->name, relative);
  return add_file (set, location, name);
}
