#include "eg-file-errors.h"

#include "eg-limits.h"

#include <glib/gi18n-lib.h>

gboolean
eg_file_fail (GError **error, EgError code, const char *name, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *located = eg_locate_message (name, 0, message);
  g_autofree char *valid = g_utf8_make_valid (located, -1);
  g_set_error_literal (error, EG_ERROR, (int) code, valid);
  return FALSE;
}

gboolean
eg_file_check_size (const char *name, guint64 size, GError **error)
{
  return size <= EG_MAX_FILE_SIZE ||
         eg_file_fail (error, EG_ERROR_LIMIT, name, _ ("the file is past the limit of %d MiB"),
                       EG_MAX_FILE_MEGABYTES);
}

gboolean
eg_file_check_total (const char *name, guint64 size, GError **error)
{
  return size <= (guint64) EG_MAX_TOTAL_MEGABYTES << 20 ||
         eg_file_fail (error, EG_ERROR_LIMIT, name,
                       _ ("the files together are past the limit of %d MiB"),
                       EG_MAX_TOTAL_MEGABYTES);
}

gboolean
eg_file_check_members (const char *name, guint count, GError **error)
{
  return count <= EG_MAX_MEMBERS ||
         eg_file_fail (error, EG_ERROR_LIMIT, name,
                       _ ("the content is past the limit of %d files and folders"), EG_MAX_MEMBERS);
}

void
eg_file_fail_to_read (GError **error, const char *name, int code)
{
  eg_file_fail (error, EG_ERROR_INVALID, name, _ ("cannot be read: %s"), g_strerror (code));
}

gboolean
eg_file_fail_as_encrypted (GError **error, const char *name)
{
  return eg_file_fail (error, EG_ERROR_UNSUPPORTED, name,
                       _ ("the file is encrypted; save a copy without a password"));
}

char *
eg_name_cell (guint row, guint column)
{
  GString *name = g_string_new (NULL);

  for (; column > 0; column = (column - 1) / 26)
    g_string_prepend_c (name, (char) ('A' + (column - 1) % 26));
  g_string_append_printf (name, "%u", row);
  return g_string_free (name, FALSE);
}
