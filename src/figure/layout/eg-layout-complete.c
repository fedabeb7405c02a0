/* Fits the nodes that have no position in among those that have. */
#include "eg-layout.h"
#include "eg-obstacles.h"
#include "eg-skeleton.h"
#include "eg-topology.h"

#define SMALLEST_SPACING 90.0
#define LARGEST_SPACING 600.0
#define ISLANDS_GAP 200.0
#define SPOT 70.0 /* the room that a node needs */
#define CLEARANCE 28.0
#define FIRST_RING 110.0
#define N_RINGS 3
#define N_DIRECTIONS 16

/* Returns FALSE if another node is at @point already. */
static gboolean
take_spot (GHashTable *spots, EgPoint point)
{
  guint64 key = (guint64) llround (point.x) * 0x9E3779B97F4A7C15U + (guint64) llround (point.y);

  return g_hash_table_add (spots, g_memdup2 (&key, sizeof key));
}

static EgPoint
rescale (EgPoint point, EgBox bounds, double scale)
{
  return (EgPoint){ round ((point.x - bounds.left) * scale),
                    round ((point.y - bounds.top) * scale) };
}

static void
rescale_bends (EgLink *link, EgBox bounds, double scale)
{
  g_autofree EgPoint *bends = g_new (EgPoint, link->bends->len);

  for (guint i = 0; i < link->bends->len; i++)
    bends[i] = rescale (g_array_index (link->bends, EgPoint, i), bounds, scale);
  eg_field_set_points (EG_FIELD_BENDS, link, bends, link->bends->len);
}

static void
make_readable (EgNetwork *network)
{
  g_autoptr (GHashTable) spots = g_hash_table_new_full (g_int64_hash, g_int64_equal, g_free, NULL);
  double spacing = eg_layout_get_spacing (network);
  gboolean is_readable = spacing >= SMALLEST_SPACING && spacing <= LARGEST_SPACING;
  EgBox bounds = eg_layout_get_bounds (network);
  double scale = EG_LINK_LENGTH / MAX (spacing, 1e-9);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      if (node->placed && !is_readable)
        eg_node_set_position (node, rescale (eg_node_get_position (node), bounds, scale));
      node->placed = node->placed && take_spot (spots, eg_node_get_position (node));
    }
  for (guint i = 0; i < network->links->len && !is_readable; i++)
    if (eg_network_link (network, i)->bends != NULL)
      rescale_bends (eg_network_link (network, i), bounds, scale);
}

typedef struct
{
  EgNetwork *network;
  const EgTopology *topology;
  EgObstacles *obstacles;
} Fitting;

/* A node must not lie on a link, where it would seem to be wired in, and its own link must not
 * cross another node. */
static gboolean
is_free (const Fitting *self, EgPoint centre, EgPoint spot)
{
  return eg_obstacles_test (self->obstacles, eg_box_around (spot, CLEARANCE, CLEARANCE)) ==
             EG_CLASH_NONE &&
         eg_obstacles_test (self->obstacles,
                            eg_box_around (eg_segment_at ((EgSegment){ centre, spot }, 0.6), 1,
                                           1)) != EG_CLASH_BOX;
}

/* The cosine of the angle from @direction to the nearest link that @node has so far. */
static double
measure_crowding (const Fitting *self, guint node, EgPoint direction)
{
  const EgTopology *topology = self->topology;
  EgPoint centre = eg_network_locate (self->network, node);
  double crowding = -1;

  for (guint i = topology->first_neighbour[node]; i < topology->first_neighbour[node + 1]; i++)
    {
      const EgNode *other = eg_network_node (self->network, topology->neighbours[i].node);
      EgPoint way = eg_point_minus (eg_node_get_position (other), centre);

      if (other->placed)
        crowding = fmax (crowding, (way.x * direction.x + way.y * direction.y) /
                                       fmax (1e-9, hypot (way.x, way.y)));
    }
  return crowding;
}

/* The free spot near @node in the widest gap between its links. */
static gboolean
find_gap (const Fitting *self, guint node, EgPoint *best)
{
  EgPoint centre = eg_network_locate (self->network, node);
  double least = INFINITY;

  for (guint ring = 0; ring < N_RINGS && least == INFINITY; ring++)
    for (guint i = 0; i < N_DIRECTIONS; i++)
      {
        EgPoint direction = eg_point_at_angle (G_PI_2 + 2 * G_PI * i / N_DIRECTIONS);
        EgPoint spot = eg_point_step (centre, direction, FIRST_RING + ring * SPOT);
        double crowding = measure_crowding (self, node, direction);

        if (crowding < least - 1e-6 && is_free (self, centre, spot))
          {
            least = crowding;
            *best = spot;
          }
      }
  return least < INFINITY;
}

/* A sunflower spiral covers the plane evenly; @turn goes on from the last node put around @centre.
 */
static EgPoint
follow_spiral (const Fitting *self, EgPoint centre, guint *turn)
{
  const double golden_angle = G_PI * (3 - sqrt (5));

  for (guint tries = 0;; tries++)
    {
      EgPoint spot = eg_point_step (centre, eg_point_at_angle (G_PI_2 + *turn * golden_angle),
                                    SPOT * sqrt (1.5 + *turn / 3.0));

      *turn += 1 + tries / 16;
      if (tries > 200 ||
          eg_obstacles_test (self->obstacles, eg_box_around (spot, CLEARANCE, CLEARANCE)) ==
              EG_CLASH_NONE)
        return spot;
    }
}

