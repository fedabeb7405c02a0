/* The actions of the planning studies. */
#include "eg-window-private.h"

#include "eg-commands.h"
#include "eg-properties.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

static void
activate_run_study (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gtk_widget_grab_focus (GTK_WIDGET (EG_WINDOW (user_data)->canvas_editor));
  eg_studies_run (EG_WINDOW (user_data)->studies);
}

static void
activate_set_aside (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gtk_widget_grab_focus (GTK_WIDGET (EG_WINDOW (user_data)->canvas_editor));
  eg_studies_set_aside_idle (EG_WINDOW (user_data)->studies);
}

static void
activate_control (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  g_autoptr (EgSelection) nothing = eg_selection_new ();

  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_properties_set_choice (self->editor, nothing, EG_FIELD_SHARING, EG_SHARING_CONTROLLED);
}

static void
on_set_aside (EgWindow *self, guint n_sources)
{
  g_autofree char *message = g_strdup_printf (
      ngettext ("%u source is now on standby", "%u sources are now on standby", n_sources),
      n_sources);

  if (n_sources > 0)
    eg_widget_toast (GTK_WIDGET (self->canvas_editor), message);
}

static void
activate_free_loop (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  const EgProblem *loop = eg_window_get_problem (self, parameter);

  if (loop == NULL)
    return;

  g_autoptr (EgSelection) links = eg_selection_new_from (EG_DOMAIN_LINK, loop->links);
  eg_command_free_links (self->editor, links);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
}

static void
activate_free_all (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (self->editor));
  guint n_fixed = eg_command_free_links (self->editor, all);
  g_autofree char *message = g_strdup_printf (
      ngettext ("%u link is fixed, and stays so", "%u links are fixed, and stay so", n_fixed),
      n_fixed);

  if (n_fixed > 0)
    eg_widget_toast (GTK_WIDGET (self->canvas_editor), message);
}

void
eg_window_add_study_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "run-study", .activate = activate_run_study },
    { .name = "set-aside", .activate = activate_set_aside },
    { .name = "control", .activate = activate_control },
    { .name = "free-loop", .activate = activate_free_loop, .parameter_type = "u" },
    { .name = "free-all", .activate = activate_free_all },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->studies, "set-aside", G_CALLBACK (on_set_aside), self);
}
