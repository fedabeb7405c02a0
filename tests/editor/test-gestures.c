#include "editor-test.h"
#include "eg-drawing.h"
#include "eg-gesture.h"
#include "eg-properties.h"
#include "eg-ruler.h"
#include "eg-site-commands.h"

static EgPointer
point_at (double x, double y)
{
  return (EgPointer){ .at = { x, y },
                      .pixel = 1,
                      .radius = 15,
                      .text_unit = 1,
                      .visible = { -1000, -1000, 1000, 1000 } };
}

static EgGesture *
press_and_move (EgEditor *editor, EgTool tool, EgPointer from, EgPointer to)
{
  g_autoptr (EgDiagram) diagram = eg_diagram_new (eg_editor_get_document (editor), NULL, NULL);
  EgGesture *gesture = eg_gesture_begin (tool, editor, diagram, &from);

  eg_gesture_update (gesture, &to);
  return gesture;
}

static void
drag (EgEditor *editor, EgTool tool, EgPointer from, EgPointer to)
{
  g_autoptr (EgGesture) gesture = press_and_move (editor, tool, from, to);

  eg_gesture_finish (gesture);
}

static void
assert_at (EgEditor *editor, guint node, double x, double y)
{
  g_assert_cmpfloat (eg_network_locate (eg_editor_get_network (editor), node).x, ==, x);
  g_assert_cmpfloat (eg_network_locate (eg_editor_get_network (editor), node).y, ==, y);
}

static void
test_place_and_split (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s-p");

  drag (editor, EG_TOOL_SINK, point_at (307, 133), point_at (308, 133));
  assert_at (editor, 2, 300, 140);
  drag (editor, EG_TOOL_SWITCH, point_at (95, 4), point_at (95, 4));
  assert_at (editor, 3, 100, 0);
  eg_assert_network (editor, "^s=5 #p=1 #Sink 1=1 oSwitch 1 s-Switch 1 Switch 1-p");
}

static void
test_link_tool (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 #q=1");

  drag (editor, EG_TOOL_LINK, point_at (0, 0), point_at (300, 300));
  drag (editor, EG_TOOL_LINK, point_at (3, 3), point_at (195, 5));
  drag (editor, EG_TOOL_LINK, point_at (200, 0), point_at (200, 0));
  drag (editor, EG_TOOL_LINK, point_at (400, 0), point_at (400, 0));
  eg_assert_network (editor, "^s=5 #p=1 #q=1 s-p p-q");
}

static void
test_handles (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1");

  drag (editor, EG_TOOL_SELECT, point_at (32, 0), point_at (200, 0));
  drag (editor, EG_TOOL_SELECT, point_at (0, 32), point_at (3, 198));
  drag (editor, EG_TOOL_SELECT, point_at (32, 200), point_at (32, 200));
  eg_assert_network (editor, "^s=5 #p=1 oSwitch 1 #Sink 1=1 s-p s-Switch 1 Switch 1-Sink 1");
  assert_at (editor, 3, EG_LINK_LENGTH, 200);
}

static void
test_move_snaps (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("oa ob");
  EgPointer off_grid = point_at (33, 107);

  off_grid.is_free = TRUE;
  drag (editor, EG_TOOL_SELECT, point_at (0, 0), off_grid);
  assert_at (editor, 0, 33, 107);
  drag (editor, EG_TOOL_SELECT, point_at (202, 1), point_at (255, 105));
  assert_at (editor, 1, 260, 107);
  eg_editor_undo (editor);
  assert_at (editor, 1, 200, 0);
}

static void
test_dropping_a_switch_splits (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 ow s-p");

  drag (editor, EG_TOOL_SELECT, point_at (400, 0), point_at (100, 3));
  eg_assert_network (editor, "^s=5 #p=1 ow s-w w-p");
  eg_editor_undo (editor);
  g_assert_null (eg_editor_get_undo_title (editor));
}

