/* The keys that work only while the canvas has the focus. */
#include "eg-canvas-editor-private.h"

#include "eg-commands.h"
#include "eg-navigation.h"
#include "eg-site-commands.h"

#define PAN_STEP 80.0
#define STILL_POINTER 8.0

static gboolean
read_arrow (guint key, EgPoint *direction)
{
  *direction = (EgPoint){ (key == GDK_KEY_Right || key == GDK_KEY_KP_Right) -
                              (key == GDK_KEY_Left || key == GDK_KEY_KP_Left),
                          (key == GDK_KEY_Down || key == GDK_KEY_KP_Down) -
                              (key == GDK_KEY_Up || key == GDK_KEY_KP_Up) };
  return direction->x != 0 || direction->y != 0;
}

/* The selected node that lies farthest in @direction, another selected item's middle, or the
 * view's. */
static EgPoint
find_starting_point (EgCanvasEditor *self, EgPoint direction)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  EgPoint start = eg_box_centre (eg_canvas_get_visible (self->canvas));

  if (!eg_selection_is_empty (selection))
    start = eg_box_centre (eg_document_get_item_bounds (eg_editor_get_document (self->editor),
                                                        eg_selection_get_item (selection, 0)));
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

  eg_canvas_editor_refresh (self);

  guint node = eg_pick_towards (eg_canvas_get_diagram (self->canvas),
                                find_starting_point (self, direction), direction);

  if (node == EG_NONE && network->nodes->len > 0 &&
      eg_selection_is_empty (eg_editor_get_selection (self->editor)))
    node = 0;
  if (node == EG_NONE)
    return;
  eg_selection_set (selection, eg_node_item (node), TRUE);
  eg_editor_select (self->editor, selection);
  eg_canvas_editor_reveal_selection (self);
}

static gboolean
is_anchored_link (EgCanvasEditor *self, const EgLink *link)
{
  return link->from == self->link_anchor || link->to == self->link_anchor;
}

/* What Page Up and Page Down go round: the links of the node that was selected last, or else what
 * is neither node nor link. */
static GArray *
list_round (EgCanvasEditor *self)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  GArray *items = g_array_new (FALSE, FALSE, sizeof (EgItem));
  guint link = eg_selection_get_only (selection, EG_DOMAIN_LINK);

  if (link == EG_NONE)
    self->link_anchor = eg_selection_get_only (selection, EG_DOMAIN_NODE);
  else if (!is_anchored_link (self, eg_network_link (document->network, link)))
    self->link_anchor = eg_network_link (document->network, link)->from;
  EG_FOR_EACH_ITEM (item, document)
    if (self->link_anchor == EG_NONE
            ? item.domain >= EG_N_GRAPH_DOMAINS
            : item.domain == EG_DOMAIN_LINK &&
                  is_anchored_link (self, eg_network_link (document->network, item.index)))
      g_array_append_val (items, item);
  return items;
}

static void
go_round (EgCanvasEditor *self, gboolean is_forwards)
{
  g_autoptr (GArray) items = list_round (self);
  guint next = is_forwards ? 0 : items->len - 1;

  if (items->len == 0)
    return;
  for (guint i = 0; i < items->len; i++)
    if (eg_selection_contains (eg_editor_get_selection (self->editor),
                               g_array_index (items, EgItem, i)))
      next = (i + (is_forwards ? 1 : items->len - 1)) % items->len;
  eg_editor_select_item (self->editor, g_array_index (items, EgItem, next));
  if (self->link_anchor == EG_NONE && g_array_index (items, EgItem, next).domain != EG_DOMAIN_PLAN)
    eg_canvas_editor_reveal_selection (self);
}

/* Moves the label of the one selected node or link, or else resizes what is selected. */
static void
reshape (EgCanvasEditor *self, EgPoint step)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  EgItem item = eg_selection_get_item (selection, 0);
  EgPointer pointer = eg_canvas_make_pointer (self->canvas, (EgPoint){ 0, 0 }, 0);

  if (eg_selection_get_size (selection) == 1 && item.domain < EG_N_GRAPH_DOMAINS)
    eg_command_nudge_label (
        self->editor, item,
        eg_pick_measure_label_offset (eg_canvas_get_diagram (self->canvas), &pointer, item), step);
  else
    eg_command_resize (self->editor, step);
}

