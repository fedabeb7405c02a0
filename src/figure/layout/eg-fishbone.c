#include "eg-fishbone.h"

#include <math.h>

#define SHORTEST_FOLDED_TRUNK 22
#define SHORTEST_HALVED_TRUNK 8
#define BRANCH_PROPORTION 1.2
#define LEADER_WEIGHT 3
#define FAN_SLOPE 2 /* columns that a slanted link may cover in one row */

enum
{
  UP,
  DOWN,
  N_SIDES,
  EITHER = N_SIDES
};

/* The space that a trunk and all its branches take. The trunk starts at column 0 of row 0, and
 * nothing lies to the left of that. */
typedef struct
{
  GArray *rows[N_SIDES]; /* by column: how far the drawing reaches from row 0 */
  int most[N_SIDES];
} Outline;

typedef struct
{
  guint size;
  guint heir;       /* the child that continues the trunk */
  Outline *outline; /* if a trunk starts here; NULL for a lone leaf */
  EgCell cell;      /* in the coordinates of its own trunk */
  EgCell joint;     /* if a branch starts here: its offset from its parent */
  int forward;      /* which way the run that holds it goes: 1 or -1 */
  gboolean flipped; /* a branch whose upper side faces forward */
} Bone;

typedef struct
{
  const EgNetwork *network;
  const EgTopology *topology;
  const EgPose *poses;
  Bone *bones;
  Outline *leaf;
} Fishbone;

/* A straight stretch of a trunk. */
typedef struct
{
  Outline *outline;
  GArray *taken[N_SIDES]; /* by row: the first free column */
  int margin[N_SIDES];    /* no row is free before this column */
  int end[N_SIDES];       /* the first column that is free in all rows */
  int x;                  /* of the last node */
  guint next;             /* the node that starts the next run */
} Run;

/* The branches on one side of one node, with the columns that they cover in each row. */
typedef struct
{
  GArray *branches;
  int width;
  GArray *first, *last; /* by row */
} Fan;

static GArray *
numbers_new (void)
{
  return g_array_new (FALSE, TRUE, sizeof (int));
}

static int
number_at (const GArray *numbers, int index)
{
  return (guint) index < numbers->len ? g_array_index (numbers, int, index) : 0;
}

static void
raise_number (GArray *numbers, int index, int value)
{
  if ((guint) index >= numbers->len)
    g_array_set_size (numbers, index + 1);
  g_array_index (numbers, int, index) = MAX (g_array_index (numbers, int, index), value);
}

static void
outline_cover (Outline *self, int column, int side, int row)
{
  raise_number (self->rows[side], column, row);
  raise_number (self->rows[!side], column, 0);
  self->most[side] = MAX (self->most[side], row);
}

static Outline *
outline_new (void)
{
  Outline *self = g_new0 (Outline, 1);

  self->rows[UP] = numbers_new ();
  self->rows[DOWN] = numbers_new ();
  outline_cover (self, 0, UP, 0);
  return self;
}

static void
outline_free (Outline *self)
{
  g_array_unref (self->rows[UP]);
  g_array_unref (self->rows[DOWN]);
  g_free (self);
}

static int
outline_length (const Outline *self)
{
  return (int) self->rows[UP]->len;
}

static const Outline *
outline_of (const Fishbone *self, guint branch)
{
  return self->bones[branch].outline != NULL ? self->bones[branch].outline : self->leaf;
}

static void
fan_cover (Fan *self, int row, int first, int last)
{
  if ((guint) row == self->first->len)
    {
      g_array_append_val (self->first, first);
      g_array_append_val (self->last, last);
    }
  g_array_index (self->first, int, row) = MIN (number_at (self->first, row), first);
  g_array_index (self->last, int, row) = MAX (number_at (self->last, row), last);
}

/* Sets the branches side by side, centred on their parent or, if @only_forward, from its column
 * onwards. */
