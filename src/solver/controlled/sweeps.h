/* Controlled sharing on a forest, in two sweeps.
 *
 * Upwards, each node gets the curve of its subtree: the sum of its children's and of its own
 * offers. A switch first caps both what its children send and what they draw, and notes the level
 * at which each cap starts to bind. A root trades where its curve is 0.
 *
 * Downwards, each node takes its parent's level. Behind a full switch, those that send stay at the
 * lower level of the one cap, and those that draw go up to the higher level of the other. So a
 * child takes the level between those two that is nearest to where its own curve is 0.
 */
#pragma once

#include "curve.h"
#include "eg-sweeps.h"

#define NODES_BETWEEN_POLLS 4096

/* Indices of levels that always exist. */
enum
{
  LOWEST,
  HIGHEST
};

typedef struct
{
  Curve sent, drawn; /* only a switch keeps the two apart; other nodes have all in the second */
  gboolean is_capped;
  guint balance;            /* the level at which its curve is 0, if that is needed */
  guint most_in, least_out; /* the levels of its two caps; later, those that it passes on */
} Branch;

typedef struct
{
  EgSweeps *task;
  Knots knots;
  Branch *branches;
  GArray *levels; /* of Line */
  Curve excess;
  Whole amount;
} Sweeper;

static inline const Line *
get_level (const Sweeper *self, guint index)
{
  return &g_array_index (self->levels, Line, index);
}

static inline guint
add_level (Sweeper *self, const Whole a, const Whole b)
{
  g_array_set_size (self->levels, self->levels->len + 1);

  Line *level = &g_array_index (self->levels, Line, self->levels->len - 1);
  whole_init (level->a);
  whole_init (level->b);
  line_set (level, a, b, 1);
  return self->levels->len - 1;
}

/* As curve_split() at the scratch amount, into the scratch excess. Returns the level. */
static inline guint
split (Sweeper *self, Curve *curve, gboolean is_early)
{
  const Knot *knot = curve_split (&self->knots, curve, self->amount, is_early, &self->excess);

  return knot != NULL ? add_level (self, knot->jump.a, knot->jump.b) : HIGHEST;
}

static inline void
cap_switch (Sweeper *self, Branch *branch, mpq_srcptr capacity)
{
  whole_set_scaled (self->amount, capacity, self->task->scale);
  branch->most_in = split (self, &branch->sent, FALSE);
  knots_discard (&self->knots, self->excess.root);

  whole_add (self->excess.start, branch->drawn.start, self->amount);
  if (whole_sign (self->excess.start) < 0)
    {
      whole_multiply (self->amount, self->amount, -1);
      branch->least_out = split (self, &branch->drawn, TRUE);
      knots_discard (&self->knots, branch->drawn.root);
      branch->drawn.root = self->excess.root;
      whole_set (branch->drawn.start, self->amount);
    }
  curve_add (&self->knots, &branch->drawn, &branch->sent);
}

static inline void
add_offer (Sweeper *self, Curve *curve, EgOffer offer, gboolean is_want)
{
  if (offer.amount == NULL)
    return;
  whole_set_scaled (self->amount, offer.amount, self->task->scale);
  curve_add_ramp (&self->knots, curve, self->amount, offer.tier);
  if (is_want)
    whole_subtract (curve->start, curve->start, self->amount);
}

static inline void
go_up (Sweeper *self, guint node)
{
  const EgTrader *trader = &self->task->market->traders[node];
  guint parent = self->task->market->tree->parent[node].node;
  Branch *branch = &self->branches[node];

  if (branch->is_capped)
    cap_switch (self, branch, trader->capacity);
  add_offer (self, &branch->drawn, trader->supply, FALSE);
  add_offer (self, &branch->drawn, trader->want, TRUE);
  if (parent == EG_NONE || self->branches[parent].is_capped)
    {
      whole_multiply (self->amount, self->amount, 0);
      branch->balance = split (self, &branch->drawn, FALSE);
    }
  if (parent == EG_NONE)
    {
      knots_discard (&self->knots, self->excess.root);
      knots_discard (&self->knots, branch->drawn.root);
      return;
    }
  if (self->branches[parent].is_capped)
    curve_add (&self->knots, &self->branches[parent].sent, &self->excess);
  curve_add (&self->knots, &self->branches[parent].drawn, &branch->drawn);
}

/* Of two levels, the one to @side. */
static inline guint
choose_level (const Sweeper *self, guint first, guint second, int side)
{
  return first == second ||
                 (compare_levels (get_level (self, first), get_level (self, second)) > 0) == side
             ? first
             : second;
}

