#include "eg-drawing.h"

#include "eg-labels.h"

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
  GHashTable *drawn; /* a node to its index in nodes, plus one */
} Drawing;

static gboolean
shows_node (const EgDiagram *diagram, const EgView *view, guint node)
{
  return (!view->is_clipped ||
          eg_box_holds (view->clip, eg_view_locate (view, diagram->network, node))) &&
         diagram->node_marks[node].tone != EG_TONE_HIDDEN;
}

static gboolean
shows_link (const EgDiagram *diagram, const EgView *view, guint index)
{
  const EgLink *link = eg_network_link (diagram->network, index);
  EgSegment line = { eg_view_locate (view, diagram->network, link->from),
                     eg_view_locate (view, diagram->network, link->to) };

  return (!view->is_clipped || (eg_box_overlaps (view->clip, eg_box_between (line.from, line.to)) &&
                                eg_segment_clip (&line, view->clip))) &&
         diagram->link_marks[index].tone != EG_TONE_HIDDEN;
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

static EgGlyph
glyph_of (const Drawing *self, guint node)
{
  const EgNetwork *network = self->diagram->network;

  return eg_glyph_for_node (eg_network_node (network, node),
                            eg_view_locate (self->view, network, node), self->view->symbol_scale);
}

/* Where a link that goes in @direction leaves @node. */
static EgPoint
leave_node (Drawing *self, guint node, EgPoint direction)
{
  EgGlyph glyph = glyph_of (self, node);
  guint index = GPOINTER_TO_UINT (g_hash_table_lookup (self->drawn, GUINT_TO_POINTER (node)));

  if (index > 0)
    {
      EgPoint *pull = &g_array_index (self->nodes, EgDrawnNode, index - 1).pull;

      *pull = eg_point_step (*pull, direction, 1);
    }
  return eg_point_step (glyph.centre, direction,
                        eg_glyph_get_reach (glyph, direction) +
                            EG_STROKE_WIDTH / 2 * self->view->symbol_scale);
}

static void
record_link (Drawing *self, EgDrawnLink drawn)
{
  EgSegment visible = drawn.line;

  if (self->clip != NULL && !eg_segment_clip (&visible, *self->clip))
    return;
  eg_obstacles_add_line (self->obstacles, visible, drawn.width);
  if (self->clip == NULL || eg_box_holds (*self->clip, eg_segment_at (drawn.line, 0.5)))
    g_array_append_val (self->links, drawn);
}

static void
draw_stub (Drawing *self, guint link, guint node, EgPoint direction, EgInk ink)
{
  EgSegment line = { leave_node (self, node, direction),
                     eg_point_step (glyph_of (self, node).centre, direction,
                                    EG_STUB_LENGTH * fmin (self->view->symbol_scale,
                                                           1.5 * self->view->camera.zoom)) };

  eg_symbols_add_stub (self->scene, line, ink, self->view->symbol_scale, self->clip);
  record_link (
      self, (EgDrawnLink){
                link, eg_link_get_other_end (eg_network_link (self->diagram->network, link), node),
                line, self->view->symbol_scale });
}

static EgPen
choose_link_pen (const Drawing *self, guint link, mpq_srcptr flow)
{
  EgTone tone = self->diagram->link_marks[link].tone;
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
draw_link (Drawing *self, guint index)
{
  const EgDiagram *diagram = self->diagram;
  const EgLink *link = eg_network_link (diagram->network, index);
  const EgPoint *stubs = eg_diagram_get_stubs (diagram, index);
  double scale = self->view->symbol_scale;
  guint tail = link->from, head = link->to;
  mpq_srcptr flow = NULL;

  if (diagram->flow != NULL && eg_configuration_get_arc (diagram->flow->configuration,
                                                         diagram->network, index, &tail, &head))
    flow = diagram->flow->share[head];

  EgPen pen = choose_link_pen (self, index, flow);
  eg_scene_begin (self->scene, flow != NULL && mpq_sgn (flow) > 0 ? EG_ROLE_FLOW : EG_ROLE_LINK,
                  index);
  if (stubs != NULL)
    {
      draw_stub (self, index, link->from, stubs[0], pen.stroke);
      draw_stub (self, index, link->to, stubs[1], pen.stroke);
      return;
    }

  EgPoint direction = eg_segment_direction (
      (EgSegment){ glyph_of (self, tail).centre, glyph_of (self, head).centre });
  EgSegment line = { leave_node (self, tail, direction),
                     leave_node (self, head, (EgPoint){ -direction.x, -direction.y }) };
  if ((line.to.x - line.from.x) * direction.x + (line.to.y - line.from.y) * direction.y <= 0)
    return; /* the glyphs touch */

  if (eg_diagram_is_open (diagram, index))
    eg_symbols_add_open_link (self->scene, line, pen.stroke, scale, self->clip);
  else if (flow != NULL && scale >= SMALLEST_WITH_DETAIL)
    eg_symbols_add_arrow (self->scene, line, pen, scale, self->clip);
  else
    eg_symbols_add_line (self->scene, line, pen, self->clip);
  if (link->switchable && !eg_diagram_is_open (diagram, index) &&
      (self->clip == NULL || eg_box_holds (*self->clip, eg_segment_at (line, 0.3))))
    eg_symbols_add_breaker (self->scene, eg_segment_at (line, 0.3), pen.stroke, scale);

  /* Labels keep clear of the bars at an open link's gap. */
  record_link (self, (EgDrawnLink){ index, EG_NONE, line,
                                    eg_diagram_is_open (diagram, index) ? 10 * scale : pen.width });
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
  if (tone == EG_TONE_FAULT && scale >= SMALLEST_WITH_DETAIL)
    eg_obstacles_add_box (
        self->obstacles,
        eg_symbols_add_fault_mark (self->scene, drawn->glyph, fmax (scale, fmin (2 * scale, 0.8))));
}

EgScene *
eg_drawing_build (const EgDiagram *diagram, const EgView *view)
{
  g_autoptr (EgObstacles) obstacles = eg_obstacles_new (OBSTACLE_CELL * view->text_scale);
  g_autoptr (GArray) nodes = g_array_new (FALSE, FALSE, sizeof (EgDrawnNode));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (EgDrawnLink));
  g_autoptr (GHashTable) drawn = g_hash_table_new (NULL, NULL);
  Drawing self = { diagram,         view,      view->is_clipped ? &view->clip : NULL,
                   eg_scene_new (), obstacles, nodes,
                   links,           drawn };

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    if (shows_node (diagram, view, i))
      {
        EgDrawnNode node = { .node = i, .glyph = glyph_of (&self, i) };

        g_array_append_val (nodes, node);
        g_hash_table_insert (drawn, GUINT_TO_POINTER (i), GUINT_TO_POINTER (nodes->len));
      }
  for (guint i = 0; i < diagram->network->links->len; i++)
    if (shows_link (diagram, view, i))
      draw_link (&self, i);
  for (guint i = 0; i < nodes->len; i++)
    draw_node (&self, &g_array_index (nodes, EgDrawnNode, i));
  eg_labels_place (self.scene, diagram, view, obstacles, nodes, links);
  eg_scene_begin (self.scene, EG_ROLE_FRAME, 0);
  return self.scene;
}