static void
test_selecting (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("oa ob oc a-b b-c");
  EgPointer shifted = point_at (400, 0);

  shifted.extends = TRUE;
  drag (editor, EG_TOOL_SELECT, point_at (-80, -80), point_at (250, 80));
  g_assert_cmpuint (eg_selection_count (eg_editor_get_selection (editor), EG_DOMAIN_NODE), ==, 2);
  g_assert_cmpuint (eg_selection_count (eg_editor_get_selection (editor), EG_DOMAIN_LINK), ==, 1);
  drag (editor, EG_TOOL_SELECT, shifted, shifted);
  drag (editor, EG_TOOL_SELECT, point_at (0, 0), point_at (0, 100));
  assert_at (editor, 2, 400, 100);
  drag (editor, EG_TOOL_SELECT, point_at (300, 103), point_at (300, 103));
  g_assert_cmpuint (eg_selection_count (eg_editor_get_selection (editor), EG_DOMAIN_NODE), ==, 0);
  g_assert_cmpuint (eg_selection_get_index (eg_editor_get_selection (editor), EG_DOMAIN_LINK, 0),
                    ==, 1);
}

static void
test_giving_up (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("oa");

  eg_gesture_free (press_and_move (editor, EG_TOOL_SELECT, point_at (0, 0), point_at (100, 100)));
  assert_at (editor, 0, 0, 0);
  g_assert_false (eg_editor_get_modified (editor));
}

static void
test_dragging_from_a_new_source (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5");
  g_autoptr (EgGesture) gesture =
      press_and_move (editor, EG_TOOL_SOURCE, point_at (0, 0), point_at (200, 0));

  g_assert_cmpint (eg_gesture_finish (gesture), ==, EG_TOOL_SINK);
  eg_assert_network (editor, "^s=5 oSwitch 1 s-Switch 1");
}

static GArray *
list_labels (EgEditor *editor)
{
  g_autoptr (EgDiagram) diagram = eg_diagram_new (eg_editor_get_document (editor), NULL, NULL);
  EgView view = eg_view_for_page (diagram, 1, EG_ANNOTATE_ALL);
  g_autoptr (EgScene) scene = eg_drawing_build (diagram, &view, NULL);

  return eg_pick_list_labels (scene, view.camera);
}

static EgPoint
locate_label (EgEditor *editor, EgItem item)
{
  g_autoptr (GArray) labels = list_labels (editor);

  return eg_box_centre (eg_pick_find_label (labels, item)->box);
}

static void
test_clicks_on_labels_change_nothing (void)
{
  g_autoptr (EgEditor) editor =
      eg_test_editor ("^Generator=5 oYard #Clinic=1 Generator-Yard Yard-Clinic");
  g_autoptr (GArray) labels = list_labels (editor);

  g_assert_cmpuint (labels->len, >=, 3);
  for (guint i = 0; i < labels->len; i++)
    for (guint spot = 0; spot < 5 * 81; spot++)
      {
        const EgLabelPlace *label = &g_array_index (labels, EgLabelPlace, i);
        guint column = spot % 9, row = spot / 9 % 9;
        EgPointer pointer = point_at (label->box.left + eg_box_width (label->box) * column / 8,
                                      label->box.top + eg_box_height (label->box) * row / 8);

        pointer.labels = labels;
        eg_editor_select_item (editor, EG_NO_ITEM);
        drag (editor, spot / 81, pointer, pointer);
        g_assert_false (eg_editor_get_modified (editor));
      }
}

static void
test_label_is_dragged_and_put_back (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s-p");
  g_autoptr (GArray) labels = list_labels (editor);
  EgPoint first = locate_label (editor, eg_node_item (1));
  EgPointer from = point_at (first.x, first.y);

  from.labels = labels;
  drag (editor, EG_TOOL_SELECT, from, point_at (first.x + 70, first.y + 90));
  assert_at (editor, 1, 200, 0);
  g_assert_cmpfloat (eg_point_distance (locate_label (editor, eg_node_item (1)),
                                        (EgPoint){ first.x + 70, first.y + 90 }),
                     <, 2);
  eg_command_put_labels_back (editor);
  g_assert_cmpfloat (eg_point_distance (locate_label (editor, eg_node_item (1)), first), ==, 0);
}

static void
test_bends (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s-p");

  drag (editor, EG_TOOL_SELECT, point_at (100, 0), point_at (103, 78));
  drag (editor, EG_TOOL_SELECT, point_at (100, 80), point_at (62, 121));

  const GArray *bends = eg_network_link (eg_editor_get_network (editor), 0)->bends;
  g_assert_cmpuint (bends->len, ==, 1);
  g_assert_cmpfloat (eg_point_distance (g_array_index (bends, EgPoint, 0), (EgPoint){ 60, 120 }),
                     ==, 0);
  drag (editor, EG_TOOL_SELECT, point_at (60, 120), point_at (80, 2));
  g_assert_null (eg_network_link (eg_editor_get_network (editor), 0)->bends);
}

