#include "eg-link-drawing.h"

#include "eg-caption.h"
#include "eg-course.h"

#define THINNEST_ARC 1.4
#define THICKEST_ARC 5.2
#define HAIRLINE 0.8
#define THINNEST_CHANGE 2.6 /* a few changed links must stand out even in a large network */

/* On a map, and for the natural text scale. */
#define THICKEST_LINE 5.4
#define SHORTEST_WITH_HEAD 30.0
#define SHORTEST_BARE_STEM 8.0
#define LONGEST_UNMARKED_TIE 50.0
#define MOST_DARK_TIES 12

typedef struct
{
  EgDraughting *draughting;
  const EgDiagram *diagram;
  const EgView *view;
  gboolean is_map;
  GArray *course; /* of the link that is being drawn */
  guint n_letters;
} Drawer;

static EgGlyph
locate_glyph (const Drawer *self, guint node)
{
  const EgDrawnNode *drawn = eg_abridgement_find (&self->draughting->abridgement, node);

  return drawn != NULL ? drawn->glyph : eg_course_locate_glyph (self->diagram, self->view, node);
}

/* Notes that a link leaves @node in @direction, so that its label goes elsewhere. */
static void
add_pull (Drawer *self, guint node, EgPoint direction)
{
  EgDrawnNode *drawn = eg_abridgement_find (&self->draughting->abridgement, node);

  if (drawn != NULL)
    drawn->pull = eg_point_step (drawn->pull, direction, 1);
}

static void
block_line (Drawer *self, EgSegment line, double width)
{
  if (self->draughting->clip == NULL || eg_segment_clip (&line, *self->draughting->clip))
    eg_obstacles_add_line (self->draughting->obstacles, line, width);
}

static void
record_link (Drawer *self, EgDrawnLink drawn)
{
  block_line (self, drawn.line, drawn.width);
  if (eg_draughting_sees (self->draughting, eg_segment_at (drawn.line, 0.5)))
    g_array_append_val (self->draughting->links, drawn);
}

static EgSegment
locate_stub (const Drawer *self, guint node, EgPoint direction)
{
  double scale = self->view->symbol_scale;
  EgGlyph glyph = locate_glyph (self, node);

  return (EgSegment){ eg_course_leave_glyph (glyph, direction, EG_STROKE_WIDTH / 2 * scale),
                      eg_point_step (glyph.centre, direction,
                                     EG_STUB_LENGTH * CLAMP (1.5 * self->view->camera.zoom,
                                                             0.7 * scale, scale)) };
}

static void
draw_stubs (Drawer *self, const EgSpan *span, const EgPoint directions[2], EgInk ink)
{
  const guint ends[] = { span->from, span->to };
  const EgSegment lines[] = { locate_stub (self, ends[0], directions[0]),
                              locate_stub (self, ends[1], directions[1]) };
  double scale = self->view->symbol_scale;

  self->draughting->tally->symbols |= EG_SYMBOL_OPEN_LINK;
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    {
      add_pull (self, ends[i], directions[i]);
      eg_symbols_add_stub (self->draughting->scene, lines[i], ink, scale, self->draughting->clip);
      record_link (self, (EgDrawnLink){ span->link, ends[1 - i], self->n_letters, lines[i], scale,
                                        lines[1 - i].to });
    }
  self->n_letters++;
}

static void
record_leg (Drawer *self, const EgSpan *span, EgSegment leg, double width)
{
  record_link (
      self, (EgDrawnLink){ .link = span->link, .far_node = EG_NONE, .line = leg, .width = width });
}

/* The leaf that @span leads to, if that is in view. */
static const EgDrawnNode *
find_leaf (const Drawer *self, const EgSpan *span)
{
  guint end = self->diagram->stems[span->from] != EG_NONE ? span->from : span->to;

  return self->diagram->stems[end] != EG_NONE
             ? eg_abridgement_find (&self->draughting->abridgement, end)
             : NULL;
}

/* With that of the links to the leaves that are merged into its own. Negative if there is none. */
static double
measure_flow (const Drawer *self, const EgSpan *span)
{
  mpq_srcptr own = eg_diagram_get_span_flow (self->diagram, span).amount;
  const EgDrawnNode *leaf = find_leaf (self, span);
  double sum = own != NULL ? eg_rational_estimate (own) : -1;

  while (own != NULL && leaf != NULL && (leaf = leaf->next_merged) != NULL)
    {
      mpq_srcptr other = eg_diagram_get_span_flow (
                             self->diagram, &self->diagram->spans[self->diagram->stems[leaf->node]])
                             .amount;

      sum += other != NULL ? eg_rational_estimate (other) : 0;
    }
  return sum;
}

