#include "eg-paint-file.h"

#include "eg-error.h"

#include <cairo-pdf.h>
#include <glib/gi18n-lib.h>

#define PNG_HEADER_LENGTH 33
#define INCHES_PER_METRE (1000 / 25.4)

static cairo_status_t
append_bytes (void *closure, const unsigned char *data, unsigned int length)
{
  g_string_append_len (closure, (const char *) data, length);
  return CAIRO_STATUS_SUCCESS;
}

static gboolean
check_status (cairo_status_t status, GError **error)
{
  if (status != CAIRO_STATUS_SUCCESS)
    g_set_error (error, EG_ERROR, EG_ERROR_LIMIT, _ ("the picture could not be made: %s"),
                 cairo_status_to_string (status));
  return status == CAIRO_STATUS_SUCCESS;
}

GBytes *
eg_paint_pdf (const EgPageSetup *setups, guint n_pages, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream (append_bytes, out, 1, 1);
  cairo_t *cr = cairo_create (surface);

  cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_CREATOR, "Equigrid");
  if (setups[0].title != NULL && *setups[0].title != '\0')
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, setups[0].title);
  for (guint i = 0; i < n_pages; i++)
    {
      EgPageSetup setup = eg_page_setup_limit_size (&setups[i]);

      cairo_pdf_surface_set_size (surface, eg_page_setup_get_width (&setup) * EG_POINTS_PER_PIXEL,
                                  eg_page_setup_get_height (&setup) * EG_POINTS_PER_PIXEL);
      eg_page_setup_paint (&setup, cr, EG_POINTS_PER_PIXEL);
      cairo_show_page (cr);
    }

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  return check_status (status, error) ? g_string_free_to_bytes (g_steal_pointer (&out)) : NULL;
}

gboolean
eg_paint_get_png_size (const EgPageSetup *setup,
                       double dpi,
                       int *width,
                       int *height,
                       GError **error)
{
  double across = fmax (1, round (eg_page_setup_get_width (setup) * dpi / EG_PIXELS_PER_INCH));
  double down = fmax (1, round (eg_page_setup_get_height (setup) * dpi / EG_PIXELS_PER_INCH));
  double excess =
      fmax (fmax (across, down) / EG_PNG_MOST_SIDE, sqrt (across * down / EG_PNG_MOST_PIXELS));

  if (excess <= 1)
    {
      *width = (int) across;
      *height = (int) down;
      return TRUE;
    }

  /* A little under the limit, so that rounding cannot take it over again. */
  excess *= 1.002;
  if (dpi / excess >= 1)
    g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                 _ ("a PNG of %.0f × %.0f pixels is too large to make; a width of %.0f pixels, or "
                    "%.0f dpi, would work, and so would PDF or SVG"),
                 across, down, floor (across / excess), floor (dpi / excess));
  else
    g_set_error (error, EG_ERROR, EG_ERROR_LIMIT,
                 _ ("a PNG of %.0f × %.0f pixels is too large to make; a width of %.0f pixels "
                    "would work, and so would PDF or SVG"),
                 across, down, fmax (1, floor (across / excess)));
  return FALSE;
}

static void
append_number (GString *out, guint32 number)
{
  guint32 big_endian = GUINT32_TO_BE (number);

  g_string_append_len (out, (const char *) &big_endian, sizeof big_endian);
}

static guint32
compute_crc (const char *bytes, gsize length)
{
  guint32 crc = G_MAXUINT32;

  for (gsize i = 0; i < length; i++)
    {
      crc ^= (guint8) bytes[i];
      for (guint bit = 0; bit < 8; bit++)
        crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
    }
  return ~crc;
}

/* Cairo writes no resolution, and word processors size a picture by it. */
static void
insert_resolution (GString *png, double dpi)
{
  g_autoptr (GString) chunk = g_string_new (NULL);

  append_number (chunk, 9);
  g_string_append (chunk, "pHYs");
  append_number (chunk, (guint32) lround (dpi * INCHES_PER_METRE));
  append_number (chunk, (guint32) lround (dpi * INCHES_PER_METRE));
  g_string_append_c (chunk, 1);
  append_number (chunk, compute_crc (chunk->str + 4, chunk->len - 4));
  g_string_insert_len (png, PNG_HEADER_LENGTH, chunk->str, (gssize) chunk->len);
}

GBytes *
eg_paint_png (const EgPageSetup *setup, double dpi, GError **error)
{
  g_autoptr (GString) out = g_string_new (NULL);
  int width, height;

  if (!eg_paint_get_png_size (setup, dpi, &width, &height, error))
    return NULL;

  cairo_surface_t *surface = cairo_image_surface_create (
      setup->transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, width, height);
  cairo_t *cr = cairo_create (surface);
  eg_page_setup_paint (setup, cr, dpi / EG_PIXELS_PER_INCH);

  cairo_status_t status = cairo_status (cr);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_write_to_png_stream (surface, append_bytes, out);
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  if (!check_status (status, error))
    return NULL;
  insert_resolution (out, dpi);
  return g_string_free_to_bytes (g_steal_pointer (&out));
}
