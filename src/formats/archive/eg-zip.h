/* Zip archives, through libarchive. They are read and made in memory. */
#pragma once

#include "eg-file-set.h"

gboolean eg_zip_recognize (GBytes *bytes);

/* The archive in @file as a folder, whose members are unpacked when they are asked for. Fails if it
 * is damaged, or says that it is past a limit. */
EgNamedFile *eg_zip_mount (EgNamedFile *file, GError **error);

/* An archive of @parts: each a path and its text. It has no dates, so the same
 * parts give the same bytes. */
GBytes *eg_zip_pack (const char *const parts[][2], guint n_parts);
