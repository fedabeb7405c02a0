/* What the searches share: the passes in both arithmetics, and the best orientation so far. */
#pragma once

#include "eg-measure.h"
#include "eg-passes.h"

/* With more vertices, exact passes are kept for what a promise needs. */
#define EG_SEARCH_LARGE 10000

typedef enum
{
  EG_PRECISION_ROUNDED,
  EG_PRECISION_EXACT,
} EgPrecision;

typedef struct
{
  const EgTree *tree;
  EgObjective objective;
  EgBudget *budget;
  EgPasses *passes[2]; /* by EgPrecision, made on first use */
  EgMeasure *measure;
  double grain;
  guint8 *refinements; /* of the grain, by vertex */
  EgSubtree culprit; /* in which a window last failed to fit; empty if that was much of the tree */

  EgOrientation trial; /* the one traced last */
  EgOrientation best;  /* under the objective and its tie-break */
  gboolean has_best;
  guint ceiling_dead_end; /* the vertex at which a ceiling last failed to fit, or EG_NONE */
  mpq_t peak_bound;       /* no feasible orientation has a lower highest load */
} EgSearch;

/* Borrows @tree and @budget until it is freed, which is up to the caller. */
EgSearch *eg_search_new (const EgTree *tree, EgObjective objective, EgBudget *budget);
void eg_search_free (EgSearch *self);

/* Run one pass. With @trace, a fit leaves a measured orientation in trial, and in best if it is
 * feasible and better. */
EgOutcome eg_search_fit_ceiling (EgSearch *self,
                                 EgPrecision precision,
                                 EgLimit ceiling,
                                 EgCapacities capacities,
                                 gboolean trace);
EgOutcome eg_search_fit_window (EgSearch *self,
                                EgPrecision precision,
                                EgLimit floor,
                                EgLimit ceiling,
                                gboolean trace);

/* As eg_search_fit_window(), on the culprit alone, which is not empty. */
EgOutcome
eg_search_fit_culprit (EgSearch *self, EgPrecision precision, EgLimit floor, EgLimit ceiling);

/* Refines the grain wherever it may have put one of trial's loads under @floor. */
void eg_search_refine_locally (EgSearch *self, mpq_srcptr floor);

/* Makes trial the best, whatever it is worth. */
void eg_search_keep_trial (EgSearch *self);

/* Sets @middle to a short number strictly between @a and @b, which differ, near their middle. */
void eg_search_split (mpq_ptr middle, mpq_srcptr a, mpq_srcptr b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSearch, eg_search_free)
