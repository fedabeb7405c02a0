#include "eg-error.h"
#include "eg-image-file.h"
#include "eg-paint-cairo.h"
#include "eg-paint-file.h"
#include "eg-paint-svg.h"
#include "eg-paint-tikz.h"
#include "eg-scale-bar.h"
#include "eg-site-image.h"
#include "eg-test.h"

#include <string.h>

#define RED 0xff0000
#define WHITE 0xffffff
#define SIDE 100

/* White, with a red top left quarter; or with a clear bottom right quarter as well. */
static GBytes *
make_image (int width, int height, gboolean is_jpeg, gboolean has_hole)
{
  g_autoptr (GdkPixbuf) whole = gdk_pixbuf_new (GDK_COLORSPACE_RGB, has_hole, 8, width, height);
  g_autoptr (GdkPixbuf) first = gdk_pixbuf_new_subpixbuf (whole, 0, 0, width / 2, height / 2);
  g_autoptr (GdkPixbuf) last =
      gdk_pixbuf_new_subpixbuf (whole, width / 2, height / 2, width / 2, height / 2);

  gdk_pixbuf_fill (whole, 0xffffffff);
  gdk_pixbuf_fill (first, 0xff0000ff);
  gdk_pixbuf_fill (last, 0xffffff00);
  return eg_image_file_encode (whole, is_jpeg, NULL);
}

static GBytes *
splice (GBytes *file, gsize at, gsize n_removed, const char *data, gsize size)
{
  GString *text =
      g_string_new_len (g_bytes_get_data (file, NULL), (gssize) g_bytes_get_size (file));

  g_string_erase (text, (gssize) at, (gssize) n_removed);
  return g_string_free_to_bytes (g_string_insert_len (text, (gssize) at, data, (gssize) size));
}

static GBytes *
add_exif (GBytes *jpeg, char orientation)
{
  char segment[] = "\xff\xe1\0\x25"
                   "Exif\0\0MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0?\0\0\0\0\0\0GPS";

  segment[29] = orientation;
  return splice (jpeg, 2, 0, segment, sizeof segment - 1);
}

static EgScene *
scene_of (GBytes *image, EgBox box, double opacity)
{
  g_autoptr (EgScene) inner = eg_scene_new ();
  EgScene *scene = eg_scene_new ();

  eg_scene_add_image (inner, image,
                      (EgBox){ 0, 0, eg_box_width (box) / 2, eg_box_height (box) / 2 }, opacity);
  eg_scene_add_scene (scene, inner, 2, (EgPoint){ box.left, box.top });
  return scene;
}

static EgPageSetup
page_of (const EgScene *scene, EgPalette palette)
{
  return (
      EgPageSetup){ .scene = scene, .area = { 0, 0, SIDE, SIDE }, .scale = 1, .palette = palette };
}

static guint32
get_pixel (cairo_surface_t *surface, int x, int y)
{
  const guint32 *pixels = (gpointer) cairo_image_surface_get_data (surface);

  return pixels[y * cairo_image_surface_get_width (surface) + x] & WHITE;
}

