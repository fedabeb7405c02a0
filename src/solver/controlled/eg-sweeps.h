/* The two sweeps of sweeps.h, for each kind of whole number. Only eg-levels.c calls them. */
#pragma once

#include "eg-budget.h"
#include "eg-market.h"

#if defined(__SIZEOF_INT128__) && GMP_LIMB_BITS == 64
#define EG_HAS_SHORT_SWEEPS 1
#else
#define EG_HAS_SHORT_SWEEPS 0
#endif

typedef struct
{
  const EgMarket *market;
  mpz_srcptr scale; /* that makes every amount and capacity whole */
  double total;     /* of all offers; no larger capacity matters */
  EgBudget *budget;

  /* What the sweeps fill in, as in EgLevels. */
  GArray *distinct;
  guint *of_node;
  guint8 *is_bottleneck;
} EgSweeps;

typedef struct
{
  guint tier;  /* EG_N_TIERS if every offer is taken */
  mpq_t share; /* from 0 to below 1 */
} EgLevelShare;

/* These return FALSE if the budget stops them. For the first, the scale times the total is under
 * 2^56. */
gboolean eg_sweep_short (EgSweeps *self);
gboolean eg_sweep_long (EgSweeps *self);

static inline gboolean
eg_sweeps_heed_capacity (const EgSweeps *self, guint node)
{
  mpq_srcptr capacity = self->market->traders[node].capacity;

  return capacity != NULL && eg_rational_estimate (capacity) <= 1.001 * self->total;
}
