/* Sets of flows, as sorted lists of disjoint closed intervals.
 *
 * Gaps narrower than the pass's grain are closed, so a list may hold flows that no orientation
 * gives. Closing a gap only adds flows, and each added flow is within the grain above one that
 * the list held before. */
#pragma once

#include "pass.h"

#include <string.h>

#define SPANS_MOVED_PER_STEP 16

typedef struct
{
  Number low;
  Number high;
} Span;

/* A list that belongs to someone else. */
typedef struct
{
  const Span *items;
  guint length;
} SpanView;

typedef struct
{
  Span *items;
  guint length;
  guint size;
} Spans;

/* Where one list lies in a Spans that stores many; unlike a view, it survives the store growing. */
typedef struct
{
  guint start;
  guint length;
} Slice;

/* Valid until the list is changed. */
static inline SpanView
spans_view (const Spans *self)
{
  return (SpanView){ self->items, self->length };
}

static inline SpanView
spans_slice (const Spans *store, Slice slice)
{
  return (SpanView){ slice.length > 0 ? store->items + slice.start : NULL, slice.length };
}

/* From the least flow to the greatest, gaps included. @view is not empty. */
static inline Span
view_hull (SpanView view)
{
  return (Span){ view.items[0].low, view.items[view.length - 1].high };
}

static inline Span
span_add (Span a, Span b)
{
  return (Span){ number_add (a.low, b.low), number_add (a.high, b.high) };
}

static inline Span
span_intersect (Span a, Span b)
{
  return (Span){ number_max (a.low, b.low), number_min (a.high, b.high) };
}

static inline gboolean
span_is_empty (Span self)
{
  return number_less (self.high, self.low);
}

/* For assertions: whether the spans are in rising order, apart from each other, and not empty. */
static inline gboolean
view_is_well_formed (SpanView view)
{
  for (guint i = 0; i < view.length; i++)
    if (!number_may_be_at_most (view.items[i].low, view.items[i].high) ||
        (i > 0 && !number_may_be_less (view.items[i - 1].high, view.items[i].low)))
      return FALSE;
  return TRUE;
}

/* For assertions: whether every flow in @view is from @low to @high. */
static inline gboolean
view_lies_within (SpanView view, Number low, Number high)
{
  return view.length == 0 || (number_may_be_at_most (low, view_hull (view).low) &&
                              number_may_be_at_most (view_hull (view).high, high));
}

/* Makes room for @count items in an array that has room for @size. */
static inline gpointer
pass_reserve (Pass *self, gpointer items, guint *size, gsize count, gsize item_size)
{
  if (G_LIKELY (count <= *size))
    return items;

  guint new_size = (guint) (count + count / 2 + 16);
  self->list_bytes += (new_size - *size) * item_size;
  *size = new_size;
  return g_realloc_n (items, new_size, item_size);
}

static inline void
spans_reserve (Pass *pass, Spans *self, gsize count)
{
  self->items = pass_reserve (pass, self->items, &self->size, count, sizeof (Span));
}

/* Appends a copy of @view, which does not lie in @store. Earlier views of @store become invalid. */
static inline Slice
spans_store (Pass *pass, Spans *store, SpanView view)
{
  Slice slice = { store->length, view.length };

  EG_INVARIANT (view_is_well_formed (view));
  spans_reserve (pass, store, (gsize) store->length + view.length);
  for (guint i = 0; i < view.length; i++)
    store->items[store->length++] = view.items[i];
  return slice;
}

/* Whether a span that ends at @high and a later one that starts at @low become one. */
static inline gboolean
gap_closes (const Pass *pass, Number high, Number low)
{
  if (pass->grain > 0 && number_estimate (low) < number_estimate (high) * (1 + pass->grain))
    return TRUE;
  return !number_less (high, low);
}

/* How many spans start at or below @flow. */
static inline guint
view_count_from_below (SpanView view, Number flow)
{
  guint start = 0;
  guint end = view.length;

  while (start < end)
    {
      guint middle = (start + end) / 2;

      if (number_less (flow, view.items[middle].low))
        end = middle;
      else
        start = middle + 1;
    }
  return start;
}

/* Lowers @flow to the largest one in @view that is no larger, or returns FALSE if there is none. */
static inline gboolean
view_round_down (SpanView view, Number *flow)
{
  guint count = view_count_from_below (view, *flow);

  if (count > 0)
    *flow = number_min (*flow, view.items[count - 1].high);
  return count > 0;
}