static guint32
paint_pixel (const EgScene *scene, EgPalette palette, int x, int y)
{
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE, SIDE);
  cairo_t *cr = cairo_create (surface);
  EgPageSetup setup = page_of (scene, palette);

  eg_page_setup_paint (&setup, cr, 1);
  g_assert_cmpint (cairo_status (cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy (cr);

  guint32 pixel = get_pixel (surface, x, y);
  cairo_surface_destroy (surface);
  return pixel;
}

static void
assert_colour (guint32 actual, guint32 expected)
{
  for (guint shift = 0; shift < 24; shift += 8)
    if (ABS ((int) (actual >> shift & 0xff) - (int) (expected >> shift & 0xff)) > 4)
      g_assert_cmphex (actual, ==, expected);
}

static void
assert_shown (GBytes *image, EgBox box, EgPalette palette, int x, int y, guint32 expected)
{
  g_autoptr (EgScene) scene = scene_of (image, box, 1);

  assert_colour (paint_pixel (scene, palette, x, y), expected);
}

static void
assert_refused (GBytes *file, EgError code, const char *words)
{
  g_autoptr (GError) error = NULL;
  int width, height;

  g_assert_null (eg_site_image_import (file, &width, &height, &error));
  g_assert_error (error, EG_ERROR, (int) code);
  eg_assert_contains (error->message, words);
  g_assert_false (eg_site_image_prepare (file));
  g_assert_true (eg_site_image_is_ready (file));
}

static void
test_small_file_only_loses_metadata (void)
{
  g_autoptr (GBytes) jpeg = make_image (64, 32, TRUE, FALSE);
  g_autoptr (GBytes) tagged = add_exif (jpeg, 1);
  g_autoptr (GBytes) trailed = splice (tagged, g_bytes_get_size (tagged), 0, "video", 5);
  g_autoptr (GBytes) plain = make_image (64, 32, FALSE, TRUE);
  g_autoptr (GBytes) noted = splice (plain, 33, 0, "\0\0\0\3tEXtGPS1234", 15);
  int width, height;
  g_autoptr (GBytes) from_jpeg = eg_site_image_import (trailed, &width, &height, NULL);
  g_autoptr (GBytes) from_noted = eg_site_image_import (noted, &width, &height, NULL);
  g_autoptr (GBytes) from_plain = eg_site_image_import (plain, &width, &height, NULL);

  g_assert_true (g_bytes_equal (from_jpeg, jpeg));
  g_assert_true (g_bytes_equal (from_noted, from_plain));
  g_assert_cmpint (width, ==, 64);
  g_assert_cmpint (height, ==, 32);
}

static void
test_orientations (void)
{
  static const int corners[8][2] = { { 25, 25 }, { 75, 25 }, { 75, 75 }, { 25, 75 },
                                     { 25, 25 }, { 75, 25 }, { 75, 75 }, { 25, 75 } };
  g_autoptr (GBytes) jpeg = make_image (128, 64, TRUE, FALSE);

  for (int i = 0; i < 8; i++)
    {
      g_autoptr (GBytes) tagged = add_exif (jpeg, (char) (i + 1));
      int width, height;
      g_autoptr (GBytes) image = eg_site_image_import (tagged, &width, &height, NULL);

      g_assert_cmpint (width, ==, i < 4 ? 128 : 64);
      assert_shown (image, (EgBox){ 0, 0, SIDE, SIDE }, EG_PALETTE_LIGHT, corners[i][0],
                    corners[i][1], RED);
    }
}

static void
test_large_files_shrink (void)
{
  g_autoptr (GBytes) jpeg = make_image (8160, 200, TRUE, FALSE);
  g_autoptr (GBytes) turned = add_exif (jpeg, 6);
  g_autoptr (GBytes) png = make_image (8192, 200, FALSE, TRUE);
  int width, height;
  g_autoptr (GBytes) photo = eg_site_image_import (turned, &width, &height, NULL);

  g_assert_cmpint (width, ==, 100);
  g_assert_cmpint (height, ==, 4080);
  assert_shown (photo, (EgBox){ 0, 0, SIDE, SIDE }, EG_PALETTE_LIGHT, 75, 25, RED);

  g_autoptr (GBytes) drawing = eg_site_image_import (png, &width, &height, NULL);
  g_assert_cmpint (width, ==, EG_SITE_IMAGE_MOST_SIDE);
  assert_shown (drawing, (EgBox){ 0, 0, SIDE, SIDE }, EG_PALETTE_DARK_CONTRAST, 75, 75, 0);
}

static void
test_bad_files (void)
{
  g_autoptr (GBytes) other = g_bytes_new_static ("GIF89a", 6);
  g_autoptr (GBytes) png = make_image (64, 64, FALSE, FALSE);
  g_autoptr (GBytes) huge = splice (png, 16, 8, "\0\0\x4e\x20\0\0\x4e\x20", 8);
  g_autoptr (GBytes) garbled = splice (png, g_bytes_get_size (png) - 30, 4, "oops", 4);

  assert_refused (other, EG_ERROR_UNSUPPORTED, "not a PNG or JPEG");
  assert_refused (huge, EG_ERROR_LIMIT, "20000 × 20000 pixels");
  assert_refused (garbled, EG_ERROR_INVALID, "damaged");
  for (int is_jpeg = 0; is_jpeg < 2; is_jpeg++)
    {
      g_autoptr (GBytes) whole = make_image (16, 16, is_jpeg, FALSE);

      for (gsize size = 8; size < g_bytes_get_size (whole); size++)
        {
          g_autoptr (GBytes) part = g_bytes_new (g_bytes_get_data (whole, NULL), size);

          assert_refused (part, EG_ERROR_INVALID, "cut short");
        }
    }
}

static void
test_any_zoom (void)
{
  g_autoptr (GBytes) image = make_image (400, 400, FALSE, FALSE);

  g_assert_false (eg_site_image_is_ready (image));
  g_assert_true (eg_site_image_prepare (image));
  g_assert_true (eg_site_image_is_ready (image));
  for (int power = 1; power <= 12; power++)
    {
      double side = pow (10, power);

      assert_shown (image, (EgBox){ 50, 50, 50 + side, 50 + side }, EG_PALETTE_LIGHT, 51, 51, RED);
      assert_shown (image, (EgBox){ 50, 50, 50 + side, 50 + side }, EG_PALETTE_LIGHT, 49, 51,
                    WHITE);
      assert_shown (image,
                    eg_box_around ((EgPoint){ 50 + side / 4, 50 + side / 4 }, side / 2, side / 2),
                    EG_PALETTE_LIGHT, 50, 50, RED);
      assert_shown (image, (EgBox){ 0, 0, 1 / side, 1 / side }, EG_PALETTE_DARK, 1, 1, 0x1e1e1e);
    }
}

static void
test_palettes (void)
{
  g_autoptr (GBytes) image = make_image (40, 40, FALSE, FALSE);
  g_autoptr (EgScene) faded = scene_of (image, (EgBox){ 0, 0, SIDE, SIDE }, 0.5);

  assert_colour (paint_pixel (faded, EG_PALETTE_LIGHT, 25, 25), 0xff8080);
  assert_colour (paint_pixel (faded, EG_PALETTE_MONOCHROME, 25, 25), 0xa6a6a6);
  assert_shown (image, (EgBox){ 0, 0, SIDE, SIDE }, EG_PALETTE_DARK, 25, 25, 0x571818);
  assert_shown (image, (EgBox){ 0, 0, SIDE, SIDE }, EG_PALETTE_DARK, 75, 75, 0x181818);
}

static void
test_photo_is_dimmed (void)
{
  g_autoptr (GdkPixbuf) pixels = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 8, 8);

  gdk_pixbuf_fill (pixels, 0x408020ff);

  g_autoptr (GBytes) image = eg_image_file_encode (pixels, FALSE, NULL);
  assert_shown (image, (EgBox){ 0, 0, SIDE, SIDE }, EG_PALETTE_DARK, 50, 50, 0x28381f);
}

