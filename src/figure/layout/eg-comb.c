#include "eg-comb.h"

#include <stdlib.h>

#define MOST_LINKS 7
#define STEM_ROWS 2
#define BARE_ROWS 1 /* on either side of a trunk */
#define WORK 300000 /* nodes, summed over the tries */
#define ROWS_PER_COLUMN 3.0

enum
{
  UP,
  DOWN,
  N_SIDES
};

typedef struct
{
  guint depth; /* of what lies beyond it, leaves aside */
  guint heir;  /* the child that continues the trunk */
  guint first; /* of its trunk */
  int side;    /* of its parent's trunk, if it is a leaf or starts a lateral */
  int column;
  int drop; /* rows from its parent, if it starts a lateral */
  GArray
      *reach[N_SIDES]; /* if a trunk starts here: by column from its own, the rows that it takes */
  int next_leaf[N_SIDES]; /* if a trunk starts here: the first free column for a leaf */
  int next_lateral[N_SIDES];
} Tooth;

typedef struct
{
  const EgNetwork *network;
  const EgTopology *tree;
  EgCombStyle style;
  Tooth *teeth;
  guint8 *is_flipped; /* by node that starts a lateral */
} Comb;

/* The children of a node that leave its trunk. */
typedef struct
{
  guint laterals[N_SIDES][MOST_LINKS], n_laterals[N_SIDES];
  guint leaves[N_SIDES][MOST_LINKS], n_leaves[N_SIDES];
} Offshoots;

gboolean
eg_comb_suits (const EgTopology *tree)
{
  for (guint node = 0; node < tree->n_nodes; node++)
    if (eg_topology_get_degree (tree, node) > MOST_LINKS)
      return FALSE;
  return TRUE;
}

static guint
get_parent (const Comb *self, guint node)
{
  return self->tree->parent[node].node;
}

static gboolean
is_leaf (const Comb *self, guint node)
{
  return eg_topology_get_degree (self->tree, node) == 1 && get_parent (self, node) != EG_NONE &&
         eg_network_node (self->network, node)->kind != EG_KIND_SWITCH;
}

static gboolean
starts_lateral (const Comb *self, guint node)
{
  return self->teeth[node].first == node && get_parent (self, node) != EG_NONE;
}

static void
choose_trunks (Comb *self)
{
  for (guint node = 0; node < self->tree->n_nodes; node++)
    self->teeth[node].heir = self->teeth[node].first = EG_NONE;
  for (guint i = self->tree->n_nodes; i-- > 0;)
    {
      guint node = self->tree->order[i], parent = get_parent (self, node);

      if (parent != EG_NONE && !is_leaf (self, node) &&
          self->teeth[node].depth + 1 >= self->teeth[parent].depth)
        {
          self->teeth[parent].depth = self->teeth[node].depth + 1;
          self->teeth[parent].heir = node;
        }
    }
  for (guint i = 0; i < self->tree->n_nodes; i++)
    {
      guint node = self->tree->order[i], parent = get_parent (self, node);

      if (!is_leaf (self, node))
        self->teeth[node].first = parent != EG_NONE && self->teeth[parent].heir == node
                                      ? self->teeth[parent].first
                                      : node;
    }
}

/* By the sides that they have now. */
static Offshoots
list_offshoots (const Comb *self, guint node)
{
  const EgTopology *tree = self->tree;
  Offshoots list = { 0 };

  for (guint i = tree->first_neighbour[node]; i < tree->first_neighbour[node + 1]; i++)
    {
      guint child = tree->neighbours[i].node;
      int side = self->teeth[child].side;

      if (tree->parent[child].link != tree->neighbours[i].link || child == self->teeth[node].heir)
        continue;
      if (is_leaf (self, child))
        list.leaves[side][list.n_leaves[side]++] = child;
      else
        list.laterals[side][list.n_laterals[side]++] = child;
    }
  return list;
}

/* The link to a lateral's first node takes its inner side. A leaf goes where there is more room,
 * and otherwise a source above and a sink below. */
