#include "eg-drawing.h"

#include "eg-caption.h"
#include "eg-labels.h"
#include "eg-link-drawing.h"
#include "eg-site-drawing.h"

#define OBSTACLE_CELL 64.0
#define MOST_NODES_WITH_DOTS 1200 /* on a page */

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
    n_visible += eg_abridgement_shows_node (diagram, view, i);
  for (guint i = 0; i < diagram->network->links->len; i++)
    n_visible += shows_link (diagram, view, i);
  return n_visible;
}

static double
measure_level (const EgDiagram *diagram, const EgDrawnNode *drawn)
{
  double output = 0, production = 0;

  for (; drawn != NULL; drawn = drawn->next_merged)
    {
      output +=
          eg_rational_estimate (eg_flow_get_carried (diagram->flow, diagram->network, drawn->node));
      production +=
          eg_rational_estimate (eg_network_node (diagram->network, drawn->node)->rating->value);
    }
  return production > 0 ? output / production : 0;
}

static void
take_stock (EgDraughting *self, const EgDrawnNode *drawn)
{
  EgTally *tally = self->tally;
  EgGlyph glyph = drawn->glyph;

  if (drawn->n_merged > 0)
    eg_count_add (glyph.kind == EG_KIND_SWITCH ? &tally->switch_glyphs : &tally->end_glyphs,
                  glyph.radius > 0);
  if (glyph.radius == 0)
    return;
  tally->n_merged += drawn->n_merged > 1 ? drawn->n_merged : 0;
  if (glyph.kind != EG_KIND_SWITCH || !eg_glyph_has_pictogram (glyph))
    tally->kinds |= eg_bit (glyph.kind);
  tally->tones |= eg_bit (self->diagram->node_marks[drawn->node].tone);
  if (eg_glyph_has_pictogram (glyph))
    tally->technologies |= eg_bit (glyph.technology);
  if (glyph.kind == EG_KIND_SWITCH && glyph.technology != EG_TECHNOLOGY_BUS &&
      !eg_glyph_has_pictogram (glyph))
    tally->symbols |= EG_SYMBOL_OTHER_SWITCH;
}

static void
draw_node (EgDraughting *self, const EgDrawnNode *drawn)
{
  const EgDiagram *diagram = self->diagram;
  EgKind kind = drawn->glyph.kind;
  EgTone tone = diagram->node_marks[drawn->node].tone;
  double scale = self->view->symbol_scale;
  EgPen pen = eg_glyph_get_pen (kind, scale);
  double level = 0;

  if (diagram->flow != NULL && kind == EG_KIND_SOURCE &&
      (self->view->annotations & EG_ANNOTATE_LOADS))
    level = measure_level (diagram, drawn);
  if (diagram->flow != NULL && kind == EG_KIND_SWITCH && tone != EG_TONE_FAULT &&
      mpq_sgn (diagram->flow->total[drawn->node]) == 0)
    {
      pen = (EgPen){ EG_INK_IDLE, EG_INK_GROUND, pen.width,
                     scale >= 0.6 ? EG_DASH_DOTS : EG_DASH_NONE };
      if (tone == EG_TONE_PLAIN)
        self->tally->symbols |=
            pen.dash == EG_DASH_DOTS ? EG_SYMBOL_DOTTED_NODE : EG_SYMBOL_IDLE_NODE;
    }
  pen.stroke = eg_tone_get_ink (tone, pen.stroke);
  if (tone == EG_TONE_FAULT || tone == EG_TONE_FADED)
    pen.fill = tone == EG_TONE_FAULT ? EG_INK_FAULT_FILL : EG_INK_GROUND;

  if (level > 0)
    self->tally->symbols |= EG_SYMBOL_GAUGE;
  eg_scene_begin (self->scene, EG_ROLE_GLYPH, drawn->node);
  eg_obstacles_add_box (self->obstacles,
                        eg_box_grow (eg_glyph_get_box (drawn->glyph), pen.width / 2));
  if (kind != EG_KIND_SWITCH && self->view->least_font > 0 && !self->view->is_clipped)
    eg_obstacles_add_box (self->ends, eg_glyph_get_box (drawn->glyph));
  eg_symbols_add_glyph (self->scene, drawn->glyph, pen, level,
                        tone == EG_TONE_FADED ? EG_INK_TRACK
                                              : eg_tone_get_ink (tone, EG_INK_GAUGE));
  if (tone == EG_TONE_FAULT)
    eg_draughting_add_fault_mark (self, drawn->glyph);
}