/* Noise does not compress, so neither the document nor TeX could take it as it is. */
static void
test_long_file_shrinks (void)
{
  const int side = 1400;
  g_autoptr (GdkPixbuf) pixels = gdk_pixbuf_new (GDK_COLORSPACE_RGB, TRUE, 8, side, side);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  guint32 *noise = (gpointer) gdk_pixbuf_get_pixels (pixels);
  int width, height;

  for (int i = 0; i < side * side; i++)
    noise[i] = g_rand_int (random);

  g_autoptr (GBytes) file = eg_image_file_encode (pixels, FALSE, NULL);
  g_autoptr (GBytes) image = eg_site_image_import (file, &width, &height, NULL);
  g_autoptr (EgScene) scene = scene_of (image, (EgBox){ 0, 0, SIDE, SIDE }, 1);
  EgPageSetup setup = page_of (scene, EG_PALETTE_LIGHT);
  gboolean is_whole;
  g_autoptr (GBytes) tikz = eg_paint_tikz (&setup, &is_whole);
  g_assert_cmpuint (g_bytes_get_size (image), <=, EG_SITE_IMAGE_MOST_BYTES);
  g_assert_cmpint (width, ==, 1050);
  g_assert_cmpuint (g_bytes_get_size (tikz), <, 2100000);
}

static char *
write_bytes (const char *name, GBytes *bytes)
{
  char *path = eg_test_path (name);

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (bytes, NULL),
                                      (gssize) g_bytes_get_size (bytes), NULL));
  return path;
}

static guint32
read_pdf_pixel (const char *path, int x, int y)
{
  g_autofree char *png = g_strconcat (path, ".png", NULL);

  g_free (eg_test_run_tool ("pdftoppm", "-png", "-singlefile", "-r", "96", path, path, NULL));

  cairo_surface_t *surface = cairo_image_surface_create_from_png (png);
  guint32 pixel = get_pixel (surface, x, y);
  cairo_surface_destroy (surface);
  return pixel;
}

