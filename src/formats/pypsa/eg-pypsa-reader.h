/* A PyPSA network, as a folder of CSV files or as a workbook, with its snapshots as a series. */
#pragma once

#include "eg-input.h"

/* The names of its tables, as words for eg_words_have(). */
#define EG_PYPSA_TABLES                                                                            \
  "buses* lines* links* transformers* loads* generators* storage_units* stores* network "          \
  "snapshots carriers"

gboolean eg_pypsa_claim (EgNamedFile *folder);
gboolean eg_pypsa_read (EgInput *input);
