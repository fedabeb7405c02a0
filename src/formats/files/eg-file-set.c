#include "eg-file-set.h"

#include "eg-limits.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_LISTED 10

/* A provider with its data. */
typedef struct
{
  const EgFileProvider *provider;
  gpointer data;
  GHashTable *by_identity; /* the first file with each identity */
} Store;

struct _EgFileSet
{
  GPtrArray *stores; /* the first holds the chosen files */
  GPtrArray *files;  /* owns every EgNamedFile */
  GPtrArray *chosen; /* some of those */
  guint64 size_loaded;
  guint n_loaded;
  guint n_listed;
};

struct _EgNamedFile
{
  EgFileSet *set;
  Store *store;
  const EgNamedFile *holder; /* the folder that listed it, or the file that it is mounted on */
  char *location;
  char *name;
  GBytes *bytes;       /* NULL until it is loaded */
  GPtrArray *members;  /* NULL until it is listed */
  GHashTable *by_name; /* the members, each also under its name in lower case */
  gboolean was_loaded;
};

static void
forget_members (EgNamedFile *folder)
{
  g_clear_pointer (&folder->members, g_ptr_array_unref);
  g_clear_pointer (&folder->by_name, g_hash_table_unref);
}

static void
named_file_free (gpointer data)
{
  EgNamedFile *file = data;

  g_free (file->location);
  g_free (file->name);
  g_clear_pointer (&file->bytes, g_bytes_unref);
  forget_members (file);
  g_free (file);
}

static void
store_free (gpointer data)
{
  Store *store = data;

  if (store->provider->free_data != NULL)
    store->provider->free_data (store->data);
  g_hash_table_unref (store->by_identity);
  g_free (store);
}

static Store *
add_store (EgFileSet *self, const EgFileProvider *provider, gpointer data)
{
  Store *store = g_new (Store, 1);

  *store = (Store){ provider, data, g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL) };
  g_ptr_array_add (self->stores, store);
  return store;
}

EgFileSet *
eg_file_set_new (const EgFileProvider *provider, gpointer data)
{
  EgFileSet *self = g_new0 (EgFileSet, 1);

  self->stores = g_ptr_array_new_with_free_func (store_free);
  self->files = g_ptr_array_new_with_free_func (named_file_free);
  self->chosen = g_ptr_array_new ();
  add_store (self, provider, data);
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
  g_ptr_array_unref (self->chosen);
  g_ptr_array_unref (self->files);
  g_ptr_array_unref (self->stores);
  g_free (self);
}

static char *
identify (const Store *store, const char *location)
{
  return store->provider->identify != NULL ? store->provider->identify (location, store->data)
                                           : g_strdup (location);
}

static EgNamedFile *
add_file (EgFileSet *self, Store *store, const char *location, const char *name)
{
  EgNamedFile *file = g_new0 (EgNamedFile, 1);
  g_autofree char *identity = identify (store, location);

  *file = (EgNamedFile){
    .set = self, .store = store, .location = g_strdup (location), .name = g_strdup (name)
  };
  g_ptr_array_add (self->files, file);
  if (!g_hash_table_contains (store->by_identity, identity))
    g_hash_table_insert (store->by_identity, g_steal_pointer (&identity), file);
  return file;
}

/* The file at @location in the store of @other. */
static EgNamedFile *
ensure_file (const EgNamedFile *other, const char *location, const char *name)
{
  g_autofree char *identity = identify (other->store, location);
  EgNamedFile *known = g_hash_table_lookup (other->store->by_identity, identity);

  return known != NULL ? known : add_file (other->set, other->store, location, name);
}

