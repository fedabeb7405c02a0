/* The actions that choose what the pointer draws. */
#include "eg-window-private.h"

static void
change_tool (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  EgWindow *self = user_data;

  for (EgTool tool = 0; tool <= EG_TOOL_LINK; tool++)
    if (g_str_equal (g_variant_get_string (state, NULL), eg_tool_to_name (tool)))
      {
        g_simple_action_set_state (action, state);
        eg_canvas_editor_set_tool (self->canvas_editor, tool);
        gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
      }
}

/* One step back each time: the gesture, then the tool, then the selection. */
static void
activate_escape (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  g_autoptr (GVariant) tool = g_action_group_get_action_state (user_data, "tool");
  gboolean was_on_canvas =
      gtk_widget_is_focus (GTK_WIDGET (eg_canvas_editor_get_canvas (self->canvas_editor)));

  if (eg_canvas_editor_cancel (self->canvas_editor))
    return;
  if (was_on_canvas && g_str_equal (g_variant_get_string (tool, NULL), "select"))
    eg_editor_select_item (self->editor, EG_NO_ITEM);
  if (eg_studies_get_chosen (self->studies) != EG_NONE)
    eg_studies_choose (self->studies, EG_NONE);

  g_action_group_change_action_state (user_data, "tool", g_variant_new_string ("select"));
}

static void
activate_shelf (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_canvas_editor_toggle_shelf (EG_WINDOW (user_data)->canvas_editor);
}

void
eg_window_add_tool_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "tool", .parameter_type = "s", .state = "'select'", .change_state = change_tool },
    { .name = "shelf", .activate = activate_shelf },
    { .name = "escape", .activate = activate_escape },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
}
