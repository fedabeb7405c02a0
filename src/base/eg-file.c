/* The content first goes to a new file, the copy. That takes the old file's place if it can pass
 * for it. If not, the old file is written in place, and the copy stays until that is done. */
#include "eg-file.h"

#include "eg-error.h"
#include "eg-file-identity.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define NEW_FILE_MODE 0666
#define PRIVATE_MODE 0600
#define MOST_LINKS 40
#define LONGEST_STEM 50 /* characters, so that the copy's name is never too long */
#define BLOCK_SIZE ((gsize) 1 << 20)

typedef struct
{
  const char *content;
  gsize size;
  EgCancelledFunc is_cancelled;
  gpointer data;
  char *copy_path; /* NULL unless there is a copy to remove */
  int copy;        /* its descriptor, or -1 */
} Writing;

static void
writing_clear (Writing *self)
{
  if (self->copy >= 0)
    close (self->copy);
  if (self->copy_path != NULL)
    (void) g_unlink (self->copy_path);
  g_free (self->copy_path);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Writing, writing_clear)

/* The functions below that give an int give 0, or a value of errno. */

static int
check_cancelled (const Writing *self)
{
  return self->is_cancelled != NULL && self->is_cancelled (self->data) ? EINTR : 0;
}

static int
write_range (const Writing *self, int file, gsize from, gsize to)
{
  while (from < to)
    {
      if (check_cancelled (self) != 0)
        return EINTR;

      ssize_t n_written = write (file, self->content + from, MIN (to - from, BLOCK_SIZE));
      if (n_written < 0 && errno != EINTR)
        return errno;
      from += (gsize) MAX (n_written, 0);
    }
  return 0;
}

/* Some file systems have no such thing. */
static int
synchronize (int file)
{
  return fsync (file) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS ? 0 : errno;
}

/* A network file system may report a failed write only now. */
static int
close_after (int file, int code)
{
  return close (file) != 0 && code == 0 && errno != EINTR ? errno : code;
}

static void
synchronize_folder_of (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  int file = g_open (folder, O_RDONLY | O_CLOEXEC, 0);

  if (file >= 0)
    close_after (file, synchronize (file));
}

/* Unlike realpath(), it also follows a link to a file that is not there yet. */
static char *
follow_links (const char *path)
{
  char *at = g_strdup (path);

  for (guint i = 0; i < MOST_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (at, NULL);

      if (target == NULL)
        break;

      g_autofree char *folder = g_path_get_dirname (at);
      g_free (at);
      at = g_path_is_absolute (target) ? g_steal_pointer (&target)
                                       : g_build_filename (folder, target, NULL);
    }
  return at;
}

static int
create_copy (Writing *self, const char *folder, const char *target, int mode)
{
  g_autofree char *name = g_filename_display_basename (target);
  g_autofree char *stem = g_utf8_substring (name, 0, MIN (g_utf8_strlen (name, -1), LONGEST_STEM));
  g_autofree char *path = g_strconcat (folder, G_DIR_SEPARATOR_S, stem, ".saving-XXXXXX", NULL);

  self->copy = g_mkstemp_full (path, O_WRONLY | O_CLOEXEC, mode);
  if (self->copy < 0)
    return errno;
  self->copy_path = g_steal_pointer (&path);
  return 0;
}

/* For a file that may be written, in a folder that may not. */
static int
create_copy_elsewhere (Writing *self, const char *target)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "equigrid", NULL);

  if (g_mkdir_with_parents (folder, 0700) == 0 &&
      create_copy (self, folder, target, PRIVATE_MODE) == 0)
    return 0;
  return create_copy (self, g_get_tmp_dir (), target, PRIVATE_MODE);
}

static int
fill_copy (Writing *self)
{
  int code = write_range (self, self->copy, 0, self->size);

  code = close_after (self->copy, code != 0 ? code : synchronize (self->copy));
  self->copy = -1;
  return code != 0 ? code : check_cancelled (self);
}

