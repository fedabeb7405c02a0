#include "eg-inspector.h"

#include "eg-entry.h"
#include "eg-field-grid.h"
#include "eg-item-text.h"
#include "eg-properties.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgInspector
{
  GtkBox parent_instance;

  GtkLabel *heading, *details;
  EgFieldGrid *grids[EG_N_DOMAINS];
  EgEntry *epsilon;

  EgAnswers *answers;
  EgEditor *editor;
};

G_DEFINE_FINAL_TYPE (EgInspector, eg_inspector, GTK_TYPE_BOX)

static char *
count_items (const EgSelection *selection)
{
  guint n_nodes = eg_selection_count (selection, EG_DOMAIN_NODE);
  guint n_links = eg_selection_count (selection, EG_DOMAIN_LINK);
  g_autofree char *nodes = g_strdup_printf (ngettext ("%u node", "%u nodes", n_nodes), n_nodes);
  g_autofree char *links = g_strdup_printf (ngettext ("%u link", "%u links", n_links), n_links);

  return n_nodes > 0 && n_links > 0 ? g_strconcat (nodes, ", ", links, NULL)
                                    : g_strdup (n_links > 0 ? links : nodes);
}

static void
fill_words (EgInspector *self)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  const EgResult *shown = eg_answers_get_shown (self->answers);
  const EgFlow *flow = shown != NULL ? shown->flow : NULL;
  EgItem item = eg_selection_get_item (selection, 0);

  if (eg_selection_get_size (selection) == 1)
    {
      eg_label_take_text (self->heading, eg_item_text_name (document, flow, item));
      eg_label_take_text (self->details, eg_item_text_describe (document->network, flow, item));
      return;
    }
  eg_label_take_text (self->heading,
                      eg_item_exists (item) ? count_items (selection) : g_strdup (_ ("Network")));
  eg_label_take_text (self->details, g_strdup (""));
}

static void
fill (EgInspector *self)
{
  g_autofree char *epsilon = eg_properties_format_quantity (eg_answers_get_epsilon (self->answers));

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    eg_field_grid_refresh (self->grids[domain]);
  eg_entry_update (self->epsilon, epsilon, "");
  fill_words (self);
}

static void
on_selection_changed (EgInspector *self)
{
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    eg_field_grid_apply (self->grids[domain]);
  fill (self);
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

/* It is a setting of the window, and so no field of the document. */
static void
add_epsilon (EgInspector *self)
{
  self->epsilon = g_object_new (
      EG_TYPE_ENTRY, "tooltip-text",
      _ ("How far from the best is near enough (epsilon). 0 is exact, and can take much longer."),
      NULL);
  eg_entry_set_label (self->epsilon, _ ("Precision"));
  g_signal_connect_swapped (self->epsilon, "apply", G_CALLBACK (apply_epsilon), self);
  eg_field_grid_add_row (self->grids[EG_DOMAIN_GRAPH], _ ("Precision"), GTK_WIDGET (self->epsilon));
}

void
eg_inspector_set_studies (EgInspector *self, EgStudies *studies)
{
  EgAnswers *answers = eg_studies_get_answers (studies);

  self->answers = g_object_ref (answers);
  self->editor = eg_answers_get_editor (answers);
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    {
      self->grids[domain] = eg_field_grid_new (self->editor, domain);
      gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->grids[domain]));
    }
  add_epsilon (self);
  g_signal_connect_object (answers, "changed", G_CALLBACK (fill), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (fill), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  fill (self);
}

static void
eg_inspector_finalize (GObject *object)
{
  g_clear_object (&EG_INSPECTOR (object)->answers);
  G_OBJECT_CLASS (eg_inspector_parent_class)->finalize (object);
}

static void
eg_inspector_class_init (EgInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_inspector_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, EgInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, details);
}

static void
eg_inspector_init (EgInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
