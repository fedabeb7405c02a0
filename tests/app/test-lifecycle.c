/* Windows in this process, closed at awkward moments. All that they made must be freed. */
#include "eg-application.h"
#include "eg-families.h"
#include "eg-job.h"
#include "eg-test.h"
#include "eg-window.h"

static EgApplication *application;

static void
settle (void)
{
  eg_jobs_wait ();
  while (g_main_context_iteration (NULL, FALSE))
    ;
}

static void
draw_frames (GtkWidget *window, int n_frames)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);

  for (gint64 last = gdk_frame_clock_get_frame_counter (clock) + n_frames;
       gdk_frame_clock_get_frame_counter (clock) < last;)
    {
      gtk_widget_queue_draw (window);
      g_main_context_iteration (NULL, TRUE);
    }
}

static void
act (EgWindow *window, const char *action)
{
  g_assert_true (g_action_group_get_action_enabled (G_ACTION_GROUP (window), action));
  g_action_group_activate_action (G_ACTION_GROUP (window), action, NULL);
}

/* Takes @network. */
static EgWindow *
open_window (EgNetwork *network)
{
  EgWindow *window = eg_window_new (GTK_APPLICATION (application));

  act (window, "new");
  eg_configuration_save (NULL, network);
  eg_layout_arrange (network);

  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  eg_editor_reset (eg_project_get_editor (eg_window_get_project (window)), document);
  eg_network_unref (network);
  draw_frames (GTK_WIDGET (window), 2);
  return window;
}

static EgWindow *
open_window_in_mid_solve (void)
{
  EgWindow *window = open_window (eg_family_hard ());
  EgAnswers *answers = eg_project_get_answers (eg_window_get_project (window));
  g_autoptr (EgQuantity) exact = eg_quantity_new (0);

  eg_answers_set_epsilon (answers, exact);
  eg_answers_set_objective (answers, EG_OBJECTIVE_MIN_RESERVE);
  while (eg_answers_is_solving (answers) &&
         !g_action_group_get_action_enabled (G_ACTION_GROUP (window), "stop"))
    g_main_context_iteration (NULL, TRUE);
  draw_frames (GTK_WIDGET (window), 2);
  g_assert_true (eg_answers_is_solving (answers));
  return window;
}

static void
close_and_assert_freed (EgWindow *window)
{
  gpointer editor = eg_project_get_editor (eg_window_get_project (window));

  g_object_add_weak_pointer (editor, &editor);
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  gtk_window_close (GTK_WINDOW (window));
  settle ();
  eg_drafts_flush ();
  g_assert_null (window);
  g_assert_null (editor);
}

static void
test_stop_in_mid_solve (void)
{
  EgWindow *window = open_window_in_mid_solve ();

  act (window, "stop");
  settle ();
  g_assert_cmpint (
      eg_answers_get_shown (eg_project_get_answers (eg_window_get_project (window)))->stop, ==,
      EG_STOP_CANCELLED);
  close_and_assert_freed (window);
}

static void
test_close_in_mid_solve (void)
{
  close_and_assert_freed (open_window_in_mid_solve ());
}

static void
turn_to (EgWindow *window, const char *page)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "page", g_variant_new_string (page));
}

static void
test_close_in_mid_study (void)
{
  EgWindow *window = open_window_in_mid_solve ();

  turn_to (window, "compare");
  draw_frames (GTK_WIDGET (window), 2);
  g_assert_true (eg_studies_is_running (eg_project_get_studies (eg_window_get_project (window))));
  close_and_assert_freed (window);
}

static void
test_keep_a_trade_off (void)
{
  EgWindow *window = open_window (eg_test_network (EG_TEST_FIGURE));
  EgProject *project = eg_window_get_project (window);

  for (EgStudyKind kind = EG_N_STUDIES; kind-- > EG_STUDY_TRADEOFF;)
    {
      turn_to (window, eg_study_names[kind]);
      settle ();
      eg_studies_choose (eg_project_get_studies (project), 1);
      settle ();
      draw_frames (GTK_WIDGET (window), 2);
    }
  act (window, "keep");
  settle ();
  eg_assert_rational (eg_answers_get_shown (eg_project_get_answers (project))->flow->min_load,
                      "3/5");
  act (window, "undo");
  close_and_assert_freed (window);
}

