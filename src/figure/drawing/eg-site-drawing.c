#include "eg-site-drawing.h"

#include "eg-caption.h"
#include "eg-scale-bar.h"

#define NOTE_PADDING 7.0
#define SMALLEST_READABLE_NOTE 0.55
#define AREA_PADDING 8.0
#define AREA_ROUNDING 12.0
#define WIDEST_SCALE_BAR 150.0

/* The part of @box, which is in the network's coordinates, that is to be drawn. */
static EgBox
place_box (const EgDiagram *diagram, const EgView *view, EgBox box)
{
  if (!eg_box_is_empty (diagram->part))
    box = eg_box_meet (box, diagram->part);
  if (eg_box_is_empty (box))
    return box;
  box = eg_camera_box_to_screen (view->camera, box);
  return view->is_clipped ? eg_box_meet (box, view->clip) : box;
}

static EgBox
place_area (const EgDiagram *diagram, const EgView *view, guint area)
{
  return place_box (diagram, view,
                    eg_extent_get_box (&eg_document_area (diagram->document, area)->extent));
}

/* A picture of some of the nodes has none. */
static const EgSitePlan *
get_shown_plan (const EgDiagram *diagram)
{
  return eg_box_is_empty (diagram->part) ? eg_document_get_plan (diagram->document) : NULL;
}

void
eg_site_draw_ground (EgScene *scene, const EgDiagram *diagram, const EgView *view)
{
  const EgSitePlan *plan = get_shown_plan (diagram);

  eg_scene_begin (scene, EG_ROLE_PLAN, 0);
  if (plan != NULL && !view->skips_plan_image &&
      !eg_box_is_empty (place_box (diagram, view, eg_extent_get_box (&plan->extent))))
    eg_scene_add_image (scene, plan->image,
                        eg_camera_box_to_screen (view->camera, eg_extent_get_box (&plan->extent)),
                        1 - plan->fade);
  for (guint i = 0; i < diagram->document->areas->len; i++)
    {
      EgInk tint = EG_INK_GREEN_TINT + eg_document_area (diagram->document, i)->tint;
      EgBox box = place_area (diagram, view, i);

      eg_scene_begin (scene, EG_ROLE_AREA, i);
      if (!eg_box_is_empty (box))
        eg_scene_add_box (
            scene, box, AREA_ROUNDING * view->symbol_scale,
            (EgPen){ tint, tint, fmax (1.2 * view->symbol_scale, 0.8), EG_DASH_NONE });
    }
}

/* A note has no other place to go, so it shrinks with the drawing, and on a screen ends as a blank
 * slip. Returns whether it can be read. */
static gboolean
draw_note (EgScene *scene, const EgView *view, const EgTextNote *note, EgObstacles *obstacles)
{
  EgPoint centre = eg_camera_to_screen (view->camera, eg_text_note_get_position (note));
  double scale = fmin (view->text_scale, 1.3 * view->camera.zoom);
  gboolean is_fitted = !view->is_clipped && view->least_font > 0;
  EgView scaled = *view;

  scaled.text_scale = scale;
  scaled.least_font = is_fitted ? view->least_font : 0;

  gboolean is_readable = scale >= SMALLEST_READABLE_NOTE * fmin (view->text_scale, 1);
  g_auto (EgCaption) caption = eg_caption_for_note (&scaled, is_readable ? note->text : "");
  EgBox text = eg_box_around (centre, caption.width / 2, caption.height / 2);
  EgBox slip = eg_box_grow (text, NOTE_PADDING * scale);
  EgPen pen = { EG_INK_IDLE, EG_INK_NOTE_FILL, 0.8, EG_DASH_NONE };

  if (is_fitted && (!is_readable || eg_obstacles_test (obstacles, slip) == EG_CLASH_BOX ||
                    (!eg_box_is_empty (view->frame) && !eg_box_encloses (view->frame, slip))))
    return FALSE;
  if (!is_readable)
    slip = eg_box_around (centre, 7, 5);
  eg_scene_add_box (scene, slip, 4 * scale, pen);
  eg_caption_add_to_scene (&caption, scene, text, EG_ALIGN_LEFT);
  eg_obstacles_add_box (obstacles, slip);
  return is_readable;
}

