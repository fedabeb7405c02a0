#include "eg-test.h"

#include "eg-disk-files.h"
#include "eg-error.h"
#include "eg-limits.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define NODES "id,kind,value,colour\ns,source,9,red\np,sink,1,blue\n"
#define LINKS "\nfrom,to,length\ns,p,3\n"

static void
assert_holds (EgNamedFile *file, const char *text)
{
  g_autoptr (GError) error = NULL;
  GBytes *bytes = eg_named_file_get_bytes (file, &error);

  g_assert_no_error (error);
  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), text, strlen (text));
}

static void
assert_missing (EgNamedFile *file, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (eg_named_file_get_bytes (file, &error));
  eg_assert_contains (error->message, message);
}

static void
test_loads_once_on_demand (void)
{
  g_autofree char *first = eg_test_path ("first");
  g_autofree char *second = eg_test_path ("second");
  g_autoptr (EgFileSet) files = eg_disk_files_new ((const char *[]){ first, second, NULL });

  g_assert_cmpuint (eg_file_set_get_n_chosen (files), ==, 2);
  g_assert_cmpstr (eg_named_file_get_name (eg_file_set_get_chosen (files, 1)), ==, second);
  g_free (eg_test_write_file ("first", "early"));
  assert_holds (eg_file_set_get_chosen (files, 0), "early");
  g_free (eg_test_write_file ("first", "late"));
  assert_holds (eg_file_set_get_chosen (files, 0), "early");
  assert_missing (eg_file_set_get_chosen (files, 1), "second: cannot be read: No such file");
  g_assert_cmpuint (eg_file_set_get_n_loaded (files), ==, 1);
}

static void
test_loads_again_after_reading (void)
{
  g_autofree char *path = eg_test_write_file ("nodes.csv", NODES);
  g_autoptr (EgFileSet) files = eg_disk_files_new ((const char *[]){ path, NULL });
  g_autoptr (EgReading) reading = eg_read (files, NULL);

  g_assert_cmpuint (reading->network->nodes->len, ==, 2);
  assert_holds (eg_file_set_get_chosen (files, 0), NODES);
  g_assert_cmpuint (eg_file_set_get_n_loaded (files), ==, 1);
}

/* Decoding drops the mark and the returns in place, but only in bytes that nobody else holds. */
static void
test_leaves_shared_bytes (void)
{
  static const char text[] = "\uFEFFid,kind,value\r\ns,source,9\r\n";
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (EgReading) reading = eg_read_bytes ("nodes.csv", bytes, NULL);

  g_assert_cmpuint (reading->network->nodes->len, ==, 1);
  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), text, strlen (text));
}

static void
test_relative_on_disk (void)
{
  g_autofree char *path = eg_test_write_file ("master", "top");
  g_autofree char *folder = eg_test_path ("parts");
  g_autoptr (EgFileSet) files = eg_disk_files_new ((const char *[]){ path, NULL });

  g_assert_cmpint (g_mkdir (folder, 0700), ==, 0);

  g_autofree char *part_path = eg_test_write_file ("parts/lines", "below");
  EgNamedFile *master = eg_file_set_get_chosen (files, 0);
  EgNamedFile *part = eg_named_file_get_relative (master, "parts/lines");

  assert_holds (part, "below");
  g_assert_cmpstr (eg_named_file_get_name (part), ==, part_path);
  g_assert_true (eg_named_file_get_relative (part, "../master") == master);
  g_assert_true (eg_named_file_get_relative (master, part_path) == part);
  assert_missing (eg_named_file_get_relative (part, "loads"), "parts/loads: cannot be read");
  g_assert_cmpuint (eg_file_set_get_n_chosen (files), ==, 1);
}

static void
test_size_limit (void)
{
  g_autofree char *path = eg_test_write_file ("huge", "");
  g_autoptr (EgFileSet) files = eg_disk_files_new ((const char *[]){ path, NULL });
  g_autoptr (GError) error = NULL;

  g_assert_cmpint (truncate (path, EG_MAX_FILE_SIZE + 1), ==, 0);
  g_assert_null (eg_named_file_get_bytes (eg_file_set_get_chosen (files, 0), &error));
  g_assert_error (error, EG_ERROR, EG_ERROR_LIMIT);
  g_assert_cmpint (g_remove (path), ==, 0);
}

