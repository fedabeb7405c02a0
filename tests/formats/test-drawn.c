/* Version 2 of our GraphML: notes, areas, the site plan, bends and dragged labels. */
#include "eg-graphml-writer.h"
#include "eg-limits.h"
#include "samples.h"

#include <string.h>

#define SAMPLE "graphml", "version-2.graphml"
#define GRAPH(version, body)                                                                       \
  "<graphml><graph><data key='format_version'>" version "</data>\n" body "</graph></graphml>"
#define NOTES(json) GRAPH ("2", "<data key='drawn_notes'>" json "</data>")
#define AREA(more)                                                                                 \
  GRAPH ("2", "<data key='drawn_areas'>[{\"x\":0,\"y\":0,\"height\":1" more "}]</data>")
#define PLAN(more)                                                                                 \
  GRAPH ("2", "<data key='site_plan'>[{\"x\":0,\"y\":0,\"width\":1,\"height\":1" more "}]</data>")
#define EDGE(key, value)                                                                           \
  "<node id='a'/><node id='b'/><edge source='a' target='b'><data key='" key "'>" value             \
  "</data></edge>"

static char *
write_text (const EgDocument *document)
{
  g_autoptr (GBytes) bytes = eg_graphml_write (document, NULL);

  return eg_test_bytes_to_text (bytes);
}

static EgReading *
read_sample (void)
{
  g_autofree char *text = eg_test_load_sample (SAMPLE);

  return eg_test_read (text);
}

static void
assert_point (const GArray *points, guint index, double x, double y)
{
  g_assert_cmpfloat (g_array_index (points, EgPoint, index).x, ==, x);
  g_assert_cmpfloat (g_array_index (points, EgPoint, index).y, ==, y);
}

/* Files saved by a release must open whole in every later one. */
static void
test_sample_opens_whole (void)
{
  g_autofree char *text = eg_test_load_sample (SAMPLE);
  g_autoptr (EgReading) reading = eg_test_read (text);
  const EgDocument *document = reading->document;
  const EgArea *area = eg_document_area (document, 0);
  const EgSitePlan *plan = eg_document_get_plan (document);

  g_assert_cmpstr (eg_document_note (document, 0)->text, ==, "Dug in \"1987\"\n<R&D> é");
  g_assert_cmpfloat (eg_document_note (document, 0)->y, ==, -90.5);
  g_assert_cmpuint (document->areas->len, ==, 2);
  g_assert_cmpstr (area->name, ==, "North hamlet");
  g_assert_true (area->tint == EG_TINT_ROSE && area->shows_demand && area->extent.height == 140);
  g_assert_true (plan->fade == 0.25 && plan->metres == 850 && plan->locked &&
                 plan->extent.x == -100);
  g_assert_cmpmem (g_bytes_get_data (plan->image, NULL), 4, "\x89PNG", 4);
  g_assert_cmpstr (eg_test_node (reading->network, "kiln")->technology, ==, "Kiln");
  assert_point (eg_test_node (reading->network, "roof")->label_offset, 0, 0, -40);
  assert_point (eg_network_link (reading->network, 2)->label_offset, 0, 24, 0);
  assert_point (eg_network_link (reading->network, 3)->bends, 1, 420, -20.5);
  g_assert_true (eg_network_link (reading->network, 3)->right_angles);
  g_assert_cmpuint (reading->notes->len, ==, 0);
  g_assert_true (reading->native && !reading->imported);
  eg_assert_text (write_text (document), text);
}

/* As networkx may write an undirected edge. */
static void
test_swapped_ends_keep_their_bends (void)
{
  g_autofree char *sample = eg_test_load_sample (SAMPLE);
  g_autofree char *text = eg_test_alter_sample (SAMPLE, "source=\"kiln\" target=\"bus\"",
                                                "source=\"bus\" target=\"kiln\"");
  g_autoptr (EgReading) reading = eg_test_read (text);

  eg_assert_text (write_text (reading->document), sample);
}

static void
test_version_1_without_them (void)
{
  g_autoptr (EgReading) reading = read_sample ();

  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    g_array_set_size (eg_document_get_records (reading->document, domain), 0);
  g_array_set_size (reading->network->links, 2);
  g_array_set_size (reading->network->nodes, 5);
  reading->network->sharing = EG_SHARING_EQUAL;
  eg_field_unset (EG_FIELD_SCENARIOS, reading->document);
  eg_field_unset (EG_FIELD_SERIES, reading->document);

  g_autofree char *with_offset = write_text (reading->document);
  eg_field_unset (EG_FIELD_NODE_LABEL_OFFSET, eg_test_node (reading->network, "roof"));

  g_autofree char *without = write_text (reading->document);
  eg_assert_contains (with_offset, "\"format_version\">2<");
  eg_assert_contains (without, "\"format_version\">1<");
  eg_assert_contains (without, "\"technology\">solar<");
}

