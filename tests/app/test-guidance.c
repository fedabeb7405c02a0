/* What the window says to someone who has not finished the network yet. */
#include "eg-window-probe.h"

static void
test_no_verdict_before_links (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^s=5 #p=1 #q=2"));

  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "Link the nodes"));
  g_assert_false (eg_probe_shows (window, "Infeasible"));
  g_assert_false (eg_probe_shows (window, "No source is connected"));
  eg_probe_close (window);
}

static void
test_missing_rating_gets_the_cursor (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^s #p=1 s-p"));

  eg_probe_settle ();
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), "win.show-problem", "u", 0));

  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (window));
  g_assert_true (GTK_IS_EDITABLE (focus));
  gtk_editable_set_text (GTK_EDITABLE (focus), "4");
  eg_probe_act (window, "solve");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "no source works above 25"));
  eg_probe_discard (window);
}

static void
test_battery_asks_for_a_controller (void)
{
  EgWindow *window = eg_probe_open (eg_test_network ("^s=5 ^b=2:storage=4 #p=1 s-p b-p"));

  eg_probe_act (window, "typical-days");
  eg_probe_settle ();
  eg_probe_click (window, "Use a Controller");
  eg_probe_settle ();
  g_assert_cmpint (eg_editor_get_network (eg_probe_get_editor (window))->sharing, ==,
                   EG_SHARING_CONTROLLED);
  g_assert_false (eg_probe_shows (window, "never charges"));
  eg_probe_discard (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/guidance/no-verdict-before-links", test_no_verdict_before_links);
  g_test_add_func ("/guidance/missing-rating-gets-the-cursor", test_missing_rating_gets_the_cursor);
  g_test_add_func ("/guidance/battery-asks-for-a-controller", test_battery_asks_for_a_controller);
  return g_test_run ();
}
