#include "editor-test.h"
#include "eg-job.h"
#include "eg-project.h"
#include "eg-properties.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <unistd.h>

#define NOBODY 65534

static void
keep_result (GObject *source, GAsyncResult *result, gpointer kept)
{
  *(GAsyncResult **) kept = g_object_ref (result);
}

static void
await (GAsyncResult **result)
{
  while (*result == NULL)
    g_main_context_iteration (NULL, TRUE);
  eg_jobs_wait ();
}

static EgLoaded *
load (GFile *file)
{
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);

  g_ptr_array_add (files, g_object_ref (file));
  eg_load_async (files, NULL, keep_result, &result);
  await (&result);
  return eg_load_finish (result, NULL);
}

static EgProject *
open_and_edit (const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (EgLoaded) loaded = load (file);
  EgProject *project = eg_project_new ();

  eg_project_adopt (project, loaded);
  eg_properties_set_text (eg_project_get_editor (project), NULL, EG_FIELD_TITLE, "Edited", NULL);
  eg_jobs_wait ();
  return project;
}

static gboolean
save (EgProject *project, const char *path, GError **error)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;
  g_autoptr (GAsyncResult) result = NULL;

  eg_project_save_async (project, file, NULL, keep_result, &result);
  await (&result);
  eg_drafts_flush ();
  return eg_project_save_finish (project, result, error);
}

static void
close_project (EgProject *project)
{
  eg_project_discard_draft (project);
  g_object_unref (project);
  eg_drafts_flush ();
}

static void
test_save_keeps_link_and_mode (void)
{
  g_autofree char *path = eg_test_save_network ("real.graphml", EG_TEST_FIGURE);
  g_autofree char *link = eg_test_path ("link.graphml");
  GStatBuf status;

  g_assert_cmpint (symlink (path, link), ==, 0);
  g_assert_cmpint (g_chmod (path, 0660), ==, 0);

  EgProject *project = open_and_edit (link);
  g_assert_true (save (project, NULL, NULL));
  g_assert_true (save (project, NULL, NULL));
  g_assert_false (eg_editor_get_modified (eg_project_get_editor (project)));

  g_autofree char *text = eg_test_load_file (path);
  eg_assert_contains (text, ">Edited<");
  eg_assert_contains (text, ">forward<");
  g_assert_cmpint (g_stat (path, &status), ==, 0);
  g_assert_cmpint (status.st_mode & 0777, ==, 0660);
  close_project (project);
}

static void
assert_save_fails (const char *path, const char *cause, void (*hinder) (gboolean is_on))
{
  g_autofree char *before = eg_test_load_file (path);
  g_autoptr (GError) error = NULL;
  EgProject *project = open_and_edit (path);

  eg_drafts_flush ();
  hinder (TRUE);
  gboolean is_saved = save (project, NULL, &error);
  hinder (FALSE);

  g_assert_false (is_saved);
  g_assert_cmpstr (error->message, ==, cause);
  eg_assert_text (eg_test_load_file (path), before);
  g_assert_true (eg_editor_get_modified (eg_project_get_editor (project)));
  close_project (project);
}

/* A limit on the size of files makes a write fail halfway, as a full disk does. */
static void
fill_disk (gboolean is_on)
{
  struct rlimit limit;

  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  g_assert_cmpint (getrlimit (RLIMIT_FSIZE, &limit), ==, 0);
  limit.rlim_cur = is_on ? 500 : limit.rlim_max;
  g_assert_cmpint (setrlimit (RLIMIT_FSIZE, &limit), ==, 0);
}

static void
test_full_disk (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);

  assert_save_fails (path, "File too large", fill_disk);
}

/* Root may write anywhere, so it becomes someone else meanwhile. */
static void
lock_file (gboolean is_on)
{
  if (getuid () == 0)
    {
      g_assert_cmpint (seteuid (is_on ? NOBODY : 0), ==, 0);
      return;
    }

  g_autofree char *path = eg_test_path ("a.graphml");
  g_assert_cmpint (g_chmod (path, is_on ? 0400 : 0600), ==, 0);
}

