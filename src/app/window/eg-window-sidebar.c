/* The sidebar: its pages, and its place beside the canvas or, in a narrow window, over it. */
#include "eg-window-private.h"

#include "eg-entry.h"
#include "eg-settings.h"
#include "eg-split-layout.h"
#include "eg-study-text.h"

#include <glib/gi18n.h>

/* The studies follow, by kind. */
#define RESULT_PAGE 0

static const char *
name_page (guint page)
{
  return page == RESULT_PAGE ? "result" : eg_study_names[page - 1];
}

void
eg_window_show_sidebar (EgWindow *self)
{
  adw_flap_set_reveal_flap (self->flap, TRUE);

  /* The flap would do so a frame later, which is too late to give it the focus. */
  gtk_widget_set_child_visible (self->sidebar, TRUE);
}

void
eg_window_show_result (EgWindow *self)
{
  g_action_group_change_action_state (G_ACTION_GROUP (self), "page",
                                      g_variant_new_string (name_page (RESULT_PAGE)));
}

/* A study needs the room more than the document's title does. */
static void
update_dock (EgWindow *self)
{
  gtk_widget_set_visible (self->dock,
                          gtk_drop_down_get_selected (self->page_chooser) == RESULT_PAGE ||
                              !eg_selection_is_empty (eg_editor_get_selection (self->editor)));
}

static void
on_page_chosen (EgWindow *self)
{
  g_action_group_change_action_state (
      G_ACTION_GROUP (self), "page",
      g_variant_new_string (name_page (gtk_drop_down_get_selected (self->page_chooser))));
}

static void
turn_to (EgWindow *self, guint page)
{
  gboolean has_own_page = page == RESULT_PAGE || eg_study_needs_profiles (page - 1);

  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), "page")),
      g_variant_new_string (name_page (page)));
  g_signal_handlers_block_by_func (self->page_chooser, on_page_chosen, self);
  gtk_drop_down_set_selected (self->page_chooser, page);
  g_signal_handlers_unblock_by_func (self->page_chooser, on_page_chosen, self);
  if (gtk_widget_get_focus_child (GTK_WIDGET (self->sidebar_pages)) != NULL ||
      (page != RESULT_PAGE && gtk_widget_get_focus_child (self->dock) != NULL))
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  gtk_stack_set_visible_child_name (self->sidebar_pages, has_own_page ? name_page (page) : "study");
  update_dock (self);
  if (page == RESULT_PAGE)
    eg_studies_close (self->studies);
  else
    eg_studies_open (self->studies, page - 1);
}

static void
change_page (GSimpleAction *action, GVariant *state, gpointer user_data)
{
  guint page = EG_N_STUDIES;

  eg_entry_apply_focused (user_data);
  while (page != RESULT_PAGE && !g_str_equal (g_variant_get_string (state, NULL), name_page (page)))
    page--;
  if (page != RESULT_PAGE)
    eg_window_show_sidebar (user_data);
  turn_to (user_data, page);
}

/* A sidebar that is hidden stays so, as it might cover the canvas. */
static void
activate_scenario (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;
  guint row = g_variant_get_uint32 (parameter);

  eg_entry_apply_focused (user_data);
  if (row == EG_NONE)
    turn_to (self, RESULT_PAGE);
  else if (!eg_studies_is_open (self->studies, EG_STUDY_SCENARIOS))
    turn_to (self, EG_STUDY_SCENARIOS + 1);
  eg_studies_choose (self->studies, row);
}

static void
activate_properties (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  if (!gtk_widget_get_visible (self->dock))
    eg_window_show_result (self);
  eg_window_show_sidebar (self);
  gtk_widget_child_focus (GTK_WIDGET (self->inspector), GTK_DIR_TAB_FORWARD);
}

/* Over the canvas it starts out of the way, and is not remembered. */
static void
place_sidebar (EgWindow *self)
{
  gboolean is_narrow = eg_narrow_bin_get_narrow (self->narrow_bin);

  adw_flap_set_fold_policy (self->flap,
                            is_narrow ? ADW_FLAP_FOLD_POLICY_ALWAYS : ADW_FLAP_FOLD_POLICY_NEVER);
  adw_flap_set_swipe_to_close (self->flap, is_narrow);
  adw_flap_set_reveal_flap (self->flap,
                            !is_narrow && g_settings_get_boolean (eg_settings_get (), "sidebar"));
}

static void
on_revealed (EgWindow *self)
{
  gboolean is_revealed = adw_flap_get_reveal_flap (self->flap);

  if (!is_revealed && gtk_widget_get_focus_child (self->sidebar) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  if (!eg_narrow_bin_get_narrow (self->narrow_bin))
    g_settings_set_boolean (eg_settings_get (), "sidebar", is_revealed);
}

void
eg_window_add_sidebar_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "page", .parameter_type = "s", .state = "'result'", .change_state = change_page },
    { .name = "scenario", .activate = activate_scenario, .parameter_type = "u" },
    { .name = "properties", .activate = activate_properties },
  };
  g_autoptr (GPropertyAction) toggle = g_property_action_new ("sidebar", self->flap, "reveal-flap");
  g_autoptr (GtkStringList) titles = gtk_string_list_new ((const char *[]){ _ ("Result"), NULL });

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (toggle));
  for (EgStudyKind kind = 0; kind < EG_N_STUDIES; kind++)
    gtk_string_list_append (titles, eg_study_text_get_title (kind));
  gtk_drop_down_set_model (self->page_chooser, G_LIST_MODEL (titles));
  gtk_widget_set_layout_manager (self->sidebar_panes, eg_split_layout_new_with_dock ());
  place_sidebar (self);
  g_signal_connect_swapped (self->page_chooser, "notify::selected", G_CALLBACK (on_page_chosen),
                            self);
  g_signal_connect_swapped (self->narrow_bin, "notify::narrow", G_CALLBACK (place_sidebar), self);
  g_signal_connect_swapped (self->flap, "notify::reveal-flap", G_CALLBACK (on_revealed), self);
  g_signal_connect_swapped (self->editor, "selection-changed", G_CALLBACK (update_dock), self);
}
