/* The two dynamic programs that answer "does some orientation keep the loads within these
 * limits?". docs/passes.md explains them.
 *
 * They are written once, in passes/, and compiled for two kinds of number. In both,
 * EG_OUTCOME_NONE is a proof. EG_OUTCOME_FITS may be wrong, through rounding or closed gaps, so
 * the caller measures the orientation that it gets. */
#pragma once

#include "eg-budget.h"
#include "eg-tree.h"

typedef enum
{
  EG_OUTCOME_NONE,
  EG_OUTCOME_FITS,
  EG_OUTCOME_STOPPED,
} EgOutcome;

/* One end of the range that the loads must stay in. */
typedef struct
{
  mpq_srcptr load;
  gboolean strict; /* a load equal to it is outside */
} EgLimit;

/* How a ceiling treats the switches. */
typedef enum
{
  EG_CAPACITIES_FIXED,
  EG_CAPACITIES_SCALED,          /* their loads must stay under it too */
  EG_CAPACITIES_SCALED_BUT_ZERO, /* likewise, and a capacity of 0 counts as unlimited */
} EgCapacities;

/* How wide a gap between two possible flows is closed, relatively. */
typedef struct
{
  double overall;
  const guint8 *refinements; /* by vertex: how many times it is halved there */
} EgGrain;

/* A subtree that a pass keeps to. Where nothing fits in it, nothing fits in the whole. */
typedef struct
{
  guint *vertices; /* each before its children */
  guint n_vertices;
} EgSubtree;

/* The work that one step in exact numbers counts as. */
#define EG_EXACT_STEP_COST 4

typedef struct EgPasses EgPasses;

/* Each pass fills @feeds_parent, by vertex, if something fits and it is not NULL. It keeps to
 * @subtree unless that is NULL, and then cannot trace. If nothing fits, @dead_end is the vertex at
 * which that showed. */
typedef struct
{
  /* Borrows both until it is destroyed, which is up to the caller. */
  EgPasses *(*create) (const EgTree *tree, EgBudget *budget);
  void (*destroy) (EgPasses *self);

  /* Upper limits only, in O(n log n); in exact arithmetic, "fits" is a proof too. */
  EgOutcome (*fit_ceiling) (EgPasses *self,
                            EgLimit ceiling,
                            EgCapacities capacities,
                            const EgSubtree *subtree,
                            guint *dead_end,
                            guint8 *feeds_parent);

  /* Both limits. Gaps of up to @grain are closed, so the orientation keeps the ceiling but may
   * fall short of the floor. */
  EgOutcome (*fit_window) (EgPasses *self,
                           EgLimit floor,
                           EgLimit ceiling,
                           EgGrain grain,
                           const EgSubtree *subtree,
                           guint *dead_end,
                           guint8 *feeds_parent);
} EgArithmetic;

/* Doubles, with every limit widened by more than all rounding errors together. Ignores "strict". */
const EgArithmetic *eg_arithmetic_rounded (void);

/* Exact numbers, which are slower. Both tables are static. */
const EgArithmetic *eg_arithmetic_exact (void);

/* By how much, relatively, the rounded arithmetic widens limits. */
double eg_arithmetic_get_slack (const EgTree *tree);
