#include "eg-dialog-kit.h"

#include <glib/gi18n.h>

#if !EG_DIALOG_KIT_IS_CURRENT

#define CHOOSER_KEY "eg-chooser"

typedef struct
{
  GtkFileChooserNative *dialog;
  GtkWindow *parent;
  EgChosenFunc chosen;
} Chooser;

static void
chooser_free (gpointer data)
{
  g_autofree Chooser *self = data;

  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (self->dialog));
  g_object_unref (self->dialog);
}

static void
on_chosen (Chooser *self, int response)
{
  g_autoptr (GListModel) files = response == GTK_RESPONSE_ACCEPT
                                     ? gtk_file_chooser_get_files (GTK_FILE_CHOOSER (self->dialog))
                                     : NULL;

  g_object_steal_data (G_OBJECT (self->parent), CHOOSER_KEY);
  self->chosen (self->parent, files != NULL && g_list_model_get_n_items (files) > 0 ? files : NULL);
  chooser_free (self);
}

void
eg_dialog_kit_choose (GtkWindow *parent, const EgChoice *choice, EgChosenFunc chosen)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      choice->title, parent,
      choice->kind == EG_CHOOSE_TO_SAVE  ? GTK_FILE_CHOOSER_ACTION_SAVE
      : choice->kind == EG_CHOOSE_FOLDER ? GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER
                                         : GTK_FILE_CHOOSER_ACTION_OPEN,
      NULL, NULL);
  Chooser *self = g_new (Chooser, 1);

  for (guint i = 0; choice->filters != NULL && i < g_list_model_get_n_items (choice->filters); i++)
    {
      g_autoptr (GtkFileFilter) filter = g_list_model_get_item (choice->filters, i);

      gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (dialog), filter);
    }
  gtk_file_chooser_set_select_multiple (GTK_FILE_CHOOSER (dialog), choice->kind == EG_CHOOSE_FILES);
  if (choice->folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (dialog), choice->folder, NULL);
  if (choice->name != NULL)
    gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (dialog), choice->name);

  *self = (Chooser){ dialog, parent, chosen };
  g_object_set_data_full (G_OBJECT (parent), CHOOSER_KEY, self, chooser_free);
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_chosen), self);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (dialog));
}

static void
leave_parent (GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, NULL);
}

void
eg_dialog_kit_ask (GtkWindow *parent, const EgQuestion *question, EgAnsweredFunc answered)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, question->heading, question->body));
  EgResponse risky = question->risky, safe = question->safe;

  adw_message_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), risky.id, risky.label, safe.id,
                                    safe.label, NULL);
  adw_message_dialog_set_response_appearance (dialog, risky.id, ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, safe.id, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, safe.id);
  adw_message_dialog_set_close_response (dialog, "cancel");

  /* The answer may close the parent, which the dialog must not hold on to. */
  g_signal_connect (dialog, "response", G_CALLBACK (leave_parent), NULL);
  g_signal_connect_object (dialog, "response", G_CALLBACK (answered), parent, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (dialog));
}

GObject *
eg_dialog_kit_show_about (GtkWindow *parent)
{
  GtkWindow *dialog = GTK_WINDOW (adw_about_window_new ());

  gtk_window_set_transient_for (dialog, parent);
  gtk_window_present (dialog);
  return G_OBJECT (dialog);
}

void
eg_dialog_kit_suspend_shortcuts (GtkWindow *window, GtkEventController *shortcuts)
{
  /* These dialogs are windows of their own, and have the keys to themselves. */
}

#endif
