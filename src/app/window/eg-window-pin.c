/* Keeping a configuration, saying that it is pinned, and letting it go. */
#include "eg-window-private.h"

#include <glib/gi18n.h>

/* What the canvas shows, whether a study or the solver found it. */
static EgResult *
get_keepable_result (EgWindow *self)
{
  const EgSlide *preview = eg_studies_get_preview (self->studies);
  EgResult *result = preview != NULL ? preview->result
                     : eg_studies_get_open (self->studies) == NULL
                         ? eg_answers_get_shown (self->answers)
                         : NULL;

  /* A moment's answer is about other ratings, and proves nothing for those that are drawn. */
  if (preview != NULL && eg_study_needs_profiles (preview->study->kind))
    return NULL;
  return result != NULL && result->flow != NULL ? result : NULL;
}

EgFlow *
eg_window_get_keepable (EgWindow *self)
{
  const EgResult *result = get_keepable_result (self);

  return result != NULL ? result->flow : NULL;
}

static void
keep (EgWindow *self)
{
  if (get_keepable_result (self) == NULL)
    return;

  g_autoptr (EgResult) result = eg_result_ref (get_keepable_result (self));
  eg_answers_pin (self->answers, result);
  eg_window_show_result (self);
}

static void
activate_keep (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  if (eg_window_commit_typing (user_data))
    eg_window_when_answered (user_data, EG_ERRAND_KEEP, keep);
}

static void
activate_unpin (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  gtk_widget_grab_focus (GTK_WIDGET (self->canvas_editor));
  eg_answers_unpin (self->answers);
}

static gboolean
fails_needlessly (EgWindow *self)
{
  const EgResult *shown = eg_answers_get_shown (self->answers);
  const EgResult *best = eg_answers_get_best (self->answers);

  return shown != NULL && shown->status == EG_STATUS_INFEASIBLE && best != NULL &&
         eg_result_is_feasible (best);
}

/* NULL if there is nothing to say. */
static const char *
describe_pin (EgWindow *self)
{
  gboolean is_pinned = eg_editor_is_directed_by_hand (self->editor);

  if (eg_studies_get_preview (self->studies) != NULL)
    return NULL;
  if (!fails_needlessly (self))
    return is_pinned ? _ ("This configuration is pinned.") : NULL;
  return is_pinned ? _ ("The pinned configuration is infeasible, but another one meets all demand.")
                   : _ ("The saved configuration is infeasible, but another one meets all demand.");
}

static void
update_banner (EgWindow *self)
{
  const char *message = describe_pin (self);

  if (message == self->pin_message)
    return;
  self->pin_message = message;
  if (message == NULL)
    {
      eg_banner_hide (self->pin);
      return;
    }
  eg_banner_show_state (self->pin, fails_needlessly (self) ? GTK_MESSAGE_WARNING : GTK_MESSAGE_INFO,
                        "view-pin-symbolic", message);
  eg_banner_add_button (self->pin,
                        eg_editor_is_directed_by_hand (self->editor) ? _ ("_Unpin") : _ ("Show"),
                        "win.unpin");
}

void
eg_window_add_pin_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "keep", .activate = activate_keep },
    { .name = "unpin", .activate = activate_unpin },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->answers, "changed", G_CALLBACK (update_banner), self);
  g_signal_connect_swapped (self->studies, "changed", G_CALLBACK (update_banner), self);
}
