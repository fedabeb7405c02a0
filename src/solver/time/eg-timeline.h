/* What happens over a series, step by step and in total. Immutable once it is returned.
 *
 * This is load following: no step looks ahead, and there are no prices or losses. Each step is
 * solved exactly, and what is kept of it is rounded to doubles. Its memory grows with the steps
 * and with the nodes, but not with their product.
 */
#pragma once

#include "eg-moment.h"
#include "eg-solve.h"
#include "eg-technology.h"

/* With more sources than this, a band stands for a technology. */
#define EG_MOST_BANDS 8

/* Sources that a chart shows as one. */
typedef struct
{
  guint node; /* or EG_NONE if it is all those of the technology */
  EgTechnology technology;
} EgBand;

typedef struct
{
  EgStatus status;
  gboolean has_flow; /* otherwise all that follows is 0, but for the demand */
  double max_load;
  double demand, spare;
  double shed;   /* under equal split, only the demand that no source reaches */
  double stored; /* in all batteries, when the step is over */
  float given[EG_MOST_BANDS], taken[EG_MOST_BANDS]; /* by band; neither is negative */
} EgTimeStep;

/* Of one node, over all steps. */
typedef struct
{
  double given, taken; /* the energy of a source; what a sink went without is its "given" */
  double hours;        /* in which it gave any */
  double peak;         /* the most that it carried */
  double peak_load;    /* of a source or a switch; 0 if it has no limit */
  guint peak_step;
} EgNodeTotals;

typedef struct
{
  EgNetwork *network; /* as drawn, with the links as they were held */
  EgProfiles *series;
  GArray *steps; /* of EgTimeStep; fewer than the series has if it was stopped */
  guint worst;   /* the step with most shed, or else the highest load; EG_NONE if there is none */

  EgBand bands[EG_MOST_BANDS]; /* in the order in which a controller calls on them */
  guint n_bands;
  EgNodeTotals *tallies; /* by node */

  /* Energies, in the unit times hours. */
  double demand, shed, spare, critical_shed;
  double generated, renewable; /* by all but batteries; by solar, wind, hydro and what runs first */
  double storage;              /* of the batteries that carry energy; 0 under equal split */

  double failing_hours; /* in which demand is shed, or a limit broken */
  double unknown_hours; /* with no answer */
  gboolean holds_links; /* switchable ones were set once, for the ratings as drawn */

  /* The batteries' energy before every so many steps, from which one can be solved again. */
  GPtrArray *checkpoints;
  guint checkpoint_spacing, n_batteries;
} EgTimeline;

EgTimeline *eg_timeline_ref (EgTimeline *self);
void eg_timeline_unref (EgTimeline *self);

static inline const EgTimeStep *
eg_timeline_step (const EgTimeline *self, guint index)
{
  return &g_array_index (self->steps, EgTimeStep, index);
}

static inline double
eg_timeline_get_step_hours (const EgTimeline *self)
{
  return self->series->step / 3600.0;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgTimeline, eg_timeline_unref)
