#include "eg-labels.h"

/* How much room a view must have for each sort of label. */
#define ROOM_FOR_FLOWS 0.62
#define ROOM_FOR_DETAILS 0.5
#define ROOM_FOR_ALL_NAMES 0.36
#define ROOM_FOR_ALL_SOURCES 0.25
#define MOST_CROWDED_LABELS 12
#define MOST_CROWDED_TRIES 60

#define GAP 4.0
#define PADDING 1.5
#define N_SIDES 8
#define FARTHEST_WITHOUT_HAIR 18.0

typedef struct
{
  EgScene *scene;
  const EgDiagram *diagram;
  const EgView *view;
  EgObstacles *obstacles;
} Placer;

typedef struct
{
  EgBox box;
  EgAlign align;
} Spot;

/* Beside @anchor, on the side that the signs of @side give. */
static Spot
spot_beside (EgBox anchor, EgPoint side, const EgCaption *caption)
{
  EgPoint centre = eg_box_centre (anchor);

  centre.x += side.x * (eg_box_width (anchor) + caption->width) / 2;
  centre.y += side.y * (eg_box_height (anchor) + caption->height) / 2;
  return (Spot){ eg_box_around (centre, caption->width / 2, caption->height / 2),
                 (EgAlign) (EG_ALIGN_CENTRE - (int) side.x) };
}

static gboolean
try_spots (Placer *self,
           const EgCaption *caption,
           const Spot *spots,
           guint n_spots,
           EgClash allowed)
{
  double padding = PADDING * self->view->text_scale;

  for (guint i = 0; i < n_spots; i++)
    {
      EgBox padded = eg_box_grow (spots[i].box, padding);
      EgClash clash = eg_obstacles_test (self->obstacles, padded);

      if (clash > allowed ||
          (!eg_box_is_empty (self->view->frame) && !eg_box_encloses (self->view->frame, padded)))
        continue;
      if (clash == EG_CLASH_LINE)
        eg_scene_add_box (self->scene, padded, 2 * padding, (EgPen){ .fill = EG_INK_GROUND });
      eg_caption_add_to_scene (caption, self->scene, spots[i].box, spots[i].align);
      eg_obstacles_add_box (self->obstacles, padded);
      return TRUE;
    }
  return FALSE;
}

/* Tries each side of @anchor, starting with the one that faces most away from @pull. */
static void
list_spots_around (EgBox anchor,
                   double corner_cut,
                   EgPoint pull,
                   const EgCaption *caption,
                   Spot *spots)
{
  static const EgPoint sides[N_SIDES] = { { 0, -1 }, { 1, 0 }, { 0, 1 },   { -1, 0 },
                                          { 1, -1 }, { 1, 1 }, { -1, -1 }, { -1, 1 } };
  double costs[N_SIDES];

  for (guint i = 0; i < N_SIDES; i++)
    {
      gboolean is_corner = sides[i].x != 0 && sides[i].y != 0;
      double cost = (sides[i].x * pull.x + sides[i].y * pull.y) * (is_corner ? 0.7 : 1) +
                    (is_corner ? 1.5 : 0);
      guint at = i;

      for (; at > 0 && costs[at - 1] > cost + 1e-6; at--)
        {
          costs[at] = costs[at - 1];
          spots[at] = spots[at - 1];
        }
      costs[at] = cost;
      spots[at] = spot_beside (is_corner ? (EgBox){ anchor.left, anchor.top + corner_cut,
                                                    anchor.right, anchor.bottom - corner_cut }
                                         : anchor,
                               sides[i], caption);
    }
}

/* At @offset from @anchor, where the user put it, or as near to that as it covers no other. A hair
 * leads to it from @item if it is far from that. */
static gboolean
try_dragged (Placer *self,
             const EgCaption *caption,
             EgPoint anchor,
             EgBox item,
             const GArray *offset)
{
  double scale = self->view->text_scale;
  EgPoint wanted = eg_point_step (anchor, g_array_index (offset, EgPoint, 0), scale);

  for (guint i = 0; i <= 3 * N_SIDES; i++)
    {
      EgPoint centre = eg_point_step (wanted, eg_point_at_angle (2 * G_PI * i / N_SIDES),
                                      ceil ((double) i / N_SIDES) * 2 * GAP * scale);
      Spot spot = { eg_box_around (centre, caption->width / 2, caption->height / 2),
                    EG_ALIGN_CENTRE };
      EgSegment in_item = { eg_box_centre (item), centre }, in_label = in_item;

      if (self->view->is_clipped && !eg_box_overlaps (self->view->clip, spot.box))
        return TRUE;
      if (!try_spots (self, caption, &spot, 1, EG_CLASH_LINE))
        continue;
      if (eg_segment_clip (&in_item, eg_box_grow (item, GAP * scale / 2)) &&
          eg_segment_clip (&in_label, eg_box_grow (spot.box, GAP * scale / 2)) &&
          eg_point_distance (in_item.to, in_label.from) > FARTHEST_WITHOUT_HAIR * scale)
        eg_scene_add_line (self->scene, (EgSegment){ in_item.to, in_label.from },
                           (EgPen){ .stroke = EG_INK_IDLE, .width = 0.8 * scale });
      return TRUE;
    }
  return FALSE;
}

