/* Sets one field of a record from its text in a file: the reverse of eg_field_spell(). */
#pragma once

#include "eg-input.h"

/* For text, flags, choices, numbers, points and bytes. The error gives the cause, and no place. */
gboolean eg_field_parse (EgField field, const char *text, gpointer record, GError **error);

/* The same, with the error on @input at @line. */
gboolean
eg_field_read (EgInput *input, guint line, EgField field, const char *text, gpointer record);

/* Whether @text would be read, for a field of a node or a link. */
gboolean eg_field_fits (EgField field, const char *text);
