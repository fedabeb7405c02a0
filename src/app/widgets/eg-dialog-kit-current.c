/* Only here is the API not pinned to the oldest libraries. */
#undef GDK_VERSION_MIN_REQUIRED
#undef GDK_VERSION_MAX_ALLOWED
#undef ADW_VERSION_MIN_REQUIRED
#undef ADW_VERSION_MAX_ALLOWED

#include "eg-dialog-kit.h"

#include <glib/gi18n.h>

#if EG_DIALOG_KIT_IS_CURRENT

typedef struct
{
  GtkWindow *parent;
  GCancellable *cancellable;
  EgChosenFunc chosen;
  EgChoiceKind kind;
} Chooser;

static GListModel *
finish_choosing (GtkFileDialog *dialog, GAsyncResult *result, EgChoiceKind kind)
{
  if (kind == EG_CHOOSE_FILES)
    return gtk_file_dialog_open_multiple_finish (dialog, result, NULL);

  g_autoptr (GFile) file =
      kind == EG_CHOOSE_FILE     ? gtk_file_dialog_open_finish (dialog, result, NULL)
      : kind == EG_CHOOSE_FOLDER ? gtk_file_dialog_select_folder_finish (dialog, result, NULL)
                                 : gtk_file_dialog_save_finish (dialog, result, NULL);
  if (file == NULL)
    return NULL;

  GListStore *files = g_list_store_new (G_TYPE_FILE);
  g_list_store_append (files, file);
  return G_LIST_MODEL (files);
}

static void
on_chosen (GObject *dialog, GAsyncResult *result, gpointer user_data)
{
  g_autofree Chooser *self = user_data;
  g_autoptr (GListModel) files = finish_choosing (GTK_FILE_DIALOG (dialog), result, self->kind);

  if (!g_cancellable_is_cancelled (self->cancellable))
    self->chosen (self->parent,
                  files != NULL && g_list_model_get_n_items (files) > 0 ? files : NULL);
  g_object_unref (self->cancellable);
}

void
eg_dialog_kit_choose (GtkWindow *parent, const EgChoice *choice, EgChosenFunc chosen)
{
  g_autoptr (GtkFileDialog) dialog = gtk_file_dialog_new ();
  Chooser *self = g_new (Chooser, 1);

  *self = (Chooser){ parent, g_cancellable_new (), chosen, choice->kind };
  g_signal_connect_object (parent, "unrealize", G_CALLBACK (g_cancellable_cancel),
                           self->cancellable, G_CONNECT_SWAPPED);
  gtk_file_dialog_set_title (dialog, choice->title);
  gtk_file_dialog_set_filters (dialog, choice->filters);
  gtk_file_dialog_set_initial_folder (dialog, choice->folder);
  gtk_file_dialog_set_initial_name (dialog, choice->name);
  switch (choice->kind)
    {
    case EG_CHOOSE_FILE:
      gtk_file_dialog_open (dialog, parent, self->cancellable, on_chosen, self);
      break;
    case EG_CHOOSE_FILES:
      gtk_file_dialog_open_multiple (dialog, parent, self->cancellable, on_chosen, self);
      break;
    case EG_CHOOSE_FOLDER:
      gtk_file_dialog_select_folder (dialog, parent, self->cancellable, on_chosen, self);
      break;
    case EG_CHOOSE_TO_SAVE:
      gtk_file_dialog_save (dialog, parent, self->cancellable, on_chosen, self);
      break;
    }
}

void
eg_dialog_kit_ask (GtkWindow *parent, const EgQuestion *question, EgAnsweredFunc answered)
{
  AdwAlertDialog *dialog =
      ADW_ALERT_DIALOG (adw_alert_dialog_new (question->heading, question->body));
  EgResponse risky = question->risky, safe = question->safe;

  adw_alert_dialog_add_responses (dialog, "cancel", _ ("_Cancel"), risky.id, risky.label, safe.id,
                                  safe.label, NULL);
  adw_alert_dialog_set_response_appearance (dialog, risky.id, ADW_RESPONSE_DESTRUCTIVE);
  adw_alert_dialog_set_response_appearance (dialog, safe.id, ADW_RESPONSE_SUGGESTED);
  adw_alert_dialog_set_default_response (dialog, safe.id);
  adw_alert_dialog_set_close_response (dialog, "cancel");
  g_signal_connect_object (dialog, "response", G_CALLBACK (answered), parent, G_CONNECT_SWAPPED);
  adw_dialog_present (ADW_DIALOG (dialog), GTK_WIDGET (parent));
}

GObject *
eg_dialog_kit_show_about (GtkWindow *parent)
{
  AdwDialog *dialog = adw_about_dialog_new ();

  adw_dialog_present (dialog, GTK_WIDGET (parent));
  return G_OBJECT (dialog);
}

static gboolean
choose_phase (GBinding *binding, const GValue *dialog, GValue *phase, gpointer usual)
{
  g_value_set_enum (phase,
                    g_value_get_object (dialog) != NULL ? GTK_PHASE_NONE : GPOINTER_TO_INT (usual));
  return TRUE;
}

void
eg_dialog_kit_suspend_shortcuts (GtkWindow *window, GtkEventController *shortcuts)
{
  g_object_bind_property_full (
      window, "visible-dialog", shortcuts, "propagation-phase", G_BINDING_DEFAULT, choose_phase,
      NULL, GINT_TO_POINTER (gtk_event_controller_get_propagation_phase (shortcuts)), NULL);
}

#endif
