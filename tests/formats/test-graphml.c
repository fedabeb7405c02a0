/* Our own GraphML: what is written reads back the same, and what is wrong is named. */
#include "eg-families.h"
#include "eg-graphml-writer.h"
#include "eg-test.h"

#define KEYS                                                                                       \
  "<key id='k' for='node' attr.name='kind'/><key id='d' for='node' attr.name='demand'/><key "      \
  "id='p' for='node' attr.name='production'/>"
#define GRAPH(body) "<graphml>" KEYS "\n<graph>\n" body "</graph></graphml>"
#define SINK(demand)                                                                               \
  "<node id='a'><data key='k'>sink</data>\n<data key='d'>" demand "</data></node>"

static void
assert_round_trip (EgNetwork *network)
{
  g_autoptr (GBytes) first = eg_test_write_network (network, NULL);
  g_autoptr (EgReading) reading = eg_test_read_bytes (first);
  g_autoptr (GBytes) second = eg_graphml_write (reading->document, NULL);
  g_autofree char *expected = eg_test_describe (network);

  eg_assert_text (eg_test_describe (reading->network), expected);
  g_assert_true (g_bytes_equal (first, second));
  g_assert_cmpuint (reading->notes->len, ==, 0);
  g_assert_false (reading->imported);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      g_assert_cmpfloat (eg_network_node (reading->network, i)->x, ==,
                         eg_network_node (network, i)->x);
      g_assert_cmpfloat (eg_network_node (reading->network, i)->y, ==,
                         eg_network_node (network, i)->y);
    }
}

static void
test_round_trip (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint size = 0; size < 100; size++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, size % 20);

      for (guint i = 0; i < network->nodes->len; i += 2)
        {
          EgNode *node = eg_network_node (network, i);

          node->placed = TRUE;
          node->x = g_rand_double_range (random, -1e4, 1e4);
          node->y = g_rand_int_range (random, -500, 500);
        }
      assert_round_trip (network);
    }
}

static void
test_half_drawn_and_awkward_names (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s #p ?n=5 oa_b ow s>p p<n n/s");

  eg_text_set (&eg_test_node (network, "s")->label, "=1+1 <b>R&D 50%_{x} \\end \"É\"\n\t風 &amp;");
  eg_text_set (&eg_test_node (network, "p")->label, "None");
  eg_text_set (&eg_test_node (network, "w")->id, "a b");
  assert_round_trip (network);
}

static void
test_solved_file_keeps_its_configuration (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (GBytes) bytes = eg_test_write_network (network, result->flow);
  g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);
  g_autofree char *text = eg_test_bytes_to_text (bytes);

  eg_assert_text (eg_test_describe (reading->network),
                  EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2");
  eg_assert_contains (text, "<data key=\"load\">0.7</data>");
  eg_assert_contains (text, "<data key=\"flow\">60</data>");
  g_assert_cmpuint (reading->document->foreign_keys->len, ==, 0);
}

/* Files saved by a release must open whole in every later one. */
static void
test_format_version_1 (void)
{
  g_autofree char *text = eg_test_load_file (g_test_get_filename (
      G_TEST_DIST, "formats", "samples", "graphml", "version-1.graphml", NULL));
  g_autoptr (EgReading) reading = eg_test_read (text);
  const EgNetwork *network = reading->network;

  eg_assert_text (eg_test_describe (network),
                  "^Grid=2.5 ^Roof & shed=0.125? oBus=3 oTie #Farm=1.0000000000000000001 Grid>Bus "
                  "Roof & shed<Bus Bus>Farm Tie<Farm Tie/Grid");
  g_assert_cmpstr (reading->document->title, ==, "Version 1");
  g_assert_cmpstr (network->unit, ==, "MW");
  g_assert_cmpint (reading->document->objective, ==, EG_OBJECTIVE_MAX_MIN);
  g_assert_cmpfloat (eg_test_node (network, "farm")->x, ==, -140.5);
  g_assert_true (eg_network_link (network, 4)->switchable);
  g_assert_cmpstr (g_array_index (eg_test_node (network, "farm")->foreign, EgForeignValue, 0).text,
                   ==, "1987");
  g_assert_cmpuint (reading->notes->len, ==, 0);
}

