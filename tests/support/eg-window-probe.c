#include "eg-window-probe.h"

#include "eg-application.h"
#include "eg-job.h"
#include "eg-presentation.h"
#include "eg-properties.h"

static EgApplication *application;

void
eg_probe_init (int *argc, char ***argv)
{
  eg_test_init (argc, argv);
  application = eg_application_new ();
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
}

EgWindow *
eg_probe_open_empty (void)
{
  EgWindow *window = eg_window_new (GTK_APPLICATION (application));

  gtk_window_present (GTK_WINDOW (window));
  return window;
}

#ifdef __SANITIZE_ADDRESS__
/* GLib abandons its first table of quarks on purpose when that is full, and the trace is too short
 * for a suppression. It is the first block of its size, and this keeps it reachable. */
void __sanitizer_malloc_hook (const volatile void *block, size_t size);

void
__sanitizer_malloc_hook (const volatile void *block, size_t size)
{
  static const volatile void *volatile first_quarks;

  if (size == 2048 * sizeof (char *) && first_quarks == NULL)
    first_quarks = block;
}
#endif

void
eg_probe_settle (void)
{
  /* What follows from one job may start another. */
  while (g_main_context_iteration (NULL, eg_jobs_are_running ()) || eg_jobs_are_running ())
    ;
}

void
eg_probe_draw_frames (GtkWidget *window, int n_frames)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);

  for (gint64 last = gdk_frame_clock_get_frame_counter (clock) + n_frames;
       gdk_frame_clock_get_frame_counter (clock) < last;)
    {
      gtk_widget_queue_draw (window);
      g_main_context_iteration (NULL, TRUE);
    }
}

void
eg_probe_act (EgWindow *window, const char *action)
{
  g_assert_true (g_action_group_get_action_enabled (G_ACTION_GROUP (window), action));
  g_action_group_activate_action (G_ACTION_GROUP (window), action, NULL);
}

void
eg_probe_turn_to (EgWindow *window, const char *page)
{
  g_action_group_activate_action (G_ACTION_GROUP (window), "page", g_variant_new_string (page));
}

void
eg_probe_rate (EgWindow *window, guint node, const char *rating)
{
  EgEditor *editor = eg_probe_get_editor (window);

  eg_editor_select_item (editor, eg_node_item (node));
  g_assert_true (eg_properties_set_text (editor, eg_editor_get_selection (editor), EG_FIELD_RATING,
                                         rating, NULL));
}

GPtrArray *
eg_probe_list_shown (gpointer top)
{
  GPtrArray *widgets = g_ptr_array_new ();

  g_ptr_array_add (widgets, top);
  for (guint i = 0; i < widgets->len; i++)
    for (GtkWidget *child = gtk_widget_get_first_child (g_ptr_array_index (widgets, i));
         child != NULL; child = gtk_widget_get_next_sibling (child))
      if (gtk_widget_get_mapped (child) || GTK_IS_POPOVER (child) ||
          gtk_widget_get_ancestor (child, GTK_TYPE_POPOVER) != NULL)
        g_ptr_array_add (widgets, child);
  return widgets;
}

char *
eg_probe_read_label (GtkLabel *label)
{
  GString *text = g_string_new (gtk_label_get_text (label));

  g_string_replace (text, "\u00a0", " ", 0);
  return g_string_free (text, FALSE);
}

gboolean
eg_probe_shows (gpointer top, const char *part)
{
  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (top);

  for (guint i = 0; i < widgets->len; i++)
    {
      g_autofree char *text =
          GTK_IS_LABEL (widgets->pdata[i]) ? eg_probe_read_label (widgets->pdata[i]) : NULL;

      if (text != NULL && strstr (text, part) != NULL)
        return TRUE;
    }
  return FALSE;
}

gpointer
eg_probe_find (gpointer top, GType type)
{
  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (top);

  for (guint i = 0; i < widgets->len; i++)
    if (G_TYPE_CHECK_INSTANCE_TYPE (widgets->pdata[i], type) &&
        gtk_widget_get_mapped (widgets->pdata[i]))
      return widgets->pdata[i];
  return NULL;
}

GtkWindow *
eg_probe_find_dialog (EgWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *at = windows; at != NULL; at = at->next)
    if ((gtk_window_get_transient_for (at->data) == GTK_WINDOW (parent) ||
         EG_IS_PRESENTATION (at->data)) &&
        gtk_widget_get_visible (at->data))
      return at->data;
  return NULL;
}

EgWindow *
eg_probe_open (EgNetwork *network)
{
  EgWindow *window = eg_probe_open_empty ();

  eg_probe_act (window, "new");
  eg_configuration_save (NULL, network);
  eg_layout_arrange (network);

  g_autoptr (EgDocument) document = eg_document_new_for_network (network);
  eg_editor_reset (eg_project_get_editor (eg_window_get_project (window)), document);
  eg_network_unref (network);
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  return window;
}

void
eg_probe_start_long_search (EgWindow *window)
{
  EgAnswers *answers = eg_project_get_answers (eg_window_get_project (window));
  g_autoptr (EgQuantity) exact = eg_quantity_new (0);

  eg_answers_set_epsilon (answers, exact);
  eg_answers_set_objective (answers, EG_OBJECTIVE_MIN_RESERVE);
  while (eg_answers_is_solving (answers) &&
         !g_action_group_get_action_enabled (G_ACTION_GROUP (window), "stop"))
    g_main_context_iteration (NULL, TRUE);
  eg_probe_draw_frames (GTK_WIDGET (window), 2);
  g_assert_true (eg_answers_is_solving (answers));
}

void
eg_probe_close (EgWindow *window)
{
  gpointer editor = eg_project_get_editor (eg_window_get_project (window));

  g_object_add_weak_pointer (editor, &editor);
  g_object_add_weak_pointer (G_OBJECT (window), (gpointer *) &window);
  gtk_window_close (GTK_WINDOW (window));
  eg_probe_settle ();
  eg_drafts_flush ();
  g_assert_null (window);
  g_assert_null (editor);
}

void
eg_probe_discard (EgWindow *window)
{
  eg_editor_set_saved_version (eg_probe_get_editor (window),
                               eg_editor_get_version (eg_probe_get_editor (window)));
  eg_probe_close (window);
}

EgEditor *
eg_probe_get_editor (EgWindow *window)
{
  return eg_project_get_editor (eg_window_get_project (window));
}

EgStudies *
eg_probe_get_studies (EgWindow *window)
{
  return eg_project_get_studies (eg_window_get_project (window));
}

void
eg_probe_click (EgWindow *window, const char *label)
{
  g_autoptr (GPtrArray) widgets = eg_probe_list_shown (window);

  for (guint i = 0; i < widgets->len; i++)
    if (GTK_IS_BUTTON (widgets->pdata[i]) && gtk_widget_get_mapped (widgets->pdata[i]) &&
        gtk_widget_is_sensitive (widgets->pdata[i]) && eg_probe_shows (widgets->pdata[i], label))
      {
        g_signal_emit_by_name (widgets->pdata[i], "clicked");
        return;
      }
  g_error ("There is no button “%s”", label);
}