static void
test_area_takes_its_contents_along (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 ow #p=1 s-w w-p");

  eg_editor_select_item (editor, eg_node_item (2));
  eg_command_add_area (editor, (EgPoint){ 0, 0 });

  EgExtent before = eg_document_area (eg_editor_get_document (editor), 0)->extent;
  drag (editor, EG_TOOL_SELECT, point_at (400, before.y), point_at (440, before.y + 100));
  assert_at (editor, 2, 440, 100);
  assert_at (editor, 1, 200, 0);

  EgPoint corner = { before.x + 40 + before.width, before.y + 100 + before.height };
  drag (editor, EG_TOOL_SELECT, point_at (corner.x, corner.y), point_at (700, 400));
  assert_at (editor, 2, 440, 100);

  EgBox after =
      eg_document_get_item_bounds (eg_editor_get_document (editor), (EgItem){ EG_DOMAIN_AREA, 0 });
  g_assert_cmpfloat (after.left, ==, before.x + 40);
  g_assert_cmpfloat (after.right, ==, 700);
  g_assert_cmpfloat (after.bottom, ==, 400);
}

static void
test_line_is_part_of_its_link (void)
{
  g_autoptr (EgEditor) editor = eg_test_editor ("^s=5 #p=1 s-p");

  eg_editor_select_item (editor, eg_link_item (0));
  g_assert_true (eg_properties_set_capacity (editor, eg_editor_get_selection (editor), "3", NULL));
  assert_at (editor, 2, 100, 0);
  drag (editor, EG_TOOL_SELECT, point_at (200, 0), point_at (200, 200));
  assert_at (editor, 2, 100, 100);
  drag (editor, EG_TOOL_SELECT, point_at (100, 100), point_at (100, 100));
  g_assert_cmpuint (eg_selection_count (eg_editor_get_selection (editor), EG_DOMAIN_LINK), ==, 1);
  eg_command_delete (editor);
  eg_assert_network (editor, "^s=5 #p=1");
}

static void
test_ruler (void)
{
  static const char *const refused[] = { "", "0", "-5 m", "km", "12 kW", "1,200", "far" };
  EgRuler ruler = { .state = EG_RULER_READY };
  EgPointer clicks[] = { point_at (10, 10), point_at (310, 410) };
  double metres;

  for (guint i = 0; i < G_N_ELEMENTS (clicks); i++)
    {
      eg_ruler_press (&ruler, &clicks[i]);
      eg_ruler_release (&ruler, &clicks[i]);
      g_assert_cmpint (ruler.state, ==, EG_RULER_STARTED + i);
    }
  g_assert_cmpfloat (eg_segment_length (ruler.line), ==, 500);
  g_assert_true (eg_ruler_parse_distance (" 1,5 km", &metres, NULL));
  g_assert_cmpfloat (metres, ==, 1500);
  g_assert_true (eg_ruler_parse_distance ("1e2ft", &metres, NULL));
  g_assert_cmpfloat_with_epsilon (metres, 30.48, 1e-9);
  for (guint i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_false (eg_ruler_parse_distance (refused[i], &metres, NULL));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/gestures/place-and-split", test_place_and_split);
  g_test_add_func ("/gestures/link-tool", test_link_tool);
  g_test_add_func ("/gestures/handles", test_handles);
  g_test_add_func ("/gestures/move-snaps", test_move_snaps);
  g_test_add_func ("/gestures/dropping-a-switch-splits", test_dropping_a_switch_splits);
  g_test_add_func ("/gestures/selecting", test_selecting);
  g_test_add_func ("/gestures/giving-up", test_giving_up);
  g_test_add_func ("/gestures/dragging-from-a-new-source", test_dragging_from_a_new_source);
  g_test_add_func ("/gestures/clicks-on-labels-change-nothing",
                   test_clicks_on_labels_change_nothing);
  g_test_add_func ("/gestures/label-is-dragged-and-put-back", test_label_is_dragged_and_put_back);
  g_test_add_func ("/gestures/bends", test_bends);
  g_test_add_func ("/gestures/area-takes-its-contents-along", test_area_takes_its_contents_along);
  g_test_add_func ("/gestures/line-is-part-of-its-link", test_line_is_part_of_its_link);
  g_test_add_func ("/gestures/ruler", test_ruler);
  return g_test_run ();
}
