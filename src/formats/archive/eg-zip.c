#include "eg-zip.h"

#include "eg-limits.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <glib/gi18n-lib.h>
#include <locale.h>
#include <string.h>

/* libarchive only goes forwards. After going back to the start this often, all that is passed is
 * kept, so that the time stays linear in whatever order the members are asked for. */
#define MOST_REWINDS 16
#define LONGEST_PATH 1024

typedef struct
{
  GPtrArray *children; /* the paths in a folder; NULL for a file */
  GBytes *kept;
  guint position; /* of a file, among the archive's entries */
} Member;

typedef struct
{
  GBytes *packed;
  GHashTable *members;    /* by path; the top folder's is "" */
  GPtrArray *by_position; /* NULL for what is no plain file */
  struct archive *reader;
  guint next_position;
  guint n_rewinds;
} Zip;

gboolean
eg_zip_recognize (GBytes *bytes)
{
  const char *data = g_bytes_get_data (bytes, NULL);

  return g_bytes_get_size (bytes) >= 4 &&
         (memcmp (data, "PK\3\4", 4) == 0 || memcmp (data, "PK\5\6", 4) == 0);
}

static void
member_free (gpointer data)
{
  g_autofree Member *member = data;

  g_clear_pointer (&member->children, g_ptr_array_unref);
  g_clear_pointer (&member->kept, g_bytes_unref);
}

static void
zip_free (gpointer data)
{
  g_autofree Zip *self = data;

  archive_read_free (self->reader);
  g_ptr_array_unref (self->by_position);
  g_hash_table_unref (self->members);
  g_bytes_unref (self->packed);
}

static gboolean
fail_as_damaged (const char *name, GError **error)
{
  return eg_file_fail (error, EG_ERROR_INVALID, name,
                       _ ("the archive is damaged, or packed by an unknown method"));
}

/* Only the directory at the archive's end has the true list, so one without it is refused. */
static gboolean
rewind_reader (Zip *self)
{
  archive_read_free (self->reader);
  self->reader = archive_read_new ();
  self->next_position = 0;
  archive_read_support_format_zip_seekable (self->reader);
  archive_read_set_format_option (self->reader, "zip", "mac-ext", NULL);
  return archive_read_open_memory (self->reader, g_bytes_get_data (self->packed, NULL),
                                   g_bytes_get_size (self->packed)) == ARCHIVE_OK;
}

/* libarchive gives names in the thread's encoding, and drops those that do not fit it. */
static int
read_header (Zip *self, struct archive_entry **entry, const char **path)
{
  static locale_t utf8;
  static gsize is_made;

  if (g_once_init_enter (&is_made))
    {
      utf8 = newlocale (LC_CTYPE_MASK, "C.UTF-8", NULL);
      g_once_init_leave (&is_made, 1);
    }

  locale_t usual = uselocale (utf8);
  int status = archive_read_next_header (self->reader, entry);
  *path = status == ARCHIVE_OK || status == ARCHIVE_WARN ? archive_entry_pathname (*entry) : NULL;
  uselocale (usual);
  self->next_position++;
  return status;
}

/* Without "." and "..", but for those that lead out of the archive. */
static char *
simplify (const char *path)
{
  g_auto (GStrv) parts = g_strsplit_set (path, "/\\", -1);
  g_autoptr (GPtrArray) kept = g_ptr_array_new ();

  for (GStrv part = parts; *part != NULL; part++)
    if (g_str_equal (*part, "..") && kept->len > 0 &&
        !g_str_equal (kept->pdata[kept->len - 1], ".."))
      g_ptr_array_remove_index (kept, kept->len - 1);
    else if (**part != '\0' && !g_str_equal (*part, "."))
      g_ptr_array_add (kept, *part);
  g_ptr_array_add (kept, NULL);
  return g_strjoinv ("/", (GStrv) kept->pdata);
}

