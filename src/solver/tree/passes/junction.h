/* The choices at one vertex: which children feed it, and what the others draw.
 *
 * All arcs into a vertex carry the same share. The junction sweeps that share downwards, in pieces
 * within which the same children are able to feed. A bus can have hundreds of those, so their
 * subsets are never listed: by the number that feed, what the rest draw is either so densely spread
 * that its two extremes describe it, or it is tabulated.
 */
#pragma once

#include "spans.h"

/* A child, with the flows that it can take from the vertex and those that it can give to it. */
typedef struct
{
  guint vertex;
  SpanView takes;
  SpanView gives;
  gboolean able;     /* to feed, in the current piece */
  double widest_gap; /* in takes */
} Branch;

/* An event's tag: starts sort before ends, since spans are closed. */
#define EVENT_ENDS (1U << 31)

/* From this many flexible children, it pays to look at a piece before bounding what is drawn. */
#define MANY_FLEXIBLE 32

typedef struct
{
  Pass *pass;
  Number capacity;
  gboolean is_root;
  guint fixed_ways; /* the vertex's own production, and the children that can only feed */
  Spans gate;       /* the shares that all of those can supply */

  Branch *branches; /* the children that can only be fed, then the flexible ones */
  guint n_fed;
  guint n_branches;
  Ranked *by_least; /* the flexible ones, by the least and by the most that they take */
  Ranked *by_most;

  Ranked *events;     /* where a span of the gate or of a flexible child starts or ends */
  guint *event_owner; /* by event number: a branch, or EG_NONE for the gate */
  guint n_events;
  guint events_size;
  guint owners_size;
  guint next_event;
  gboolean in_gate; /* the sweep is within a span of the gate */

  Span piece; /* the shares that the sweep is at */
  guint n_able;
  Span drawn_bounds; /* in this piece, whichever feed; only kept up at a large junction */
  Span *drawn_hull;  /* by the number of able children that feed */
  double widest_gap; /* between two neighbouring flows within any of those hulls */

  /* Row r holds what the vertex and the first r children in row_branch draw, with one cell for
   * each number of them that feed. The rows of children that can only be fed serve all pieces.
   * Of the others, only the cells that are asked for are filled. */
  Spans sums;
  Slice *cells;
  guint cells_size;
  guint *row_start; /* into cells, with one more at the end */
  guint *row_branch;
  guint n_shared_sums; /* how much of sums those rows take */
  gboolean has_rows;   /* the other rows are laid out for the current piece */
  guint *n_filled;     /* by the number of feeders: in how many rows, from the first that has it */

  Spans scratch[2];
} Junction;

static void
junction_init (Junction *self, Pass *pass)
{
  guint most = pass->tree->max_children + 2;

  self->pass = pass;
  self->branches = g_new (Branch, most);
  self->by_least = g_new (Ranked, most);
  self->by_most = g_new (Ranked, most);
  self->drawn_hull = g_new (Span, most);
  self->row_start = g_new (guint, most);
  self->row_branch = g_new (guint, most);
  self->n_filled = g_new (guint, most);
}

static void
junction_clear (Junction *self)
{
  g_free (self->gate.items);
  g_free (self->branches);
  g_free (self->by_least);
  g_free (self->by_most);
  g_free (self->events);
  g_free (self->event_owner);
  g_free (self->drawn_hull);
  g_free (self->sums.items);
  g_free (self->cells);
  g_free (self->row_start);
  g_free (self->row_branch);
  g_free (self->n_filled);
  g_free (self->scratch[0].items);
  g_free (self->scratch[1].items);
}

/* Empty for a number of feeders that the row cannot have. */
static inline SpanView
junction_get_cell (const Junction *self, guint row, guint n_feeders)
{
  if (n_feeders >= self->row_start[row + 1] - self->row_start[row])
    return (SpanView){ NULL, 0 };
  return spans_slice (&self->sums, self->cells[self->row_start[row] + n_feeders]);
}

/* Lays out the row after @row, which adds one child. */
static inline void
junction_add_row (Junction *self, guint row, guint branch_index)
{
  guint start = self->row_start[row + 1];
  guint width = start - self->row_start[row] + (guint) self->branches[branch_index].able;

  self->row_branch[row] = branch_index;
  self->row_start[row + 2] = start + width;
  self->cells = pass_reserve (self->pass, self->cells, &self->cells_size, (gsize) start + width,
                              sizeof (Slice));
}

