/* The pass for a floor and a ceiling together.
 *
 * A subtree is summed up by two sets: the flows that it can take from its parent, and those that it
 * can give to it, with all its loads inside the window. They stand for the paper's functions i and
 * o.
 */
#pragma once

#include "junction.h"

typedef struct
{
  Slice takes;
  Slice gives;
} FlowSets;

typedef struct
{
  Pass *pass;
  Junction junction;
  FlowSets *sets; /* by vertex, in the store */
  Spans store;
  Spans takes; /* of the vertex being visited */
  Spans gives;
} Window;

static void
window_init (Window *self, Pass *pass)
{
  self->pass = pass;
  self->sets = g_new (FlowSets, pass->tree->n_vertices + 1);
  junction_init (&self->junction, pass);
}

static void
window_clear (Window *self)
{
  junction_clear (&self->junction);
  g_free (self->sets);
  g_free (self->store.items);
  g_free (self->takes.items);
  g_free (self->gives.items);
}

/* Sets the junction to the vertex @index, whose children have their sets, ready for its first
 * piece. */
static inline void
window_load_junction (Window *self, guint index)
{
  const EgVertex *vertex = &self->pass->tree->vertices[index];

  junction_begin (&self->junction, index);
  for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children; child++)
    junction_add_child (&self->junction, child, spans_slice (&self->store, self->sets[child].takes),
                        spans_slice (&self->store, self->sets[child].gives));
  junction_prepare (&self->junction, index);
}

/* The flows that the vertex can take from its parent in the current piece. The parent is then
 * one more way in besides @ways, so its flow is the share: @drawn over all of them. */
static inline Span
window_taken (const Junction *junction, guint ways, Span drawn)
{
  Span share = { number_over (drawn.low, ways + 1),
                 number_over (number_min (drawn.high, junction->capacity), ways + 1) };

  return span_intersect (share, junction->piece);
}

/* The flows within @wanted that the vertex can give to its parent: what its ways supply, less
 * what it and its fed children draw. */
static inline Span
window_given (Span supplied, Span drawn, Span wanted)
{
  return span_intersect ((Span){ number_subtract (supplied.low, drawn.high),
                                 number_subtract (supplied.high, drawn.low) },
                         wanted);
}

/* Adds to takes what the current piece allows with @n_feeders of the able children feeding. The
 * hull is tried first: if it adds nothing, the table need not be built. */
static inline void
window_collect_takes (Window *self, guint n_feeders)
{
  Junction *junction = &self->junction;
  guint ways = junction->fixed_ways + n_feeders;
  Span most = window_taken (junction, ways, junction->drawn_hull[n_feeders]);

  if (span_is_empty (most) || view_covers (spans_view (&self->takes), most))
    return;

  SpanView drawn = junction_get_drawn (
      junction, n_feeders,
      junction_get_grain_gap (junction, n_feeders, number_estimate (most.low) * (ways + 1)));
  for (guint i = 0; i < drawn.length; i++)
    {
      Span taken = window_taken (junction, ways, drawn.items[i]);

      if (!span_is_empty (taken))
        spans_insert (self->pass, &self->takes, taken);
    }
  pass_spend (self->pass, drawn.length);
}

/* The widest gap in what is drawn that may be closed for gives of up to @most. The ways can supply
 * a whole range of flows, and a gap that is well within its width leaves none in what is given. */
static inline double
window_get_gives_gap (const Junction *junction, guint n_feeders, Span supplied, Number most)
{
  double least = number_estimate (supplied.low);
  double bridged = junction->pass->grain > 0 ? (number_estimate (supplied.high) - least) / 2 : 0;

  return MAX (bridged,
              junction_get_grain_gap (junction, n_feeders, least - number_estimate (most)));
}

/* Likewise for gives, within @wanted. */
static inline void
window_collect_gives (Window *self, guint n_feeders, Span wanted)
{
  Junction *junction = &self->junction;
  guint ways = junction->fixed_ways + n_feeders;

  if (ways == 0)
    return;

  Span supplied = { number_times (junction->piece.low, ways),
                    number_min (junction->capacity, number_times (junction->piece.high, ways)) };
  if (number_less (supplied.high, junction->drawn_hull[n_feeders].low) || span_is_empty (supplied))
    return;

  Span most = window_given (supplied, junction->drawn_hull[n_feeders], wanted);
  if (span_is_empty (most) || view_covers (spans_view (&self->gives), most))
    return;

  SpanView drawn = junction_get_drawn (
      junction, n_feeders, window_get_gives_gap (junction, n_feeders, supplied, most.high));
  for (guint i = drawn.length; i-- > 0;)
    {
      Span given = window_given (supplied, drawn.items[i], wanted);

      if (!span_is_empty (given))
        spans_insert (self->pass, &self->gives, given);
    }
  pass_spend (self->pass, drawn.length);
}

/* Stores the two sets of @vertex, from those of its children. Returns FALSE if both are empty. A
 * root only has to give a flow of 0, so its sweep ends as soon as it can. */
static gboolean
window_visit (Window *self, guint vertex)
{
  Pass *pass = self->pass;
  gboolean is_root = pass->tree->vertices[vertex].parent == EG_NONE;
  Span wanted = { pass->zero, is_root ? pass->zero : pass->unlimited };

  self->takes.length = self->gives.length = 0;
  window_load_junction (self, vertex);
  while (!(is_root && self->gives.length > 0) && junction_next_piece (&self->junction))
    for (guint n_feeders = 0; n_feeders <= self->junction.n_able; n_feeders++)
      {
        if (!is_root)
          window_collect_takes (self, n_feeders);
        window_collect_gives (self, n_feeders, wanted);
      }

  EG_INVARIANT (
      self->takes.length == 0 ||
      (!is_root && view_lies_within (spans_view (&self->takes), pass->zero,
                                     view_hull (spans_view (&self->junction.gate)).high)));
  EG_INVARIANT (view_lies_within (spans_view (&self->gives), wanted.low, wanted.high));
  self->sets[vertex].takes = spans_store (pass, &self->store, spans_view (&self->takes));
  self->sets[vertex].gives = spans_store (pass, &self->store, spans_view (&self->gives));
  return self->takes.length + self->gives.length > 0;
}

static EgOutcome
window_fit (Window *self, const EgSubtree *subtree, guint *dead_end)
{
  self->store.length = 0;
  for (guint at = subtree != NULL ? subtree->n_vertices : self->pass->tree->n_vertices; at-- > 0;)
    {
      guint vertex = subtree != NULL ? subtree->vertices[at] : at;

      if (!window_visit (self, vertex))
        {
          *dead_end = vertex;
          return EG_OUTCOME_NONE;
        }
    }
  return EG_OUTCOME_FITS;
}
