/* A figure explains all that it draws, and draws all that its words name. */
#include "eg-families.h"
#include "eg-figure.h"
#include "eg-picture.h"
#include "eg-study-figures.h"
#include "eg-test.h"

#define PAGE_WIDTH ((EgPictureOptions){ .format = EG_PICTURE_PDF, .width.millimetres = 160 })

static EgScene *
compose (const EgDiagram *diagram, const EgResult *result, EgPictureOptions picture)
{
  return eg_figure_build (diagram, result,
                          &(EgFigureOptions){ .annotations = EG_ANNOTATE_ALL,
                                              .legend = TRUE,
                                              .title = "Title",
                                              .verdict = TRUE,
                                              .room = eg_picture_get_room (&picture) });
}

static EgScene *
compose_network (EgNetwork *network, EgPictureOptions picture)
{
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_VALID, NULL);

  eg_layout_complete_for (network, TRUE,
                          eg_figure_get_drawing_size (eg_picture_get_room (&picture)));

  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  return compose (diagram, result, picture);
}

/* Each line between spaces. */
static char *
join_texts (const EgScene *scene)
{
  GString *text = g_string_new (" ");

  for (guint i = 0; i < scene->shapes->len; i++)
    if (eg_scene_shape (scene, i)->text != NULL)
      g_string_append_printf (text, "%s ", eg_scene_shape (scene, i)->text);
  return g_string_free (text, FALSE);
}

static guint
count_lines (const EgScene *scene, const char *line)
{
  guint count = 0;

  for (guint i = 0; i < scene->shapes->len; i++)
    count += g_strcmp0 (eg_scene_shape (scene, i)->text, line) == 0;
  return count;
}

static void
test_dots_and_buses (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 1000, 1);
  g_autofree guint8 *is_drawn = g_new0 (guint8, network->nodes->len);
  guint n_buses = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SWITCH)
      eg_text_set (&eg_network_node (network, i)->technology, "bus");

  g_autoptr (EgScene) scene = compose_network (network, PAGE_WIDTH);
  for (guint i = 0; i < scene->shapes->len; i++)
    if (eg_scene_shape (scene, i)->role == EG_ROLE_GLYPH)
      is_drawn[eg_scene_shape (scene, i)->item] = TRUE;
  for (guint i = 0; i < network->nodes->len; i++)
    n_buses += eg_network_node (network, i)->kind == EG_KIND_SWITCH && !is_drawn[i];

  g_autofree char *texts = join_texts (scene);
  g_autofree char *buses = g_strdup_printf (" %u buses,", n_buses);
  eg_assert_contains (texts, buses);
  g_assert_cmpuint (count_lines (scene, "Small consumer"), ==, 1);
}

static void
test_idle_nodes (void)
{
  g_autoptr (EgNetwork) idle = eg_test_network ("^s=9 oa ob #p=1 s-a a-p a-b");
  g_autoptr (EgNetwork) busy = eg_test_network ("^s=9 oa #p=1 s-a a-p");
  g_autoptr (EgScene) with = compose_network (idle, PAGE_WIDTH);
  g_autoptr (EgScene) without = compose_network (busy, PAGE_WIDTH);

  g_assert_cmpuint (count_lines (with, "Carries nothing"), ==, 1);
  g_assert_cmpuint (count_lines (without, "Carries nothing"), ==, 0);
}

static void
test_extract (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  g_autoptr (EgScene) whole = compose (diagram, result, PAGE_WIDTH);

  eg_diagram_keep_only (diagram, (const guint8[8]){ 1, 0, 1, 0, 0, 1 });

  g_autoptr (EgScene) part = compose (diagram, result, PAGE_WIDTH);
  g_autofree char *of_whole = join_texts (whole), *of_part = join_texts (part);
  g_assert_null (strstr (of_whole, "extract"));
  eg_assert_contains (of_part, "An extract: 3 of 8 nodes. The results are those of the whole");
}