static void
choose_sides (Comb *self, guint node, int column)
{
  Offshoots list = list_offshoots (self, node);
  const Tooth *trunk = &self->teeth[self->teeth[node].first];
  gboolean is_first = starts_lateral (self, node);
  int crowding[N_SIDES], n_seen = 0;

  for (int side = UP; side < N_SIDES; side++)
    crowding[side] =
        MAX (0, trunk->next_leaf[side] - column) * (is_first ? self->style.label_columns : 1);
  for (int side = UP; side < N_SIDES; side++)
    for (guint i = 0; i < list.n_laterals[side]; i++)
      {
        guint lateral = list.laterals[side][i];

        self->teeth[lateral].side =
            is_first ? trunk->side : (DOWN + n_seen++ + self->is_flipped[lateral]) % N_SIDES;
        crowding[self->teeth[lateral].side] += 2 * self->style.label_columns;
      }
  for (int side = UP; side < N_SIDES; side++)
    for (guint i = 0; i < list.n_leaves[side]; i++)
      {
        guint leaf = list.leaves[side][i];
        int chosen = eg_network_node (self->network, leaf)->kind == EG_KIND_SOURCE ? UP : DOWN;

        self->teeth[leaf].side = crowding[!chosen] < crowding[chosen] ? !chosen : chosen;
        crowding[self->teeth[leaf].side] += self->style.label_columns;
      }
}

/* Where the leaves on @side start, from their node: centred on it, or before its laterals. At the
 * start of a lateral nothing may lie further back. */
static int
find_first_leaf (const Comb *self, guint node, const Offshoots *list, int side)
{
  int step = self->style.label_columns, n_more = (int) list->n_leaves[side] - 1;

  if (starts_lateral (self, node))
    return side != self->teeth[node].side ? 1 : (int) list->n_laterals[side];
  return list->n_laterals[side] > 0 ? -1 - n_more * step : -n_more * step / 2;
}

static void
place_on_trunk (Comb *self, guint node)
{
  Tooth *tooth = &self->teeth[node], *trunk = &self->teeth[tooth->first];
  int step = self->style.label_columns;

  /* A source at the head needs room for its label. */
  if (tooth->first != node)
    tooth->column = self->teeth[get_parent (self, node)].column +
                    (get_parent (self, get_parent (self, node)) == EG_NONE ? step : 1);
  choose_sides (self, node, tooth->column);

  Offshoots list = list_offshoots (self, node);
  for (int side = UP; side < N_SIDES && !starts_lateral (self, node); side++)
    {
      if (list.n_leaves[side] > 0)
        tooth->column =
            MAX (tooth->column, trunk->next_leaf[side] - find_first_leaf (self, node, &list, side));
      if (list.n_laterals[side] > 0)
        tooth->column = MAX (tooth->column, trunk->next_lateral[side]);
    }
  for (int side = UP; side < N_SIDES; side++)
    {
      int column = tooth->column + find_first_leaf (self, node, &list, side);

      for (guint i = 0; i < list.n_laterals[side]; i++)
        {
          Tooth *lateral = &self->teeth[list.laterals[side][i]];

          lateral->column = tooth->column + (int) i;
          lateral->next_leaf[side] = lateral->column;
          lateral->next_leaf[!side] = lateral->column + 1;
          trunk->next_leaf[side] = trunk->next_lateral[side] = lateral->column + 1;
        }
      for (guint i = 0; i < list.n_leaves[side]; i++, column += step)
        {
          self->teeth[list.leaves[side][i]].column = column;
          trunk->next_leaf[side] = MAX (trunk->next_leaf[side], column + step);
          trunk->next_lateral[side] = MAX (trunk->next_lateral[side], column + 1);
        }
    }
}

static int
get_reach (const Tooth *trunk, int side, int column)
{
  guint index = (guint) (column - trunk->column);

  return index < trunk->reach[side]->len ? g_array_index (trunk->reach[side], int, index) : 0;
}

static void
extend_reach (Tooth *trunk, int side, int column, int rows)
{
  guint index = (guint) MAX (0, column - trunk->column);

  for (int each = UP; each < N_SIDES; each++)
    if (index >= trunk->reach[each]->len)
      g_array_set_size (trunk->reach[each], index + 1);
  g_array_index (trunk->reach[side], int, index) =
      MAX (g_array_index (trunk->reach[side], int, index), rows);
}

static void
add_lateral (Tooth *trunk, Tooth *lateral)
{
  int side = lateral->side, end = lateral->column + (int) lateral->reach[UP]->len;

  lateral->drop = STEM_ROWS + BARE_ROWS;
  for (int column = lateral->column; column < end; column++)
    lateral->drop =
        MAX (lateral->drop, get_reach (trunk, side, column) + get_reach (lateral, !side, column));
  for (int column = lateral->column; column < end; column++)
    extend_reach (trunk, side, column, lateral->drop + get_reach (lateral, side, column));
}

/* From the far end back, so that each lateral's link passes before all that lie nearer the trunk.
 */
