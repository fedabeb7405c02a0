/* Which actions are enabled, and their keys. */
#include "eg-window-private.h"

#include "eg-commands.h"

static void
enable (EgWindow *self, const char *names, gboolean is_enabled)
{
  g_auto (GStrv) each = g_strsplit (names, " ", -1);

  for (GStrv name = each; *name != NULL; name++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), *name)), is_enabled);
}

void
eg_window_update_actions (EgWindow *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  const EgResult *shown = eg_answers_get_shown (self->answers);
  guint n_nodes = eg_selection_count (selection, EG_DOMAIN_NODE),
        n_links = eg_selection_count (selection, EG_DOMAIN_LINK);

  enable (self, "tool escape add zoom properties page", eg_window_is_editing (self));
  enable (self, "save save-as",
          eg_window_is_editing (self) && !eg_project_is_saving (self->project));
  enable (self, "undo", eg_editor_get_undo_title (self->editor) != NULL);
  enable (self, "redo", eg_editor_get_redo_title (self->editor) != NULL);
  enable (self, "select-all find lay-out solve export report print copy-image present",
          eg_editor_get_network (self->editor)->nodes->len > 0);
  enable (self, "stop",
          eg_answers_is_solving (self->answers) || eg_studies_is_running (self->studies));
  enable (self, "run-study set-aside",
          eg_answers_can_solve (self->answers) && !eg_studies_is_running (self->studies));
  enable (self, "keep", eg_window_get_keepable (self) != NULL);
  enable (self, "free-all", eg_editor_get_network (self->editor)->links->len > 0);
  enable (self, "delete", !eg_selection_is_empty (selection));
  enable (self, "cut copy duplicate set-kind", n_nodes > 0);
  enable (self, "rename rate", n_nodes == 1);
  enable (self, "arrange", n_nodes > 1);
  enable (self, "link", n_nodes > 1 && n_nodes <= EG_MOST_NODES_TO_LINK);
  enable (self, "split", n_links == 1);
  enable (self, "toggle-open", n_links > 0);
  enable (
      self, "reverse",
      n_links > 0 && eg_studies_get_preview (self->studies) == NULL &&
          ((shown != NULL && shown->flow != NULL) || eg_editor_is_directed_by_hand (self->editor)));
}

typedef struct
{
  const char *keys;
  const char *action;
  const char *target;
} Shortcut;

/* These come before the focused widget's own keys. */
static const Shortcut first[] = {
  { "<Control>Return|<Control>KP_Enter", "win.solve", NULL },
  { "<Control>period", "win.stop", NULL },
  { "<Alt>Return", "win.properties", NULL },
};

/* These come after, so that an entry keeps its letters, its Delete and its clipboard. */
static const Shortcut last[] = {
  { "<Control>n", "win.new", NULL },
  { "<Control>o", "win.open", NULL },
  { "<Control>s", "win.save", NULL },
  { "<Control><Shift>s", "win.save-as", NULL },
  { "<Control>w", "window.close", NULL },
  { "<Control>e", "win.export", NULL },
  { "<Control><Shift>e", "win.report", NULL },
  { "<Control><Shift>c", "win.copy-image", NULL },
  { "<Control>p", "win.print", NULL },
  { "F5", "win.present", NULL },
  { "<Control>z", "win.undo", NULL },
  { "<Control><Shift>z", "win.redo", NULL },
  { "<Control>y", "win.redo", NULL },
  { "<Control>x", "win.cut", NULL },
  { "<Control>c", "win.copy", NULL },
  { "<Control>v", "win.paste", NULL },
  { "<Control>d", "win.duplicate", NULL },
  { "<Control>a", "win.select-all", NULL },
  { "<Control>f", "win.find", NULL },
  { "BackSpace|KP_Delete", "win.delete", NULL },
  { "Delete", "win.delete", NULL },
  { "F2", "win.rename", NULL },
  { "l", "win.link", NULL },
  { "r", "win.reverse", NULL },
  { "o", "win.toggle-open", NULL },
  { "Escape", "win.escape", NULL },
  { "1|KP_1", "win.tool", "select" },
  { "2|KP_2", "win.tool", "source" },
  { "3|KP_3", "win.tool", "switch" },
  { "4|KP_4", "win.tool", "sink" },
  { "5|KP_5", "win.tool", "link" },
  { "<Control>l", "win.lay-out", NULL },
  { "<Control>0|<Control>KP_0", "win.zoom", "fit" },
  { "<Control>1", "win.zoom", "reset" },
  { "<Control>plus|<Control>equal|<Control>KP_Add", "win.zoom", "in" },
  { "<Control>minus|<Control>KP_Subtract", "win.zoom", "out" },
  { "<Alt>1", "win.page", "result" },
  { "<Alt>2", "win.page", "compare" },
  { "<Alt>3", "win.page", "tradeoff" },
  { "<Alt>4", "win.page", "outages" },
  { "F9", "win.sidebar", NULL },
  { "<Control>t", "win.table", NULL },
};

static void
add_shortcuts (EgWindow *self,
               const Shortcut *shortcuts,
               guint n_shortcuts,
               GtkPropagationPhase phase)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (guint i = 0; i < n_shortcuts; i++)
    {
      GtkShortcut *shortcut =
          gtk_shortcut_new (gtk_shortcut_trigger_parse_string (shortcuts[i].keys),
                            gtk_named_action_new (shortcuts[i].action));

      if (shortcuts[i].target != NULL)
        gtk_shortcut_set_arguments (shortcut, g_variant_new_string (shortcuts[i].target));
      gtk_shortcut_controller_add_shortcut (GTK_SHORTCUT_CONTROLLER (controller), shortcut);
    }
  gtk_event_controller_set_propagation_phase (controller, phase);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
}

void
eg_window_add_shortcuts (EgWindow *self)
{
  add_shortcuts (self, first, G_N_ELEMENTS (first), GTK_PHASE_CAPTURE);
  add_shortcuts (self, last, G_N_ELEMENTS (last), GTK_PHASE_BUBBLE);
}
