#include "eg-cli-write.h"

#include "eg-cli-files.h"
#include "eg-file.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>

static const int endings[] = { SIGINT, SIGTERM, SIGHUP, SIGQUIT };
static volatile sig_atomic_t caught;

static void
on_signal (int number)
{
  caught = number;
}

static gboolean
has_caught (gpointer data)
{
  return caught != 0;
}

static gboolean
write_file (const char *path, GBytes *bytes, GError **error)
{
  struct sigaction note = { .sa_handler = on_signal };
  struct sigaction previous[G_N_ELEMENTS (endings)];

  /* One that is ignored, as under nohup, stays so. */
  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    if (sigaction (endings[i], NULL, &previous[i]) == 0 && previous[i].sa_handler != SIG_IGN)
      sigaction (endings[i], &note, NULL);

  gboolean is_written = eg_file_write (path, bytes, has_caught, NULL, error);

  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    sigaction (endings[i], &previous[i], NULL);
  if (caught != 0)
    (void) raise (caught);
  return is_written;
}

gboolean
eg_cli_write (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GError) cause = NULL;
  gsize size = g_bytes_get_size (bytes);

  if (!g_str_equal (path, "-"))
    return write_file (path, bytes, &cause) ||
           eg_cli_fail_at (error, path, 0, _ ("cannot be written: %s"), cause->message);
  if ((size > 0 && fwrite (g_bytes_get_data (bytes, NULL), size, 1, stdout) != 1) ||
      fflush (stdout) != 0)
    return eg_cli_fail_at (error, _ ("standard output"), 0, _ ("cannot be written: %s"),
                           g_strerror (errno));
  return TRUE;
}
