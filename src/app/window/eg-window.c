#include "eg-window-private.h"

#include "eg-settings.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define PROGRESS_MILLISECONDS 100

G_DEFINE_FINAL_TYPE (EgWindow, eg_window, ADW_TYPE_APPLICATION_WINDOW)

EgWindow *
eg_window_new (GtkApplication *application)
{
  return g_object_new (EG_TYPE_WINDOW, "application", application, NULL);
}

EgProject *
eg_window_get_project (EgWindow *self)
{
  return self->project;
}

gboolean
eg_window_is_editing (EgWindow *self)
{
  return gtk_widget_get_visible (self->editing_end);
}

static void
update_title (EgWindow *self)
{
  const char *name = eg_window_is_editing (self) ? eg_project_get_name (self->project) : "Equigrid";
  g_autofree char *marked =
      g_strconcat (eg_editor_get_modified (self->editor) ? "• " : "", name, NULL);
  g_autofree char *title =
      eg_window_is_editing (self) ? g_strconcat (marked, " – Equigrid", NULL) : g_strdup (name);

  adw_window_title_set_title (self->window_title, marked);
  adw_window_title_set_subtitle (self->window_title, eg_editor_get_document (self->editor)->title);
  gtk_window_set_title (GTK_WINDOW (self), title);
}

static void
update_history_buttons (EgWindow *self)
{
  const char *undone = eg_editor_get_undo_title (self->editor);
  const char *redone = eg_editor_get_redo_title (self->editor);
  g_autofree char *undo =
      undone != NULL ? g_strdup_printf (_ ("Undo “%s”"), undone) : g_strdup (_ ("Undo"));
  g_autofree char *redo =
      redone != NULL ? g_strdup_printf (_ ("Redo “%s”"), redone) : g_strdup (_ ("Redo"));

  gtk_widget_set_tooltip_text (self->undo_button, undo);
  gtk_widget_set_tooltip_text (self->redo_button, redo);
}

/* A controller has no objective to choose. */
static void
update_objectives (EgWindow *self)
{
  gboolean has_choice = eg_editor_get_network (self->editor)->sharing == EG_SHARING_EQUAL;
  gboolean is_in_menu = has_choice && eg_narrow_bin_get_narrow (self->narrow_bin);

  gtk_widget_set_visible (GTK_WIDGET (self->objective), has_choice && !is_in_menu);
  if (is_in_menu == (g_menu_model_get_n_items (G_MENU_MODEL (self->objective_section)) > 0))
    return;
  g_menu_remove_all (self->objective_section);
  if (is_in_menu)
    g_menu_append_submenu (self->objective_section, _ ("What to Aim For"),
                           G_MENU_MODEL (self->objective_menu));
}

static void
on_document_changed (EgWindow *self)
{
  update_title (self);
  update_history_buttons (self);
  update_objectives (self);
  eg_window_update_actions (self);
}

static gboolean
show_progress (gpointer user_data)
{
  EgWindow *self = user_data;

  gtk_progress_bar_set_fraction (self->progress, eg_studies_is_running (self->studies)
                                                     ? eg_studies_get_progress (self->studies)
                                                     : eg_answers_get_progress (self->answers));
  return G_SOURCE_CONTINUE;
}

static void
on_answers_changed (EgWindow *self)
{
  gboolean is_solving =
      eg_answers_is_solving (self->answers) || eg_studies_is_running (self->studies);

  g_clear_handle_id (&self->progress_timer, g_source_remove);
  if (is_solving)
    self->progress_timer = g_timeout_add (PROGRESS_MILLISECONDS, show_progress, self);
  show_progress (self);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), is_solving);
  gtk_stack_set_visible_child_name (self->solve_stack, is_solving ? "stop" : "solve");
  gtk_drop_down_set_selected (self->objective, eg_answers_get_objective (self->answers));
  eg_window_update_actions (self);
}

static void
on_objective_selected (EgWindow *self)
{
  EgObjective objective = gtk_drop_down_get_selected (self->objective);

  if (objective == eg_answers_get_objective (self->answers))
    return;
  eg_answers_set_objective (self->answers, objective);

  /* A study's row would hide the new answer. */
  if (eg_studies_get_chosen (self->studies) != EG_NONE)
    eg_window_show_result (self);
}

static void
on_live_changed (EgWindow *self)
{
  eg_answers_set_live (self->answers, g_settings_get_boolean (eg_settings_get (), "live"));
}

