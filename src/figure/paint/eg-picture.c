#include "eg-picture.h"

#include "eg-paint-file.h"
#include "eg-paint-svg.h"
#include "eg-paint-tikz.h"

#include <glib/gi18n-lib.h>

#define SMALLEST_PRINTED_TYPE 4.0 /* in points */

const char *
eg_picture_format_get_extension (EgPictureFormat format)
{
  static const char *const extensions[] = { "svg", "pdf", "png", "tex" };

  return extensions[format];
}

static double
get_dpi (const EgPictureOptions *options)
{
  if (options->format != EG_PICTURE_PNG)
    return EG_PIXELS_PER_INCH;
  return options->dpi > 0 ? options->dpi : EG_DEFAULT_DPI;
}

EgPageSetup
eg_picture_set_up_page (const EgScene *scene, const EgPictureOptions *options)
{
  EgPageSetup setup = eg_page_setup_around (scene);

  setup.palette = options->monochrome ? EG_PALETTE_MONOCHROME : EG_PALETTE_LIGHT;
  setup.transparent = options->transparent;
  setup.title = options->title;
  if (options->pixels > 0)
    setup.scale =
        options->pixels * EG_PIXELS_PER_INCH / get_dpi (options) / eg_box_width (setup.area);
  else if (options->millimetres > 0)
    setup.scale = options->millimetres * EG_PIXELS_PER_MILLIMETRE / eg_box_width (setup.area);
  return setup;
}

static double
find_smallest_type (const EgPageSetup *setup)
{
  double smallest = INFINITY;

  for (guint i = 0; i < setup->scene->shapes->len; i++)
    if (eg_scene_shape (setup->scene, i)->form == EG_FORM_TEXT)
      smallest = fmin (smallest, eg_scene_shape (setup->scene, i)->font.size);
  return smallest * setup->scale * EG_POINTS_PER_PIXEL;
}

GBytes *
eg_picture_write (const EgScene *scene,
                  const EgPictureOptions *options,
                  GPtrArray *warnings,
                  GError **error)
{
  EgPageSetup setup = eg_picture_set_up_page (scene, options);
  gboolean is_whole = TRUE;

  if (scene->n_left_out > 0)
    g_ptr_array_add (
        warnings,
        g_strdup_printf (
            g_dngettext (
                GETTEXT_PACKAGE,
                "%u label found no room and is left out; move the nodes apart, or lay them out",
                "%u labels found no room and are left out; move the nodes apart, or lay them out",
                scene->n_left_out),
            scene->n_left_out));
  if (options->millimetres > 0 && find_smallest_type (&setup) < SMALLEST_PRINTED_TYPE)
    g_ptr_array_add (
        warnings,
        g_strdup_printf (
            _ ("at this width the smallest labels are %.1f pt, which is hard to read on paper"),
            find_smallest_type (&setup)));
  if (options->format == EG_PICTURE_SVG)
    return eg_paint_svg (&setup);
  if (options->format == EG_PICTURE_PDF)
    return eg_paint_pdf (&setup, 1, error);
  if (options->format == EG_PICTURE_PNG)
    return eg_paint_png (&setup, get_dpi (options), error);

  GBytes *bytes = eg_paint_tikz (&setup, &is_whole);
  if (!is_whole)
    g_ptr_array_add (warnings,
                     g_strdup (_ ("pdflatex shows some characters only by their numbers; use PDF "
                                  "or SVG, or lualatex with a font that has them")));
  return bytes;
}
