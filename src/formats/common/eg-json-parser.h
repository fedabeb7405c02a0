/* JSON as Python writes it, with NaN and Infinity. */
#pragma once

#include "eg-input.h"

#include <json-glib/json-glib.h>

/* Whether @text is such JSON. If not, it fails on @input unless that is NULL; the error has a line
 * only if @text is the input's own. */
gboolean eg_json_check (EgInput *input, const char *text);

/* NULL if it is not. The caller owns the result. */
JsonNode *eg_json_try_to_parse (const char *text);

/* The value of "\uXXXX" at @at, or 0. */
gunichar eg_json_read_escape (const char *at);
