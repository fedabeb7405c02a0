/* What a PNG or JPEG file says of itself, found without decoding it. */
#pragma once

#include <gdk-pixbuf/gdk-pixbuf.h>

typedef struct
{
  GBytes *bare; /* the same picture without its metadata */
  gboolean is_jpeg;
  gboolean is_cmyk;
  guint width, height;
  guint orientation; /* as in EXIF: 1 is the right way up */
} EgImageFile;

/* Fails for any other kind of file, and for one that is cut short. */
gboolean eg_image_file_read (EgImageFile *self, GBytes *bytes, GError **error);
void eg_image_file_clear (EgImageFile *self);

/* At the given size, and not turned. The caller owns the result. */
GdkPixbuf *eg_image_file_decode (const EgImageFile *self, int width, int height, GError **error);

/* A file without metadata, which the caller owns. */
GBytes *eg_image_file_encode (GdkPixbuf *pixels, gboolean as_jpeg, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgImageFile, eg_image_file_clear)
