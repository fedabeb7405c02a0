#include "editor-test.h"
#include "eg-commands.h"
#include "eg-name-search.h"
#include "eg-properties.h"

static void
select_all (EgEditor *editor)
{
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (editor));

  eg_editor_select (editor, all);
}

static void
test_new_nodes (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("#p=7");

  eg_command_add_beside (editor, (EgNodeSort){ .kind = EG_KIND_SOURCE }, (EgPoint){ 0, 0 });
  eg_command_add_beside (editor, (EgNodeSort){ .kind = EG_KIND_SINK }, (EgPoint){ 0, 0 });
  eg_command_add_beside (editor, (EgNodeSort){ .kind = EG_KIND_SINK }, (EgPoint){ 0, 0 });
  eg_assert_network (editor,
                     "#p=7 ^Source 1=100 #Sink 1=7 #Sink 2=7 Source 1-Sink 1 Sink 1-Sink 2");
}

static void
test_linking_many_closes_no_loop (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("oa ob oc od oe a-e");

  select_all (editor);
  eg_command_link_selection (editor);
  eg_assert_network (editor, "oa ob oc od oe a-e a-b b-c e-d");
}

static void
test_delete_renumbers_links (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("oa ob oc od a-b b-c c-d b-d");
  g_autoptr (EgSelection) selection = eg_selection_new_for (eg_node_item (0));

  eg_selection_set (selection, eg_link_item (2), TRUE);
  eg_editor_select (editor, selection);
  eg_command_delete (editor);
  eg_assert_network (editor, "ob oc od b-c b-d");
}

static void
test_paste_converts_units (void)
{
  g_autoptr (EgEditor) from = eg_test_editor ("^s=1.5 #p=1 s-p");
  g_autoptr (EgEditor) to = eg_test_editor ("^s=10");

  eg_properties_set_text (from, NULL, EG_FIELD_UNIT, "MW", NULL);
  select_all (from);

  g_autoptr (GBytes) copy = eg_command_copy (from);
  g_autoptr (EgReading) reading = eg_test_read_bytes (copy);
  eg_command_paste (to, reading->document, (EgPoint){ 500, 500 });
  eg_assert_network (to, "^s=10 ^s_2=1500 #p=1000 s_2-p");
  g_assert_cmpfloat (eg_test_node (eg_editor_get_network (to), "p")->x, ==, 600);
}

static void
test_arrange (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("oa ob oc");

  eg_editor_select_item (editor, eg_node_item (1));
  eg_command_move (editor, (EgPoint){ 700, 60 }, EG_NONE);
  select_all (editor);
  eg_command_arrange (editor, EG_ARRANGE_ACROSS);
  eg_command_arrange (editor, EG_ARRANGE_MIDDLE);
  g_assert_cmpfloat (eg_test_node (eg_editor_get_network (editor), "c")->x, ==, 450);
  g_assert_cmpfloat (eg_test_node (eg_editor_get_network (editor), "a")->y, ==, 30);
}

static void
test_ratings_as_typed (void)
{
  static const char *const cases[][2] = {
    { "12,5", "^s=12.5" },    { "1.2e3", "^s=1200" }, { " 40 kW", "^s=40" },
    { "1.5 MW", "^s=1500" },  { "0", "^s=0" },        { "", "a number is needed" },
    { "1,200", "ambiguous" }, { "many", "“many”" },   { "-1", "cannot be negative" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (EgEditor) editor = eg_test_editor ("^s=1");
      g_autoptr (GError) error = NULL;

      select_all (editor);
      eg_properties_set_text (editor, eg_editor_get_selection (editor), EG_FIELD_RATING,
                              cases[i][0], &error);
      eg_assert_network (editor, cases[i][1][0] == '^' ? cases[i][1] : "^s=1");
      if (cases[i][1][0] != '^')
        eg_assert_contains (error->message, cases[i][1]);
    }
}

static void
test_edits_drop_a_saved_configuration (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s>p");

  eg_editor_select_item (editor, eg_node_item (1));
  eg_command_move (editor, (EgPoint){ 20, 0 }, EG_NONE);
  eg_assert_network (editor, "^s=5 #p=1 s>p");
  eg_properties_set_text (editor, eg_editor_get_selection (editor), EG_FIELD_RATING, "2", NULL);
  eg_assert_network (editor, "^s=5 #p=2 s-p");
}

static void
test_find_by_name (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("oPréécole oEcoles oÉcole oother");
  g_autoptr (GArray) found = eg_name_search (network, " ecole", 5);
  const guint expected[] = { 2, 1, 0 };

  g_assert_cmpmem (found->data, found->len * sizeof (guint), expected, sizeof expected);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/commands/new-nodes", test_new_nodes);
  g_test_add_func ("/commands/linking-many-closes-no-loop", test_linking_many_closes_no_loop);
  g_test_add_func ("/commands/delete-renumbers-links", test_delete_renumbers_links);
  g_test_add_func ("/commands/paste-converts-units", test_paste_converts_units);
  g_test_add_func ("/commands/arrange", test_arrange);
  g_test_add_func ("/commands/ratings-as-typed", test_ratings_as_typed);
  g_test_add_func ("/commands/edits-drop-a-saved-configuration",
                   test_edits_drop_a_saved_configuration);
  g_test_add_func ("/commands/find-by-name", test_find_by_name);
  return g_test_run ();
}
