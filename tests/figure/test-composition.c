/* Measures figures at the size of a page, in the files that are exported. */
#include "eg-families.h"
#include "eg-figure.h"
#include "eg-layout.h"
#include "eg-obstacles.h"
#include "eg-picture.h"
#include "eg-test.h"
#include "eg-topology.h"

#include <libxml/parser.h>
#include <libxml/tree.h>

#define PAGE_WIDTH ((EgPictureOptions){ .format = EG_PICTURE_PDF, .width.millimetres = 160 })
#define POINTS_PER_MILLIMETRE (72 / 25.4)

/* Poppler makes a word's box this many times as high as its font, with the Liberation fonts. */
#define WORD_HEIGHT 1.1172

/* What another program finds in a PDF, in points. */
typedef struct
{
  double width, height;
  double least_size;
  GString *words; /* each between spaces */
} Print;

static void
print_clear (Print *self)
{
  g_string_free (self->words, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Print, print_clear)

static double
read_number (xmlNode *element, const char *name)
{
  xmlChar *text = xmlGetProp (element, (const xmlChar *) name);
  double number = g_ascii_strtod ((const char *) text, NULL);

  xmlFree (text);
  return number;
}

static xmlNode *
find_child (xmlNode *element, const char *name)
{
  xmlNode *child = xmlFirstElementChild (element);

  while (!g_str_equal (child->name, name))
    child = xmlNextElementSibling (child);
  return child;
}

/* Asserts that every word is on the page, and clear of all others. */
static Print
measure_pdf (GBytes *pdf)
{
  g_autofree char *path = eg_test_path ("figure.pdf");
  g_autoptr (EgObstacles) taken = eg_obstacles_new (30);

  g_assert_true (g_file_set_contents (path, g_bytes_get_data (pdf, NULL),
                                      (gssize) g_bytes_get_size (pdf), NULL));

  g_autofree char *listing = eg_test_run_tool ("pdftotext", "-bbox", path, "-", NULL);
  xmlDoc *document = xmlReadDoc ((const xmlChar *) listing, NULL, NULL, XML_PARSE_NONET);
  xmlNode *page =
      find_child (find_child (find_child (xmlDocGetRootElement (document), "body"), "doc"), "page");
  Print print = { read_number (page, "width"), read_number (page, "height"), INFINITY,
                  g_string_new (" ") };

  for (xmlNode *word = xmlFirstElementChild (page); word != NULL;
       word = xmlNextElementSibling (word))
    {
      EgBox box = { read_number (word, "xMin"), read_number (word, "yMin"),
                    read_number (word, "xMax"), read_number (word, "yMax") };
      xmlChar *text = xmlNodeGetContent (word);

      if (eg_obstacles_test (taken, eg_box_grow (box, -0.05)) != EG_CLASH_NONE ||
          !eg_box_encloses ((EgBox){ 0, 0, print.width, print.height }, box))
        g_error ("“%s” overlaps another word or leaves the page", (const char *) text);
      eg_obstacles_add_box (taken, box);
      print.least_size = fmin (print.least_size, eg_box_height (box) / WORD_HEIGHT);
      g_string_append_printf (print.words, "%s ", (const char *) text);
      xmlFree (text);
    }
  xmlFreeDoc (document);
  return print;
}

static void
assert_glyphs_and_strokes (const EgPageSetup *setup)
{
  g_autoptr (EgObstacles) glyphs = eg_obstacles_new (30);

  g_assert_true (eg_box_encloses (setup->area, setup->scene->bounds));
  for (guint pass = 0; pass < 2; pass++)
    for (guint i = 0; i < setup->scene->shapes->len; i++)
      {
        const EgShape *shape = eg_scene_shape (setup->scene, i);

        if (shape->pen.stroke != EG_INK_NONE)
          g_assert_cmpfloat (shape->pen.width * setup->scale * EG_POINTS_PER_PIXEL, >=, 0.4);
        if (pass == 0 && shape->role == EG_ROLE_GLYPH && shape->pen.stroke != EG_INK_GROUND)
          eg_obstacles_add_box (glyphs, shape->bounds);
        if (pass == 1 && shape->form == EG_FORM_TEXT &&
            eg_obstacles_test (glyphs, shape->bounds) != EG_CLASH_NONE)
          g_error ("“%s” lies on a glyph", shape->text);
      }
}

static Print
print_diagram (const EgDiagram *diagram,
               const EgResult *result,
               EgPictureOptions picture,
               EgColouring colouring)
{
  EgFigureOptions options = { .annotations = EG_ANNOTATE_ALL,
                              .legend = TRUE,
                              .title = "Title",
                              .verdict = TRUE,
                              .colouring = colouring,
                              .room = eg_picture_get_room (&picture) };
  g_autoptr (EgScene) scene = eg_figure_build (diagram, result, &options);
  g_autoptr (GPtrArray) warnings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GBytes) pdf = eg_picture_write (scene, &picture, warnings, NULL);
  EgPageSetup setup = eg_picture_set_up_page (scene, &picture);

  g_assert_cmpuint (warnings->len, ==, 0);
  assert_glyphs_and_strokes (&setup);
  return measure_pdf (pdf);
}

