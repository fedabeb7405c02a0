/* The pass for upper limits alone.
 *
 * A subtree is summed up by its need, the least flow that it can take from its parent, and its
 * offer, the most that it can give. One more child that is able to feed a vertex never hurts, so
 * only the children with the largest offers are tried as its feeders.
 */
#pragma once

#include "pass.h"

typedef struct
{
  Number need;
  Number offer;
  guint feeders_for_need; /* how many children feed it then; EG_NONE if it cannot be done */
  guint feeders_for_offer;
  guint rank; /* among its siblings, by falling offer; EG_NONE without one */
} Reach;

typedef struct
{
  Pass *pass;
  Reach *reach;   /* by vertex */
  Ranked *offers; /* of one vertex's children */
} Ceiling;

static void
ceiling_init (Ceiling *self, Pass *pass)
{
  self->pass = pass;
  self->reach = g_new (Reach, pass->tree->n_vertices + 1);
  self->offers = g_new (Ranked, pass->tree->max_children + 1);
}

static void
ceiling_clear (Ceiling *self)
{
  g_free (self->reach);
  g_free (self->offers);
}

/* Ranks the children that have an offer, and adds the needs of the others to @drawn. */
static guint
ceiling_rank_children (Ceiling *self, const EgVertex *vertex, Number *drawn)
{
  guint n_offers = 0;

  for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children; child++)
    {
      const Reach *reach = &self->reach[child];

      if (reach->feeders_for_offer != EG_NONE)
        self->offers[n_offers++] = (Ranked){ reach->offer, child };
      else
        *drawn = number_add (*drawn, reach->need);
    }
  sort_descending (self->offers, n_offers);
  for (guint rank = 0; rank < n_offers; rank++)
    self->reach[self->offers[rank].tag].rank = rank;
  return n_offers;
}

static inline void
reach_consider (Reach *self, guint n_feeders, guint ways, Number drawn, Number top, Number capacity)
{
  Number need = number_over (drawn, ways + 1);

  if (number_less (top, need))
    return;
  if (self->feeders_for_need == EG_NONE || number_less (need, self->need))
    {
      self->need = need;
      self->feeders_for_need = n_feeders;
    }
  if (ways == 0)
    return;

  Number supply = number_min (capacity, number_times (top, ways));
  if (number_less (supply, drawn))
    return;

  Number offer = number_subtract (supply, drawn);
  if (self->feeders_for_offer == EG_NONE || number_less (self->offer, offer))
    {
      self->offer = offer;
      self->feeders_for_offer = n_feeders;
    }
}

static gboolean
ceiling_visit (Ceiling *self, guint index)
{
  const EgVertex *vertex = &self->pass->tree->vertices[index];
  Reach *reach = &self->reach[index];
  Number capacity = pass_get_capacity (self->pass, index);
  Number own_top = pass_get_top_share (self->pass, index);
  Number drawn = self->pass->ratings[index].demand;
  guint n_feeders = ceiling_rank_children (self, vertex, &drawn);

  reach->feeders_for_need = reach->feeders_for_offer = reach->rank = EG_NONE;
  while (!number_less (capacity, drawn))
    {
      Number top = n_feeders > 0 ? number_min (own_top, self->offers[n_feeders - 1].key) : own_top;

      reach_consider (reach, n_feeders, n_feeders + (vertex->production != NULL), drawn, top,
                      capacity);
      if (n_feeders == 0)
        break;

      const Reach *dropped = &self->reach[self->offers[--n_feeders].tag];
      if (dropped->feeders_for_need == EG_NONE)
        break;
      drawn = number_add (drawn, dropped->need);
    }

  return reach->feeders_for_offer != EG_NONE ||
         (vertex->parent != EG_NONE && reach->feeders_for_need != EG_NONE);
}

static EgOutcome
ceiling_fit (Ceiling *self)
{
  for (guint vertex = self->pass->tree->n_vertices; vertex-- > 0;)
    {
      if (!pass_spend (self->pass, 1))
        return EG_OUTCOME_STOPPED;
      if (!ceiling_visit (self, vertex))
        return EG_OUTCOME_NONE;
    }
  return EG_OUTCOME_FITS;
}

static void
ceiling_trace (const Ceiling *self, guint8 *feeds_parent)
{
  const EgTree *tree = self->pass->tree;

  for (guint vertex = 0; vertex < tree->n_vertices; vertex++)
    {
      guint parent = tree->vertices[vertex].parent;

      if (parent == EG_NONE)
        {
          feeds_parent[vertex] = TRUE;
          continue;
        }

      const Reach *above = &self->reach[parent];
      feeds_parent[vertex] =
          self->reach[vertex].rank <
          (feeds_parent[parent] ? above->feeders_for_offer : above->feeders_for_need);
    }
}
