#include "eg-ties.h"

#define WORK 400000 /* nodes, summed over the rounds of the search */
#define ROUNDS_PER_BRANCH 150
#define MOST_TREES 6
#define LEAST_ROUNDS_PER_TREE 300

/* Against the length of the ties, so that they are not shortened at any price. */
#define TREE_WEIGHT 0.5
#define PAGE_WEIGHT 0.7

typedef struct
{
  const EgNetwork *network;
  const EgTopology *tree;
  EgPoint cell;
  double page_ratio;
  GArray *ties;    /* of guint */
  guint8 *is_tied; /* by node: a tie ends at it or beyond it */
  GRand *random;
} Search;

typedef struct
{
  EgPose *poses;
  EgCell *cells;
  double *strain; /* by node: the length of the ties that end at it or beyond it */
  double cost;
} Trial;

static void
trial_clear (Trial *self)
{
  g_free (self->poses);
  g_free (self->cells);
  g_free (self->strain);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Trial, trial_clear)

static EgPoint
locate (const Search *self, const Trial *trial, guint node)
{
  return (EgPoint){ trial->cells[node].x * self->cell.x, trial->cells[node].y * self->cell.y };
}

/* Takes @poses. */
static Trial
try_poses (const Search *self, EgPose *poses)
{
  const EgTopology *tree = self->tree;
  Trial trial = { poses,
                  eg_fishbone_arrange (self->network, tree, poses,
                                       self->page_ratio * self->cell.y / self->cell.x),
                  g_new0 (double, tree->n_nodes + 1), 0 };
  EgBox page = EG_BOX_EMPTY;

  for (guint i = 0; i < self->ties->len; i++)
    {
      const EgLink *tie = eg_network_link (self->network, g_array_index (self->ties, guint, i));
      double length =
          eg_point_distance (locate (self, &trial, tie->from), locate (self, &trial, tie->to));

      trial.strain[tie->from] += length;
      trial.strain[tie->to] += length;
      trial.cost += length;
    }
  for (guint i = tree->n_nodes; i-- > 0;)
    {
      guint node = tree->order[i], parent = tree->parent[node].node;
      EgPoint at = locate (self, &trial, node);

      page = eg_box_join (page, eg_box_around (at, 0, 0));
      if (!self->is_tied[node])
        poses[node] = (EgPose){ 0 };
      if (parent == EG_NONE)
        continue;
      trial.strain[parent] += trial.strain[node];
      trial.cost += TREE_WEIGHT * eg_point_distance (at, locate (self, &trial, parent));
    }
  trial.cost += PAGE_WEIGHT * MAX (eg_box_width (page), self->page_ratio * eg_box_height (page));
  return trial;
}

static gboolean
has_choice (const Search *self, const EgPose *poses, guint node)
{
  return self->is_tied[node] &&
         (poses[node].side != 0 || poses[node].leads || self->tree->parent[node].node == EG_NONE);
}

static guint
count_choices (const Search *self, const EgPose *poses)
{
  guint n_choices = 0;

  for (guint node = 0; node < self->tree->n_nodes; node++)
    n_choices += has_choice (self, poses, node);
  return n_choices;
}

/* Only a change of side or of facing leaves the rest of the drawing nearly as it is. */
static void
vary_pose (const Search *self, EgPose *pose, gboolean is_root, gboolean gently)
{
  int roll = g_rand_int_range (self->random, 0, gently ? 4 : 8);

  if (gently && pose->side == 0)
    return;
  if (is_root || roll == 7)
    pose->folds = !pose->folds;
  else if (pose->side == 0 || roll >= 5)
    pose->leads = !pose->leads;
  else if (roll == 4)
    pose->rank = (gint8) g_rand_int_range (self->random, -2, 3);
  else if (roll >= 2)
    pose->facing = (gint8) -pose->facing;
  else
    pose->side = (gint8) -pose->side;
}

static EgPose *
copy_poses (const Search *self, const Trial *trial)
{
  return g_memdup2 (trial->poses, (self->tree->n_nodes + 1) * sizeof (EgPose));
}

static void
keep_if_cheaper (Trial *kept, Trial *other, double allowance)
{
  Trial old = *kept;

  if (other->cost >= kept->cost + allowance)
    return;
  *kept = *other;
  *other = old;
}

/* Changes one or two branches. An @allowance lets the search climb out of a dip. */
static void
vary_few (const Search *self, Trial *kept, double allowance)
{
  g_autoptr (GArray) choices = g_array_new (FALSE, FALSE, sizeof (guint));
  EgPose *poses = copy_poses (self, kept);

  for (guint node = 0; node < self->tree->n_nodes; node++)
    if (has_choice (self, poses, node))
      g_array_append_val (choices, node);
  for (int left = g_rand_int_range (self->random, 1, 3); left > 0; left--)
    {
      guint node = g_array_index (choices, guint, g_rand_int (self->random) % choices->len);

      vary_pose (self, &poses[node], self->tree->parent[node].node == EG_NONE, FALSE);
    }

  g_auto (Trial) trial = try_poses (self, poses);
  keep_if_cheaper (kept, &trial, allowance);
}

/* With too few rounds to try each branch alone, changes many that do not hold each other, and takes
 * back those whose own ties did not get shorter. */
