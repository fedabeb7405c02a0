/* A decoded image at its own size and at each half of that, in a small cache that threads share. */
#pragma once

#include "eg-image-file.h"

#include <cairo.h>

#define EG_MIPMAP_MOST_LEVELS 15

/* As in CAIRO_FORMAT_ARGB32, with no gap between rows. */
typedef struct
{
  guint32 *pixels;
  int width, height;
} EgRaster;

/* Never changed. */
typedef struct
{
  EgImageFile file;
  EgRaster levels[EG_MIPMAP_MOST_LEVELS]; /* down to one pixel */
  guint n_levels;
  gboolean is_opaque;
  gboolean is_pale; /* like a drawing on paper, and unlike a photo */
} EgMipmap;

/* Decodes @image unless it is in the cache. NULL if it is damaged or too large. */
EgMipmap *eg_mipmap_get (GBytes *image);
gboolean eg_mipmap_is_cached (GBytes *image);
void eg_mipmap_unref (EgMipmap *self);

/* From 0 to 255. */
static inline guint32
eg_pixel_get_luma (guint32 pixel)
{
  return ((pixel >> 16 & 0xff) * 77 + (pixel >> 8 & 0xff) * 150 + (pixel & 0xff) * 29) >> 8;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgMipmap, eg_mipmap_unref)