static void
test_pdf_embeds_jpeg_once (void)
{
  g_autoptr (GBytes) jpeg = make_image (64, 64, TRUE, FALSE);
  g_autoptr (EgScene) scene = scene_of (jpeg, (EgBox){ 0, 0, SIDE, SIDE }, 0.5);
  const EgPageSetup pages[] = { page_of (scene, EG_PALETTE_LIGHT),
                                page_of (scene, EG_PALETTE_LIGHT) };
  const EgPageSetup grey = page_of (scene, EG_PALETTE_MONOCHROME);
  g_autoptr (GBytes) pdf = eg_paint_pdf (pages, 2, NULL);
  g_autoptr (GBytes) grey_pdf = eg_paint_pdf (&grey, 1, NULL);
  g_autofree char *path = write_bytes ("plan.pdf", pdf);
  g_autofree char *grey_path = write_bytes ("grey.pdf", grey_pdf);
  const char *data = g_bytes_get_data (pdf, NULL);
  gsize size = g_bytes_get_size (jpeg);
  guint n_copies = 0;

  for (gsize at = 0; at + size <= g_bytes_get_size (pdf); at++)
    n_copies += memcmp (data + at, g_bytes_get_data (jpeg, NULL), size) == 0;
  g_assert_cmpuint (n_copies, ==, 1);
  assert_colour (read_pdf_pixel (path, 25, 25), 0xff8080);
  assert_colour (read_pdf_pixel (grey_path, 25, 25), 0xa6a6a6);
}

static char *
write_text (const EgScene *scene, gboolean is_svg)
{
  EgPageSetup setup = page_of (scene, EG_PALETTE_LIGHT);
  gboolean is_whole;
  g_autoptr (GBytes) bytes = is_svg ? eg_paint_svg (&setup) : eg_paint_tikz (&setup, &is_whole);

  return eg_test_bytes_to_text (bytes);
}

static void
test_svg_holds_the_file (void)
{
  g_autoptr (GBytes) jpeg = make_image (64, 64, TRUE, FALSE);
  g_autoptr (EgScene) scene = scene_of (jpeg, (EgBox){ 10, 20, 40, 60 }, 0.5);
  g_autofree char *svg = write_text (scene, TRUE);
  g_autofree char *data = g_base64_encode (g_bytes_get_data (jpeg, NULL), g_bytes_get_size (jpeg));
  g_autofree char *link = g_strconcat ("href=\"data:image/jpeg;base64,", data, "\"", NULL);

  eg_assert_contains (svg, "<image x=\"10\" y=\"20\" width=\"30\" height=\"40\" opacity=\"0.5\"");
  eg_assert_contains (svg, link);
}

static void
test_tikz_shows_images (void)
{
  g_autofree char *pdflatex = g_find_program_in_path ("pdflatex");
  g_autoptr (GBytes) jpeg = make_image (64, 64, TRUE, FALSE);
  g_autoptr (GBytes) png = make_image (64, 64, FALSE, TRUE);
  g_autoptr (EgScene) scene = scene_of (jpeg, (EgBox){ 40, 40, SIDE, SIDE }, 0.5);

  eg_scene_add_image (scene, png, (EgBox){ 0, 0, 60, 60 }, 1);

  g_autofree char *source = write_text (scene, FALSE);
  g_autofree char *path = eg_test_write_file ("plan.tex", source);
  g_autofree char *folder = eg_test_path ("");
  g_autofree char *pdf = eg_test_path ("plan.pdf");
  eg_assert_contains (source, "/DCTDecode");
  eg_assert_contains (source, "/SMask");
  if (pdflatex == NULL)
    {
      g_test_skip ("pdflatex is not installed");
      return;
    }
  g_free (eg_test_run_tool (pdflatex, "-halt-on-error", "-output-directory", folder, path, NULL));
  assert_colour (read_pdf_pixel (pdf, 2, 2), RED);
  assert_colour (read_pdf_pixel (pdf, 50, 50), 0xff8080);
  assert_colour (read_pdf_pixel (pdf, 80, 50), WHITE);
}

