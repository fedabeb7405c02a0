/* The solver's answer, and what it has proven about it. Immutable once returned. */
#pragma once

#include "eg-problem.h"
#include "eg-solve-options.h"

typedef enum
{
  EG_STATUS_UNKNOWN,     /* stopped with no answer */
  EG_STATUS_INFEASIBLE,  /* proven */
  EG_STATUS_FEASIBLE,    /* with no claim of being good */
  EG_STATUS_APPROXIMATE, /* proven within epsilon of the optimum */
  EG_STATUS_OPTIMAL,     /* proven */
} EgStatus;

typedef enum
{
  EG_STOP_NONE,
  EG_STOP_CANCELLED,
  EG_STOP_TIME_LIMIT,
  EG_STOP_MEMORY_LIMIT,
} EgStop;

/* What a plan of so many operations reaches, as found and not as proven. */
typedef struct
{
  guint n_operations;
  gboolean is_feasible;
  double value;    /* the objective's, or the highest load where it has none; if feasible */
  double servable; /* the share of all demand that can be served; 1 if feasible */
} EgGain;

typedef struct
{
  EgNetwork *network; /* the snapshot that this is about */
  EgSharing sharing;  /* which a comparison's results need not have from that */
  EgObjective objective;
  EgStatus status;
  EgStop stop;
  gboolean searched; /* FALSE if a given configuration was only evaluated */

  /* The best configuration; if infeasible, the least overloaded one. NULL if there is neither. */
  EgFlow *flow;
  GPtrArray *problems; /* of EgProblem */

  gboolean has_bound;
  mpq_t bound; /* no configuration's value is better */

  /* If limits are broken: the share of every demand that the configuration could serve. */
  gboolean has_servable;
  mpq_t servable;

  gboolean has_idle;         /* proven: the sources cannot all run, so the best lowest load is 0 */
  gboolean is_heuristic;     /* a better way to set the switchable links is not ruled out */
  gboolean is_shortest;      /* proven: no plan of fewer operations is as good */
  gboolean was_reconfigured; /* every link was taken as switchable */
  gboolean has_guessed_idle; /* a source was set aside with no proof that it cannot run */
  EgSwitchingRules rules;    /* every claim is about the plans that keep to these */
  GArray *gains;     /* of EgGain, each with more operations and better than the last; or NULL */
  GArray *set_aside; /* of the sources that were put on standby in the network, or NULL */
  double seconds;
} EgResult;

/* An unknown result with no flow, which the caller owns. It keeps a reference to @network and
 * takes @problems. */
EgResult *eg_result_new (EgNetwork *network, EgObjective objective, GPtrArray *problems);

/* Takes @flow, under equal split, and sets the problems, the servable share, and the status to
 * feasible or infeasible. NULL changes nothing. */
void eg_result_take_flow (EgResult *self, EgFlow *flow);

/* Likewise with the flow of @configuration, however long that takes to evaluate. */
void eg_result_evaluate (EgResult *self, const EgConfiguration *configuration);

/* The same answer about @network, which differs from the result's only in names, positions or
 * its saved configuration. The caller owns a reference. */
EgResult *eg_result_rebind (EgResult *self, EgNetwork *network);

EgResult *eg_result_ref (EgResult *self);
void eg_result_unref (EgResult *self);

static inline gboolean
eg_result_is_feasible (const EgResult *self)
{
  return self->status >= EG_STATUS_FEASIBLE;
}

/* Whether both have a flow, and it is the same one. They are about the same links. */
gboolean eg_result_has_same_flow (const EgResult *self, const EgResult *other);

/* The objective's value, which belongs to the result; NULL if it has none or the result is not
 * feasible. */
mpq_srcptr eg_result_get_value (const EgResult *self);

/* Sets the status of a feasible result by how far its value is from its bound. */
void eg_result_grade (EgResult *self, mpq_srcptr epsilon);

/* The links that the result opens, or closes, against how its network has them. The caller owns
 * the array of guint, which may be empty. */
GArray *eg_result_list_switched (const EgResult *self, gboolean opened);

/* The name in JSON, a static string. */
const char *eg_status_to_name (EgStatus status);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgResult, eg_result_unref)