static Print
print_network (EgNetwork *network, EgPictureOptions picture, EgColouring colouring)
{
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_VALID, NULL);

  eg_layout_complete_for (network, TRUE,
                          eg_figure_get_drawing_size (eg_picture_get_room (&picture)));

  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  return print_diagram (diagram, result, picture, colouring);
}

static guint
count_words (const Print *print, const char *words)
{
  g_autofree char *spaced = g_strconcat (" ", words, " ", NULL);
  guint count = 0;

  for (const char *at = print->words->str; (at = strstr (at, spaced)) != NULL; at++)
    count++;
  return count;
}

static guint
count_unnamed (const Print *print, const EgNetwork *network)
{
  guint count = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    count += eg_network_node (network, i)->kind == EG_KIND_SINK &&
             count_words (print, eg_network_node (network, i)->id) == 0;
  return count;
}

static void
test_any_size_can_be_read (gconstpointer family)
{
  static const guint sizes[] = { 10, 35, 100, 300, 1000, 10000 };

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (EgNetwork) network =
          eg_family_planted (GPOINTER_TO_UINT (family), sizes[i], i + 1);
      g_auto (Print) print = print_network (network, PAGE_WIDTH, EG_COLOURING_AUTO);

      g_assert_cmpfloat_with_epsilon (print.width, 160 * POINTS_PER_MILLIMETRE, 0.01);
      g_assert_cmpfloat (print.height, <=, 240 * POINTS_PER_MILLIMETRE + 0.01);
      g_assert_cmpfloat (print.least_size, >=, 7);
      if (sizes[i] <= 10)
        g_assert_cmpuint (count_unnamed (&print, network), ==, 0);
      if (count_unnamed (&print, network) > 0)
        g_assert_cmpuint (count_words (&print, "Left out") + count_words (&print, "drawn as one,"),
                          >, 0);
    }
}

/* Positions from a map: clusters, with leaves almost on their buses. */
static void
test_given_positions (void)
{
  for (guint size = 20; size <= 2000; size *= 10)
    {
      g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_VILLAGE, size, size);
      g_autoptr (EgTopology) tree = eg_topology_new (network, NULL);
      g_autoptr (GRand) random = g_rand_new_with_seed (size);

      for (guint i = 0; i < tree->n_nodes; i++)
        {
          guint node = tree->order[i], parent = tree->parent[node].node;
          EgPoint from =
              parent != EG_NONE ? eg_network_locate (network, parent) : (EgPoint){ 0, 0 };

          eg_node_set_position (
              eg_network_node (network, node),
              eg_point_step (from, eg_point_at_angle (g_rand_double_range (random, 0, 2 * G_PI)),
                             eg_topology_get_degree (tree, node) > 2 ? 3000 : 40));
        }

      g_auto (Print) print = print_network (network, PAGE_WIDTH, EG_COLOURING_AUTO);
      g_assert_cmpfloat (print.least_size, >=, 7);
      g_assert_cmpfloat (print.height, <=, 240 * POINTS_PER_MILLIMETRE + 0.01);
    }
}

/* A trunk of 18 buses with laterals of 4, 3 and 8, as in Baran and Wu's feeder. */
static EgNetwork *
make_feeder (void)
{
  g_autoptr (GString) text = g_string_new ("^gen=9000 obus1 gen-bus1");

  for (guint bus = 2; bus <= 33; bus++)
    g_string_append_printf (text, " obus%u #load%u=%u bus%u-bus%u bus%u-load%u", bus, bus,
                            100 + bus,
                            bus == 19   ? 2
                            : bus == 23 ? 3
                            : bus == 26 ? 6
                                        : bus - 1,
                            bus, bus, bus);
  return eg_test_network (text->str);
}

static void
test_feeder_is_a_comb (void)
{
  g_autoptr (EgNetwork) network = make_feeder ();
  g_auto (Print) print = print_network (network, PAGE_WIDTH, EG_COLOURING_AUTO);

  g_assert_cmpuint (count_unnamed (&print, network), ==, 0);
  g_assert_cmpfloat (eg_test_node (network, "bus18")->y, ==, eg_test_node (network, "bus1")->y);
  g_assert_cmpfloat (eg_test_node (network, "bus26")->x, ==, eg_test_node (network, "bus6")->x);
  g_assert_cmpfloat (eg_test_node (network, "bus33")->y, ==, eg_test_node (network, "bus26")->y);
}

