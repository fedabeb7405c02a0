/* Answers for one loss after another, with no more solving than each needs. Threads may share it.
 */
#pragma once

#include "eg-backbone.h"

typedef enum
{
  EG_EFFORT_FULL,
  EG_EFFORT_SURVIVAL, /* only whether a loss is survived means anything */
} EgEffort;

typedef struct EgContingency EgContingency;

/* The backbone has the links marked that may be switched, and outlives the result. */
EgContingency *
eg_contingency_new (const EgBackbone *backbone, EgEffort effort, EgSolveBatch *batch);
void eg_contingency_free (EgContingency *self);

/* The outage means nothing if the batch is stopped. */
EgOutage *eg_contingency_study (const EgContingency *self, EgLoss loss, EgSolveBatch *batch);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgContingency, eg_contingency_free)
