#include "eg-paint-cairo.h"

#define HALO_OPACITY 0.18

void
eg_paint_set_ink (cairo_t *cr, EgPalette palette, EgInk ink)
{
  guint32 colour = eg_palette_get (palette, ink);

  cairo_set_source_rgba (cr, (colour >> 16) / 255.0, (colour >> 8 & 0xff) / 255.0,
                         (colour & 0xff) / 255.0, ink == EG_INK_HALO ? HALO_OPACITY : 1);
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
trace (cairo_t *cr, const EgShape *shape)
{
  cairo_new_path (cr);
  if (shape->form == EG_FORM_CIRCLE)
    cairo_arc (cr, shape->points[0].x, shape->points[0].y, shape->radius, 0, 2 * G_PI);
  else if (shape->form == EG_FORM_BOX)
    trace_box (cr, shape->points[0], shape->points[1], shape->radius);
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
      eg_paint_set_ink (cr, palette, shape->pen.stroke);
      cairo_set_dash (cr, dashes, shape->pen.dash != EG_DASH_NONE ? 2 : 0, 0);
      cairo_set_line_width (cr, shape->pen.width);
      cairo_stroke (cr);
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
      else
        paint_outline (cr, shape, palette);
    }
  cairo_new_path (cr);
  cairo_restore (cr);
}
