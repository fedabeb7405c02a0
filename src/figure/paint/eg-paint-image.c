#include "eg-paint-image.h"

#include "eg-image-tone.h"

#include <string.h>

#define SMALLEST_SIDE 0.01 /* on the device; Cairo refuses to scale by next to nothing */

static void
set_source (cairo_t *cr, cairo_surface_t *surface, EgBox box)
{
  cairo_translate (cr, box.left, box.top);
  cairo_scale (cr, eg_box_width (box) / cairo_image_surface_get_width (surface),
               eg_box_height (box) / cairo_image_surface_get_height (surface));
  cairo_set_source_surface (cr, surface, 0, 0);
}

static void
tone_surface (cairo_surface_t *surface, const EgMipmap *image, EgPalette palette)
{
  cairo_surface_flush (surface);
  if (cairo_image_surface_get_data (surface) == NULL)
    return;
  eg_image_tone_apply (image, palette, (gpointer) cairo_image_surface_get_data (surface),
                       (gsize) cairo_image_surface_get_stride (surface) / sizeof (guint32) *
                           cairo_image_surface_get_height (surface));
  cairo_surface_mark_dirty (surface);
}

/* Takes @bytes. */
static void
attach (cairo_surface_t *surface, const char *type, GBytes *bytes)
{
  if (bytes != NULL && cairo_surface_set_mime_data (
                           surface, type, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                           (cairo_destroy_func_t) g_bytes_unref, bytes) != CAIRO_STATUS_SUCCESS)
    g_bytes_unref (bytes);
}

/* For PDF and printers. A JPEG goes in as it is, and once however many pages show it. */
static void
paint_whole (cairo_t *cr, const EgShape *shape, const EgMipmap *image, EgPalette palette)
{
  EgRaster raster = image->levels[0];
  cairo_surface_t *surface = cairo_image_surface_create (
      image->is_opaque ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32, raster.width, raster.height);
  g_autofree char *checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, image->file.bare);
  char *id = g_strdup_printf ("%s-%u", checksum, palette);

  if (cairo_surface_status (surface) == CAIRO_STATUS_SUCCESS)
    memcpy (cairo_image_surface_get_data (surface), raster.pixels,
            sizeof (guint32) * raster.width * raster.height);
  tone_surface (surface, image, palette);
  attach (surface, CAIRO_MIME_TYPE_UNIQUE_ID, g_bytes_new_take (id, strlen (id)));
  if (image->file.is_jpeg)
    attach (surface, CAIRO_MIME_TYPE_JPEG, eg_image_tone_to_file (image, palette));
  set_source (cr, surface, shape->bounds);
  cairo_paint_with_alpha (cr, shape->opacity);
  cairo_surface_destroy (surface);
}

/* The pixels of @raster that @visible needs, and in @box, which held all of them, where they lie.
 * Each painting has a surface of its own, since threads may not share one. */
static cairo_surface_t *
crop (EgRaster raster, EgBox visible, EgBox *box)
{
  double across = eg_box_width (*box) / raster.width, down = eg_box_height (*box) / raster.height;
  int left = (int) fmax (0, floor ((visible.left - box->left) / across) - 2);
  int top = (int) fmax (0, floor ((visible.top - box->top) / down) - 2);
  int right = (int) fmin (raster.width, ceil ((visible.right - box->left) / across) + 2);
  int bottom = (int) fmin (raster.height, ceil ((visible.bottom - box->top) / down) + 2);

  *box = (EgBox){ box->left + left * across, box->top + top * down, box->left + right * across,
                  box->top + bottom * down };
  return cairo_image_surface_create_for_data (
      (guint8 *) (raster.pixels + (gsize) top * raster.width + left), CAIRO_FORMAT_ARGB32,
      right - left, bottom - top, raster.width * (int) sizeof (guint32));
}

/* For pixels. The cost follows the size of the surface, whatever the image's size and the zoom. */
static void
paint_visible (cairo_t *cr,
               const EgShape *shape,
               const EgMipmap *image,
               EgPalette palette,
               EgPoint size)
{
  EgBox box = shape->bounds, visible;
  guint level = 0;

  cairo_clip_extents (cr, &visible.left, &visible.top, &visible.right, &visible.bottom);
  visible = (EgBox){ fmax (visible.left, box.left), fmax (visible.top, box.top),
                     fmin (visible.right, box.right), fmin (visible.bottom, box.bottom) };
  if (eg_box_width (visible) <= 0 || eg_box_height (visible) <= 0)
    return;
  while (level + 1 < image->n_levels &&
         (image->levels[level].width >= 2 * size.x || image->levels[level].height >= 2 * size.y))
    level++;

  cairo_set_antialias (cr, CAIRO_ANTIALIAS_NONE);
  cairo_new_path (cr);
  cairo_rectangle (cr, visible.left, visible.top, eg_box_width (visible), eg_box_height (visible));
  cairo_clip (cr);

  cairo_surface_t *surface = crop (image->levels[level], visible, &box);
  if (eg_image_tone_is_needed (palette))
    cairo_push_group (cr);
  set_source (cr, surface, box);
  cairo_pattern_set_filter (cairo_get_source (cr), CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
  if (eg_image_tone_is_needed (palette))
    {
      cairo_set_operator (cr, CAIRO_OPERATOR_SOURCE);
      cairo_paint (cr);
      tone_surface (cairo_get_group_target (cr), image, palette);
      cairo_pop_group_to_source (cr);
    }
  cairo_paint_with_alpha (cr, shape->opacity);
  cairo_surface_destroy (surface);
}

static EgPoint
measure_on_device (cairo_t *cr, EgBox box)
{
  cairo_matrix_t matrix;
  EgPoint scale;

  cairo_get_matrix (cr, &matrix);
  cairo_surface_get_device_scale (cairo_get_group_target (cr), &scale.x, &scale.y);
  return (EgPoint){ eg_box_width (box) * hypot (matrix.xx, matrix.yx) * scale.x,
                    eg_box_height (box) * hypot (matrix.xy, matrix.yy) * scale.y };
}

gboolean
eg_paint_image (cairo_t *cr, const EgShape *shape, EgPalette palette)
{
  g_autoptr (EgMipmap) image = eg_mipmap_get (shape->image);
  EgPoint size = measure_on_device (cr, shape->bounds);

  if (image == NULL)
    return FALSE;
  if (size.x < SMALLEST_SIDE || size.y < SMALLEST_SIDE || shape->opacity == 0)
    return TRUE;
  cairo_save (cr);
  if (cairo_surface_get_type (cairo_get_group_target (cr)) == CAIRO_SURFACE_TYPE_IMAGE)
    paint_visible (cr, shape, image, palette, size);
  else
    paint_whole (cr, shape, image, palette);
  cairo_restore (cr);
  return TRUE;
}
