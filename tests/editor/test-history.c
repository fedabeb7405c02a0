#include "editor-test.h"
#include "eg-commands.h"
#include "eg-graphml-writer.h"
#include "eg-properties.h"

static char *
save (EgEditor *editor)
{
  g_autoptr (GBytes) bytes = eg_graphml_write (eg_editor_get_document (editor), NULL);

  return eg_test_bytes_to_text (bytes);
}

static void
select_at_random (EgEditor *editor, GRand *random)
{
  const EgNetwork *network = eg_editor_get_network (editor);
  g_autoptr (EgSelection) selection = eg_selection_new ();

  for (int i = g_rand_int_range (random, 0, 5); i > 0 && network->nodes->len > 0; i--)
    eg_selection_set (selection, eg_node_item (g_rand_int (random) % network->nodes->len), TRUE);
  for (int i = g_rand_int_range (random, 0, 3); i > 0 && network->links->len > 0; i--)
    eg_selection_set (selection, eg_link_item (g_rand_int (random) % network->links->len), TRUE);
  eg_editor_select (editor, selection);
}

static void
paste_copy (EgEditor *editor, EgPoint at)
{
  g_autoptr (GBytes) copy = eg_command_copy (editor);
  g_autoptr (EgReading) reading = eg_test_read_bytes (copy);

  eg_command_paste (editor, reading->document, at);
}

static void
reverse_solved (EgEditor *editor)
{
  g_autoptr (EgResult) result =
      eg_test_solve (eg_editor_get_network (editor), EG_OBJECTIVE_VALID, NULL);

  if (result->flow != NULL)
    eg_command_reverse (editor, result->flow->configuration);
}

static void
edit_at_random (EgEditor *editor, GRand *random)
{
  static const char *const texts[] = { "12,5", "0",   "1.5 MW",     "",   " a  <b> ", "=x",
                                       "日本", "NaN", "two\nlines", "-3", "1e-7" };
  const EgSelection *selection = eg_editor_get_selection (editor);
  const char *text = texts[g_rand_int (random) % G_N_ELEMENTS (texts)];
  EgPoint point = { g_rand_double_range (random, -500, 500), g_rand_int_range (random, -500, 500) };
  EgKind kind = g_rand_int_range (random, EG_KIND_SOURCE, EG_KIND_SINK + 1);
  gboolean flag = g_rand_boolean (random);

  switch (g_rand_int_range (random, 0, 22))
    {
    case 0:
    case 1:
    case 2:
      eg_command_add_beside (editor, kind, point);
      break;
    case 3:
      eg_command_link_selection (editor);
      break;
    case 4:
      eg_command_split_link (editor);
      break;
    case 5:
    case 6:
      eg_command_delete (editor);
      break;
    case 7:
      eg_command_move (editor, point, EG_NONE);
      break;
    case 8:
      eg_command_arrange (editor, g_rand_int_range (random, 0, EG_ARRANGE_DOWN + 1));
      break;
    case 9:
      eg_command_lay_out (editor);
      break;
    case 10:
      eg_command_duplicate (editor);
      break;
    case 11:
      paste_copy (editor, point);
      break;
    case 12:
      reverse_solved (editor);
      break;
    case 13:
      eg_properties_set_text (editor, selection, EG_FIELD_LABEL, text, NULL);
      break;
    case 14:
      eg_properties_set_text (editor, selection, EG_FIELD_RATING, text, NULL);
      break;
    case 15:
      eg_properties_set_choice (editor, selection, EG_FIELD_KIND, kind);
      break;
    case 16:
      eg_properties_set_choice (editor, selection, EG_FIELD_STANDBY, flag);
      break;
    case 17:
      eg_properties_set_choice (editor, selection, EG_FIELD_OPEN, flag);
      break;
    case 18:
      eg_properties_set_choice (editor, selection, EG_FIELD_SWITCHABLE, flag);
      break;
    case 19:
      eg_properties_set_text (editor, NULL, flag ? EG_FIELD_TITLE : EG_FIELD_UNIT, text, NULL);
      break;
    case 20:
      eg_editor_undo (editor);
      break;
    default:
      eg_editor_redo (editor);
      break;
    }
}

static void
assert_reopens (EgEditor *editor)
{
  g_autofree char *saved = save (editor);
  g_autoptr (EgReading) reading = eg_test_read (saved);

  eg_layout_complete (reading->network, reading->native);
  g_assert_cmpint (eg_document_compare (reading->document, eg_editor_get_document (editor)), ==,
                   EG_IMPACT_NONE);

  g_autoptr (GBytes) again = eg_graphml_write (reading->document, NULL);
  eg_assert_text (eg_test_bytes_to_text (again), saved);
  g_assert_false (reading->imported);
}

static void
test_random_edits (void)
{
  for (guint32 seed = 1; seed <= 20; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (EgEditor) editor = eg_test_editor (EG_TEST_FIGURE);
      g_autofree char *first = save (editor);

      for (guint step = 0; step < 300; step++)
        {
          select_at_random (editor, random);
          edit_at_random (editor, random);
          if (step % 10 == 0)
            assert_reopens (editor);
        }
      while (eg_editor_get_redo_title (editor) != NULL)
        eg_editor_redo (editor);

      g_autofree char *last = save (editor);
      g_assert_true (eg_editor_get_modified (editor));
      while (eg_editor_get_undo_title (editor) != NULL)
        eg_editor_undo (editor);
      eg_assert_text (save (editor), first);
      g_assert_false (eg_editor_get_modified (editor));
      while (eg_editor_get_redo_title (editor) != NULL)
        eg_editor_redo (editor);
      eg_assert_text (save (editor), last);
    }
}

static void
test_no_change_is_no_step (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s-p");

  eg_editor_select_item (editor, eg_node_item (0));
  eg_command_move (editor, (EgPoint){ 0, 0 }, EG_NONE);
  eg_command_link (editor, 1, 0);
  g_assert_true (eg_properties_set_text (editor, NULL, EG_FIELD_TITLE, " ", NULL));
  g_assert_null (eg_editor_get_undo_title (editor));
}

static void
test_undo_restores_selection (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s-p");

  eg_editor_select_item (editor, eg_node_item (1));
  eg_command_delete (editor);
  g_assert_cmpstr (eg_editor_get_undo_title (editor), ==, "Delete");
  eg_editor_undo (editor);
  g_assert_cmpuint (eg_selection_get_index (eg_editor_get_selection (editor), EG_DOMAIN_NODE, 0),
                    ==, 1);
}

static void
test_saved_version (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5");

  eg_properties_set_text (editor, NULL, EG_FIELD_TITLE, "saved", NULL);
  eg_editor_set_saved_version (editor, eg_editor_get_version (editor));
  eg_editor_undo (editor);
  g_assert_true (eg_editor_get_modified (editor));
  eg_properties_set_text (editor, NULL, EG_FIELD_TITLE, "another", NULL);
  g_assert_true (eg_editor_get_modified (editor));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/history/random-edits", test_random_edits);
  g_test_add_func ("/history/no-change-is-no-step", test_no_change_is_no_step);
  g_test_add_func ("/history/undo-restores-selection", test_undo_restores_selection);
  g_test_add_func ("/history/saved-version", test_saved_version);
  return g_test_run ();
}