void
eg_window_show_editor (EgWindow *self)
{
  gtk_stack_set_visible_child_name (self->pages, "editor");
  gtk_widget_set_visible (self->editing_start, TRUE);
  gtk_widget_set_visible (self->editing_end, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_canvas_editor_fit (self->canvas_editor);
  on_document_changed (self);
}

static gboolean
eg_window_close_request (GtkWindow *window)
{
  EgWindow *self = EG_WINDOW (window);
  int width, height;

  if (!eg_window_commit_typing (self) || !eg_window_may_close (self))
    return GDK_EVENT_STOP;
  gtk_window_get_default_size (window, &width, &height);
  g_settings_set (eg_settings_get (), "window-size", "(ii)", width, height);
  g_settings_set_boolean (eg_settings_get (), "maximized", gtk_window_is_maximized (window));
  return GTK_WINDOW_CLASS (eg_window_parent_class)->close_request (window);
}

/* Closing unrealizes the window at once, even while a load or a save still holds on to it. */
static void
eg_window_unrealize (GtkWidget *widget)
{
  EgWindow *self = EG_WINDOW (widget);

  GTK_WIDGET_CLASS (eg_window_parent_class)->unrealize (widget);
  g_clear_handle_id (&self->progress_timer, g_source_remove);
  g_clear_object (&self->saving); /* it goes on to its end */
  eg_window_cancel_opening (self);
  eg_window_cancel_errands (self);
  g_clear_pointer (&self->orphan, eg_draft_free);
  g_signal_handlers_disconnect_by_data (eg_settings_get (), self);
  g_signal_handlers_disconnect_by_data (self->answers, self);
  g_signal_handlers_disconnect_by_data (self->studies, self);
  g_signal_handlers_disconnect_by_data (self->editor, self);
  g_signal_handlers_disconnect_by_data (self->project, self);
  self->is_closed = TRUE;
  eg_window_update_inhibitor (self);

  /* These hold on to widgets, which in turn hold on to the window's actions. */
  g_action_map_remove_action (G_ACTION_MAP (self), "objective");
  g_action_map_remove_action (G_ACTION_MAP (self), "sidebar");
}

static void
eg_window_finalize (GObject *object)
{
  g_object_unref (EG_WINDOW (object)->project);
  g_ptr_array_unref (EG_WINDOW (object)->notes);
  G_OBJECT_CLASS (eg_window_parent_class)->finalize (object);
}

static void
eg_window_class_init (EgWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_window_finalize;
  widget_class->unrealize = eg_window_unrealize;
  GTK_WINDOW_CLASS (klass)->close_request = eg_window_close_request;
  g_type_ensure (EG_TYPE_BANNER);
  g_type_ensure (EG_TYPE_INSPECTOR);
  g_type_ensure (EG_TYPE_NARROW_BIN);
  g_type_ensure (EG_TYPE_NODE_TABLE);
  g_type_ensure (EG_TYPE_CANVAS_EDITOR);
  g_type_ensure (EG_TYPE_SCENARIO_PAGE);
  g_type_ensure (EG_TYPE_SCENARIO_STRIP);
  g_type_ensure (EG_TYPE_SERIES_PAGE);
  g_type_ensure (EG_TYPE_STUDY_PAGE);
  g_type_ensure (EG_TYPE_SUMMARY);
  g_type_ensure (EG_TYPE_TIME_PANEL);
  g_type_ensure (EG_TYPE_WELCOME);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/window.ui");
  gtk_widget_class_bind_template_child (widget_class, EgWindow, header);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, window_title);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, undo_button);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, redo_button);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, editing_start);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, editing_end);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, spinner);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, sidebar);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, pages);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, solve_stack);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, objective);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, progress);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, open_menu);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, notice);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, recovery);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, welcome);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, canvas_editor);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, summary);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, sidebar_pages);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, study_page);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, scenario_page);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, series_page);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, strip);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, narrow_bin);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, flap);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, page_chooser);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, sidebar_panes);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, dock);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, table_pane);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, objective_menu);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, objective_section);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, pin);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, waiting);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, inspector);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, table);
  gtk_widget_class_bind_template_child (widget_class, EgWindow, time_panel);
}

/* A narrow window has room only for Close, which stays on the desktop's side. */
static void
choose_window_buttons (EgWindow *self)
{
  g_autofree char *layout = NULL;

  g_object_get (gtk_widget_get_settings (GTK_WIDGET (self)), "gtk-decoration-layout", &layout,
                NULL);

  const char *close = layout != NULL ? strstr (layout, "close") : NULL;
  const char *alone = close == NULL ? ":" : strchr (close, ':') != NULL ? "close:" : ":close";
  adw_header_bar_set_decoration_layout (self->header,
                                        eg_narrow_bin_get_narrow (self->narrow_bin) ? alone : NULL);
}

