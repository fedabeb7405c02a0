/* The files that Cairo writes. */
#pragma once

#include "eg-page-setup.h"

#define EG_PNG_MOST_SIDE 32767
#define EG_PNG_MOST_PIXELS 250e6

/* One page for each of @setups, with real text. The caller owns the bytes. */
GBytes *eg_paint_pdf (const EgPageSetup *setups, guint n_pages, GError **error);

/* Fails if the picture would be too large; the error suggests a size that would work. */
gboolean eg_paint_get_png_size (const EgPageSetup *setup,
                                double dpi,
                                int *width,
                                int *height,
                                GError **error);

/* The caller owns the bytes. */
GBytes *eg_paint_png (const EgPageSetup *setup, double dpi, GError **error);
