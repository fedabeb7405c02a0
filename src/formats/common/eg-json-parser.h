/* JSON as Python writes it, with NaN and Infinity. */
#pragma once

#include "eg-input.h"

#include <json-glib/json-glib.h>

/* Returns NULL after failing on @input; the error has a line only if @text is the input's own. The
 * caller owns the result. */
JsonNode *eg_json_parse (EgInput *input, const char *text);

/* The same with no message. */
JsonNode *eg_json_try_to_parse (const char *text);