static const GArray *
get_label_offset (const EgDiagram *diagram, const EgDrawnNode *drawn)
{
  return eg_network_node (diagram->network, drawn->node)->label_offset;
}

static gboolean
try_node_label (Placer *self, const EgDrawnNode *drawn, EgDetail detail, EgClash allowed)
{
  g_auto (EgCaption) caption = eg_caption_for_node (self->diagram, self->view, drawn->node, detail);
  EgBox glyph = eg_glyph_get_box (drawn->glyph);
  double gap = GAP * self->view->text_scale;
  Spot spots[N_SIDES];

  if (caption.lines->len == 0)
    return TRUE;
  if (get_label_offset (self->diagram, drawn) != NULL &&
      try_dragged (self, &caption, drawn->glyph.centre, glyph,
                   get_label_offset (self->diagram, drawn)))
    return TRUE;
  for (guint ring = 0; ring < 3; ring++)
    {
      list_spots_around (eg_box_grow (glyph, gap * (1 + 1.5 * ring)), gap, drawn->pull, &caption,
                         spots);
      if (try_spots (self, &caption, spots, N_SIDES, allowed))
        return TRUE;
    }
  return FALSE;
}

static gboolean
label_node (Placer *self, const EgDrawnNode *drawn)
{
  const EgView *view = self->view;
  gboolean is_source = drawn->glyph.kind == EG_KIND_SOURCE;
  gboolean is_marked = self->diagram->node_marks[drawn->node].words != NULL;
  gboolean has_room =
      view->room >= ROOM_FOR_DETAILS || (is_source && view->room >= ROOM_FOR_ALL_NAMES);

  eg_scene_begin (self->scene, EG_ROLE_NODE_LABEL, drawn->node);
  if (has_room && (try_node_label (self, drawn, EG_DETAIL_FULL, EG_CLASH_NONE) ||
                   try_node_label (self, drawn, EG_DETAIL_NARROW, EG_CLASH_NONE)))
    return TRUE;
  if (view->room >= ROOM_FOR_FLOWS && try_node_label (self, drawn, EG_DETAIL_NARROW, EG_CLASH_LINE))
    return TRUE;
  return view->is_clipped && (try_node_label (self, drawn, EG_DETAIL_BRIEF, EG_CLASH_NONE) ||
                              ((is_source || is_marked) &&
                               try_node_label (self, drawn, EG_DETAIL_BRIEF, EG_CLASH_LINE)));
}

static gboolean
label_stub (Placer *self, const EgDrawnLink *drawn)
{
  g_auto (EgCaption) caption =
      eg_caption_for_stub (self->diagram, self->view, drawn->link, drawn->far_node);
  double gap = 2 * GAP * self->view->text_scale;
  Spot spots[N_SIDES];

  list_spots_around (eg_box_around (drawn->line.to, gap, gap), gap / 2,
                     eg_segment_direction ((EgSegment){ drawn->line.to, drawn->line.from }),
                     &caption, spots);
  return caption.lines->len == 0 || try_spots (self, &caption, spots, N_SIDES, EG_CLASH_NONE) ||
         try_spots (self, &caption, spots, N_SIDES, EG_CLASH_LINE);
}

