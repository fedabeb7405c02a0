/* What a write keeps of a file, and what a failed one leaves behind. */
#include "eg-file.h"
#include "eg-test.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

#define NOBODY 65534

static gboolean
try_write (const char *path, const char *text, EgCancelledFunc ask, gpointer data, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));

  return eg_file_write (path, bytes, ask, data, error);
}

static void
write_text (const char *path, const char *text)
{
  g_autoptr (GError) error = NULL;

  try_write (path, text, NULL, NULL, &error);
  g_assert_no_error (error);
  eg_assert_text (eg_test_load_file (path), text);
}

/* The path of the copy beside @path, or NULL. */
static char *
find_copy (const char *path)
{
  g_autofree char *parent = g_path_get_dirname (path);
  g_autoptr (GDir) folder = g_dir_open (parent, 0, NULL);

  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    if (strstr (name, ".saving-") != NULL)
      return g_build_filename (parent, name, NULL);
  return NULL;
}

static GStatBuf
get_status (const char *path)
{
  GStatBuf status;

  g_assert_cmpint (g_lstat (path, &status), ==, 0);
  return status;
}

static void
test_keeps_identity (void)
{
  g_autofree char *path = eg_test_write_file ("a", "old");
  gboolean has_attribute = setxattr (path, "user.site", "north", 5, 0) == 0;
  char value[8] = "";

  if (getuid () == 0)
    g_assert_cmpint (chown (path, NOBODY, NOBODY - 1), ==, 0);
  g_assert_cmpint (g_chmod (path, 02664), ==, 0);

  GStatBuf before = get_status (path);
  write_text (path, "new");

  GStatBuf after = get_status (path);
  g_assert_cmpuint (after.st_ino, !=, before.st_ino);
  g_assert_cmpuint (after.st_uid, ==, before.st_uid);
  g_assert_cmpuint (after.st_gid, ==, before.st_gid);
  g_assert_cmpuint (after.st_mode, ==, before.st_mode);
  (void) getxattr (path, "user.site", value, sizeof value - 1);
  g_assert_cmpstr (value, ==, has_attribute ? "north" : "");
  eg_assert_text (find_copy (path), NULL);
}

static void
test_keeps_hard_links (void)
{
  g_autofree char *path = eg_test_write_file ("a", "old");
  g_autofree char *other = eg_test_path ("b");

  g_assert_cmpint (link (path, other), ==, 0);
  write_text (path, "longer than before");
  eg_assert_text (eg_test_load_file (other), "longer than before");
  write_text (other, "short");
  eg_assert_text (eg_test_load_file (path), "short");
  eg_assert_text (find_copy (path), NULL);
}

static void
test_follows_symbolic_links (void)
{
  g_autofree char *first = eg_test_path ("first");
  g_autofree char *second = eg_test_path ("second");
  g_autofree char *missing = eg_test_path ("missing");
  g_autofree char *circle = eg_test_path ("circle");
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (symlink ("second", first), ==, 0);
  g_assert_cmpint (symlink (missing, second), ==, 0);
  write_text (first, "made");
  write_text (first, "replaced");
  g_assert_true (S_ISLNK (get_status (first).st_mode) && S_ISLNK (get_status (second).st_mode));
  eg_assert_text (eg_test_load_file (missing), "replaced");

  g_assert_cmpint (symlink ("circle", circle), ==, 0);
  g_assert_false (try_write (circle, "never", NULL, NULL, &error));
  g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_LOOP);
}

static void
test_longest_name (void)
{
  g_autofree char *name = g_strnfill (255, 'n');
  g_autofree char *path = eg_test_path (name);

  write_text (path, "made");
  write_text (path, "replaced");
}

/* Root may do anything, so it becomes someone else meanwhile, to whom the file does not belong. */
static void
test_shared_file (gconstpointer folder_mode)
{
  g_autofree char *folder = g_strdup ("/tmp/equigrid-XXXXXX");
  g_autofree char *path = g_build_filename (g_mkdtemp (folder), "a", NULL);
  gboolean is_root = getuid () == 0;

  write_text (path, "old");
  g_assert_cmpint (g_chmod (path, 0666), ==, 0);
  g_assert_cmpint (g_chmod (folder, GPOINTER_TO_INT (folder_mode)), ==, 0);
  g_assert_true (!is_root || seteuid (NOBODY) == 0);
  write_text (path, "a colleague's");
  g_assert_true (!is_root || seteuid (0) == 0);
  g_assert_cmpuint (get_status (path).st_uid, ==, getuid ());

  g_assert_cmpint (g_chmod (folder, 0700), ==, 0);
  g_assert_cmpint (g_unlink (path), ==, 0);
  g_assert_cmpint (g_rmdir (folder), ==, 0);
}

