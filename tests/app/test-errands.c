/* Saving and exporting while text is being typed, or its answer is on its way. */
#include "eg-families.h"
#include "eg-window-probe.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static void
test_save_in_mid_solve (gconstpointer way_out)
{
  g_autofree char *path = eg_test_path ("hard.graphml");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open (eg_family_hard ());
  EgProject *project = eg_window_get_project (window);

  eg_project_save_async (project, file, NULL, NULL, NULL);
  while (eg_project_is_saving (project))
    g_main_context_iteration (NULL, TRUE);
  g_assert_true (g_file_delete (file, NULL, NULL));

  eg_probe_start_long_search (window);
  eg_probe_act (window, "save");
  while (!eg_probe_shows (window, "Not saved yet"))
    g_main_context_iteration (NULL, TRUE);
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));
  eg_probe_act (window, way_out);
  while (eg_probe_shows (window, "Not saved yet") || eg_project_is_saving (project))
    g_main_context_iteration (NULL, TRUE);
  g_assert_cmpint (g_file_test (path, G_FILE_TEST_EXISTS), ==,
                   !g_str_equal (way_out, "cancel-errands"));
  g_assert_cmpint (eg_answers_is_solving (eg_project_get_answers (project)), ==,
                   !g_str_equal (way_out, "stop"));
  eg_probe_close (window);
}

static void
test_save_while_saving (void)
{
  g_autofree char *path = eg_test_path ("twice.graphml");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  EgProject *project = eg_window_get_project (window);

  eg_project_save_async (project, file, NULL, NULL, NULL);
  while (eg_project_is_saving (project))
    g_main_context_iteration (NULL, TRUE);
  eg_probe_settle ();
  eg_probe_act (window, "save");
  while (!eg_project_is_saving (project))
    g_main_context_iteration (NULL, TRUE);
  eg_probe_rate (window, 0, "125");
  eg_probe_act (window, "save");
  while (eg_editor_get_modified (eg_probe_get_editor (window)))
    g_main_context_iteration (NULL, TRUE);

  g_autofree char *text = NULL;
  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  eg_assert_contains (text, ">125<");
  eg_probe_close (window);
}

static void
wait_to_show (EgWindow *window, const char *part, gboolean is_shown)
{
  while (eg_probe_shows (window, part) != is_shown)
    g_main_context_iteration (NULL, TRUE);
}

/* A pipe is as slow as the test likes. */
static void
test_cancel_opening (void)
{
  g_autofree char *path = eg_test_path ("slow.graphml");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open_empty ();

  g_assert_cmpint (mkfifo (path, 0600), ==, 0);

  int pipe = open (path, O_RDWR);
  eg_window_open (window, file);
  wait_to_show (window, "Opening…", TRUE);
  eg_probe_act (window, "cancel-errands");
  wait_to_show (window, "Opening…", FALSE);
  close (pipe);
  eg_probe_settle ();
  g_assert_false (eg_probe_shows (window, "Not opened"));
  g_assert_null (eg_project_get_origin (eg_window_get_project (window))->name);
  eg_probe_close (window);
}

/* Before it writes, a save reads the file to see if it has changed; that is where it waits. */
static void
test_cancel_saving (void)
{
  g_autofree char *path = eg_test_path ("stuck.graphml");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
  char left[2];

  eg_project_save_async (eg_window_get_project (window), file, NULL, NULL, NULL);
  eg_probe_settle ();
  g_assert_true (g_file_delete (file, NULL, NULL));
  g_assert_cmpint (mkfifo (path, 0600), ==, 0);

  int pipe = open (path, O_RDWR | O_NONBLOCK);
  eg_probe_rate (window, 0, "125");
  eg_probe_act (window, "save");
  wait_to_show (window, "Saving…", TRUE);
  eg_probe_act (window, "cancel-errands");
  g_assert_cmpint (write (pipe, "", 1), ==, 1); /* ends the system call that the save is in */
  wait_to_show (window, "Not saved", TRUE);
  g_assert_true (eg_editor_get_modified (eg_probe_get_editor (window)));
  g_assert_cmpint (read (pipe, left, sizeof left), <=, 1);
  close (pipe);
  eg_probe_discard (window);
}

