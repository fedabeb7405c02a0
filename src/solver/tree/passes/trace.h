/* Turns a window pass that fits into an orientation, from the roots down.
 *
 * Each vertex is told the flow on the link to its parent, and picks the choice that comes closest
 * without passing an upper limit. Where the flow lay in a closed gap, the real one is a little
 * less.
 */
#pragma once

#include "window.h"

/* The trace works out only one choice for each vertex, so it can afford a grain that is this
 * many times finer than the pass had. A large bus keeps the grain: with a finer one its hull
 * might no longer be dense, and its table would be costly. */
#define TRACE_REFINEMENT 4
#define MOST_REFINED_CHILDREN 100

/* A fraction of a range is given in this many steps, as Numbers only scale by whole numbers. */
#define RAISE_STEPS 1024

/* A fed child's part in what the vertex draws. */
typedef struct
{
  SpanView allowed; /* empty if the child feeds */
  Number flow;
} Part;

typedef struct
{
  Window *window;
  Junction *junction;
  guint8 *feeds_parent;
  Number *flow; /* by vertex, on the link to its parent */
  Part *parts;  /* by branch */
  guint vertex;
  double best_score; /* the share over the one wanted, for the choice made so far */
} Trace;

/* Picks the feeders without a table. At first they are the @n_feeders able children whose least
 * take is largest. Then a fed child changes roles with a feeder that can take more, as long as
 * the most that can be drawn stays within @target. */
static void
trace_pick_dense (Trace *self, guint n_feeders, Number target)
{
  const Junction *junction = self->junction;
  guint n_flexible = junction->n_branches - junction->n_fed;
  Number most = pass_get_demand (self->window->pass, self->vertex);

  for (guint i = 0; i < junction->n_branches; i++)
    self->parts[i].allowed = junction->branches[i].takes;
  for (guint i = 0, left = n_feeders; left > 0; i++)
    if (junction->branches[junction->by_least[i].tag].able)
      {
        self->parts[junction->by_least[i].tag].allowed.length = 0;
        left--;
      }
  for (guint i = 0; i < junction->n_branches; i++)
    if (self->parts[i].allowed.length > 0)
      most = number_add (most, view_hull (self->parts[i].allowed).high);

  for (guint i = 0, at = 0; i < n_flexible && number_less (most, target); i++)
    {
      Ranked fed = junction->by_most[i];

      if (!junction->branches[fed.tag].able || self->parts[fed.tag].allowed.length == 0)
        continue;
      for (; at < i; at++)
        {
          Ranked hungrier = junction->by_most[at];
          Number raised = number_add (most, number_subtract (hungrier.key, fed.key));

          if (self->parts[hungrier.tag].allowed.length == 0 && !number_less (target, raised))
            {
              self->parts[hungrier.tag].allowed = junction->branches[hungrier.tag].takes;
              self->parts[fed.tag].allowed.length = 0;
              most = raised;
              break;
            }
        }
    }
}

/* Walks the table back from its last row, giving each child the span that wastes least. */
static void
trace_pick_tabulated (Trace *self, guint n_feeders, Number target)
{
  Junction *junction = self->junction;

  junction_tabulate (junction, n_feeders);
  for (guint row = junction->n_branches; row-- > 0;)
    {
      const Branch *branch = &junction->branches[junction->row_branch[row]];
      Part *part = &self->parts[junction->row_branch[row]];
      SpanView if_fed = junction_get_cell (junction, row, n_feeders);
      Number room = number_nudge_up (target);
      Number rest = room;
      gboolean found = branch->able && n_feeders > 0 &&
                       view_round_down (junction_get_cell (junction, row, n_feeders - 1), &rest);
      Number reached = rest;

      part->allowed.length = 0;
      for (guint i = 0; i < branch->takes.length; i++)
        {
          Number others = number_subtract (room, branch->takes.items[i].low);

          if (!view_round_down (if_fed, &others))
            break;

          Number sum = number_min (room, number_add (others, branch->takes.items[i].high));
          if (found && !number_less (reached, sum))
            continue;
          found = TRUE;
          reached = sum;
          rest = others;
          part->allowed = (SpanView){ &branch->takes.items[i], 1 };
        }

      if (!found)
        part->allowed = branch->takes; /* rounding hid the choice; the trace is measured later */
      else if (part->allowed.length == 0)
        n_feeders--;
      target = rest;
    }
}

