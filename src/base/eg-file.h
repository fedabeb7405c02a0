/* Writes a file so that a failure or a crash loses nothing, and the file stays who it was. */
#pragma once

#include <glib.h>

/* Asked now and then, on the writing thread. */
typedef gboolean (*EgCancelledFunc) (gpointer data);

/* Replaces the content of the file at @path, and keeps its owner, group, mode, extended attributes
 * and links. @is_cancelled may be NULL.
 *
 * A G_FILE_ERROR means that the file is as it was, and its message is only the cause, such as "No
 * space left on device"; G_FILE_ERROR_INTR means cancelled. After EG_ERROR_DAMAGED, the message
 * also says where the whole content is. */
gboolean eg_file_write (const char *path,
                        GBytes *bytes,
                        EgCancelledFunc is_cancelled,
                        gpointer data,
                        GError **error);
