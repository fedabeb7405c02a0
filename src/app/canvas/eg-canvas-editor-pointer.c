/* Turns the pointer's events on the canvas into gestures. */
#include "eg-canvas-editor-private.h"

#include "eg-navigation.h"
#include "eg-overlay.h"
#include "eg-widgets.h"

#define EDGE_SCROLL_MILLISECONDS 20
#define FASTEST_EDGE_SCROLL 24.0

static EgPointer
get_pointer (EgCanvasEditor *self)
{
  return eg_canvas_make_pointer (self->canvas, self->pointer, self->modifiers);
}

static EgFeedback
get_feedback (EgCanvasEditor *self)
{
  EgDiagram *diagram = eg_canvas_get_diagram (self->canvas);
  EgPointer pointer = get_pointer (self);

  if (self->gesture != NULL)
    return *eg_gesture_get_feedback (self->gesture);
  if (!self->has_pointer || self->is_space_down || self->ruler.state != EG_RULER_AWAY ||
      gtk_widget_get_visible (GTK_WIDGET (self->quick_edit)) ||
      diagram->document != eg_editor_get_document (self->editor))
    return eg_feedback_none ();
  if (self->carried.kind != EG_KIND_UNKNOWN)
    return eg_tool_hover_new (self->carried, diagram, &pointer);
  return eg_tool_hover (self->tool, diagram, eg_editor_get_selection (self->editor), &pointer);
}

static void
on_overlay (EgCanvasEditor *self, EgScene *scene, const EgView *view)
{
  EgFeedback feedback = get_feedback (self);
  EgPointer pointer = get_pointer (self);

  eg_overlay_add_feedback (scene, eg_canvas_get_diagram (self->canvas), view, &pointer, &feedback);
  eg_ruler_draw (&self->ruler, scene, view);
}

void
eg_canvas_editor_update_cursor (EgCanvasEditor *self)
{
  EgFeedback feedback = get_feedback (self);
  const char *name = NULL;

  if (self->is_space_down || self->is_panning)
    name = self->is_panning ? "grabbing" : "grab";
  else if (self->tool != EG_TOOL_SELECT || feedback.handle != EG_NONE ||
           feedback.link_from != EG_NONE || self->ruler.state != EG_RULER_AWAY)
    name = "crosshair";
  else if (feedback.moved != NULL || feedback.grip != EG_NONE)
    name = "move";

  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self->canvas));
  if (g_strcmp0 (name, cursor != NULL ? gdk_cursor_get_name (cursor) : NULL) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self->canvas), name);
}

