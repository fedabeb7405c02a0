#include "eg-application.h"

#include "eg-config.h"
#include "eg-dialogs.h"
#include "eg-job.h"
#include "eg-widgets.h"
#include "eg-window.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

struct _EgApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (EgApplication, eg_application, ADW_TYPE_APPLICATION)

EgApplication *
eg_application_new (void)
{
  return g_object_new (EG_TYPE_APPLICATION, "application-id", EG_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, "resource-base-path", EG_RESOURCE_PATH, NULL);
}

static EgWindow *
present_new_window (GApplication *application)
{
  gboolean is_first = gtk_application_get_windows (GTK_APPLICATION (application)) == NULL;
  EgWindow *window = eg_window_new (GTK_APPLICATION (application));

  if (is_first)
    eg_window_offer_recovery (window);
  gtk_window_present (GTK_WINDOW (window));
  return window;
}

static void
eg_application_activate (GApplication *application)
{
  present_new_window (application);
}

static void
eg_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  GtkWindow *active = gtk_application_get_active_window (GTK_APPLICATION (application));
  EgWindow *window = EG_IS_WINDOW (active) ? EG_WINDOW (active) : present_new_window (application);

  gtk_window_present (GTK_WINDOW (window));
  eg_window_open_all (window, files, (guint) n_files);
}

static void
for_each_window (GtkApplication *application, void (*visit) (GtkWindow *window))
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  for (GList *at = windows; at != NULL; at = at->next)
    visit (at->data);
}

static void
activate_quit (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  for_each_window (user_data, gtk_window_close);
}

static void
activate_about (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  eg_dialogs_show_about (gtk_application_get_active_window (user_data));
}

static void
activate_help (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (EG_RESOURCE_PATH "/help.ui");
  GtkWindow *help = GTK_WINDOW (gtk_builder_get_object (builder, "help"));

  gtk_window_set_transient_for (help, gtk_application_get_active_window (user_data));
  gtk_window_present (help);
}

/* At logout or Ctrl+C there is nobody to ask, so unsaved work stays behind as drafts. */
static gboolean
on_signal (gpointer application)
{
  for_each_window (application, gtk_window_destroy);
  return G_SOURCE_CONTINUE;
}

static void
eg_application_startup (GApplication *application)
{
  static const GActionEntry entries[] = {
    { .name = "quit", .activate = activate_quit },
    { .name = "about", .activate = activate_about },
    { .name = "help", .activate = activate_help },
  };

  G_APPLICATION_CLASS (eg_application_parent_class)->startup (application);
  gtk_window_set_default_icon_name (EG_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   application);
  gtk_application_set_accels_for_action (GTK_APPLICATION (application), "app.quit",
                                         (const char *[]){ "<Control>q", NULL });
  gtk_application_set_accels_for_action (GTK_APPLICATION (application), "app.help",
                                         (const char *[]){ "F1", NULL });
  g_unix_signal_add (SIGINT, on_signal, application);
  g_unix_signal_add (SIGTERM, on_signal, application);
  g_unix_signal_add (SIGHUP, on_signal, application);
}

static void
eg_application_shutdown (GApplication *application)
{
  eg_jobs_wait ();
  eg_drafts_flush ();
  G_APPLICATION_CLASS (eg_application_parent_class)->shutdown (application);
}

static int
eg_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_print ("equigrid %s\n", EG_VERSION);
  return 0;
}

static void
eg_application_class_init (EgApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = eg_application_startup;
  application_class->shutdown = eg_application_shutdown;
  application_class->activate = eg_application_activate;
  application_class->open = eg_application_open;
  application_class->handle_local_options = eg_application_handle_local_options;
}

static void
eg_application_init (EgApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Print the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_set_option_context_summary (
      G_APPLICATION (self),
      _ ("Draw a microgrid, and find the configuration that balances its sources"));
}
