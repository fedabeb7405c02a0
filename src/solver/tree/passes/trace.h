/* Turns a window pass that fits into an orientation, from the roots down.
 *
 * Each vertex is told the flow on the link to its parent, and picks the choice that comes closest
 * without passing an upper limit. Where the flow lay in a closed gap, the real one is a little
 * less.
 */
#pragma once

#include "window.h"

/* Only one choice per vertex is worked out here, so it can afford a finer grain; but not at a large
 * bus, where that could call for a table that the pass did without. */
#define TRACE_REFINEMENT 4
#define MOST_REFINED_CHILDREN 100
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

/* Feeds the able children that take least, then swaps them for hungrier ones while @target allows.
 */
static void
trace_pick_dense (Trace *self, guint n_feeders, Number target)
{
  const Junction *junction = self->junction;
  guint n_flexible = junction->n_branches - junction->n_fed;
  Number most = self->window->pass->ratings[self->vertex].demand;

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

  for (guint i = 0, free = 0; i < n_flexible && number_less (most, target); i++)
    {
      Ranked fed = junction->by_most[i];

      if (!junction->branches[fed.tag].able || self->parts[fed.tag].allowed.length == 0)
        continue;
      for (; free < i; free++)
        {
          Ranked hungrier = junction->by_most[free];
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

  junction_tabulate (junction);
  for (guint row = junction->n_branches; row-- > 0;)
    {
      const Branch *branch = &junction->branches[junction->row_branch[row]];
      Part *part = &self->parts[junction->row_branch[row]];
      SpanView if_fed = junction_get_cell (junction, row, n_feeders);
      Number room = number_loosen (target);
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
        part->allowed = branch->takes; /* lost to rounding; measuring will tell */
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

/* Gives the fed children flows that bring what is drawn close to @target, and returns that. The
 * spare is first spread evenly, since a child at the bottom of its range has no room for error. */
static Number
trace_share_out (Trace *self, Number target)
{
  Number spare = number_subtract (target, self->window->pass->ratings[self->vertex].demand);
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

static Number
trace_get_share (const Trace *self, guint ways, Number drawn)
{
  if (self->feeds_parent[self->vertex])
    return number_over (number_add (drawn, self->flow[self->vertex]), ways);
  return number_over (drawn, ways + 1);
}

/* Gaps in the lists of the children that can only be fed may vanish from their sum, and yet a
 * greedy choice would fall into them. */
static gboolean
trace_may_be_greedy (const Trace *self, guint n_feeders, Number drawn)
{
  const Junction *junction = self->junction;

  for (guint i = 0; i < junction->n_fed; i++)
    if (view_widest_gap (junction->branches[i].takes) >
        junction->pass->grain * number_estimate (drawn))
      return FALSE;
  return junction_is_dense (junction, n_feeders);
}

static void
trace_commit (Trace *self, guint n_feeders, Number drawn)
{
  const Junction *junction = self->junction;
  const EgVertex *vertex = &junction->pass->tree->vertices[self->vertex];

  if (trace_may_be_greedy (self, n_feeders, drawn))
    trace_pick_dense (self, n_feeders, drawn);
  else
    trace_pick_tabulated (self, n_feeders, drawn);

  /* Or a rounding error in what is spare could cost a child a whole gap. */
  Number shared_out = trace_share_out (self, number_loosen (drawn));
  Number share = trace_get_share (self, junction->fixed_ways + n_feeders, shared_out);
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
  if (!number_less (number_loosen (number_loosen (share)), wanted))
    return 2;
  return number_estimate (wanted) > 0
             ? CLAMP (number_estimate (share) / number_estimate (wanted), 0, 1)
             : 0;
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
      drawn = number_loosen (number_min (
          junction->capacity, number_times (number_min (junction->piece.high, flow), ways + 1)));
    }
  else if (ways > 0)
    drawn = number_subtract (
        number_loosen (number_min (junction->capacity, number_times (junction->piece.high, ways))),
        flow);
  else
    return;

  /* The hull is summed in another order than the table, and may end a rounding error below it. */
  Number most = drawn;
  if (!view_round_down ((SpanView){ &junction->drawn_hull[n_feeders], 1 }, &most) ||
      trace_score (trace_get_share (self, ways, most), wanted) <= self->best_score ||
      !view_round_down (junction_get_drawn (junction, n_feeders), &drawn))
    return;

  double score = trace_score (trace_get_share (self, ways, drawn), wanted);
  if (score > self->best_score)
    {
      self->best_score = score;
      trace_commit (self, n_feeders, drawn);
    }
}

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

  double grain = pass->grains.overall;
  for (; self.vertex < tree->n_vertices && !eg_budget_is_spent (pass->budget); self.vertex++)
    {
      if (tree->vertices[self.vertex].n_children == 0)
        continue;

      self.best_score = -1;
      pass->grains.overall = tree->vertices[self.vertex].n_children <= MOST_REFINED_CHILDREN
                                 ? grain / TRACE_REFINEMENT
                                 : grain;
      window_open_junction (window, self.vertex);
      while (self.best_score <= 1 && junction_next_piece (self.junction))
        for (guint n_feeders = 0; n_feeders <= self.junction->n_able && self.best_score <= 1;
             n_feeders++)
          trace_try (&self, n_feeders);
    }
}
