#include "eg-comb.h"
#include "eg-families.h"
#include "eg-skeleton.h"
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
      assert_apart (network, 60);
    }
}

/* Any branching that a comb takes, with leaves and laterals in any mixture. */
static void
test_combs_cross_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint i = 0; i < 400; i++)
    {
      g_autoptr (EgNetwork) network = eg_network_new ();

      for (guint node = 0; node < 2 + i % 70; node++)
        {
          g_autofree char *id = g_strdup_printf ("n%u", node);

          eg_network_add_node (network, id,
                               g_rand_int_range (random, EG_KIND_SOURCE, EG_KIND_SINK + 1), NULL);
          if (node > 0)
            eg_network_add_link (network, node,
                                 node - 1 - g_rand_int (random) % MIN (node, 1 + i % 6));
        }

      g_autoptr (EgTopology) tree = eg_topology_new (network, NULL);
      g_autofree EgCell *cells =
          eg_comb_arrange (network, tree, (EgCombStyle){ 1 + (int) i / 200, 3 });
      for (guint node = 0; node < network->nodes->len; node++)
        eg_node_set_position (eg_network_node (network, node),
                              (EgPoint){ cells[node].x * 120, cells[node].y * 60 });
      assert_planar (network);
      assert_apart (network, 60);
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

static double
measure_link (const EgNetwork *network, const char *a, const char *b)
{
  return eg_point_distance (eg_node_get_position (eg_test_node (network, a)),
                            eg_node_get_position (eg_test_node (network, b)));
}

static void
test_part_stands_beside_its_open_link (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=1 oa ob oc od #p=1 ox #y=1 #z=1 s-a a-b b-c c-d d-p x-y x-z c/x");

  eg_layout_arrange (network);
  g_assert_cmpfloat (measure_link (network, "c", "x"), <=, EG_LINK_LENGTH);
  assert_planar (network);
  assert_apart (network, 100);
}

static void
test_tied_branches_share_a_side (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (
      "^s=1 oa ob oc od oe of oa1 oa2 ob1 ob2 s-a a-b b-c c-d d-e e-f a-a1 a1-a2 b-b1 b1-b2 a2/b2");

  eg_layout_arrange (network);
  g_assert_cmpfloat (measure_link (network, "a2", "b2"), <=, EG_LINK_LENGTH);
}

static void
add_ties (EgNetwork *network, guint n_ties, GRand *random)
{
  for (guint i = 0; i < n_ties; i++)
    {
      guint from = g_rand_int (random) % network->nodes->len;
      guint to = (from + 1 + g_rand_int (random) % (network->nodes->len - 1)) % network->nodes->len;
      guint link = eg_network_add_link (network, from, to);

      eg_network_link (network, link)->open = TRUE;
    }
}

static double
measure_ties (const EgNetwork *tied, const EgNetwork *placed)
{
  double length = 0;

  for (guint i = 0; i < tied->links->len; i++)
    if (eg_network_link (tied, i)->open)
      length += eg_point_distance (eg_network_locate (placed, eg_network_link (tied, i)->from),
                                   eg_network_locate (placed, eg_network_link (tied, i)->to));
  return length;
}

static void
test_ties_get_shorter (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  double before = 0, after = 0;

  for (guint seed = 0; seed < 12; seed++)
    {
      g_autoptr (EgNetwork) tree =
          eg_family_planted (seed % EG_N_FAMILIES, seed < 10 ? 20 + seed * 10 : 1200, seed);
      g_autoptr (EgNetwork) tied = eg_network_copy (tree);

      add_ties (tied, tree->nodes->len / 10, random);
      eg_layout_arrange (tree);
      eg_layout_arrange (tied);
      assert_planar (tied);
      assert_apart (tied, 60);
      before += seed < 10 ? measure_ties (tied, tree) : 0;
      after += seed < 10 ? measure_ties (tied, tied) : 0;
    }
  g_assert_cmpfloat (after, <, 0.7 * before);
}

static void
test_line_takes_no_cell (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=1 ol=5 oa #p=1 s-l l-a a-p");

  eg_text_set (&eg_test_node (network, "l")->technology, "line");
  eg_text_set (&eg_test_node (network, "l")->label, "Cable to the mill");
  eg_layout_arrange (network);
  g_assert_cmpfloat (measure_link (network, "s", "l"), ==, 100);
  g_assert_cmpfloat (measure_link (network, "l", "a"), ==, 100);
  g_assert_cmpfloat (measure_link (network, "a", "p"), ==, EG_LINK_LENGTH);

  eg_test_node (network, "l")->placed = FALSE;
  eg_layout_complete (network, TRUE);
  g_assert_cmpfloat (measure_link (network, "s", "l") + measure_link (network, "l", "a"), ==, 200);
}

static void
test_longer_lines_cross_nothing (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint seed = 0; seed < 20; seed++)
    {
      g_autoptr (EgNetwork) network =
          eg_family_planted (seed % EG_N_FAMILIES, 20 + seed * 10, seed);

      for (guint i = network->links->len; i-- > 0;)
        if (g_rand_int_range (random, 0, 4) == 0)
          {
            guint line =
                eg_network_add_node (network, "a line with a very long name", EG_KIND_SWITCH, NULL);

            eg_text_set (&eg_network_node (network, line)->technology, "line");
            eg_network_add_link (network, line, eg_network_link (network, i)->to);
            eg_network_link (network, i)->to = line;
          }
      eg_layout_arrange (network);

      g_autoptr (EgSkeleton) skeleton = eg_skeleton_new (network);
      assert_planar (skeleton->network);
      assert_apart (skeleton->network, 60);
    }
}

