/* Whole jobs in the real window. */
#include "eg-window-driver.h"

#include "eg-application.h"
#include "eg-job.h"
#include "eg-window.h"
#include <string.h>

static void
test_open_solve_save (void)
{
  g_autofree char *path = eg_test_save_network ("figure.graphml", EG_TEST_FIGURE);
  GSubprocess *app = eg_drive_launch (path, "^figure.graphml");

  eg_drive ("key ctrl+Return\n");
  eg_drive_await_network ("ctrl+s", path,
                          EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2");
  eg_drive_quit (app);
}

static char *
export_svg (void)
{
  g_autofree char *output = eg_test_path ("out.svg");

  eg_drive ("key ctrl+e\n");
  eg_drive_focus ("^Export$");
  eg_drive ("key Return\n");
  eg_drive_choose_file ("^Export To", output);
  for (guint i = 0; i < EG_DRIVE_MOST_TRIES && !g_file_test (output, G_FILE_TEST_EXISTS); i++)
    g_usleep (EG_DRIVE_POLL_MICROSECONDS);
  eg_drive_focus ("a.graphml");
  return eg_test_load_file (output);
}

static void
test_export (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", EG_TEST_FIGURE);
  GSubprocess *app = eg_drive_launch (path, "^a.graphml");
  g_autofree char *svg = export_svg ();

  eg_assert_contains (svg, ">70 / 100 kW</text>");
  eg_drive_quit (app);
}

/* The rating is still in its entry, and its answer not yet sought. */
static void
test_export_while_typing (void)
{
  g_autofree char *path = eg_test_save_network ("a.graphml", "^s=5 #p=1 s-p");
  GSubprocess *app = eg_drive_launch (path, "^a.graphml");

  eg_drive ("key ctrl+f sleep 0.3\ntype p\nkey Return alt+Return sleep 0.3 key Tab\ntype 3\n");

  g_autofree char *svg = export_svg ();
  eg_assert_contains (svg, ">3 / 5 kW</text>");
  eg_drive_await_network ("ctrl+s", path, "^s=5 #p=3 s>p");
  eg_drive_quit (app);
}

static GtkWidget *
find_label (GtkWidget *root, const char *part)
{
  g_autoptr (GPtrArray) widgets = g_ptr_array_new ();

  g_ptr_array_add (widgets, root);
  for (guint i = 0; i < widgets->len; i++)
    {
      GtkWidget *widget = g_ptr_array_index (widgets, i);

      if (GTK_IS_LABEL (widget) && strstr (gtk_label_get_text (GTK_LABEL (widget)), part) != NULL)
        return widget;
      for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
           child = gtk_widget_get_next_sibling (child))
        g_ptr_array_add (widgets, child);
    }
  return NULL;
}

static GtkWidget *
await_label (EgWindow *window, const char *part)
{
  GtkWidget *label;

  while ((label = find_label (GTK_WIDGET (window), part)) == NULL)
    g_main_context_iteration (NULL, TRUE);
  return label;
}

/* In this process, so that the sidebar's words can be read. */
static void
test_ring_blames_the_new_link (void)
{
  g_autoptr (EgApplication) application = eg_application_new ();
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE);
  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  g_autoptr (GArray) ends = g_array_new (FALSE, FALSE, sizeof (guint));

  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  eg_layout_arrange (network);
  g_array_append_vals (
      ends, (guint[]){ eg_network_find_node (network, "p1"), eg_network_find_node (network, "p2") },
      2);

  EgWindow *window = eg_window_new (GTK_APPLICATION (application));
  EgEditor *editor = eg_project_get_editor (eg_window_get_project (window));
  g_autoptr (EgSelection) selection = eg_selection_new_from (EG_DOMAIN_NODE, ends);
  g_action_group_activate_action (G_ACTION_GROUP (window), "new", NULL);
  eg_editor_reset (editor, document);
  eg_editor_select (editor, selection);
  g_action_group_activate_action (G_ACTION_GROUP (window), "link", NULL);

  eg_assert_contains (gtk_label_get_text (GTK_LABEL (await_label (window, "form a loop"))),
                      "the link between p1 and p2");
  g_signal_emit_by_name (
      gtk_widget_get_ancestor (await_label (window, "Open That Link"), GTK_TYPE_BUTTON), "clicked");
  eg_assert_text (eg_test_describe (eg_editor_get_network (editor)), EG_TEST_FIGURE " p1/p2");
  gtk_window_destroy (GTK_WINDOW (window));
  eg_jobs_wait ();
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/window/open-solve-save", test_open_solve_save);
  g_test_add_func ("/window/export", test_export);
  g_test_add_func ("/window/ring-blames-the-new-link", test_ring_blames_the_new_link);
  g_test_add_func ("/window/export-while-typing", test_export_while_typing);
  return g_test_run ();
}
