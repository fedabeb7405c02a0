/* The exact loads of an orientation of a tree: only what the search needs, and far cheaper than
 * an EgFlow. */
#pragma once

#include "eg-budget.h"
#include "eg-tree.h"

typedef struct
{
  guint8 *feeds_parent; /* by vertex; TRUE for a root */
  gboolean supplied;    /* every vertex has a way in */
  gboolean blocked;     /* a switch of capacity 0 carries something */
  mpq_t min_load;
  mpq_t max_load;
  mpq_t switch_load; /* the highest among the other switches, folded ones too */
} EgOrientation;

/* The orientation owns its array and its rationals, until it is cleared. */
void eg_orientation_init (EgOrientation *self, const EgTree *tree);
void eg_orientation_clear (EgOrientation *self);
void eg_orientation_set (EgOrientation *self, const EgOrientation *other, const EgTree *tree);

static inline gboolean
eg_orientation_is_feasible (const EgOrientation *self)
{
  return self->supplied && !self->blocked && mpq_cmp_ui (self->switch_load, 1, 1) <= 0 &&
         mpq_cmp_ui (self->max_load, 1, 1) <= 0;
}

typedef struct EgMeasure EgMeasure;

/* Borrows both until it is freed, which is up to the caller. */
EgMeasure *eg_measure_new (const EgTree *tree, EgBudget *budget);
void eg_measure_free (EgMeasure *self);

/* Fills in everything about @orientation that follows from its feeds_parent. Returns FALSE if the
 * budget ends first, and then none of that is known. */
gboolean eg_measure_orientation (EgMeasure *self, EgOrientation *orientation);

/* The load of @vertex, as a double, in the orientation that was measured last. The vertex must
 * have a rating above 0, and the orientation must have supplied every vertex. */
double eg_measure_estimate_load (const EgMeasure *self, guint vertex);
