#include "eg-fitting.h"
#include "eg-legend.h"
#include "eg-paint-file.h"
#include "eg-pictogram.h"
#include "eg-picture.h"
#include "eg-symbols.h"
#include "eg-test.h"

static EgGlyph
glyph_of (EgKind kind, EgTechnology technology, double scale)
{
  g_autofree char *name = g_strdup (eg_technology_to_name (technology));

  return eg_glyph_for_node (&(EgNode){ .kind = kind, .technology = name }, (EgPoint){ 0, 0 },
                            scale);
}

static EgScene *
draw (EgGlyph glyph)
{
  EgScene *scene = eg_scene_new ();

  eg_symbols_add_glyph (scene, glyph, eg_glyph_get_pen (glyph.kind, 1), 0.5, EG_INK_GAUGE);
  return scene;
}

static guint
count_paths (EgGlyph glyph)
{
  g_autoptr (EgScene) scene = draw (glyph);
  guint n_paths = 0;

  for (guint i = 0; i < scene->shapes->len; i++)
    n_paths += eg_scene_shape (scene, i)->form == EG_FORM_PATH;
  return n_paths;
}

/* A PDF has a date in it, so it is compared as it looks. */
static GBytes *
render_pdf (GBytes *pdf)
{
  g_autofree char *path = eg_test_path ("pictogram.pdf");
  g_autofree char *picture = eg_test_path ("pictogram.pdf.ppm");
  char *data;
  gsize size;

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (pdf, NULL),
                                      (gssize) g_bytes_get_size (pdf), NULL));
  g_free (eg_test_run_tool ("pdftoppm", "-singlefile", path, path, NULL));
  g_assert_true (g_file_get_contents (picture, &data, &size, NULL));
  return g_bytes_new_take (data, size);
}

/* In one frame and one ink, so that only the shapes can differ; the first is no pictogram. */
static void
test_every_painter_gives_each (void)
{
  for (EgPictureFormat format = 0; format < EG_N_PICTURE_FORMATS; format++)
    {
      g_autoptr (GHashTable) seen =
          g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, NULL);

      for (EgTechnology technology = 0; technology < EG_N_TECHNOLOGIES; technology++)
        {
          g_autoptr (EgScene) scene = eg_scene_new ();
          g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
          const EgBox frame = { -13, -13, 13, 13 };

          eg_scene_add_box (scene, frame, 0, (EgPen){ .fill = EG_INK_GROUND });
          eg_pictogram_add (scene, technology, (EgPoint){ 0, 0 }, 24, EG_INK_TEXT, EG_INK_GROUND);
          g_assert_true (eg_box_encloses (frame, scene->bounds));

          g_autoptr (GBytes) file =
              eg_picture_write (scene, &(EgPictureOptions){ .format = format }, warnings, NULL);
          g_assert_true (g_hash_table_add (seen, format == EG_PICTURE_PDF ? render_pdf (file)
                                                                          : g_bytes_ref (file)));
        }
    }
}

static void
test_curves_are_written (void)
{
  g_autoptr (EgPath) path = eg_path_new ("M0 0H2V1C2 2 1 3 0 3Z");
  g_autoptr (EgScene) inner = eg_scene_new ();
  g_autoptr (EgScene) scene = eg_scene_new ();
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);

  eg_scene_add_path (inner, path, 2, (EgPoint){ 1, 1 }, (EgPen){ .fill = EG_INK_TEXT });
  eg_scene_add_scene (scene, inner, 2, (EgPoint){ 0, 0 });

  g_autoptr (GBytes) svg =
      eg_picture_write (scene, &(EgPictureOptions){ .format = EG_PICTURE_SVG }, warnings, NULL);
  g_autoptr (GBytes) tikz =
      eg_picture_write (scene, &(EgPictureOptions){ .format = EG_PICTURE_TIKZ }, warnings, NULL);
  g_autofree char *svg_text = eg_test_bytes_to_text (svg),
                  *tikz_text = eg_test_bytes_to_text (tikz);
  eg_assert_contains (svg_text, "d=\"M2 2L10 2L10 6C10 10 6 14 2 14Z\"");
  eg_assert_contains (
      tikz_text, "(16.5,13.5) .. controls (16.5,16.5) and (13.5,19.5) .. (10.5,19.5) -- cycle;");
}

