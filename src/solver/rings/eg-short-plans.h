/* Looks for a plan that is as good as the best so far, with fewer operations. */
#pragma once

#include "eg-shortlist.h"

typedef struct
{
  guint n_lengths;   /* all plans of fewer operations than this were tried */
  gboolean is_whole; /* so were all that the rules allow */
  gboolean has_idle; /* each of them that is feasible is proven to leave a source idle */
  gboolean has_bound;
  mpq_t bound; /* on the objective of those that are feasible */
} EgCensus;

/* Tries every plan of no operation, then of one, and so on, while the trials last. It ends early
 * once the shorter plans are done, if the best of the list is as good as @ideal, which may be
 * NULL. The bound of @census is initialized, and the rest is zero. */
void eg_short_plans_try_all (EgShortlist *list, const EgResult *ideal, EgCensus *census);

/* Counts @result, which is of one plan or of one forest, in the bound of @self. */
void eg_census_add (EgCensus *self, const EgResult *result);

/* Puts back as they were the links of @start whose switching gains nothing, by trial. */
void eg_short_plans_trim (EgShortlist *list, EgResult *start);
