#include "eg-inspector.h"

#include "eg-entry.h"
#include "eg-item-text.h"
#include "eg-kind-picker.h"
#include "eg-properties.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgInspector
{
  GtkBox parent_instance;

  GtkLabel *heading, *details, *rating_title, *rating_unit;
  GtkWidget *node_group, *link_group, *document_group;
  EgEntry *name, *rating, *title, *unit, *epsilon;
  EgKindPicker *kinds;
  GtkCheckButton *standby, *open, *switchable;

  EgAnswers *answers;
  EgEditor *editor;
  EgSelection
      *targets; /* what the entries are about; it lags the selection until they are applied */
  gboolean is_filling;
};

G_DEFINE_FINAL_TYPE (EgInspector, eg_inspector, GTK_TYPE_BOX)

typedef void (*EntrySetter) (EgEntry *entry, const char *text, const char *placeholder);

static void
show_share (GtkCheckButton *button, guint n_set, guint n_all)
{
  gtk_check_button_set_active (button, n_set == n_all);
  gtk_check_button_set_inconsistent (button, n_set > 0 && n_set < n_all);
}

static void
fill_nodes (EgInspector *self, const EgNetwork *network, EntrySetter set)
{
  const EgNode *first = eg_network_node (network, eg_selection_node (self->targets, 0));
  gboolean same_name = TRUE, same_rating = TRUE;
  guint n_sources = 0, n_standby = 0;
  EgKind kind = first->kind;

  for (guint i = 0; i < self->targets->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, eg_selection_node (self->targets, i));

      same_name = same_name && g_str_equal (eg_node_get_name (node), eg_node_get_name (first));
      same_rating = same_rating && eg_quantity_equal (node->rating, first->rating);
      kind = node->kind == kind ? kind : EG_KIND_UNKNOWN;
      n_sources += node->kind == EG_KIND_SOURCE;
      n_standby += node->kind == EG_KIND_SOURCE && node->standby;
    }

  g_autofree char *rating = eg_properties_format_quantity (first->rating);
  set (self->name, same_name ? eg_node_get_name (first) : "", same_name ? "" : _ ("several"));
  set (self->rating, same_rating ? rating : "",
       !same_rating             ? _ ("several")
       : kind == EG_KIND_SWITCH ? _ ("unlimited")
                                : "");
  eg_entry_set_label (self->rating, eg_kind_get_rating_title (kind));
  gtk_label_set_text (self->rating_title, eg_kind_get_rating_title (kind));
  gtk_label_set_text (self->rating_unit, network->unit);
  eg_kind_picker_set_kind (self->kinds, kind);
  gtk_widget_set_visible (GTK_WIDGET (self->standby), n_sources > 0);
  show_share (self->standby, n_standby, n_sources);
}

static void
fill_links (EgInspector *self, const EgNetwork *network)
{
  guint n_open = 0, n_switchable = 0;

  for (guint i = 0; i < self->targets->links->len; i++)
    {
      n_open += eg_network_link (network, eg_selection_link (self->targets, i))->open;
      n_switchable += eg_network_link (network, eg_selection_link (self->targets, i))->switchable;
    }
  show_share (self->open, n_open, self->targets->links->len);
  show_share (self->switchable, n_switchable, self->targets->links->len);
}

static void
fill_document (EgInspector *self, const EgNetwork *network, EntrySetter set)
{
  g_autofree char *epsilon = eg_properties_format_quantity (eg_answers_get_epsilon (self->answers));

  set (self->title, network->title, _ ("Untitled"));
  set (self->unit, network->unit, "");
  set (self->epsilon, epsilon, "");
}

static char *
count_items (guint n_nodes, guint n_links)
{
  g_autofree char *nodes = g_strdup_printf (ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
  g_autofree char *links = g_strdup_printf (ngettext ("%u link", "%u links", n_links), n_links);

  return n_nodes > 0 && n_links > 0 ? g_strconcat (nodes, ", ", links, NULL)
                                    : g_strdup (n_links > 0 ? links : nodes);
}

static void
fill_words (EgInspector *self, const EgNetwork *network)
{
  const EgResult *shown = eg_answers_get_shown (self->answers);
  const EgFlow *flow = shown != NULL ? shown->flow : NULL;
  guint n_nodes = self->targets->nodes->len, n_links = self->targets->links->len;

  if (n_nodes + n_links != 1)
    {
      eg_label_take_text (self->heading, n_nodes + n_links == 0 ? g_strdup (_ ("Network"))
                                                                : count_items (n_nodes, n_links));
      eg_label_take_text (self->details, g_strdup (""));
    }
  else if (n_nodes == 1)
    {
      eg_label_take_text (self->heading, g_strdup (eg_node_get_name (eg_network_node (
                                             network, eg_selection_node (self->targets, 0)))));
      eg_label_take_text (self->details, eg_item_text_describe_node (
                                             network, flow, eg_selection_node (self->targets, 0)));
    }
  else
    {
      eg_label_take_text (self->heading, eg_item_text_name_link (
                                             network, flow, eg_selection_link (self->targets, 0)));
      eg_label_take_text (self->details, eg_item_text_describe_link (
                                             network, flow, eg_selection_link (self->targets, 0)));
    }
}

static void
fill (EgInspector *self)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  EntrySetter set =
      eg_selection_equal (selection, self->targets) ? eg_entry_update : eg_entry_reset;

  eg_selection_free (self->targets);
  self->targets = eg_selection_copy (selection);
  self->is_filling = TRUE;
  if (selection->nodes->len > 0)
    fill_nodes (self, network, set);
  else
    {
      eg_entry_reset (self->name, "", "");
      eg_entry_reset (self->rating, "", "");
    }
  fill_links (self, network);
  fill_document (self, network, set);
  fill_words (self, network);
  self->is_filling = FALSE;
  gtk_widget_set_visible (self->node_group, selection->nodes->len > 0);
  gtk_widget_set_visible (self->link_group, selection->links->len > 0);
  gtk_widget_set_visible (self->document_group, eg_selection_is_empty (selection));
}

