/* The actions that leave the network as it is: selection, zoom and solving. */
#include "eg-window-private.h"

#include "eg-settings.h"

#define ZOOM_STEP 1.25

static void
activate_focus_canvas (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gtk_widget_grab_focus (GTK_WIDGET (EG_WINDOW (user_data)->canvas_editor));
}

static void
activate_select_all (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (self->editor));

  eg_editor_select (self->editor, all);
}

static void
activate_find (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_canvas_editor_find (EG_WINDOW (user_data)->canvas_editor);
}

static void
activate_show_selection (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_canvas_editor_reveal_selection (EG_WINDOW (user_data)->canvas_editor);
}

static void
activate_show_node (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  eg_editor_select_item (self->editor, eg_node_item (g_variant_get_uint32 (parameter)));
  eg_canvas_editor_reveal_selection (self->canvas_editor);
}

static void
activate_show_problem (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  const EgProblem *problem = eg_window_get_problem (self, parameter);

  if (problem == NULL)
    return;

  g_autoptr (EgSelection) selection = problem->links->len > 0
                                          ? eg_selection_new_from (EG_DOMAIN_LINK, problem->links)
                                          : eg_selection_new_from (EG_DOMAIN_NODE, problem->nodes);
  gboolean lacks_rating = problem->kind == EG_PROBLEM_INCOMPLETE;
  eg_editor_select (self->editor, selection);
  eg_canvas_editor_reveal_selection (self->canvas_editor);
  if (lacks_rating)
    eg_canvas_editor_edit_item (self->canvas_editor, TRUE);
}

static void
activate_zoom (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  EgCanvas *canvas = eg_canvas_editor_get_canvas (self->canvas_editor);
  const char *way = g_variant_get_string (parameter, NULL);

  if (g_str_equal (way, "fit"))
    eg_canvas_editor_fit (self->canvas_editor);
  else if (g_str_equal (way, "reset"))
    eg_canvas_zoom (canvas, 1 / eg_canvas_get_camera (canvas).zoom, NULL);
  else
    eg_canvas_zoom (canvas, g_str_equal (way, "in") ? ZOOM_STEP : 1 / ZOOM_STEP, NULL);
}

static void
activate_solve (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  if (!eg_window_commit_typing (self))
    return;
  eg_window_show_result (self);
  if (eg_answers_can_solve (self->answers))
    eg_answers_solve (self->answers);
  else
    {
      eg_window_show_sidebar (self);
      g_action_group_activate_action (user_data, "show-problem", g_variant_new_uint32 (0));
    }
}

static void
activate_stop (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_answers_stop (EG_WINDOW (user_data)->answers);
  eg_studies_stop (EG_WINDOW (user_data)->studies);
}

void
eg_window_add_view_actions (EgWindow *self)
{
  static const char *const keys[] = { "table", "live", "link-colours" };
  static const GActionEntry entries[] = {
    { .name = "focus-canvas", .activate = activate_focus_canvas },
    { .name = "select-all", .activate = activate_select_all },
    { .name = "find", .activate = activate_find },
    { .name = "show-selection", .activate = activate_show_selection },
    { .name = "show-node", .activate = activate_show_node, .parameter_type = "u" },
    { .name = "show-problem", .activate = activate_show_problem, .parameter_type = "u" },
    { .name = "zoom", .activate = activate_zoom, .parameter_type = "s" },
    { .name = "solve", .activate = activate_solve },
    { .name = "stop", .activate = activate_stop },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (eg_settings_get (), keys[i]);

      g_action_map_add_action (G_ACTION_MAP (self), action);
    }
}
