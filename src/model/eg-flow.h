/* The flow that a configuration causes, in exact arithmetic.
 *
 * It is never an AC power flow. In the paper's model, which this file works out, what a node draws
 * is split equally among the arcs that enter it, and a source counts as one more such arc. Under
 * controlled sharing the solver fills the flow in.
 *
 * Along a line of thousands of buses the fractions grow as long as the line. Once such a total or
 * share has been used, it is shortened as by eg_rational_shorten(). The breaches and the figures
 * for the whole network come from the exact values.
 */
#pragma once

#include "eg-configuration.h"
#include "eg-rational-store.h"

typedef enum
{
  EG_BREACH_NONE,
  EG_BREACH_UNFED,    /* a switch or a sink that no arc enters, or on an island without a source */
  EG_BREACH_OVERLOAD, /* a source or a switch past its rating */

  /* Under controlled sharing, which overloads nothing. */
  EG_BREACH_SHED,       /* a sink that gets less than its demand */
  EG_BREACH_BOTTLENECK, /* a full switch that is a cause of that; it is not counted */
} EgBreach;

typedef struct
{
  EgSharing sharing;
  EgConfiguration *configuration;
  guint n_nodes;
  gboolean has_shortened; /* totals or shares */
  EgRationalStore *store; /* owns what is by node or by link */
  mpq_srcptr *total;      /* by node: its demand plus what leaves it */

  /* By node: a source's own output. Under equal split, also the flow on each arc that enters a
   * node; otherwise what a sink takes, as a negative number. */
  mpq_srcptr *share;
  guint8 *breach; /* by node, an EgBreach */
  guint n_breaches;
  mpq_t min_load; /* of the sources that are not standby; 0 if there is none */
  mpq_t max_load;
  mpq_t reserve;  /* max_load - min_load */
  mpq_t max_flow; /* on any arc */
  mpq_t servable; /* the share of every demand at which nothing would be overloaded, up to 1 */

  /* Under controlled sharing. */
  mpq_srcptr *arcs; /* by link */
  mpq_t shed, critical_shed;
  mpq_t spare;           /* that the sources that run first could give, and nothing can use */
  gboolean has_ordinary; /* sources, to which the three loads then keep */
} EgFlow;

/* Evaluates any configuration, feasible or not, in a linear number of operations. @network must
 * have no loop and no missing kind or rating. The result is immutable. */
EgFlow *eg_flow_new (const EgNetwork *network, const EgConfiguration *configuration);

/* Told of each step on long fractions: its @bytes, and how many are @held. Returns FALSE to stop.
 */
typedef gboolean (*EgFlowWatch) (gsize bytes, gsize held, gpointer user_data);

/* As eg_flow_new(), or NULL if @watch stops it. */
EgFlow *eg_flow_new_watched (const EgNetwork *network,
                             const EgConfiguration *configuration,
                             EgFlowWatch watch,
                             gpointer user_data);

/* For controlled sharing: all zeros, with no link directed. Other values go into its store. */
EgFlow *eg_flow_new_blank (const EgNetwork *network);

EgFlow *eg_flow_ref (EgFlow *self);
void eg_flow_unref (EgFlow *self);

/* What counts against the node's rating: a source's output, which is negative
 * while it exports or charges, or all that enters another node. */
mpq_srcptr eg_flow_get_carried (const EgFlow *self, const EgNetwork *network, guint node);

/* Sets @shed to the part of a sink's demand that is not served under controlled sharing. */
void eg_flow_get_shed (const EgFlow *self, const EgNetwork *network, guint node, mpq_ptr shed);

/* Sets @load to carried / rating, or to 0 if that is negative or there is none. Returns FALSE for a
 * sink, and for a rating that is unlimited or zero. */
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
