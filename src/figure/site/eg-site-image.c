#include "eg-site-image.h"

#include "eg-error.h"
#include "eg-image-file.h"
#include "eg-mipmap.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define LEAST_HALVED_SIDE 3000
#define SHRINK_STEP 0.75

static double
choose_scale (const EgImageFile *file)
{
  double side = MAX (file->width, file->height);
  double halved = 1;

  /* A JPEG is decoded straight to a half, a quarter or an eighth, in that much less memory. */
  while (side * halved > EG_SITE_IMAGE_MOST_SIDE)
    halved /= 2;
  if (halved == 1 || (file->is_jpeg && side * halved >= LEAST_HALVED_SIDE))
    return halved;
  return EG_SITE_IMAGE_MOST_SIDE / side;
}

static int
scale_side (guint side, double scale)
{
  return (int) fmax (1, round (side * scale));
}

static GdkPixbuf *
turn_upright (GdkPixbuf *pixels, guint orientation)
{
  const char digit[] = { (char) ('0' + orientation), '\0' };

  gdk_pixbuf_set_option (pixels, "orientation", digit);
  return gdk_pixbuf_apply_embedded_orientation (pixels);
}

static gboolean
is_opaque (GdkPixbuf *pixels)
{
  for (int y = 0; gdk_pixbuf_get_has_alpha (pixels) && y < gdk_pixbuf_get_height (pixels); y++)
    {
      const guint8 *row =
          gdk_pixbuf_read_pixels (pixels) + (gsize) y * gdk_pixbuf_get_rowstride (pixels);

      for (int x = 0, width = gdk_pixbuf_get_width (pixels); x < width; x++)
        if (row[4 * x + 3] != 0xff)
          return FALSE;
    }
  return TRUE;
}

/* A PNG that is too long becomes a JPEG if it can, and whatever is still too long shrinks. */
static GBytes *
encode_to_fit (GdkPixbuf *original, gboolean as_jpeg, int *width, int *height, GError **error)
{
  g_autoptr (GdkPixbuf) pixels = g_object_ref (original);

  while (TRUE)
    {
      *width = gdk_pixbuf_get_width (pixels);
      *height = gdk_pixbuf_get_height (pixels);

      g_autoptr (GBytes) bytes = eg_image_file_encode (pixels, as_jpeg, error);
      if (bytes == NULL || g_bytes_get_size (bytes) <= EG_SITE_IMAGE_MOST_BYTES)
        return g_steal_pointer (&bytes);
      if (!as_jpeg && is_opaque (pixels))
        {
          as_jpeg = TRUE;
          continue;
        }

      double scale = fmin (SHRINK_STEP, sqrt ((double) EG_SITE_IMAGE_MOST_BYTES /
                                              (double) g_bytes_get_size (bytes)));
      g_autoptr (GdkPixbuf) smaller = gdk_pixbuf_scale_simple (
          pixels, scale_side (*width, scale), scale_side (*height, scale), GDK_INTERP_BILINEAR);
      g_set_object (&pixels, smaller);
    }
}

GBytes *
eg_site_image_import (GBytes *file, int *width, int *height, GError **error)
{
  g_auto (EgImageFile) image = { 0 };

  if (g_bytes_get_size (file) > EG_SITE_IMAGE_MOST_FILE_MEGABYTES * (gsize) 1000000)
    {
      g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                   _ ("the picture’s file is larger than the limit of %d MB"),
                   EG_SITE_IMAGE_MOST_FILE_MEGABYTES);
      return NULL;
    }
  if (!eg_image_file_read (&image, file, error))
    return NULL;
  if ((double) image.width * image.height > EG_SITE_IMAGE_MOST_MEGAPIXELS * 1e6)
    {
      g_set_error (
          error, EG_ERROR, EG_ERROR_LIMIT,
          _ ("the picture has %u × %u pixels, which is more than the limit of %d megapixels"),
          image.width, image.height, EG_SITE_IMAGE_MOST_MEGAPIXELS);
      return NULL;
    }

  double scale = choose_scale (&image);
  *width = scale_side (image.width, scale);
  *height = scale_side (image.height, scale);

  g_autoptr (GdkPixbuf) pixels = eg_image_file_decode (&image, *width, *height, error);
  if (pixels == NULL)
    return NULL;
  if (scale == 1 && image.orientation == 1 && !image.is_cmyk &&
      g_bytes_get_size (image.bare) <= EG_SITE_IMAGE_MOST_BYTES)
    return g_bytes_ref (image.bare);

  g_autoptr (GdkPixbuf) upright = turn_upright (pixels, image.orientation);
  g_clear_object (&pixels);
  return encode_to_fit (upright, image.is_jpeg, width, height, error);
}

gboolean
eg_site_image_prepare (GBytes *image)
{
  g_autoptr (EgMipmap) mipmap = eg_mipmap_get (image);

  return mipmap != NULL;
}

gboolean
eg_site_image_is_ready (GBytes *image)
{
  return eg_mipmap_is_cached (image);
}
