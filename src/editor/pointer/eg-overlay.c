#include "eg-overlay.h"

#include "eg-course.h"

#define LINK_GAP 4.0
#define MOST_MOVED 200
#define MOST_BEADS 1200
#define BEAD_GAP 46.0
#define BEAD_SPEED 26.0

static void
add_node_halo (EgScene *scene,
               const EgDiagram *diagram,
               const EgView *view,
               guint node,
               EgInk outline)
{
  EgGlyph glyph = eg_course_locate_glyph (diagram, view, node);
  double margin = fmin (3, 6 * view->symbol_scale);

  if (eg_box_holds (view->clip, glyph.centre) && !diagram->is_in_span[node])
    eg_scene_add_box (scene, eg_box_grow (eg_glyph_get_box (glyph), margin), margin,
                      (EgPen){ outline, EG_INK_HALO, margin / 2, EG_DASH_NONE });
}

static void
add_link_halo (EgScene *scene,
               const EgDiagram *diagram,
               const EgView *view,
               guint link,
               double width)
{
  const EgSpan *span = &diagram->spans[link];
  EgPen pen = { .stroke = EG_INK_HALO, .width = width * fmax (0.3, view->symbol_scale) };
  g_autoptr (GArray) course = eg_points_new ();

  if (!eg_course_trace (diagram, view, span, LINK_GAP * view->symbol_scale, FALSE, course))
    return;
  for (guint i = 0; i + 1 < course->len; i++)
    eg_symbols_add_line (scene, eg_route_get_leg (course, i), pen, &view->clip);
}

/* @box is in the network's coordinates. */
static void
add_frame (EgScene *scene, const EgView *view, EgBox box, double margin, EgPen pen)
{
  box = eg_box_meet (eg_box_grow (eg_camera_box_to_screen (view->camera, box), margin), view->clip);
  if (!eg_box_is_empty (box))
    eg_scene_add_box (scene, box, margin, pen);
}

/* A fainter one if the item is only under the pointer. */
static void
add_halo (EgScene *scene,
          const EgDiagram *diagram,
          const EgView *view,
          const GArray *labels,
          EgItem item,
          gboolean is_selected)
{
  EgInk outline = is_selected ? EG_INK_SELECTION : EG_INK_NONE;
  const EgLabelPlace *slip =
      item.domain == EG_DOMAIN_NOTE ? eg_pick_find_label (labels, item) : NULL;

  if (item.domain == EG_DOMAIN_NODE)
    add_node_halo (scene, diagram, view, item.index, outline);
  else if (item.domain == EG_DOMAIN_LINK)
    add_link_halo (scene, diagram, view, item.index, is_selected ? 13 : 11);
  else if (slip != NULL)
    add_frame (scene, view, slip->box, 3, (EgPen){ outline, EG_INK_HALO, 1.5, EG_DASH_NONE });
  else if (item.domain == EG_DOMAIN_AREA || is_selected)
    add_frame (scene, view, eg_document_get_item_bounds (diagram->document, item), 0,
               (EgPen){ .stroke = is_selected ? EG_INK_SELECTION : EG_INK_HALO,
                        .width = is_selected ? 1.5 : 6 });
  if (item.domain == EG_DOMAIN_LINK && is_selected)
    add_link_halo (scene, diagram, view, item.index, 9);
}

static void
add_grips (EgScene *scene,
           const EgDiagram *diagram,
           const EgView *view,
           const EgSelection *selection)
{
  g_autoptr (GArray) grips = eg_pick_list_grips (diagram, selection);

  for (guint i = 0; i < grips->len; i++)
    {
      EgPoint at = eg_camera_to_screen (view->camera, g_array_index (grips, EgPoint, i));

      if (eg_box_holds (view->clip, at))
        eg_scene_add_box (scene, eg_box_around (at, 4, 4), 1.5,
                          (EgPen){ EG_INK_SELECTION, EG_INK_GROUND, 1.5, EG_DASH_NONE });
    }
}

