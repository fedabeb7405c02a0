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
} Summary;

typedef struct
{
  Pass *pass;
  Summary *summaries; /* by vertex */
  Ranked *offers;     /* of one vertex's children */
} Ceiling;

static void
ceiling_init (Ceiling *self, Pass *pass)
{
  self->pass = pass;
  self->summaries = g_new (Summary, pass->tree->n_vertices + 1);
  self->offers = g_new (Ranked, pass->tree->max_children + 1);
}

static void
ceiling_clear (Ceiling *self)
{
  g_free (self->summaries);
  g_free (self->offers);
}

/* Ranks the children that have an offer, and adds the needs of the others to @drawn. */
static guint
ceiling_rank_children (Ceiling *self, const EgVertex *vertex, Number *drawn)
{
  guint n_offers = 0;

  for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children; child++)
    {
      const Summary *summary = &self->summaries[child];

      if (summary->feeders_for_offer != EG_NONE)
        self->offers[n_offers++] = (Ranked){ summary->offer, child };
      else
        {
          EG_INVARIANT (summary->feeders_for_need != EG_NONE);
          *drawn = number_add (*drawn, summary->need);
        }
    }
  sort_descending (self->offers, n_offers);
  for (guint rank = 0; rank < n_offers; rank++)
    {
      EG_INVARIANT (rank == 0 ||
                    number_may_be_at_most (self->offers[rank].key, self->offers[rank - 1].key));
      self->summaries[self->offers[rank].tag].rank = rank;
    }
  return n_offers;
}

/* Improves the need and the offer with the choice in which @n_feeders children feed. @ways
 * counts those and the vertex's own production, but not the parent. @top is the highest share
 * that all of them can supply. */
static inline void
summary_consider (Summary *self,
                  guint n_feeders,
                  guint ways,
                  Number drawn,
                  Number top,
                  Number capacity)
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

/* Sums up the subtree of @index. It starts with every child that has an offer as a feeder, and
 * turns them into fed ones from the smallest offer up. Returns FALSE if the subtree fits in
 * neither direction. */
static gboolean
ceiling_visit (Ceiling *self, guint index)
{
  const EgVertex *vertex = &self->pass->tree->vertices[index];
  Summary *summary = &self->summaries[index];
  Number capacity = pass_get_capacity (self->pass, index);
  Number own_top = pass_get_top_share (self->pass, index);
  Number drawn = pass_get_demand (self->pass, index);
  guint n_feeders = ceiling_rank_children (self, vertex, &drawn);

  summary->feeders_for_need = summary->feeders_for_offer = summary->rank = EG_NONE;
  while (!number_less (capacity, drawn))
    {
      Number top = n_feeders > 0 ? number_min (own_top, self->offers[n_feeders - 1].key) : own_top;

      summary_consider (summary, n_feeders, n_feeders + (vertex->production != NULL), drawn, top,
                        capacity);
      if (n_feeders == 0)
        break;

      const Summary *dropped = &self->summaries[self->offers[--n_feeders].tag];
      if (dropped->feeders_for_need == EG_NONE)
        break;
      drawn = number_add (drawn, dropped->need);
    }

  EG_INVARIANT (summary->feeders_for_need == EG_NONE ||
                number_may_be_at_most (summary->need, own_top));
  EG_INVARIANT (summary->feeders_for_offer == EG_NONE ||
                number_may_be_at_most (self->pass->zero, summary->offer));
  return summary->feeders_for_offer != EG_NONE ||
         (vertex->parent != EG_NONE && summary->feeders_for_need != EG_NONE);
}

static EgOutcome
ceiling_fit (Ceiling *self, const EgSubtree *subtree, guint *dead_end)
{
  for (guint at = subtree != NULL ? subtree->n_vertices : self->pass->tree->n_vertices; at-- > 0;)
    {
      guint vertex = subtree != NULL ? subtree->vertices[at] : at;

      if (!pass_spend (self->pass, 1))
        return EG_OUTCOME_STOPPED;
      if (!ceiling_visit (self, vertex))
        {
          *dead_end = vertex;
          return EG_OUTCOME_NONE;
        }
    }
  return EG_OUTCOME_FITS;
}

/* After a pass that fits: a child feeds if its rank is among the feeders that its parent counted
 * on. A root counts as feeding a parent that takes nothing. */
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

      const Summary *above = &self->summaries[parent];
      feeds_parent[vertex] =
          self->summaries[vertex].rank <
          (feeds_parent[parent] ? above->feeders_for_offer : above->feeders_for_need);
      EG_INVARIANT ((feeds_parent[vertex] ? self->summaries[vertex].feeders_for_offer
                                          : self->summaries[vertex].feeders_for_need) != EG_NONE);
    }
}
