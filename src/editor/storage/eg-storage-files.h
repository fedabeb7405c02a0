/* Files and folders through GIO, for the readers. These block. */
#pragma once

#include "eg-file-set.h"

#include <gio/gio.h>

/* A set in which @files, of GFile, are chosen. Only an error about one of those is GIO's own. */
EgFileSet *eg_storage_file_set_new (const GPtrArray *files, GCancellable *cancellable);

/* Fails past the size limit. @name is for messages. */
GBytes *eg_storage_read (GFile *file, const char *name, GCancellable *cancellable, GError **error);

char *eg_storage_get_display_name (GFile *file);