void
eg_overlay_add_selection (EgScene *scene,
                          const EgDiagram *diagram,
                          const EgView *view,
                          const GArray *labels,
                          const EgSelection *selection)
{
  for (guint i = 0;
       i < diagram->network->links->len && eg_selection_count (selection, EG_DOMAIN_NODE) > 0; i++)
    if (diagram->spans[i].line != EG_NONE && diagram->spans[i].link == i &&
        eg_selection_contains (selection, eg_node_item (diagram->spans[i].line)))
      add_halo (scene, diagram, view, labels, eg_link_item (i), TRUE);

  /* Backwards, so that nodes lie on top. */
  for (guint i = eg_selection_get_size (selection); i-- > 0;)
    add_halo (scene, diagram, view, labels, eg_selection_get_item (selection, i), TRUE);
  add_grips (scene, diagram, view, selection);
}

static void
add_handles (EgScene *scene,
             const EgDiagram *diagram,
             const EgView *view,
             const EgPointer *pointer,
             const EgFeedback *feedback)
{
  for (guint handle = 0; handle < EG_N_HANDLES; handle++)
    {
      EgPoint place;

      if (!eg_pick_locate_handle (diagram, pointer, feedback->handle_owner, handle, &place))
        continue;

      EgPoint at = eg_camera_to_screen (view->camera, place);
      gboolean is_hot = handle == feedback->handle;
      EgPen cross = { .stroke = is_hot ? EG_INK_GROUND : EG_INK_SELECTION, .width = 1.5 };

      eg_scene_add_circle (scene, at, is_hot ? 8 : 6.5,
                           (EgPen){ EG_INK_SELECTION, is_hot ? EG_INK_SELECTION : EG_INK_GROUND,
                                    1.2, EG_DASH_NONE });
      eg_scene_add_line (scene, (EgSegment){ { at.x - 3, at.y }, { at.x + 3, at.y } }, cross);
      eg_scene_add_line (scene, (EgSegment){ { at.x, at.y - 3 }, { at.x, at.y + 3 } }, cross);
    }
}

static void
add_guides (EgScene *scene, const EgView *view, EgPoint guides)
{
  EgPoint at = eg_camera_to_screen (view->camera, guides);
  EgPen pen = { .stroke = EG_INK_SELECTION, .width = 0.6 };

  if (!isnan (at.x))
    eg_scene_add_line (scene, (EgSegment){ { at.x, view->clip.top }, { at.x, view->clip.bottom } },
                       pen);
  if (!isnan (at.y))
    eg_scene_add_line (scene, (EgSegment){ { view->clip.left, at.y }, { view->clip.right, at.y } },
                       pen);
}

static void
add_band (EgScene *scene, const EgView *view, EgBox band)
{
  add_frame (scene, view, band, 0, (EgPen){ EG_INK_SELECTION, EG_INK_HALO, 1, EG_DASH_NONE });
}

void
eg_overlay_add_feedback (EgScene *scene,
                         const EgDiagram *diagram,
                         const EgView *view,
                         const EgPointer *pointer,
                         const EgFeedback *feedback)
{
  EgPoint point = eg_camera_to_screen (view->camera, feedback->point);

  add_guides (scene, view, feedback->guides);
  if (eg_item_exists (feedback->item))
    add_halo (scene, diagram, view, pointer->labels, feedback->item, FALSE);
  if (feedback->link_from != EG_NONE)
    eg_symbols_add_line (
        scene,
        (EgSegment){ eg_course_locate_glyph (diagram, view, feedback->link_from).centre, point },
        (EgPen){ .stroke = EG_INK_SELECTION, .width = 2, .dash = EG_DASH_DASHES }, &view->clip);
  else if (feedback->handle_owner != EG_NONE)
    add_handles (scene, diagram, view, pointer, feedback);
  if (feedback->ghost.kind != EG_KIND_UNKNOWN)
    eg_symbols_add_glyph (
        scene,
        eg_glyph_for_node (
            &(EgNode){ .kind = feedback->ghost.kind,
                       .technology = (char *) eg_technology_to_name (feedback->ghost.technology) },
            point, view->symbol_scale),
        (EgPen){ EG_INK_SELECTION, EG_INK_HALO, 1.6, EG_DASH_NONE }, 0, EG_INK_NONE);
  if (!eg_box_is_empty (feedback->band))
    add_band (scene, view, feedback->band);
}