static void
test_names_are_free_in_version_1 (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read (GRAPH ("1", "<data key='site_plan'>a.dwg</data>" EDGE ("bend_points", "two")));
  g_autofree char *first = write_text (reading->document);

  eg_assert_contains (first, "attr.name=\"bend_points\"");
  eg_assert_contains (first, ">a.dwg<");
  eg_network_link (reading->network, 0)->right_angles = TRUE;

  g_autofree char *second = write_text (reading->document);
  g_autoptr (EgReading) again = eg_test_read (second);
  eg_assert_contains (second, "attr.name=\"other_bend_points\"");
  eg_assert_text (write_text (again->document), second);
}

static void
test_errors_name_place_and_cause (void)
{
  static const char *const cases[][2] = {
    { NOTES ("[{\"x\":1"), "in:2: drawn_notes is not a JSON array of objects" },
    { NOTES ("[3]"), "in:2: drawn_notes is not a JSON array of objects" },
    { NOTES ("[{\"x\":1,\"y\":2},{\"x\":1}]"), "in:2: drawn_notes, item 2: y is missing" },
    { NOTES ("[{\"x\":NaN,\"y\":2}]"), "item 1: x is missing" },
    { NOTES ("[{\"x\":1e13,\"y\":2}]"), "item 1: x must be a number from -1e+12 to 1e+12" },
    { NOTES ("[{\"text\":[],\"x\":1,\"y\":2}]"), "item 1: text must be a single value" },
    { AREA (",\"width\":0"), "in:2: drawn_areas, item 1: width must be a number from 1 to" },
    { AREA (",\"width\":1,\"tint\":\"red\""),
      "tint must be one of green, blue, yellow, rose, grey, not “red”" },
    { AREA (",\"width\":1,\"shows_demand\":7"), "shows_demand must be true or false, not “7”" },
    { PLAN (""), "in:2: site_plan, item 1: image is missing" },
    { PLAN (",\"image\":\"AAAAA\""), "image is not base64, or is cut short" },
    { PLAN (",\"image\":\"AA=A\""), "image is not base64" },
    { PLAN (",\"fade\":2"), "fade must be a number from 0 to 1, not “2”" },
    { PLAN ("},{"), "site_plan has too many items: 2, where the limit is 1" },
    { GRAPH ("2", EDGE ("bend_points", "1 2 3")),
      "in:2: bend_points must be pairs of coordinates" },
    { GRAPH ("2", EDGE ("bend_points", "1,5 2,5")), "in:2: bend_points must be pairs" },
    { GRAPH ("2", EDGE ("bend_points", "inf 0")), "in:2: bend_points must be pairs" },
    { GRAPH ("2", EDGE ("link_label_offset", "1 2 3 4")),
      "has too many points: 2, where the limit is 1" },
    { GRAPH ("2", EDGE ("right_angles", "some")), "in:2: right_angles must be true or false" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    eg_test_assert_refused (cases[i][0], cases[i][1]);
}

static void
test_what_may_be_left_out (void)
{
  g_autoptr (EgReading) empty = eg_test_read (NOTES (""));
  g_autoptr (EgReading) bare = eg_test_read (NOTES ("[{\"x\":1,\"y\":2,\"font\":3}]"));

  g_assert_cmpuint (empty->document->notes->len, ==, 0);
  g_assert_cmpstr (eg_document_note (bare->document, 0)->text, ==, "");
  eg_assert_text (eg_test_join_notes (bare),
                  "“drawn_notes” holds something unknown, which was left out");
}

static void
assert_reads_back (const EgDocument *document)
{
  g_autoptr (GBytes) bytes = eg_graphml_write (document, NULL);
  g_autoptr (EgReading) reading = eg_test_read_bytes (bytes);

  for (EgDomain domain = EG_N_GRAPH_DOMAINS; domain < EG_N_DOMAINS; domain++)
    {
      g_assert_cmpuint (eg_document_count (reading->document, domain), ==,
                        eg_document_count (document, domain));
      g_assert_cmpint (
          eg_fields_compare (domain, eg_document_get_record (document, (EgItem){ domain, 0 }),
                             eg_document_get_record (reading->document, (EgItem){ domain, 0 })),
          ==, EG_IMPACT_NONE);
    }
}

static void
assert_past_limit (const EgDocument *document, const char *message)
{
  g_autofree char *text = write_text (document);

  eg_test_assert_refused (text, message);
}

static void
test_largest_plan (void)
{
  g_autoptr (EgReading) reading = read_sample ();
  g_autoptr (GBytes) past =
      g_bytes_new_take (g_malloc0 (EG_MAX_PLAN_SIZE + 1), EG_MAX_PLAN_SIZE + 1);
  EgSitePlan *plan = eg_document_get_plan (reading->document);

  g_bytes_unref (plan->image);
  plan->image = g_bytes_new_from_bytes (past, 0, EG_MAX_PLAN_SIZE);
  assert_reads_back (reading->document);
  g_bytes_unref (plan->image);
  plan->image = g_bytes_ref (past);
  assert_past_limit (reading->document, "site_plan, item 1: image is past the limit of 32 MiB");
}

static void
test_most_notes (void)
{
  g_autoptr (EgReading) reading = read_sample ();
  g_autofree char *longest = g_strnfill (EG_MAX_TEXT_LENGTH, '"');

  eg_text_set (&eg_document_note (reading->document, 0)->text, longest);
  g_array_set_size (reading->document->notes, EG_MAX_DRAWN_ITEMS);
  assert_reads_back (reading->document);
  g_array_set_size (reading->document->notes, EG_MAX_DRAWN_ITEMS + 1);
  assert_past_limit (reading->document, "drawn_notes has too many items: 100001");
}

static void
test_table_says_what_it_loses (void)
{
  g_autofree char *text = eg_test_load_sample (SAMPLE);
  g_auto (EgTestRun) table =
      eg_test_run_cli (text, "convert", "-", "--format", "tsv", "-o", "-", NULL);
  g_auto (EgTestRun) again =
      eg_test_run_cli (table.out, "convert", "-", "--format", "csv", "-o", "-", NULL);
  g_auto (EgTestRun) graphml = eg_test_run_cli (text, "convert", "-", "-o", "-", NULL);

  g_assert_cmpint (table.status, ==, 0);
  eg_assert_contains (table.err, "left out: the choice of controlled sharing, scenarios, the "
                                 "series, notes, areas, the site plan\n");
  eg_assert_contains (again.out, "420 -20.5 520 60");
  g_assert_null (strstr (again.err, "left out"));
  g_assert_cmpstr (graphml.err, ==, "");
}

static void
test_table_keeps_a_column_that_does_not_fit (void)
{
  g_autoptr (EgReading) reading =
      eg_test_read ("id,kind,rating,parent,label offset\ns,source,1,,1 2\np,sink,1,s,left\n");

  g_assert_null (eg_test_node (reading->network, "s")->label_offset);
  eg_assert_text (eg_test_join_notes (reading),
                  "these columns are kept, but not used: label offset");
}

static void
test_export_with_a_new_layout (void)
{
  g_autofree char *text = eg_test_load_sample (SAMPLE);
  g_auto (EgTestRun) run =
      eg_test_run_cli (text, "export", "-", "--layout", "--format", "svg", "-o", "-", NULL);

  g_assert_cmpint (run.status, ==, 0);
  eg_assert_contains (run.err, "notes, areas and the site plan were left out");
  g_assert_null (strstr (run.out, "North hamlet"));
}

static void
test_export_tells_of_a_damaged_plan (void)
{
  g_autofree char *whole = eg_test_load_sample (SAMPLE);
  g_autofree char *damaged = eg_test_alter_sample (SAMPLE, "iVBORw0K", "AAAAAAAA");
  g_auto (EgTestRun) good =
      eg_test_run_cli (whole, "export", "-", "--format", "svg", "-o", "-", NULL);
  g_auto (EgTestRun) bad =
      eg_test_run_cli (damaged, "export", "-", "--format", "svg", "-o", "-", NULL);

  g_assert_cmpstr (good.err, ==, "");
  g_assert_cmpint (bad.status, ==, 0);
  eg_assert_contains (bad.err, "the site plan’s image is damaged");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/drawn/sample-opens-whole", test_sample_opens_whole);
  g_test_add_func ("/drawn/swapped-ends-keep-their-bends", test_swapped_ends_keep_their_bends);
  g_test_add_func ("/drawn/version-1-without-them", test_version_1_without_them);
  g_test_add_func ("/drawn/names-are-free-in-version-1", test_names_are_free_in_version_1);
  g_test_add_func ("/drawn/errors-name-place-and-cause", test_errors_name_place_and_cause);
  g_test_add_func ("/drawn/what-may-be-left-out", test_what_may_be_left_out);
  g_test_add_func ("/drawn/largest-plan", test_largest_plan);
  g_test_add_func ("/drawn/most-notes", test_most_notes);
  g_test_add_func ("/drawn/table-says-what-it-loses", test_table_says_what_it_loses);
  g_test_add_func ("/drawn/table-keeps-a-column-that-does-not-fit",
                   test_table_keeps_a_column_that_does_not_fit);
  g_test_add_func ("/drawn/export-with-a-new-layout", test_export_with_a_new_layout);
  g_test_add_func ("/drawn/export-tells-of-a-damaged-plan", test_export_tells_of_a_damaged_plan);
  return g_test_run ();
}