static void
occupy (Fitting *self, guint node)
{
  eg_obstacles_add_box (self->obstacles, eg_box_around (eg_network_locate (self->network, node),
                                                        CLEARANCE, CLEARANCE));
}

static void
place_around (Fitting *self, guint node, GArray *queue)
{
  const EgTopology *topology = self->topology;
  EgPoint centre = eg_network_locate (self->network, node);
  gboolean has_gaps = eg_topology_get_degree (topology, node) <= N_DIRECTIONS;
  guint turn = 0;

  for (guint i = topology->first_neighbour[node]; i < topology->first_neighbour[node + 1]; i++)
    {
      guint neighbour = topology->neighbours[i].node;
      EgPoint spot = centre;

      if (eg_network_node (self->network, neighbour)->placed)
        continue;
      has_gaps = has_gaps && find_gap (self, node, &spot);
      if (has_gaps)
        eg_obstacles_add_line (self->obstacles, (EgSegment){ centre, spot }, 1);
      else
        spot = follow_spiral (self, centre, &turn);
      eg_node_set_position (eg_network_node (self->network, neighbour),
                            (EgPoint){ round (spot.x), round (spot.y) });
      occupy (self, neighbour);
      g_array_append_val (queue, neighbour);
    }
}

static void
place_beside_neighbours (EgNetwork *network)
{
  g_autoptr (EgNetwork) closed = eg_network_copy (network);

  /* An open link takes room too. */
  for (guint i = 0; i < closed->links->len; i++)
    eg_network_link (closed, i)->open = FALSE;

  g_autoptr (EgTopology) topology = eg_topology_new (closed, NULL);
  g_autoptr (EgObstacles) obstacles = eg_obstacles_new (2 * SPOT);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (guint));
  Fitting self = { network, topology, obstacles };

  for (guint node = 0; node < network->nodes->len; node++)
    if (eg_network_node (network, node)->placed)
      {
        occupy (&self, node);
        g_array_append_val (queue, node);
      }
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgNode *from = eg_network_node (network, eg_network_link (network, i)->from);
      const EgNode *to = eg_network_node (network, eg_network_link (network, i)->to);

      if (from->placed && to->placed)
        eg_obstacles_add_line (
            obstacles, (EgSegment){ eg_node_get_position (from), eg_node_get_position (to) }, 1);
    }
  for (guint at = 0; at < queue->len; at++)
    place_around (&self, g_array_index (queue, guint, at), queue);
}

static guint
count_placed (const EgNetwork *network)
{
  guint n_placed = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    n_placed += eg_network_node (network, i)->placed;
  return n_placed;
}

static void
place_islands_below (EgNetwork *network)
{
  g_autoptr (EgNetwork) arranged = eg_network_copy (network);
  EgBox bounds = eg_layout_get_bounds (network);

  eg_layout_arrange (arranged);
  for (guint i = 0; i < network->nodes->len; i++)
    eg_network_node (arranged, i)->placed = !eg_network_node (network, i)->placed;

  EgBox rest = eg_layout_get_bounds (arranged);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (arranged, i);

      if (node->placed)
        eg_node_set_position (eg_network_node (network, i),
                              (EgPoint){ node->x - rest.left + bounds.left,
                                         node->y - rest.top + bounds.bottom + ISLANDS_GAP });
    }
}

/* A lone position may still say where the network lies on a site plan. */
static void
arrange_around_anchor (EgNetwork *network)
{
  guint anchor = 0;

  while (!eg_network_node (network, anchor)->placed)
    anchor++;

  EgPoint before = eg_network_locate (network, anchor);
  eg_layout_arrange (network);

  EgPoint after = eg_network_locate (network, anchor);
  for (guint i = 0; i < network->nodes->len; i++)
    eg_node_set_position (
        eg_network_node (network, i),
        eg_point_step (before, eg_point_minus (eg_network_locate (network, i), after), 1));
}

static void
fit_in (EgNetwork *network)
{
  g_autoptr (EgSkeleton) skeleton = eg_skeleton_new (network);

  /* If only line switches have positions, the rest has to go by those. */
  EgNetwork *fitted = count_placed (skeleton->network) > 0 ? skeleton->network : network;

  place_beside_neighbours (fitted);
  if (count_placed (fitted) < fitted->nodes->len)
    place_islands_below (fitted);
  eg_skeleton_place (skeleton, network);
}

void
eg_layout_complete_for (EgNetwork *network, gboolean to_scale, EgPoint page)
{
  if (!to_scale)
    make_readable (network);

  guint n_placed = count_placed (network);
  if (n_placed == network->nodes->len)
    return;
  if (n_placed > 1)
    fit_in (network);
  else if (n_placed == 1 && to_scale)
    arrange_around_anchor (network);
  else
    eg_layout_arrange_for (network, page);
}

void
eg_layout_complete (EgNetwork *network, gboolean to_scale)
{
  eg_layout_complete_for (network, to_scale, EG_LAYOUT_USUAL_PAGE);
}