static void
test_examples_name_all (void)
{
  g_autoptr (GDir) folder = g_dir_open (g_getenv ("EG_TEST_EXAMPLES"), 0, NULL);
  guint n_names = 0;

  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".graphml"))
      {
        g_autofree char *path = g_build_filename (g_getenv ("EG_TEST_EXAMPLES"), name, NULL);
        g_autofree char *text = eg_test_load_file (path);
        g_autoptr (EgReading) reading = eg_test_read (text);
        g_autoptr (EgResult) result = eg_test_solve (reading->network, EG_OBJECTIVE_MIN_MAX, NULL);
        g_autoptr (EgDiagram) diagram =
            eg_diagram_new (reading->document, result->flow, result->problems);
        g_auto (Print) print = print_diagram (diagram, result, PAGE_WIDTH, EG_COLOURING_AUTO);

        g_assert_cmpfloat (print.least_size, >=, 7);
        g_assert_cmpuint (count_words (&print, "small"), ==, 0);
        for (guint i = 0; i < reading->network->nodes->len; i++)
          if (eg_network_node (reading->network, i)->kind == EG_KIND_SINK)
            {
              g_auto (GStrv) words =
                  g_strsplit (eg_node_get_name (eg_network_node (reading->network, i)), " ", -1);

              for (GStrv word = words; *word != NULL; word++, n_names++)
                g_assert_cmpuint (count_words (&print, *word), >, 0);
            }
      }
  g_assert_cmpuint (n_names, >, 20);
}

static void
test_pages (void)
{
  static const struct
  {
    EgPictureOptions options;
    double width, height, least_size;
  } cases[] = {
    { { .format = EG_PICTURE_PDF, .page = EG_PAGE_A4 }, 595.28, 841.89, 7 },
    { { .format = EG_PICTURE_PDF, .page = EG_PAGE_LETTER }, 612, 792, 7 },
    { { .format = EG_PICTURE_PDF, .page = EG_PAGE_SLIDE }, 960, 540, 14 },
    { { .format = EG_PICTURE_PDF, .width = { 254, 0 }, .height = { 127, 0 } }, 720, 360, 7 },
    { { .format = EG_PICTURE_PDF, .width = { 88.9, 0 } }, 252, 0, 7 },
    { { .format = EG_PICTURE_PDF, .height = { 101.6, 0 } }, 0, 288, 7 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    for (guint size = 12; size < 2000; size *= 9)
      {
        g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, size, i + 1);
        g_auto (Print) print = print_network (network, cases[i].options, EG_COLOURING_AUTO);

        g_assert_cmpfloat_with_epsilon (print.width,
                                        cases[i].width > 0 ? cases[i].width : print.width, 0.01);
        g_assert_cmpfloat_with_epsilon (print.height,
                                        cases[i].height > 0 ? cases[i].height : print.height, 0.01);
        g_assert_cmpfloat (print.least_size, >=, cases[i].least_size);
      }
}

static void
test_what_matters_stays (void)
{
  g_autoptr (GString) text =
      g_string_new ("^north=9000 ^south=9000 oneck=1 #victim=2 oa0 ob0 north-a0 south-b0");

  for (guint i = 1; i < 500; i++)
    g_string_append_printf (text, " oa%u ob%u #p%u=1 #q%u=1 a%u-a%u b%u-b%u a%u-p%u b%u-q%u", i, i,
                            i, i, i - 1, i, i - 1, i, i, i, i, i);

  g_autoptr (EgNetwork) network =
      eg_test_network (g_string_append (text, " a300-neck neck-victim a499/b499")->str);
  g_auto (Print) print = print_network (network, PAGE_WIDTH, EG_COLOURING_AUTO);
  g_assert_cmpuint (count_words (&print, "Mostly from north"), ==, 1);
  g_assert_cmpuint (count_words (&print, "north"), ==, 2);
  g_assert_cmpuint (count_words (&print, "south"), ==, 2);
  g_assert_cmpuint (count_words (&print, "overloaded"), ==, 1);
  g_assert_cmpuint (count_words (&print, "a499"), ==, 1);
  g_assert_cmpuint (count_words (&print, "Open link"), ==, 1);
}

static void
test_leaves_merge (void)
{
  g_autoptr (GString) text = g_string_new ("^s=9000 ob s-b");

  for (guint i = 0; i < 700; i++)
    g_string_append_printf (text, " #h%u=2 b-h%u", i, i);

  g_autoptr (EgNetwork) network = eg_test_network (text->str);
  for (guint i = 2; i < network->nodes->len; i++)
    eg_text_set (&eg_network_node (network, i)->technology, "home");

  g_auto (Print) print = print_network (network, PAGE_WIDTH, EG_COLOURING_AUTO);
  g_assert_cmpuint (count_words (&print, "700 homes"), ==, 1);
  g_assert_cmpuint (count_words (&print, "1400 kW"), ==, 1);
}

static void
test_each_number_once (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=100 oa ob oc od #p=37 #q=11 #r=5 s-a a-r a-b b-c c-d d-p d-q");
  g_auto (Print) print = print_network (network, PAGE_WIDTH, EG_COLOURING_AUTO);
  static const char *const numbers[] = { "53", "48", "37", "11", "5" };

  /* The source's load is 53 % too. */
  for (guint i = 0; i < G_N_ELEMENTS (numbers); i++)
    {
      g_autofree char *percent = g_strconcat (numbers[i], " %", NULL);

      g_assert_cmpuint (count_words (&print, numbers[i]) - count_words (&print, percent), ==, 1);
    }
}

static void
test_colours (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgDiagram) plain = eg_test_diagram (network, result);
  g_autoptr (EgDiagram) supply = eg_diagram_new_coloured (plain, EG_COLOURING_SUPPLY);
  g_autoptr (EgDiagram) load = eg_diagram_new_coloured (plain, EG_COLOURING_LOAD);

  /* The links s1–w1, s1–p3 and s2–w3. In the paper's figure w1 is full, and w3 takes 20 of 35. */
  g_assert_cmpstr (supply->colours->titles[supply->colours->inks[0]], ==, "Mostly from s1");
  g_assert_cmpstr (supply->colours->titles[supply->colours->inks[2]], ==, "Mostly from s2");
  g_assert_cmpuint (load->colours->inks[0], ==, EG_INK_HEAVILY_LOADED);
  g_assert_cmpuint (load->colours->inks[1], ==, EG_INK_UNRANKED);
  g_assert_cmpuint (load->colours->inks[2], ==, EG_INK_HALF_LOADED);

  g_auto (Print) print = print_diagram (plain, result, PAGE_WIDTH, EG_COLOURING_LOAD);
  g_assert_cmpuint (count_words (&print, "No limit"), ==, 1);
  g_assert_cmpuint (count_words (&print, "Overloaded"), ==, 0);
}

