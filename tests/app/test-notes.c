/* The notes of an import, in the window. */
#include "eg-window-probe.h"

static GtkListBoxRow *
get_first_note (EgWindow *window)
{
  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (window);

  for (guint i = 0; i < widgets->len; i++)
    if (GTK_IS_LIST_BOX (widgets->pdata[i]) &&
        gtk_widget_has_css_class (gtk_widget_get_parent (widgets->pdata[i]), "import-notes"))
      return gtk_list_box_get_row_at_index (widgets->pdata[i], 0);
  g_assert_not_reached ();
}

static void
test_notes_lead_to_their_nodes (void)
{
  g_autofree char *path = eg_test_write_file ("in.csv", "name,kind,power,parent,owner\n"
                                                        "Grid,source,50,,Town\n"
                                                        "Diesel,source,0,Grid\n"
                                                        "Mill,sink,20,Grid\n");
  g_autoptr (GFile) file = g_file_new_for_path (path);
  EgWindow *window = eg_probe_open_empty ();

  g_assert_false (g_action_group_get_action_enabled (G_ACTION_GROUP (window), "import-notes"));
  eg_window_open (window, file);
  while (!eg_probe_shows (window, "Imported."))
    g_main_context_iteration (NULL, TRUE);
  eg_probe_settle ();
  g_assert_true (eg_probe_shows (window, "1 thing that was assumed or left out could change"));

  eg_probe_act (window, "import-notes");
  g_assert_false (eg_probe_shows (window, "Imported."));
  while (!gtk_widget_get_mapped (GTK_WIDGET (get_first_note (window))))
    g_main_context_iteration (NULL, TRUE);
  g_assert_true (eg_probe_shows (window, "not used: owner"));
  g_assert_true (eg_probe_shows (get_first_note (window), "so it is out"));

  gtk_widget_activate (GTK_WIDGET (get_first_note (window)));

  const EgSelection *selection = eg_editor_get_selection (eg_probe_get_editor (window));
  g_assert_true (eg_selection_contains (selection, eg_node_item (1)));
  g_assert_false (eg_selection_contains (selection, eg_node_item (0)));
  eg_probe_close (window);
}

int
main (int argc, char **argv)
{
  eg_probe_init (&argc, &argv);
  g_test_add_func ("/notes/lead-to-their-nodes", test_notes_lead_to_their_nodes);
  return g_test_run ();
}
