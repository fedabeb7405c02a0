/* A *curve* is what a part of the network would send out at each level: a rising, continuous and
 * piecewise straight function. Here a level is one number, its tier plus its share.
 *
 * On each piece the curve is A + B·level, where A and B are sums of ratings. So it is kept as its
 * value at level 0 and its *knots*, each with the whole jumps in A and B there; no fraction ever
 * arises. The knots lie in a splay tree by level, and each holds the sums of the jumps below it.
 * Splitting a curve costs O(log n) amortized, and adding two O(log² n).
 */
#pragma once

#include "whole.h"

#include <math.h>

#define KNOTS_PER_BLOCK 128
#define SURE_GAP 1e-9 /* between two estimates of levels, far above their rounding errors */

enum
{
  LOWER,
  HIGHER
};

/* A + B·level. As a knot's jump it is 0 at the knot, and so also stands for the level −A/B. */
typedef struct
{
  Whole a, b;
  double level; /* an estimate of that */
} Line;

typedef struct Knot Knot;

struct Knot
{
  Knot *parent, *children[2];
  Line jump;
  Whole sum_a, sum_b;
};

typedef struct
{
  Whole start;
  Knot *root;
} Curve;

typedef struct
{
  GPtrArray *blocks;
  guint n_unused;             /* in the last block */
  Knot *discarded;            /* whole trees, chained through their roots' parents */
  Whole a, b, next_a, next_b; /* for sums on the way */
} Knots;

static inline void
line_set (Line *self, const Whole a, const Whole b, long sign)
{
  whole_multiply (self->a, a, sign);
  whole_multiply (self->b, b, sign);
  self->level = -whole_estimate (a) / whole_estimate (b);
}

static inline int
compare_levels (const Line *first, const Line *second)
{
  if (fabs (first->level - second->level) > SURE_GAP)
    return first->level < second->level ? -1 : 1;
  return whole_compare_products (second->a, first->b, first->a, second->b) * whole_sign (first->b) *
         whole_sign (second->b);
}

static inline void
apply_to_knot (Knot *knot, void (*apply) (Whole))
{
  apply (knot->jump.a);
  apply (knot->jump.b);
  apply (knot->sum_a);
  apply (knot->sum_b);
}

static inline void
apply_to_scratch (Knots *self, void (*apply) (Whole))
{
  apply (self->a);
  apply (self->b);
  apply (self->next_a);
  apply (self->next_b);
}

static inline void
knots_init (Knots *self)
{
  *self = (Knots){ .blocks = g_ptr_array_new_with_free_func (g_free) };
  apply_to_scratch (self, whole_init);
}

static inline void
knots_clear (Knots *self)
{
  for (guint i = 0; i < self->blocks->len; i++)
    for (guint j = i + 1 < self->blocks->len ? 0 : self->n_unused; j < KNOTS_PER_BLOCK; j++)
      apply_to_knot ((Knot *) self->blocks->pdata[i] + j, whole_clear);
  g_ptr_array_unref (self->blocks);
  apply_to_scratch (self, whole_clear);
}

static inline void
knots_discard (Knots *self, Knot *tree)
{
  if (tree == NULL)
    return;
  tree->parent = self->discarded;
  self->discarded = tree;
}

static inline void
sum_up (Knot *self)
{
  whole_set (self->sum_a, self->jump.a);
  whole_set (self->sum_b, self->jump.b);
  for (int side = LOWER; side <= HIGHER; side++)
    if (self->children[side] != NULL)
      {
        whole_add (self->sum_a, self->sum_a, self->children[side]->sum_a);
        whole_add (self->sum_b, self->sum_b, self->children[side]->sum_b);
      }
}

/* With the jump @sign·(@a + @b·level). */
static inline Knot *
knots_make (Knots *self, const Whole a, const Whole b, long sign)
{
  Knot *knot = self->discarded;

  if (knot != NULL)
    {
      self->discarded = knot->parent;
      knots_discard (self, knot->children[LOWER]);
      knots_discard (self, knot->children[HIGHER]);
    }
  else
    {
      if (self->n_unused == 0)
        {
          g_ptr_array_add (self->blocks, g_new (Knot, KNOTS_PER_BLOCK));
          self->n_unused = KNOTS_PER_BLOCK;
        }
      knot = (Knot *) self->blocks->pdata[self->blocks->len - 1] + --self->n_unused;
      apply_to_knot (knot, whole_init);
    }
  knot->parent = knot->children[LOWER] = knot->children[HIGHER] = NULL;
  line_set (&knot->jump, a, b, sign);
  sum_up (knot);
  return knot;
}

/* Returns @self. @child may be NULL. */
static inline Knot *
attach (Knot *self, int side, Knot *child)
{
  self->children[side] = child;
  if (child != NULL)
    child->parent = self;
  sum_up (self);
  return self;
}

static inline Knot *
detach (Knot *self, int side)
{
  Knot *child = self->children[side];

  if (child != NULL)
    child->parent = NULL;
  attach (self, side, NULL);
  return child;
}

static inline int
get_side (const Knot *self)
{
  return self->parent->children[HIGHER] == self;
}

static inline void
rotate_up (Knot *self)
{
  Knot *parent = self->parent, *above = parent->parent;
  int side = get_side (self);

  if (above != NULL)
    above->children[get_side (parent)] = self;
  self->parent = above;
  attach (self, !side, attach (parent, side, self->children[!side]));
}

