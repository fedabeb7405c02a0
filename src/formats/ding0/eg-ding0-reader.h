/* A grid of ding0 or eDisGo, with eDisGo's two worst cases as scenarios. Its files have PyPSA's
 * names, and other meanings. */
#pragma once

#include "eg-input.h"

/* The names of its tables, as words for eg_words_have(). */
#define EG_DING0_TABLES                                                                            \
  "buses lines transformers transformers_hvmv switches loads generators storage_units network"

gboolean eg_ding0_claim (EgNamedFile *folder);
gboolean eg_ding0_read (EgInput *input);
