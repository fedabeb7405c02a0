/* Sets a field from its text in a file: the reverse of eg_field_spell(). */
#pragma once

#include "eg-input.h"

/* For any plain field but a quantity, which needs its unit too. Fails on @input, at @line, if @text
 * is no value of the field. */
gboolean
eg_field_read (EgInput *input, guint line, EgField field, const char *text, gpointer record);
