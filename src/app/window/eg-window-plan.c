/* The actions of a switching plan and of the remedies. */
#include "eg-window-private.h"

static void
show_selection (EgWindow *self, const EgSelection *selection)
{
  eg_editor_select (self->editor, selection);
  eg_canvas_editor_reveal_selection (self->canvas_editor);
}

static void
activate_show_link (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  eg_editor_select_item (self->editor, eg_link_item (g_variant_get_uint32 (parameter)));
  eg_canvas_editor_reveal_selection (self->canvas_editor);
}

static void
activate_show_remedy (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  const EgRemedy *remedy = eg_adviser_get_remedy (eg_answers_get_adviser (self->answers),
                                                  g_variant_get_uint32 (parameter));
  g_autoptr (EgSelection) changed = eg_selection_new ();

  if (remedy == NULL)
    return;
  for (guint i = 0; i < remedy->operations->len; i++)
    eg_selection_set (changed,
                      eg_link_item (g_array_index (remedy->operations, EgOperation, i).link), TRUE);
  for (guint i = 0; i < remedy->ratings->len; i++)
    eg_selection_set (changed, eg_node_item (g_array_index (remedy->ratings, EgNewRating, i).node),
                      TRUE);
  show_selection (self, changed);
}

static void
activate_apply_remedy (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  guint index = g_variant_get_uint32 (parameter);

  /* If what was typed changes the network, the remedy is gone with its answer. */
  if (!eg_window_commit_typing (self))
    return;
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_adviser_apply (eg_answers_get_adviser (self->answers), index);
}

static void
change_limit (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  EgWindow *self = user_data;
  EgSwitchingRules rules = eg_answers_get_rules (self->answers);

  rules.limits_operations = g_variant_get_uint32 (state) != EG_NONE;
  rules.max_operations = rules.limits_operations ? g_variant_get_uint32 (state) : 0;
  eg_answers_set_rules (self->answers, rules);
}

static void
update_limit (EgWindow *self)
{
  EgSwitchingRules rules = eg_answers_get_rules (self->answers);

  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "limit-operations")),
      g_variant_new_uint32 (rules.limits_operations ? rules.max_operations : EG_NONE));
}

void
eg_window_add_plan_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "show-link", .activate = activate_show_link, .parameter_type = "u" },
    { .name = "show-remedy", .activate = activate_show_remedy, .parameter_type = "u" },
    { .name = "apply-remedy", .activate = activate_apply_remedy, .parameter_type = "u" },
    { .name = "limit-operations",
      .parameter_type = "u",
      .state = "uint32 0",
      .change_state = change_limit },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->answers, "changed", G_CALLBACK (update_limit), self);
  update_limit (self);
}
