#include "eg-item-text.h"
#include "eg-test.h"

static void
assert_problems (const char *description, const char *messages, gboolean blocking)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  g_autoptr (GPtrArray) problems = eg_problems_find (network);

  eg_assert_text (eg_test_join_problems (problems), messages);
  g_assert_cmpint (eg_problems_block_solving (problems), ==, blocking);
}

static void
test_loops (void)
{
  assert_problems (EG_TEST_FIGURE " p1/p2", "", FALSE);
  assert_problems (EG_TEST_FIGURE " p1-p2",
                   "Closed links form a loop through w3, w2, w1, p1, p2; open one of them, such as "
                   "the link between p1 and p2",
                   TRUE);
  assert_problems (
      "^s=1 #p=1 s-p p-s",
      "Closed links form a loop through s, p; open one of them, such as the link between p and s",
      TRUE);
}

static void
test_any_link_of_a_loop_opens_it (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE " p1-p2");
  g_autoptr (GPtrArray) problems = eg_problems_find (network);
  const EgProblem *loop = g_ptr_array_index (problems, 0);

  g_assert_cmpuint (loop->links->len, ==, 5);
  for (guint i = 0; i < loop->links->len; i++)
    {
      g_autoptr (EgNetwork) opened = eg_network_copy (network);

      eg_network_link (opened, g_array_index (loop->links, guint, i))->open = TRUE;
      g_autoptr (GPtrArray) left = eg_problems_find (opened);
      g_assert_cmpuint (left->len, ==, 0);
    }
}

static void
test_each_loop_blames_its_newest_link (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint size = 3; size < 60; size++)
    {
      g_autoptr (EgNetwork) network = eg_network_new ();

      for (guint node = 0; node < size; node++)
        eg_network_add_node (network, "w", EG_KIND_SWITCH, NULL);
      for (guint node = 1; node < size; node++)
        eg_network_add_link (network, g_rand_int (random) % node, node);
      for (guint node = 1; node < size; node += 2)
        eg_network_add_link (network, node, g_rand_int (random) % node);

      g_autoptr (GPtrArray) problems = eg_problems_find (network);
      g_assert_cmpuint (problems->len, ==, MIN (size / 2, EG_MAX_LOOPS) + 1);
      for (guint i = 0; i + 1 < problems->len; i++)
        {
          const GArray *links = ((const EgProblem *) g_ptr_array_index (problems, i))->links;
          guint blamed = g_array_index (links, guint, links->len - 1);

          g_assert_cmpuint (blamed, ==, network->links->len - 1 - i);
          for (guint j = 0; j + 1 < links->len; j++)
            g_assert_cmpuint (g_array_index (links, guint, j), <, blamed);
        }
    }
}

static void
test_incomplete_and_unconnected (void)
{
  assert_problems ("^s #p ?n s-p p-n",
                   "The source s has no production; give it one\nThe sink p has no demand; give it "
                   "one\nn has no kind; make it a source, a switch or a sink",
                   TRUE);
  assert_problems ("^s=1 oa ob oc od oe of og oh a-b b-c c-d d-e e-f f-g g-h",
                   "No source is connected to a, b, c, d, e, f and 2 more nodes", FALSE);
}

static void
test_equal_names_are_told_apart (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=1 oa ob #p=1 s-a a-b b-s b-p");

  eg_text_set (&eg_test_node (network, "s")->label, "Grid");
  eg_text_set (&eg_test_node (network, "a")->label, "Station");
  eg_text_set (&eg_test_node (network, "b")->label, "Station");

  g_autoptr (GPtrArray) problems = eg_problems_find (network);
  eg_assert_text (eg_test_join_problems (problems),
                  "Closed links form a loop through Grid, Station (a), Station (b); open one of "
                  "them, such as the link between Station (b) and Grid");

  /* It changes its method after the first few. */
  g_auto (EgNamer) namer = { .network = network };
  for (guint i = 0; i < 20; i++)
    eg_assert_text (eg_namer_tell_link (&namer, NULL, 0), "Grid – Station (a)");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/problem/loops", test_loops);
  g_test_add_func ("/problem/any-link-of-a-loop-opens-it", test_any_link_of_a_loop_opens_it);
  g_test_add_func ("/problem/each-loop-blames-its-newest-link",
                   test_each_loop_blames_its_newest_link);
  g_test_add_func ("/problem/incomplete-and-unconnected", test_incomplete_and_unconnected);
  g_test_add_func ("/problem/equal-names-are-told-apart", test_equal_names_are_told_apart);
  return g_test_run ();
}
