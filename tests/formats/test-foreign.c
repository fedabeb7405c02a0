/* GraphML as other tools write it. */
#include "eg-graphml-writer.h"
#include "samples.h"

#define KEYS                                                                                       \
  "<key id='k' for='node' attr.name='kind'/><key id='p' for='node' attr.name='production'/><key "  \
  "id='d' for='node' attr.name='demand'/>"
#define NODES                                                                                      \
  "<node id='s'><data key='k'>source</data><data key='p'>5</data></node><node id='t'><data "       \
  "key='k'>sink</data><data key='d'>1.5</data></node>"

static void
test_yed (void)
{
  g_autofree char *text = eg_test_load_sample ("graphml", "yed.graphml");
  g_autoptr (EgReading) reading = eg_test_read (text);
  g_autoptr (GBytes) saved = eg_graphml_write (reading->document, NULL);
  g_autofree char *again = eg_test_bytes_to_text (saved);

  eg_assert_text (eg_test_describe (reading->network), "^Wind=2000 #Farm=500 Wind-Farm");
  g_assert_cmpfloat (eg_network_node (reading->network, 1)->x, ==, 215);
  g_assert_true (reading->imported);
  eg_assert_contains (again, "attr.name=\"owner\"");
  eg_assert_contains (again, ">Co-op<");
}

