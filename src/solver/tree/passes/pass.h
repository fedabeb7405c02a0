/* What every pass needs: the tree's ratings as Numbers, the limits asked for, and the budget. */
#pragma once

#include "eg-invariant.h"

#include <stdlib.h>

typedef struct
{
  const EgTree *tree;
  EgBudget *budget;
  Numbers numbers;
  Number zero;
  Number full_load; /* a load of 1, as a ceiling */
  Number unlimited; /* more than any flow */
  mpq_t one;
  mpq_t beyond_demand;
  gsize list_bytes; /* reserved for lists, which counts towards the memory limit */

  /* What the current pass was asked. */
  Number floor;
  Number ceiling;
  EgCapacities capacities;
  EgGrain asked_grain; /* for the whole tree */
  double grain;        /* at the vertex in hand */
} Pass;

static inline Number
number_min (Number a, Number b)
{
  return number_less (b, a) ? b : a;
}

static inline Number
number_max (Number a, Number b)
{
  return number_less (a, b) ? b : a;
}

/* What is sorted: a number, and a tag that orders equal numbers. */
typedef struct
{
  Number key;
  guint tag;
} Ranked;

static inline gboolean
ranks_before (Ranked a, Ranked b)
{
  return a.tag < b.tag ? !number_less (a.key, b.key) : number_less (b.key, a.key);
}

static int
compare_ranks (const void *a, const void *b)
{
  return ranks_before (*(const Ranked *) a, *(const Ranked *) b) ? -1 : 1;
}

/* Largest first. Tags must differ. */
static inline void
sort_descending (Ranked *items, guint n_items)
{
  const guint few = 48;

  if (n_items > few)
    {
      qsort (items, n_items, sizeof *items, compare_ranks);
      return;
    }
  for (guint i = 1; i < n_items; i++)
    {
      Ranked item = items[i];
      guint at = i;

      for (; at > 0 && ranks_before (item, items[at - 1]); at--)
        items[at] = items[at - 1];
      items[at] = item;
    }
}

static void
pass_init (Pass *self, const EgTree *tree, EgBudget *budget)
{
  self->tree = tree;
  self->budget = budget;
  numbers_init (&self->numbers, tree, budget);

  mpq_inits (self->one, self->beyond_demand, NULL);
  mpq_set_ui (self->one, 1, 1);
  mpq_mul_2exp (self->beyond_demand, tree->total_demand, 1);
  self->zero = number_zero (&self->numbers);
  self->full_load = number_from_ceiling (&self->numbers, ((EgLimit){ .load = self->one }));
  self->unlimited = number_from (&self->numbers, self->beyond_demand);

  for (guint i = 0; i < tree->n_vertices; i++)
    EG_INVARIANT (
        tree->vertices[i].parent == EG_NONE ||
        (tree->vertices[i].parent < i && i - tree->vertices[tree->vertices[i].parent].first_child <
                                             tree->vertices[tree->vertices[i].parent].n_children));
  numbers_keep (&self->numbers);
}

static void
pass_clear (Pass *self)
{
  numbers_clear (&self->numbers);
  mpq_clears (self->one, self->beyond_demand, NULL);
}

/* Starts a pass, and drops the Numbers of the one before. */
static void
pass_begin (Pass *self, EgLimit ceiling, EgCapacities capacities)
{
  numbers_rewind (&self->numbers);
  self->ceiling = number_from_ceiling (&self->numbers, ceiling);
  self->capacities = capacities;
}

/* Counts work. Returns FALSE if the pass must stop. */
static inline gboolean
pass_spend (Pass *self, gsize steps)
{
  self->budget->work += steps * STEP_COST;
  if (G_LIKELY (self->budget->work < self->budget->next_poll))
    return TRUE;
  eg_budget_check_memory (self->budget, self->list_bytes + numbers_get_size (&self->numbers));
  return eg_budget_poll (self->budget);
}

static inline Number
pass_get_demand (Pass *self, guint vertex)
{
  return number_from_demand (&self->numbers, &self->tree->vertices[vertex]);
}

/* The vertex has a production or a capacity. */
static inline Number
pass_get_rating (Pass *self, guint vertex)
{
  return number_from_rating (&self->numbers, &self->tree->vertices[vertex]);
}

/* The most that may enter the vertex in all. */
static inline Number
pass_get_capacity (Pass *self, guint vertex)
{
  mpq_srcptr capacity = self->tree->vertices[vertex].capacity;

  if (capacity == NULL ||
      (self->capacities == EG_CAPACITIES_SCALED_BUT_ZERO && mpq_sgn (capacity) == 0))
    return self->unlimited;
  return number_multiply (self->capacities == EG_CAPACITIES_FIXED ||
                                  self->tree->vertices[vertex].keeps_rating
                              ? self->full_load
                              : self->ceiling,
                          pass_get_rating (self, vertex));
}

/* The highest share that the vertex's own production allows; unlimited unless it is a source. */
static inline Number
pass_get_top_share (Pass *self, guint vertex)
{
  if (self->tree->vertices[vertex].production == NULL)
    return self->unlimited;
  return number_multiply (self->tree->vertices[vertex].keeps_rating ? self->full_load
                                                                    : self->ceiling,
                          pass_get_rating (self, vertex));
}