/* A chain of @n_buses with a consumer on each, and the line "neck" of @capacity half way. */
static EgNetwork *
make_chain (guint n_buses, double capacity)
{
  g_autoptr (GString) text = g_string_new ("^s=90000 ob0 s-b0");

  for (guint i = 1; i <= n_buses; i++)
    {
      g_string_append_printf (text, " ob%u #p%u=10 b%u-p%u", i, i, i, i);
      if (i == n_buses / 2 + 1)
        g_string_append_printf (text, " oneck=%.0f b%u-neck neck-b%u", capacity, i - 1, i);
      else
        g_string_append_printf (text, " b%u-b%u", i - 1, i);
    }

  EgNetwork *network = eg_test_network (text->str);
  eg_text_set (&eg_test_node (network, "neck")->technology, "line");
  return network;
}

static void
test_tightest_line (void)
{
  for (guint n_buses = 4; n_buses < 3000; n_buses *= 5)
    for (guint each = 4; each <= 6; each += 2)
      {
        g_autoptr (EgNetwork) network = make_chain (n_buses, each * n_buses);
        g_autoptr (EgScene) scene = compose_network (network, PAGE_WIDTH);

        g_assert_cmpuint (count_lines (scene, "neck"), ==, 1);
      }
}

static EgScene *
compose_outages (EgNetwork *network)
{
  g_autoptr (EgStudy) study = eg_study_run (EG_STUDY_OUTAGES, network,
                                            &(EgSolveOptions){ .objective = EG_OBJECTIVE_MIN_MAX });
  g_autoptr (EgDiagram) placed = eg_test_diagram (network, NULL);
  g_autoptr (EgDiagram) map = eg_study_map_outages (study, placed->document);

  return compose (map, NULL, PAGE_WIDTH);
}

static void
test_outage_map (void)
{
  g_autoptr (EgNetwork) network = make_chain (4, 777);
  g_autoptr (EgScene) scene = compose_outages (network);

  /* The worst is the legend's sample too. */
  g_assert_cmpuint (count_lines (scene, "−40 kW"), ==, 2);
  g_assert_cmpuint (count_lines (scene, "−30 kW"), ==, 1);
  g_assert_cmpuint (count_lines (scene, "−20 kW"), ==, 1);
  g_assert_cmpuint (count_lines (scene, "777 kW"), ==, 0);
  g_assert_cmpuint (count_lines (scene, "Demand not met, at the worst losses"), ==, 1);
  g_assert_cmpuint (count_lines (scene, "Source whose loss costs a tenth or more"), ==, 1);
}

static void
test_switched_links (void)
{
  g_autoptr (GString) text = g_string_new ("^s=9000 ob0 s-b0");

  for (guint i = 1; i < 60; i++)
    g_string_append_printf (text, " ob%u #p%u=10 b%u-p%u b%u-b%u", i, i, i, i,
                            i % 20 == 0 ? i / 10 : i - 1, i);

  /* The last three links are ties, of which two were closed before. */
  g_autoptr (EgNetwork) network =
      eg_test_network (g_string_append (text, " b9/b31 b12/b55 b25/b48")->str);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_VALID, NULL);
  eg_layout_complete_for (network, TRUE, (EgPoint){ 590, 700 });

  g_autoptr (EgNetwork) before = eg_network_copy (network);
  eg_network_link (before, before->links->len - 1)->open = FALSE;
  eg_network_link (before, before->links->len - 2)->open = FALSE;

  g_autoptr (EgDiagram) diagram = eg_test_diagram (before, result);
  g_autoptr (EgScene) scene = compose (diagram, result, PAGE_WIDTH);
  g_autofree char *texts = join_texts (scene);
  g_assert_cmpuint (count_lines (scene, "A"), ==, 2);
  g_assert_cmpuint (count_lines (scene, "B"), ==, 2);
  eg_assert_contains (texts, " b12 – b55 to open ");
  eg_assert_contains (texts, " b25 – b48 to open ");
}

