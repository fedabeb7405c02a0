#include "eg-layout.h"

#include "eg-skeleton.h"
#include "eg-ties.h"

#include <stdlib.h>
#include <string.h>

#define ROW_HEIGHT 100.0
#define WIDEST_COLUMN 260.0
#define CHARACTER_WIDTH 7.5
#define LINE_MARGINS 60.0   /* what the nodes at its ends take from a link */
#define USAGE_CHARACTERS 12 /* as in "120 / 500 kW" */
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

static double
measure_name (const EgNode *node)
{
  double width = 0;

  for (const char *at = eg_node_get_name (node); *at != '\0'; at = g_utf8_next_char (at))
    width += g_unichar_iswide (g_utf8_get_char (at)) ? 2 * CHARACTER_WIDTH : CHARACTER_WIDTH;
  return width;
}

/* The width of a column of cells, which nine names in ten fit into. */
static double
choose_column_width (const EgNetwork *network)
{
  g_autoptr (GArray) widths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < network->nodes->len; i += network->nodes->len / SPACING_SAMPLES + 1)
    {
      double width = 2 * EG_GRID + measure_name (eg_network_node (network, i));

      g_array_append_val (widths, width);
    }
  g_array_sort (widths, compare_doubles);

  double width = ceil (g_array_index (widths, double, widths->len * 9 / 10) / EG_GRID) * EG_GRID;
  return CLAMP (width, EG_LINK_LENGTH, WIDEST_COLUMN);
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

/* Moves the islands' cells onto one page, and returns its number of columns. */
static guint
fill_page (EgSketch *sketch, double column_width)
{
  g_autofree EgPoint *shifts = pack_islands (sketch->tree, sketch->cells, column_width);
  int last = 0;

  for (guint node = 0; node < sketch->tree->n_nodes; node++)
    {
      sketch->cells[node].x += (int) shifts[sketch->tree->island[node]].x;
      sketch->cells[node].y += (int) shifts[sketch->tree->island[node]].y;
      last = MAX (last, sketch->cells[node].x);
    }
  return (guint) last + 1;
}

/* Sets, by column, the distance from the one before that the labels of level lines need. */
static void
widen_for_lines (double *gaps,
                 const EgNetwork *network,
                 const EgSkeleton *skeleton,
                 const EgCell *cells)
{
  for (guint i = 0; i < skeleton->lines->len; i++)
    {
      const EgSpan *span = &g_array_index (skeleton->lines, EgSpan, i);
      const EgNode *line = eg_network_node (network, span->line);
      EgCell from = cells[skeleton->index[span->from]], to = cells[skeleton->index[span->to]];
      double label =
          MAX (measure_name (line), line->rating != NULL ? USAGE_CHARACTERS * CHARACTER_WIDTH : 0);
      double length = MIN (ceil ((label + LINE_MARGINS) / EG_GRID) * EG_GRID, WIDEST_COLUMN);

      if (from.y == to.y && abs (from.x - to.x) == 1)
        gaps[MAX (from.x, to.x)] = MAX (gaps[MAX (from.x, to.x)], length);
    }
}

/* A slanted link misses the nodes beside it only if the columns that it passes are even. */
static void
even_out_under_slants (double *gaps, guint n_columns, const EgSketch *sketch)
{
  g_autofree guint8 *is_passed = g_new0 (guint8, n_columns + 1);

  for (guint node = 0; node < sketch->tree->n_nodes; node++)
    {
      guint parent = sketch->tree->parent[node].node;
      EgCell from = sketch->cells[node], to = sketch->cells[parent != EG_NONE ? parent : node];

      if (from.y != to.y && from.x != to.x)
        memset (is_passed + MIN (from.x, to.x) + 1, TRUE, (gsize) abs (from.x - to.x) - 1);
    }
  for (guint column = 1; column + 1 < n_columns; column++)
    if (is_passed[column])
      gaps[column + 1] = MAX (gaps[column + 1], gaps[column]);
  for (guint column = n_columns - 1; column-- > 1;)
    if (is_passed[column])
      gaps[column] = gaps[column + 1];
}

static void
forget_places (EgNetwork *network)
{
  for (guint i = 0; i < network->nodes->len; i++)
    {
      eg_network_node (network, i)->placed = FALSE;
      eg_field_unset (EG_FIELD_NODE_LABEL_OFFSET, eg_network_node (network, i));
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      eg_field_unset (EG_FIELD_BENDS, eg_network_link (network, i));
      eg_field_unset (EG_FIELD_LINK_LABEL_OFFSET, eg_network_link (network, i));
    }
}

void
eg_layout_arrange (EgNetwork *network)
{
  if (network->nodes->len == 0)
    return;

  g_autoptr (EgSkeleton) skeleton = eg_skeleton_new (network);
  double column_width = choose_column_width (skeleton->network);
  g_auto (EgSketch) sketch =
      eg_ties_sketch (skeleton->network, (EgPoint){ column_width, ROW_HEIGHT });
  guint n_columns = fill_page (&sketch, column_width);
  g_autofree double *columns = g_new0 (double, n_columns);

  widen_for_lines (columns, network, skeleton, sketch.cells);
  if (skeleton->lines->len > 0)
    even_out_under_slants (columns, n_columns, &sketch);
  for (guint column = 1; column < n_columns; column++)
    columns[column] = columns[column - 1] + MAX (columns[column], column_width);
  for (guint node = 0; node < sketch.tree->n_nodes; node++)
    eg_node_set_position (
        eg_network_node (skeleton->network, node),
        (EgPoint){ columns[sketch.cells[node].x], sketch.cells[node].y * ROW_HEIGHT });
  forget_places (network);
  eg_skeleton_place (skeleton, network);
}
