/* The actions that change the network. */
#include "eg-window-private.h"

#include "eg-commands.h"
#include "eg-properties.h"
#include "eg-site-commands.h"
#include <glib/gi18n-lib.h>

static const EgSelection *
get_selection (EgWindow *self)
{
  return eg_editor_get_selection (self->editor);
}

/* The actions that need nothing but the document. */
static const struct
{
  const char *name;
  void (*run) (EgEditor *editor);
} commands[] = {
  { "undo", eg_editor_undo },
  { "redo", eg_editor_redo },
  { "delete", eg_command_delete },
  { "duplicate", eg_command_duplicate },
  { "link", eg_command_link_selection },
  { "split", eg_command_split_link },
  { "toggle-open", eg_command_toggle_open },
  { "add-bend", eg_command_add_bend },
  { "right-angles", eg_command_toggle_right_angles },
  { "straighten", eg_command_straighten },
  { "put-labels-back", eg_command_put_labels_back },
};

static void
activate_command (GAction *action, GVariant *parameter, EgWindow *self)
{
  const char *name = g_action_get_name (action);
  const char *step = g_str_equal (name, "undo")   ? eg_editor_get_undo_title (self->editor)
                     : g_str_equal (name, "redo") ? eg_editor_get_redo_title (self->editor)
                                                  : NULL;
  gboolean moves_all = g_strcmp0 (step, C_ ("edit", "Lay Out")) == 0;

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (name, commands[i].name))
      commands[i].run (self->editor);
  if (moves_all)
    eg_canvas_editor_fit (self->canvas_editor);
}

static EgNodeSort
read_sort (GVariant *parameter)
{
  return eg_node_sort_from_name (g_variant_get_string (parameter, NULL));
}

static void
activate_add (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  eg_command_add_beside (self->editor, read_sort (parameter),
                         eg_canvas_editor_get_drop_point (self->canvas_editor));
  eg_canvas_editor_welcome_selection (self->canvas_editor);
}

static void
activate_insert (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  /* This applies what is being typed, before the selection moves on. */
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_command_add_on_bus (self->editor, read_sort (parameter),
                         eg_canvas_editor_get_drop_point (self->canvas_editor));
  eg_canvas_editor_welcome_selection (self->canvas_editor);
}

static void
activate_set_kind (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  eg_properties_set_choice (self->editor, get_selection (self), EG_FIELD_KIND,
                            read_sort (parameter).kind);
}

static void
activate_rename (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_canvas_editor_edit_item (EG_WINDOW (user_data)->canvas_editor, FALSE);
}

static void
activate_rate (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_canvas_editor_edit_item (EG_WINDOW (user_data)->canvas_editor, TRUE);
}

static void
activate_arrange (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  static const char *const names[] = { "left", "centre", "right",  "across",
                                       "top",  "middle", "bottom", "down" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_str_equal (g_variant_get_string (parameter, NULL), names[i]))
      eg_command_arrange (EG_WINDOW (user_data)->editor, i);
}

static void
activate_reverse (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  const EgResult *shown = eg_answers_get_shown (self->answers);
  g_autoptr (EgConfiguration) own =
      eg_configuration_new_saved (eg_editor_get_network (self->editor));

  /* While the last reversal is still being evaluated, no flow is shown, so the saved directions
   * stand in for it. */
  if (shown != NULL && shown->flow != NULL)
    eg_command_reverse (self->editor, shown->flow->configuration);
  else if (own != NULL)
    eg_command_reverse (self->editor, own);
}

const EgProblem *
eg_window_get_problem (EgWindow *self, GVariant *index)
{
  const GPtrArray *problems = eg_answers_get_problems (self->answers);

  return g_variant_get_uint32 (index) < problems->len
             ? g_ptr_array_index (problems, g_variant_get_uint32 (index))
             : NULL;
}

static void
activate_open_loop (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  const EgProblem *loop = eg_window_get_problem (self, parameter);
  guint link =
      loop != NULL ? eg_problem_find_opening (loop, eg_editor_get_network (self->editor)) : EG_NONE;

  if (link == EG_NONE)
    return;
  eg_editor_select_item (self->editor, eg_link_item (link));
  eg_properties_set_choice (self->editor, get_selection (self), EG_FIELD_OPEN, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
}

void
eg_window_add_edit_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "add", .activate = activate_add, .parameter_type = "s" },
    { .name = "insert", .activate = activate_insert, .parameter_type = "s" },
    { .name = "set-kind", .activate = activate_set_kind, .parameter_type = "s" },
    { .name = "rename", .activate = activate_rename },
    { .name = "rate", .activate = activate_rate },
    { .name = "arrange", .activate = activate_arrange, .parameter_type = "s" },
    { .name = "reverse", .activate = activate_reverse },
    { .name = "open-loop", .activate = activate_open_loop, .parameter_type = "u" },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      g_signal_connect (action, "activate", G_CALLBACK (activate_command), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }
}