static void
test_recovery_is_off (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "equigrid", NULL);
  g_autofree char *drafts = g_build_filename (folder, "drafts", NULL);
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));

  eg_drafts_flush ();
  g_mkdir_with_parents (folder, 0700);
  (void) rmdir (drafts);
  g_assert_true (g_file_set_contents (drafts, "in the way", -1, NULL));
  eg_probe_rate (window, 0, "125");
  wait_to_show (window, "Recovery is off", TRUE);
  g_assert_true (eg_probe_shows (window, "drafts: Not a directory"));

  g_assert_cmpint (unlink (drafts), ==, 0);
  eg_probe_rate (window, 0, "130");
  wait_to_show (window, "Recovery is off", FALSE);
  eg_probe_discard (window);
}

static void
test_outputs_wait_for_the_answer (void)
{
  static const char *const actions[] = { "export", "report", "present" };

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));
      EgAnswers *answers = eg_project_get_answers (eg_window_get_project (window));

      eg_probe_rate (window, 0, "125");
      eg_probe_act (window, actions[i]);
      g_assert_null (eg_probe_find_dialog (window));
      while (eg_probe_find_dialog (window) == NULL)
        g_main_context_iteration (NULL, TRUE);
      eg_assert_rational (eg_answers_get_shown (answers)->flow->max_load, "14/25");
      eg_probe_draw_frames (GTK_WIDGET (eg_probe_find_dialog (window)), 2);
      gtk_window_close (eg_probe_find_dialog (window));
      eg_probe_discard (window);
    }
}

/* On X11, GTK leaks if it gives up the primary selection and takes it again within a millisecond,
 * which nobody types fast enough for. So it is kept. */
static void
type_over (GtkEditable *editable, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_primary_clipboard (GTK_WIDGET (editable)), text);
  gtk_editable_set_text (editable, text);
}

static void
test_refused_typing_holds_all_back (void)
{
  static const char *const actions[] = { "save",  "save-as",    "export", "report",
                                         "print", "copy-image", "present" };
  EgWindow *window = eg_probe_open (eg_test_network (EG_TEST_FIGURE));

  eg_editor_select_item (eg_probe_get_editor (window), eg_node_item (0));
  eg_probe_settle ();

  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (window);
  for (guint i = 0; i < widgets->len; i++)
    if (GTK_IS_ENTRY (widgets->pdata[i]) &&
        g_str_has_prefix (gtk_editable_get_text (widgets->pdata[i]), "100"))
      gtk_widget_grab_focus (widgets->pdata[i]);

  GtkEditable *text = GTK_EDITABLE (gtk_window_get_focus (GTK_WINDOW (window)));
  type_over (text, "plenty");
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      eg_probe_act (window, actions[i]);
      eg_probe_settle ();
      g_assert_null (eg_probe_find_dialog (window));
      g_assert_true (eg_probe_shows (window, "First correct"));
      eg_probe_act (window, "focus-canvas");
    }
  gtk_window_close (GTK_WINDOW (window));
  g_assert_true (gtk_widget_get_mapped (GTK_WIDGET (window)));
  type_over (text, "125");
  eg_probe_act (window, "solve");
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "no source works above 56"));
  eg_probe_discard (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_data_func ("/errands/save-in-mid-solve/stop", "stop", test_save_in_mid_solve);
  g_test_add_data_func ("/errands/save-in-mid-solve/hurry", "hurry", test_save_in_mid_solve);
  g_test_add_data_func ("/errands/save-in-mid-solve/cancel-errands", "cancel-errands",
                        test_save_in_mid_solve);
  g_test_add_func ("/errands/outputs-wait-for-the-answer", test_outputs_wait_for_the_answer);
  g_test_add_func ("/errands/refused-typing-holds-all-back", test_refused_typing_holds_all_back);
  g_test_add_func ("/errands/save-while-saving", test_save_while_saving);
  g_test_add_func ("/errands/cancel-opening", test_cancel_opening);
  g_test_add_func ("/errands/cancel-saving", test_cancel_saving);
  g_test_add_func ("/errands/recovery-is-off", test_recovery_is_off);
  return g_test_run ();
}
