/* The flow that a configuration causes, in exact arithmetic.
 *
 * This is the paper's model, not an AC power flow: what a node draws is split equally among the
 * arcs that enter it, and a source counts as one more such arc.
 */
#pragma once

#include "eg-configuration.h"

typedef enum
{
  EG_BREACH_NONE,
  EG_BREACH_UNFED,    /* a switch or a sink that no arc enters, or on an island without a source */
  EG_BREACH_OVERLOAD, /* a source or a switch past its rating */
} EgBreach;

typedef struct
{
  EgConfiguration *configuration;
  guint n_nodes;
  mpq_t *total;   /* by node: its demand plus what leaves it */
  mpq_t *share;   /* by node: the flow on each arc that enters it, and a source's own output */
  guint8 *breach; /* by node, an EgBreach */
  guint n_breaches;
  mpq_t min_load; /* of the sources that are not standby; 0 if there is none */
  mpq_t max_load;
  mpq_t reserve;  /* max_load - min_load */
  mpq_t max_flow; /* on any arc */
} EgFlow;

/* Evaluates any configuration, feasible or not, in a linear number of operations. @network must
 * have no loop and no missing kind or rating. The result is immutable. */
EgFlow *eg_flow_new (const EgNetwork *network, const EgConfiguration *configuration);
EgFlow *eg_flow_ref (EgFlow *self);
void eg_flow_unref (EgFlow *self);

/* What counts against the node's rating: a source's output, or all that enters another node. */
mpq_srcptr eg_flow_get_carried (const EgFlow *self, const EgNetwork *network, guint node);

/* Sets @load to carried / rating. Returns FALSE for a sink, and for a switch whose capacity is
 * unlimited or zero. */
gboolean eg_flow_get_load (const EgFlow *self, const EgNetwork *network, guint node, mpq_ptr load);

/* The nodes of @kind that have a rating, as indices, from the most loaded down. */
GArray *eg_flow_rank (const EgFlow *self, const EgNetwork *network, EgKind kind);

/* The switch with a capacity that is the fullest, or EG_NONE. */
guint eg_flow_find_fullest_switch (const EgFlow *self, const EgNetwork *network);

/* The flow on @link, or NULL if it is not directed. */
mpq_srcptr eg_flow_get_link_flow (const EgFlow *self, const EgNetwork *network, guint link);

/* Sets @gap to less than any two different loads in any configurations can differ by. */
void eg_flow_find_least_gap (const EgNetwork *network, mpq_ptr gap);

/* What @objective measures, or NULL for EG_OBJECTIVE_VALID. */
mpq_srcptr eg_flow_get_value (const EgFlow *self, EgObjective objective);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgFlow, eg_flow_unref)