static void
test_errors_name_place_and_cause (void)
{
  static const char *const cases[][2] = {
    { "", "in: the file is empty" },
    { "<svg/>", "in:1: this XML is <svg>, not GraphML" },
    { "<graphml/>", "in: the file holds no <graph>" },
    { "<graphml>\n<graph>\n</graphml>", "in:3: the XML is not well formed" },
    { "\n<?xml version='1.0'?>\n<graphml>\n<graph>", "in:4: the XML is not well formed" },
    { GRAPH (SINK ("-50")), "in:4: node “a”, demand: a demand cannot be negative" },
    { GRAPH (SINK ("1e999999999")), "in:4: node “a”, demand: “1e999999999” is past the limit" },
    { GRAPH (SINK ("1,200")), "in:4: node “a”, demand: “1,200” is ambiguous" },
    { GRAPH (SINK ("1</data><data key='d'>2")), "in:4: demand is given twice" },
    { GRAPH (SINK ("1") "\n<edge source='a' target='p9'/>"), "in:5: this edge leads to “p9”" },
    { GRAPH (SINK ("1") "\n" SINK ("2")), "in:5: the id “a” is already used on line 3" },
    { GRAPH ("<node/>"), "in:3: this <node> has no “id”" },
    { GRAPH ("<node id='s'><data key='k'>source</data><data key='p'>-1</data></node>"),
      "a production cannot be negative" },
    { GRAPH ("<node id='s'><data key='k'>teapot</data></node>"),
      "the kind must be source, switch or sink, not “teapot”" },
    { GRAPH ("<node id='a'/><node id='b'/><edge source='a' target='b'><data "
             "key='open'>maybe</data></edge>"),
      "open must be true or false, not “maybe”" },
    { GRAPH ("<node id='a'><data key='x'>1e99</data><data key='y'>0</data></node>"),
      "node “a”, x: a coordinate must lie" },
    { GRAPH ("<data key='format_version'>3</data>"), "in:3: the file has format version 3" },
    { GRAPH ("<data key='format_version'>new</data>"), "in:3: format_version must be a number" },
    { GRAPH ("<locator/>"), "in:3: a locator refers to another file" },
    { GRAPH ("</graph><graph>"), "in:3: the file holds a second graph" },
    { GRAPH ("<hyperedge/>"), "in:3: a hyperedge" },
    { "<!DOCTYPE graphml [<!ENTITY a 'text'>]>" GRAPH (SINK ("&a;")),
      "in:1: the entity “a” is not expanded" },
    { "<!DOCTYPE graphml SYSTEM 'missing.dtd'>" GRAPH (SINK ("1&a;")),
      "in:4: the XML is not well formed" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    eg_test_assert_refused (cases[i][0], cases[i][1]);
}

static void
test_line_numbers_past_65535 (void)
{
  g_autofree char *blank = g_strnfill (70000, '\n');
  g_autofree char *text =
      g_strconcat ("<graphml>" KEYS "<graph>", blank, SINK ("-1") "</graph></graphml>", NULL);

  eg_test_assert_refused (text, "in:70002: ");
}

static void
test_padded_references (void)
{
  static const char text[] =
      "<graphml><key id='k&amp;' attr.name='kind'/><graph>"
      "<node id=' R&amp;D '><data key=' k&amp; '>\n sink\n</data></node><node id='b&#32;'/>"
      "<edge source=' b' target='R&#38;D'/></graph></graphml>";
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, sizeof text - 1);
  g_autoptr (GError) error = NULL;
  g_autoptr (EgReading) reading = eg_read_bytes ("padded.graphml", bytes, &error);

  g_assert_no_error (error);
  g_assert_cmpstr (eg_network_node (reading->network, 0)->id, ==, "R&D");
  g_assert_cmpint (eg_network_node (reading->network, 0)->kind, ==, EG_KIND_SINK);
  g_assert_cmpstr (eg_network_node (reading->network, 1)->id, ==, "b");
  g_assert_cmpuint (eg_network_find_link (reading->network, 0, 1), ==, 0);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/graphml/round-trip", test_round_trip);
  g_test_add_func ("/graphml/half-drawn-and-awkward-names", test_half_drawn_and_awkward_names);
  g_test_add_func ("/graphml/solved-file-keeps-its-configuration",
                   test_solved_file_keeps_its_configuration);
  g_test_add_func ("/graphml/format-version-1", test_format_version_1);
  g_test_add_func ("/graphml/errors-name-place-and-cause", test_errors_name_place_and_cause);
  g_test_add_func ("/graphml/line-numbers-past-65535", test_line_numbers_past_65535);
  g_test_add_func ("/graphml/padded-references", test_padded_references);
  return g_test_run ();
}
