/* The files that Cairo writes. */
#pragma once

#include "eg-sheet.h"

#define EG_PNG_MOST_SIDE 32767
#define EG_PNG_MOST_PIXELS 250e6

/* One page for each of @sheets, with real text. */
GBytes *eg_paint_pdf (const EgSheet *sheets, guint n_sheets, GError **error);

/* A size that is too large is refused, with one that would work. */
gboolean
eg_paint_get_png_size (const EgSheet *sheet, double dpi, int *width, int *height, GError **error);
GBytes *eg_paint_png (const EgSheet *sheet, double dpi, GError **error);
