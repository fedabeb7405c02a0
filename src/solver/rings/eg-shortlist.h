/* Solves switching plans, and keeps the best one of each length that keeps to the rules. */
#pragma once

#include "eg-plan.h"
#include "eg-solve-batch.h"

typedef struct
{
  EgNetwork *network; /* borrowed */
  EgNetwork *tied;    /* see eg_plan_tie_grids() */
  EgSolveBatch batch;
  EgQuantity *epsilon;    /* the user's */
  EgQuantity *zero;       /* the epsilon of a small network's solves */
  GPtrArray *results;     /* with flows; each plan is longer and better than the last */
  guint n_trials;         /* how many plans one stage of the search can afford to solve */
  guint least_operations; /* of a plan that supplies all that it can */
  gboolean is_small;
} EgShortlist;

/* @network has every link marked that may be switched, and can be solved. */
EgShortlist *eg_shortlist_new (EgNetwork *network, const EgSolveOptions *options);
void eg_shortlist_free (EgShortlist *self);

/* Whether @plan closes no loop, and joins no grids that are to be kept apart. */
gboolean eg_shortlist_allows (const EgShortlist *self, const guint8 *plan);

/* Solves @plan and offers the result, which the caller owns, and which has a flow. Returns NULL if
 * the plan is not allowed or the search is stopped. */
EgResult *eg_shortlist_solve (EgShortlist *self, const guint8 *plan);

/* For a search that is stopped: takes a moment more to solve the best @plan that it has come to. */
void eg_shortlist_rescue (EgShortlist *self, const guint8 *plan);

/* Keeps @result, which has a flow, unless it is too long or one that is no longer is as good. */
void eg_shortlist_offer (EgShortlist *self, EgResult *result);

guint eg_shortlist_count_operations (const EgShortlist *self, const EgResult *result);

/* The best result, or NULL if there is none. */
EgResult *eg_shortlist_get_best (const EgShortlist *self);

/* The result of the shortest plan that is within epsilon of the best. */
EgResult *eg_shortlist_get_shortest_near_best (const EgShortlist *self);

/* An EgGain for each result up to @last. The caller owns the array. */
GArray *eg_shortlist_list_gains (const EgShortlist *self, const EgResult *last);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgShortlist, eg_shortlist_free)
