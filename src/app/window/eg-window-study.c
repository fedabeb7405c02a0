/* The actions of the planning studies. */
#include "eg-window-private.h"

#include "eg-commands.h"
#include "eg-entry.h"
#include "eg-export-dialog.h"
#include "eg-properties.h"
#include "eg-settings.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

static void
change_page (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  EgWindow *self = user_data;
  EgStudyKind kind = 0;

  eg_entry_apply_focused (user_data);
  while (kind < EG_N_STUDIES &&
         !g_str_equal (g_variant_get_string (state, NULL), eg_study_names[kind]))
    kind++;
  g_simple_action_set_state (action, state);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->sidebar_pages)) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  gtk_stack_set_visible_child_name (self->sidebar_pages, kind < EG_N_STUDIES ? "study" : "result");
  if (kind == EG_N_STUDIES)
    {
      eg_studies_close (self->studies);
      return;
    }
  g_settings_set_boolean (eg_settings_get (), "sidebar", TRUE);
  eg_studies_open (self->studies, kind);
}

void
eg_window_show_result (EgWindow *self)
{
  g_action_group_change_action_state (G_ACTION_GROUP (self), "page",
                                      g_variant_new_string ("result"));
}

static void
activate_run_study (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gtk_widget_grab_focus (GTK_WIDGET (EG_WINDOW (user_data)->canvas_editor));
  eg_studies_run (EG_WINDOW (user_data)->studies);
}

/* The flow that the canvas shows, whether a study or the solver found it. */
static void
activate_keep (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  g_autoptr (EgFlow) flow = eg_flow_ref (eg_window_get_keepable (self));

  eg_window_show_result (self);
  eg_command_adopt (self->editor, flow);
}

EgFlow *
eg_window_get_keepable (EgWindow *self)
{
  const EgSlide *preview = eg_studies_get_preview (self->studies);
  const EgResult *result = preview != NULL ? preview->result
                           : eg_studies_get_open (self->studies) == NULL
                               ? eg_answers_get_shown (self->answers)
                               : NULL;

  return result != NULL ? result->flow : NULL;
}

static void
activate_export_plot (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  EgExport *export = eg_export_new (self->studies);

  export->plot = TRUE;
  eg_export_dialog_open (GTK_WIDGET (self->canvas_editor), self->project, export);
}

static void
activate_set_aside (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  gtk_widget_grab_focus (GTK_WIDGET (EG_WINDOW (user_data)->canvas_editor));
  eg_studies_set_aside_idle (EG_WINDOW (user_data)->studies);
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
  eg_properties_set_choice (self->editor, links, EG_FIELD_SWITCHABLE, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
}

static void
activate_free_all (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  g_autoptr (EgSelection) all = eg_selection_new_all (eg_editor_get_document (self->editor));

  eg_properties_set_choice (self->editor, all, EG_FIELD_SWITCHABLE, TRUE);
}

void
eg_window_add_study_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "page", .parameter_type = "s", .state = "'result'", .change_state = change_page },
    { .name = "run-study", .activate = activate_run_study },
    { .name = "keep", .activate = activate_keep },
    { .name = "export-plot", .activate = activate_export_plot },
    { .name = "set-aside", .activate = activate_set_aside },
    { .name = "free-loop", .activate = activate_free_loop, .parameter_type = "u" },
    { .name = "free-all", .activate = activate_free_all },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->studies, "set-aside", G_CALLBACK (on_set_aside), self);
}
