/* What typed text means. */
#include "editor-test.h"
#include "eg-line.h"
#include "eg-properties.h"

static EgNode *
get_node (EgEditor *editor, guint index)
{
  return eg_network_node (eg_editor_get_network (editor), index);
}

static void
type (EgEditor *editor, EgItem item, EgField field, const char *text)
{
  g_autoptr (EgSelection) target = eg_selection_new_for (item);
  g_autoptr (GError) error = NULL;

  eg_properties_set_text (editor, target, field, text, &error);
  g_assert_no_error (error);
}

static void
assert_refused (EgEditor *editor, EgItem item, EgField field, const char *text, const char *cause)
{
  g_autoptr (EgSelection) target = eg_selection_new_for (item);
  g_autoptr (GError) error = NULL;
  guint version = eg_editor_get_version (editor);

  g_assert_false (eg_properties_set_text (editor, target, field, text, &error));
  eg_assert_contains (error->message, cause);
  g_assert_cmpuint (eg_editor_get_version (editor), ==, version);
}

static void
test_rating_in_a_name (void)
{
  static const char *const cases[][2] = {
    { "School 9 kW", "#School=9" },
    { " School  9kw ", "#School=9" },
    { "École 9\u00a0kW", "#École=9" },
    { "Mill 1.5 MW", "#Mill=1500" },
    { "Lamp 2,5e2 W", "#Lamp=0.25" },
    { "Mill 2 000 kVA", "#Mill=2000" },
    { "House 12 100 kW", "#House 12=100" },
    { "9 kW", "#p=9" },
    { "House 12", "#House 12=1" },
    { "Bus 20 kV", "#Bus 20 kV=1" },
    { "Store 20 kWh", "#Store 20 kWh=1" },
    { "Block B2 W", "#Block B2 W=1" },
    { "Wing 2B3 W", "#Wing 2B3 W=1" },
    { "9 kW pump", "#9 kW pump=1" },
    { "kW", "#kW=1" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgEditor) editor = eg_test_editor ("#p=1");

      type (editor, eg_node_item (0), EG_FIELD_LABEL, cases[i][0]);
      eg_assert_network (editor, cases[i][1]);
      eg_editor_undo (editor);
      eg_assert_network (editor, "#p=1");
      g_assert_null (eg_editor_get_undo_title (editor));
    }
}

static void
test_names_that_stay_whole (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=7");
  g_autoptr (EgDocument) imported = eg_editor_begin (editor);

  eg_text_set (&eg_network_node (imported->network, 0)->label, "PV 5 kW");
  eg_editor_reset (editor, imported);
  type (editor, eg_node_item (0), EG_FIELD_LABEL, "PV 5 kW");
  type (editor, eg_node_item (0), EG_FIELD_RATING, "8");
  eg_assert_network (editor, "^PV 5 kW=8");
  type (editor, EG_NO_ITEM, EG_FIELD_UNIT, "A");
  type (editor, eg_node_item (0), EG_FIELD_LABEL, "PV 6 kW");
  eg_assert_network (editor, "^PV 6 kW=8");
}

static void
test_bad_ratings_in_a_name (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("#p=1");

  assert_refused (editor, eg_node_item (0), EG_FIELD_LABEL, "Mill -2 kW", "negative");
  assert_refused (editor, eg_node_item (0), EG_FIELD_LABEL, "Mill 1,200 kW", "1,200");
  eg_assert_network (editor, "#p=1");
}