static gboolean
label_link (Placer *self, const EgDrawnLink *drawn)
{
  static const double fractions[] = { 0.47, 0.6, 0.35, 0.72, 0.25, 0.82 };
  g_auto (EgCaption) caption = eg_caption_for_link (self->diagram, self->view, drawn->link);
  EgPoint normal = eg_point_normal (eg_segment_direction (drawn->line));
  double away =
      (fabs (normal.x) * caption.width + fabs (normal.y) * caption.height + drawn->width) / 2 +
      (GAP - 0.5) * self->view->text_scale;
  Spot beside[2 * G_N_ELEMENTS (fractions)], over[G_N_ELEMENTS (fractions)];
  const GArray *offset = eg_network_link (self->diagram->network, drawn->link)->label_offset;

  if (caption.lines->len == 0)
    return TRUE;
  if (offset != NULL)
    {
      EgPoint middle = eg_camera_to_screen (
          self->view->camera,
          eg_span_get_middle (&self->diagram->spans[drawn->link], self->diagram->network));

      if (try_dragged (self, &caption, middle, eg_box_around (middle, 0, 0), offset))
        return TRUE;
    }

  /* Above a level link, and to the right of an upright one. */
  if (normal.y > 1e-6 || (normal.y > -1e-6 && normal.x < 0))
    away = -away;
  for (gsize i = 0; i < G_N_ELEMENTS (fractions); i++)
    {
      EgPoint on = eg_segment_at (drawn->line, fractions[i]);

      beside[2 * i] = (Spot){ eg_box_around (eg_point_step (on, normal, away), caption.width / 2,
                                             caption.height / 2),
                              EG_ALIGN_CENTRE };
      beside[2 * i + 1] = (Spot){ eg_box_around (eg_point_step (on, normal, -away),
                                                 caption.width / 2, caption.height / 2),
                                  EG_ALIGN_CENTRE };
      over[i] =
          (Spot){ eg_box_around (on, caption.width / 2, caption.height / 2), EG_ALIGN_CENTRE };
    }
  return try_spots (self, &caption, beside, G_N_ELEMENTS (beside), EG_CLASH_NONE) ||
         try_spots (self, &caption, over, G_N_ELEMENTS (over), EG_CLASH_LINE) ||
         try_spots (self, &caption, beside, G_N_ELEMENTS (beside), EG_CLASH_LINE);
}

/* The order in which labels get a place: marked nodes, then sources, sinks and switches. */
static int
rank_of (const EgDiagram *diagram, const EgDrawnNode *drawn)
{
  static const int ranks[] = {
    [EG_KIND_SOURCE] = 1, [EG_KIND_SINK] = 2, [EG_KIND_SWITCH] = 3, [EG_KIND_UNKNOWN] = 3
  };

  return ranks[drawn->glyph.kind] - (diagram->node_marks[drawn->node].words != NULL ? 4 : 0);
}

static double
size_of (const EgDiagram *diagram, const EgDrawnNode *drawn)
{
  const EgQuantity *rating = eg_network_node (diagram->network, drawn->node)->rating;

  if (diagram->flow != NULL)
    return eg_rational_estimate (
        eg_flow_get_carried (diagram->flow, diagram->network, drawn->node));
  return rating != NULL ? eg_rational_estimate (rating->value) : 0;
}

static int
compare_nodes (gconstpointer a, gconstpointer b, gpointer diagram)
{
  int order = (get_label_offset (diagram, b) != NULL) - (get_label_offset (diagram, a) != NULL);

  if (order == 0)
    order = rank_of (diagram, a) - rank_of (diagram, b);
  return order != 0 ? order
                    : (size_of (diagram, a) < size_of (diagram, b)) -
                          (size_of (diagram, a) > size_of (diagram, b));
}

static int
compare_links (gconstpointer a, gconstpointer b)
{
  double difference = ((const EgDrawnLink *) b)->width - ((const EgDrawnLink *) a)->width;

  return (difference > 0) - (difference < 0);
}

static void
label_nodes (Placer *self, GArray *nodes)
{
  gboolean is_crowded = self->view->room < ROOM_FOR_ALL_SOURCES;
  guint n_placed = 0, n_tried = 0;

  g_array_sort_with_data (nodes, compare_nodes, (gpointer) self->diagram);
  for (guint i = 0; i < nodes->len; i++)
    {
      const EgDrawnNode *drawn = &g_array_index (nodes, EgDrawnNode, i);
      int rank = rank_of (self->diagram, drawn);
      gboolean is_wanted = self->view->room >= ROOM_FOR_ALL_NAMES || rank <= 1;

      if (is_crowded && ((rank > 0 && size_of (self->diagram, drawn) == 0) ||
                         n_placed >= MOST_CROWDED_LABELS || n_tried++ >= MOST_CROWDED_TRIES))
        is_wanted = FALSE;
      if (is_wanted && label_node (self, drawn))
        n_placed++;
    }
  self->scene->n_left_out += nodes->len - n_placed;
}

void
eg_labels_place (EgScene *scene,
                 const EgDiagram *diagram,
                 const EgView *view,
                 EgObstacles *obstacles,
                 GArray *nodes,
                 GArray *links)
{
  Placer self = { scene, diagram, view, obstacles };

  label_nodes (&self, nodes);
  if (view->room < ROOM_FOR_ALL_NAMES)
    return;
  g_array_sort (links, compare_links);
  for (guint i = 0; i < links->len; i++)
    {
      const EgDrawnLink *drawn = &g_array_index (links, EgDrawnLink, i);

      if (view->room < ROOM_FOR_FLOWS &&
          eg_diagram_get_span_mark (diagram, &diagram->spans[drawn->link]).words == NULL)
        continue;
      eg_scene_begin (scene, EG_ROLE_LINK_LABEL, drawn->link);
      scene->n_left_out +=
          !(drawn->far_node != EG_NONE ? label_stub (&self, drawn) : label_link (&self, drawn));
    }
}
