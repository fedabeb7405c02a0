#include "eg-drawing.h"

#include "eg-course.h"
#include "eg-labels.h"
#include "eg-site-drawing.h"

#define THINNEST_ARC 1.4
#define THICKEST_ARC 5.2
#define HAIRLINE 0.8
#define THINNEST_CHANGE 2.6       /* a few changed links must stand out even in a large network */
#define SMALLEST_WITH_DETAIL 0.16 /* below this scale, heads, dots and gauges cannot be seen */
#define OBSTACLE_CELL 64.0

typedef struct
{
  const EgDiagram *diagram;
  const EgView *view;
  const EgBox *clip;
  EgScene *scene;
  EgObstacles *obstacles;
  GArray *nodes;
  GArray *links;
  GArray *course;    /* of the link that is being drawn */
  GHashTable *drawn; /* a node to its index in nodes, plus one */
} Drawing;

static gboolean
shows_node (const EgDiagram *diagram, const EgView *view, guint node)
{
  return (!view->is_clipped ||
          eg_box_holds (view->clip, eg_view_locate (view, diagram->network, node))) &&
         diagram->node_marks[node].tone != EG_TONE_HIDDEN && !diagram->is_in_span[node];
}

static gboolean
shows_link (const EgDiagram *diagram, const EgView *view, guint link)
{
  const EgSpan *span = &diagram->spans[link];
  EgSegment line = { eg_view_locate (view, diagram->network, span->from),
                     eg_view_locate (view, diagram->network, span->to) };

  if (span->link != link || diagram->link_marks[link].tone == EG_TONE_HIDDEN)
    return FALSE;
  if (!view->is_clipped)
    return TRUE;
  if (eg_span_is_straight (span, diagram->network))
    return eg_box_overlaps (view->clip, eg_box_between (line.from, line.to)) &&
           eg_segment_clip (&line, view->clip);
  return eg_box_overlaps (
      view->clip,
      eg_camera_box_to_screen (
          view->camera,
          eg_box_join (
              eg_document_get_item_bounds (diagram->document, eg_link_item (link)),
              eg_document_get_item_bounds (diagram->document, eg_link_item (span->rest)))));
}

guint
eg_drawing_count_visible (const EgDiagram *diagram, const EgView *view)
{
  guint n_visible = 0;

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    n_visible += shows_node (diagram, view, i);
  for (guint i = 0; i < diagram->network->links->len; i++)
    n_visible += shows_link (diagram, view, i);
  return n_visible;
}

/* Notes that a link leaves @node in @direction, so that its label goes elsewhere. */
static void
add_pull (Drawing *self, guint node, EgPoint direction)
{
  guint index = GPOINTER_TO_UINT (g_hash_table_lookup (self->drawn, GUINT_TO_POINTER (node)));

  if (index > 0)
    {
      EgPoint *pull = &g_array_index (self->nodes, EgDrawnNode, index - 1).pull;

      *pull = eg_point_step (*pull, direction, 1);
    }
}

static gboolean
is_in_view (const Drawing *self, EgPoint point)
{
  return self->clip == NULL || eg_box_holds (*self->clip, point);
}

static void
block_line (Drawing *self, EgSegment line, double width)
{
  if (self->clip == NULL || eg_segment_clip (&line, *self->clip))
    eg_obstacles_add_line (self->obstacles, line, width);
}

static void
record_link (Drawing *self, EgDrawnLink drawn)
{
  block_line (self, drawn.line, drawn.width);
  if (is_in_view (self, eg_segment_at (drawn.line, 0.5)))
    g_array_append_val (self->links, drawn);
}

static void
draw_stub (Drawing *self, const EgSpan *span, guint node, EgPoint direction, EgInk ink)
{
  double scale = self->view->symbol_scale;
  EgGlyph glyph = eg_course_locate_glyph (self->diagram, self->view, node);
  EgSegment line = { eg_course_leave_glyph (glyph, direction, EG_STROKE_WIDTH / 2 * scale),
                     eg_point_step (glyph.centre, direction,
                                    EG_STUB_LENGTH * fmin (scale, 1.5 * self->view->camera.zoom)) };

  add_pull (self, node, direction);
  eg_symbols_add_stub (self->scene, line, ink, scale, self->clip);
  record_link (
      self, (EgDrawnLink){ span->link, node == span->from ? span->to : span->from, line, scale });
}

