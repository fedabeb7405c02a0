#include "eg-image-tone.h"

#define ALPHA 0xff000000u
#define EACH_COLOUR 0x010101u

/* On a dark ground no channel is brighter than these two together, which light text stands out
 * from. */
#define DARKEST 0x18
#define DARK_RANGE 0x40

gboolean
eg_image_tone_is_needed (EgPalette palette)
{
  return palette == EG_PALETTE_MONOCHROME || eg_palette_is_dark (palette);
}

static inline guint32
make_grey (guint32 pixel)
{
  return (pixel & ALPHA) | eg_pixel_get_luma (pixel) * EACH_COLOUR;
}

/* Paper turns dark and ink light, in the same hue, so that water stays blue. Faint colours keep
 * their contrast, and strong ones are cut off. */
static inline guint32
invert_lightness (guint32 pixel)
{
  guint32 alpha = pixel >> 24, red = pixel >> 16 & 0xff, green = pixel >> 8 & 0xff,
          blue = pixel & 0xff;
  guint32 shift = alpha - MAX (red, MAX (green, blue)) - MIN (red, MIN (green, blue));
  guint32 most = alpha * DARK_RANGE >> 8;

  return (pixel & ALPHA) | MIN ((red + shift) * 3 / 4, most) << 16 |
         MIN ((green + shift) * 3 / 4, most) << 8 | MIN ((blue + shift) * 3 / 4, most);
}

static inline guint32
lift (guint32 pixel)
{
  return pixel + ((pixel >> 24) * DARKEST >> 8) * EACH_COLOUR;
}

static inline guint32
dim (guint32 pixel)
{
  guint32 red_and_blue = (pixel & 0xff00ff) * DARK_RANGE >> 8 & 0xff00ff;
  guint32 green = (pixel & 0xff00) * DARK_RANGE >> 8 & 0xff00;

  return (pixel & ALPHA) | red_and_blue | green;
}

/* A drawing is mostly runs of one colour. */
static void
invert_all (guint32 *pixels, gsize n_pixels)
{
  guint32 before = 0, after = 0;

  for (gsize i = 0; i < n_pixels; i++)
    {
      if (pixels[i] != before)
        {
          before = pixels[i];
          after = lift (invert_lightness (before));
        }
      pixels[i] = after;
    }
}

void
eg_image_tone_apply (const EgMipmap *image, EgPalette palette, guint32 *pixels, gsize n_pixels)
{
  if (palette == EG_PALETTE_MONOCHROME)
    for (gsize i = 0; i < n_pixels; i++)
      pixels[i] = make_grey (pixels[i]);
  else if (eg_palette_is_dark (palette) && image->is_pale)
    invert_all (pixels, n_pixels);
  else if (eg_palette_is_dark (palette))
    for (gsize i = 0; i < n_pixels; i++)
      pixels[i] = lift (dim (pixels[i]));
}

GdkPixbuf *
eg_image_tone_to_pixbuf (const EgMipmap *image, guint level, EgPalette palette)
{
  EgRaster raster = image->levels[level];
  gsize n_pixels = (gsize) raster.width * raster.height;
  int n_channels = image->is_opaque ? 3 : 4;
  guint8 *samples = g_malloc_n (n_pixels, n_channels), *out = samples;

  for (gsize i = 0; i < n_pixels; i++)
    {
      guint32 pixel = raster.pixels[i], alpha = pixel >> 24;

      eg_image_tone_apply (image, palette, &pixel, 1);
      for (int shift = 16; shift >= 0; shift -= 8)
        *out++ = alpha % 0xff == 0 ? pixel >> shift : (pixel >> shift & 0xff) * 0xff / alpha;
      if (!image->is_opaque)
        *out++ = alpha;
    }

  g_autoptr (GBytes) bytes = g_bytes_new_take (samples, n_pixels * n_channels);
  return gdk_pixbuf_new_from_bytes (bytes, GDK_COLORSPACE_RGB, !image->is_opaque, 8, raster.width,
                                    raster.height, raster.width * n_channels);
}

GBytes *
eg_image_tone_to_file (const EgMipmap *image, EgPalette palette)
{
  if (!eg_image_tone_is_needed (palette) && !image->file.is_cmyk)
    return g_bytes_ref (image->file.bare);

  g_autoptr (GdkPixbuf) pixbuf = eg_image_tone_to_pixbuf (image, 0, palette);
  return eg_image_file_encode (pixbuf, image->file.is_jpeg, NULL);
}