static void
stack_laterals (Comb *self, guint first)
{
  Tooth *trunk = &self->teeth[first];
  guint last = first;

  for (int side = UP; side < N_SIDES; side++)
    trunk->reach[side] = g_array_new (FALSE, TRUE, sizeof (int));
  for (guint node = first; node != EG_NONE; last = node, node = self->teeth[node].heir)
    {
      Offshoots list = list_offshoots (self, node);

      for (int side = UP; side < N_SIDES; side++)
        for (guint i = 0; i < list.n_leaves[side]; i++)
          for (int beside = 1 - self->style.label_columns; beside < self->style.label_columns;
               beside++)
            extend_reach (trunk, side, self->teeth[list.leaves[side][i]].column + beside,
                          STEM_ROWS + self->style.label_rows);
    }
  for (int column = trunk->column; column <= self->teeth[last].column; column++)
    for (int side = UP; side < N_SIDES; side++)
      extend_reach (trunk, side, column, BARE_ROWS);
  for (guint node = last; node != get_parent (self, first); node = get_parent (self, node))
    {
      Offshoots list = list_offshoots (self, node);

      for (int side = UP; side < N_SIDES; side++)
        for (guint i = list.n_laterals[side]; i-- > 0;)
          add_lateral (trunk, &self->teeth[list.laterals[side][i]]);
    }
}

static int
find_most_reach (const Tooth *trunk, int side)
{
  int most = 0;

  for (guint i = 0; i < trunk->reach[side]->len; i++)
    most = MAX (most, g_array_index (trunk->reach[side], int, i));
  return most;
}

/* Fills in @cells, and returns the number of rows. */
static int
lay (Comb *self, EgCell *cells)
{
  const EgTopology *tree = self->tree;
  int n_rows = 0;

  for (guint node = 0; node < tree->n_nodes; node++)
    {
      const Tooth *old = &self->teeth[node];

      self->teeth[node] = (Tooth){ .depth = old->depth, .heir = old->heir, .first = old->first };
    }
  for (guint i = 0; i < tree->n_nodes; i++)
    if (!is_leaf (self, tree->order[i]))
      place_on_trunk (self, tree->order[i]);
  for (guint i = tree->n_nodes; i-- > 0;)
    if (self->teeth[tree->order[i]].first == tree->order[i])
      stack_laterals (self, tree->order[i]);
  for (guint i = 0; i < tree->n_nodes; i++)
    {
      guint node = tree->order[i], parent = get_parent (self, node);
      Tooth *tooth = &self->teeth[node];
      int drop = is_leaf (self, node) ? STEM_ROWS : tooth->drop;

      cells[node].x = tooth->column;
      if (parent != EG_NONE)
        cells[node].y = cells[parent].y + (tooth->side == UP ? -drop : drop);
      else
        {
          cells[node].y = n_rows + find_most_reach (tooth, UP) + BARE_ROWS;
          n_rows = cells[node].y + find_most_reach (tooth, DOWN) + BARE_ROWS;
        }
      for (int side = UP; side < N_SIDES; side++)
        g_clear_pointer (&tooth->reach[side], g_array_unref);
    }
  return n_rows;
}

/* In rows: the height and the width of the drawing, and a part of the length of its ties. */
static double
try_sides (Comb *self, EgCell *cells)
{
  double cost = lay (self, cells);
  int n_columns = 0;

  for (guint i = 0; i < self->network->links->len; i++)
    {
      const EgLink *link = eg_network_link (self->network, i);
      gboolean is_tie =
          self->tree->parent[link->from].link != i && self->tree->parent[link->to].link != i;

      n_columns = MAX (n_columns, MAX (cells[link->from].x, cells[link->to].x));
      cost += abs (cells[link->from].y - cells[link->to].y) * (is_tie ? 0.5 : 0.1);
    }
  return cost + ROWS_PER_COLUMN * n_columns;
}

EgCell *
eg_comb_arrange (const EgNetwork *network, const EgTopology *tree, EgCombStyle style)
{
  g_autofree Tooth *teeth = g_new0 (Tooth, tree->n_nodes + 1);
  g_autofree guint8 *is_flipped = g_new0 (guint8, tree->n_nodes + 1);
  EgCell *cells = g_new0 (EgCell, tree->n_nodes + 1);
  Comb self = { network, tree, style, teeth, is_flipped };
  guint n_tries = WORK / (tree->n_nodes + network->links->len + 1);

  choose_trunks (&self);

  double least = try_sides (&self, cells), before = INFINITY;
  while (least < before)
    {
      before = least;
      for (guint i = 0; i < tree->n_nodes && n_tries > 0; i++)
        if (starts_lateral (&self, tree->order[i]))
          {
            is_flipped[tree->order[i]] ^= 1;

            double cost = try_sides (&self, cells);
            is_flipped[tree->order[i]] ^= cost >= least;
            least = MIN (least, cost);
            n_tries--;
          }
    }
  lay (&self, cells);
  return cells;
}
