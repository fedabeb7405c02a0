/* The one place where a file's bytes become text. */
#pragma once

#include "eg-input.h"

/* Sets the input's text from a byte-order mark, an XML declaration or the bytes themselves. Files
 * that are plainly not text fail with advice. */
gboolean eg_decode (EgInput *input, GBytes *bytes);

/* The same, but takes @bytes. UTF-8 that nobody else holds becomes the text without a copy. */
gboolean eg_decode_take (EgInput *input, GBytes *bytes);

/* Starts @input on @file, another file of the reading of @parent, and gives it its text. On failure
 * the error is the input's; the caller clears it either way. */
gboolean eg_decode_open (EgInput *input, const EgInput *parent, EgNamedFile *file);