/* Fills a cell of the row after @row, from the two in @row that lead to it. */
static void
junction_fill_cell (Junction *self, guint row, guint n_feeders)
{
  const Branch *branch = &self->branches[self->row_branch[row]];
  SpanView if_fed = junction_get_cell (self, row, n_feeders);
  Slice *cell = &self->cells[self->row_start[row + 1] + n_feeders];
  gboolean may_feed = branch->able && n_feeders > 0;

  if (may_feed && if_fed.length == 0)
    {
      *cell = self->cells[self->row_start[row] + n_feeders - 1];
      return;
    }

  SpanView if_feeding =
      may_feed ? junction_get_cell (self, row, n_feeders - 1) : (SpanView){ NULL, 0 };
  SpanView sums =
      spans_add_sums (self->pass, self->scratch, if_feeding, if_fed, branch->takes, self->capacity);
  *cell = sums.items == if_feeding.items ? (Slice){ 0, 0 }
                                         : spans_store (self->pass, &self->sums, sums);
}

/* Lays out the rows of the flexible children for the current piece. Those that are not able go
 * first, since they do not widen the rows. */
static void
junction_add_flexible_rows (Junction *self)
{
  guint row = self->n_fed;

  self->has_rows = TRUE;
  self->sums.length = self->n_shared_sums;
  for (guint i = self->n_fed; i < self->n_branches; i++)
    if (!self->branches[i].able)
      {
        junction_add_row (self, row, i);
        junction_fill_cell (self, row++, 0);
      }
  for (guint i = self->n_fed; i < self->n_branches; i++)
    if (self->branches[i].able)
      junction_add_row (self, row++, i);
  memset (self->n_filled, 0, (self->n_able + 1) * sizeof (guint));
  self->n_filled[0] = 1;

  /* The last row has a cell for each number of feeders, from none to all that are able. */
  EG_INVARIANT (self->row_start[row + 1] - self->row_start[row] == self->n_able + 1);
}

/* Fills the last row's cell for @n_feeders, and those that lead to it: they have no more feeders
 * than it has, and no more fed children. */
static void
junction_tabulate (Junction *self, guint n_feeders)
{
  guint first_able = self->n_branches - self->n_able;

  if (!self->has_rows)
    junction_add_flexible_rows (self);
  for (guint feeders = 0; feeders <= n_feeders; feeders++)
    for (guint *fed = &self->n_filled[feeders]; *fed <= self->n_able - n_feeders; ++*fed)
      junction_fill_cell (self, first_able + feeders + *fed - 1, feeders);
}

/* Adds a start at the top of each span and an end at its bottom, as the sweep goes downwards.
 * Only the part @within counts. */
static void
junction_add_events (Junction *self, SpanView spans, Span within, guint owner)
{
  gsize most = self->n_events + 2 * (gsize) spans.length;

  self->events = pass_reserve (self->pass, self->events, &self->events_size, most, sizeof (Ranked));
  self->event_owner =
      pass_reserve (self->pass, self->event_owner, &self->owners_size, most, sizeof (guint));
  for (guint i = spans.length; i-- > 0;)
    {
      Span span = span_intersect (spans.items[i], within);
      guint number = self->n_events;

      if (span_is_empty (span))
        continue;
      self->event_owner[number] = owner;
      self->events[self->n_events++] = (Ranked){ span.high, number };
      self->events[self->n_events++] = (Ranked){ span.low, number | EVENT_ENDS };
    }
}

/* Whether the child can give some flow within @shares. */
static gboolean
branch_may_feed (const Branch *self, Span shares)
{
  Number share = shares.high;

  return view_round_down (self->gives, &share) && !number_less (share, shares.low);
}

/* Moves the children that cannot give any share in @shares to the front. */
static void
junction_find_fed (Junction *self, Span shares)
{
  self->n_fed = 0;
  for (guint i = 0; i < self->n_branches; i++)
    if (!branch_may_feed (&self->branches[i], shares))
      {
        Branch fed = self->branches[i];

        self->branches[i] = self->branches[self->n_fed];
        self->branches[self->n_fed++] = fed;
      }
}

/* Fills the rows that all pieces have in common: the vertex's @demand, then the children that
 * can only be fed. */
static void
junction_start_table (Junction *self, Number demand)
{
  Span own = { demand, demand };

  self->sums.length = 0;
  self->cells = pass_reserve (self->pass, self->cells, &self->cells_size, 1, sizeof (Slice));
  self->cells[0] = spans_store (self->pass, &self->sums, (SpanView){ &own, 1 });
  self->row_start[0] = 0;
  self->row_start[1] = 1;
  for (guint i = 0; i < self->n_fed; i++)
    {
      junction_add_row (self, i, i);
      junction_fill_cell (self, i, 0);
    }
  self->n_shared_sums = self->sums.length;
}

