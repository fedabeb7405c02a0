/* The difference between two versions of a network. It holds only what differs. */
#pragma once

#include "eg-network.h"

/* How much of what is known about a network a change spoils. Each implies those before it. */
typedef enum
{
  EG_IMPACT_NONE,
  EG_IMPACT_LOOK,       /* names and positions */
  EG_IMPACT_DIRECTIONS, /* the saved configuration */
  EG_IMPACT_MODEL,      /* what the solver sees */
} EgImpact;

EgImpact eg_impact_between (const EgNetwork *a, const EgNetwork *b);

typedef struct EgPatch EgPatch;

/* Turns @from into @to. */
EgPatch *eg_patch_new (const EgNetwork *from, const EgNetwork *to);
void eg_patch_free (EgPatch *self);

/* Changes @network, and turns @self into the patch that changes it back. */
void eg_patch_apply (EgPatch *self, EgNetwork *network);