void
eg_overlay_add_moved (EgScene *scene,
                      const EgDiagram *diagram,
                      const EgView *view,
                      const EgFeedback *feedback)
{
  const EgNetwork *network = diagram->network;
  const guint8 *moved = feedback->moved;
  EgView shifted = *view;
  EgBox all = EG_BOX_EMPTY;
  guint n_nodes = 0, n_links = 0;

  shifted.camera.origin = eg_point_minus (view->camera.origin, feedback->offset);
  for (guint i = 0; i < network->links->len && n_links < MOST_MOVED; i++)
    {
      const EgSpan *span = &diagram->spans[i];

      if (moved[span->from] == moved[span->to])
        continue;
      eg_symbols_add_line (
          scene,
          (EgSegment){ eg_view_locate (moved[span->from] ? &shifted : view, network, span->from),
                       eg_view_locate (moved[span->to] ? &shifted : view, network, span->to) },
          (EgPen){ .stroke = EG_INK_SELECTION, .width = 1.4 }, &view->clip);
      n_links++;
    }
  for (guint i = 0; i < network->nodes->len; i++)
    if (moved[i] && !diagram->is_in_span[i])
      {
        EgGlyph glyph = eg_course_locate_glyph (diagram, &shifted, i);

        all = eg_box_join (
            all, eg_box_around (eg_network_locate (network, i), EG_GLYPH_RADIUS, EG_GLYPH_RADIUS));
        if (n_nodes++ < MOST_MOVED && eg_box_holds (view->clip, glyph.centre))
          eg_symbols_add_glyph (scene, glyph, eg_glyph_get_pen (glyph.kind, view->symbol_scale), 0,
                                EG_INK_NONE);
      }
  if (n_nodes > MOST_MOVED)
    add_band (scene, &shifted, all);
}

/* A bead swells as it leaves and shrinks as it arrives, before the arrow's head or a bend. */
static void
add_beads (EgScene *scene, EgSegment line, double scale, double seconds)
{
  double length = eg_segment_length (line) / scale - 8;
  double first = fmod (seconds * BEAD_SPEED, BEAD_GAP);

  for (guint bead = 0; first + bead * BEAD_GAP < length; bead++)
    {
      double along = first + bead * BEAD_GAP;

      eg_scene_add_circle (
          scene, eg_point_step (line.from, eg_segment_direction (line), along * scale),
          fmin (3.2, fmin (along, length - along) / 3) * scale, (EgPen){ .fill = EG_INK_GAUGE });
    }
}

void
eg_overlay_add_motion (EgScene *scene, const EgDiagram *diagram, const EgView *view, double seconds)
{
  g_autoptr (GArray) course = eg_points_new ();

  for (guint i = 0; i < diagram->network->links->len && scene->shapes->len < MOST_BEADS; i++)
    {
      const EgSpan *span = &diagram->spans[i];
      EgSpanFlow flow = eg_diagram_get_span_flow (diagram, span);

      if (span->link != i || flow.direction == EG_DIRECTION_NONE || mpq_sgn (flow.amount) == 0 ||
          diagram->link_marks[i].tone == EG_TONE_FADED ||
          !eg_course_trace (diagram, view, span, LINK_GAP * view->symbol_scale,
                            flow.direction == EG_DIRECTION_BACKWARD, course))
        continue;
      for (guint j = 0; j + 1 < course->len; j++)
        {
          EgSegment leg = eg_route_get_leg (course, j);

          if (eg_segment_clip (&leg, view->clip))
            add_beads (scene, leg, view->symbol_scale, seconds);
        }
    }
}
