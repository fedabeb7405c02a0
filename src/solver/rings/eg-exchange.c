#include "eg-exchange.h"

#include "eg-technology.h"

#include <math.h>

/* Of the strain, below which a gain is not worth a step. */
#define LEAST_GAIN 1e-4

/* A step of no operations counts as this share of one. */
#define PRICE_OF_NOTHING 0.25

/* Each of so many links upstream is tried as the end of a step, then every second, and so on. Later
 * steps move the end from there for nothing, so a long line is not quadratic. */
#define LINKS_TO_A_STRIDE 24

/* A node on the way upstream. */
typedef struct
{
  EgCost last; /* of the last step that was tried on the way here */
  guint node;
  guint link;     /* by which it is to be fed */
  guint previous; /* the place that it is fed from, or EG_NONE */
  guint depth;
  guint next_join, next_opening; /* the depths from which each is tried again */
  gboolean is_fading;            /* the steps are for the worse, and ever more so */
} Place;

typedef struct
{
  const EgExchanger *exchanger;
  EgEstimate *estimate;
  GArray *places, *trial, *chosen;
  EgCost score; /* of the chosen one */
  double discount;
  EgWish wish;
  int price;   /* of the link that the walk starts from, in operations */
  guint apart; /* a node from which that link's end must then be parted, or EG_NONE */
} Walk;

static gboolean
is_less (EgCost a, EgCost b)
{
  return a.excess != b.excess ? a.excess < b.excess : a.strain < b.strain;
}

static gboolean
is_wished (const Walk *self, int price, EgCost change)
{
  if (price > self->exchanger->room || isinf (change.excess))
    return FALSE;
  if (self->wish == EG_WISH_SAVE || self->wish == EG_WISH_SHAKE)
    return self->wish == EG_WISH_SHAKE || price < 0;
  if (self->wish == EG_WISH_POLISH && price > 0)
    return FALSE;
  return is_less (
      change, (EgCost){ 0, price < 0 ? G_MINDOUBLE : -LEAST_GAIN * self->estimate->cost.strain });
}

/* Tries the step that ends at @place, if any, and opens @opened, if any. */
static EgCost
try_step (Walk *self, guint place, guint opened, int price)
{
  const EgNetwork *core = self->estimate->core;

  g_array_set_size (self->trial, 0);
  if (opened != EG_NONE)
    g_array_append_vals (self->trial, &(EgArc){ opened, EG_NONE }, 1);
  for (; place != EG_NONE; place = g_array_index (self->places, Place, place).previous)
    {
      const Place *at = &g_array_index (self->places, Place, place);
      EgArc arc = { at->link, eg_link_get_other_end (eg_network_link (core, at->link), at->node) };

      g_array_append_val (self->trial, arc);
    }

  EgCost change = eg_estimate_try (self->estimate, (EgArc *) self->trial->data, self->trial->len);
  double weight = self->discount /
                  (self->wish == EG_WISH_SAVE ? MAX (-price, 1) : MAX (price, PRICE_OF_NOTHING));
  EgCost score = { change.excess * weight, change.strain * weight };
  if (is_wished (self, price, change) && (self->chosen->len == 0 || is_less (score, self->score)))
    {
      self->score = score;
      g_array_set_size (self->chosen, 0);
      g_array_append_vals (self->chosen, self->trial->data, self->trial->len);
    }
  return change;
}

static int
get_opening_price (const EgLink *link)
{
  return link->open ? -1 : 1;
}

static void
note_cost (Place *place, EgCost change)
{
  place->is_fading |= is_less ((EgCost){ 0 }, change) && is_less (place->last, change);
  place->last = change;
}

static guint
count_entering (const EgEstimate *estimate, guint node)
{
  const EgTopology *mesh = estimate->mesh;
  guint count = 0;

  for (guint at = mesh->first_neighbour[node]; at < mesh->first_neighbour[node + 1]; at++)
    count += estimate->tails[mesh->neighbours[at].link] == mesh->neighbours[at].node;
  return count;
}

/* Under a controller a node has one arc at most, so only a root can take another. */
static void
try_joining (Walk *self, guint index, Place *place)
{
  gboolean is_equal = self->estimate->core->sharing == EG_SHARING_EQUAL;

  if (self->apart != EG_NONE || (self->price > 0 && !self->exchanger->may_join) ||
      (is_equal ? place->is_fading || place->depth < place->next_join
                : count_entering (self->estimate, place->node) > 0))
    return;
  note_cost (place, try_step (self, index, EG_NONE, self->price));
  place->next_join = place->depth + 1 + place->depth / LINKS_TO_A_STRIDE;
}

