#include "eg-page-setup.h"

#include "eg-paint-cairo.h"
#include "eg-write.h"

#define MARGIN 14.0
#define MARGIN_SHARE 0.015
#define LARGEST_PAGE (14400 / EG_POINTS_PER_PIXEL)

EgPageSetup
eg_page_setup_around (const EgScene *scene)
{
  EgBox ink = eg_box_is_empty (scene->bounds) ? (EgBox){ 0 } : scene->bounds;
  EgBox area = eg_box_grow (ink, fmax (MARGIN, MARGIN_SHARE * eg_box_width (ink)));

  if (!eg_box_is_empty (scene->sheet))
    return (EgPageSetup){ .scene = scene, .area = scene->sheet, .scale = 1 };
  return (EgPageSetup){ .scene = scene,
                        .area = { floor (area.left), floor (area.top), ceil (area.right),
                                  ceil (area.bottom) },
                        .scale = 1 };
}

EgPageSetup
eg_page_setup_limit_size (const EgPageSetup *self)
{
  EgPageSetup limited = *self;

  limited.scale *= fmin (
      1, LARGEST_PAGE / fmax (eg_page_setup_get_width (self), eg_page_setup_get_height (self)));
  return limited;
}

void
eg_page_setup_paint (const EgPageSetup *self, cairo_t *cr, double unit)
{
  cairo_save (cr);
  if (!self->transparent)
    {
      eg_paint_set_ink (cr, self->palette, EG_INK_GROUND);
      cairo_paint (cr);
    }
  cairo_scale (cr, self->scale * unit, self->scale * unit);
  cairo_translate (cr, -self->area.left, -self->area.top);
  eg_paint_cairo (cr, self->scene, self->palette);
  cairo_restore (cr);
}

void
eg_page_setup_write_number (GString *out, double value)
{
  eg_write_double (out, round (value * 100) / 100);
}