static EgBox
find_bounds (const EgScene *scene, EgRole role, guint item)
{
  EgBox box = EG_BOX_EMPTY;

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);

      if (shape->role != role || shape->item != item)
        continue;
      if (role == EG_ROLE_GLYPH || shape->form == EG_FORM_TEXT)
        box = eg_box_join (box, shape->bounds);
    }
  return box;
}

/* Asserts that no consumer's glyph right next to @label is nearer to its middle than @distance. */
static void
assert_unclaimed (const EgScene *scene, const EgNetwork *network, EgBox label, double distance)
{
  for (guint i = 0; i < network->nodes->len && !eg_box_is_empty (label); i++)
    {
      EgBox glyph = find_bounds (scene, EG_ROLE_GLYPH, i);

      if (eg_network_node (network, i)->kind == EG_KIND_SINK &&
          eg_box_overlaps (eg_box_grow (label, 4), glyph))
        g_assert_cmpfloat (eg_point_distance (eg_box_centre (glyph), eg_box_centre (label)), >=,
                           distance - 0.5);
    }
}

static void
test_labels_keep_to_their_own (void)
{
  for (guint n_buses = 24; n_buses <= 48; n_buses += 3)
    {
      g_autoptr (GString) text = g_string_new ("^s=9000 ob0 s-b0");

      for (guint i = 1; i < n_buses; i++)
        g_string_append_printf (text, " ob%u #load%u=%u b%u-load%u b%u-b%u", i, i, 100 + i * 7 % 13,
                                i, i, i >= 18 && i % 4 == 2 ? (i - 16) / 2 : i - 1, i);

      g_autoptr (EgNetwork) network = eg_test_network (text->str);
      g_autoptr (EgScene) scene = compose_network (
          network, (EgPictureOptions){ .format = EG_PICTURE_PDF, .page = EG_PAGE_SLIDE });
      for (guint i = 0; i < network->nodes->len; i++)
        {
          EgBox label = find_bounds (scene, EG_ROLE_NODE_LABEL, i);
          EgBox glyph = find_bounds (scene, EG_ROLE_GLYPH, i);

          if (eg_network_node (network, i)->kind == EG_KIND_SINK)
            assert_unclaimed (scene, network, label,
                              eg_point_distance (eg_box_centre (label), eg_box_centre (glyph)));
        }
      for (guint i = 0; i < network->links->len; i++)
        assert_unclaimed (scene, network, find_bounds (scene, EG_ROLE_LINK_LABEL, i), INFINITY);
    }
}

static void
test_small_sheets (void)
{
  static const double sizes[][2] = { { 70, 50 }, { 0, 50 },   { 0, 80 },
                                     { 90, 60 }, { 160, 50 }, { 70, 0 } };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (sizes); i++)
    for (guint n_buses = 4; n_buses < 200; n_buses *= 5)
      {
        EgPictureOptions picture = { .format = i % 2 == 0 ? EG_PICTURE_PDF : EG_PICTURE_SVG,
                                     .width.millimetres = sizes[i / 2][0],
                                     .height.millimetres = sizes[i / 2][1] };
        g_autoptr (EgNetwork) network = make_chain (n_buses, 6 * n_buses);
        g_autoptr (EgScene) scene = compose_network (network, picture);
        g_autofree char *texts = join_texts (scene);

        g_assert_cmpfloat (eg_picture_set_up_page (scene, &picture).scale, >, 0.999);
        eg_assert_contains (texts, "equal-split");
      }
}

static void
test_low_sheet_is_for_the_drawing (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  EgBox drawing = EG_BOX_EMPTY;

  for (guint i = 0; i < network->nodes->len; i++)
    eg_node_set_position (eg_network_node (network, i), (EgPoint){ i % 2 * 400, i * 100 });

  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  g_autoptr (EgScene) scene = compose (
      diagram, result, (EgPictureOptions){ .format = EG_PICTURE_PDF, .height.millimetres = 80 });
  for (guint i = 0; i < network->nodes->len; i++)
    drawing = eg_box_join (drawing, find_bounds (scene, EG_ROLE_GLYPH, i));
  g_assert_cmpfloat (eg_box_height (drawing), >, 0.65 * eg_box_height (scene->sheet));
}

