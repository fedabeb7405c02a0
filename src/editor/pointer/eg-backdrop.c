#include "eg-backdrop.h"

#include "eg-drawing.h"
#include "eg-overlay.h"
#include "eg-paint-cairo.h"

#define SMALLEST_GRID_STEP 14.0

static void
paint_grid (const EgBackdrop *self, cairo_surface_t *surface)
{
  EgCamera camera = self->view.camera;
  double step = EG_GRID * camera.zoom;
  guint32 colour = 0xff000000 | eg_palette_get (self->palette, EG_INK_TRACK);
  EgPoint corner = eg_camera_to_network (camera, (EgPoint){ self->area.left, self->area.top });
  EgPoint first = { (ceil (corner.x / EG_GRID) * EG_GRID - corner.x) * camera.zoom,
                    (ceil (corner.y / EG_GRID) * EG_GRID - corner.y) * camera.zoom };
  int size = (int) (2 * self->scale);

  if (step < SMALLEST_GRID_STEP)
    return;

  /* Straight into the pixels: thousands of dots as paths would take most of a frame. */
  cairo_surface_flush (surface);
  for (int row = 0; first.y + row * step + 1 < eg_box_height (self->area); row++)
    for (int column = 0; first.x + column * step + 1 < eg_box_width (self->area); column++)
      for (int i = 0; i < size * size; i++)
        {
          gssize x = (gssize) fmax (0, (first.x + column * step - 1) * self->scale) + i % size;
          gssize y = (gssize) fmax (0, (first.y + row * step - 1) * self->scale) + i / size;

          ((guint32 *) (gpointer) (cairo_image_surface_get_data (surface) +
                                   y * cairo_image_surface_get_stride (surface)))[x] = colour;
        }
  cairo_surface_mark_dirty (surface);
}

EgBox
eg_backdrop_get_extent (const EgBackdrop *self)
{
  EgBox area = self->area;

  return (EgBox){ area.left, area.top,
                  area.left + ceil (eg_box_width (area) * self->scale) / self->scale,
                  area.top + ceil (eg_box_height (area) * self->scale) / self->scale };
}

cairo_surface_t *
eg_backdrop_paint (const EgBackdrop *self, GArray **labels)
{
  cairo_surface_t *surface = cairo_image_surface_create (
      CAIRO_FORMAT_ARGB32, (int) ceil (eg_box_width (self->area) * self->scale),
      (int) ceil (eg_box_height (self->area) * self->scale));
  cairo_t *cr = cairo_create (surface);
  g_autoptr (EgScene) scene = eg_drawing_build (self->diagram, &self->view, NULL);

  *labels = eg_pick_list_labels (scene, self->view.camera);
  eg_paint_set_ink (cr, self->palette, EG_INK_GROUND);
  cairo_paint (cr);
  if (self->has_grid && cairo_status (cr) == CAIRO_STATUS_SUCCESS)
    paint_grid (self, surface);
  if (self->selection != NULL)
    eg_overlay_add_selection (scene, self->diagram, &self->view, *labels, self->selection);
  cairo_scale (cr, self->scale, self->scale);
  cairo_translate (cr, -self->area.left, -self->area.top);
  cairo_set_tolerance (cr, 0.2);
  eg_paint_cairo (cr, scene, self->palette);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return surface;
}
