/* The keys that work only while the canvas has the focus. */
#include "eg-canvas-editor-private.h"

#include "eg-commands.h"
#include "eg-navigation.h"

#define PAN_STEP 80.0

static gboolean
read_arrow (guint key, EgPoint *direction)
{
  *direction = (EgPoint){ (key == GDK_KEY_Right || key == GDK_KEY_KP_Right) -
                              (key == GDK_KEY_Left || key == GDK_KEY_KP_Left),
                          (key == GDK_KEY_Down || key == GDK_KEY_KP_Down) -
                              (key == GDK_KEY_Up || key == GDK_KEY_KP_Up) };
  return direction->x != 0 || direction->y != 0;
}

/* The selected node that lies farthest in @direction, a selected link's middle, or the view's. */
static EgPoint
find_starting_point (EgCanvasEditor *self, EgPoint direction)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  EgPoint start = eg_box_centre (eg_canvas_get_visible (self->canvas));

  if (eg_selection_count (selection, EG_DOMAIN_LINK) > 0)
    {
      const EgLink *link =
          eg_network_link (network, eg_selection_get_index (selection, EG_DOMAIN_LINK, 0));

      start = eg_segment_at ((EgSegment){ eg_network_locate (network, link->from),
                                          eg_network_locate (network, link->to) },
                             0.5);
    }
  for (guint i = 0; i < eg_selection_count (selection, EG_DOMAIN_NODE); i++)
    {
      EgPoint at =
          eg_network_locate (network, eg_selection_get_index (selection, EG_DOMAIN_NODE, i));

      if (i == 0 || (at.x - start.x) * direction.x + (at.y - start.y) * direction.y > 0)
        start = at;
    }
  return start;
}

static void
go_towards (EgCanvasEditor *self, EgPoint direction, gboolean extends)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  g_autoptr (EgSelection) selection =
      extends ? eg_selection_copy (eg_editor_get_selection (self->editor)) : eg_selection_new ();
  guint node = eg_pick_towards (network, find_starting_point (self, direction), direction);

  if (node == EG_NONE && network->nodes->len > 0 &&
      eg_selection_is_empty (eg_editor_get_selection (self->editor)))
    node = 0;
  if (node == EG_NONE)
    return;
  eg_selection_set (selection, eg_node_item (node), TRUE);
  eg_editor_select (self->editor, selection);
  eg_canvas_editor_reveal_selection (self);
}

static void
go_to_next_link (EgCanvasEditor *self)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  guint first = eg_selection_count (selection, EG_DOMAIN_LINK) == 1
                    ? eg_selection_get_index (selection, EG_DOMAIN_LINK, 0) + 1
                    : 0;

  if (eg_selection_count (selection, EG_DOMAIN_NODE) == 1)
    self->link_anchor = eg_selection_get_index (selection, EG_DOMAIN_NODE, 0);
  for (guint i = 0; i < network->links->len; i++)
    {
      guint index = (first + i) % network->links->len;

      if (eg_network_link (network, index)->from == self->link_anchor ||
          eg_network_link (network, index)->to == self->link_anchor)
        {
          eg_editor_select_item (self->editor, eg_link_item (index));
          return;
        }
    }
}

static void
press_arrow (EgCanvasEditor *self, EgPoint direction, GdkModifierType modifiers)
{
  const EgPoint zero = { 0, 0 };

  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    go_towards (self, direction, (modifiers & GDK_SHIFT_MASK) != 0);
  else if (eg_selection_count (eg_editor_get_selection (self->editor), EG_DOMAIN_NODE) > 0)
    eg_command_move (self->editor,
                     eg_point_step (zero, direction, modifiers & GDK_SHIFT_MASK ? 1 : EG_GRID),
                     EG_NONE);
  else
    eg_navigation_pan (self->canvas, eg_point_step (zero, direction, PAN_STEP));
}

static void
press_enter (EgCanvasEditor *self)
{
  if (self->tool == EG_TOOL_LINK)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.link", NULL);
  else if (self->tool == EG_TOOL_SELECT)
    eg_canvas_editor_edit_node (self, TRUE);
  else
    gtk_widget_activate_action (GTK_WIDGET (self), "win.add", "s",
                                eg_kind_to_name ((EgKind) self->tool));
}

static void
set_space_down (EgCanvasEditor *self, gboolean is_down)
{
  self->is_space_down = is_down;
  eg_canvas_editor_update_cursor (self);
}

static gboolean
on_key_pressed (EgCanvasEditor *self, guint key, guint code, GdkModifierType modifiers)
{
  gboolean is_plain = (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK)) == 0;
  EgPoint direction;

  if (read_arrow (key, &direction))
    press_arrow (self, direction, modifiers);
  else if (is_plain && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter))
    press_enter (self);
  else if (is_plain && gdk_keyval_to_lower (key) == GDK_KEY_n)
    go_to_next_link (self);
  else if (key == GDK_KEY_space)
    set_space_down (self, TRUE);
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && (modifiers & GDK_SHIFT_MASK)))
    {
      eg_canvas_editor_reveal_selection (self);
      eg_canvas_editor_show_menu (
          self, eg_camera_to_screen (eg_canvas_get_camera (self->canvas),
                                     find_starting_point (self, (EgPoint){ 0, 0 })));
    }
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static void
on_key_released (EgCanvasEditor *self, guint key)
{
  if (key == GDK_KEY_space)
    set_space_down (self, FALSE);
}

static void
on_focus_left (EgCanvasEditor *self)
{
  self->is_space_down = FALSE;
}

void
eg_canvas_editor_attach_keys (EgCanvasEditor *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), focus);
}