static void
follow_pointer (EgCanvasEditor *self)
{
  EgPointer pointer = get_pointer (self);

  if (self->gesture != NULL)
    {
      eg_gesture_update (self->gesture, &pointer);
      eg_canvas_follow_gesture (self->canvas, self->gesture);
    }
  eg_ruler_move (&self->ruler, &pointer);
  eg_canvas_editor_update_cursor (self);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
note_event (EgCanvasEditor *self, gpointer controller, double x, double y)
{
  self->has_pointer = TRUE;
  self->pointer = (EgPoint){ x, y };
  self->modifiers = gtk_event_controller_get_current_event_state (controller);
}

static double
overshoot (double position, double size)
{
  double beyond = position - CLAMP (position, 4, size - 4);

  return CLAMP (beyond / 2, -FASTEST_EDGE_SCROLL, FASTEST_EDGE_SCROLL);
}

static gboolean
scroll_at_edge (gpointer user_data)
{
  EgCanvasEditor *self = user_data;
  EgBox box = eg_widget_get_box (GTK_WIDGET (self->canvas));
  EgPoint step = { overshoot (self->pointer.x, box.right),
                   overshoot (self->pointer.y, box.bottom) };

  if (step.x != 0 || step.y != 0)
    {
      eg_navigation_pan (self->canvas, step);
      follow_pointer (self);
    }
  return G_SOURCE_CONTINUE;
}

static EgGesture *
end_gesture (EgCanvasEditor *self)
{
  g_clear_handle_id (&self->edge_scroll, g_source_remove);
  eg_canvas_follow_gesture (self->canvas, NULL);
  return g_steal_pointer (&self->gesture);
}

gboolean
eg_canvas_editor_cancel (EgCanvasEditor *self)
{
  g_autoptr (EgGesture) gesture = end_gesture (self);
  gboolean was_busy = gesture != NULL || self->ruler.state != EG_RULER_AWAY;

  if (self->ruler.state != EG_RULER_AWAY)
    {
      self->ruler.state = EG_RULER_AWAY;
      eg_canvas_editor_update_tip (self);
      eg_canvas_editor_update_cursor (self);
    }
  return was_busy;
}

/* Taking the focus applies what was typed elsewhere, so it comes before looking at the network. */
static EgDiagram *
prepare (EgCanvasEditor *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
  eg_canvas_editor_cancel (self);
  eg_canvas_editor_refresh (self);
  return eg_canvas_get_diagram (self->canvas);
}

static void
on_drag_begin (GtkGesture *drag, double x, double y, EgCanvasEditor *self)
{
  gboolean is_measuring =
      self->ruler.state == EG_RULER_READY || self->ruler.state == EG_RULER_STARTED;
  EgDiagram *diagram = is_measuring ? NULL : prepare (self);

  note_event (self, drag, x, y);
  self->is_panning = self->is_space_down;

  EgPointer pointer = get_pointer (self);
  if (!self->is_panning && is_measuring)
    eg_ruler_press (&self->ruler, &pointer);
  else if (!self->is_panning)
    {
      self->gesture = eg_gesture_begin (self->tool, self->editor, diagram, &pointer);
      self->edge_scroll = g_timeout_add (EDGE_SCROLL_MILLISECONDS, scroll_at_edge, self);
    }
  follow_pointer (self);
}

static void
on_drag_update (GtkGestureDrag *drag, double dx, double dy, EgCanvasEditor *self)
{
  EgPoint start, before = self->pointer;

  gtk_gesture_drag_get_start_point (drag, &start.x, &start.y);
  note_event (self, drag, start.x + dx, start.y + dy);
  if (self->is_panning)
    eg_navigation_pan (self->canvas, eg_point_minus (before, self->pointer));
  follow_pointer (self);
}

static void
finish (EgCanvasEditor *self, EgGesture *gesture)
{
  guint n_nodes = eg_editor_get_network (self->editor)->nodes->len;
  EgTool next = eg_gesture_finish (gesture);

  if (next != self->tool)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.tool", "s", eg_tool_to_name (next));

  /* A click on a handle may have found free ground only out of view. */
  if (eg_editor_get_network (self->editor)->nodes->len > n_nodes &&
      !eg_box_encloses (eg_canvas_get_visible (self->canvas),
                        eg_selection_get_bounds (eg_editor_get_selection (self->editor),
                                                 eg_editor_get_document (self->editor))))
    eg_canvas_editor_reveal_selection (self);
}

static void
on_drag_end (GtkGestureDrag *drag, double dx, double dy, EgCanvasEditor *self)
{
  on_drag_update (drag, dx, dy, self);

  g_autoptr (EgGesture) gesture = end_gesture (self);
  EgPointer pointer = get_pointer (self);
  if (!self->is_panning)
    eg_ruler_release (&self->ruler, &pointer);
  if (self->ruler.state == EG_RULER_LAID)
    eg_canvas_editor_ask_distance (self);
  if (gesture != NULL)
    finish (self, gesture);
  self->is_panning = FALSE;
  eg_canvas_editor_update_cursor (self);
}

static void
on_motion (GtkEventController *motion, double x, double y, EgCanvasEditor *self)
{
  if (self->gesture != NULL || self->is_panning ||
      gtk_widget_get_visible (GTK_WIDGET (self->context_menu)))
    return;
  note_event (self, motion, x, y);
  follow_pointer (self);
}

static void
on_leave (EgCanvasEditor *self)
{
  self->has_pointer = gtk_widget_get_visible (GTK_WIDGET (self->context_menu));
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

/* A double click on an item, or on its label, opens its form. */
static void
on_released (GtkGesture *click, int n_presses, double x, double y, EgCanvasEditor *self)
{
  EgPointer pointer = eg_canvas_make_pointer (
      self->canvas, (EgPoint){ x, y },
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (click)));

  if (n_presses != 2 || pointer.extends || self->ruler.state != EG_RULER_AWAY)
    return;

  EgItem item = eg_pick_item (prepare (self), &pointer);
  if (eg_item_exists (item))
    eg_editor_select_item (self->editor, item);
  eg_canvas_editor_edit_item (self, FALSE);
}

static void
on_shelf_dragged (EgCanvasEditor *self, const EgShelfDrag *drag)
{
  prepare (self);
  gtk_widget_translate_coordinates (self->shelf, GTK_WIDGET (self->canvas), drag->at.x, drag->at.y,
                                    &self->pointer.x, &self->pointer.y);
  self->has_pointer = drag->sort.kind != EG_KIND_UNKNOWN &&
                      gtk_widget_pick (self->overlay, self->pointer.x, self->pointer.y,
                                       GTK_PICK_DEFAULT) == GTK_WIDGET (self->canvas);
  self->modifiers = 0;
  self->carried = drag->sort;

  EgFeedback feedback = get_feedback (self);
  if (drag->is_dropped)
    self->carried.kind = EG_KIND_UNKNOWN;
  if (drag->is_dropped && self->has_pointer)
    eg_command_add_node (self->editor, feedback.ghost, feedback.point, feedback.link_from,
                         eg_item_as (feedback.item, EG_DOMAIN_LINK));
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
open_menu_at (EgCanvasEditor *self, EgPoint on_screen)
{
  EgDiagram *diagram = prepare (self);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  EgPointer pointer = eg_canvas_make_pointer (self->canvas, on_screen, 0);
  EgItem item = eg_pick_item (diagram, &pointer);

  if (!eg_selection_contains (selection, item))
    eg_editor_select_item (self->editor, item);
  self->has_pointer = TRUE;
  self->pointer = on_screen;
  eg_canvas_editor_show_menu (self, on_screen);
}

static void
on_menu_click (EgCanvasEditor *self, int n_presses, double x, double y)
{
  open_menu_at (self, (EgPoint){ x, y });
}

static void
on_long_press (EgCanvasEditor *self, double x, double y)
{
  open_menu_at (self, (EgPoint){ x, y });
}

void
eg_canvas_editor_attach_pointer (EgCanvasEditor *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  GtkGesture *menu_click =
      g_object_new (GTK_TYPE_GESTURE_CLICK, "button", GDK_BUTTON_SECONDARY, NULL);
  GtkGesture *long_press = g_object_new (GTK_TYPE_GESTURE_LONG_PRESS, "touch-only", TRUE, NULL);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  gpointer controllers[] = { click, drag, menu_click, long_press, motion };

  g_signal_connect (drag, "drag-begin", G_CALLBACK (on_drag_begin), self);
  g_signal_connect (drag, "drag-update", G_CALLBACK (on_drag_update), self);
  g_signal_connect (drag, "drag-end", G_CALLBACK (on_drag_end), self);
  g_signal_connect_swapped (drag, "cancel", G_CALLBACK (eg_canvas_editor_cancel), self);
  g_signal_connect (click, "released", G_CALLBACK (on_released), self);
  g_signal_connect_swapped (menu_click, "released", G_CALLBACK (on_menu_click), self);
  g_signal_connect_swapped (long_press, "pressed", G_CALLBACK (on_long_press), self);
  g_signal_connect (motion, "motion", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);
  g_signal_connect_swapped (self->canvas, "overlay", G_CALLBACK (on_overlay), self);
  g_signal_connect_swapped (self->shelf, "dragged", G_CALLBACK (on_shelf_dragged), self);
  for (guint i = 0; i < G_N_ELEMENTS (controllers); i++)
    gtk_widget_add_controller (GTK_WIDGET (self->canvas), controllers[i]);
}