static void
test_damaged_image_is_crossed (void)
{
  g_autoptr (GBytes) junk = g_bytes_new_static ("junk", 4);
  g_autoptr (EgScene) scene = scene_of (junk, (EgBox){ 0, 0, 1e9, 1e9 }, 1);
  g_autoptr (EgScene) small = scene_of (junk, (EgBox){ 0, 0, SIDE, SIDE }, 1);
  g_autofree char *svg = write_text (small, TRUE);
  g_autofree char *tikz = write_text (small, FALSE);

  g_assert_cmphex (paint_pixel (scene, EG_PALETTE_LIGHT, 50, 50), !=, WHITE);
  g_assert_cmphex (paint_pixel (scene, EG_PALETTE_LIGHT, 50, 20), ==, WHITE);
  eg_assert_contains (svg, "points=\"0 100 100 0\"");
  eg_assert_contains (tikz, "(0,75) -- (75,0)");
  eg_assert_contains (tikz, "\\definecolor{egIdle}");
}

static void
test_tints_are_see_through (void)
{
  g_autoptr (EgScene) scene = eg_scene_new ();

  eg_scene_add_box (scene, (EgBox){ 10, 10, 90, 90 }, 0,
                    (EgPen){ EG_INK_BLUE_TINT, EG_INK_BLUE_TINT, 4, EG_DASH_NONE });

  g_autofree char *svg = write_text (scene, TRUE);
  g_autofree char *tikz = write_text (scene, FALSE);
  assert_colour (paint_pixel (scene, EG_PALETTE_LIGHT, 50, 50), 0xe5effb);
  assert_colour (paint_pixel (scene, EG_PALETTE_LIGHT, 8, 50), 0x9ac1f1);
  eg_assert_contains (svg, "fill-opacity=\"0.13\" stroke=\"#3584e4\" stroke-opacity=\"0.5\"");
  eg_assert_contains (tikz, "fill opacity=0.13, draw opacity=0.5");
}

static void
test_scale_bar (void)
{
  static const struct
  {
    double metres_per_unit, length;
    const char *text;
  } cases[] = {
    { 1, 100, "100 m" },  { 0.99, 50 / 0.99, "50 m" }, { 4, 50, "200 m" }, { 10, 100, "1 km" },
    { 625, 80, "50 km" }, { 0.008, 62.5, "0.5 m" },    { 0, 0, NULL },     { INFINITY, 0, NULL },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgScene) scene = eg_scene_new ();
      EgBox box = eg_scale_bar_add (scene, (EgPoint){ 5, 50 }, cases[i].metres_per_unit, 100,
                                    EG_FONT (EG_SCALE_BAR_TEXT_SIZE, FALSE));

      g_assert_cmpint (eg_box_is_empty (box), ==, cases[i].text == NULL);
      if (cases[i].text == NULL)
        continue;

      const EgShape *bar = eg_scene_shape (scene, 1);
      g_assert_true (eg_box_encloses (box, scene->bounds));
      g_assert_cmpfloat_with_epsilon (bar->points[1].x - bar->points[0].x, cases[i].length, 1e-9);
      g_assert_cmpstr (eg_scene_shape (scene, scene->shapes->len - 1)->text, ==, cases[i].text);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/site/small-file-only-loses-metadata", test_small_file_only_loses_metadata);
  g_test_add_func ("/site/orientations", test_orientations);
  g_test_add_func ("/site/large-files-shrink", test_large_files_shrink);
  g_test_add_func ("/site/bad-files", test_bad_files);
  g_test_add_func ("/site/any-zoom", test_any_zoom);
  g_test_add_func ("/site/palettes", test_palettes);
  g_test_add_func ("/site/photo-is-dimmed", test_photo_is_dimmed);
  g_test_add_func ("/site/long-file-shrinks", test_long_file_shrinks);
  g_test_add_func ("/site/pdf-embeds-jpeg-once", test_pdf_embeds_jpeg_once);
  g_test_add_func ("/site/svg-holds-the-file", test_svg_holds_the_file);
  g_test_add_func ("/site/tikz-shows-images", test_tikz_shows_images);
  g_test_add_func ("/site/damaged-image-is-crossed", test_damaged_image_is_crossed);
  g_test_add_func ("/site/tints-are-see-through", test_tints_are_see_through);
  g_test_add_func ("/site/scale-bar", test_scale_bar);
  return g_test_run ();
}
