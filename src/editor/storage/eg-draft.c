#include "eg-draft.h"

#include "eg-file.h"
#include "eg-graphml-writer.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>

#define GROUP "Draft"

struct EgDraft
{
  char *stem; /* the path of its files, without their extensions */
  int lock;   /* a descriptor, or -1 */
};

typedef struct
{
  EgDraft *draft;
  EgDocument *document; /* NULL to discard */
  GTask *task;          /* likewise */
  EgOrigin origin;
} Chore;

static GThreadPool *writer;

static char *
get_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "equigrid", "drafts", NULL);
}

static EgDraft *
draft_new_named (const char *name)
{
  g_autofree char *folder = get_folder ();
  EgDraft *self = g_atomic_rc_box_new0 (EgDraft);

  self->stem = g_build_filename (folder, name, NULL);
  self->lock = -1;
  return self;
}

EgDraft *
eg_draft_new (void)
{
  g_autofree char *name = g_uuid_string_random ();

  return draft_new_named (name);
}

static void
unlock (EgDraft *self)
{
  if (self->lock >= 0)
    g_close (self->lock, NULL);
  self->lock = -1;
}

static void
draft_clear (gpointer data)
{
  unlock (data);
  g_free (((EgDraft *) data)->stem);
}

void
eg_draft_free (EgDraft *self)
{
  g_atomic_rc_box_release_full (self, draft_clear);
}

static char *
get_path (const EgDraft *self, const char *extension)
{
  return g_strconcat (self->stem, extension, NULL);
}

static gboolean
lock (EgDraft *self)
{
  g_autofree char *path = get_path (self, ".lock");

  if (self->lock < 0)
    self->lock = g_open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  /* Where there are no locks, every draft is offered rather than none. */
  if (self->lock >= 0 && flock (self->lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    unlock (self);
  return self->lock >= 0;
}

GDateTime *
eg_draft_read_time (const EgDraft *self)
{
  g_autofree char *path = get_path (self, ".graphml");
  GStatBuf status;

  return g_date_time_new_from_unix_local (g_stat (path, &status) == 0 ? status.st_mtime : 0);
}

static gboolean
is_newer (const EgDraft *a, const EgDraft *b)
{
  g_autoptr (GDateTime) first = eg_draft_read_time (a);
  g_autoptr (GDateTime) second = eg_draft_read_time (b);

  return g_date_time_compare (first, second) > 0;
}

EgDraft *
eg_draft_find_orphan (void)
{
  g_autofree char *path = get_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  EgDraft *newest = NULL;

  for (const char *name; folder != NULL && (name = g_dir_read_name (folder)) != NULL;)
    {
      if (!g_str_has_suffix (name, ".graphml"))
        continue;

      g_autofree char *stem = g_strndup (name, strlen (name) - strlen (".graphml"));
      g_autoptr (EgDraft) draft = draft_new_named (stem);
      if ((newest == NULL || is_newer (draft, newest)) && lock (draft))
        {
          g_clear_pointer (&newest, eg_draft_free);
          newest = g_steal_pointer (&draft);
        }
    }
  return newest;
}

static void
note_text (GKeyFile *note, const char *key, const char *text)
{
  if (text != NULL)
    g_key_file_set_string (note, GROUP, key, text);
}

static gboolean
write_files (const Chore *chore, GError **error)
{
  g_autofree char *folder = get_folder ();
  g_autofree char *note_path = get_path (chore->draft, ".ini");
  g_autofree char *path = get_path (chore->draft, ".graphml");
  g_autofree char *file = chore->origin.file != NULL ? g_file_get_uri (chore->origin.file) : NULL;
  g_autofree char *foreign =
      chore->origin.foreign != NULL ? g_file_get_uri (chore->origin.foreign) : NULL;
  g_autoptr (GBytes) bytes = eg_graphml_write (chore->document, NULL);
  g_autoptr (GKeyFile) note = g_key_file_new ();

  note_text (note, "file", file);
  note_text (note, "foreign", foreign);
  note_text (note, "name", chore->origin.name);
  note_text (note, "checksum", chore->origin.checksum);
  if (g_mkdir_with_parents (folder, 0700) != 0)
    {
      int code = errno;

      g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (code), g_strerror (code));
      return FALSE;
    }
  lock (chore->draft);

  char *text = g_key_file_to_data (note, NULL, NULL);
  g_autoptr (GBytes) note_bytes = g_bytes_new_take (text, strlen (text));
  return eg_file_write (note_path, note_bytes, NULL, NULL, error) &&
         eg_file_write (path, bytes, NULL, NULL, error);
}

static void
remove_files (EgDraft *self)
{
  static const char *const extensions[] = { ".graphml", ".ini", ".lock" };

  for (guint i = 0; i < G_N_ELEMENTS (extensions); i++)
    {
      g_autofree char *path = get_path (self, extensions[i]);

      (void) g_unlink (path);
    }
  unlock (self);
}

static void
do_chore (gpointer data, gpointer user_data)
{
  g_autofree Chore *chore = data;
  g_autofree char *path = get_folder ();
  g_autofree char *folder = g_filename_display_name (path);
  g_autoptr (GError) error = NULL;

  if (chore->document == NULL)
    remove_files (chore->draft);
  else if (write_files (chore, &error))
    g_task_return_boolean (chore->task, TRUE);
  else
    {
      g_prefix_error (&error, "%s: ", folder);
      g_task_return_error (chore->task, g_steal_pointer (&error));
    }
  g_clear_object (&chore->task);
  g_clear_pointer (&chore->document, eg_document_unref);
  eg_origin_clear (&chore->origin);
  eg_draft_free (chore->draft);
}

static void
add_chore (Chore chore)
{
  if (writer == NULL)
    writer = g_thread_pool_new (do_chore, NULL, 1, FALSE, NULL);
  g_thread_pool_push (writer, g_memdup2 (&chore, sizeof chore), NULL);
}

void
eg_draft_write_async (EgDraft *self,
                      EgDocument *document,
                      const EgOrigin *origin,
                      GCancellable *cancellable,
                      GAsyncReadyCallback callback,
                      gpointer user_data)
{
  add_chore ((Chore){ g_atomic_rc_box_acquire (self), eg_document_ref (document),
                      g_task_new (NULL, cancellable, callback, user_data),
                      eg_origin_copy (origin) });
}

gboolean
eg_draft_write_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

void
eg_draft_discard (EgDraft *self)
{
  add_chore ((Chore){ .draft = g_atomic_rc_box_acquire (self) });
}

void
eg_drafts_flush (void)
{
  if (writer != NULL)
    g_thread_pool_free (g_steal_pointer (&writer), FALSE, TRUE);
}

GFile *
eg_draft_get_file (const EgDraft *self)
{
  g_autofree char *path = get_path (self, ".graphml");

  return g_file_new_for_path (path);
}

static GFile *
read_file_name (GKeyFile *note, const char *key)
{
  g_autofree char *uri = g_key_file_get_string (note, GROUP, key, NULL);

  return uri != NULL ? g_file_new_for_uri (uri) : NULL;
}

EgOrigin
eg_draft_read_origin (const EgDraft *self)
{
  g_autofree char *path = get_path (self, ".ini");
  g_autoptr (GKeyFile) note = g_key_file_new ();

  g_key_file_load_from_file (note, path, G_KEY_FILE_NONE, NULL);
  return (EgOrigin){ read_file_name (note, "file"),
                     g_key_file_get_string (note, GROUP, "name", NULL),
                     g_key_file_get_string (note, GROUP, "checksum", NULL),
                     read_file_name (note, "foreign"), NULL };
}
