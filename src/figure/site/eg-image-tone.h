/* An image as a palette shows it: grey in monochrome, and subdued on a dark ground. */
#pragma once

#include "eg-mipmap.h"
#include "eg-palette.h"

/* Whether @palette changes the colours at all. */
gboolean eg_image_tone_is_needed (EgPalette palette);

/* Changes @pixels, which were taken from @image. */
void
eg_image_tone_apply (const EgMipmap *image, EgPalette palette, guint32 *pixels, gsize n_pixels);

/* One level of @image, toned, with an alpha channel unless it is opaque. The caller owns it. */
GdkPixbuf *eg_image_tone_to_pixbuf (const EgMipmap *image, guint level, EgPalette palette);

/* @image, toned, as the kind of file that it came from. The caller owns the bytes, which are NULL
 * if they could not be made. */
GBytes *eg_image_tone_to_file (const EgMipmap *image, EgPalette palette);