/* The most important go on top. */
static void
draw_nodes (EgDraughting *self)
{
  for (guint i = self->abridgement.nodes->len; i-- > 0;)
    {
      const EgDrawnNode *drawn = &g_array_index (self->abridgement.nodes, EgDrawnNode, i);

      take_stock (self, drawn);
      if (drawn->glyph.radius > 0)
        draw_node (self, drawn);
    }
}

/* In whatever room the labels have left, dots show where the smaller sources and sinks are. Where
 * there are too many, only those with a fault have one. */
static void
draw_dots (EgDraughting *self)
{
  gboolean has_few =
      self->abridgement.nodes->len <= MOST_NODES_WITH_DOTS * (self->view->is_clipped ? 4 : 1);

  for (guint i = 0; i < self->abridgement.nodes->len; i++)
    {
      const EgDrawnNode *drawn = &g_array_index (self->abridgement.nodes, EgDrawnNode, i);
      EgGlyph dot = { .kind = drawn->glyph.kind,
                      .centre = drawn->glyph.centre,
                      .radius = EG_DOT_RADIUS * self->view->text_scale };
      EgTone tone = self->diagram->node_marks[drawn->node].tone;
      EgBox box = eg_glyph_get_box (dot);

      if (drawn->glyph.radius > 0 || drawn->n_merged == 0 || dot.kind == EG_KIND_SWITCH ||
          !(has_few || (tone == EG_TONE_FAULT && !self->view->is_clipped)) ||
          eg_obstacles_test (self->obstacles, box) == EG_CLASH_BOX)
        continue;
      self->tally->symbols |=
          dot.kind == EG_KIND_SOURCE ? EG_SYMBOL_SOURCE_DOT : EG_SYMBOL_SINK_DOT;
      if (tone == EG_TONE_FAULT && dot.kind == EG_KIND_SINK)
        self->tally->symbols |= EG_SYMBOL_FAULT_DOT;
      self->tally->n_dots++;
      self->tally->tones |= eg_bit (tone);
      eg_scene_begin (self->scene, EG_ROLE_GLYPH, drawn->node);
      eg_symbols_add_glyph (
          self->scene, dot,
          (EgPen){ .fill = eg_tone_get_ink (tone, eg_glyph_get_pen (dot.kind, 1).stroke) }, 0,
          EG_INK_NONE);
      eg_obstacles_add_box (self->obstacles, box);
    }
}

EgScene *
eg_drawing_build (const EgDiagram *diagram, const EgView *view, EgTally *tally)
{
  g_autoptr (EgObstacles) obstacles = eg_obstacles_new (OBSTACLE_CELL * view->text_scale /
                                                        (view->level >= EG_LEVEL_MERGED ? 2 : 1));
  g_autoptr (EgObstacles) ends = eg_obstacles_new (OBSTACLE_CELL * view->text_scale);
  g_autoptr (GArray) visible = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) links = g_array_new (FALSE, FALSE, sizeof (EgDrawnLink));
  EgTally counted = { 0 };

  for (guint i = 0; i < diagram->network->links->len; i++)
    if (shows_link (diagram, view, i))
      g_array_append_val (visible, i);
  for (guint i = 0; i < view->n_covers && !eg_box_is_empty (view->frame); i++)
    eg_obstacles_add_box (obstacles, view->covers[i]);

  g_auto (EgAbridgement) abridgement = eg_abridgement_make (diagram, view, visible, &counted);
  EgDraughting self = { diagram,         view,     view->is_clipped ? &view->clip : NULL,
                        eg_scene_new (), &counted, obstacles,
                        abridgement,     links,    ends };
  eg_site_draw_ground (self.scene, diagram, view);
  eg_link_drawing_add (&self, visible);
  draw_nodes (&self);
  eg_link_drawing_add_rings (&self);
  eg_site_draw_words (self.scene, diagram, view, obstacles, &counted.site_words);
  eg_labels_place (&self);
  if (view->level == EG_LEVEL_BARE)
    draw_dots (&self);
  eg_scene_begin (self.scene, EG_ROLE_FRAME, 0);
  self.scene->n_left_out =
      eg_count_get_missing (counted.end_names) + eg_count_get_missing (counted.switch_names) +
      eg_count_get_missing (counted.flows) + eg_count_get_missing (counted.warnings) +
      eg_count_get_missing (counted.site_words);
  if (tally != NULL)
    *tally = counted;
  return self.scene;
}
