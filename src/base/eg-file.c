#include "eg-file.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#define NEW_FILE_MODE 0666

gboolean
eg_file_write (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GError) cause = NULL;
  GStatBuf status;
  gboolean exists = g_stat (path, &status) == 0;

  /* Renaming over a read-only file would succeed, so its permission is checked here. */
  if (exists && g_access (path, W_OK) != 0)
    {
      int code = errno;

      g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (code), g_strerror (code));
      return FALSE;
    }

  g_autofree char *target = exists ? realpath (path, NULL) : NULL;
  if (g_file_set_contents_full (target != NULL ? target : path, g_bytes_get_data (bytes, NULL),
                                (gssize) g_bytes_get_size (bytes),
                                G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE,
                                exists ? (int) (status.st_mode & 0777) : NEW_FILE_MODE, &cause))
    {
      if (exists)
        (void) g_chmod (path, status.st_mode & 0777);
      return TRUE;
    }

  /* GLib's message starts with the name of its temporary file. */
  const char *reason = g_strrstr (cause->message, ": ");
  g_set_error_literal (error, cause->domain, cause->code,
                       reason != NULL ? reason + 2 : cause->message);
  return FALSE;
}
