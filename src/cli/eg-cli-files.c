#include "eg-cli-files.h"

#include "eg-cli.h"
#include "eg-disk-files.h"
#include "eg-error.h"
#include "eg-file.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>

#define MOST_PROBLEMS_LISTED 20

static gboolean
is_standard (const char *path)
{
  return g_str_equal (path, "-");
}

gboolean
eg_cli_fail_at (GError **error, const char *path, guint line, const char *format, ...)
{
  g_autofree char *name = eg_disk_files_name (path);
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *located = eg_locate_message (name, line, message);
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, located);
  return FALSE;
}

static void
print_note (const char *name, guint line, const char *message)
{
  g_autofree char *marked = g_strdup_printf (_ ("note: %s"), message);
  g_autofree char *located = eg_locate_message (name, line, marked);

  eg_cli_warn (located);
}

void
eg_cli_note (const char *path, guint line, const char *message)
{
  g_autofree char *name = eg_disk_files_name (path);

  print_note (name, line, message);
}

EgReading *
eg_cli_read (const char *const *paths, GError **error)
{
  g_autoptr (EgFileSet) files = eg_disk_files_new (paths);
  EgReading *reading = eg_read (files, error);

  for (guint i = 0; reading != NULL && i < reading->notes->len; i++)
    {
      const EgNote *note = g_ptr_array_index (reading->notes, i);

      print_note (note->file, note->line, note->message);
    }
  return reading;
}

static const char *
get_problem_file (const EgReading *reading, const EgProblem *problem)
{
  const GArray *links = problem->links;

  return eg_reading_get_file (
      reading, links->len > 0 ? eg_link_item (g_array_index (links, guint, links->len - 1))
                              : eg_node_item (g_array_index (problem->nodes, guint, 0)));
}

gboolean
eg_cli_check_solvable (const EgReading *reading, const EgNetwork *network, GError **error)
{
  g_autoptr (GPtrArray) problems = eg_problems_find (network);
  const char *path = reading->file, *loop_path = NULL;
  guint n_blocking = 0;

  if (network->nodes->len == 0)
    return eg_cli_fail_at (error, path, 0, _ ("the network has no nodes"));

  for (guint i = 0; i < problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (problems, i);
      const char *name = get_problem_file (reading, problem);

      if (problem->kind == EG_PROBLEM_LOOP)
        loop_path = name;
      if (eg_problem_blocks_solving (problem) && n_blocking++ < MOST_PROBLEMS_LISTED)
        {
          g_autofree char *located = eg_locate_message (name, problem->line, problem->message);
          eg_cli_warn (located);
        }
    }

  if (loop_path != NULL)
    return eg_cli_fail_at (error, loop_path, 0,
                           _ ("a loop must be opened: set one link’s “open” value to true, or let "
                              "the solver choose with --reconfigure"));
  return n_blocking == 0 ||
         eg_cli_fail_at (error, path, 0,
                         ngettext ("%u node is incomplete; nothing is assumed, so complete it in "
                                   "the file or in the window",
                                   "%u nodes are incomplete; nothing is assumed, so complete them "
                                   "in the file or in the window",
                                   n_blocking),
                         n_blocking);
}

static gboolean
write_stream (const char *path, FILE *stream, GBytes *bytes, GError **error)
{
  gsize size = g_bytes_get_size (bytes);

  if (stream == NULL ||
      (size > 0 && fwrite (g_bytes_get_data (bytes, NULL), size, 1, stream) != 1) ||
      fflush (stream) != 0)
    return eg_cli_fail_at (error, is_standard (path) ? _ ("standard output") : path, 0,
                           _ ("cannot be written: %s"), g_strerror (errno));
  return TRUE;
}

gboolean
eg_cli_write (const char *path, GBytes *bytes, GError **error)
{
  GStatBuf status;

  if (is_standard (path))
    return write_stream (path, stdout, bytes, error);

  /* Renaming a new file over a pipe or a device would replace it. */
  if (g_stat (path, &status) == 0 && !S_ISREG (status.st_mode))
    {
      FILE *stream = g_fopen (path, "wb");
      gboolean written = write_stream (path, stream, bytes, error);

      if (stream != NULL)
        (void) fclose (stream);
      return written;
    }

  g_autoptr (GError) cause = NULL;
  if (eg_file_write (path, bytes, &cause))
    return TRUE;
  return eg_cli_fail_at (error, path, 0, _ ("cannot be written: %s"), cause->message);
}

static gboolean
is_same_file (const char *input, const char *output)
{
  GStatBuf read, written;

  return input != NULL && output != NULL && g_stat (input, &read) == 0 &&
         g_stat (output, &written) == 0 && S_ISREG (read.st_mode) &&
         read.st_dev == written.st_dev && read.st_ino == written.st_ino;
}

gboolean
eg_cli_check_distinct (const char *input, const char *output, GError **error)
{
  return !is_same_file (input, output) ||
         eg_cli_fail_at (error, output, 0, _ ("this is the file being read; choose another name"));
}

gboolean
eg_cli_protect_input (const char *input,
                      const EgReading *reading,
                      const char *output,
                      GError **error)
{
  if (!reading->imported || !is_same_file (input, output))
    return TRUE;
  return eg_cli_fail_at (error, output, 0,
                         _ ("this file was imported, and writing over it would lose what was left "
                            "out; choose another name"));
}