/* In the first corner that is free: inside the area, or else just above or below it. */
static gboolean
label_area (EgScene *scene,
            const EgDiagram *diagram,
            const EgView *view,
            guint index,
            EgObstacles *obstacles)
{
  static const guint corners[] = { 0, 1, 3, 2 };
  EgBox area = eg_box_is_empty (diagram->part)
                   ? eg_camera_box_to_screen (
                         view->camera,
                         eg_extent_get_box (&eg_document_area (diagram->document, index)->extent))
                   : place_area (diagram, view, index);
  double padding = AREA_PADDING * view->text_scale;

  if (eg_box_is_empty (place_area (diagram, view, index)))
    return TRUE;

  g_auto (EgCaption) caption = eg_caption_for_area (diagram, view, index);
  if (caption.lines->len == 0 || caption.width > 2 * eg_box_width (area))
    return caption.lines->len == 0;
  for (guint i = 0; i < 4 * G_N_ELEMENTS (corners); i++)
    {
      guint corner = corners[i % 4];
      gboolean is_right = corner == 1 || corner == 2, is_outside = i / 4 % 2;
      EgPoint at = eg_box_get_corner (area, corner);
      EgBox box =
          eg_box_around ((EgPoint){ at.x + (is_right ? -1 : 1) * (padding + caption.width / 2),
                                    at.y + ((corner >= 2) != is_outside ? -1 : 1) *
                                               (padding * 0.7 + caption.height / 2) },
                         caption.width / 2, caption.height / 2);

      if ((view->is_clipped && !eg_box_overlaps (view->clip, box)) ||
          (!view->is_clipped && !eg_box_is_empty (view->frame) &&
           !eg_box_encloses (view->frame, box)) ||
          eg_obstacles_test (obstacles, box) > (i < 8 ? EG_CLASH_NONE : EG_CLASH_LINE))
        continue;
      eg_caption_add_to_scene (&caption, scene, box, is_right ? EG_ALIGN_RIGHT : EG_ALIGN_LEFT);
      eg_obstacles_add_box (obstacles, box);
      return TRUE;
    }
  return FALSE;
}

static void
draw_scale_bar (EgScene *scene, const EgView *view, const EgSitePlan *plan, EgObstacles *obstacles)
{
  EgBox box = eg_camera_box_to_screen (view->camera, eg_extent_get_box (&plan->extent));
  EgPoint corner = { box.left + 12 * view->text_scale, box.bottom - 10 * view->text_scale };
  double width = fmin (WIDEST_SCALE_BAR * view->text_scale, eg_box_width (box) / 3);

  if (width > 40 * view->text_scale && (!view->is_clipped || eg_box_holds (view->clip, corner)))
    eg_obstacles_add_box (
        obstacles, eg_scale_bar_add (scene, corner, plan->metres / eg_box_width (box), width,
                                     eg_view_get_font (view, EG_SCALE_BAR_TEXT_SIZE, FALSE)));
}

void
eg_site_draw_words (EgScene *scene,
                    const EgDiagram *diagram,
                    const EgView *view,
                    EgObstacles *obstacles,
                    EgCount *count)
{
  const EgSitePlan *plan = get_shown_plan (diagram);

  eg_scene_begin (scene, EG_ROLE_PLAN, 0);
  if (plan != NULL && plan->metres > 0)
    draw_scale_bar (scene, view, plan, obstacles);
  for (guint i = 0; i < diagram->document->notes->len; i++)
    {
      const EgTextNote *note = eg_document_note (diagram->document, i);

      eg_scene_begin (scene, EG_ROLE_NOTE, i);
      if (!eg_box_is_empty (
              place_box (diagram, view, eg_box_around (eg_text_note_get_position (note), 0, 0))))
        eg_count_add (count, draw_note (scene, view, note, obstacles));
    }
  for (guint i = 0; i < diagram->document->areas->len; i++)
    {
      eg_scene_begin (scene, EG_ROLE_AREA_LABEL, i);
      eg_count_add (count, label_area (scene, diagram, view, i, obstacles));
    }
}