static void
fan_spread (Fishbone *self, Fan *fan, int side, gboolean only_forward)
{
  const guint *branches = (const guint *) (gpointer) fan->branches->data;
  guint n_branches = fan->branches->len;
  int column = 0;

  if (n_branches == 0)
    return;
  for (guint i = 0; i < n_branches; i++)
    {
      Bone *bone = &self->bones[branches[i]];
      const Outline *outline = outline_of (self, branches[i]);
      gint8 facing = self->poses[branches[i]].facing;

      bone->flipped = facing != 0 ? facing > 0 : outline->most[UP] > outline->most[DOWN];
      bone->joint.x = column + outline->most[bone->flipped ? DOWN : UP];
      column += outline->most[UP] + outline->most[DOWN] + 1;
    }

  int leftmost = self->bones[branches[0]].joint.x;
  int rightmost = self->bones[branches[n_branches - 1]].joint.x;
  int centre = only_forward ? 0 : (leftmost + rightmost) / 2;
  int base = MAX (1, (rightmost - centre + FAN_SLOPE - 1) / FAN_SLOPE);

  for (int row = 0; row < base; row++)
    fan_cover (fan, row, (int) floor ((double) (leftmost - centre) * row / base),
               (int) ceil ((double) (rightmost - centre) * row / base));
  for (guint i = 0; i < n_branches; i++)
    {
      Bone *bone = &self->bones[branches[i]];
      const Outline *outline = outline_of (self, branches[i]);
      int behind = bone->flipped ? DOWN : UP;

      bone->joint = (EgCell){ bone->joint.x - centre, side == UP ? -base : base };
      for (int at = 0; at < outline_length (outline); at++)
        fan_cover (fan, base + at, bone->joint.x - number_at (outline->rows[behind], at),
                   bone->joint.x + number_at (outline->rows[!behind], at));
    }
}

static int
run_first_free (const Run *self, int side, int row)
{
  return MAX (self->margin[side], number_at (self->taken[side], row));
}

static void
run_add_fan (Run *self, const Fan *fan, int side)
{
  int first = G_MAXINT, last = 0;

  /* From the far end, so that each column is written once. */
  for (int row = (int) fan->first->len - 1; row > 0; row--)
    {
      int from = self->x + number_at (fan->first, row);
      int to = self->x + number_at (fan->last, row);

      if (first == G_MAXINT)
        {
          first = from;
          last = from - 1;
        }
      while (first > from)
        outline_cover (self->outline, --first, side, row);
      while (last < to)
        outline_cover (self->outline, ++last, side, row);
      raise_number (self->taken[side], row, to + 1);
      self->end[side] = MAX (self->end[side], to + 1);
    }
}

/* The side of the trunk for @branch: the emptier one or, in a tie, above for a source and below for
 * anything else. */
static int
choose_side (const Fishbone *self, const Run *run, const Fan *fans, guint branch)
{
  const Outline *outline = outline_of (self, branch);
  int start[N_SIDES] = { run->x + 1, run->x + 1 };

  if (self->poses[branch].side != 0)
    return self->poses[branch].side < 0 ? UP : DOWN;
  if (fans[UP].width != fans[DOWN].width)
    return fans[UP].width < fans[DOWN].width ? UP : DOWN;
  for (int side = UP; side < N_SIDES; side++)
    for (int row = 1; row <= outline_length (outline); row++)
      start[side] = MAX (start[side], run_first_free (run, side, row) +
                                          MIN (outline->most[UP], outline->most[DOWN]));
  if (start[UP] != start[DOWN])
    return start[UP] < start[DOWN] ? UP : DOWN;
  if (self->bones[branch].size > 2 && run->outline->most[UP] != run->outline->most[DOWN])
    return run->outline->most[UP] > run->outline->most[DOWN] ? UP : DOWN;
  return eg_network_node (self->network, branch)->kind == EG_KIND_SOURCE ? UP : DOWN;
}

static int
compare_branches (gconstpointer a, gconstpointer b, gpointer user_data)
{
  const Fishbone *self = user_data;
  guint first = *(const guint *) a, second = *(const guint *) b;

  if (self->poses[first].rank != self->poses[second].rank)
    return self->poses[first].rank - self->poses[second].rank;
  return (int) self->bones[second].size - (int) self->bones[first].size;
}

/* The children of @node that leave its trunk, by rank and then largest first. */
static GArray *
list_branches (const Fishbone *self, guint node)
{
  const EgTopology *topology = self->topology;
  GArray *branches = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = topology->first_neighbour[node]; i < topology->first_neighbour[node + 1]; i++)
    {
      EgNeighbour child = topology->neighbours[i];

      if (topology->parent[child.node].link == child.link && child.node != self->bones[node].heir)
        g_array_append_val (branches, child.node);
    }
  g_array_sort_with_data (branches, compare_branches, (gpointer) self);
  return branches;
}