static inline gboolean
junction_is_large (const Junction *self)
{
  return self->n_branches - self->n_fed >= MANY_FLEXIBLE;
}

/* Lists the events within @shares, highest first, and ranks the flexible children. */
static void
junction_start_sweep (Junction *self, Span shares)
{
  guint n_flexible = self->n_branches - self->n_fed;

  junction_add_events (self, spans_view (&self->gate), shares, EG_NONE);
  for (guint i = self->n_fed; i < self->n_branches; i++)
    {
      Branch *branch = &self->branches[i];
      Span hull = view_hull (branch->takes);

      branch->widest_gap = view_widest_gap (branch->takes);
      self->by_least[i - self->n_fed] = (Ranked){ hull.low, i };
      self->by_most[i - self->n_fed] = (Ranked){ hull.high, i };
      junction_add_events (self, branch->gives, shares, i);
    }
  if (n_flexible > 0)
    {
      sort_descending (self->by_least, n_flexible);
      sort_descending (self->by_most, n_flexible);
      sort_descending (self->events, self->n_events);
    }
  if (!junction_is_large (self))
    return;

  Span drawn = view_hull (junction_get_cell (self, self->n_fed, 0));
  for (guint i = self->n_fed; i < self->n_branches; i++)
    drawn = span_add (drawn, view_hull (self->branches[i].takes));

  /* Each event will add a rounding error to the low end. */
  self->drawn_bounds =
      (Span){ number_nudge_down (drawn.low, self->n_events + n_flexible), drawn.high };
}

/* Begins on a vertex. Add each child next, then call junction_prepare(). */
static inline void
junction_begin (Junction *self, guint vertex)
{
  Pass *pass = self->pass;
  const EgVertex *about = &pass->tree->vertices[vertex];
  Span own = { pass->zero, pass_get_top_share (pass, vertex) };

  pass->grain =
      MAX (pass->asked_grain.overall / (double) (1U << pass->asked_grain.refinements[vertex]),
           FINEST_GRAIN);
  if (about->has_floor)
    own.low = number_multiply (pass->floor, pass_get_rating (pass, vertex));
  self->capacity = pass_get_capacity (pass, vertex);
  self->is_root = about->parent == EG_NONE;
  self->fixed_ways = about->production != NULL;
  self->gate.length = 0;
  spans_store (pass, &self->gate, (SpanView){ &own, !span_is_empty (own) });
  self->n_branches = self->n_events = self->next_event = self->n_able = 0;
  self->in_gate = FALSE;
}

/* Borrows both lists. A child that can take nothing has to feed, so it narrows the gate and is
 * no branch. */
static inline void
junction_add_child (Junction *self, guint vertex, SpanView takes, SpanView gives)
{
  if (takes.length > 0)
    {
      self->branches[self->n_branches++] =
          (Branch){ .vertex = vertex, .takes = takes, .gives = gives };
      return;
    }
  self->fixed_ways++;
  spans_intersect (self->pass, &self->gate, gives, &self->scratch[0]);
}

/* Follows the last child. If the gate is empty, or what the children that can only be fed draw
 * is past the capacity, there may be no events, and then there are no pieces. */
static inline void
junction_prepare (Junction *self, guint vertex)
{
  if (self->gate.length == 0)
    return;

  Span shares = view_hull (spans_view (&self->gate));
  junction_find_fed (self, shares);
  junction_start_table (self, pass_get_demand (self->pass, vertex));
  if (junction_get_cell (self, self->n_fed, 0).length > 0)
    junction_start_sweep (self, shares);
}

/* Sets drawn_hull for each number of feeders, and widest_gap. The least is drawn when the able
 * children that take least are the fed ones, and the most when those that take most are.
 *
 * From any choice but the largest, a larger one is at most widest_gap away: one child moves to
 * its next span, or a fed child and the feeder that takes the next most change roles. So no hull
 * has a wider gap than that. */