static void
test_glyphs (void)
{
  for (EgTechnology technology = 1; technology < EG_N_TECHNOLOGIES; technology++)
    {
      EgKind kind = eg_technology_get_kind (technology);
      EgGlyph glyph = glyph_of (kind, technology, 1), small = glyph_of (kind, technology, 0.3);
      g_autoptr (EgScene) scene = draw (glyph);

      g_assert_cmpint (count_paths (glyph) > 0, ==, technology != EG_TECHNOLOGY_BUS);
      g_assert_true (
          eg_box_encloses (eg_box_grow (eg_glyph_get_box (glyph), EG_STROKE_WIDTH), scene->bounds));
      g_assert_cmpuint (count_paths (small), ==, 0);
      g_assert_cmpfloat (small.radius, ==, glyph_of (kind, EG_TECHNOLOGY_NONE, 0.3).radius);
    }
  g_assert_cmpuint (count_paths (glyph_of (EG_KIND_SINK, EG_TECHNOLOGY_SOLAR, 1)), ==, 0);
}

static void
test_gauge_stays_in_view (void)
{
  EgGlyph plain = glyph_of (EG_KIND_SOURCE, EG_TECHNOLOGY_NONE, 1);

  for (EgTechnology technology = EG_TECHNOLOGY_GRID; technology <= EG_TECHNOLOGY_BATTERY;
       technology++)
    {
      EgGlyph glyph = glyph_of (EG_KIND_SOURCE, technology, 1);
      g_autoptr (EgScene) scene = draw (glyph);

      g_assert_cmpfloat (glyph.radius, ==, plain.radius);
      for (guint i = 0; i < scene->shapes->len; i++)
        {
          const EgShape *shape = eg_scene_shape (scene, i);
          EgSegment to_corner = { glyph.centre, { shape->bounds.right, shape->bounds.bottom } };

          if (shape->form == EG_FORM_PATH)
            g_assert_cmpfloat (eg_segment_length (to_corner), >,
                               eg_glyph_get_reach (glyph, eg_segment_direction (to_corner)) -
                                   EG_STROKE_WIDTH / 2);
        }
    }
}

/* Each node is named after its technology. */
static char *
read_legend (const char *description)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  g_autoptr (EgScene) scene = eg_scene_new ();
  GString *words = g_string_new (NULL);

  for (guint i = 0; i < network->nodes->len; i++)
    eg_text_set (&eg_network_node (network, i)->technology, eg_network_node (network, i)->id);

  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, NULL);
  g_auto (EgFitted) fitted = eg_fit_whole (diagram, &(EgFitOptions){ 0 });
  eg_legend_add (scene, diagram, &fitted.tally, (EgPoint){ 0, 0 }, 400, EG_FONT (11, FALSE));
  for (guint i = 0; i < scene->shapes->len; i++)
    if (eg_scene_shape (scene, i)->form == EG_FORM_TEXT)
      g_string_append_printf (words, "%s;", eg_scene_shape (scene, i)->text);
  return g_string_free (words, FALSE);
}

static void
test_legend (void)
{
  eg_assert_text (read_legend ("^wind=9 oline=5 #home=1 wind-line line-home"),
                  "Source;Consumer;Wind turbine;Home;");
  eg_assert_text (read_legend ("^s=9 oline=5 s-line"), "Source;Line;");
  eg_assert_text (read_legend ("^s=9 obus #solar=1 s-bus bus-solar"), "Source;Bus;Consumer;");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/pictograms/every-painter-gives-each", test_every_painter_gives_each);
  g_test_add_func ("/pictograms/curves-are-written", test_curves_are_written);
  g_test_add_func ("/pictograms/glyphs", test_glyphs);
  g_test_add_func ("/pictograms/gauge-stays-in-view", test_gauge_stays_in_view);
  g_test_add_func ("/pictograms/legend", test_legend);
  return g_test_run ();
}
