/* The window on a small screen, and the panes that it shows or hides. */
#include "eg-export-dialog.h"
#include "eg-inspector.h"
#include "eg-plot.h"
#include "eg-settings.h"
#include "eg-window-probe.h"

static void
assert_no_control_is_cut (gpointer window)
{
  eg_probe_draw_frames (window, 6);

  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (window);
  for (guint i = 0; i < widgets->len; i++)
    {
      GtkWidget *widget = g_ptr_array_index (widgets, i);
      GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
      GtkWidget *frame = viewport != NULL ? viewport : window;
      graphene_rect_t box;

      if (!(GTK_IS_BUTTON (widget) || EG_IS_PLOT (widget)) || !gtk_widget_get_mapped (widget))
        continue;
      g_assert_true (gtk_widget_compute_bounds (widget, frame, &box));

      float width = (float) gtk_widget_get_width (frame);
      float height = (float) gtk_widget_get_height (frame);
      if (box.origin.x < 0 || box.origin.x + box.size.width > width ||
          (box.origin.y < height && box.origin.y + box.size.height > height &&
           !EG_IS_EXPORT_DIALOG (window)))
        g_error ("The %s at %g, %g in the %s is cut", G_OBJECT_TYPE_NAME (widget), box.origin.x,
                 box.origin.y, G_OBJECT_TYPE_NAME (window));
    }
}

static void
test_low_window (void)
{
  g_settings_set (eg_settings_get (), "window-size", "(ii)", 1024, 600);

  EgWindow *window = eg_probe_open (eg_test_network ("^s=5 oa ob #p=1 s-a a-b b-s b-p"));
  eg_editor_select_item (eg_probe_get_editor (window), eg_node_item (0));
  eg_probe_settle ();
  assert_no_control_is_cut (window);
  eg_probe_discard (window);

  /* A controller gives a source more rows than there is room for. */
  EgNetwork *controlled = eg_test_network ("^s=5 oa ob #p=1 s-a a-b b-s b-p");
  controlled->sharing = EG_SHARING_CONTROLLED;
  window = eg_probe_open (controlled);
  eg_editor_select_item (eg_probe_get_editor (window), eg_node_item (0));
  eg_probe_settle ();
  eg_probe_draw_frames (GTK_WIDGET (window), 6);

  GtkScrolledWindow *dock = GTK_SCROLLED_WINDOW (gtk_widget_get_ancestor (
      eg_probe_find (window, EG_TYPE_INSPECTOR), GTK_TYPE_SCROLLED_WINDOW));
  g_assert_true (gtk_widget_get_mapped (gtk_scrolled_window_get_vscrollbar (dock)));
  g_assert_false (gtk_scrolled_window_get_overlay_scrolling (dock));
  eg_probe_discard (window);

  window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  eg_probe_turn_to (window, "tradeoff");
  eg_probe_settle ();
  g_assert_nonnull (eg_probe_find (window, EG_TYPE_PLOT));
  assert_no_control_is_cut (window);
  eg_editor_select_item (eg_probe_get_editor (window), eg_node_item (0));
  assert_no_control_is_cut (window);
  eg_probe_discard (window);
  g_settings_reset (eg_settings_get (), "window-size");
}

static void
test_narrow_window (void)
{
  g_settings_reset (eg_settings_get (), "recent-files");
  g_settings_set (eg_settings_get (), "window-size", "(ii)", 360, 640);

  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  AdwFlap *flap = eg_probe_find (window, ADW_TYPE_FLAP);
  eg_probe_settle ();
  eg_probe_act (window, "keep");
  eg_probe_settle ();
  assert_no_control_is_cut (window);
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (window)), <=, 360);
  g_assert_false (adw_flap_get_reveal_flap (flap));
  eg_probe_act (window, "sidebar");
  g_assert_true (adw_flap_get_folded (flap) && adw_flap_get_reveal_flap (flap));
  eg_probe_act (window, "sidebar");
  g_assert_true (g_settings_get_boolean (eg_settings_get (), "sidebar"));

  eg_probe_act (window, "export");
  eg_probe_settle ();
  assert_no_control_is_cut (eg_probe_find_dialog (window));
  g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (eg_probe_find_dialog (window))), <=, 360);
  gtk_window_close (eg_probe_find_dialog (window));
  eg_probe_discard (window);

  window = eg_probe_open_empty ();
  assert_no_control_is_cut (window);
  eg_assert_contains (adw_preferences_row_get_title (eg_probe_find (window, ADW_TYPE_ACTION_ROW)),
                      "Village");
  eg_probe_discard (window);
  g_settings_reset (eg_settings_get (), "window-size");
}

static void
test_chooser (void)
{
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  GtkDropDown *chooser =
      eg_probe_find (adw_flap_get_flap (eg_probe_find (window, ADW_TYPE_FLAP)), GTK_TYPE_DROP_DOWN);

  for (EgStudyKind kind = 0; kind < EG_N_STUDIES; kind++)
    {
      gtk_drop_down_set_selected (chooser, kind + 1);
      eg_probe_settle ();
      g_assert_true (eg_studies_is_open (eg_probe_get_studies (window), kind));
      g_assert_cmpint (eg_studies_get_open (eg_probe_get_studies (window)) == NULL, ==,
                       eg_study_needs_profiles (kind));
    }
  eg_probe_turn_to (window, "result");
  g_assert_cmpuint (gtk_drop_down_get_selected (chooser), ==, 0);
  g_assert_null (eg_studies_get_open (eg_probe_get_studies (window)));
  eg_probe_close (window);
}

static void
test_settings_that_cannot_be_stored (void)
{
  if (!g_test_subprocess ())
    {
      g_setenv ("GSETTINGS_BACKEND", "dconf", TRUE);
      g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
      g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
      g_test_trap_assert_passed ();
      return;
    }

  /* dconf warns of each value that it drops. */
  g_log_set_always_fatal (G_LOG_FATAL_MASK | G_LOG_LEVEL_CRITICAL);

  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  eg_probe_act (window, "table");
  eg_probe_act (window, "sidebar");
  eg_probe_act (window, "live");
  g_settings_sync ();
  eg_probe_settle ();
  g_assert_nonnull (eg_probe_find (window, g_type_from_name ("EgNodeTable")));
  g_assert_false (adw_flap_get_reveal_flap (eg_probe_find (window, ADW_TYPE_FLAP)));
  g_assert_false (eg_answers_get_live (eg_studies_get_answers (eg_probe_get_studies (window))));
  eg_probe_close (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/sizes/low-window", test_low_window);
  g_test_add_func ("/sizes/narrow-window", test_narrow_window);
  g_test_add_func ("/sizes/chooser", test_chooser);
  g_test_add_func ("/sizes/settings-that-cannot-be-stored", test_settings_that_cannot_be_stored);
  return g_test_run ();
}