void
eg_file_set_choose (EgFileSet *self, const char *location, const char *name)
{
  g_ptr_array_add (self->chosen, add_file (self, self->stores->pdata[0], location, name));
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

static const EgSheetFacts *
get_sheet (const Store *store, const char *location)
{
  return store->provider->get_sheet != NULL ? store->provider->get_sheet (location, store->data)
                                            : NULL;
}

const EgSheetFacts *
eg_named_file_get_sheet (const EgNamedFile *self)
{
  return get_sheet (self->store, self->location);
}

const char *
eg_named_file_get_base_name (const EgNamedFile *self)
{
  const char *slash = strrchr (self->name, '/');

  if (eg_named_file_get_sheet (self) != NULL)
    return self->location;
  return slash != NULL && slash[1] != '\0' ? slash + 1 : self->name;
}

gboolean
eg_named_file_has_suffix (const EgNamedFile *self, const char *suffix)
{
  const char *name = eg_named_file_get_base_name (self);
  gsize length = strlen (name);

  return length >= strlen (suffix) &&
         g_ascii_strcasecmp (name + length - strlen (suffix), suffix) == 0;
}

static gboolean
count_load (EgNamedFile *self, gsize size, GError **error)
{
  EgFileSet *set = self->set;

  set->size_loaded += size;
  set->n_loaded += !self->was_loaded;
  self->was_loaded = TRUE;
  if (set->n_loaded > EG_MAX_FILES_READ)
    return eg_file_fail (error, EG_ERROR_LIMIT, self->name,
                         _ ("the network is past the limit of %d files"), EG_MAX_FILES_READ);
  return eg_file_check_total (self->name, set->size_loaded, error);
}

GBytes *
eg_named_file_get_bytes (EgNamedFile *self, GError **error)
{
  if (self->bytes != NULL)
    return self->bytes;

  const Store *store = self->store;
  g_autoptr (GBytes) bytes = store->provider->load (self->location, self->name, store->data, error);
  if (bytes == NULL || !eg_file_check_size (self->name, g_bytes_get_size (bytes), error) ||
      !count_load (self, g_bytes_get_size (bytes), error))
    return NULL;
  self->bytes = g_steal_pointer (&bytes);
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
  const Store *store = self->store;
  g_autofree char *location = store->provider->locate (self->location, relative, store->data);
  g_autofree char *name = eg_path_beside (self->name, relative);

  return ensure_file (self, location, name);
}

EgNamedFile *
eg_named_file_find_relative (EgNamedFile *self, const char *relative)
{
  g_autofree char *plain = g_strdelimit (g_strdup (relative), "\\", '/');
  g_auto (GStrv) parts = g_strsplit (plain, "/", EG_MAX_NESTING);
  g_autoptr (GString) path = g_string_new (NULL);

  if (g_path_is_absolute (plain))
    return eg_named_file_get_relative (self, plain);
  for (GStrv part = parts; *part != NULL; part++)
    {
      EgNamedFile *folder = eg_named_file_get_relative (self, path->len > 0 ? path->str : ".");
      const EgNamedFile *member = eg_named_file_find_member (folder, *part);

      if (path->len > 0)
        g_string_append_c (path, '/');
      g_string_append (path, member != NULL ? eg_named_file_get_base_name (member) : *part);
    }
  return eg_named_file_get_relative (self, path->str);
}

gboolean
eg_named_file_is_folder (const EgNamedFile *self)
{
  const Store *store = self->store;

  return store->provider->is_folder != NULL &&
         store->provider->is_folder (self->location, store->data);
}

static gboolean
is_litter (const char *base_name)
{
  static const char *const names[] = { "__MACOSX", "Thumbs.db", "desktop.ini", NULL };

  return *base_name == '.' || g_str_has_prefix (base_name, "~$") ||
         g_str_has_suffix (base_name, "~") || g_strv_contains (names, base_name);
}

gboolean
eg_named_file_is_within (const EgNamedFile *self, const EgNamedFile *folder)
{
  while (self != NULL && self != folder)
    self = self->holder;
  return self != NULL;
}

gboolean
eg_named_file_add_member (EgNamedFile *self,
                          const char *location,
                          const char *base_name,
                          GError **error)
{
  const EgSheetFacts *sheet = get_sheet (self->store, location);

  if (!eg_file_check_members (self->name, ++self->set->n_listed, error))
    return FALSE;
  if (sheet == NULL && is_litter (base_name))
    return TRUE;

  g_autofree char *name = sheet != NULL ? g_strdup_printf ("%s[%s]", self->name, sheet->name)
                          : g_str_equal (self->name, ".")
                              ? g_strdup (base_name)
                              : g_build_filename (self->name, base_name, NULL);
  EgNamedFile *member = ensure_file (self, location, name);
  g_autofree char *lower = g_utf8_strdown (base_name, -1);

  if (member->holder == NULL && !eg_named_file_is_within (self, member))
    member->holder = self;
  g_ptr_array_add (self->members, member);
  if (!g_hash_table_contains (self->by_name, lower))
    g_hash_table_insert (self->by_name, g_steal_pointer (&lower), member);
  g_hash_table_insert (self->by_name, g_strdup (base_name), member);
  return TRUE;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (eg_named_file_get_base_name (*(EgNamedFile *const *) a),
                 eg_named_file_get_base_name (*(EgNamedFile *const *) b));
}

const GPtrArray *
eg_named_file_list (EgNamedFile *self, GError **error)
{
  const Store *store = self->store;

  if (self->members != NULL)
    return self->members;
  if (!eg_named_file_is_folder (self))
    {
      eg_file_fail_to_read (error, self->name, ENOTDIR);
      return NULL;
    }

  self->members = g_ptr_array_new ();
  self->by_name = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  if (store->provider->list (self->location, self, store->data, error))
    g_ptr_array_sort (self->members, compare_names);
  else
    forget_members (self);
  return self->members;
}

EgNamedFile *
eg_named_file_find_member (EgNamedFile *self, const char *base_name)
{
  if (eg_named_file_list (self, NULL) == NULL)
    return NULL;

  EgNamedFile *exact = g_hash_table_lookup (self->by_name, base_name);
  g_autofree char *lower = g_utf8_strdown (base_name, -1);
  return exact != NULL ? exact : g_hash_table_lookup (self->by_name, lower);
}

EgNamedFile *
eg_named_file_mount (EgNamedFile *self, const EgFileProvider *provider, gpointer data)
{
  EgNamedFile *folder = add_file (self->set, add_store (self->set, provider, data), "", self->name);

  folder->holder = self;
  return folder;
}

char *
eg_named_files_join_names (const GPtrArray *files, const EgNamedFile *folder)
{
  g_autofree char *prefix = g_build_filename (eg_named_file_get_name (folder), "/", NULL);
  GString *names = g_string_new (NULL);

  for (guint i = 0; i < MIN (files->len, MOST_LISTED); i++)
    {
      const char *name = eg_named_file_get_name (files->pdata[i]);
      const EgSheetFacts *sheet = eg_named_file_get_sheet (files->pdata[i]);

      if (g_str_has_prefix (name, prefix))
        name += strlen (prefix);
      else if (sheet != NULL)
        name = sheet->name;
      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  if (files->len > MOST_LISTED)
    g_string_append (names, ", …");
  return g_string_free (names, names->len == 0);
}