static void
test_technology_and_kind (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5? ow #p=0");
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (editor));

  eg_properties_set_technology (editor, all, EG_TECHNOLOGY_SOLAR);
  eg_assert_network (editor, "^s=5? ^w=100 ^p=100");
  eg_editor_undo (editor);
  type (editor, eg_node_item (0), EG_FIELD_TECHNOLOGY, "vehicle CHARGER");
  type (editor, eg_node_item (1), EG_FIELD_TECHNOLOGY, "Home");
  type (editor, eg_node_item (2), EG_FIELD_TECHNOLOGY, "Kiln");
  eg_assert_network (editor, "#s=5 #w=10 #p=0");
  eg_properties_set_choice (editor, all, EG_FIELD_KIND, EG_KIND_SINK);
  g_assert_cmpstr (get_node (editor, 0)->technology, ==, "charger");
  eg_properties_set_choice (editor, all, EG_FIELD_KIND, EG_KIND_SWITCH);
  g_assert_null (get_node (editor, 0)->technology);
  g_assert_cmpstr (get_node (editor, 2)->technology, ==, "Kiln");
  eg_properties_set_technology (editor, all, EG_TECHNOLOGY_NONE);
  g_assert_null (get_node (editor, 2)->technology);
  eg_assert_network (editor, "os=5 ow=10 op=0");
}

static void
test_kinds_and_flags_as_words (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("#p=1");

  type (editor, eg_node_item (0), EG_FIELD_KIND, "Source");
  type (editor, eg_node_item (0), EG_FIELD_STANDBY, "yes");
  eg_assert_network (editor, "^p=1?");
  assert_refused (editor, eg_node_item (0), EG_FIELD_KIND, "140", "source, switch or sink");
  assert_refused (editor, eg_node_item (0), EG_FIELD_STANDBY, "140", "yes or no");
}

static void
test_note (void)
{
  const EgItem note = { EG_DOMAIN_NOTE, 0 };
  g_autoptr (EgEditor) editor = eg_test_editor ("#p=1");
  g_autoptr (EgDocument) noted = eg_editor_begin (editor);

  g_array_set_size (noted->notes, 1);
  eg_editor_reset (editor, noted);
  type (editor, note, EG_FIELD_NOTE_TEXT, "Phase 2\nadds 9 kW\n");
  assert_refused (editor, note, EG_FIELD_NOTE_TEXT, " \n", "needs some text");
  g_assert_cmpstr (g_array_index (eg_editor_get_document (editor)->notes, EgTextNote, 0).text, ==,
                   "Phase 2\nadds 9 kW");
}

static void
assert_capacity (EgEditor *editor, const EgSelection *links, const char *expected)
{
  EgCommonValue value = eg_properties_find_capacity (eg_editor_get_network (editor), links);

  eg_assert_text (value.is_same ? eg_properties_get_text (EG_FIELD_RATING, value.first) : NULL,
                  expected);
}

static void
test_capacity_of_links (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 #q=1 s-p s-q");
  g_autoptr (EgSelection) both = eg_selection_new_all (eg_editor_get_document (editor));
  g_autoptr (EgSelection) first = eg_selection_new_for (eg_link_item (0));

  g_assert_false (eg_properties_set_capacity (editor, both, "-1", NULL));
  g_assert_true (eg_properties_set_capacity (editor, both, "unlimited", NULL));
  g_assert_null (eg_editor_get_undo_title (editor));
  g_assert_true (eg_properties_set_capacity (editor, first, "2", NULL));
  assert_capacity (editor, both, NULL);
  g_assert_true (eg_properties_set_capacity (editor, both, "1.5 MW", NULL));
  assert_capacity (editor, both, "1500");
  g_assert_cmpuint (eg_editor_get_network (editor)->nodes->len, ==, 5);
  eg_editor_undo (editor);
  assert_capacity (editor, first, "2");
  g_assert_cmpuint (eg_line_find (eg_editor_get_network (editor), 1), ==, EG_NONE);
  g_assert_true (eg_properties_set_capacity (editor, both, "", NULL));
  assert_capacity (editor, both, "");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/properties/rating-in-a-name", test_rating_in_a_name);
  g_test_add_func ("/properties/names-that-stay-whole", test_names_that_stay_whole);
  g_test_add_func ("/properties/bad-ratings-in-a-name", test_bad_ratings_in_a_name);
  g_test_add_func ("/properties/technology-and-kind", test_technology_and_kind);
  g_test_add_func ("/properties/kinds-and-flags-as-words", test_kinds_and_flags_as_words);
  g_test_add_func ("/properties/note", test_note);
  g_test_add_func ("/properties/capacity-of-links", test_capacity_of_links);
  return g_test_run ();
}
