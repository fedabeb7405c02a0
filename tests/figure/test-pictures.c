#include "eg-figure.h"
#include "eg-paint-file.h"
#include "eg-picture.h"
#include "eg-test.h"
#include "eg-tex.h"

#include <libxml/parser.h>
#include <libxml/xpath.h>
#include <string.h>

#define AWKWARD_NAME "<b>R&D</b> \"50%\" $x_1$ \\{#}"

static EgScene *
build_scene (const char *name)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);

  eg_text_set (&eg_test_node (network, "p1")->label, name);

  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  return eg_figure_build (diagram, result,
                          &(EgFigureOptions){ .annotations = EG_ANNOTATE_ALL,
                                              .legend = TRUE,
                                              .title = "Office & flats",
                                              .verdict = TRUE });
}

static GBytes *
write_picture (const char *name, EgPictureOptions options, guint n_warnings)
{
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (EgScene) scene = build_scene (name);
  g_autoptr (GError) error = NULL;
  GBytes *bytes = eg_picture_write (scene, &options, warnings, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (warnings->len, ==, n_warnings);
  return bytes;
}

static char *
query_svg (GBytes *svg, const char *expression)
{
  xmlDoc *document = xmlReadMemory (g_bytes_get_data (svg, NULL), (int) g_bytes_get_size (svg),
                                    NULL, NULL, XML_PARSE_NONET);

  g_assert_nonnull (document);

  xmlXPathContext *context = xmlXPathNewContext (document);
  xmlXPathObject *found = xmlXPathEvalExpression ((const xmlChar *) expression, context);
  char *text = g_strdup ((const char *) found->stringval);
  xmlXPathFreeObject (found);
  xmlXPathFreeContext (context);
  xmlFreeDoc (document);
  return text;
}

static void
test_svg (void)
{
  g_autoptr (GBytes) svg = write_picture (
      AWKWARD_NAME, (EgPictureOptions){ .format = EG_PICTURE_SVG, .width.pixels = 800 }, 0);

  eg_assert_text (query_svg (svg, "string(//*[local-name()='text'][starts-with(., '<b>')])"),
                  AWKWARD_NAME);
  eg_assert_text (query_svg (svg, "string(//*[local-name()='text'][1])"), "Office & flats");
  eg_assert_text (query_svg (svg, "string(count(//*[local-name()='text'][. = '70 / 100 kW']))"),
                  "1");
  eg_assert_text (query_svg (svg, "string(count(//*[@class='node']))"), "8");
  eg_assert_text (query_svg (svg, "string(count(//*[@class='link']))"), "7");
  eg_assert_text (query_svg (svg, "string(count(//*[@class='ground']))"), "1");
  eg_assert_text (query_svg (svg, "string(/*/@width)"), "800");
}

static void
test_monochrome_and_transparent (void)
{
  g_autoptr (GBytes) svg = write_picture (
      "p1", (EgPictureOptions){ .format = EG_PICTURE_SVG, .monochrome = TRUE, .transparent = TRUE },
      0);
  g_autofree char *text = eg_test_bytes_to_text (svg);

  eg_assert_text (query_svg (svg, "string(count(//*[@class='ground']))"), "0");
  g_assert_true (g_regex_match_simple ("\"#(..)\\1\\1\"", text, 0, 0));
  g_assert_false (g_regex_match_simple ("\"#(?!(..)\\1\\1)", text, 0, 0));
}

static void
test_same_bytes (void)
{
  const EgPictureFormat formats[] = { EG_PICTURE_SVG, EG_PICTURE_TIKZ };

  for (guint i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autoptr (GBytes) first =
          write_picture (AWKWARD_NAME, (EgPictureOptions){ .format = formats[i] }, 0);
      g_autoptr (GBytes) second =
          write_picture (AWKWARD_NAME, (EgPictureOptions){ .format = formats[i] }, 0);

      g_assert_true (g_bytes_equal (first, second));
    }
}

static void
test_pdf (void)
{
  g_autoptr (GBytes) pdf = write_picture (
      AWKWARD_NAME, (EgPictureOptions){ .format = EG_PICTURE_PDF, .width.millimetres = 254 }, 0);
  g_autofree char *text = eg_test_extract_pdf_text (pdf);
  g_autofree char *path = eg_test_path ("extracted.pdf");
  g_autofree char *properties = eg_test_run_tool ("pdfinfo", path, NULL);

  eg_assert_contains (text, AWKWARD_NAME);
  eg_assert_contains (text, "Office & flats");
  eg_assert_contains (text, "Best possible: no source works above 70 %");
  eg_assert_contains (properties, " 720 x ");
}

static void
test_png (void)
{
  g_autoptr (GBytes) png = write_picture (
      "p1",
      (EgPictureOptions){
          .format = EG_PICTURE_PNG, .width.millimetres = 101.6, .dpi = 300, .transparent = TRUE },
      0);
  g_autofree char *path = eg_test_path ("figure.png");

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (png, NULL),
                                      (gssize) g_bytes_get_size (png), NULL));

  cairo_surface_t *image = cairo_image_surface_create_from_png (path);
  g_assert_cmpint (cairo_image_surface_get_width (image), ==, 1200);
  g_assert_cmpint (cairo_image_surface_get_data (image)[3], ==, 0);
  cairo_surface_destroy (image);

  /* 11811 pixels a metre, and the checksum that zlib gives for that. */
  g_assert_cmpmem ((const char *) g_bytes_get_data (png, NULL) + 37, 17,
                   "pHYs\0\0\x2e\x23\0\0\x2e\x23\1\x78\xa5\x3f\x76", 17);
}

