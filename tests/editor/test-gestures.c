#include "editor-test.h"
#include "eg-gesture.h"

static EgPointer
point_at (double x, double y)
{
  return (EgPointer){
    .at = { x, y }, .pixel = 1, .radius = 15, .visible = { -1000, -1000, 1000, 1000 }
  };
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
  return g_test_run ();
}
