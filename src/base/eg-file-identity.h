/* What a file is besides its content: owner, group, mode and extended attributes. */
#pragma once

#include <glib.h>

/* Gives the open file @copy those of the file at @path. Returns whether it now has them all. */
gboolean eg_file_copy_identity (const char *path, int copy);