static EgPen
choose_link_pen (const Drawing *self, EgTone tone, mpq_srcptr flow)
{
  EgPen pen = { .stroke = EG_INK_LINE, .width = EG_STROKE_WIDTH };

  if (flow != NULL && mpq_sgn (flow) == 0)
    pen = (EgPen){ .stroke = EG_INK_IDLE, .width = EG_STROKE_WIDTH, .dash = EG_DASH_DOTS };
  else if (flow != NULL)
    pen.width = THINNEST_ARC + (THICKEST_ARC - THINNEST_ARC) *
                                   sqrt (eg_rational_estimate (flow) /
                                         eg_rational_estimate (self->diagram->flow->max_flow));
  if (tone > EG_TONE_FADED)
    pen.width += tone == EG_TONE_GOOD ? 0 : 1.2;
  if (self->view->symbol_scale < SMALLEST_WITH_DETAIL)
    pen.dash = EG_DASH_NONE;
  pen.stroke = eg_tone_get_ink (tone, pen.stroke);
  pen.width =
      fmax (pen.width * fmax (self->view->symbol_scale, fmin (2 * self->view->symbol_scale, 0.5)),
            tone == EG_TONE_CHANGED ? THINNEST_CHANGE : HAIRLINE);
  return pen;
}

static void
draw_course (Drawing *self, const EgSpan *span, EgPen pen, gboolean has_head)
{
  gboolean is_open = eg_diagram_is_span_open (self->diagram, span);
  guint main_leg = eg_route_find_main_leg (self->course);
  double scale = self->view->symbol_scale;

  for (guint i = 0; i + 1 < self->course->len; i++)
    {
      EgSegment leg = eg_route_get_leg (self->course, i);

      if (is_open && i == main_leg)
        eg_symbols_add_open_link (self->scene, leg, pen.stroke, scale, self->clip);
      else if (is_open)
        eg_symbols_add_line (
            self->scene, leg,
            (EgPen){ pen.stroke, EG_INK_NONE, fmax (1.5 * scale, HAIRLINE), EG_DASH_DASHES },
            self->clip);
      else if (has_head && i + 2 == self->course->len && scale >= SMALLEST_WITH_DETAIL)
        eg_symbols_add_arrow (self->scene, leg, pen, scale, self->clip);
      else
        eg_symbols_add_line (self->scene, leg, pen, self->clip);

      /* Labels keep clear of the bars at an open link's gap. */
      if (i == main_leg)
        record_link (self,
                     (EgDrawnLink){ span->link, EG_NONE, leg, is_open ? 10 * scale : pen.width });
      else
        block_line (self, leg, pen.width);
    }
}

static void
add_fault_mark (Drawing *self, EgGlyph glyph)
{
  double scale = self->view->symbol_scale;

  if (scale >= SMALLEST_WITH_DETAIL && is_in_view (self, glyph.centre))
    eg_obstacles_add_box (
        self->obstacles,
        eg_symbols_add_fault_mark (self->scene, glyph, fmax (scale, fmin (2 * scale, 0.8))));
}

static void
draw_link_symbols (Drawing *self, const EgSpan *span, EgInk ink)
{
  const EgNetwork *network = self->diagram->network;
  EgSegment leg = eg_route_get_leg (self->course, eg_route_find_main_leg (self->course));

  if ((eg_network_link (network, span->link)->switchable ||
       eg_network_link (network, span->rest)->switchable) &&
      !eg_diagram_is_span_open (self->diagram, span) && is_in_view (self, eg_segment_at (leg, 0.3)))
    eg_symbols_add_breaker (self->scene, eg_segment_at (leg, 0.3), ink, self->view->symbol_scale);
  if (span->line != EG_NONE && self->diagram->node_marks[span->line].tone == EG_TONE_FAULT)
    add_fault_mark (self, (EgGlyph){ .kind = EG_KIND_SWITCH, .centre = eg_segment_at (leg, 0.15) });
}

static void
draw_link (Drawing *self, const EgSpan *span)
{
  const EgPoint *stubs = eg_diagram_get_stubs (self->diagram, span->link);
  EgSpanFlow flow = eg_diagram_get_span_flow (self->diagram, span);
  EgPen pen =
      choose_link_pen (self, eg_diagram_get_span_mark (self->diagram, span).tone, flow.amount);
  gboolean is_reversed = flow.direction == EG_DIRECTION_BACKWARD;

  eg_scene_begin (self->scene,
                  flow.amount != NULL && mpq_sgn (flow.amount) > 0 ? EG_ROLE_FLOW : EG_ROLE_LINK,
                  span->link);
  if (stubs != NULL)
    {
      draw_stub (self, span, span->from, stubs[0], pen.stroke);
      draw_stub (self, span, span->to, stubs[1], pen.stroke);
      return;
    }
  if (!eg_course_trace (self->diagram, self->view, span,
                        EG_STROKE_WIDTH / 2 * self->view->symbol_scale, is_reversed, self->course))
    return;

  EgSegment last = eg_route_get_leg (self->course, self->course->len - 2);
  add_pull (self, is_reversed ? span->to : span->from,
            eg_segment_direction (eg_route_get_leg (self->course, 0)));
  add_pull (self, is_reversed ? span->from : span->to,
            eg_segment_direction ((EgSegment){ last.to, last.from }));
  draw_course (self, span, pen, flow.direction != EG_DIRECTION_NONE);
  draw_link_symbols (self, span, pen.stroke);
}

