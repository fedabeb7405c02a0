/* Writes a file so that a failure leaves the old one as it was. */
#pragma once

#include <glib.h>

/* Replaces the file at @path whole or not at all, and keeps its mode and any symbolic link to it.
 * The error's message is only the cause, such as "No space left on device". */
gboolean eg_file_write (const char *path, GBytes *bytes, GError **error);
