#include "eg-drawing.h"
#include "eg-families.h"
#include "eg-figure.h"
#include "eg-symbols.h"
#include "eg-test.h"

static gboolean
is_label (const EgShape *shape)
{
  return shape->role == EG_ROLE_NODE_LABEL || shape->role == EG_ROLE_LINK_LABEL;
}

static gboolean
is_link_line (const EgShape *shape)
{
  return shape->form == EG_FORM_LINE &&
         (shape->role == EG_ROLE_LINK || shape->role == EG_ROLE_FLOW);
}

/* Each stub's label is a label of its own, so two of one link are compared too. */
static void
assert_clear (const EgScene *scene, gboolean is_planar)
{
  for (guint i = 0; i < scene->shapes->len; i++)
    for (guint j = 0; j < scene->shapes->len; j++)
      {
        const EgShape *a = eg_scene_shape (scene, i), *b = eg_scene_shape (scene, j);

        if (i != j && a->form == EG_FORM_TEXT && (b->form != EG_FORM_LINE || !is_label (b)) &&
            (b->role == EG_ROLE_GLYPH ||
             (is_label (b) &&
              (b->form == EG_FORM_TEXT || a->role != b->role || a->item != b->item))) &&
            eg_box_overlaps (eg_box_grow (a->bounds, -1e-6), b->bounds))
          g_error ("“%s” overlaps %s", a->text, b->text != NULL ? b->text : "a glyph");
        if (is_planar && a->item != b->item && is_link_line (a) && is_link_line (b) &&
            eg_segments_cross ((EgSegment){ a->points[0], a->points[1] },
                               (EgSegment){ b->points[0], b->points[1] }))
          g_error ("links %u and %u cross", a->item, b->item);
      }
}

static char *
join_texts (const EgScene *scene)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < scene->shapes->len; i++)
    if (eg_scene_shape (scene, i)->text != NULL)
      g_string_append_printf (text, "%s|", eg_scene_shape (scene, i)->text);
  return g_string_free (text, FALSE);
}

static EgScene *
draw (EgNetwork *network, EgObjective objective)
{
  g_autoptr (EgResult) result = eg_test_solve (network, objective, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  g_auto (EgFitted) fitted =
      eg_fit_whole (diagram, &(EgFitOptions){ .annotations = EG_ANNOTATE_ALL });

  return g_steal_pointer (&fitted.scene);
}

static void
assert_all_labelled (EgNetwork *network)
{
  for (EgObjective objective = EG_OBJECTIVE_MIN_MAX; objective <= EG_OBJECTIVE_MAX_MIN; objective++)
    {
      g_autoptr (EgScene) scene = draw (network, objective);

      g_assert_cmpuint (scene->n_left_out, ==, 0);
      assert_clear (scene, TRUE);
    }
}

/* Point EG_TEST_EXAMPLES at any folder of networks to check those instead. */
static void
test_examples (void)
{
  g_autoptr (GDir) folder = g_dir_open (g_getenv ("EG_TEST_EXAMPLES"), 0, NULL);
  guint n_files = 0;

  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    if (g_str_has_suffix (name, ".graphml"))
      {
        g_autofree char *path = g_build_filename (g_getenv ("EG_TEST_EXAMPLES"), name, NULL);
        g_autofree char *text = eg_test_load_file (path);
        g_autoptr (EgReading) reading = eg_test_read (text);

        g_test_message ("%s", name);
        assert_all_labelled (reading->network);
        eg_layout_arrange (reading->network);
        assert_all_labelled (reading->network);
        n_files++;
      }
  g_assert_cmpuint (n_files, >, 0);
}

static void
test_feeders_with_ties (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint seed = 1; seed <= 4; seed++)
    {
      g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 35 * seed, seed);
      int n_nodes = (int) network->nodes->len;

      for (guint i = 0; i < 4; i++)
        eg_network_link (network,
                         eg_network_add_link (network, g_rand_int_range (random, 0, n_nodes / 2),
                                              g_rand_int_range (random, n_nodes / 2, n_nodes)))
            ->open = TRUE;
      assert_all_labelled (network);
    }
}

static void
test_any_script (void)
{
  static const char *const names[] = {
    "Électricité de l’île",
    "太陽光発電所 第二",
    "محطة الطاقة الشمسية",
    "תחנת כוח 3",
    "Two\nlines",
    "A name that is far too long to stand on one line beside its glyph without being wrapped"
  };
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    eg_text_set (&eg_network_node (network, i)->label, names[i]);
  assert_all_labelled (network);

  g_autoptr (EgScene) scene = draw (network, EG_OBJECTIVE_MIN_MAX);
  g_autofree char *texts = join_texts (scene);
  eg_assert_contains (texts, "|Two|lines|");
  eg_assert_contains (texts, "wrapped|");
  g_assert_true (eg_text_is_right_to_left (names[2]));
  g_assert_false (eg_text_is_right_to_left (names[1]));
}

static void
test_words (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=100 ow=60 #p=60.0001 #lone=1 s-w w-p");
  g_autoptr (EgScene) scene = draw (network, EG_OBJECTIVE_MIN_MAX);
  g_autofree char *texts = join_texts (scene);

  eg_assert_contains (texts, "w|60.0001 / 60 kW|overloaded|");
  eg_assert_contains (texts, "s|60 / 100 kW|60 %|");
  eg_assert_contains (texts, "lone|1 kW|not connected|");
}

static void
test_arrows (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=100 #big=50 #small=1 #none=0 s-big s-small s-none");
  g_autoptr (EgScene) scene = draw (network, EG_OBJECTIVE_MIN_MAX);
  EgPen pens[3] = { 0 };
  EgPoint tip = { 0 };
  EgBox big = { 0 };

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);

      if (is_link_line (shape))
        pens[shape->item] = shape->pen;
      if (shape->role == EG_ROLE_FLOW && shape->item == 0 && shape->form == EG_FORM_POLYGON)
        tip = shape->points[0];
      if (shape->role == EG_ROLE_GLYPH && shape->item == 1)
        big = shape->bounds;
    }
  g_assert_cmpfloat (pens[0].width, >, 2 * pens[1].width);
  g_assert_cmpint (pens[2].dash, ==, EG_DASH_DOTS);
  g_assert_true (eg_box_holds (eg_box_grow (big, 0.01), tip));
  g_assert_false (eg_box_holds (eg_box_grow (big, -0.01), tip));
}

static void
test_every_zoom (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_VILLAGE, 150, 1);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  const EgBox screen = { 0, 0, 900, 700 };

  for (int step = -7; step <= 3; step++)
    {
      EgView view = eg_view_for_screen (diagram,
                                        eg_camera_aim (eg_network_locate (diagram->network, 0),
                                                       eg_box_centre (screen), pow (2, step)),
                                        screen, 9.5);
      g_autoptr (EgScene) scene = eg_drawing_build (diagram, &view, NULL);

      assert_clear (scene, FALSE);
      g_assert_true (
          eg_box_encloses (eg_box_grow (view.clip, 300 * view.text_scale), scene->bounds));
      if (step >= 0)
        g_assert_cmpuint (eg_drawing_count_visible (diagram, &view), <, network->nodes->len);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/labels/examples", test_examples);
  g_test_add_func ("/labels/feeders-with-ties", test_feeders_with_ties);
  g_test_add_func ("/labels/any-script", test_any_script);
  g_test_add_func ("/labels/words", test_words);
  g_test_add_func ("/labels/arrows", test_arrows);
  g_test_add_func ("/labels/every-zoom", test_every_zoom);
  return g_test_run ();
}