static void
test_png_too_large (void)
{
  g_autoptr (EgScene) scene = build_scene ("p1");
  g_autoptr (GError) error = NULL;
  EgPictureOptions options = { .format = EG_PICTURE_PNG, .width.pixels = 100000 };
  EgPageSetup setup = eg_picture_set_up_page (scene, &options);
  int width, height;

  g_assert_null (eg_paint_png (&setup, EG_DEFAULT_DPI, &error));
  eg_assert_contains (error->message, "a width of ");
  options.width.pixels =
      g_ascii_strtod (strstr (error->message, "a width of ") + strlen ("a width of "), NULL);
  setup = eg_picture_set_up_page (scene, &options);
  g_assert_true (eg_paint_get_png_size (&setup, EG_DEFAULT_DPI, &width, &height, NULL));
  g_assert_cmpfloat ((double) width * height, >, 0.98 * EG_PNG_MOST_PIXELS);
}

static void
test_tex_text (void)
{
  g_autoptr (GString) out = g_string_new (NULL);

  g_assert_true (eg_tex_write_text (out, "\\input{x} 5% a--b ~é"));
  g_assert_false (eg_tex_write_text (out, "日"));
  g_assert_cmpstr (out->str, ==,
                   "\\textbackslash{}input\\{x\\} 5\\% a-{}-b \\textasciitilde{}é\\egchar{65E5}");
}

static void
test_tikz_compiles (void)
{
  g_autofree char *pdflatex = g_find_program_in_path ("pdflatex");
  g_autoptr (GBytes) tikz = write_picture (AWKWARD_NAME "\nŁódź 日本",
                                           (EgPictureOptions){ .format = EG_PICTURE_TIKZ }, 1);
  g_autofree char *source = eg_test_bytes_to_text (tikz);
  g_autofree char *path = eg_test_write_file ("figure.tex", source);
  g_autofree char *pdf = eg_test_path ("figure.pdf");

  if (pdflatex == NULL)
    {
      g_test_skip ("pdflatex is not installed");
      return;
    }

  g_autofree char *folder = eg_test_path ("");
  g_autofree char *log =
      eg_test_run_tool (pdflatex, "-halt-on-error", "-output-directory", folder, path, NULL);

  g_autofree char *text = eg_test_run_tool ("pdftotext", "-raw", pdf, "-", NULL);
  g_autofree char *properties = eg_test_run_tool ("pdfinfo", pdf, NULL);
  eg_assert_contains (text, "<b>R&D</b>");
  g_assert_null (strstr (log, "Overfull"));
  g_assert_true (g_regex_match_simple ("Pages: +1\n", properties, 0, 0));
}

static void
test_small_print_is_warned_of (void)
{
  g_bytes_unref (write_picture (
      "p1", (EgPictureOptions){ .format = EG_PICTURE_PDF, .width.millimetres = 40 }, 1));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/pictures/svg", test_svg);
  g_test_add_func ("/pictures/monochrome-and-transparent", test_monochrome_and_transparent);
  g_test_add_func ("/pictures/same-bytes", test_same_bytes);
  g_test_add_func ("/pictures/pdf", test_pdf);
  g_test_add_func ("/pictures/png", test_png);
  g_test_add_func ("/pictures/png-too-large", test_png_too_large);
  g_test_add_func ("/pictures/tex-text", test_tex_text);
  g_test_add_func ("/pictures/tikz-compiles", test_tikz_compiles);
  g_test_add_func ("/pictures/small-print-is-warned-of", test_small_print_is_warned_of);
  return g_test_run ();
}