static inline gboolean
view_covers (SpanView view, Span span)
{
  guint count = view_count_from_below (view, span.low);

  return count > 0 && !number_less (view.items[count - 1].high, span.high);
}

/* The widest gap between two neighbouring spans, as an absolute flow; 0 if there is none. */
static double
view_widest_gap (SpanView view)
{
  double widest = 0;

  for (guint i = 1; i < view.length; i++)
    widest = MAX (widest,
                  number_estimate (view.items[i].low) - number_estimate (view.items[i - 1].high));
  return widest;
}

/* Adds @span anywhere in the list. */
static inline void
spans_insert (Pass *pass, Spans *self, Span span)
{
  guint start = view_count_from_below (spans_view (self), span.low);
  guint end = start;

  if (start > 0 && gap_closes (pass, self->items[start - 1].high, span.low))
    {
      start--;
      span = (Span){ self->items[start].low, number_max (self->items[start].high, span.high) };
    }
  for (; end < self->length && gap_closes (pass, span.high, self->items[end].low); end++)
    span.high = number_max (span.high, self->items[end].high);

  spans_reserve (pass, self, self->length + 1);
  if (end != start + 1 && end < self->length)
    {
      /* In a long list, moving the tail is most of the work. It is counted, so that the budget
       * is polled often enough for a request to stop to be noticed soon. */
      if (!pass_spend (pass, (self->length - end) / SPANS_MOVED_PER_STEP))
        return;
      memmove (&self->items[start + 1], &self->items[end], (self->length - end) * sizeof (Span));
    }
  self->items[start] = span;
  self->length = self->length - (end - start) + 1;
}

/* Adds a span that starts no lower than any in the list, which has room for it. */
static inline void
spans_append (const Pass *pass, Spans *self, Span span)
{
  Span *last = self->length > 0 ? &self->items[self->length - 1] : NULL;

  if (last != NULL && gap_closes (pass, last->high, span.low))
    last->high = number_max (last->high, span.high);
  else
    self->items[self->length++] = span;
}

/* Sets @result to the union of @kept and of @moved plus @shift, the latter up to @top. */
static inline void
spans_merge_shifted (Pass *pass,
                     Spans *result,
                     SpanView kept,
                     SpanView moved,
                     Span shift,
                     Number top)
{
  guint at = 0;

  result->length = 0;
  spans_reserve (pass, result, (gsize) kept.length + moved.length);
  for (guint i = 0; i < moved.length; i++)
    {
      Span span = span_add (moved.items[i], shift);

      if (number_less (top, span.low))
        break;
      for (; at < kept.length && number_less (kept.items[at].low, span.low); at++)
        spans_append (pass, result, kept.items[at]);
      spans_append (pass, result, span);
    }
  for (; at < kept.length; at++)
    spans_append (pass, result, kept.items[at]);
}

/* The union of @kept and of all sums of one flow from @a and one from @b that are at most @top.
 * The result lies in one of the two @scratch lists, or is @kept. */
static inline SpanView
spans_add_sums (Pass *pass, Spans scratch[2], SpanView kept, SpanView a, SpanView b, Number top)
{
  SpanView shorter = a.length < b.length ? a : b;
  SpanView longer = a.length < b.length ? b : a;

  for (guint i = 0; i < shorter.length && pass_spend (pass, kept.length + longer.length); i++)
    {
      spans_merge_shifted (pass, &scratch[i % 2], kept, longer, shorter.items[i], top);
      kept = spans_view (&scratch[i % 2]);
    }
  return kept;
}

/* Keeps what is also in @other. */
static void
spans_intersect (Pass *pass, Spans *self, SpanView other, Spans *scratch)
{
  scratch->length = 0;
  spans_reserve (pass, scratch, (gsize) self->length + other.length);
  for (guint i = 0, j = 0; i < self->length && j < other.length;)
    {
      Span common = span_intersect (self->items[i], other.items[j]);

      if (!span_is_empty (common))
        scratch->items[scratch->length++] = common;
      if (number_less (self->items[i].high, other.items[j].high))
        i++;
      else
        j++;
    }
  self->length = 0;
  spans_store (pass, self, spans_view (scratch));
}
