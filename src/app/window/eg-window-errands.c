/* Holds back saving, exporting and the like until what is typed is in, and its answer too. Its
 * bar also shows a slow save or opening. */
#include "eg-window-private.h"

#include "eg-entry.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define QUIET_MILLISECONDS 300 /* a shorter wait is not worth a banner */

gboolean
eg_window_commit_typing (EgWindow *self)
{
  GtkWidget *refused = eg_entry_apply_focused (GTK_WIDGET (self));

  if (refused == NULL)
    return TRUE;
  gtk_widget_grab_focus (refused);
  eg_widget_toast (refused, _ ("First correct what you typed, or press Esc"));
  return FALSE;
}

static gboolean
is_waiting (EgWindow *self)
{
  for (EgErrand errand = 0; errand < EG_N_ERRANDS; errand++)
    if (self->errands[errand] != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
is_answered (EgWindow *self, EgErrand errand)
{
  gboolean needs_answers =
      errand != EG_ERRAND_KEEP || eg_studies_get_chosen (self->studies) == EG_NONE;
  gboolean needs_studies = errand != EG_ERRAND_SAVE;

  return (!needs_answers || eg_answers_is_settled (self->answers)) &&
         (!needs_studies || eg_studies_is_settled (self->studies));
}

static const char *
describe_wait (EgWindow *self)
{
  if (self->errands[EG_ERRAND_SAVE] != NULL)
    return _ ("Not saved yet: waiting for the answer. Stop saves the best so far.");
  if (is_waiting (self))
    return _ ("Waiting for the answer. Stop goes on with the best so far.");
  if (self->saving != NULL)
    return _ ("Saving…");
  return self->opening != NULL ? _ ("Opening…") : NULL;
}

static void
show_waiting (gpointer user_data)
{
  EgWindow *self = user_data;

  self->waiting_timer = 0;
  eg_banner_show_state (self->waiting, GTK_MESSAGE_INFO, "content-loading-symbolic",
                        describe_wait (self));
  eg_banner_add_button (self->waiting, _ ("_Cancel"), "win.cancel-errands");
  if (is_waiting (self))
    eg_banner_add_button (self->waiting, _ ("Don’t _Wait"), "win.hurry");
}

void
eg_window_update_waiting (EgWindow *self)
{
  const char *wait = describe_wait (self);

  if (wait == self->wait)
    return;
  self->wait = wait;
  g_clear_handle_id (&self->waiting_timer, g_source_remove);
  eg_banner_hide (self->waiting);
  if (wait != NULL)
    self->waiting_timer = g_timeout_add_once (QUIET_MILLISECONDS, show_waiting, self);
}

static void
run_errands (EgWindow *self, gboolean is_forced)
{
  for (EgErrand errand = 0; errand < EG_N_ERRANDS; errand++)
    {
      EgErrandFunc run = self->errands[errand];

      if (run == NULL || !(is_forced || is_answered (self, errand)))
        continue;
      self->errands[errand] = NULL;
      run (self);
    }
  eg_window_update_waiting (self);
}

static void
on_idle (gpointer user_data)
{
  EgWindow *self = user_data;

  self->errand_idle = 0;
  run_errands (self, FALSE);
}

/* In the middle of an edit's signals, some parts have not heard of it yet. */
static void
on_answers_changed (EgWindow *self)
{
  if (self->errand_idle == 0 && is_waiting (self))
    self->errand_idle = g_timeout_add_once (0, on_idle, self);
}

void
eg_window_when_answered (EgWindow *self, EgErrand errand, EgErrandFunc run)
{
  self->errands[errand] = run;
  run_errands (self, FALSE);
}

void
eg_window_cancel_errands (EgWindow *self)
{
  for (EgErrand errand = 0; errand < EG_N_ERRANDS; errand++)
    self->errands[errand] = NULL;
  g_clear_object (&self->save_target);
  self->closes_when_saved = FALSE;
  self->saves_again = FALSE;
  g_clear_handle_id (&self->errand_idle, g_source_remove);
  eg_window_update_waiting (self);
}

/* It cancels only what the bar names. */
static void
activate_cancel (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  if (is_waiting (self))
    eg_window_cancel_errands (self);
  else if (self->saving != NULL)
    {
      g_cancellable_cancel (self->saving);
      eg_window_cancel_errands (self);
    }
  else
    eg_window_cancel_opening (self);
}

static void
activate_hurry (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  run_errands (user_data, TRUE);
}

void
eg_window_add_errand_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "cancel-errands", .activate = activate_cancel },
    { .name = "hurry", .activate = activate_hurry },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->answers, "changed", G_CALLBACK (on_answers_changed), self);
  g_signal_connect_swapped (self->studies, "changed", G_CALLBACK (on_answers_changed), self);
}