static void
test_spellings (void)
{
  static const char *const texts[] = {
    "<g:graphml xmlns:g='urn:other'><g:graph><g:edge source='s' target='t'/>" NODES
    "</g:graph>" KEYS "</g:graphml>",
    "<graphml>" KEYS "<graph edgedefault='directed'>" NODES
    "<edge source='s' target='t' directed='true'><data "
    "key='open'>False</data></edge></graph></graphml>",
    "<graphml><key id='a' attr.name='Type'><default>Load</default></key><key id='b' "
    "attr.name='p_kw' attr.type='long'/><key id='c' attr.name='p_kw' attr.type='double'/>"
    "<graph><node id='s'><data key='a'>PV</data><data key='b'>5</data></node><node id='t'><data "
    "key='c'>1,5</data></node><edge source='s' target='t'/></graph></graphml>",
    "<graphml>" KEYS "<key id='i' for='node' attr.name='id'/><graph><node id='n0'><data "
    "key='i'>s</data><data key='p'>5</data><data key='d'>NaN</data></node>"
    "<node id='n1'><data key='i'>t</data><data key='p'>NaN</data><data "
    "key='d'>1.5</data></node><edge source='n0' target='n1'/></graph></graphml>",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    eg_assert_reads (texts[i], "^s=5 #t=1.5 s-t");
}

static void
test_yed_live (void)
{
  g_autoptr (EgReading) reading = eg_test_read (
      "<graphml xmlns:y='urn:y' xmlns:x='urn:x'><key id='s' attr.name='NodeStyle' "
      "y:attr.uri='http://www.yworks.com/s'/>"
      "<key id='r' for='graphml' attr.name='SharedData' y:attr.uri='http://www.yworks.com/r'/>"
      "<data key='r'><y:SharedData><y:ShapeNodeStyle x:Key='1' "
      "shape='ELLIPSE'/></y:SharedData></data>"
      "<graph><node id='n0'><data key='s'><y:Label Text='Bus'/><y:RectD X='10' Y='20' Width='30' "
      "Height='40'/>"
      "<y:GraphMLReference ResourceKey='1'/></data></node></graph></graphml>");

  eg_assert_reads (
      "<graphml xmlns:y='http://www.yworks.com/xml/yfiles-common/3.0'><key id='l' for='node' "
      "attr.name='NodeLabels'/>"
      "<key id='s' for='node' attr.name='NodeStyle'/><graph><node id='n0'><data key='l'><y:Label>"
      "<y:Label.Text>Mill</y:Label.Text></y:Label></data><data key='s'><y:ShapeNodeStyle "
      "shape='TRIANGLE'/></data></node></graph></graphml>",
      "^Mill");
  eg_assert_text (eg_test_describe (reading->network), "oBus");
  g_assert_cmpfloat (eg_network_node (reading->network, 0)->y, ==, 40);
}

static void
test_what_is_left_out_is_noted (void)
{
  static const char *const cases[][2] = {
    { "<edge source='s' target='t'/><edge source='s' target='s'/>",
      "the edge from “s” to itself was left out" },
    { "<node id='g'><graph><edge source='s' target='t'/></graph></node><edge source='s' "
      "target='g'/>",
      "an edge to the group “g” was left out" },
    { "<edge source='s' target='t'><data key='length'>30</data><data key='capacity "
      "(A)'>63</data></edge>",
      "these keys are kept, but not used: capacity (A)\nthese keys are kept, but not used: "
      "length" },
    { "<edge source='s' target='t'/><data key='objective'>cheapest</data>",
      "the objective “cheapest” is unknown" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          g_strconcat ("<graphml>" KEYS "<graph>" NODES, cases[i][0], "</graph></graphml>", NULL);
      g_autoptr (EgReading) reading = eg_test_read (text);
      g_autofree char *notes = eg_test_join_notes (reading);

      eg_assert_text (eg_test_describe (reading->network), "^s=5 #t=1.5 s-t");
      eg_assert_contains (notes, cases[i][1]);
    }
}

static void
test_edges (void)
{
  g_autofree char *html = eg_test_alter_sample ("graphml", "yed.graphml", ">Farm<",
                                                ">&lt;html>&lt;b>R&amp;amp;D&lt;/b>&lt;br>lab<");

  eg_assert_reads (html, "^Wind=2000 #R&D lab=500 Wind-R&D lab");
  eg_assert_reads (
      "<graphml>" KEYS "<graph>" NODES
      "<edge source='s' target='t'><data key='capacity'>4</data></edge></graph></graphml>",
      "^s=5 #t=1.5 os–t=4 s-s–t s–t-t");
  eg_assert_reads ("<graphml><graph><node id='a'/><node id='b'/><node id='c'/><edge source='a' "
                   "target='b'/><edge source='b' target='a'/>"
                   "<edge source='c' target='b'/><edge source='b' target='c'/></graph></graphml>",
                   "?a ?b ?c a-b b-c");
}

/* As networkx may write an undirected edge. */
static void
test_swapped_ends_keep_their_direction (void)
{
  eg_assert_reads ("<graphml>" KEYS "<graph>" NODES
                   "<edge source='t' target='s'><data key='direction'>forward</data>"
                   "<data key='direction_from'>s</data></edge></graph></graphml>",
                   "^s=5 #t=1.5 s>t");
}

static void
test_bare_drawing_is_not_completed (void)
{
  const char *drawing =
      "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>";
  g_auto (EgTestRun) run = eg_test_run_cli (drawing, "solve", "-", NULL);

  eg_assert_reads (drawing, "?a ?b a-b");
  g_assert_cmpint (run.status, ==, 2);
  eg_assert_contains (run.err, "a has no kind");
}

static void
test_foreign_name_stays_foreign (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read ("<graphml><key id='a' attr.name='ki™nd'/><graph><node id='n'><data "
                    "key='a'>sink</data></node></graph></graphml>");
  g_autoptr (GBytes) saved = eg_graphml_write (reading->document, NULL);
  g_autofree char *text = eg_test_bytes_to_text (saved);

  eg_assert_reads (text, "?n");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/foreign/yed", test_yed);
  g_test_add_func ("/foreign/spellings", test_spellings);
  g_test_add_func ("/foreign/edges", test_edges);
  g_test_add_func ("/foreign/yed-live", test_yed_live);
  g_test_add_func ("/foreign/what-is-left-out-is-noted", test_what_is_left_out_is_noted);
  g_test_add_func ("/foreign/swapped-ends-keep-their-direction",
                   test_swapped_ends_keep_their_direction);
  g_test_add_func ("/foreign/bare-drawing-is-not-completed", test_bare_drawing_is_not_completed);
  g_test_add_func ("/foreign/foreign-name-stays-foreign", test_foreign_name_stays_foreign);
  return g_test_run ();
}
