#include "eg-measure.h"

#include "eg-exact.h"

#include <string.h>

typedef struct
{
  EgExact *demand;
  EgExact *rating;
  EgExact *drawn; /* by the vertex and all that it feeds */
  EgExact *share;
  guint ways;
  guint n_waiting; /* neighbours that it feeds, and whose shares are not known yet */
} Tally;

struct EgMeasure
{
  const EgTree *tree;
  EgExactPool *pool;
  Tally *tallies; /* by vertex */
  guint *order;   /* each vertex comes after all that it feeds */
};

void
eg_orientation_init (EgOrientation *self, const EgTree *tree)
{
  self->feeds_parent = g_new0 (guint8, tree->n_vertices + 1);
  mpq_inits (self->min_load, self->max_load, self->switch_load, NULL);
}

void
eg_orientation_clear (EgOrientation *self)
{
  g_free (self->feeds_parent);
  mpq_clears (self->min_load, self->max_load, self->switch_load, NULL);
}

void
eg_orientation_set (EgOrientation *self, const EgOrientation *other, const EgTree *tree)
{
  memcpy (self->feeds_parent, other->feeds_parent, tree->n_vertices);
  self->supplied = other->supplied;
  self->blocked = other->blocked;
  mpq_set (self->min_load, other->min_load);
  mpq_set (self->max_load, other->max_load);
  mpq_set (self->switch_load, other->switch_load);
}

EgMeasure *
eg_measure_new (const EgTree *tree, EgBudget *budget)
{
  EgMeasure *self = g_new0 (EgMeasure, 1);

  self->tree = tree;
  self->pool = eg_exact_pool_new (budget);
  self->order = g_new (guint, tree->n_vertices + 1);
  self->tallies = g_new0 (Tally, tree->n_vertices + 1);
  for (guint i = 0; i < tree->n_vertices; i++)
    {
      const EgVertex *vertex = &tree->vertices[i];
      mpq_srcptr rating = vertex->production != NULL ? vertex->production : vertex->capacity;

      self->tallies[i].demand = eg_exact_constant (self->pool, vertex->demand, 0);
      self->tallies[i].rating = rating != NULL ? eg_exact_constant (self->pool, rating, 0) : NULL;
    }
  eg_exact_pool_keep (self->pool);
  return self;
}

void
eg_measure_free (EgMeasure *self)
{
  eg_exact_pool_free (self->pool);
  g_free (self->tallies);
  g_free (self->order);
  g_free (self);
}

/* Counts the arcs at each vertex. Returns FALSE if one has no way in. */
static gboolean
count_ways (EgMeasure *self, const guint8 *feeds_parent)
{
  const EgTree *tree = self->tree;

  for (guint i = 0; i < tree->n_vertices; i++)
    {
      const EgVertex *vertex = &tree->vertices[i];
      Tally *tally = &self->tallies[i];
      guint n_feeders = 0;

      for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children;
           child++)
        n_feeders += feeds_parent[child] != 0;
      tally->drawn = tally->demand;
      tally->ways = (guint) (vertex->production != NULL) + !feeds_parent[i] + n_feeders;
      tally->n_waiting =
          vertex->n_children - n_feeders + (feeds_parent[i] && vertex->parent != EG_NONE);
      if (tally->ways == 0)
        return FALSE;
    }
  return TRUE;
}

static inline void
draw_from (EgMeasure *self, guint feeder, EgExact *share, guint *n_ready)
{
  Tally *tally = &self->tallies[feeder];

  tally->drawn = eg_exact_add (tally->drawn, share);
  if (--tally->n_waiting == 0)
    self->order[(*n_ready)++] = feeder;
}

/* Works against the arcs. Loads that are compared in the same order need only the values that were
 * worked out last, so the pool can forget the rest. */
static void
find_shares (EgMeasure *self, const guint8 *feeds_parent)
{
  guint n_ready = 0;

  for (guint i = 0; i < self->tree->n_vertices; i++)
    if (self->tallies[i].n_waiting == 0)
      self->order[n_ready++] = i;
  for (guint at = 0; at < n_ready; at++)
    {
      guint i = self->order[at];
      const EgVertex *vertex = &self->tree->vertices[i];
      Tally *tally = &self->tallies[i];

      tally->share = eg_exact_over (tally->drawn, tally->ways);
      if (!feeds_parent[i])
        draw_from (self, vertex->parent, tally->share, &n_ready);
      for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children;
           child++)
        if (feeds_parent[child])
          draw_from (self, child, tally->share, &n_ready);
    }
}

/* Keeps in @extreme the largest (@sign 1) or smallest (-1) of the numbers it is shown. */
static void
track (EgExact **extreme, EgExact *number, int sign)
{
  if (*extreme == NULL ||
      eg_exact_compare (sign > 0 ? number : *extreme, sign > 0 ? *extreme : number) > 0)
    *extreme = number;
}

gboolean
eg_measure_orientation (EgMeasure *self, EgOrientation *orientation)
{
  eg_exact_pool_rewind (self->pool);

  EgExact *zero = eg_exact_zero (self->pool);
  EgExact *min_load = NULL;
  EgExact *max_load = zero;
  EgExact *switch_load = eg_exact_constant (self->pool, self->tree->folded_load, 0);

  orientation->blocked = self->tree->folded_blocked;
  orientation->supplied = count_ways (self, orientation->feeds_parent);
  if (orientation->supplied)
    find_shares (self, orientation->feeds_parent);
  for (guint at = 0; orientation->supplied && at < self->tree->n_vertices; at++)
    {
      guint i = self->order[at];
      const EgVertex *vertex = &self->tree->vertices[i];
      const Tally *tally = &self->tallies[i];

      if (vertex->production != NULL)
        {
          EgExact *load = eg_exact_divide (tally->share, tally->rating);

          track (&max_load, load, 1);
          if (vertex->has_floor)
            track (&min_load, load, -1);
        }
      else if (tally->rating == zero)
        orientation->blocked |= eg_exact_compare (tally->drawn, zero) > 0;
      else if (tally->rating != NULL)
        track (&switch_load, eg_exact_divide (tally->drawn, tally->rating), 1);
    }

  eg_exact_get_rational (min_load != NULL ? min_load : zero, orientation->min_load);
  eg_exact_get_rational (max_load, orientation->max_load);
  eg_exact_get_rational (switch_load, orientation->switch_load);
  return !eg_exact_pool_has_given_up (self->pool);
}

double
eg_measure_estimate_load (const EgMeasure *self, guint vertex)
{
  const Tally *tally = &self->tallies[vertex];

  return (self->tree->vertices[vertex].production != NULL ? tally->share : tally->drawn)->estimate /
         tally->rating->estimate;
}
