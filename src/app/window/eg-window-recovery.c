/* Offers the work that a crash left behind, and warns when a crash would leave none. */
#include "eg-window-private.h"

#include <glib/gi18n.h>

static void
offer_orphan (EgWindow *self)
{
  g_auto (EgOrigin) origin = eg_draft_read_origin (self->orphan);
  g_autoptr (GDateTime) time = eg_draft_read_time (self->orphan);
  g_autofree char *when = g_date_time_format (time, "%x %R");
  /* Translators: a document's name, then a date and a time. */
  g_autofree char *message = g_strdup_printf (
      _ ("Equigrid did not close properly. There is unsaved work on “%s” from %s."),
      origin.name != NULL ? origin.name : _ ("Untitled"), when);
  eg_banner_show (self->recovery, GTK_MESSAGE_INFO, message, NULL);
  eg_banner_add_button (self->recovery, _ ("_Discard"), "win.discard-draft");
  eg_banner_add_button (self->recovery, _ ("_Recover"), "win.recover");
}

static void
update_banner (EgWindow *self)
{
  const char *failure = eg_project_get_draft_failure (self->project);

  if (failure != NULL)
    {
      g_autofree char *message = g_strdup_printf (
          _ ("Recovery is off, so a crash would lose what you have not saved. %s"), failure);

      eg_banner_show (self->recovery, GTK_MESSAGE_WARNING, message, NULL);
      eg_banner_add_button (self->recovery, _ ("_Save"), "win.save");
    }
  else if (self->orphan != NULL)
    offer_orphan (self);
  else
    eg_banner_hide (self->recovery);
}

void
eg_window_offer_recovery (EgWindow *self)
{
  g_clear_pointer (&self->orphan, eg_draft_free);
  self->orphan = eg_draft_find_orphan ();
  update_banner (self);
}

static void
activate_recover (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  if (self->orphan != NULL)
    eg_window_open_draft (self, g_steal_pointer (&self->orphan));
  eg_window_offer_recovery (self);
}

static void
activate_discard_draft (GSimpleAction *action, GVariant *parameter, gpointer user_data)
{
  EgWindow *self = user_data;

  if (self->orphan != NULL)
    eg_draft_discard (self->orphan);
  eg_drafts_flush ();
  eg_window_offer_recovery (self);
}

void
eg_window_add_recovery_actions (EgWindow *self)
{
  static const GActionEntry entries[] = {
    { .name = "recover", .activate = activate_recover },
    { .name = "discard-draft", .activate = activate_discard_draft },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_signal_connect_swapped (self->project, "recovery-changed", G_CALLBACK (update_banner), self);
}