static void
press_arrow (EgCanvasEditor *self, EgPoint direction, GdkModifierType modifiers)
{
  const EgPoint zero = { 0, 0 };
  EgPoint step = eg_point_step (zero, direction, modifiers & GDK_SHIFT_MASK ? 1 : EG_GRID);

  if (modifiers & GDK_CONTROL_MASK)
    go_towards (self, direction, (modifiers & GDK_SHIFT_MASK) != 0);
  else if (eg_selection_is_empty (eg_editor_get_selection (self->editor)))
    eg_navigation_pan (self->canvas, eg_point_step (zero, direction, PAN_STEP));
  else if (modifiers & GDK_ALT_MASK)
    reshape (self, step);
  else
    eg_command_move (self->editor, step, EG_NONE);
}

static void
press_enter (EgCanvasEditor *self)
{
  if (self->ruler.state != EG_RULER_AWAY)
    {
      eg_ruler_lay_across (&self->ruler,
                           eg_document_get_plan (eg_editor_get_document (self->editor)));
      eg_canvas_editor_ask_distance (self);
    }
  else if (!eg_selection_is_empty (eg_editor_get_selection (self->editor)))
    eg_canvas_editor_edit_item (self, TRUE);
  else if (eg_tool_places_nodes (self->tool))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.add", "s", eg_tool_to_name (self->tool));
}

/* The space bar is left to panning. A dead key is the start of a letter. */
static gboolean
begins_a_name (guint key)
{
  return g_unichar_isgraph (gdk_keyval_to_unicode (key)) ||
         (key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek) || key == GDK_KEY_Multi_key;
}

/* They count only until the pointer or the selection moves on. */
static gboolean
has_digits (EgCanvasEditor *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (eg_selection_get_size (selection) != 1 ||
      !eg_selection_contains (selection, self->digits.item) ||
      eg_point_distance (self->pointer, self->digits.pointer) > STILL_POINTER)
    *self->digits.text = '\0';
  return *self->digits.text != '\0';
}

/* Returns whether @key is a tool's digit. */
static gboolean
note_digit (EgCanvasEditor *self, guint key)
{
  gunichar digit = gdk_keyval_to_unicode (key);
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (digit < '1' || digit > '5')
    return FALSE;
  if (!has_digits (self))
    {
      self->digits.tool = self->tool;
      self->digits.item = eg_selection_get_item (selection, 0);
      self->digits.pointer = self->pointer;
    }
  g_strlcat (self->digits.text, (char[]){ (char) digit, '\0' }, sizeof self->digits.text);
  return TRUE;
}

/* The key that opens the form is also typed in it, after any digits that came just before. */
static void
begin_name (EgCanvasEditor *self, GtkEventControllerKey *keys)
{
  g_autofree char *digits = has_digits (self) ? g_strdup (self->digits.text) : NULL;

  if (eg_selection_count (eg_editor_get_selection (self->editor), EG_DOMAIN_LINK) > 0)
    return;
  if (digits != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.tool", "s",
                                eg_tool_to_name (self->digits.tool));
  if (!eg_canvas_editor_edit_item (self, FALSE))
    return;

  GtkWidget *entry = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  if (digits != NULL && GTK_IS_EDITABLE (entry))
    {
      gtk_editable_set_text (GTK_EDITABLE (entry), digits);
      gtk_editable_set_position (GTK_EDITABLE (entry), -1);
    }
  gtk_event_controller_key_forward (keys, entry);
}

static void
set_space_down (EgCanvasEditor *self, gboolean is_down)
{
  self->is_space_down = is_down;
  eg_canvas_editor_update_cursor (self);
}

static gboolean
on_key_pressed (EgCanvasEditor *self,
                guint key,
                guint code,
                GdkModifierType modifiers,
                GtkEventControllerKey *keys)
{
  gboolean is_plain = (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK)) == 0;
  gboolean is_shifted = (modifiers & GDK_SHIFT_MASK) != 0;
  gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
  EgPoint direction;

  if (is_plain && note_digit (self, key))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Escape)
    *self->digits.text = '\0';
  if (read_arrow (key, &direction))
    press_arrow (self, direction, modifiers);
  else if (is_plain && (is_shifted ? is_enter : key == GDK_KEY_Insert))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.insert", "s", "sink");
  else if (is_plain && is_enter)
    press_enter (self);
  else if (is_plain && (begins_a_name (key) || (key == GDK_KEY_space && has_digits (self))))
    begin_name (self, keys);
  else if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
    go_round (self, key == GDK_KEY_Page_Down);
  else if (key == GDK_KEY_space)
    set_space_down (self, TRUE);
  else if (key == GDK_KEY_Menu || (key == GDK_KEY_F10 && is_shifted))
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
  *self->digits.text = '\0';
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
