#include "editor-test.h"
#include "eg-commands.h"
#include "eg-edit.h"
#include "eg-gesture.h"
#include "eg-graphml-writer.h"
#include "eg-image-file.h"
#include "eg-properties.h"
#include "eg-site-commands.h"

static char *
save (EgEditor *editor)
{
  g_autoptr (GBytes) bytes = eg_graphml_write (eg_editor_get_document (editor), NULL);

  return eg_test_bytes_to_text (bytes);
}

static void
select_at_random (EgEditor *editor, GRand *random)
{
  static const int most[EG_N_DOMAINS] = { 0, 4, 2, 1, 1, 1 };
  g_autoptr (EgSelection) selection = eg_selection_new ();
  gboolean is_single = g_rand_int_range (random, 0, 4) == 0;

  for (EgDomain domain = EG_FIRST_DRAWN_DOMAIN; domain < EG_N_DOMAINS; domain++)
    {
      guint count = eg_document_count (eg_editor_get_document (editor), domain);

      for (int i = g_rand_int_range (random, 0, most[domain] + 1); i > 0 && count > 0; i--)
        eg_selection_set (selection, (EgItem){ domain, g_rand_int (random) % count }, TRUE);
    }
  if (is_single && !eg_selection_is_empty (selection))
    eg_editor_select_item (
        editor,
        eg_selection_get_item (selection, g_rand_int (random) % eg_selection_get_size (selection)));
  else
    eg_editor_select (editor, selection);
}

static GBytes *
make_image (void)
{
  g_autoptr (GdkPixbuf) pixels = gdk_pixbuf_new (GDK_COLORSPACE_RGB, FALSE, 8, 4, 3);

  gdk_pixbuf_fill (pixels, 0x80c080ff);
  return eg_image_file_encode (pixels, FALSE, NULL);
}

static void
lay_out (EgEditor *editor)
{
  g_autoptr (EgDocument) document = eg_editor_begin (editor);

  eg_edit_lay_out (document);
  eg_editor_commit (editor, document, "Lay Out", NULL);
}

/* From the middle or a corner of what is selected, so that it mostly hits something. */
static void
drag_at_random (EgEditor *editor, GRand *random, EgPoint to)
{
  const EgDocument *document = eg_editor_get_document (editor);
  g_autoptr (EgDiagram) diagram = eg_diagram_new (eg_editor_get_document (editor), NULL, NULL);
  EgBox box = eg_selection_get_bounds (eg_editor_get_selection (editor), document);
  EgPointer pointer = { .pixel = 1, .radius = 15, .text_unit = 1, .visible = diagram->bounds };

  if (!eg_box_is_empty (box))
    pointer.at = g_rand_boolean (random) ? eg_box_centre (box) : eg_box_get_corner (box, 2);

  g_autoptr (EgGesture) gesture = eg_gesture_begin (
      g_rand_boolean (random) ? EG_TOOL_SELECT : g_rand_int_range (random, 0, EG_TOOL_LINK + 1),
      editor, diagram, &pointer);
  pointer.at = to;
  eg_gesture_update (gesture, &pointer);
  if (eg_gesture_has_preview (gesture))
    eg_diagram_unref (eg_gesture_make_preview (gesture));
  eg_gesture_finish (gesture);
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
      eg_command_add_beside (editor, (EgNodeSort){ .kind = kind }, point);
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
      lay_out (editor);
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
edit_site_at_random (EgEditor *editor, GRand *random, GBytes *image)
{
  static void (*const commands[]) (EgEditor * editor) = {
    eg_command_add_bend,        eg_command_straighten,  eg_command_toggle_right_angles,
    eg_command_put_labels_back, eg_command_toggle_open, eg_command_delete_copied
  };
  const EgSelection *selection = eg_editor_get_selection (editor);
  EgItem first = eg_selection_get_item (selection, 0);
  EgPoint point = { g_rand_double_range (random, -500, 500), g_rand_int_range (random, -500, 500) };
  EgTechnology technology = g_rand_int_range (random, 0, EG_N_TECHNOLOGIES);

  switch (g_rand_int_range (random, 0, 18))
    {
    case 0:
      eg_command_add_note (editor, point);
      break;
    case 1:
      eg_command_add_area (editor, point);
      break;
    case 2:
      eg_command_set_plan (editor, image, 4, 3, eg_box_around (point, 300, 200));
      break;
    case 3:
      eg_command_scale_plan (editor, 100, g_rand_double_range (random, 1, 900));
      break;
    case 4:
      eg_command_resize (editor, point);
      break;
    case 5:
      if (eg_item_exists (first) && first.domain < EG_N_GRAPH_DOMAINS)
        eg_command_nudge_label (editor, first, (EgPoint){ 0, 30 }, point);
      break;
    case 6:
      eg_properties_set_technology (editor, selection, technology);
      break;
    case 7:
      eg_command_add_on_bus (
          editor,
          eg_node_sort_from_name (technology > 0 ? eg_technology_to_name (technology) : "sink"),
          point);
      break;
    case 8:
      eg_properties_set_capacity (editor, selection, g_rand_boolean (random) ? "40" : "", NULL);
      break;
    case 9:
      eg_properties_set_text (editor, selection,
                              g_rand_boolean (random) ? EG_FIELD_NOTE_TEXT : EG_FIELD_AREA_NAME,
                              "\"a\" & <b>\n日本", NULL);
      break;
    case 10:
      eg_properties_set_choice (editor, selection,
                                g_rand_boolean (random) ? EG_FIELD_PLAN_LOCKED
                                                        : EG_FIELD_AREA_SHOWS_DEMAND,
                                g_rand_boolean (random));
      break;
    case 11:
    case 12:
    case 13:
      drag_at_random (editor, random, point);
      break;
    default:
      commands[g_rand_int (random) % G_N_ELEMENTS (commands)](editor);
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
  g_autoptr (GBytes) image = make_image ();

  for (guint32 seed = 1; seed <= 20; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (EgEditor) editor = eg_test_editor (EG_TEST_FIGURE);
      g_autofree char *first = save (editor);

      for (guint step = 0; step < 300; step++)
        {
          select_at_random (editor, random);
          if (g_rand_int_range (random, 0, 3) == 0)
            edit_site_at_random (editor, random, image);
          else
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
