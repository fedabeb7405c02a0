/* Which actions are enabled, and their keys. */
#include "eg-window-private.h"

#include "eg-commands.h"
#include "eg-dialog-kit.h"
#include "eg-group.h"
#include "eg-properties.h"

static void
enable (EgWindow *self, const char *names, gboolean is_enabled)
{
  g_auto (GStrv) each = g_strsplit (names, " ", -1);

  for (GStrv name = each; *name != NULL; name++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), *name)), is_enabled);
}

/* Whether any of @items has @field. */
static gboolean
is_set (EgWindow *self, const EgSelection *items, EgField field)
{
  EgCommonValue common =
      eg_properties_find_common (eg_editor_get_document (self->editor), items, field);
  g_autoptr (GString) scratch = g_string_new (NULL);

  return common.first != NULL &&
         (!common.is_same || eg_field_spell (field, common.first, scratch) != NULL);
}

static void
update_reshaping_actions (EgWindow *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  g_autoptr (EgSelection) links =
      eg_group_whole_links (eg_editor_get_document (self->editor), selection);

  enable (self, "put-labels-back",
          is_set (self, selection, EG_FIELD_NODE_LABEL_OFFSET) ||
              is_set (self, links, EG_FIELD_LINK_LABEL_OFFSET));
  enable (self, "straighten",
          is_set (self, links, EG_FIELD_BENDS) || is_set (self, links, EG_FIELD_RIGHT_ANGLES));
}

static void
update_profile_actions (EgWindow *self)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  gboolean has_nodes = document->network->nodes->len > 0;

  enable (self, "import-profiles paste-profiles", has_nodes);
  enable (self, "usual-scenarios", has_nodes && document->scenarios == NULL);
  enable (self, "typical-days", has_nodes && document->series == NULL);
  enable (self, "remove-series", document->series != NULL);
}

void
eg_window_update_actions (EgWindow *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  const EgResult *shown = eg_answers_get_shown (self->answers);
  guint n_nodes = eg_selection_count (selection, EG_DOMAIN_NODE),
        n_links = eg_selection_count (selection, EG_DOMAIN_LINK),
        n_plans = eg_selection_count (selection, EG_DOMAIN_PLAN),
        n_items = eg_selection_get_size (selection);

  enable (self,
          "save save-as tool escape shelf add insert add-note add-area choose-plan zoom properties "
          "page scenario",
          eg_window_is_editing (self));

  enable (self, "undo", eg_editor_get_undo_title (self->editor) != NULL);
  enable (self, "redo", eg_editor_get_redo_title (self->editor) != NULL);
  enable (self, "select-all find lay-out solve export report print copy-image present",
          eg_editor_get_network (self->editor)->nodes->len > 0);
  enable (self, "stop",
          eg_answers_is_solving (self->answers) || eg_studies_is_running (self->studies));
  enable (self, "run-study set-aside",
          eg_answers_can_solve (self->answers) && !eg_studies_is_running (self->studies));
  update_profile_actions (self);
  enable (self, "keep", eg_window_get_keepable (self) != NULL);
  enable (self, "free-all", eg_editor_get_network (self->editor)->links->len > 0);
  enable (self, "select-plan scale-plan", eg_editor_get_document (self->editor)->plans->len > 0);
  enable (self, "delete", n_items > 0);
  enable (self, "cut copy", n_items > n_links);
  enable (self, "duplicate", n_items > n_links + n_plans);
  enable (self, "set-kind", n_nodes > 0);
  enable (self, "rename", n_items == 1 && n_links + n_plans == 0);
  enable (self, "rate", n_items == 1 && n_nodes + n_links == 1);
  update_reshaping_actions (self);
  enable (self, "arrange", n_nodes > 1);
  enable (self, "link", n_nodes > 1 && n_nodes <= EG_MOST_NODES_TO_LINK);
  enable (self, "split add-bend", n_links == 1);
  enable (self, "toggle-open right-angles", n_links > 0);
  enable (
      self, "reverse",
      n_links > 0 && eg_editor_get_network (self->editor)->sharing == EG_SHARING_EQUAL &&
          eg_studies_get_preview (self->studies) == NULL &&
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
  { "<Control>i", "win.shelf", NULL },
  { "<Control>k", "win.link", NULL },
  { "<Control>r", "win.reverse", NULL },
  { "<Control>b", "win.toggle-open", NULL },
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
  { "<Alt>5", "win.page", "scenarios" },
  { "<Alt>6", "win.page", "time" },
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
  eg_dialog_kit_suspend_shortcuts (GTK_WINDOW (self), controller);
}

void
eg_window_add_shortcuts (EgWindow *self)
{
  add_shortcuts (self, first, G_N_ELEMENTS (first), GTK_PHASE_CAPTURE);
  add_shortcuts (self, last, G_N_ELEMENTS (last), GTK_PHASE_BUBBLE);
}
