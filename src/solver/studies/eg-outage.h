/* What one loss does to a network, or to a piece of it. */
#pragma once

#include "eg-operations.h"
#include "eg-solve.h"

/* One of the two is EG_NONE. */
typedef struct
{
  guint node, link;
} EgLoss;

typedef struct
{
  guint node, link; /* the one that is lost; the other is EG_NONE */
  EgStatus status;  /* of what is still connected to a source */
  guint8 has_loads;
  guint8 has_floor; /* a source counts in min_load */
  guint8 has_bound;
  guint8 is_proven;   /* no restoration does better */
  guint8 may_survive; /* it is not survived, but a restoration that was not found might be */
  mpq_t max_load, min_load;
  mpq_t bound;              /* on the objective, where the rest is served in full */
  mpq_t unserved;           /* the demand that is cut off */
  mpq_t servable;           /* the share of the rest that keeps within the limits, or 1 */
  mpq_t shortfall;          /* the demand that is cut off or shed */
  mpq_t critical_shortfall; /* of that */
  mpq_t least_shortfall;    /* proven: no restoration loses less */
  GArray *operations;       /* of EgOperation: the restoration, in order */
} EgOutage;

/* Of a piece in which there is nothing. */
EgOutage *eg_outage_new (void);
EgOutage *eg_outage_copy (const EgOutage *self);
void eg_outage_free (EgOutage *self);

static inline gboolean
eg_outage_is_survived (const EgOutage *self)
{
  return self->status >= EG_STATUS_FEASIBLE && mpq_sgn (self->unserved) == 0;
}

/* Adds the figures of a piece that shares no node with this one, but not its operations. */
void eg_outage_merge (EgOutage *self, const EgOutage *other);

/* Counts @demand as cut off for good. */
void eg_outage_cut_off (EgOutage *self, mpq_srcptr demand, gboolean is_critical);

/* A copy of @network in which what no source can reach is set apart, so that the rest can be
 * solved. Counts that in @self, and sets @is_cut_off by node. */
EgNetwork *eg_outage_set_dark_apart (EgOutage *self, const EgNetwork *network, guint8 *is_cut_off);

/* Takes the status, loads and shedding from @result. Under controlled sharing, the loads keep to
 * the ordinary sources if the whole network @has_ordinary ones. */
void eg_outage_read_result (EgOutage *self, const EgResult *result, gboolean has_ordinary);

/* Sets what must be lost at least, and whether that is all that is lost. @lit is what
 * eg_outage_set_dark_apart() gave, and @dark what it counted. */
void eg_outage_bound_shortfall (EgOutage *self, const EgNetwork *lit, const EgOutage *dark);

/* Solves @network with every link as it is, as the next solve of @batch. */
EgOutage *eg_outage_measure (const EgNetwork *network, gboolean has_ordinary, EgSolveBatch *batch);

/* Takes @loss out of @network: a source becomes an unlimited switch, and a link stays open. */
void eg_loss_apply (EgLoss loss, EgNetwork *network);

/* The flow after the outage and its restoration, about the network that has suffered the loss. Sets
 * @is_cut_off to flags, by node, for those without supply, which have no arcs. The caller owns the
 * result and the flags. */
EgResult *eg_outage_solve (const EgOutage *self,
                           const EgNetwork *network,
                           const EgSolveOptions *options,
                           guint8 **is_cut_off);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgOutage, eg_outage_free)