static void
junction_bound_drawn (Junction *self)
{
  SpanView shared = junction_get_cell (self, self->n_fed, 0);
  guint n_flexible = self->n_branches - self->n_fed;
  Span *hull = self->drawn_hull;
  guint at = self->n_able;

  hull[at] = view_hull (shared);
  self->widest_gap = view_widest_gap (shared);
  for (guint i = self->n_fed; i < self->n_branches; i++)
    {
      self->widest_gap = MAX (self->widest_gap, self->branches[i].widest_gap);
      if (!self->branches[i].able)
        hull[at] = span_add (hull[at], view_hull (self->branches[i].takes));
    }

  for (guint i = n_flexible; i-- > 0;)
    if (self->branches[self->by_least[i].tag].able)
      {
        hull[at - 1].low = number_add (hull[at].low, self->by_least[i].key);
        at--;
      }

  EG_INVARIANT (at == 0); /* n_able is the number of able children */

  double previous = 0;
  at = self->n_able;
  for (guint i = 0; i < n_flexible; i++)
    if (self->branches[self->by_most[i].tag].able)
      {
        self->widest_gap =
            MAX (self->widest_gap, previous - number_estimate (self->by_most[i].key));
        previous = number_estimate (self->by_most[i].key);

        /* The two ends are summed in different orders, so rounding could swap them. */
        hull[at - 1].high =
            number_max (hull[at - 1].low, number_add (hull[at].high, self->by_most[i].key));
        at--;
      }
}

static inline void
junction_apply_event (Junction *self, guint tag)
{
  guint owner = self->event_owner[tag & ~EVENT_ENDS];
  gboolean starts = (tag & EVENT_ENDS) == 0;

  if (owner == EG_NONE)
    {
      EG_INVARIANT (self->in_gate != starts);
      self->in_gate = starts;
      return;
    }
  EG_INVARIANT (self->branches[owner].able != starts);
  self->branches[owner].able = starts;
  self->n_able = starts ? self->n_able + 1 : self->n_able - 1;
  if (!junction_is_large (self))
    return;

  Number least = view_hull (self->branches[owner].takes).low;
  Number *bound = &self->drawn_bounds.low;
  *bound = starts ? number_subtract (*bound, least) : number_add (*bound, least);
}

/* Whether all the ways in, the parent too, give too little in the current piece; or whether, at a
 * root, those that must feed give too much. At a hub, that rules out most pieces. */
static inline gboolean
junction_is_hopeless (const Junction *self)
{
  guint most_ways = self->fixed_ways + self->n_able + 1;

  if (number_less (number_times (self->piece.high, most_ways), self->drawn_bounds.low))
    return TRUE;
  return self->is_root && self->fixed_ways > 0 &&
         number_less (self->drawn_bounds.high,
                      number_nudge_down (number_times (self->piece.low, self->fixed_ways),
                                         self->n_branches));
}

/* Moves to the next piece, or returns FALSE at the end of the sweep. */
static inline gboolean
junction_next_piece (Junction *self)
{
  /* After a stop, the events may be out of order. */
  while (self->next_event + 1 < self->n_events && self->pass->budget->stop == EG_STOP_NONE)
    {
      Ranked event = self->events[self->next_event++];
      Ranked next = self->events[self->next_event];

      junction_apply_event (self, event.tag);

      /* Between two events at the same share lies a piece of that one share. It is needed only
       * if a start is followed by an end, for then more children are able there than just above
       * or below. Otherwise a neighbouring piece covers it. */
      gboolean is_peak = (event.tag & EVENT_ENDS) == 0 && (next.tag & EVENT_ENDS) != 0;
      if (!self->in_gate || !(is_peak || number_less (next.key, event.key)))
        continue;

      /* Each piece adds up the same flows in its own order, and so with its own rounding errors.
       * A share on the border could seem too low for one piece and too high for the next, so
       * each reaches a little into the one below. */
      self->piece = (Span){ number_nudge_down (next.key, self->n_branches), event.key };
      EG_INVARIANT (number_may_be_at_most (self->piece.low, self->piece.high));
      if (!pass_spend (self->pass, 1 + self->n_branches - self->n_fed))
        return FALSE;
      if (junction_is_large (self) && junction_is_hopeless (self))
        continue;
      self->has_rows = FALSE;
      junction_bound_drawn (self);
      return TRUE;
    }
  return FALSE;
}

/* The widest gap that may be closed in what is drawn, if only flows from @least up matter. */
static inline double
junction_get_grain_gap (const Junction *self, guint n_feeders, double least)
{
  return self->pass->grain * MAX (least, number_estimate (self->drawn_hull[n_feeders].low));
}

/* What the vertex and its fed children can draw when @n_feeders of the able children feed it. That
 * is the hull if all its gaps are narrower than @harmless_gap. */
static inline SpanView
junction_get_drawn (Junction *self, guint n_feeders, double harmless_gap)
{
  if (self->widest_gap < harmless_gap)
    return (SpanView){ &self->drawn_hull[n_feeders], 1 };
  junction_tabulate (self, n_feeders);
  return junction_get_cell (self, self->n_branches, n_feeders);
}
