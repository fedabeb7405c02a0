/* Outages as people read them: adjoining losses with the same effect are one row. */
#pragma once

#include "eg-outage.h"

typedef struct
{
  guint outage; /* the index of the one that stands for the row */
  guint n_losses;
  guint consumer; /* the sink whose own connection it is, or EG_NONE */
} EgOutageRow;

/* The rows of @outages, which are sorted from the worst. Consumers' own connections come after the
 * other losses that cost anything. The caller owns the array of EgOutageRow. */
GArray *eg_outage_rows_new (const EgNetwork *network, const GPtrArray *outages);