static void
visit (Walk *self, guint index)
{
  const EgTopology *mesh = self->estimate->mesh;
  Place here = g_array_index (self->places, Place, index);
  guint start = g_array_index (self->places, Place, 0).node;

  self->estimate->work++;
  try_joining (self, index, &here);
  for (guint at = mesh->first_neighbour[here.node]; at < mesh->first_neighbour[here.node + 1]; at++)
    {
      EgNeighbour above = mesh->neighbours[at];
      const EgLink *link = eg_network_link (self->estimate->core, above.link);
      Place next = here;

      if (self->estimate->tails[above.link] != above.node ||
          (self->apart != EG_NONE &&
           !eg_trees_parts (self->exchanger->trees, link, start, self->apart)))
        continue;

      /* A link that was open at first is always tried, since that takes an operation back. */
      if (link->switchable && (link->open || (!here.is_fading && here.depth >= here.next_opening)))
        {
          note_cost (&next,
                     try_step (self, index, above.link, self->price + get_opening_price (link)));
          next.next_opening = here.depth + 1 + here.depth / LINKS_TO_A_STRIDE;
        }
      next.node = above.node;
      next.link = above.link;
      next.previous = index;
      next.depth++;
      if (!next.is_fading || self->price != 0)
        g_array_append_val (self->places, next);
    }
}

/* The node from which @head must be parted once a tie joins it to @tail, or EG_NONE. */
static guint
find_apart (const EgExchanger *self, guint tail, guint head)
{
  guint own = eg_trees_get_root (self->trees, head), other = eg_trees_get_root (self->trees, tail);

  if (own == other)
    return tail;
  return self->keeps_grids_apart && eg_node_is_grid (eg_network_node (self->estimate->core, own)) &&
                 eg_node_is_grid (eg_network_node (self->estimate->core, other))
             ? own
             : EG_NONE;
}

/* Tries the steps that start by feeding @head through @index. */
static void
walk_from (Walk *self, guint index, guint head)
{
  const EgNetwork *core = self->estimate->core;
  const EgLink *link = eg_network_link (core, index);
  guint tail = eg_link_get_other_end (link, head);
  const Place first = {
    .node = head, .link = index, .previous = EG_NONE, .is_fading = self->wish == EG_WISH_SAVE
  };
  gboolean is_tie = self->estimate->tails[index] == EG_NONE;

  if (is_tie ? link->open && self->wish == EG_WISH_POLISH
             : self->estimate->tails[index] != head ||
                   count_entering (self->estimate, tail) +
                           eg_node_is_live_source (eg_network_node (core, tail)) <
                       2)
    return;
  self->discount = 1 - self->exchanger->noise * g_rand_double (self->exchanger->random);
  self->price = is_tie ? -get_opening_price (link) : 0;
  self->apart = is_tie ? find_apart (self->exchanger, tail, head) : EG_NONE;
  if (!is_tie && link->switchable)
    try_step (self, EG_NONE, index, get_opening_price (link));
  if (!is_tie && core->sharing == EG_SHARING_CONTROLLED)
    return;
  g_array_set_size (self->places, 0);
  g_array_append_val (self->places, first);
  for (guint i = 0; i < self->places->len && self->estimate->work < self->exchanger->work_limit;
       i++)
    visit (self, i);
}

/* An open link, or EG_NONE. */
static guint
pick_tie (const EgExchanger *self)
{
  guint picked = EG_NONE;

  for (guint i = 0, n_seen = 0; i < self->estimate->core->links->len; i++)
    if (self->estimate->tails[i] == EG_NONE && g_rand_int (self->random) % ++n_seen == 0)
      picked = i;
  return picked;
}

gboolean
eg_exchange_choose (const EgExchanger *self, EgWish wish, GArray *arcs)
{
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (Place));
  g_autoptr (GArray) trial = g_array_new (FALSE, FALSE, sizeof (EgArc));
  Walk walk = { .exchanger = self,
                .estimate = self->estimate,
                .places = places,
                .trial = trial,
                .chosen = arcs,
                .wish = wish };
  const EgNetwork *core = self->estimate->core;
  guint only = wish == EG_WISH_SHAKE ? pick_tie (self) : EG_NONE;

  g_array_set_size (arcs, 0);
  self->estimate->work += core->links->len;
  for (guint i = 0; i < core->links->len && self->estimate->work < self->work_limit; i++)
    if (wish != EG_WISH_SHAKE || i == only)
      {
        walk_from (&walk, i, eg_network_link (core, i)->from);
        walk_from (&walk, i, eg_network_link (core, i)->to);
      }
  return arcs->len > 0;
}