/* Raises each fed child's flow by up to @steps of its range, while @spare lasts. */
static void
trace_raise_parts (Trace *self, guint steps, Number *spare)
{
  for (guint i = 0; i < self->junction->n_branches; i++)
    {
      Part *part = &self->parts[i];

      if (part->allowed.length == 0 || !number_less (self->window->pass->zero, *spare))
        continue;

      Number range = number_subtract (view_hull (part->allowed).high, part->flow);
      if (steps < RAISE_STEPS)
        range = number_over (number_times (range, steps), RAISE_STEPS);

      Number raised = number_add (part->flow, number_min (range, *spare));
      view_round_down (part->allowed, &raised);
      *spare = number_subtract (*spare, number_subtract (raised, part->flow));
      part->flow = raised;
    }
}

/* Gives the fed children flows that bring what is drawn close to @target, and returns what is
 * drawn. Each starts at its least flow. What is spare is first spread in proportion to their
 * ranges, since a child at the bottom of its range would fall under the floor at the least
 * shortfall. The rest goes to whichever can take it. */
static Number
trace_distribute (Trace *self, Number target)
{
  Number spare = number_subtract (target, pass_get_demand (self->window->pass, self->vertex));
  double range = 0;

  for (guint i = 0; i < self->junction->n_branches; i++)
    if (self->parts[i].allowed.length > 0)
      {
        Span hull = view_hull (self->parts[i].allowed);

        self->parts[i].flow = hull.low;
        spare = number_subtract (spare, hull.low);
        range += number_estimate (hull.high) - number_estimate (hull.low);
      }

  if (number_estimate (spare) > 0 && number_estimate (spare) * RAISE_STEPS > range &&
      number_estimate (spare) < range)
    trace_raise_parts (self, (guint) (number_estimate (spare) * RAISE_STEPS / range), &spare);
  trace_raise_parts (self, RAISE_STEPS, &spare);
  return number_subtract (target, spare);
}

/* The share of the vertex in hand if it and its fed children draw @drawn. @ways does not count
 * the parent. */
static Number
trace_get_share (const Trace *self, guint ways, Number drawn)
{
  if (self->feeds_parent[self->vertex])
    return number_over (number_add (drawn, self->flow[self->vertex]), ways);
  return number_over (drawn, ways + 1);
}

/* Whether trace_pick_dense() will get within @harmless_gap of its target. A dense hull is not
 * enough: the children that can only be fed count in it by their sum, which may have no gap even
 * though their own lists do. Raising them one by one could then stop short at such a gap. */
static gboolean
trace_may_be_greedy (const Trace *self, double harmless_gap)
{
  const Junction *junction = self->junction;

  for (guint i = 0; i < junction->n_fed; i++)
    if (view_widest_gap (junction->branches[i].takes) > harmless_gap)
      return FALSE;
  return junction->widest_gap < harmless_gap;
}

/* For assertions: whether at most @n_feeders of the branches were picked to feed, all of them able,
 * and each of the others got a flow within the hull of what it takes. */
static inline gboolean
trace_choice_is_allowed (const Trace *self, guint n_feeders)
{
  for (guint i = 0; i < self->junction->n_branches; i++)
    {
      const Branch *branch = &self->junction->branches[i];
      Span hull = view_hull (branch->takes);

      if (self->parts[i].allowed.length == 0)
        {
          if (!branch->able || n_feeders-- == 0)
            return FALSE;
        }
      else if (!number_may_be_at_most (hull.low, self->parts[i].flow) ||
               !number_may_be_at_most (self->parts[i].flow, hull.high))
        return FALSE;
    }
  return TRUE;
}

/* Makes the choice with @n_feeders that draws about @drawn, and tells each child its direction
 * and its flow. */
static void
trace_commit (Trace *self, guint n_feeders, Number drawn, double harmless_gap)
{
  const Junction *junction = self->junction;
  const EgVertex *vertex = &junction->pass->tree->vertices[self->vertex];

  if (trace_may_be_greedy (self, harmless_gap))
    trace_pick_dense (self, n_feeders, drawn);
  else
    trace_pick_tabulated (self, n_feeders, drawn);

  /* The target is nudged up. If a rounding error left it just below the start of a span that a
   * child should reach, that child would be rounded down to the span before, and lose the whole
   * gap between them. */
  Number distributed = trace_distribute (self, number_nudge_up (drawn));
  EG_INVARIANT (trace_choice_is_allowed (self, n_feeders));

  Number share = trace_get_share (self, junction->fixed_ways + n_feeders, distributed);
  share = number_min (share, junction->piece.high);
  for (guint child = vertex->first_child; child < vertex->first_child + vertex->n_children; child++)
    {
      self->feeds_parent[child] = TRUE;
      self->flow[child] = share;
    }
  for (guint i = 0; i < junction->n_branches; i++)
    if (self->parts[i].allowed.length > 0)
      {
        self->feeds_parent[junction->branches[i].vertex] = FALSE;
        self->flow[junction->branches[i].vertex] = self->parts[i].flow;
      }
}