/* Makes @self the root, and returns it. */
static inline Knot *
splay (Knot *self)
{
  while (self->parent != NULL)
    {
      if (self->parent->parent != NULL)
        rotate_up (get_side (self) == get_side (self->parent) ? self->parent : self);
      rotate_up (self);
    }
  return self;
}

static inline Knot *
splay_end (Knot *tree, int side)
{
  while (tree->children[side] != NULL)
    tree = tree->children[side];
  return splay (tree);
}

static inline Knot *
join (Knot *lower, Knot *higher)
{
  return lower == NULL ? higher : attach (splay_end (lower, HIGHER), HIGHER, higher);
}

/* Parts a tree between @last, where a search ended, and its neighbour on @side. */
static inline void
part_beside (Knot *last, int side, Knot *parts[2])
{
  parts[side] = detach (splay (last), side);
  parts[!side] = last;
}

static inline void
part_before (Knot *tree, const Line *level, Knot *parts[2])
{
  int side = compare_levels (&tree->jump, level) < 0;

  while (tree->children[side] != NULL)
    {
      tree = tree->children[side];
      side = compare_levels (&tree->jump, level) < 0;
    }
  part_beside (tree, side, parts);
}

/* Takes whole runs of knots from each tree in turn. Knots at one level become one, or none. */
static inline Knot *
merge (Knots *knots, Knot *first, Knot *second)
{
  Knot *merged = NULL, *parts[2];

  while (first != NULL && second != NULL)
    {
      first = splay_end (first, LOWER);
      second = splay_end (second, LOWER);

      int order = compare_levels (&first->jump, &second->jump);
      if (order != 0)
        {
          Knot *later = order < 0 ? second : first;

          part_before (order < 0 ? first : second, &later->jump, parts);
          merged = join (merged, parts[LOWER]);
          first = later;
          second = parts[HIGHER];
          continue;
        }

      Knot *kept = first, *dropped = second;
      whole_add (kept->jump.a, kept->jump.a, dropped->jump.a);
      whole_add (kept->jump.b, kept->jump.b, dropped->jump.b);
      first = detach (kept, HIGHER);
      second = detach (dropped, HIGHER);
      knots_discard (knots, dropped);
      if (whole_sign (kept->jump.b) == 0)
        knots_discard (knots, kept);
      else
        merged = attach (kept, LOWER, merged);
    }
  return join (merged, first != NULL ? first : second);
}

/* Leaves @other without knots. */
static inline void
curve_add (Knots *knots, Curve *self, Curve *other)
{
  whole_add (self->start, self->start, other->start);
  self->root = merge (knots, self->root, g_steal_pointer (&other->root));
}

/* Adds what rises by @amount from the level @tier to the next. */
static inline void
curve_add_ramp (Knots *knots, Curve *self, const Whole amount, long tier)
{
  whole_multiply (knots->a, amount, -tier);

  Knot *foot = knots_make (knots, knots->a, amount, 1);
  whole_subtract (knots->a, knots->a, amount);
  self->root =
      merge (knots, self->root, attach (foot, HIGHER, knots_make (knots, knots->a, amount, -1)));
}

/* Finds the piece on which @self passes @target, and leaves it in the scratch a and b, less
 * @target. Where the curve rests at @target, that is the piece before if @is_early, and else the
 * one after. */
static inline void
part_at_value (Knots *knots,
               const Curve *self,
               const Whole target,
               gboolean is_early,
               Knot *parts[2])
{
  whole_subtract (knots->a, self->start, target);
  whole_multiply (knots->b, knots->b, 0);
  parts[LOWER] = parts[HIGHER] = NULL;
  for (Knot *knot = self->root; knot != NULL;)
    {
      const Knot *before = knot->children[LOWER];

      whole_add (knots->next_a, knots->a, knot->jump.a);
      whole_add (knots->next_b, knots->b, knot->jump.b);
      if (before != NULL)
        {
          whole_add (knots->next_a, knots->next_a, before->sum_a);
          whole_add (knots->next_b, knots->next_b, before->sum_b);
        }

      int excess =
          whole_compare_products (knots->next_a, knot->jump.b, knots->next_b, knot->jump.a) *
          whole_sign (knot->jump.b);
      int side = is_early ? excess < 0 : excess <= 0;
      if (side == HIGHER)
        {
          whole_set (knots->a, knots->next_a);
          whole_set (knots->b, knots->next_b);
        }
      if (knot->children[side] == NULL)
        {
          part_beside (knot, side, parts);
          return;
        }
      knot = knot->children[side];
    }
}

/* Leaves the part of @self up to @target in it, and puts the part above in @excess, which starts at
 * 0. Returns the knot at which that begins, or NULL if nothing is above. The curve starts at or
 * below @target, and strictly so if @is_early. */
static inline const Knot *
curve_split (Knots *knots, Curve *self, const Whole target, gboolean is_early, Curve *excess)
{
  Knot *parts[2];

  part_at_value (knots, self, target, is_early, parts);
  whole_multiply (excess->start, excess->start, 0);
  if (parts[HIGHER] == NULL)
    {
      self->root = parts[LOWER];
      excess->root = NULL;
      return NULL;
    }
  self->root = attach (knots_make (knots, knots->a, knots->b, -1), LOWER, parts[LOWER]);
  excess->root = attach (knots_make (knots, knots->a, knots->b, 1), HIGHER, parts[HIGHER]);
  return excess->root;
}
