/* The planning studies. A study is immutable once it is returned. */
#pragma once

#include "eg-outage-rows.h"
#include "eg-outages.h"
#include "eg-time-run.h"

typedef enum
{
  EG_STUDY_COMPARE,
  EG_STUDY_TRADEOFF,
  EG_STUDY_OUTAGES,
  EG_STUDY_SCENARIOS,
  EG_STUDY_TIME,
} EgStudyKind;

#define EG_N_STUDIES 5

typedef struct
{
  EgStudyKind kind;
  EgNetwork *network;
  GArray *set_aside; /* of the sources that were put on standby in it, or NULL */
  EgStop stop;
  double seconds;

  /* Of its losses, scenarios, steps or compared searches. A trade-off has none. */
  guint n_planned, n_done;
  gboolean is_proven;    /* no better way of switching can have been missed */
  gboolean has_headroom; /* of the outages */

  /* Compare: one for each of the three objectives, then any saved configuration, and last the
   * answer with a controller. Trade-off: those that no other beats on both loads, to within
   * epsilon, by rising loads; or the one that shows why the network is infeasible. Outages: the
   * network as it is. Scenarios: one for each, about that moment's network. Time: the same for the
   * worst step. */
  GPtrArray *results;
  GPtrArray *outages; /* of EgOutage, the worst first; NULL in the other studies */
  GArray *rows;       /* of EgOutageRow; likewise */

  EgProfiles *profiles; /* of the last two; otherwise NULL */
  EgTimeline *timeline; /* of the last; otherwise NULL */

  EgTieWorth ties;
  gboolean is_headroom_exact;
  mpq_t ceiling;    /* of a stopped trade-off: the highest load down to which it has searched */
  mpq_t least_peak; /* of a trade-off: no highest load is lower; 0 if that is not known */
  mpq_t demand;     /* of all sinks */
  mpq_t headroom;   /* the most that every demand can be multiplied by */
} EgStudy;

/* @network has no problem that blocks solving. @kind needs no profiles. Only outages use the
 * options' objective. The caller owns the study, which keeps a reference to @network and is there
 * even if it was stopped. */
EgStudy *eg_study_run (EgStudyKind kind, EgNetwork *network, const EgSolveOptions *options);

/* The study of scenarios, or of time if @profiles is a series. Both use the options' objective.
 * @listener may be NULL. */
EgStudy *eg_study_run_over (EgNetwork *network,
                            EgProfiles *profiles,
                            const EgStepListener *listener,
                            const EgSolveOptions *options);

/* Whichever of those two runs a study of @kind, on the network and the profiles of @document. */
EgStudy *eg_study_run_on (EgStudyKind kind,
                          const EgDocument *document,
                          const EgStepListener *listener,
                          const EgSolveOptions *options);

static inline gboolean
eg_study_needs_profiles (EgStudyKind kind)
{
  return kind == EG_STUDY_SCENARIOS || kind == EG_STUDY_TIME;
}

/* The same study about @network, which differs from the study's only in names or positions. The
 * caller owns it. */
EgStudy *eg_study_rebind (EgStudy *self, EgNetwork *network);

/* The same for the @result of one moment, which keeps that moment's ratings. */
EgResult *eg_study_rebind_moment (EgResult *result, const EgNetwork *network);

EgStudy *eg_study_ref (EgStudy *self);
void eg_study_unref (EgStudy *self);

/* It belongs to the study. */
static inline EgResult *
eg_study_result (const EgStudy *self, guint index)
{
  return g_ptr_array_index (self->results, index);
}

/* It belongs to the study. */
static inline const EgOutage *
eg_study_outage (const EgStudy *self, guint index)
{
  return g_ptr_array_index (self->outages, index);
}

/* The outage that stands for one of the rows. It belongs to the study. */
static inline const EgOutage *
eg_study_row_outage (const EgStudy *self, guint row)
{
  return eg_study_outage (self, g_array_index (self->rows, EgOutageRow, row).outage);
}

/* The result that a study's exit status and caveats go by: the first one under its network's rule,
 * or the first scenario that fails. It belongs to the study. */
EgResult *eg_study_get_main_result (const EgStudy *self);

/* The links on which the results under equal split do not all agree. The caller owns the array of
 * guint. */
GArray *eg_study_list_differences (const EgStudy *self);

/* By kind, the name on the command line and in JSON; then NULL. */
extern const char *const eg_study_names[EG_N_STUDIES + 1];

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgStudy, eg_study_unref)
