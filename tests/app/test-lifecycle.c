/* Windows in this process, closed at awkward moments. All that they made must be freed. */
#include "eg-families.h"
#include "eg-window-probe.h"

static EgWindow *
open_in_mid_solve (void)
{
  EgWindow *window = eg_probe_open (eg_family_hard ());

  eg_probe_start_long_search (window);
  return window;
}

static void
test_stop_in_mid_solve (void)
{
  EgWindow *window = open_in_mid_solve ();

  eg_probe_act (window, "stop");
  eg_probe_settle ();
  g_assert_cmpint (
      eg_answers_get_shown (eg_project_get_answers (eg_window_get_project (window)))->stop, ==,
      EG_STOP_CANCELLED);
  eg_probe_close (window);
}

static void
test_close_in_mid_solve (void)
{
  eg_probe_close (open_in_mid_solve ());
}

static void
test_close_in_mid_study (void)
{
  EgWindow *window = open_in_mid_solve ();

  eg_probe_turn_to (window, "compare");
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  g_assert_true (eg_studies_is_running (eg_project_get_studies (eg_window_get_project (window))));
  eg_probe_close (window);
}

static void
test_close_while_opening (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open (eg_network_new ());

  eg_window_open (window, file);
  eg_probe_close (window);
  g_assert_null (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())));
}

static void
test_failed_open_leaves_the_document (void)
{
  g_autofree char *path = eg_test_write_file ("bad.graphml", "<graphml><graph>");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open (eg_test_network ("^s=1"));

  eg_window_open (window, file);
  eg_probe_settle ();
  eg_assert_text (eg_test_describe (eg_editor_get_network (
                      eg_project_get_editor (eg_window_get_project (window)))),
                  "^s=1");
  g_assert_cmpuint (
      g_list_length (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ()))),
      ==, 1);
  eg_probe_close (window);
}

static void
test_notes_name_their_file (void)
{
  g_autofree char *node_path =
      eg_test_write_file ("nodes.csv", "id,kind,value\ns,source,9\np,sink,1\n");
  g_autofree char *link_path = eg_test_write_file ("links.csv", "from,to,length\ns,p,3\n");
  g_autoptr (GFile) nodes = g_file_new_for_path (node_path);
  g_autoptr (GFile) links = g_file_new_for_path (link_path);
  EgWindow *window = eg_probe_open_empty ();

  eg_window_open_all (window, (GFile *[]){ nodes, links }, 2);
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (GTK_WIDGET (window), "links.csv:1: these columns"));
  eg_probe_close (window);
}

static void
test_every_part_opens (void)
{
  static const char *const actions[] = { "win.present",           "win.export", "win.report",
                                         "win.show-help-overlay", "app.help",   "app.about" };
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));

  eg_probe_settle ();
  eg_probe_act (window, "table");
  eg_probe_act (window, "select-all");
  eg_probe_act (window, "find");
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), actions[i], NULL));

      /* A dialog inside the window takes the request to close that. */
      GtkWindow *top = eg_probe_find_dialog (window);
      top = top != NULL ? top : GTK_WINDOW (window);
      eg_probe_draw_frames (GTK_WIDGET (top), 4);
      gtk_window_close (top);
    }
  eg_probe_act (window, "table");
  eg_probe_close (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/lifecycle/stop-in-mid-solve", test_stop_in_mid_solve);
  g_test_add_func ("/lifecycle/close-in-mid-solve", test_close_in_mid_solve);
  g_test_add_func ("/lifecycle/close-in-mid-study", test_close_in_mid_study);
  g_test_add_func ("/lifecycle/close-while-opening", test_close_while_opening);
  g_test_add_func ("/lifecycle/failed-open-leaves-the-document",
                   test_failed_open_leaves_the_document);
  g_test_add_func ("/lifecycle/notes-name-their-file", test_notes_name_their_file);
  g_test_add_func ("/lifecycle/every-part-opens", test_every_part_opens);
  return g_test_run ();
}