static void
fill_header (EgWindow *self)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  g_autoptr (GPropertyAction) aim =
      g_property_action_new ("objective", self->objective, "selected");

  for (EgObjective objective = 0; objective < EG_N_OBJECTIVES; objective++)
    {
      g_autoptr (GMenuItem) item = g_menu_item_new (eg_objective_get_title (objective), NULL);

      g_menu_item_set_action_and_target (item, "win.objective", "u", objective);
      g_menu_append_item (self->objective_menu, item);
      gtk_string_list_append (titles, eg_objective_get_title (objective));
    }
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (aim));
  gtk_drop_down_set_model (self->objective, G_LIST_MODEL (titles));
  g_signal_connect_swapped (self->objective, "notify::selected", G_CALLBACK (on_objective_selected),
                            self);
  g_signal_connect_swapped (self->narrow_bin, "notify::narrow", G_CALLBACK (update_objectives),
                            self);
  g_signal_connect_swapped (self->narrow_bin, "notify::narrow", G_CALLBACK (choose_window_buttons),
                            self);
  g_menu_append_section (self->open_menu, NULL, eg_welcome_get_recent_menu (self->welcome));
  g_menu_append_section (self->open_menu, _ ("Examples"),
                         eg_welcome_get_example_menu (self->welcome));
}

static void
restore_state (EgWindow *self)
{
  GSettings *settings = eg_settings_get ();
  int width, height;

  g_settings_get (settings, "window-size", "(ii)", &width, &height);
  g_object_set (self, "default-width", width, "default-height", height, "maximized",
                g_settings_get_boolean (settings, "maximized"), NULL);
  g_settings_bind (settings, "table", self->table_pane, "visible", G_SETTINGS_BIND_GET);
  g_settings_bind (settings, "table", self->table, "visible", G_SETTINGS_BIND_GET);
  g_signal_connect_swapped (settings, "changed::live", G_CALLBACK (on_live_changed), self);
  on_live_changed (self);
}

static void
eg_window_init (EgWindow *self)
{
  self->project = eg_project_new ();
  self->editor = eg_project_get_editor (self->project);
  self->answers = eg_project_get_answers (self->project);
  self->studies = eg_project_get_studies (self->project);
  gtk_widget_init_template (GTK_WIDGET (self));

  eg_window_add_open_actions (self);
  eg_window_add_recovery_actions (self);
  eg_window_add_note_actions (self);
  eg_window_add_save_actions (self);
  eg_window_add_edit_actions (self);
  eg_window_add_lay_out_actions (self);
  eg_window_add_site_actions (self);
  eg_window_add_clipboard_actions (self);
  eg_window_add_tool_actions (self);
  eg_window_add_view_actions (self);
  eg_window_add_study_actions (self);
  eg_window_add_profile_actions (self);
  eg_window_add_output_actions (self);
  eg_window_add_errand_actions (self);
  eg_window_add_pin_actions (self);
  eg_window_add_plan_actions (self);
  eg_window_add_sidebar_actions (self);
  eg_window_add_shortcuts (self);
  eg_canvas_editor_set_studies (self->canvas_editor, self->studies);
  eg_study_page_set_studies (self->study_page, self->studies);
  eg_scenario_page_set_studies (self->scenario_page, self->studies);
  eg_series_page_set_studies (self->series_page, self->studies);
  eg_scenario_strip_set_studies (self->strip, self->studies);
  eg_summary_set_answers (self->summary, self->answers);
  eg_inspector_set_studies (self->inspector, self->studies);
  eg_node_table_set_studies (self->table, self->studies);
  eg_time_panel_set_studies (self->time_panel, self->studies);
  fill_header (self);
  restore_state (self);

  g_signal_connect_swapped (self->project, "origin-changed", G_CALLBACK (update_title), self);
  g_signal_connect_swapped (self->editor, "notify::modified", G_CALLBACK (update_title), self);
  g_signal_connect_swapped (self->editor, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (self->editor, "selection-changed",
                            G_CALLBACK (eg_window_update_actions), self);
  g_signal_connect_swapped (self->answers, "changed", G_CALLBACK (on_answers_changed), self);
  g_signal_connect_swapped (self->studies, "changed", G_CALLBACK (on_answers_changed), self);
  on_document_changed (self);
}