static EgPen
choose_pen (const Drawer *self, const EgSpan *span, double flow)
{
  EgTone tone = eg_diagram_get_span_mark (self->diagram, span).tone;
  EgPen pen = { .stroke = EG_INK_LINE, .width = EG_STROKE_WIDTH };
  double scale = fmax (self->view->symbol_scale, 0.68 * self->view->text_scale);
  double size =
      flow > 0 ? sqrt (fmin (1, flow / fmax (self->view->full_flow,
                                             eg_rational_estimate (self->diagram->flow->max_flow))))
               : 0;

  if (flow == 0)
    pen = (EgPen){ .stroke = EG_INK_IDLE,
                   .width = EG_STROKE_WIDTH,
                   .dash = self->is_map ? EG_DASH_NONE : EG_DASH_DOTS };
  else if (flow > 0)
    pen.width = THINNEST_ARC + (THICKEST_ARC - THINNEST_ARC) * size;
  if (self->is_map && flow > 0)
    pen.width =
        THINNEST_ARC + (THICKEST_LINE * self->view->text_scale / scale - THINNEST_ARC) * size;
  if (self->diagram->colours != NULL && flow > 0 &&
      eg_tone_get_ink (tone, EG_INK_NONE) == EG_INK_NONE &&
      self->diagram->colours->inks[span->link] != EG_INK_NONE)
    {
      pen.stroke = self->diagram->colours->inks[span->link];
      self->draughting->tally->inks |= eg_bit (pen.stroke);
    }
  if (tone > EG_TONE_FADED)
    pen.width += tone == EG_TONE_GOOD ? 0 : 1.2;
  self->draughting->tally->tones |= eg_bit (tone);
  pen.stroke = eg_tone_get_ink (tone, pen.stroke);
  pen.width = fmax (pen.width * scale, tone == EG_TONE_CHANGED
                                           ? THINNEST_CHANGE * fmin (1, self->view->text_scale)
                                           : HAIRLINE);
  return pen;
}

static void
draw_open_course (Drawer *self, const EgSpan *span, EgInk ink)
{
  EgDraughting *draughting = self->draughting;
  guint main_leg = eg_route_find_main_leg (self->course);
  double scale = self->view->symbol_scale;

  if (draughting->abridgement.rings->len > MOST_DARK_TIES && ink == EG_INK_LINE)
    ink = EG_INK_IDLE;
  for (guint i = 0; i + 1 < self->course->len; i++)
    {
      EgSegment leg = eg_route_get_leg (self->course, i);

      /* Labels keep clear of the bars at the gap. */
      if (i == main_leg && !self->is_map)
        {
          draughting->tally->symbols |= EG_SYMBOL_OPEN_LINK;
          eg_symbols_add_open_link (draughting->scene, leg, ink, scale, draughting->clip);
          record_leg (self, span, leg, 10 * scale);
          continue;
        }
      eg_symbols_add_line (
          draughting->scene, leg,
          (EgPen){ ink, EG_INK_NONE, fmax (1.5 * scale, HAIRLINE), EG_DASH_DASHES },
          draughting->clip);
      block_line (self, leg, 1);
    }
}

static void
draw_closed_course (Drawer *self, const EgSpan *span, EgPen pen, double flow)
{
  EgDraughting *draughting = self->draughting;
  EgTally *tally = draughting->tally;
  guint main_leg = eg_route_find_main_leg (self->course);
  gboolean has_head = eg_diagram_get_span_flow (self->diagram, span).direction != EG_DIRECTION_NONE;

  if (self->is_map &&
      (flow == 0 || eg_segment_length (eg_route_get_leg (self->course, self->course->len - 2)) <
                        SHORTEST_WITH_HEAD * self->view->text_scale))
    has_head = FALSE;
  if (flow >= 0)
    tally->symbols |= flow > 0       ? EG_SYMBOL_FLOW
                      : self->is_map ? EG_SYMBOL_IDLE_LINE
                                     : EG_SYMBOL_IDLE_ARROW;
  for (guint i = 0; i + 1 < self->course->len; i++)
    {
      EgSegment leg = eg_route_get_leg (self->course, i);

      if (has_head && i + 2 == self->course->len)
        eg_symbols_add_arrow (draughting->scene, leg, pen, self->view->symbol_scale,
                              draughting->clip);
      else
        eg_symbols_add_line (draughting->scene, leg, pen, draughting->clip);
      if (i == main_leg)
        record_leg (self, span, leg, pen.width);
      else
        block_line (self, leg, pen.width);
    }
}

static void
draw_symbols (Drawer *self, const EgSpan *span, EgInk ink)
{
  const EgNetwork *network = self->diagram->network;
  EgSegment leg = eg_route_get_leg (self->course, eg_route_find_main_leg (self->course));
  EgPoint at = eg_segment_at (leg, 0.3), mark = eg_segment_at (leg, 0.15);

  if ((eg_link_is_switchable (eg_network_link (network, span->link)) ||
       eg_link_is_switchable (eg_network_link (network, span->rest))) &&
      !self->is_map && !eg_diagram_is_span_open (self->diagram, span) &&
      eg_draughting_sees (self->draughting, at))
    {
      self->draughting->tally->symbols |= EG_SYMBOL_SWITCHABLE;
      eg_symbols_add_breaker (self->draughting->scene, at, ink, self->view->symbol_scale);
    }
  if (span->line != EG_NONE && self->diagram->node_marks[span->line].tone == EG_TONE_FAULT &&
      (!self->is_map ||
       eg_obstacles_test (self->draughting->obstacles, eg_box_around (mark, 8, 8)) < EG_CLASH_BOX))
    eg_draughting_add_fault_mark (self->draughting,
                                  (EgGlyph){ .kind = EG_KIND_SWITCH, .centre = mark });
}

