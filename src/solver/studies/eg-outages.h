/* What the loss of each source and of each closed link would do. */
#pragma once

#include "eg-outage.h"

/* What the open links that may not be switched would be worth, if all could be. */
typedef struct
{
  guint n_ties;
  guint n_saved;   /* losses that would then be survived too, at least */
  guint n_sampled; /* the losses that were tried, or 0 if all were */
} EgTieWorth;

/* Whether a study with switching could tell more. */
static inline gboolean
eg_tie_worth_is_hopeful (const EgTieWorth *self)
{
  return self->n_saved > 0 || self->n_sampled > 0;
}

guint eg_outages_count_losses (const EgNetwork *network);

/* An EgOutage for each source and each closed link, the worst first; or those done if it is
 * stopped. They stand for the batch's next step. The caller owns the array, which owns them. */
GPtrArray *eg_outages_study (EgNetwork *network, EgSolveBatch *batch);

EgTieWorth
eg_outages_weigh_ties (EgNetwork *network, const GPtrArray *outages, EgSolveBatch *batch);

/* Sets @factor to the most that every demand can be multiplied by. Returns FALSE if there is no
 * demand, a node has no source or it is stopped. Clears @is_exact if more may be possible. */
gboolean eg_outages_find_headroom (EgNetwork *network,
                                   EgSolveBatch *batch,
                                   mpq_ptr factor,
                                   gboolean *is_exact);
