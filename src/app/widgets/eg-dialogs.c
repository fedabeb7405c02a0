#include "eg-dialogs.h"

#include "eg-config.h"

#include <glib/gi18n.h>

#define CHOOSER_KEY "eg-chooser"

typedef struct
{
  GtkFileChooserNative *chooser;
  GtkWindow *parent;
  EgChosenFunc chosen;
} Choice;

static void
choice_free (gpointer data)
{
  g_autofree Choice *choice = data;

  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_object_unref (choice->chooser);
}

static void
on_chooser_response (Choice *choice, int response)
{
  g_autoptr (GListModel) files =
      response == GTK_RESPONSE_ACCEPT
          ? gtk_file_chooser_get_files (GTK_FILE_CHOOSER (choice->chooser))
          : NULL;

  g_object_steal_data (G_OBJECT (choice->parent), CHOOSER_KEY);
  choice->chosen (choice->parent,
                  files != NULL && g_list_model_get_n_items (files) > 0 ? files : NULL);
  choice_free (choice);
}

/* The parent owns the chooser, so that it goes if the parent does. */
static void
run_chooser (GtkFileChooserNative *chooser, GtkWindow *parent, EgChosenFunc chosen)
{
  Choice *choice = g_new (Choice, 1);

  *choice = (Choice){ chooser, parent, chosen };
  g_object_set_data_full (G_OBJECT (parent), CHOOSER_KEY, choice, choice_free);
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_chooser_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

/* By name only: KDE 5's portal drops all names from a filter that has a MIME type. */
static void
add_filter (GtkFileChooserNative *chooser, const char *name, const char *suffixes)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_auto (GStrv) each = g_strsplit (suffixes, " ", -1);

  gtk_file_filter_set_name (filter, name);
  for (GStrv suffix = each; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  if (*each == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
}

void
eg_dialogs_choose_to_open (GtkWindow *parent,
                           const char *title,
                           gboolean several,
                           EgChosenFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  add_filter (chooser, _ ("Networks"), "graphml xml csv tsv txt m json dss xlsx xlsm ods zip");
  add_filter (chooser, _ ("All files"), "");
  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (chooser), several);
  run_chooser (chooser, parent, chosen);
}

void
eg_dialogs_choose_folder (GtkWindow *parent, const char *title, EgChosenFunc chosen)
{
  run_chooser (gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
                                            NULL, NULL),
               parent, chosen);
}

void
eg_dialogs_choose_picture (GtkWindow *parent, const char *title, EgChosenFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  add_filter (chooser, _ ("Pictures (PNG, JPEG)"), "png jpg jpeg");
  add_filter (chooser, _ ("All files"), "");
  run_chooser (chooser, parent, chosen);
}

void
eg_dialogs_choose_table (GtkWindow *parent, const char *title, EgChosenFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  add_filter (chooser, _ ("Tables (CSV, text, workbooks)"), "csv tsv txt dmd xlsx xlsm ods");
  add_filter (chooser, _ ("All files"), "");
  run_chooser (chooser, parent, chosen);
}

void
eg_dialogs_choose_to_save (GtkWindow *parent,
                           const char *title,
                           const char *name,
                           GFile *beside,
                           EgChosenFunc chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (title, parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);
  g_autoptr (GFile) folder = beside != NULL ? g_file_get_parent (beside) : NULL;

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  run_chooser (chooser, parent, chosen);
}

static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

/* The @risky response is on the left, and the @safe one is the default. */
static void
ask (GtkWindow *parent,
     const char *heading,
     const char *body,
     const char *const risky[2],
     const char *const safe[2],
     EgAnsweredFunc answered)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), risky[0], risky[1], safe[0],
                                    safe[1], NULL);
  adw_message_dialog_set_response_appearance (dialog, risky[0], ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, safe[0], ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, safe[0]);
  adw_message_dialog_set_close_response (dialog, "cancel");

  /* The answer may close the parent, which the dialog must not hold on to. */
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  g_signal_connect_object (dialog, "response", G_CALLBACK (answered), parent, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
eg_dialogs_ask_to_save (GtkWindow *parent, const char *name, EgAnsweredFunc answered)
{
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost if they are not saved."), name);

  ask (parent, _ ("Save Changes?"), body, (const char *[]){ "discard", _ ("_Discard") },
       (const char *[]){ "save", _ ("_Save") }, answered);
}

void
eg_dialogs_ask_to_overwrite (GtkWindow *parent, const char *name, EgAnsweredFunc answered)
{
  g_autofree char *body = g_strdup_printf (_ ("Something else has changed “%s” since it was "
                                              "opened. Saving over it would lose those changes."),
                                           name);

  ask (parent, _ ("File Has Changed"), body, (const char *[]){ "overwrite", _ ("_Overwrite") },
       (const char *[]){ "save-as", _ ("Save _As…") }, answered);
}

void
eg_dialogs_show_about (GtkWindow *parent)
{
  adw_show_about_window (
      parent, "application-name", "Equigrid", "application-icon", EG_APP_ID, "version", EG_VERSION,
      "developer-name", _ ("The Equigrid project"), "license-type", GTK_LICENSE_MIT_X11, "comments",
      _ ("Draw a microgrid, and find the configuration that balances its sources.\n\nThe model and "
         "the algorithms are from “Configuring an heterogeneous smartgrid network” by Barth, "
         "Mautor, Watel and Weisser. Flows follow its equal split or a controller’s sharing, not "
         "an AC power flow."),
      /* Translators: say who or what made this translation. */
      "translator-credits", _ ("translator-credits"), NULL);
}