static void
run_add_node (Fishbone *self, Run *run, guint node, int forced_side, int least_x)
{
  g_autoptr (GArray) branches = list_branches (self, node);
  gboolean is_pinned = run->x < 0 && self->topology->parent[node].node != EG_NONE;
  Fan fans[N_SIDES];
  int x = MAX (run->x + 1, least_x);

  for (int side = UP; side < N_SIDES; side++)
    fans[side] =
        (Fan){ g_array_new (FALSE, FALSE, sizeof (guint)), 0, numbers_new (), numbers_new () };
  for (guint i = 0; i < branches->len; i++)
    {
      guint branch = g_array_index (branches, guint, i);
      const Outline *outline = outline_of (self, branch);
      Fan *fan = &fans[forced_side != EITHER ? forced_side : choose_side (self, run, fans, branch)];

      g_array_append_val (fan->branches, branch);
      fan->width += outline->most[UP] + outline->most[DOWN] + 1;
    }
  for (int side = UP; side < N_SIDES; side++)
    {
      fan_spread (self, &fans[side], side, is_pinned);
      for (int row = 1; row < (int) fans[side].first->len; row++)
        x = MAX (x, run_first_free (run, side, row) - number_at (fans[side].first, row));
    }

  run->x = self->bones[node].cell.x = x;
  outline_cover (run->outline, x, UP, 0);
  for (int side = UP; side < N_SIDES; side++)
    {
      run_add_fan (run, &fans[side], side);
      g_array_unref (fans[side].branches);
      g_array_unref (fans[side].first);
      g_array_unref (fans[side].last);
    }
}

/* Goes on from @node for about @width columns. Where the trunk turns down to the next run, and
 * where it came down from the last one, its column is kept clear. */
static Run
run_lay (Fishbone *self, guint node, gboolean after_turn, int width, int least_turn)
{
  Run run = { .outline = outline_new (),
              .taken = { numbers_new (), numbers_new () },
              .margin = { after_turn, 0 },
              .x = -1 };

  for (gboolean turns = FALSE; node != EG_NONE && !turns; node = self->bones[node].heir)
    {
      turns = run.x + 1 >= width && self->bones[node].size > 4;
      if (turns)
        run_add_node (self, &run, node, UP, MAX (least_turn, run.end[DOWN]));
      else
        run_add_node (self, &run, node, after_turn && run.x < 0 ? DOWN : EITHER, 0);
    }
  run.next = node;
  g_array_unref (run.taken[UP]);
  g_array_unref (run.taken[DOWN]);
  return run;
}

/* A folded trunk runs to the right and then back. Returns the first column at which it may turn, so
 * that the run back does not pass to the left of the origin. */
static int
find_least_turn (Fishbone *self, guint node, gboolean after_turn, int width, int start)
{
  Run there = run_lay (self, node, after_turn, width, 0);
  Run back = run_lay (self, there.next, TRUE, width, 0);
  int least_turn = outline_length (back.outline) - 1 - start;

  outline_free (there.outline);
  outline_free (back.outline);
  return least_turn;
}

static Outline *
lay_trunk (Fishbone *self, guint first, int width)
{
  Outline *whole = outline_new ();
  int start = 0, y = 0;

  for (guint node = first, n_runs = 0; node != EG_NONE; n_runs++)
    {
      int forward = n_runs % 2 == 0 ? 1 : -1;
      int least_turn = forward > 0 && width < G_MAXINT
                           ? find_least_turn (self, node, n_runs > 0, width, start)
                           : 0;
      Run run = run_lay (self, node, n_runs > 0, width, least_turn);

      for (int at = 0; n_runs > 0 && at < outline_length (run.outline); at++)
        y = MAX (y, number_at (whole->rows[DOWN], start + forward * at) +
                        number_at (run.outline->rows[UP], at) + 1);
      for (int at = 0; at < outline_length (run.outline); at++)
        {
          outline_cover (whole, start + forward * at, UP,
                         number_at (run.outline->rows[UP], at) - y);
          outline_cover (whole, start + forward * at, DOWN,
                         number_at (run.outline->rows[DOWN], at) + y);
        }
      for (; node != run.next; node = self->bones[node].heir)
        {
          self->bones[node].cell = (EgCell){ start + forward * self->bones[node].cell.x, y };
          self->bones[node].forward = forward;
        }
      start += forward * run.x;
      outline_free (run.outline);
    }
  return whole;
}

