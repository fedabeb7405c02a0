#include "eg-picture.h"

#include "eg-paint-file.h"
#include "eg-paint-svg.h"
#include "eg-paint-tikz.h"

#include <glib/gi18n-lib.h>

#define SMALLEST_PRINTED_TYPE 4.0 /* in points */
#define MARGIN 6.0
#define USUAL_WIDTH (160 * EG_PIXELS_PER_MILLIMETRE)

/* Anything smaller is a shrunk copy of this, since 7 pt text would leave no room for a drawing. */
#define NARROWEST_ROOM (70 * EG_PIXELS_PER_MILLIMETRE)
#define LOWEST_ROOM (50 * EG_PIXELS_PER_MILLIMETRE)

/* An SVG names its font and does not hold it. DejaVu Sans, the usual substitute, is this much
 * wider. */
#define SUBSTITUTE_SLACK 0.18

/* In millimetres. A slide is composed at half its size, which doubles its text. */
static const struct
{
  double width, height, margin, enlargement;
} pages[EG_N_PAGES] = {
  [EG_PAGE_A4] = { 210, 297, 15, 1 },
  [EG_PAGE_LETTER] = { 215.9, 279.4, 15, 1 },
  [EG_PAGE_SLIDE] = { 1016.0 / 3, 190.5, 8, 2 },
};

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

static double
measure (const EgPictureOptions *options, EgLength length)
{
  return length.pixels > 0 ? length.pixels * EG_PIXELS_PER_INCH / get_dpi (options)
                           : length.millimetres * EG_PIXELS_PER_MILLIMETRE;
}

/* In pixels at 96 to the inch. */
static EgPoint
get_size (const EgPictureOptions *options)
{
  if (options->page != EG_PAGE_NONE)
    return (EgPoint){ pages[options->page].width * EG_PIXELS_PER_MILLIMETRE,
                      pages[options->page].height * EG_PIXELS_PER_MILLIMETRE };
  return (EgPoint){ measure (options, options->width), measure (options, options->height) };
}

EgRoom
eg_picture_get_room (const EgPictureOptions *options)
{
  EgPoint size = get_size (options);
  double slack = options->format == EG_PICTURE_SVG ? SUBSTITUTE_SLACK : 0;
  double pixels = fmax (options->width.pixels, options->height.pixels), scale = 1;

  if (options->page != EG_PAGE_NONE)
    {
      scale = 1 / pages[options->page].enlargement;
      return (EgRoom){ size.x * scale, size.y * scale,
                       pages[options->page].margin * EG_PIXELS_PER_MILLIMETRE * scale, slack };
    }

  /* A size in pixels alone is meant for a screen, where the usual resolution would be too coarse.
   */
  if (pixels > 0 && options->dpi == 0)
    scale = fmax (1, fmin (pixels, USUAL_WIDTH) / fmax (size.x, size.y));
  scale = fmax (scale, fmax (size.x > 0 ? NARROWEST_ROOM / size.x : 1,
                             size.y > 0 ? LOWEST_ROOM / size.y : 1));
  return (EgRoom){ size.x * scale, size.y * scale, MARGIN, slack };
}

EgPageSetup
eg_picture_set_up_page (const EgScene *scene, const EgPictureOptions *options)
{
  EgPageSetup setup = eg_page_setup_around (scene);
  EgPoint size = get_size (options);
  double across = size.x / eg_box_width (setup.area), down = size.y / eg_box_height (setup.area);

  setup.palette = options->dark         ? EG_PALETTE_DARK
                  : options->monochrome ? EG_PALETTE_MONOCHROME
                                        : EG_PALETTE_LIGHT;
  setup.transparent = options->transparent;
  setup.title = options->title;
  if (across > 0 && down > 0)
    {
      setup.scale = fmin (across, down);
      setup.area = eg_box_around (eg_box_centre (setup.area), size.x / setup.scale / 2,
                                  size.y / setup.scale / 2);
    }
  else if (across > 0 || down > 0)
    setup.scale = fmax (across, down);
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
  if ((options->width.millimetres > 0 || options->height.millimetres > 0 ||
       options->page != EG_PAGE_NONE) &&
      find_smallest_type (&setup) < SMALLEST_PRINTED_TYPE)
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
