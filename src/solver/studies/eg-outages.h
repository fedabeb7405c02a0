/* What the loss of each source and of each closed link would do. */
#pragma once

#include "eg-solve.h"

typedef struct
{
  guint node, link; /* the one that is lost; the other is EG_NONE */
  EgStatus status;  /* of what is still connected to a source */
  gboolean has_loads;
  mpq_t max_load, min_load;
  mpq_t unserved;  /* the demand that is cut off */
  mpq_t servable;  /* the share of the rest that keeps within the limits; 1 if all of it does */
  mpq_t shortfall; /* the demand that is lost either way */
  GArray *closed, *opened; /* switchable links, to restore supply */
} EgOutage;

static inline gboolean
eg_outage_is_survived (const EgOutage *self)
{
  return self->status >= EG_STATUS_FEASIBLE && mpq_sgn (self->unserved) == 0;
}

/* Solves again without @node or @link; the other is EG_NONE. In the result's network, a lost
 * source is an unlimited switch and a lost link is open. Sets @is_cut_off to flags, by node, for
 * those that no source reaches, which have no arcs. The caller owns the result and the flags. */
EgResult *eg_outage_solve (EgNetwork *network,
                           guint node,
                           guint link,
                           EgSolveBatch *batch,
                           guint8 **is_cut_off);

/* An EgOutage for each source and each closed link, the worst first; or those done if it is
 * stopped. The caller owns the array, which owns them. */
GPtrArray *eg_outages_study (EgNetwork *network, EgSolveBatch *batch);

/* Sets @factor to the most that every demand can be multiplied by. Returns FALSE if there is no
 * demand, a node has no source or it is stopped. Clears @is_exact if more may be possible. */
gboolean eg_outages_find_headroom (EgNetwork *network,
                                   EgSolveBatch *batch,
                                   mpq_ptr factor,
                                   gboolean *is_exact);
