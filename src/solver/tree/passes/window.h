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
} Options;

typedef struct
{
  Pass *pass;
  Junction junction;
  Options *options; /* by vertex, in the store */
  Spans store;
  Spans takes; /* of the vertex being visited */
  Spans gives;
} Window;

static void
window_init (Window *self, Pass *pass)
{
  self->pass = pass;
  self->options = g_new (Options, pass->tree->n_vertices + 1);
  junction_init (&self->junction, pass);
}

static void
window_clear (Window *self)
{
  junction_clear (&self->junction);
  g_free (self->options);
  g_free (self->store.items);
  g_free (self->takes.items);
  g_free (self->gives.items);
}

static inline void
window_open_junction (Window *self, guint index)
{
  const EgVertex *vertex = &self->pass->tree->vertices[index];

  junction_open (&self->junction, index);
  for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children; child++)
    junction_add_child (&self->junction, child,
                        spans_slice (&self->store, self->options[child].takes),
                        spans_slice (&self->store, self->options[child].gives));
  junction_close (&self->junction, index);
}

/* With the parent as one more of @ways, the share is what is drawn over all of them. */
static inline Span
window_taken (const Junction *junction, guint ways, Span drawn)
{
  Span share = { number_over (drawn.low, ways + 1),
                 number_over (number_min (drawn.high, junction->capacity), ways + 1) };

  return span_intersect (share, junction->piece);
}

/* The parent gets what is supplied and not drawn. */
static inline Span
window_given (Span supplied, Span drawn, Span wanted)
{
  return span_intersect ((Span){ number_subtract (supplied.low, drawn.high),
                                 number_subtract (supplied.high, drawn.low) },
                         wanted);
}

static inline void
window_collect_takes (Window *self, guint n_feeders)
{
  Junction *junction = &self->junction;
  guint ways = junction->fixed_ways + n_feeders;
  Span most = window_taken (junction, ways, junction->drawn_hull[n_feeders]);

  if (span_is_empty (most) || view_covers (spans_view (&self->takes), most))
    return;

  SpanView drawn = junction_get_drawn (junction, n_feeders);
  for (guint i = 0; i < drawn.length; i++)
    {
      Span taken = window_taken (junction, ways, drawn.items[i]);

      if (!span_is_empty (taken))
        spans_insert (self->pass, &self->takes, taken);
    }
  pass_spend (self->pass, drawn.length);
}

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

  SpanView drawn = junction_get_drawn (junction, n_feeders);
  for (guint i = drawn.length; i-- > 0;)
    {
      Span given = window_given (supplied, drawn.items[i], wanted);

      if (!span_is_empty (given))
        spans_insert (self->pass, &self->gives, given);
    }
  pass_spend (self->pass, drawn.length);
}

static gboolean
window_visit (Window *self, guint vertex)
{
  Pass *pass = self->pass;
  gboolean is_root = pass->tree->vertices[vertex].parent == EG_NONE;
  Span wanted = { pass->zero, is_root ? pass->zero : pass->unlimited };

  self->takes.length = self->gives.length = 0;
  window_open_junction (self, vertex);
  while (!(is_root && self->gives.length > 0) && junction_next_piece (&self->junction))
    for (guint n_feeders = 0; n_feeders <= self->junction.n_able; n_feeders++)
      {
        if (!is_root)
          window_collect_takes (self, n_feeders);
        window_collect_gives (self, n_feeders, wanted);
      }

  self->options[vertex].takes = spans_store (pass, &self->store, spans_view (&self->takes));
  self->options[vertex].gives = spans_store (pass, &self->store, spans_view (&self->gives));
  return self->takes.length + self->gives.length > 0;
}

static EgOutcome
window_fit (Window *self)
{
  self->store.length = 0;
  for (guint vertex = self->pass->tree->n_vertices; vertex-- > 0;)
    if (!window_visit (self, vertex))
      return EG_OUTCOME_NONE;
  return EG_OUTCOME_FITS;
}
