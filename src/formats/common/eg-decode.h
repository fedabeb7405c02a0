/* The one place where a file's bytes become text. */
#pragma once

#include "eg-input.h"

/* Sets the input's text from a byte-order mark, an XML declaration or the bytes themselves. Files
 * that are plainly not text fail with advice. */
gboolean eg_decode (EgInput *input, GBytes *bytes);