typedef struct
{
  const char *path, *old, *new;
  guint n_calls_left;
} Watch;

/* Each call is a moment at which a crash could come. */
static gboolean
cancel_in_turn (gpointer data)
{
  Watch *watch = data;
  g_autofree char *text = eg_test_load_file (watch->path);
  g_autofree char *copy = find_copy (watch->path);

  if (!g_str_equal (text, watch->old))
    eg_assert_text (eg_test_load_file (copy), watch->new);
  return watch->n_calls_left-- == 0;
}

static void
test_cancelled_at_any_moment (gconstpointer is_linked)
{
  g_autofree char *path = eg_test_write_file ("a", "old");
  g_autofree char *other = eg_test_path ("b");
  g_autofree char *new = g_strnfill (2500000, 'x');
  guint n_calls = 0;

  g_assert_true (!is_linked || link (path, other) == 0);
  for (;; n_calls++)
    {
      g_autoptr (GError) error = NULL;

      if (try_write (path, new, cancel_in_turn, &(Watch){ path, "old", new, n_calls }, &error))
        break;
      g_assert_error (error, G_FILE_ERROR, G_FILE_ERROR_INTR);
      eg_assert_text (eg_test_load_file (path), "old");
      eg_assert_text (find_copy (path), NULL);
    }
  g_assert_cmpuint (n_calls, >=, is_linked ? 6 : 3);
  g_assert_cmpint (get_status (path).st_size, ==, strlen (new));
}

static void
limit_file_size (rlim_t size)
{
  struct rlimit limit;

  g_assert_cmpint (getrlimit (RLIMIT_FSIZE, &limit), ==, 0);
  limit.rlim_cur = MIN (size, limit.rlim_max);
  g_assert_cmpint (setrlimit (RLIMIT_FSIZE, &limit), ==, 0);
}

static gboolean
fill_disk_after_copy (gpointer path)
{
  g_autofree char *copy = find_copy (path);

  if (get_status (copy).st_size > 0)
    limit_file_size (2);
  return FALSE;
}

static void
test_failure_in_place_names_the_copy (void)
{
  g_autofree char *path = eg_test_write_file ("a", "the old text");
  g_autofree char *other = eg_test_path ("b");
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (link (path, other), ==, 0);
  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  try_write (path, "new text", fill_disk_after_copy, path, &error);
  limit_file_size (RLIM_INFINITY);

  g_autofree char *copy = find_copy (path);
  g_assert_error (error, EG_ERROR, EG_ERROR_DAMAGED);
  eg_assert_contains (error->message, copy);
  eg_assert_text (eg_test_load_file (copy), "new text");
}

static void
test_command_past_size_limit (void)
{
  g_autofree char *input = eg_test_save_network ("in.graphml", EG_TEST_FIGURE);
  g_autofree char *path = eg_test_write_file ("a.graphml", "old");

  g_assert_true (signal (SIGXFSZ, SIG_DFL) != SIG_ERR);
  limit_file_size (500);
  g_auto (EgTestRun) run = eg_test_run_cli (NULL, "convert", input, "-o", path, NULL);
  limit_file_size (RLIM_INFINITY);

  eg_assert_contains (run.err, "File too large");
  eg_assert_text (eg_test_load_file (path), "old");
  eg_assert_text (find_copy (path), NULL);
}

int
main (int argc, char **argv)
{
  /* A read-only folder sends the copy here, where the other user too may write. */
  g_setenv ("TMPDIR", "/tmp", TRUE);
  eg_test_init (&argc, &argv);
  g_test_add_func ("/file/keeps/identity", test_keeps_identity);
  g_test_add_func ("/file/keeps/hard-links", test_keeps_hard_links);
  g_test_add_func ("/file/keeps/symbolic-links", test_follows_symbolic_links);
  g_test_add_func ("/file/longest-name", test_longest_name);
  g_test_add_data_func ("/file/shared/open-folder", GINT_TO_POINTER (0777), test_shared_file);
  g_test_add_data_func ("/file/shared/read-only-folder", GINT_TO_POINTER (0555), test_shared_file);
  g_test_add_data_func ("/file/cancelled/renamed", NULL, test_cancelled_at_any_moment);
  g_test_add_data_func ("/file/cancelled/in-place", "linked", test_cancelled_at_any_moment);
  g_test_add_func ("/file/failure-in-place-names-the-copy", test_failure_in_place_names_the_copy);
  g_test_add_func ("/file/command-past-size-limit", test_command_past_size_limit);
  return g_test_run ();
}
