/* What a search held fixed. Every claim of its result is about that alone. */
#pragma once

#include "eg-result.h"

/* A link with a capacity counts once. */
typedef struct
{
  guint n_free;           /* links that the search could open or close */
  guint n_held;           /* the others */
  guint n_held_open;      /* of those */
  guint n_fixed;          /* likewise */
  guint joined_grids[2];  /* two that were to be apart, and that held links join; or EG_NONE */
  EgSwitchingRules rules; /* those that had something to act on */
} EgPremises;

/* Takes linear time. A configuration that was only evaluated has none. */
EgPremises eg_premises_find (const EgResult *result);

/* Whole sentences, translated. May be empty. The caller frees it. */
char *eg_premises_describe (const EgResult *result);

guint eg_premises_count_grids (const EgNetwork *network);
