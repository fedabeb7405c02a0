#include "eg-layout.h"

#include "eg-fishbone.h"

#include <stdlib.h>

#define ROW_HEIGHT 100.0
#define WIDEST_COLUMN 260.0
#define CHARACTER_WIDTH 7.5
#define ISLAND_GAP 1
#define PAGE_RATIO 1.5
#define SPACING_SAMPLES 2000

EgBox
eg_layout_get_bounds (const EgNetwork *network)
{
  EgBox bounds = EG_BOX_EMPTY;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->placed)
      bounds = eg_box_join (bounds, eg_box_around (eg_network_locate (network, i), 0, 0));
  return bounds;
}

static int
compare_doubles (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

double
eg_layout_get_spacing (const EgNetwork *network)
{
  g_autoptr (GArray) lengths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < network->links->len; i += network->links->len / SPACING_SAMPLES + 1)
    {
      const EgLink *link = eg_network_link (network, i);
      const EgNode *from = eg_network_node (network, link->from);
      const EgNode *to = eg_network_node (network, link->to);
      double length = eg_point_distance (eg_node_get_position (from), eg_node_get_position (to));

      if (!link->open && from->placed && to->placed && length > 0)
        g_array_append_val (lengths, length);
    }
  g_array_sort (lengths, compare_doubles);
  return lengths->len > 0 ? g_array_index (lengths, double, lengths->len / 2) : EG_LINK_LENGTH;
}

/* The width of a column of cells, which nine names in ten fit into. */
static double
choose_column_width (const EgNetwork *network)
{
  g_autoptr (GArray) widths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < network->nodes->len; i += network->nodes->len / SPACING_SAMPLES + 1)
    {
      double width = 2 * EG_GRID;

      for (const char *at = eg_node_get_name (eg_network_node (network, i)); *at != '\0';
           at = g_utf8_next_char (at))
        width += g_unichar_iswide (g_utf8_get_char (at)) ? 2 * CHARACTER_WIDTH : CHARACTER_WIDTH;
      g_array_append_val (widths, width);
    }
  g_array_sort (widths, compare_doubles);

  double width = ceil (g_array_index (widths, double, widths->len * 9 / 10) / EG_GRID) * EG_GRID;
  return CLAMP (width, EG_LINK_LENGTH, WIDEST_COLUMN);
}

static EgTopology *
root_at_main_sources (const EgNetwork *network)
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

/* Fills shelves of @width columns with the islands' boxes, and gives the size of it all. */
static EgBox
shelve (const EgBox *boxes, guint n_boxes, double width, EgPoint *shifts)
{
  EgBox used = { 0 };
  EgPoint at = { 0, 0 };

  for (guint i = 0; i < n_boxes; i++)
    {
      if (at.x > 0 && at.x + eg_box_width (boxes[i]) > width)
        at = (EgPoint){ 0, used.bottom + 1 + ISLAND_GAP };
      shifts[i] = (EgPoint){ at.x - boxes[i].left, at.y - boxes[i].top };
      used.right = MAX (used.right, at.x + eg_box_width (boxes[i]));
      used.bottom = MAX (used.bottom, at.y + eg_box_height (boxes[i]));
      at.x += eg_box_width (boxes[i]) + 1 + (eg_box_width (boxes[i]) > 0 ? ISLAND_GAP : 0);
    }
  return used;
}

/* Tries ever wider shelves, and keeps those that fit the smallest page. */
static EgPoint *
pack_islands (const EgTopology *topology, const EgCell *cells, double column_width)
{
  g_autofree EgBox *boxes = g_new0 (EgBox, topology->n_islands);
  EgPoint *shifts = g_new0 (EgPoint, topology->n_islands);
  double best_width = 0, best_page = INFINITY;

  for (guint i = 0; i < topology->n_islands; i++)
    boxes[i] = EG_BOX_EMPTY;
  for (guint node = 0; node < topology->n_nodes; node++)
    boxes[topology->island[node]] =
        eg_box_join (boxes[topology->island[node]],
                     eg_box_around ((EgPoint){ cells[node].x, cells[node].y }, 0, 0));

  for (guint width = 1; width < G_MAXINT; width += width / 4 + 1)
    {
      EgBox used = shelve (boxes, topology->n_islands, width, shifts);
      double page = MAX (used.right * column_width, used.bottom * ROW_HEIGHT * PAGE_RATIO);

      if (page < best_page)
        {
          best_page = page;
          best_width = width;
        }
      if (width * column_width > 2 * best_page)
        break;
    }
  shelve (boxes, topology->n_islands, best_width, shifts);
  return shifts;
}

void
eg_layout_arrange (EgNetwork *network)
{
  if (network->nodes->len == 0)
    return;

  g_autoptr (EgTopology) topology = root_at_main_sources (network);
  g_autofree EgCell *cells = eg_fishbone_arrange (network, topology);
  double column_width = choose_column_width (network);
  g_autofree EgPoint *shifts = pack_islands (topology, cells, column_width);

  for (guint node = 0; node < network->nodes->len; node++)
    {
      EgPoint shift = shifts[topology->island[node]];

      eg_node_set_position (eg_network_node (network, node),
                            (EgPoint){ (cells[node].x + shift.x) * column_width,
                                       (cells[node].y + shift.y) * ROW_HEIGHT });
    }
}