/* How near @share comes to @wanted: 2 if it gets there, and otherwise at most 1. */
static double
trace_score (Number share, Number wanted)
{
  if (!number_less (number_nudge_up (number_nudge_up (share)), wanted))
    return 2;
  return number_estimate (wanted) > 0
             ? CLAMP (number_estimate (share) / number_estimate (wanted), 0, 1)
             : 0;
}

/* How far what is drawn may fall short of @drawn: by the grain, or by half of what the share then
 * has above the one @wanted. */
static double
trace_get_harmless_gap (const Trace *self, guint ways, Number drawn, Number wanted)
{
  double grain = self->junction->pass->grain;
  double spare = number_estimate (trace_get_share (self, ways, drawn)) - number_estimate (wanted);

  return MAX (grain * number_estimate (drawn), grain > 0 ? spare * ways / 2 : 0);
}

/* Takes the best choice with @n_feeders in the current piece, if it beats the one made so far. */
static void
trace_try (Trace *self, guint n_feeders)
{
  Junction *junction = self->junction;
  guint ways = junction->fixed_ways + n_feeders;
  Number flow = self->flow[self->vertex];
  Number wanted = junction->piece.low;
  Number drawn;

  if (!self->feeds_parent[self->vertex])
    {
      wanted = number_max (wanted, flow);
      drawn = number_nudge_up (number_min (
          junction->capacity, number_times (number_min (junction->piece.high, flow), ways + 1)));
    }
  else if (ways > 0)
    drawn = number_subtract (number_nudge_up (number_min (
                                 junction->capacity, number_times (junction->piece.high, ways))),
                             flow);
  else
    return;

  /* The hull is asked first, which often saves building the table. But the table gets drawn as
   * it was, not as the hull cut it: the hull is summed in another order, and may end a rounding
   * error below the span of the table that is wanted. */
  Number most = drawn;
  if (!view_round_down ((SpanView){ &junction->drawn_hull[n_feeders], 1 }, &most) ||
      trace_score (trace_get_share (self, ways, most), wanted) <= self->best_score)
    return;

  double harmless_gap = trace_get_harmless_gap (self, ways, most, wanted);
  if (!view_round_down (junction_get_drawn (junction, n_feeders, harmless_gap), &drawn))
    return;

  double score = trace_score (trace_get_share (self, ways, drawn), wanted);
  if (score > self->best_score)
    {
      self->best_score = score;
      trace_commit (self, n_feeders, drawn, harmless_gap);
    }
}

/* Fills @feeds_parent, by vertex, after window_fit() has found that something fits. It is
 * incomplete if the budget ends. */
static void
trace_window (Window *window, guint8 *feeds_parent)
{
  Pass *pass = window->pass;
  const EgTree *tree = pass->tree;
  g_autofree Number *flow = g_new (Number, tree->n_vertices + 1);
  g_autofree Part *parts = g_new0 (Part, tree->max_children + 1);
  Trace self = { window, &window->junction, feeds_parent, flow, parts, 0, 0 };

  for (guint vertex = 0; vertex < tree->n_vertices; vertex++)
    {
      feeds_parent[vertex] = tree->vertices[vertex].parent == EG_NONE;
      flow[vertex] = pass->zero;
    }

  double grain = pass->asked_grain.overall;
  for (; self.vertex < tree->n_vertices && !eg_budget_is_spent (pass->budget); self.vertex++)
    {
      if (tree->vertices[self.vertex].n_children == 0)
        continue;

      self.best_score = -1;
      pass->asked_grain.overall = tree->vertices[self.vertex].n_children <= MOST_REFINED_CHILDREN
                                      ? grain / TRACE_REFINEMENT
                                      : grain;
      window_load_junction (window, self.vertex);
      while (self.best_score <= 1 && junction_next_piece (self.junction))
        for (guint n_feeders = 0; n_feeders <= self.junction->n_able && self.best_score <= 1;
             n_feeders++)
          trace_try (&self, n_feeders);
    }
}
