/* Outages as people read them: adjoining losses with the same effect are one row. */
#pragma once

#include "eg-outage.h"

typedef struct
{
  double restored; /* the demand that its loss cuts off and switching reaches again, roughly */
  guint outage;    /* the index of the one that stands for the row */
  guint n_losses;
  guint consumer; /* the sink whose own connection it is, or EG_NONE */
} EgOutageRow;

/* The rows of @outages, which are sorted from the worst. The losses that cost anything come
 * first, then those that switching cures, by what it restores, and then consumers' own connections.
 * The caller owns the array of EgOutageRow. */
GArray *eg_outage_rows_new (const EgNetwork *network, const GPtrArray *outages);
