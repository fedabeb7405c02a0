/* Lays a network out as a fishbone or as a comb, whichever reads better on the page. */
#include "eg-layout.h"

#include "eg-comb.h"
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
#define NAME_SAMPLES 2000

/* Any page holds a network this small, so it is laid out for a screen. */
#define MOST_NODES_OF_SMALL 30
#define SCREEN_RATIO 1.5

#define TIGHTEST_ZOOM                                                                              \
  0.38 /* at which a fishbone's cell still holds a label in the smallest text                      \
        */
#define MOST_STRETCH 2.0

/* On the page, in pixels, with the smallest text. */
#define SMALLEST_TEXT_SCALE 0.76
#define COMB_ROW 11.5
#define NARROWEST_LABEL 38.0
#define WIDEST_LABEL 78.0
#define COMB_MARGIN 30.0
#define LEAST_COMB_FIT 0.45

/* In the network's coordinates. */
#define COMB_UNIT (2 * EG_GRID)
#define NARROWEST_COMB_COLUMN (3 * EG_GRID)

static double
measure_name (const EgNode *node)
{
  double width = 0;

  for (const char *at = eg_node_get_name (node); *at != '\0'; at = g_utf8_next_char (at))
    width += g_unichar_iswide (g_utf8_get_char (at)) ? 2 * CHARACTER_WIDTH : CHARACTER_WIDTH;
  return width;
}