static void
draw_node (Drawing *self, const EgDrawnNode *drawn)
{
  const EgDiagram *diagram = self->diagram;
  const EgNode *node = eg_network_node (diagram->network, drawn->node);
  EgTone tone = diagram->node_marks[drawn->node].tone;
  double scale = self->view->symbol_scale;
  EgPen pen = eg_glyph_get_pen (node->kind, scale);
  EgInk level_ink = eg_tone_get_ink (tone, EG_INK_GAUGE);
  double level = 0;

  if (diagram->flow != NULL && node->kind == EG_KIND_SOURCE &&
      (self->view->annotations & EG_ANNOTATE_LOADS))
    level = eg_rational_estimate (diagram->flow->share[drawn->node]) /
            eg_rational_estimate (node->rating->value);
  if (diagram->flow != NULL && node->kind == EG_KIND_SWITCH && tone != EG_TONE_FAULT &&
      mpq_sgn (diagram->flow->total[drawn->node]) == 0)
    pen = (EgPen){ EG_INK_IDLE, EG_INK_GROUND, pen.width,
                   scale >= 0.5 ? EG_DASH_DOTS : EG_DASH_NONE };
  pen.stroke = eg_tone_get_ink (tone, pen.stroke);
  if (tone == EG_TONE_FAULT || tone == EG_TONE_FADED)
    pen.fill = tone == EG_TONE_FAULT ? EG_INK_FAULT_FILL : EG_INK_GROUND;

  eg_scene_begin (self->scene, EG_ROLE_GLYPH, drawn->node);
  eg_obstacles_add_box (self->obstacles,
                        eg_box_grow (eg_glyph_get_box (drawn->glyph), pen.width / 2));
  if (scale < SMALLEST_WITH_DETAIL)
    {
      pen = (EgPen){ .fill = node->kind == EG_KIND_SOURCE ? level_ink : pen.stroke };
      level = 0;
    }
  eg_symbols_add_glyph (self->scene, drawn->glyph, pen, level,
                        tone == EG_TONE_FADED ? EG_INK_TRACK : level_ink);
  if (tone == EG_TONE_FAULT)
    add_fault_mark (self, drawn->glyph);
}

EgScene *
eg_drawing_build (const EgDiagram *diagram, const EgView *view)
{
  g_autoptr (EgObstacles) obstacles = eg_obstacles_new (OBSTACLE_CELL * view->text_scale);
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (EgDrawnNode));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (EgDrawnLink));
  g_autoptr (GArray) course = eg_points_new ();
  g_autoptr (GHashTable) drawn = g_hash_table_new (NULL, NULL);
  Drawing self = { diagram,         view,      view->is_clipped ? &view->clip : NULL,
                   eg_scene_new (), obstacles, nodes,
                   links,           course,    drawn };

  for (guint i = 0; i < view->n_covers && !eg_box_is_empty (view->frame); i++)
    eg_obstacles_add_box (obstacles, view->covers[i]);
  eg_site_draw_ground (self.scene, diagram, view);

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    if (shows_node (diagram, view, i))
      {
        EgDrawnNode node = { .node = i, .glyph = eg_course_locate_glyph (diagram, view, i) };

        g_array_append_val (nodes, node);
        g_hash_table_insert (drawn, GUINT_TO_POINTER (i), GUINT_TO_POINTER (nodes->len));
      }
  for (guint i = 0; i < diagram->network->links->len; i++)
    if (shows_link (diagram, view, i))
      draw_link (&self, &diagram->spans[i]);
  for (guint i = 0; i < nodes->len; i++)
    draw_node (&self, &g_array_index (nodes, EgDrawnNode, i));
  eg_site_draw_words (self.scene, diagram, view, obstacles);
  eg_labels_place (self.scene, diagram, view, obstacles, nodes, links);
  eg_scene_begin (self.scene, EG_ROLE_FRAME, 0);
  return self.scene;
}