static void
test_words_break_well (void)
{
  const EgFont font = EG_FONT (10, FALSE);

  for (int width = 45; width < 120; width += 3)
    {
      g_auto (GStrv) lines = eg_text_wrap ("It gives 12.5 kW, or 70 % of all", font, width);

      for (GStrv line = lines; *line != NULL; line++)
        g_assert_false (g_str_has_prefix (*line, "kW") || g_str_has_prefix (*line, "%"));
    }

  g_auto (GStrv) parts = eg_text_wrap ("GeneratorFluctuating_transformer", font,
                                       eg_text_measure ("GeneratorFluct", font));
  eg_assert_text (g_strjoinv ("|", parts), "Generator|Fluctuating_|transformer");

  g_autofree char *name = eg_text_shorten ("Static Generator number 71", font, 70);
  g_assert_true (g_str_has_prefix (name, "Static") && g_str_has_suffix (name, "… 71"));
  g_assert_cmpfloat (eg_text_measure (name, font), <=, 70);
}

int
main (int argc, char **argv)
{
  static const char *const families[EG_N_FAMILIES] = { "feeder", "village", "random", "star",
                                                       "chain" };

  eg_test_init (&argc, &argv);
  for (guint i = 0; i < EG_N_FAMILIES; i++)
    {
      g_autofree char *path = g_strconcat ("/composition/any-size-can-be-read/", families[i], NULL);

      g_test_add_data_func (path, GUINT_TO_POINTER (i), test_any_size_can_be_read);
    }
  g_test_add_func ("/composition/given-positions", test_given_positions);
  g_test_add_func ("/composition/feeder-is-a-comb", test_feeder_is_a_comb);
  g_test_add_func ("/composition/examples-name-all", test_examples_name_all);
  g_test_add_func ("/composition/pages", test_pages);
  g_test_add_func ("/composition/what-matters-stays", test_what_matters_stays);
  g_test_add_func ("/composition/leaves-merge", test_leaves_merge);
  g_test_add_func ("/composition/each-number-once", test_each_number_once);
  g_test_add_func ("/composition/colours", test_colours);
  g_test_add_func ("/composition/words-break-well", test_words_break_well);
  return g_test_run ();
}