static int
compare_widths (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

/* The width that nine names in ten fit into. */
static double
measure_names (const EgNetwork *network)
{
  g_autoptr (GArray) widths = g_array_new (FALSE, FALSE, sizeof (double));

  for (guint i = 0; i < network->nodes->len; i += network->nodes->len / NAME_SAMPLES + 1)
    {
      double width = measure_name (eg_network_node (network, i));

      g_array_append_val (widths, width);
    }
  g_array_sort (widths, compare_widths);
  return g_array_index (widths, double, widths->len * 9 / 10);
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
pack_islands (const EgTopology *topology,
              const EgCell *cells,
              double column_width,
              double page_ratio)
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
      double page = MAX (used.right * column_width, used.bottom * ROW_HEIGHT * page_ratio);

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
fill_page (EgSketch *sketch, double column_width, double page_ratio)
{
  g_autofree EgPoint *shifts = pack_islands (sketch->tree, sketch->cells, column_width, page_ratio);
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

/* The scale at which something of @size just fills @page. */
static double
find_fit (EgPoint size, EgPoint page)
{
  return fmin (page.x / size.x, page.y / size.y);
}

static double
snap (double length)
{
  return EG_GRID * round (length / EG_GRID);
}

/* Turns the drawing a quarter if it then comes out larger, and stretches it to fill the page. */
static EgPoint
fill_proportions (EgSketch *sketch, EgPoint cell, EgPoint page, guint *n_columns)
{
  int n_rows = 1;

  for (guint node = 0; node < sketch->tree->n_nodes; node++)
    n_rows = MAX (n_rows, sketch->cells[node].y + 1);

  EgPoint size = { *n_columns * cell.x, n_rows * cell.y };
  EgPoint turned = { n_rows * cell.x, *n_columns * cell.y };
  if (find_fit (size, page) >= TIGHTEST_ZOOM)
    return cell;
  if (find_fit (turned, page) > 1.1 * find_fit (size, page))
    {
      for (guint node = 0; node < sketch->tree->n_nodes; node++)
        sketch->cells[node] = (EgCell){ sketch->cells[node].y, sketch->cells[node].x };
      *n_columns = (guint) n_rows;
      size = turned;
    }

  page.x = fmax (page.x - 1.5 * WIDEST_LABEL, page.x / 2);

  double zoom = find_fit (size, page);
  return (EgPoint){ snap (cell.x * fmin (MOST_STRETCH, page.x / size.x / zoom)),
                    snap (cell.y * fmin (MOST_STRETCH, page.y / size.y / zoom)) };
}

/* These two place the skeleton's nodes, and return 1 or more if the page has room for all names. */
static double
arrange_fishbone (const EgNetwork *network, EgSkeleton *skeleton, EgPoint page)
{
  gboolean is_small = skeleton->network->nodes->len <= MOST_NODES_OF_SMALL;
  double page_ratio = is_small ? SCREEN_RATIO : page.x / page.y;
  EgPoint least = { CLAMP (ceil (measure_names (skeleton->network) / EG_GRID + 2) * EG_GRID,
                           EG_LINK_LENGTH, WIDEST_COLUMN),
                    ROW_HEIGHT };
  g_auto (EgSketch) sketch = eg_ties_sketch (skeleton->network, least, page_ratio);
  guint n_columns = fill_page (&sketch, least.x, page_ratio);
  EgPoint cell = is_small ? least : fill_proportions (&sketch, least, page, &n_columns);
  g_autofree double *columns = g_new0 (double, n_columns);

  widen_for_lines (columns, network, skeleton, sketch.cells);
  if (skeleton->lines->len > 0)
    even_out_under_slants (columns, n_columns, &sketch);
  for (guint column = 1; column < n_columns; column++)
    columns[column] = columns[column - 1] + MAX (columns[column], cell.x);
  for (guint node = 0; node < sketch.tree->n_nodes; node++)
    eg_node_set_position (
        eg_network_node (skeleton->network, node),
        (EgPoint){ columns[sketch.cells[node].x], sketch.cells[node].y * cell.y });

  EgBox bounds = eg_layout_get_bounds (skeleton->network);
  return find_fit ((EgPoint){ eg_box_width (bounds) + cell.x, eg_box_height (bounds) + cell.y },
                   page) /
         TIGHTEST_ZOOM;
}

/* It leaves the nodes where they are unless it does better than @rival. */
static double
arrange_comb (EgNetwork *network,
              const EgTopology *tree,
              int label_columns,
              EgPoint page,
              double rival)
{
  double name = measure_names (network) * SMALLEST_TEXT_SCALE;
  double label = CLAMP (name + 4, NARROWEST_LABEL, WIDEST_LABEL);
  EgCombStyle style = { label_columns, name > WIDEST_LABEL ? 4 : 3 };
  g_autofree EgCell *cells = eg_comb_arrange (network, tree, style);
  EgPoint count = { 1, 1 }, room = { page.x - COMB_MARGIN, page.y };

  for (guint node = 0; node < tree->n_nodes; node++)
    count = (EgPoint){ fmax (count.x, cells[node].x),
                       fmax (count.y, cells[node].y + style.label_rows) };

  double fit = find_fit ((EgPoint){ count.x * label / label_columns, count.y * COMB_ROW }, room);
  double column = fmin (room.x / count.x, 1.5 * label),
         row = fmin (room.y / count.y, CLAMP (column / 3, COMB_ROW, 1.6 * COMB_ROW));
  if (fit <= rival)
    return rival;

  double unit = fmax (COMB_UNIT, snap (NARROWEST_COMB_COLUMN * row / column));
  column = fmax (snap (unit * column / row), NARROWEST_COMB_COLUMN);
  for (guint node = 0; node < tree->n_nodes; node++)
    eg_node_set_position (eg_network_node (network, node),
                          (EgPoint){ cells[node].x * column, cells[node].y * unit });
  return fit;
}

void
eg_layout_arrange_for (EgNetwork *network, EgPoint page)
{
  if (network->nodes->len == 0)
    return;

  g_autoptr (EgSkeleton) skeleton = eg_skeleton_new (network);
  g_autoptr (EgTopology) tree = eg_ties_root_at_main_sources (skeleton->network);
  double fit = arrange_fishbone (network, skeleton, page);

  /* Engineers know a feeder as a comb, so that wins unless it is much tighter. */
  if (tree->n_nodes > MOST_NODES_OF_SMALL && eg_comb_suits (tree))
    {
      fit = fmax (LEAST_COMB_FIT, 0.8 * fmin (fit, 1));
      for (int label_columns = 1; label_columns <= 2 && fit < 1; label_columns++)
        fit = arrange_comb (skeleton->network, tree, label_columns, page, fit);
    }
  eg_layout_forget_places (network);
  eg_skeleton_place (skeleton, network);
}

void
eg_layout_arrange (EgNetwork *network)
{
  eg_layout_arrange_for (network, EG_LAYOUT_USUAL_PAGE);
}