static void
test_bends_and_offsets_are_cleared (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=1 #p=1 s-p");
  EgLink *link = eg_network_link (network, 0);
  const EgPoint point = { 5, 5 };

  eg_field_set_points (EG_FIELD_BENDS, link, &point, 1);
  eg_field_set_points (EG_FIELD_LINK_LABEL_OFFSET, link, &point, 1);
  eg_field_set_points (EG_FIELD_NODE_LABEL_OFFSET, eg_test_node (network, "p"), &point, 1);
  link->right_angles = TRUE;
  eg_layout_arrange (network);
  g_assert_null (link->bends);
  g_assert_null (link->label_offset);
  g_assert_null (eg_test_node (network, "p")->label_offset);
  g_assert_true (link->right_angles);
}

static void
test_complete_scales_bends_too (void)
{
  g_autoptr (EgReading) reading = eg_test_read (
      "id,kind,rating,parent,x,y,bend_points\ns,source,1,,10,20,\np,sink,1,s,12,20,11 21\n");

  eg_layout_complete (reading->network, reading->native);

  EgPoint bend = g_array_index (eg_network_link (reading->network, 0)->bends, EgPoint, 0);
  g_assert_cmpfloat (eg_test_node (reading->network, "p")->x, ==, 140);
  g_assert_cmpfloat (bend.x, ==, 70);
  g_assert_cmpfloat (bend.y, ==, 70);
}

static void
test_complete_keeps_a_lone_position (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);

  eg_node_set_position (eg_test_node (network, "w2"), (EgPoint){ -900, 700 });
  eg_layout_complete (network, TRUE);
  g_assert_cmpfloat (eg_test_node (network, "w2")->x, ==, -900);
  g_assert_cmpfloat (eg_test_node (network, "w2")->y, ==, 700);
  assert_planar (network);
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
  g_test_add_func ("/layout/complete-scales-bends-too", test_complete_scales_bends_too);
  g_test_add_func ("/layout/complete-keeps-a-lone-position", test_complete_keeps_a_lone_position);
  g_test_add_func ("/layout/part-stands-beside-its-open-link",
                   test_part_stands_beside_its_open_link);
  g_test_add_func ("/layout/tied-branches-share-a-side", test_tied_branches_share_a_side);
  g_test_add_func ("/layout/ties-get-shorter", test_ties_get_shorter);
  g_test_add_func ("/layout/line-takes-no-cell", test_line_takes_no_cell);
  g_test_add_func ("/layout/longer-lines-cross-nothing", test_longer_lines_cross_nothing);
  g_test_add_func ("/layout/bends-and-offsets-are-cleared", test_bends_and_offsets_are_cleared);
  g_test_add_func ("/layout/combs-cross-nothing", test_combs_cross_nothing);
  return g_test_run ();
}