/* Adds the folders above it too. Fails if a file or a folder has the name already. */
static gboolean
add_file (Zip *self, const char *path, guint position)
{
  if (g_hash_table_contains (self->members, path))
    return FALSE;

  Member *member = g_new0 (Member, 1);
  char *child = g_strdup (path);
  member->position = position;
  self->by_position->pdata[position] = member;
  g_hash_table_insert (self->members, child, member);
  for (gboolean is_new = TRUE; is_new;)
    {
      const char *slash = strrchr (child, '/');
      g_autofree char *above = g_strndup (child, slash != NULL ? (gsize) (slash - child) : 0);
      Member *folder = g_hash_table_lookup (self->members, above);

      is_new = folder == NULL;
      if (is_new)
        {
          folder = g_new0 (Member, 1);
          folder->children = g_ptr_array_new ();
        }
      else if (folder->children == NULL)
        return FALSE;
      g_ptr_array_add (folder->children, child);
      if (is_new)
        {
          child = g_steal_pointer (&above);
          g_hash_table_insert (self->members, child, folder);
        }
    }
  return TRUE;
}

static gboolean
add_entry (Zip *self, const char *written, const char *name, GError **error)
{
  /* The format's own encoding, unless UTF-8 is used, is that of DOS. */
  g_autofree char *converted = g_utf8_validate (written, -1, NULL)
                                   ? NULL
                                   : g_convert (written, -1, "UTF-8", "CP437", NULL, NULL, NULL);
  g_autofree char *valid = g_utf8_make_valid (converted != NULL ? converted : written, -1);
  g_autofree char *path = simplify (valid);

  return add_file (self, path, self->next_position - 1) ||
         eg_file_fail (error, EG_ERROR_INVALID, name, _ ("the archive holds “%s” twice"), path);
}

static gboolean
read_directory (Zip *self, const char *name, GError **error)
{
  struct archive_entry *entry = NULL;
  const char *path = NULL;
  guint64 total = 0;

  if (!rewind_reader (self))
    return fail_as_damaged (name, error);
  while (read_header (self, &entry, &path) != ARCHIVE_EOF)
    {
      if (path == NULL || strlen (path) > LONGEST_PATH)
        return fail_as_damaged (name, error);
      total += MIN ((guint64) archive_entry_size (entry), G_MAXUINT32);
      if (!eg_file_check_total (name, total, error) ||
          !eg_file_check_members (
              name, MAX (self->next_position, g_hash_table_size (self->members)), error))
        return FALSE;
      g_ptr_array_add (self->by_position, NULL);
      if (archive_entry_filetype (entry) == AE_IFREG && !add_entry (self, path, name, error))
        return FALSE;
    }
  return TRUE;
}

/* No more is unpacked than the entry says that it holds. */
static GBytes *
unpack (Zip *self, struct archive_entry *entry, const char *name, GError **error)
{
  guint64 size = (guint64) archive_entry_size (entry);
  g_autoptr (GByteArray) content = g_byte_array_new ();
  guint8 block[1 << 16];
  la_ssize_t length = 0;

  if (archive_entry_is_encrypted (entry))
    {
      eg_file_fail_as_encrypted (error, name);
      return NULL;
    }
  if (!eg_file_check_size (name, size, error))
    return NULL;
  while (content->len <= size &&
         (length = archive_read_data (self->reader, block, sizeof block)) > 0)
    g_byte_array_append (content, block, (guint) length);
  if (length == 0 && content->len == size)
    return g_byte_array_free_to_bytes (g_steal_pointer (&content));
  fail_as_damaged (name, error);
  return NULL;
}