/* On a map, the stem of a leaf without a glyph is mostly too short to tell anything. */
static gboolean
is_left_out (const Drawer *self, const EgSpan *span, const EgGlyph ends[2])
{
  const EgDrawnNode *leaf = find_leaf (self, span);

  return leaf != NULL && leaf->glyph.radius == 0 &&
         !eg_diagram_is_span_tightest (self->diagram, span) &&
         (leaf->n_merged == 0 || eg_point_distance (ends[0].centre, ends[1].centre) <
                                     SHORTEST_BARE_STEM * self->view->text_scale);
}

static void
draw_link (Drawer *self, const EgSpan *span)
{
  const EgPoint *stubs = self->is_map ? NULL : eg_diagram_get_stubs (self->diagram, span->link);
  const EgGlyph ends[] = { locate_glyph (self, span->from), locate_glyph (self, span->to) };
  gboolean is_reversed =
      eg_diagram_get_span_flow (self->diagram, span).direction == EG_DIRECTION_BACKWARD;

  if (is_left_out (self, span, ends))
    return;

  double flow = measure_flow (self, span);
  EgPen pen = choose_pen (self, span, flow);
  eg_scene_begin (self->draughting->scene, flow > 0 ? EG_ROLE_FLOW : EG_ROLE_LINK, span->link);
  if (stubs != NULL)
    {
      draw_stubs (self, span, stubs, pen.stroke);
      return;
    }
  if (!eg_course_trace_between (self->diagram, self->view, span, ends,
                                EG_STROKE_WIDTH / 2 * self->view->symbol_scale, is_reversed,
                                self->course))
    {
      EgPoint middle = eg_segment_at ((EgSegment){ ends[0].centre, ends[1].centre }, 0.5);

      /* It is too short to see, but a label can still point at it. */
      if (eg_diagram_is_span_tightest (self->diagram, span) ||
          (eg_diagram_get_span_mark (self->diagram, span).words != NULL &&
           !(self->is_map && eg_diagram_is_span_open (self->diagram, span))))
        record_leg (self, span, (EgSegment){ middle, middle }, pen.width);
      return;
    }

  EgSegment last = eg_route_get_leg (self->course, self->course->len - 2);
  add_pull (self, is_reversed ? span->to : span->from,
            eg_segment_direction (eg_route_get_leg (self->course, 0)));
  add_pull (self, is_reversed ? span->from : span->to,
            eg_segment_direction ((EgSegment){ last.to, last.from }));
  if (eg_diagram_is_span_open (self->diagram, span))
    draw_open_course (self, span, pen.stroke);
  else
    draw_closed_course (self, span, pen, flow);
  draw_symbols (self, span, pen.stroke);
}

/* With hundreds of them, long ties would be all that a map shows. */
static gboolean
is_clutter (const Drawer *self, const EgSpan *span)
{
  const GArray *rings = self->draughting->abridgement.rings;

  if (!self->is_map || !eg_diagram_is_span_open (self->diagram, span) ||
      eg_point_distance (locate_glyph (self, span->from).centre,
                         locate_glyph (self, span->to).centre) <=
          LONGEST_UNMARKED_TIE * self->view->text_scale)
    return FALSE;
  for (guint i = 0; i < rings->len; i++)
    if (g_array_index (rings, EgOpenRing, i).link == span->link)
      return FALSE;
  return TRUE;
}

void
eg_link_drawing_add (EgDraughting *draughting, const GArray *links)
{
  g_autoptr (GArray) course = eg_points_new ();
  Drawer self = { draughting,       draughting->diagram,
                  draughting->view, draughting->view->level >= EG_LEVEL_MERGED,
                  course,           0 };

  for (guint i = 0; i < links->len; i++)
    {
      const EgSpan *span = &self.diagram->spans[g_array_index (links, guint, i)];

      if (!is_clutter (&self, span))
        draw_link (&self, span);
    }
}

void
eg_link_drawing_add_rings (EgDraughting *draughting)
{
  const GArray *rings = draughting->abridgement.rings;

  for (guint i = 0; i < rings->len; i++)
    {
      EgOpenRing ring = g_array_index (rings, EgOpenRing, i);
      EgTone tone =
          eg_diagram_get_span_mark (draughting->diagram, &draughting->diagram->spans[ring.link])
              .tone;

      draughting->tally->symbols |= EG_SYMBOL_OPEN_RING;
      eg_scene_begin (draughting->scene, EG_ROLE_LINK, ring.link);
      eg_symbols_add_open_ring (draughting->scene, ring.centre, ring.radius,
                                eg_tone_get_ink (tone, EG_INK_TEXT));
      eg_obstacles_add_box (draughting->obstacles,
                            eg_box_around (ring.centre, ring.radius, ring.radius));
    }
}
