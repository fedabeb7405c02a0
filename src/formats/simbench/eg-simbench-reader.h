/* A SimBench grid in CSV, with its study cases as scenarios and its year as a series. */
#pragma once

#include "eg-input.h"

/* The names of its tables, as words for eg_words_have(). */
#define EG_SIMBENCH_TABLES                                                                         \
  "Node NodePFResult Coordinates Line LineType DCLineType Transformer* Switch Substation Load "    \
  "LoadProfile RES RESProfile PowerPlant* Storage StorageProfile ExternalNet Shunt StudyCases"

gboolean eg_simbench_claim (EgNamedFile *folder);
gboolean eg_simbench_read (EgInput *input);
