/* Moves one end of the window of loads as far as it goes, while the other end stays. */
#pragma once

#include "eg-search.h"

typedef enum
{
  EG_SIDE_FLOOR,   /* raise the lowest load under a fixed ceiling */
  EG_SIDE_CEILING, /* lower the highest load over a fixed floor */
} EgSide;

typedef struct
{
  EgSide side;
  EgLimit fixed;

  /* It ends once reached and bound are no further apart than this; NULL asks for the optimum. */
  mpq_srcptr tolerance;
  gboolean relative;          /* the tolerance is a share of the bound */
  gboolean checks_gain_first; /* a gain is unlikely: first ask if one absolute tolerance fits */

  /* These two move towards each other. */
  mpq_ptr reached; /* the best load found; anything no better than its first value is ignored */
  mpq_ptr bound;   /* no orientation that keeps the fixed end passes it */

  /* If not NULL, set to the other extreme load of each orientation that improves on reached. */
  mpq_ptr opposite;
} EgBoundSearch;

/* Returns whether it improved on reached. Lowering a ceiling with a tolerance gives up after a
 * bounded effort, since holding an exact floor is NP-hard; everything else ends early only if
 * the budget does. The rationals belong to the caller, and only tolerance and opposite may be
 * NULL. */
gboolean eg_bound_search_run (EgSearch *search, const EgBoundSearch *request);