static GBytes *
load (const char *location, const char *name, gpointer data, GError **error)
{
  Zip *self = data;
  const Member *wanted = g_hash_table_lookup (self->members, location);
  struct archive_entry *entry = NULL;
  const char *path = NULL;

  if (wanted == NULL || wanted->children != NULL)
    {
      eg_file_fail_to_read (error, name, wanted == NULL ? ENOENT : EISDIR);
      return NULL;
    }
  if (wanted->kept != NULL)
    return g_bytes_ref (wanted->kept);

  gboolean is_behind = wanted->position < self->next_position;
  self->n_rewinds += is_behind;
  for (gboolean is_open = !is_behind || rewind_reader (self); is_open;)
    {
      Member *member = self->by_position->pdata[self->next_position];
      gboolean keeps = self->n_rewinds > MOST_REWINDS;

      read_header (self, &entry, &path);
      is_open = path != NULL;
      if (is_open && member == wanted && !keeps)
        return unpack (self, entry, name, error);
      if (is_open && keeps && member != NULL && member->kept == NULL)
        member->kept = unpack (self, entry, name, member == wanted ? error : NULL);
      if (is_open && member == wanted)
        return wanted->kept != NULL ? g_bytes_ref (wanted->kept) : NULL;
    }
  fail_as_damaged (name, error);
  return NULL;
}

/* An absolute path, like one that climbs too far, leads out of the archive, to nothing. */
static char *
locate (const char *location, const char *relative, gpointer data)
{
  g_autofree char *path = *relative == '/' ? g_strconcat ("../", relative, NULL)
                                           : g_strconcat (location, "/../", relative, NULL);

  return simplify (path);
}

static gboolean
is_folder (const char *location, gpointer data)
{
  const Member *member = g_hash_table_lookup (((const Zip *) data)->members, location);

  return member != NULL && member->children != NULL;
}

static gboolean
list (const char *location, EgNamedFile *folder, gpointer data, GError **error)
{
  const Member *member = g_hash_table_lookup (((const Zip *) data)->members, location);

  for (guint i = 0; i < member->children->len; i++)
    {
      const char *path = member->children->pdata[i];

      if (!eg_named_file_add_member (folder, path, path + strlen (location) + (*location != '\0'),
                                     error))
        return FALSE;
    }
  return TRUE;
}

EgNamedFile *
eg_zip_mount (EgNamedFile *file, GError **error)
{
  static const EgFileProvider provider = {
    .locate = locate, .load = load, .is_folder = is_folder, .list = list, .free_data = zip_free
  };

  if (eg_named_file_get_bytes (file, error) == NULL)
    return NULL;

  Zip *self = g_new0 (Zip, 1);
  Member *top = g_new0 (Member, 1);
  self->packed = eg_named_file_steal_bytes (file);
  self->members = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, member_free);
  self->by_position = g_ptr_array_new ();
  top->children = g_ptr_array_new ();
  g_hash_table_insert (self->members, g_strdup (""), top);

  EgNamedFile *folder = eg_named_file_mount (file, &provider, self);
  return read_directory (self, eg_named_file_get_name (file), error) ? folder : NULL;
}

static la_ssize_t
on_write (struct archive *writer, void *data, const void *block, size_t length)
{
  g_string_append_len (data, block, (gssize) length);
  return (la_ssize_t) length;
}

GBytes *
eg_zip_pack (const char *const parts[][2], guint n_parts)
{
  GString *out = g_string_new (NULL);
  struct archive *writer = archive_write_new ();

  archive_write_set_format_zip (writer);
  archive_write_set_bytes_in_last_block (writer, 1); /* no padding */
  archive_write_open (writer, out, NULL, on_write, NULL);
  for (guint i = 0; i < n_parts; i++)
    {
      struct archive_entry *entry = archive_entry_new ();
      gsize length = strlen (parts[i][1]);

      archive_entry_set_pathname (entry, parts[i][0]);
      archive_entry_set_mode (entry, AE_IFREG | 0644);
      archive_entry_set_size (entry, (la_int64_t) length);
      archive_write_header (writer, entry);
      archive_write_data (writer, parts[i][1], length);
      archive_entry_free (entry);
    }
  archive_write_free (writer);
  return g_string_free_to_bytes (out);
}