static void
on_selection_changed (EgInspector *self)
{
  EgEntry *entries[] = { self->name, self->rating, self->title, self->unit, self->epsilon };

  for (guint i = 0; i < G_N_ELEMENTS (entries); i++)
    eg_entry_apply (entries[i]);
  fill (self);
}

static gboolean
apply_name (EgInspector *self, const char *text, GError **error)
{
  return eg_properties_set_name (self->editor, self->targets->nodes, text, error);
}

static gboolean
apply_rating (EgInspector *self, const char *text, GError **error)
{
  return eg_properties_set_rating (self->editor, self->targets->nodes, text, error);
}

static gboolean
apply_title (EgInspector *self, const char *text, GError **error)
{
  return eg_properties_set_title (self->editor, text, error);
}

static gboolean
apply_unit (EgInspector *self, const char *text, GError **error)
{
  return eg_properties_set_unit (self->editor, text, error);
}

static gboolean
apply_epsilon (EgInspector *self, const char *text, GError **error)
{
  g_autofree char *plain = g_strdelimit (g_strstrip (g_strdup (text)), ",", '.');
  g_autoptr (EgQuantity) epsilon = eg_epsilon_parse (plain, error);

  if (epsilon != NULL)
    eg_answers_set_epsilon (self->answers, epsilon);
  fill (self);
  return epsilon != NULL;
}

static void
on_kind_picked (EgInspector *self)
{
  eg_properties_set_kind (self->editor, self->targets->nodes,
                          eg_kind_picker_get_kind (self->kinds));
}

static void
on_toggled (EgInspector *self, GtkCheckButton *button)
{
  gboolean is_on = gtk_check_button_get_active (button);

  if (self->is_filling)
    return;
  if (button == self->standby)
    eg_properties_set_standby (self->editor, self->targets->nodes, is_on);
  else if (button == self->open)
    eg_properties_set_open (self->editor, self->targets->links, is_on);
  else
    eg_properties_set_switchable (self->editor, self->targets->links, is_on);
}

void
eg_inspector_set_answers (EgInspector *self, EgAnswers *answers)
{
  self->answers = g_object_ref (answers);
  self->editor = eg_answers_get_editor (answers);
  g_signal_connect_object (answers, "changed", G_CALLBACK (fill), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (fill), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  fill (self);
}

static void
eg_inspector_finalize (GObject *object)
{
  EgInspector *self = EG_INSPECTOR (object);

  eg_selection_free (self->targets);
  g_clear_object (&self->answers);
  G_OBJECT_CLASS (eg_inspector_parent_class)->finalize (object);
}

static void
eg_inspector_class_init (EgInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_inspector_finalize;
  g_type_ensure (EG_TYPE_ENTRY);
  g_type_ensure (EG_TYPE_KIND_PICKER);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, EgInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, details);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, rating_title);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, rating_unit);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, node_group);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, link_group);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, document_group);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, name);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, rating);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, title);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, unit);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, epsilon);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, kinds);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, standby);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, open);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, switchable);
  gtk_widget_class_bind_template_callback (widget_class, apply_name);
  gtk_widget_class_bind_template_callback (widget_class, apply_rating);
  gtk_widget_class_bind_template_callback (widget_class, apply_title);
  gtk_widget_class_bind_template_callback (widget_class, apply_unit);
  gtk_widget_class_bind_template_callback (widget_class, apply_epsilon);
  gtk_widget_class_bind_template_callback (widget_class, on_kind_picked);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
}

static void
eg_inspector_init (EgInspector *self)
{
  self->targets = eg_selection_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  eg_entry_set_label (self->name, _ ("Name"));
  eg_entry_set_label (self->title, _ ("Title"));
  eg_entry_set_label (self->unit, _ ("Unit"));
  eg_entry_set_label (self->epsilon, _ ("Precision"));
}