static void
test_close_while_opening (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = open_window (eg_network_new ());

  eg_window_open (window, file);
  close_and_assert_freed (window);
  g_assert_null (gtk_application_get_windows (GTK_APPLICATION (application)));
}

static void
test_failed_open_leaves_the_document (void)
{
  g_autofree char *path = eg_test_write_file ("bad.graphml", "<graphml><graph>");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = open_window (eg_test_network ("^s=1"));

  eg_window_open (window, file);
  settle ();
  eg_assert_text (eg_test_describe (eg_editor_get_network (
                      eg_project_get_editor (eg_window_get_project (window)))),
                  "^s=1");
  g_assert_cmpuint (g_list_length (gtk_application_get_windows (GTK_APPLICATION (application))), ==,
                    1);
  close_and_assert_freed (window);
}

static gboolean
has_label_with (GtkWidget *top, const char *part)
{
  g_autoptr (GPtrArray) widgets = g_ptr_array_new ();

  g_ptr_array_add (widgets, top);
  for (guint i = 0; i < widgets->len; i++)
    {
      GtkWidget *widget = g_ptr_array_index (widgets, i);

      if (GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), part) != NULL)
        return TRUE;
      for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
           child = gtk_widget_get_next_sibling (child))
        g_ptr_array_add (widgets, child);
    }
  return FALSE;
}

static void
test_notes_name_their_file (void)
{
  g_autofree char *node_path =
      eg_test_write_file ("nodes.csv", "id,kind,value\ns,source,9\np,sink,1\n");
  g_autofree char *link_path = eg_test_write_file ("links.csv", "from,to,length\ns,p,3\n");
  g_autoptr (GFile) nodes = g_file_new_for_path (node_path);
  g_autoptr (GFile) links = g_file_new_for_path (link_path);
  EgWindow *window = eg_window_new (GTK_APPLICATION (application));

  gtk_window_present (GTK_WINDOW (window));
  eg_window_open_all (window, (GFile *[]){ nodes, links }, 2);
  settle ();
  g_assert_true (has_label_with (GTK_WIDGET (window), "links.csv:1: these columns"));
  close_and_assert_freed (window);
}

static GtkWindow *
find_child_window (EgWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *at = windows; at != NULL; at = at->next)
    if (gtk_window_get_transient_for (at->data) == GTK_WINDOW (parent) &&
        gtk_widget_get_visible (at->data))
      return at->data;
  g_assert_not_reached ();
}

static void
test_every_part_opens (void)
{
  static const char *const actions[] = { "win.present",           "win.export", "win.report",
                                         "win.show-help-overlay", "app.help",   "app.about" };
  EgWindow *window = open_window (eg_test_network (EG_TEST_FIGURE));

  settle ();
  act (window, "table");
  act (window, "select-all");
  act (window, "find");
  draw_frames (GTK_WIDGET (window), 2);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      g_assert_true (gtk_widget_activate_action (GTK_WIDGET (window), actions[i], NULL));
      draw_frames (GTK_WIDGET (find_child_window (window)), 2);
      gtk_window_close (find_child_window (window));
    }
  close_and_assert_freed (window);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  application = eg_application_new ();
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  g_test_add_func ("/lifecycle/stop-in-mid-solve", test_stop_in_mid_solve);
  g_test_add_func ("/lifecycle/close-in-mid-solve", test_close_in_mid_solve);
  g_test_add_func ("/lifecycle/close-in-mid-study", test_close_in_mid_study);
  g_test_add_func ("/lifecycle/keep-a-trade-off", test_keep_a_trade_off);
  g_test_add_func ("/lifecycle/close-while-opening", test_close_while_opening);
  g_test_add_func ("/lifecycle/failed-open-leaves-the-document",
                   test_failed_open_leaves_the_document);
  g_test_add_func ("/lifecycle/notes-name-their-file", test_notes_name_their_file);
  g_test_add_func ("/lifecycle/every-part-opens", test_every_part_opens);
  return g_test_run ();
}
