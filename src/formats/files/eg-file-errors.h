/* What can be wrong with a file as a whole. @name is what messages call it. */
#pragma once

#include "eg-error.h"

/* Fails if @size, in bytes, is past the limit for a file. */
gboolean eg_file_check_size (const char *name, guint64 size, GError **error);

/* The same for all files together, and for the number of members. */
gboolean eg_file_check_total (const char *name, guint64 size, GError **error);
gboolean eg_file_check_members (const char *name, guint count, GError **error);

/* Sets the error "NAME: …", and returns FALSE. */
gboolean eg_file_fail (GError **error, EgError code, const char *name, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* Sets the error "NAME: cannot be read: …" from @code, a value of errno. */
void eg_file_fail_to_read (GError **error, const char *name, int code);

gboolean eg_file_fail_as_encrypted (GError **error, const char *name);

/* "C5". Both count from 1. The caller owns it. */
char *eg_name_cell (guint row, guint column);
