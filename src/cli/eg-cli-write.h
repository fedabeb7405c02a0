/* Writing a command's output. */
#pragma once

#include <glib.h>

/* "-" is standard output. A signal that would end the program first lets the write clean up. */
gboolean eg_cli_write (const char *path, GBytes *bytes, GError **error);
