#include "eg-measure.h"

#include "eg-exact.h"

#include <float.h>
#include <string.h>

/* All flows are positive, so each rounding adds only its own relative error to a load. */
#define ROUNDINGS_PER_VERTEX 16

/* More than underflow can take from a load. */
#define UNDERFLOW_ERROR 1e-100

typedef struct
{
  double drawn; /* by the vertex and all that it feeds */
  guint ways;
  guint n_waiting; /* neighbours that it feeds, and whose shares are not known yet */
} Tally;

typedef enum
{
  ROLE_MATTERS = 1 << 0, /* it has one of the other roles, or is downstream of one */
  ROLE_HIGHEST = 1 << 1, /* its load may be the highest of its kind */
  ROLE_LOWEST = 1 << 2,
} Role;

/* Loads are found in doubles first. Only those that may be extreme are then worked out exactly. */
struct EgMeasure
{
  const EgTree *tree;
  EgExactPool *pool;
  guint *order; /* each vertex comes after all that it feeds */

  /* By vertex. */
  Tally *tallies;
  guint8 *roles;
  EgExact **drawn; /* only where it matters */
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
  self->roles = g_new (guint8, tree->n_vertices + 1);
  self->drawn = g_new (EgExact *, tree->n_vertices + 1);
  return self;
}

void
eg_measure_free (EgMeasure *self)
{
  eg_exact_pool_free (self->pool);
  g_free (self->tallies);
  g_free (self->roles);
  g_free (self->drawn);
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
      tally->drawn = vertex->rough_demand;
      tally->ways = (guint) (vertex->production != NULL) + !feeds_parent[i] + n_feeders;
      tally->n_waiting =
          vertex->n_children - n_feeders + (feeds_parent[i] && vertex->parent != EG_NONE);
      if (tally->ways == 0)
        return FALSE;
    }
  return TRUE;
}

static inline void
draw_from (EgMeasure *self, guint feeder, double share, guint *n_ready)
{
  Tally *tally = &self->tallies[feeder];

  tally->drawn += share;
  if (--tally->n_waiting == 0)
    self->order[(*n_ready)++] = feeder;
}

/* Works against the arcs. */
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
      double share = self->tallies[i].drawn / self->tallies[i].ways;

      if (!feeds_parent[i])
        draw_from (self, vertex->parent, share, &n_ready);
      for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children;
           child++)
        if (feeds_parent[child])
          draw_from (self, child, share, &n_ready);
    }
}

static inline double
get_rough_load (const EgMeasure *self, guint index)
{
  const EgVertex *vertex = &self->tree->vertices[index];
  const Tally *tally = &self->tallies[index];

  return tally->drawn / (vertex->production != NULL ? tally->ways : 1) / vertex->rough_rating;
}

static void
find_contenders (EgMeasure *self)
{
  const EgTree *tree = self->tree;
  double margin = 1 + (tree->n_vertices + 8.0) * ROUNDINGS_PER_VERTEX * DBL_EPSILON;
  double highest[2] = { eg_rational_estimate (tree->folded_load), 0 }; /* switch, source */
  double lowest = HUGE_VAL;

  for (guint i = 0; i < tree->n_vertices; i++)
    if (tree->vertices[i].rough_rating > 0)
      {
        double load = get_rough_load (self, i);
        gboolean is_source = tree->vertices[i].production != NULL;

        highest[is_source] = MAX (highest[is_source], load);
        if (tree->vertices[i].has_floor)
          lowest = MIN (lowest, load);
      }
  for (guint i = 0; i < tree->n_vertices; i++)
    {
      const EgVertex *vertex = &tree->vertices[i];
      double load = vertex->rough_rating > 0 ? get_rough_load (self, i) : HUGE_VAL;

      self->roles[i] = 0;
      if (eg_vertex_get_rating (vertex) != NULL &&
          load * margin + UNDERFLOW_ERROR >= highest[vertex->production != NULL])
        self->roles[i] |= ROLE_MATTERS | ROLE_HIGHEST;
      if (vertex->has_floor && load <= lowest * margin + UNDERFLOW_ERROR)
        self->roles[i] |= ROLE_MATTERS | ROLE_LOWEST;
    }
}

/* Marks all that the contenders feed, and starts their exact sums. A path along the arcs first
 * climbs towards the root and then descends. */
static void
mark_downstream (EgMeasure *self, const guint8 *feeds_parent)
{
  const EgVertex *vertices = self->tree->vertices;

  for (guint i = self->tree->n_vertices; i-- > 0;)
    if (self->roles[i] != 0 && feeds_parent[i] && vertices[i].parent != EG_NONE)
      self->roles[vertices[i].parent] |= ROLE_MATTERS;
  for (guint i = 0; i < self->tree->n_vertices; i++)
    {
      if (!feeds_parent[i] && self->roles[vertices[i].parent] != 0)
        self->roles[i] |= ROLE_MATTERS;
      if (self->roles[i] != 0)
        self->drawn[i] = eg_exact_constant (self->pool, vertices[i].demand, 0);
    }
}

static inline void
draw_exactly_from (EgMeasure *self, guint feeder, EgExact *share)
{
  if (self->roles[feeder] != 0)
    self->drawn[feeder] = eg_exact_add (self->drawn[feeder], share);
}

/* Passes the vertex's share on, once all that it feeds have. Returns what counts against its
 * rating. */
static EgExact *
settle_exactly (EgMeasure *self, const guint8 *feeds_parent, guint index)
{
  const EgVertex *vertex = &self->tree->vertices[index];
  EgExact *share = eg_exact_over (self->drawn[index], self->tallies[index].ways);

  if (!feeds_parent[index])
    draw_exactly_from (self, vertex->parent, share);
  for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children; child++)
    if (feeds_parent[child])
      draw_exactly_from (self, child, share);
  return vertex->production != NULL ? share : self->drawn[index];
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
    {
      find_shares (self, orientation->feeds_parent);
      find_contenders (self);
      mark_downstream (self, orientation->feeds_parent);
    }

  /* In this order, only the values that were worked out last are needed, so the pool can forget the
   * rest. */
  for (guint at = 0; orientation->supplied && at < self->tree->n_vertices; at++)
    {
      guint i = self->order[at];
      const EgVertex *vertex = &self->tree->vertices[i];

      if (self->roles[i] == 0)
        continue;

      EgExact *carried = settle_exactly (self, orientation->feeds_parent, i);
      if (self->roles[i] == ROLE_MATTERS)
        continue;

      EgExact *rating = eg_exact_constant (self->pool, eg_vertex_get_rating (vertex), 0);
      if (rating == zero)
        {
          orientation->blocked |= eg_exact_compare (carried, zero) > 0;
          continue;
        }

      EgExact *load = eg_exact_divide (carried, rating);
      if (self->roles[i] & ROLE_HIGHEST)
        track (vertex->production != NULL ? &max_load : &switch_load, load, 1);
      if (self->roles[i] & ROLE_LOWEST)
        track (&min_load, load, -1);
    }

  eg_exact_get_rational (min_load != NULL ? min_load : zero, orientation->min_load);
  eg_exact_get_rational (max_load, orientation->max_load);
  eg_exact_get_rational (switch_load, orientation->switch_load);
  return !eg_exact_pool_has_given_up (self->pool);
}

double
eg_measure_estimate_load (const EgMeasure *self, guint vertex)
{
  return get_rough_load (self, vertex);
}
