#include "eg-picture.h"

#include "eg-paint-file.h"
#include "eg-paint-svg.h"
#include "eg-paint-tikz.h"

#include <glib/gi18n-lib.h>

#define SMALLEST_PRINTED_TYPE 4.0 /* points */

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

EgSheet
eg_picture_make_sheet (const EgScene *scene, const EgPictureOptions *options)
{
  EgSheet sheet = eg_sheet_around (scene);

  sheet.palette = options->monochrome ? EG_PALETTE_MONOCHROME : EG_PALETTE_LIGHT;
  sheet.transparent = options->transparent;
  sheet.title = options->title;
  if (options->pixels > 0)
    sheet.scale =
        options->pixels * EG_PIXELS_PER_INCH / get_dpi (options) / eg_box_width (sheet.area);
  else if (options->millimetres > 0)
    sheet.scale = options->millimetres * EG_PIXELS_PER_MILLIMETRE / eg_box_width (sheet.area);
  return sheet;
}

static double
find_smallest_type (const EgSheet *sheet)
{
  double smallest = INFINITY;

  for (guint i = 0; i < sheet->scene->shapes->len; i++)
    if (eg_scene_shape (sheet->scene, i)->form == EG_FORM_TEXT)
      smallest = fmin (smallest, eg_scene_shape (sheet->scene, i)->font.size);
  return smallest * sheet->scale * EG_POINTS_PER_PIXEL;
}

GBytes *
eg_picture_write (const EgScene *scene,
                  const EgPictureOptions *options,
                  GPtrArray *warnings,
                  GError **error)
{
  EgSheet sheet = eg_picture_make_sheet (scene, options);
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
  if (options->millimetres > 0 && find_smallest_type (&sheet) < SMALLEST_PRINTED_TYPE)
    g_ptr_array_add (
        warnings,
        g_strdup_printf (
            _ ("at this width the smallest labels are %.1f pt, which is hard to read on paper"),
            find_smallest_type (&sheet)));
  if (options->format == EG_PICTURE_SVG)
    return eg_paint_svg (&sheet);
  if (options->format == EG_PICTURE_PDF)
    return eg_paint_pdf (&sheet, 1, error);
  if (options->format == EG_PICTURE_PNG)
    return eg_paint_png (&sheet, get_dpi (options), error);

  GBytes *bytes = eg_paint_tikz (&sheet, &is_whole);
  if (!is_whole)
    g_ptr_array_add (warnings,
                     g_strdup (_ ("pdflatex shows some characters only by their numbers; use PDF "
                                  "or SVG, or lualatex with a font that has them")));
  return bytes;
}