static void
test_nothing_beside_memory (void)
{
  g_autofree char *path = eg_test_write_file ("other", "on disk");
  g_autoptr (GBytes) bytes = g_bytes_new_static ("text", 4);
  g_autoptr (EgFileSet) files = eg_file_set_new_for_bytes ("in", bytes);
  EgNamedFile *file = eg_file_set_get_chosen (files, 0);

  assert_holds (file, "text");
  assert_missing (eg_named_file_get_relative (file, path), "other: cannot be read");
}

static void
assert_note (const EgReading *reading, guint index, const char *file, guint line, const char *part)
{
  const EgNote *note = g_ptr_array_index (reading->notes, index);

  g_assert_cmpstr (note->file, ==, file);
  g_assert_cmpuint (note->line, ==, line);
  eg_assert_contains (note->message, part);
}

static void
test_notes_name_their_file (void)
{
  g_autofree char *nodes = eg_test_write_file ("nodes.csv", NODES);
  g_autofree char *links = eg_test_write_file ("links.csv", LINKS);
  const char *orders[][3] = { { nodes, links, NULL }, { links, nodes, NULL } };

  for (guint i = 0; i < G_N_ELEMENTS (orders); i++)
    {
      g_autoptr (EgFileSet) files = eg_disk_files_new (orders[i]);
      g_autoptr (EgReading) reading = eg_read (files, NULL);

      g_assert_cmpuint (reading->n_files, ==, 2);
      g_assert_cmpuint (reading->notes->len, ==, 2);
      assert_note (reading, 0, nodes, 1, "colour");
      assert_note (reading, 1, links, 2, "length");
    }

  g_auto (EgTestRun) run = eg_test_run_cli (NULL, "solve", nodes, "--links", links, NULL);
  eg_assert_contains (run.err, "nodes.csv:1: note: these columns");
  eg_assert_contains (run.err, "links.csv:2: note: these columns");
}

static void
test_files_that_do_not_belong_together (void)
{
  g_autofree char *nodes = eg_test_write_file ("nodes.csv", NODES);
  g_autofree char *links = eg_test_write_file ("links.csv", LINKS);
  g_autofree char *graph = eg_test_save_network ("a.graphml", "^s=1");
  const char *cases[][4] = { { nodes, graph }, { graph, links }, { nodes, links, links } };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgFileSet) files = eg_disk_files_new (cases[i]);
      g_autoptr (GError) error = NULL;

      g_assert_null (eg_read (files, &error));
      g_assert_error (error, EG_ERROR, EG_ERROR_UNSUPPORTED);
    }
}

static void
test_problem_names_its_own_file (void)
{
  g_autofree char *nodes =
      eg_test_write_file ("nodes.csv", "id,kind,value\ns,source,9\np,sink,\nw,switch,\n");
  g_autofree char *links = eg_test_write_file ("links.csv", "from,to\ns,p\np,w\n\nw,s\n");
  g_auto (EgTestRun) run = eg_test_run_cli (NULL, "solve", nodes, "--links", links, NULL);
  g_auto (EgTestRun) swapped = eg_test_run_cli (NULL, "check", links, "--links", nodes, NULL);

  eg_assert_contains (run.err, "nodes.csv:3: The sink p has no demand");
  eg_assert_contains (run.err, "links.csv:5: Closed links form a loop");
  eg_assert_contains (run.err, "links.csv: a loop must be opened");
  g_assert_cmpstr (swapped.err, ==, run.err);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/file-set/loads-once-on-demand", test_loads_once_on_demand);
  g_test_add_func ("/file-set/loads-again-after-reading", test_loads_again_after_reading);
  g_test_add_func ("/file-set/leaves-shared-bytes", test_leaves_shared_bytes);
  g_test_add_func ("/file-set/relative-on-disk", test_relative_on_disk);
  g_test_add_func ("/file-set/size-limit", test_size_limit);
  g_test_add_func ("/file-set/nothing-beside-memory", test_nothing_beside_memory);
  g_test_add_func ("/file-set/notes-name-their-file", test_notes_name_their_file);
  g_test_add_func ("/file-set/not-together", test_files_that_do_not_belong_together);
  g_test_add_func ("/file-set/problem-names-its-own-file", test_problem_names_its_own_file);
  return g_test_run ();
}