static void
test_tradeoff_caption (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgStudy) study = eg_study_run (EG_STUDY_TRADEOFF, network,
                                            &(EgSolveOptions){ .objective = EG_OBJECTIVE_MIN_MAX });

  for (guint width = 0; width <= 300; width += 300)
    {
      g_autoptr (EgScene) scene =
          eg_study_build_plot (study, "Title", (EgRoom){ .width = width, .height = 0.7 * width });
      g_autofree char *texts = join_texts (scene);

      eg_assert_contains (texts, "Each point is a configuration");
      eg_assert_contains (texts, "equal-split");
      g_assert_true (eg_box_encloses (scene->sheet, scene->bounds));
    }
}

static void
test_loads_in_monochrome (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=99 oa=10 ob=10 oc=10 #p=1 #q=6 #r=9 #t=1 s-a s-b s-c a-p b-q c-r s-t");
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_VALID, NULL);
  g_autoptr (EgDiagram) plain = eg_test_diagram (network, result);
  g_autoptr (EgDiagram) load = eg_diagram_new_coloured (plain, EG_COLOURING_LOAD);
  static const guint rising[] = { 6, 0, 1, 2 };

  for (guint i = 1; i < G_N_ELEMENTS (rising); i++)
    g_assert_cmphex (eg_palette_get (EG_PALETTE_MONOCHROME, load->colours->inks[rising[i]]) +
                         0x303030,
                     <, eg_palette_get (EG_PALETTE_MONOCHROME, load->colours->inks[rising[i - 1]]));
}

static void
test_rule_is_named (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=10 ^t=5:first ow=4 #p=6 #q=2 s-t s-w w-p s-q");

  network->sharing = EG_SHARING_CONTROLLED;

  g_autoptr (EgScene) figure = compose_network (network, PAGE_WIDTH);
  g_autoptr (EgScene) map = compose_outages (network);
  g_autofree char *of_figure = join_texts (figure), *of_map = join_texts (map);
  eg_assert_contains (of_figure, "Flows follow controlled sharing");
  eg_assert_contains (of_figure, "2 kW shed");
  eg_assert_contains (of_map, "Flows follow controlled sharing");
}

static void
test_wide_shedding (void)
{
  g_autoptr (EgNetwork) network = make_chain (1000, 2000);

  network->sharing = EG_SHARING_CONTROLLED;

  g_autoptr (EgScene) scene = compose_network (network, PAGE_WIDTH);
  g_assert_cmpuint (count_lines (scene, "neck"), ==, 1);
  g_assert_cmpuint (count_lines (scene, "6 kW shed"), >, 0);
  g_assert_cmpuint (count_lines (scene, "Small consumer that goes short"), ==, 1);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/explanations/dots-and-buses", test_dots_and_buses);
  g_test_add_func ("/explanations/idle-nodes", test_idle_nodes);
  g_test_add_func ("/explanations/extract", test_extract);
  g_test_add_func ("/explanations/tightest-line", test_tightest_line);
  g_test_add_func ("/explanations/outage-map", test_outage_map);
  g_test_add_func ("/explanations/switched-links", test_switched_links);
  g_test_add_func ("/explanations/labels-keep-to-their-own", test_labels_keep_to_their_own);
  g_test_add_func ("/explanations/small-sheets", test_small_sheets);
  g_test_add_func ("/explanations/low-sheet-is-for-the-drawing", test_low_sheet_is_for_the_drawing);
  g_test_add_func ("/explanations/tradeoff-caption", test_tradeoff_caption);
  g_test_add_func ("/explanations/loads-in-monochrome", test_loads_in_monochrome);
  g_test_add_func ("/explanations/rule-is-named", test_rule_is_named);
  g_test_add_func ("/explanations/wide-shedding", test_wide_shedding);
  return g_test_run ();
}