static inline guint
go_down (Sweeper *self, guint node)
{
  guint parent = self->task->market->tree->parent[node].node;
  Branch *branch = &self->branches[node];
  guint level = branch->balance;

  if (parent != EG_NONE)
    {
      const Branch *above = &self->branches[parent];

      level = choose_level (self, above->least_out,
                            choose_level (self, level, above->most_in, HIGHER), LOWER);
    }
  branch->most_in = choose_level (self, branch->most_in, level, LOWER);
  branch->least_out = choose_level (self, branch->least_out, level, HIGHER);
  return level;
}

static inline void
export_level (const Sweeper *self, guint index, EgLevelShare *out)
{
  EG_INTEGER (tier);

  mpq_init (out->share);
  whole_export (mpq_numref (out->share), get_level (self, index)->a);
  whole_export (mpq_denref (out->share), get_level (self, index)->b);
  mpq_canonicalize (out->share);
  mpq_neg (out->share, out->share);
  mpz_fdiv_qr (tier, mpq_numref (out->share), mpq_numref (out->share), mpq_denref (out->share));
  out->tier = (guint) mpz_get_ui (tier);
}

/* Few of the levels that were noted are used in the end, and only those become fractions. */
static inline gboolean
sweep_down (Sweeper *self, guint shedding)
{
  EgSweeps *task = self->task;
  g_autofree guint *places = g_new0 (guint, self->levels->len);

  for (guint i = 0; i < task->market->tree->n_nodes; i++)
    {
      guint node = task->market->tree->order[i], level = go_down (self, node);
      const Branch *branch = &self->branches[node];

      if (!eg_budget_poll_in_loop (task->budget, i))
        return FALSE;
      if (places[level] == 0)
        {
          places[level] = g_array_set_size (task->distinct, task->distinct->len + 1)->len;
          export_level (self, level,
                        &g_array_index (task->distinct, EgLevelShare, places[level] - 1));
        }
      task->of_node[node] = places[level] - 1;
      task->is_bottleneck[node] =
          branch->is_capped &&
          compare_levels (get_level (self, branch->most_in), get_level (self, shedding)) < 0 &&
          compare_levels (get_level (self, branch->least_out), get_level (self, shedding)) > 0;
    }
  return TRUE;
}

static inline gboolean
sweep_up (Sweeper *self)
{
  const EgTopology *tree = self->task->market->tree;
  EgBudget *budget = self->task->budget;

  for (guint i = 0; i < tree->n_nodes; i++)
    {
      if (i % NODES_BETWEEN_POLLS == 0)
        {
          eg_budget_advance (budget, (double) i / tree->n_nodes);
          eg_budget_check_memory (budget, self->knots.blocks->len * sizeof (Knot[KNOTS_PER_BLOCK]) +
                                              self->levels->len * sizeof (Line));
          if (!eg_budget_poll (budget))
            return FALSE;
        }
      go_up (self, tree->order[tree->n_nodes - 1 - i]);
    }
  return TRUE;
}

static inline guint
add_tier_level (Sweeper *self, long tier)
{
  EG_RATIONAL (one);

  mpq_set_ui (one, 1, 1);
  whole_set_scaled (self->amount, one, mpq_denref (one));
  whole_multiply (self->excess.start, self->amount, -tier);
  return add_level (self, self->excess.start, self->amount);
}

static inline void
apply_to_sweeper (Sweeper *self, void (*apply) (Whole))
{
  apply (self->amount);
  apply (self->excess.start);
  for (guint node = 0; node < self->task->market->tree->n_nodes; node++)
    {
      apply (self->branches[node].sent.start);
      apply (self->branches[node].drawn.start);
    }
  for (guint i = 0; i < self->levels->len; i++)
    {
      apply (g_array_index (self->levels, Line, i).a);
      apply (g_array_index (self->levels, Line, i).b);
    }
}

static inline gboolean
sweep (EgSweeps *task)
{
  g_autofree Branch *branches = g_new0 (Branch, task->market->tree->n_nodes + 1);
  g_autoptr (GArray) levels = g_array_new (FALSE, FALSE, sizeof (Line));
  Sweeper self = { .task = task, .branches = branches, .levels = levels };

  knots_init (&self.knots);
  apply_to_sweeper (&self, whole_init);
  add_tier_level (&self, 0);
  add_tier_level (&self, EG_N_TIERS);
  for (guint node = 0; node < task->market->tree->n_nodes; node++)
    {
      branches[node].is_capped = eg_sweeps_heed_capacity (task, node);
      branches[node].most_in = HIGHEST;
    }

  gboolean is_done = sweep_up (&self) && sweep_down (&self, add_tier_level (&self, EG_TIER_SHED));
  apply_to_sweeper (&self, whole_clear);
  knots_clear (&self.knots);
  return is_done;
}