static int
rename_copy (Writing *self, const char *target)
{
  if (g_rename (self->copy_path, target) != 0)
    return errno;
  g_clear_pointer (&self->copy_path, g_free);
  synchronize_folder_of (target);
  return 0;
}

static int
write_range_at (const Writing *self, int file, gsize from, gsize to)
{
  int code = lseek (file, (off_t) from, SEEK_SET) < 0 ? errno : write_range (self, file, from, to);

  return code != 0 ? code : synchronize (file);
}

/* What goes past the old end is written first, since a full disk can then still be undone. */
static int
write_in_place (Writing *self, const char *path, gboolean *is_damaged)
{
  int file = g_open (path, O_WRONLY | O_CLOEXEC, 0);
  off_t old_size = file >= 0 ? lseek (file, 0, SEEK_END) : -1;

  if (old_size < 0)
    return file < 0 ? errno : close_after (file, errno);

  synchronize_folder_of (self->copy_path);

  gsize shared = MIN ((gsize) old_size, self->size);
  int code = write_range_at (self, file, shared, self->size);
  if (code != 0)
    {
      *is_damaged = ftruncate (file, old_size) != 0;
      return close_after (file, code);
    }

  self->is_cancelled = NULL;
  code = ftruncate (file, (off_t) self->size) != 0 ? errno : write_range_at (self, file, 0, shared);
  code = close_after (file, code);
  *is_damaged = code != 0;
  return code;
}

static int
create (Writing *self, const char *path)
{
  g_autofree char *target = follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  int code = create_copy (self, folder, target, NEW_FILE_MODE);

  if (code == 0)
    code = fill_copy (self);
  return code != 0 ? code : rename_copy (self, target);
}

static int
replace (Writing *self, const char *path, const GStatBuf *old, gboolean *is_damaged)
{
  /* Renaming over a read-only file would succeed. */
  if (faccessat (AT_FDCWD, path, W_OK, AT_EACCESS) != 0)
    return errno;

  g_autofree char *target = follow_links (path);
  g_autofree char *folder = g_path_get_dirname (target);
  int code = create_copy (self, folder, target, PRIVATE_MODE);
  gboolean may_rename =
      code == 0 && old->st_nlink == 1 && eg_file_copy_identity (target, self->copy);

  if (code == EACCES || code == EPERM || code == EROFS)
    code = create_copy_elsewhere (self, target);
  if (code == 0)
    code = fill_copy (self);
  if (code != 0 || (may_rename && rename_copy (self, target) == 0))
    return code;
  return write_in_place (self, path, is_damaged);
}

/* A pipe or a device has no content to lose, and renaming would replace it. */
static int
write_through (const Writing *self, const char *path)
{
  int file = open (path, O_WRONLY | O_CLOEXEC);

  return file < 0 ? errno : close_after (file, write_range (self, file, 0, self->size));
}

gboolean
eg_file_write (const char *path,
               GBytes *bytes,
               EgCancelledFunc is_cancelled,
               gpointer data,
               GError **error)
{
  g_auto (Writing) writing = { .content = g_bytes_get_data (bytes, NULL),
                               .size = g_bytes_get_size (bytes),
                               .is_cancelled = is_cancelled,
                               .data = data,
                               .copy = -1 };
  gboolean is_damaged = FALSE;
  GStatBuf old;
  int code;

  if (g_stat (path, &old) != 0)
    code = errno == ENOENT ? create (&writing, path) : errno;
  else if (S_ISREG (old.st_mode))
    code = replace (&writing, path, &old, &is_damaged);
  else
    code = write_through (&writing, path);

  if (is_damaged)
    {
      g_autofree char *kept = g_steal_pointer (&writing.copy_path);
      g_autofree char *name = g_filename_display_name (kept);

      g_set_error (error, EG_ERROR, EG_ERROR_DAMAGED,
                   _ ("%s; the file was left half written, and a whole copy is in %s"),
                   g_strerror (code), name);
    }
  else if (code != 0)
    g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (code), g_strerror (code));
  return code == 0;
}
