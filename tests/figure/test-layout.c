#include "eg-families.h"
#include "eg-test.h"

static EgSegment
segment_of (const EgNetwork *network, guint link)
{
  return (EgSegment){ eg_network_locate (network, eg_network_link (network, link)->from),
                      eg_network_locate (network, eg_network_link (network, link)->to) };
}

static void
assert_planar (const EgNetwork *network)
{
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);
      EgSegment line = segment_of (network, i);

      for (guint j = 0; j < i && !link->open; j++)
        g_assert_false (!eg_network_link (network, j)->open &&
                        eg_segments_cross (line, segment_of (network, j)));
      for (guint node = 0; node < network->nodes->len && !link->open; node++)
        if (node != link->from && node != link->to)
          g_assert_cmpfloat (
              eg_point_distance (eg_network_locate (network, node),
                                 eg_segment_nearest (line, eg_network_locate (network, node))),
              >, 20);
    }
}

static void
assert_apart (const EgNetwork *network, double distance)
{
  for (guint i = 0; i < network->nodes->len; i++)
    {
      g_assert_true (eg_network_node (network, i)->placed);
      for (guint j = 0; j < i; j++)
        g_assert_cmpfloat (
            eg_point_distance (eg_network_locate (network, i), eg_network_locate (network, j)), >=,
            distance);
    }
}

static void
test_nothing_crosses (void)
{
  for (guint seed = 0; seed < 40; seed++)
    {
      g_autoptr (EgNetwork) network =
          eg_family_planted (seed % EG_N_FAMILIES, 10 + seed * 12, seed);

      eg_layout_arrange (network);
      assert_planar (network);
      assert_apart (network, 100);
    }
}

static void
test_forests (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 300; i++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, 1 + i % 30);

      eg_layout_arrange (network);
      assert_planar (network);
      assert_apart (network, 100);
    }
}

static void
test_long_line_fits_a_page (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_CHAIN, 10000, 1);

  eg_layout_arrange (network);

  EgBox bounds = eg_layout_get_bounds (network);
  g_assert_cmpfloat (eg_box_width (bounds) / eg_box_height (bounds), <, 3);
  g_assert_cmpfloat (eg_box_width (bounds) / eg_box_height (bounds), >, 0.5);
}

static void
test_main_source_is_on_the_left (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("#p=1 ^small=5 ow ^main=50 p-w small-w main-w");

  eg_layout_arrange (network);
  g_assert_cmpfloat (eg_test_node (network, "main")->x, <, eg_test_node (network, "w")->x);
  g_assert_cmpfloat (eg_test_node (network, "small")->y, <, eg_test_node (network, "w")->y);
}

static void
test_complete_keeps_what_is_placed (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE " ^s3=1 #p4=1 s3-p4");

  eg_node_set_position (eg_test_node (network, "w1"), (EgPoint){ 10, 20 });
  eg_node_set_position (eg_test_node (network, "w2"), (EgPoint){ 310, 20 });
  eg_layout_complete (network, FALSE);
  g_assert_cmpfloat (eg_test_node (network, "w1")->x, ==, 10);
  g_assert_cmpfloat (eg_test_node (network, "w2")->x, ==, 310);
  assert_apart (network, 30);
}

static void
test_complete_keeps_off_links (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("oa ob oc od #p=1 #q=1 #r=1 ^s=1 a-b b-c b/d b-p b-q b-r a-s");
  const EgPoint buses[] = { { 0, -400 }, { 0, 0 }, { 0, 400 }, { 400, 0 } };

  for (guint i = 0; i < G_N_ELEMENTS (buses); i++)
    eg_node_set_position (eg_network_node (network, i), buses[i]);
  eg_layout_complete (network, TRUE);
  for (guint node = G_N_ELEMENTS (buses); node < network->nodes->len; node++)
    for (guint end = 0; end < G_N_ELEMENTS (buses); end++)
      g_assert_false (eg_segment_clip (&(EgSegment){ buses[1], buses[end] },
                                       eg_box_around (eg_network_locate (network, node), 25, 25)));
  assert_apart (network, 50);
}

static void
test_complete_scales_foreign_positions (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=1 ow #p=1 #q=1 s-w w-p w-q");
  const EgPoint degrees[] = { { 7.80, 48.40 }, { 7.81, 48.40 }, { 7.82, 48.40 }, { 7.82, 48.40 } };

  for (guint i = 0; i < G_N_ELEMENTS (degrees); i++)
    eg_node_set_position (eg_network_node (network, i), degrees[i]);
  eg_layout_complete (network, FALSE);
  g_assert_cmpfloat (eg_test_node (network, "p")->x - eg_test_node (network, "s")->x, ==,
                     2 * EG_LINK_LENGTH);
  assert_apart (network, 30);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/layout/nothing-crosses", test_nothing_crosses);
  g_test_add_func ("/layout/forests", test_forests);
  g_test_add_func ("/layout/long-line-fits-a-page", test_long_line_fits_a_page);
  g_test_add_func ("/layout/main-source-is-on-the-left", test_main_source_is_on_the_left);
  g_test_add_func ("/layout/complete-keeps-what-is-placed", test_complete_keeps_what_is_placed);
  g_test_add_func ("/layout/complete-keeps-off-links", test_complete_keeps_off_links);
  g_test_add_func ("/layout/complete-scales-foreign-positions",
                   test_complete_scales_foreign_positions);
  return g_test_run ();
}