static void
shape_trunk (Fishbone *self, guint first, double proportion)
{
  Outline *outline = lay_trunk (self, first, G_MAXINT);
  double area = 0;

  for (int at = 0; at < outline_length (outline); at++)
    area += number_at (outline->rows[UP], at) + number_at (outline->rows[DOWN], at) + 1;

  double width = sqrt (area * proportion);
  if (outline_length (outline) > MAX (SHORTEST_FOLDED_TRUNK, 1.8 * width))
    {
      outline_free (outline);
      outline = lay_trunk (self, first, (int) MAX (SHORTEST_FOLDED_TRUNK / 2.0, width));
    }
  else if (self->poses[first].folds && outline_length (outline) >= SHORTEST_HALVED_TRUNK)
    {
      int half = outline_length (outline) / 2;

      outline_free (outline);
      outline = lay_trunk (self, first, half);
    }
  self->bones[first].outline = outline;
}

static guint
weigh (const Fishbone *self, guint node)
{
  return self->bones[node].size * (self->poses[node].leads ? LEADER_WEIGHT : 1);
}

static void
choose_heirs (Fishbone *self)
{
  for (guint node = 0; node < self->topology->n_nodes; node++)
    self->bones[node] = (Bone){ .size = 1, .heir = EG_NONE, .forward = 1 };
  for (guint i = self->topology->n_nodes; i-- > 0;)
    {
      guint node = self->topology->order[i];
      guint parent = self->topology->parent[node].node;

      if (parent == EG_NONE)
        continue;

      Bone *above = &self->bones[parent];
      above->size += self->bones[node].size;
      if (above->heir == EG_NONE || weigh (self, node) > weigh (self, above->heir) ||
          (weigh (self, node) == weigh (self, above->heir) &&
           eg_network_node (self->network, node)->kind != EG_KIND_SOURCE))
        above->heir = node;
    }
}

/* Where a trunk's own axes lie on the page. */
typedef struct
{
  EgCell origin, along, across;
} Frame;

static EgCell
frame_place (const Frame *self, EgCell origin, int along, int across)
{
  return (EgCell){ origin.x + along * self->along.x + across * self->across.x,
                   origin.y + along * self->along.y + across * self->across.y };
}

static EgCell *
assemble (const Fishbone *self)
{
  const EgTopology *topology = self->topology;
  g_autofree Frame *frames = g_new0 (Frame, topology->n_nodes + 1);
  EgCell *cells = g_new0 (EgCell, topology->n_nodes + 1);
  const EgCell zero = { 0, 0 };

  for (guint i = 0; i < topology->n_nodes; i++)
    {
      guint node = topology->order[i];
      guint parent = topology->parent[node].node;
      const Bone *bone = &self->bones[node];

      if (parent == EG_NONE)
        frames[node] = (Frame){ zero, { 1, 0 }, { 0, 1 } };
      else if (self->bones[parent].heir == node)
        frames[node] = frames[parent];
      else
        {
          const Frame *above = &frames[parent];
          int forward = self->bones[parent].forward;

          frames[node] =
              (Frame){ frame_place (above, cells[parent], forward * bone->joint.x, bone->joint.y),
                       frame_place (above, zero, 0, bone->joint.y < 0 ? -1 : 1),
                       frame_place (above, zero, bone->flipped ? -forward : forward, 0) };
        }
      cells[node] = frame_place (&frames[node], frames[node].origin, bone->cell.x, bone->cell.y);
    }
  return cells;
}

EgCell *
eg_fishbone_arrange (const EgNetwork *network,
                     const EgTopology *topology,
                     EgPose *poses,
                     double proportion)
{
  g_autofree Bone *bones = g_new0 (Bone, topology->n_nodes + 1);
  Fishbone self = { network, topology, poses, bones, outline_new () };

  choose_heirs (&self);
  for (guint i = topology->n_nodes; i-- > 0;)
    {
      guint node = topology->order[i];
      guint parent = topology->parent[node].node;

      if (bones[node].size > 1 && (parent == EG_NONE || bones[parent].heir != node))
        shape_trunk (&self, node, parent == EG_NONE ? proportion : BRANCH_PROPORTION);
    }
  for (guint node = 0; node < topology->n_nodes; node++)
    {
      poses[node].side = (gint8) CLAMP (bones[node].joint.y, -1, 1);
      poses[node].facing = bones[node].flipped ? 1 : -1;
      g_clear_pointer (&bones[node].outline, outline_free);
    }
  outline_free (self.leaf);
  return assemble (&self);
}
