/* The picture of a site plan: taking it from the user's file, and getting it ready to be painted.
 * Any thread may call these.
 */
#pragma once

#include <glib.h>

/* What a user's file may have. */
#define EG_SITE_IMAGE_MOST_FILE_MEGABYTES 200
#define EG_SITE_IMAGE_MOST_MEGAPIXELS 120

/* What a document keeps of it. */
#define EG_SITE_IMAGE_MOST_SIDE 4096
#define EG_SITE_IMAGE_MOST_BYTES 6000000

/* Turns a PNG or JPEG @file into the bytes that EgSitePlan.image keeps: the right way up, without
 * metadata, and made smaller if need be. @width and @height get their size in pixels. The caller
 * owns the bytes. Blocks. */
GBytes *eg_site_image_import (GBytes *file, int *width, int *height, GError **error);

/* Decodes @image for the painters, which keep the last few. Blocks. FALSE if it is damaged or too
 * large. */
gboolean eg_site_image_prepare (GBytes *image);

/* Whether painting @image needs no decoding, which is also so once it is known to be damaged. Never
 * blocks. */
gboolean eg_site_image_is_ready (GBytes *image);