static void
vary_many (const Search *self, Trial *kept, double share)
{
  const EgTopology *tree = self->tree;
  g_autofree guint8 *is_moved = g_new0 (guint8, tree->n_nodes + 1);
  EgPose *poses = copy_poses (self, kept), *sifted = copy_poses (self, kept);

  for (guint i = 0; i < tree->n_nodes; i++)
    {
      guint node = tree->order[i], parent = tree->parent[node].node;

      is_moved[node] = parent != EG_NONE && is_moved[parent];
      if (is_moved[node] || poses[node].side == 0 || g_rand_double (self->random) > share)
        continue;
      is_moved[node] = TRUE;
      vary_pose (self, &poses[node], FALSE, TRUE);
    }

  g_auto (Trial) all = try_poses (self, poses);
  for (guint node = 0; node < tree->n_nodes; node++)
    if (all.strain[node] < kept->strain[node])
      sifted[node] = all.poses[node];

  g_auto (Trial) some = try_poses (self, sifted);
  keep_if_cheaper (kept, &some, 0);
}

static void
improve (const Search *self, Trial *kept, guint most_rounds)
{
  guint n_choices = count_choices (self, kept->poses);
  guint n_rounds = MIN (most_rounds, ROUNDS_PER_BRANCH * n_choices);

  if (n_rounds >= 2 * n_choices)
    for (guint round = 0; round < n_rounds; round++)
      vary_few (self, kept, 2 * self->cell.x * MAX (0, 1 - 1.5 * round / n_rounds));
  else
    for (guint round = 0; round < n_rounds / 2; round++)
      vary_many (self, kept, MIN (0.25, 8.0 / n_rounds));
}

static void
find_ties (Search *self)
{
  const EgTopology *tree = self->tree;

  for (guint i = 0; i < self->network->links->len; i++)
    {
      const EgLink *link = eg_network_link (self->network, i);

      if (tree->parent[link->from].link == i || tree->parent[link->to].link == i)
        continue;
      g_array_append_val (self->ties, i);
      self->is_tied[link->from] = self->is_tied[link->to] = TRUE;
    }
  for (guint i = tree->n_nodes; i-- > 0;)
    if (tree->parent[tree->order[i]].node != EG_NONE)
      self->is_tied[tree->parent[tree->order[i]].node] |= self->is_tied[tree->order[i]];
}

/* Takes @tree. */
static EgSketch
sketch_tree (const EgNetwork *network,
             EgTopology *tree,
             EgPoint cell,
             double page_ratio,
             guint most_rounds)
{
  g_autoptr (GArray) ties = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autofree guint8 *is_tied = g_new0 (guint8, tree->n_nodes + 1);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  Search self = { network, tree, cell, page_ratio, ties, is_tied, random };

  find_ties (&self);

  g_auto (Trial) kept = try_poses (&self, g_new0 (EgPose, tree->n_nodes + 1));
  improve (&self, &kept, most_rounds);
  return (EgSketch){ tree, g_steal_pointer (&kept.cells), kept.cost };
}

EgTopology *
eg_ties_root_at_main_sources (const EgNetwork *network)
{
  g_autofree double *production = g_new0 (double, network->nodes->len + 1);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind == EG_KIND_SOURCE)
        production[i] =
            node->rating != NULL ? eg_rational_estimate (node->rating->value) : G_MINDOUBLE;
    }
  return eg_topology_new (network, production);
}

/* The open links between different islands. */
static GArray *
list_bridges (const EgNetwork *network, const EgTopology *islands)
{
  GArray *bridges = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < network->links->len; i++)
    if (islands->island[eg_network_link (network, i)->from] !=
        islands->island[eg_network_link (network, i)->to])
      g_array_append_val (bridges, i);
  return bridges;
}

/* Goes round the @bridges from the @first, and takes each that joins two parts. */
static EgTopology *
join_islands (const EgNetwork *network,
              const EgTopology *islands,
              const GArray *bridges,
              guint first)
{
  g_autoptr (EgNetwork) joined = eg_network_copy (network);
  g_autofree guint *groups = eg_groups_new (islands->n_islands);

  for (guint i = 0; i < bridges->len; i++)
    {
      EgLink *link =
          eg_network_link (joined, g_array_index (bridges, guint, (first + i) % bridges->len));

      link->open = !eg_groups_join (groups, islands->island[link->from], islands->island[link->to]);
    }
  return eg_ties_root_at_main_sources (joined);
}

EgSketch
eg_ties_sketch (const EgNetwork *network, EgPoint cell, double page_ratio)
{
  g_autoptr (EgTopology) islands = eg_topology_new (network, NULL);
  g_autoptr (GArray) bridges = list_bridges (network, islands);
  guint n_rounds = WORK / MAX (1, network->nodes->len + network->links->len / 4);
  guint n_trees = CLAMP (MIN (bridges->len, n_rounds / LEAST_ROUNDS_PER_TREE), 1, MOST_TREES);
  EgSketch kept = { NULL, NULL, INFINITY };

  for (guint i = 0; i < n_trees; i++)
    {
      EgTopology *tree = join_islands (network, islands, bridges, i * bridges->len / n_trees);
      EgSketch sketch = sketch_tree (network, tree, cell, page_ratio, n_rounds / n_trees);
      gboolean is_cheaper = sketch.cost < kept.cost;

      eg_sketch_clear (is_cheaper ? &kept : &sketch);
      if (is_cheaper)
        kept = sketch;
    }
  return kept;
}

void
eg_sketch_clear (EgSketch *self)
{
  g_clear_pointer (&self->tree, eg_topology_free);
  g_clear_pointer (&self->cells, g_free);
}