static void
test_read_only_file (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);

  assert_save_fails (path, "Permission denied", lock_file);
}

static void
test_changed_on_disk (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  g_autoptr (GError) error = NULL;
  EgProject *project = open_and_edit (path);

  g_free (eg_test_write_file ("a.graphml", "theirs"));
  g_assert_false (save (project, NULL, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  eg_assert_text (eg_test_load_file (path), "theirs");
  g_assert_true (save (project, path, NULL));
  close_project (project);
}

static void
test_draft (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  EgProject *project = open_and_edit (path);

  eg_project_update_draft (project);
  eg_drafts_flush ();
  g_assert_null (eg_draft_find_orphan ());
  g_object_unref (project);

  EgDraft *orphan = eg_draft_find_orphan ();
  g_autoptr (GFile) file = eg_draft_get_file (orphan);
  g_autoptr (EgLoaded) loaded = load (file);
  project = eg_project_new ();
  eg_project_recover (project, loaded, orphan);
  g_assert_cmpstr (eg_editor_get_document (eg_project_get_editor (project))->title, ==, "Edited");
  g_assert_cmpstr (eg_project_get_name (project), ==, "a.graphml");
  g_assert_true (eg_editor_get_modified (eg_project_get_editor (project)));
  g_assert_true (save (project, NULL, NULL));
  g_assert_false (g_file_query_exists (file, NULL));
  close_project (project);
}

static void
test_draft_of_release_1 (void)
{
  static const char *const names[] = { "draft.graphml", "draft.ini" };
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "equigrid", "drafts", NULL);

  g_assert_cmpint (g_mkdir_with_parents (folder, 0700), ==, 0);
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *text = eg_test_load_file (
          g_test_get_filename (G_TEST_DIST, "released", "1", "drafts", names[i], NULL));
      g_autofree char *path = g_build_filename (folder, names[i], NULL);

      g_assert_true (g_file_set_contents (path, text, -1, NULL));
    }

  EgDraft *orphan = eg_draft_find_orphan ();
  g_autoptr (GFile) file = eg_draft_get_file (orphan);
  g_autoptr (EgLoaded) loaded = load (file);
  EgProject *project = eg_project_new ();
  eg_project_recover (project, loaded, orphan);

  const EgDocument *document = eg_editor_get_document (eg_project_get_editor (project));
  g_assert_cmpstr (document->title, ==, "Mill & clinic");
  g_assert_cmpuint (document->network->nodes->len, ==, 9);
  g_assert_cmpuint (document->network->links->len, ==, 10);
  g_assert_cmpstr (g_file_peek_path (eg_project_get_origin (project)->file), ==,
                   "/plans/ring.graphml");
  g_assert_true (eg_editor_get_modified (eg_project_get_editor (project)));
  close_project (project);
}

static void
test_file_beside (void)
{
  g_autofree char *path = eg_test_write_file ("master", "");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GPtrArray) files = g_ptr_array_new ();

  g_free (eg_test_write_file ("100% é", "beside"));
  g_ptr_array_add (files, file);

  g_autoptr (EgFileSet) set = eg_storage_file_set_new (files, NULL);
  EgNamedFile *master = eg_file_set_get_chosen (set, 0);
  EgNamedFile *other = eg_named_file_get_relative (master, "100% é");

  g_assert_cmpstr (eg_named_file_get_name (other), ==, "100% é");
  eg_assert_text (eg_test_bytes_to_text (eg_named_file_get_bytes (other, NULL)), "beside");
  g_assert_true (eg_named_file_get_relative (other, "./master") == master);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/storage/save-keeps-link-and-mode", test_save_keeps_link_and_mode);
  g_test_add_func ("/storage/full-disk", test_full_disk);
  g_test_add_func ("/storage/read-only-file", test_read_only_file);
  g_test_add_func ("/storage/changed-on-disk", test_changed_on_disk);
  g_test_add_func ("/storage/file-beside", test_file_beside);
  g_test_add_func ("/storage/draft", test_draft);
  g_test_add_func ("/storage/draft-of-release-1", test_draft_of_release_1);
  return g_test_run ();
}
