#include "eg-paint-cairo.h"

#include "eg-paint-image.h"

static void
set_ink (cairo_t *cr, EgPalette palette, EgInk ink, gboolean is_stroke)
{
  guint32 colour = eg_palette_get (palette, ink);

  cairo_set_source_rgba (cr, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
                         (colour & 0xff) / 255.0, eg_ink_get_opacity (ink, is_stroke));
}

void
eg_paint_set_ink (cairo_t *cr, EgPalette palette, EgInk ink)
{
  set_ink (cr, palette, ink, FALSE);
}

static void
trace_box (cairo_t *cr, EgPoint first, EgPoint last, double radius)
{
  if (radius < 0.5)
    {
      cairo_rectangle (cr, first.x, first.y, last.x - first.x, last.y - first.y);
      return;
    }
  cairo_arc (cr, last.x - radius, first.y + radius, radius, -G_PI_2, 0);
  cairo_arc (cr, last.x - radius, last.y - radius, radius, 0, G_PI_2);
  cairo_arc (cr, first.x + radius, last.y - radius, radius, G_PI_2, G_PI);
  cairo_arc (cr, first.x + radius, first.y + radius, radius, G_PI, G_PI + G_PI_2);
  cairo_close_path (cr);
}

static void
trace_step (cairo_t *cr, EgStep step)
{
  const EgPoint *at = step.points;

  if (step.kind == EG_STEP_MOVE)
    cairo_move_to (cr, at[0].x, at[0].y);
  else if (step.kind == EG_STEP_LINE)
    cairo_line_to (cr, at[0].x, at[0].y);
  else if (step.kind == EG_STEP_CURVE)
    cairo_curve_to (cr, at[0].x, at[0].y, at[1].x, at[1].y, at[2].x, at[2].y);
  else
    cairo_close_path (cr);
}

static void
trace (cairo_t *cr, const EgShape *shape)
{
  cairo_new_path (cr);
  if (shape->form == EG_FORM_CIRCLE)
    cairo_arc (cr, shape->points[0].x, shape->points[0].y, shape->radius, 0, 2 * G_PI);
  else if (shape->form == EG_FORM_BOX)
    trace_box (cr, shape->points[0], shape->points[1], shape->radius);
  else if (shape->form == EG_FORM_PATH)
    for (guint i = 0; i < shape->path->steps->len; i++)
      trace_step (cr, eg_shape_get_step (shape, i));
  else
    for (guint i = 0; i < shape->n_points; i++)
      cairo_line_to (cr, shape->points[i].x, shape->points[i].y);
  if (shape->form == EG_FORM_POLYGON)
    cairo_close_path (cr);
}

static void
paint_text (cairo_t *cr, const EgShape *shape, EgPalette palette)
{
  eg_paint_set_ink (cr, palette, shape->pen.fill);
  cairo_save (cr);
  cairo_translate (cr, shape->bounds.left, shape->points[0].y);
  eg_text_draw (cr, shape->text, shape->font);
  cairo_restore (cr);
}

static void
paint_outline (cairo_t *cr, const EgShape *shape, EgPalette palette)
{
  double dashes[2];

  trace (cr, shape);
  if (shape->pen.fill != EG_INK_NONE)
    {
      eg_paint_set_ink (cr, palette, shape->pen.fill);
      cairo_fill_preserve (cr);
    }
  if (shape->pen.stroke != EG_INK_NONE)
    {
      eg_pen_get_dashes (&shape->pen, dashes);
      set_ink (cr, palette, shape->pen.stroke, TRUE);
      cairo_set_dash (cr, dashes, shape->pen.dash != EG_DASH_NONE ? 2 : 0, 0);
      cairo_set_line_width (cr, shape->pen.width);
      cairo_stroke (cr);
    }
}

/* Cut to what is in view, since Cairo's coordinates end at a few million. */
static void
paint_crossed_box (cairo_t *cr, EgBox box, EgPalette palette)
{
  const EgPoint corners[] = { { box.left, box.top },
                              { box.right, box.top },
                              { box.right, box.bottom },
                              { box.left, box.bottom } };
  EgBox visible;

  cairo_clip_extents (cr, &visible.left, &visible.top, &visible.right, &visible.bottom);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    for (guint j = 0; j < i; j++)
      {
        EgSegment line = { corners[i], corners[j] };

        if (eg_segment_clip (&line, visible))
          paint_outline (cr,
                         &(EgShape){ .form = EG_FORM_LINE,
                                     .pen = EG_PEN_NO_IMAGE,
                                     .n_points = 2,
                                     .points = { line.from, line.to } },
                         palette);
      }
}

void
eg_paint_cairo (cairo_t *cr, const EgScene *scene, EgPalette palette)
{
  cairo_save (cr);
  cairo_set_line_cap (cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);

      if (shape->form == EG_FORM_TEXT)
        paint_text (cr, shape, palette);
      else if (shape->form != EG_FORM_IMAGE)
        paint_outline (cr, shape, palette);
      else if (!eg_paint_image (cr, shape, palette))
        paint_crossed_box (cr, shape->bounds, palette);
    }
  cairo_new_path (cr);
  cairo_restore (cr);
}
