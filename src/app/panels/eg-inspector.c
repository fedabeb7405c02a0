#include "eg-inspector.h"

#include "eg-entry.h"
#include "eg-field-grid.h"
#include "eg-item-text.h"
#include "eg-line.h"
#include "eg-number-format.h"
#include "eg-properties.h"
#include "eg-rule-rows.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgInspector
{
  GtkBox parent_instance;

  GtkLabel *heading, *caption, *details;
  GtkWidget *plan_buttons, *select_plan;
  GtkLabel *subheadings[EG_N_DOMAINS];
  EgFieldGrid *grids[EG_N_DOMAINS];
  EgEntry *epsilon;

  EgStudies *studies;
  EgAnswers *answers;
  EgEditor *editor;
};

G_DEFINE_FINAL_TYPE (EgInspector, eg_inspector, GTK_TYPE_BOX)

/* By domain, as they are drawn: a line and its two links are one link. */
static void
count_items (const EgNetwork *network, const EgSelection *selection, guint counts[EG_N_DOMAINS])
{
  guint n_links = eg_selection_count (selection, EG_DOMAIN_LINK);
  g_autofree EgSpan *spans = n_links > 0 ? eg_spans_new (network) : NULL;

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    counts[domain] = eg_selection_count (selection, domain);
  for (guint i = 0; i < n_links; i++)
    {
      guint link = eg_selection_get_index (selection, EG_DOMAIN_LINK, i);

      if (link != spans[link].link &&
          eg_selection_contains (selection, eg_link_item (spans[link].link)))
        counts[EG_DOMAIN_LINK]--;
      else if (eg_selection_contains (selection, eg_node_item (spans[link].line)))
        counts[EG_DOMAIN_NODE]--;
    }
}

static char *
name_count (EgDomain domain, guint n)
{
  switch (domain)
    {
    case EG_DOMAIN_NODE:
      return g_strdup_printf (ngettext ("%u node", "%u nodes", n), n);
    case EG_DOMAIN_LINK:
      return g_strdup_printf (ngettext ("%u link", "%u links", n), n);
    case EG_DOMAIN_NOTE:
      return g_strdup_printf (ngettext ("%u note", "%u notes", n), n);
    case EG_DOMAIN_AREA:
      return g_strdup_printf (ngettext ("%u area", "%u areas", n), n);
    case EG_DOMAIN_PLAN:
      return g_strdup (_ ("Site plan"));
    default:
      return g_strdup (_ ("Network"));
    }
}

/* What a study says of @item comes first. */
static char *
describe_in_preview (const EgDiagram *diagram, const EgNetwork *edited, EgItem item)
{
  gboolean is_node = item.domain == EG_DOMAIN_NODE;
  const char *words = (is_node ? diagram->node_marks : diagram->link_marks)[item.index].words;
  g_autofree char *state = eg_sentence_from_message (words != NULL ? words : "");

  /* An outage makes a switch of the lost source, and what passes that is not its output. */
  if (is_node && eg_network_node (diagram->network, item.index)->kind !=
                     eg_network_node (edited, item.index)->kind)
    return g_steal_pointer (&state);

  g_autofree char *figures = eg_item_text_describe (diagram->network, diagram->flow, item);
  return g_strstrip (g_strconcat (state, "\n", figures, NULL));
}

static void
describe_item (EgInspector *self, EgItem item)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  const EgSlide *preview = eg_studies_get_preview (self->studies);
  const EgResult *shown = eg_answers_get_shown (self->answers);
  const EgFlow *flow = shown != NULL ? shown->flow : NULL;

  if (preview != NULL && item.domain < EG_N_GRAPH_DOMAINS)
    {
      eg_label_take_text (self->heading,
                          eg_item_text_name (document, preview->diagram->flow, item));
      eg_label_take_text (self->caption, g_strdup_printf (_ ("Showing: %s"), preview->title));
      eg_label_take_text (self->details,
                          describe_in_preview (preview->diagram, document->network, item));
      return;
    }
  eg_label_take_text (self->heading, eg_item_text_name (document, flow, item));
  eg_label_take_text (self->caption, g_strdup (""));
  eg_label_take_text (self->details, eg_item_text_describe (document->network, flow, item));
}

/* The entry always holds the rating as drawn, so the moment's own value is said beside it. */
static char *
describe_moment (EgInspector *self, EgDomain domain)
{
  const EgSlide *preview = eg_studies_get_preview (self->studies);
  const EgSelection *selection = eg_editor_get_selection (self->editor);

  if (preview == NULL || !eg_study_needs_profiles (preview->study->kind))
    return g_strdup ("");

  const EgDocument *moment = preview->diagram->document;
  EgCommonValue value = domain == EG_DOMAIN_LINK
                            ? eg_properties_find_capacity (moment->network, selection)
                            : eg_properties_find_common (moment, selection, EG_FIELD_RATING);
  const EgNode *node = value.first;
  if (node == NULL || (value.is_same && node->rating == NULL))
    return g_strdup ("");

  g_autofree char *amount = value.is_same
                                ? eg_format_amount (node->rating->value, moment->network->unit)
                                : g_strdup (_ ("several"));
  /* Translators: under a rating; a scenario's name or a time, and then an amount. */
  return g_strdup_printf (_ ("As drawn. In “%s”: %s"), preview->title, amount);
}

static void
fill_words (EgInspector *self)
{
  const EgSelection *selection = eg_editor_get_selection (self->editor);
  guint counts[EG_N_DOMAINS], n_items = 0;
  EgDomain last = EG_DOMAIN_GRAPH;

  count_items (eg_editor_get_network (self->editor), selection, counts);
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    {
      n_items += counts[domain];
      last = counts[domain] > 0 ? domain : last;
    }

  for (EgDomain domain = EG_DOMAIN_NODE; domain <= EG_DOMAIN_LINK; domain++)
    eg_field_grid_annotate_rating (self->grids[domain], describe_moment (self, domain));

  gboolean is_mixed = counts[last] < n_items;
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    {
      eg_label_take_text (self->subheadings[domain], is_mixed && counts[domain] > 0
                                                         ? name_count (domain, counts[domain])
                                                         : g_strdup (""));
      gtk_widget_set_visible (GTK_WIDGET (self->grids[domain]),
                              counts[domain] > 0 || domain == last);
    }
  gtk_widget_set_visible (self->plan_buttons, last == EG_DOMAIN_PLAN && !is_mixed);
  gtk_widget_set_visible (self->select_plan,
                          n_items == 0 &&
                              eg_document_get_plan (eg_editor_get_document (self->editor)) != NULL);
  if (n_items == 1)
    {
      describe_item (self, (EgItem){ last, eg_selection_get_index (selection, last, 0) });
      return;
    }
  eg_label_take_text (
      self->heading, is_mixed ? g_strdup_printf (ngettext ("%u item", "%u items", n_items), n_items)
                              : name_count (last, n_items));
  eg_label_take_text (self->caption, g_strdup (""));
  eg_label_take_text (self->details, g_strdup (""));
}

static void
fill (EgInspector *self)
{
  g_autofree char *epsilon = eg_properties_format_quantity (eg_answers_get_epsilon (self->answers));

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    eg_field_grid_refresh (self->grids[domain]);
  eg_entry_update (self->epsilon, epsilon, "");
  gtk_widget_set_visible (GTK_WIDGET (self->epsilon),
                          eg_editor_get_network (self->editor)->sharing == EG_SHARING_EQUAL);
  fill_words (self);
}

static void
on_selection_changed (EgInspector *self)
{
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    eg_field_grid_apply (self->grids[domain]);
  fill (self);
}

/* A click on the canvas cannot select a plan that is locked. */
static void
select_plan (EgInspector *self)
{
  eg_editor_select_item (self->editor, (EgItem){ EG_DOMAIN_PLAN, 0 });
  gtk_widget_child_focus (GTK_WIDGET (self->grids[EG_DOMAIN_PLAN]), GTK_DIR_TAB_FORWARD);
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
  g_autoptr (GtkSizeGroup) titles = gtk_size_group_new (GTK_SIZE_GROUP_HORIZONTAL);

  self->studies = g_object_ref (studies);
  self->answers = answers;
  self->editor = eg_answers_get_editor (answers);
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    {
      self->subheadings[domain] = GTK_LABEL (eg_label_new ("", "caption-heading", FALSE));
      self->grids[domain] = eg_field_grid_new (self->editor, domain, titles);
      gtk_widget_set_margin_top (GTK_WIDGET (self->subheadings[domain]), 6);
      gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->subheadings[domain]));
      gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->grids[domain]));
    }
  gtk_box_reorder_child_after (GTK_BOX (self), self->plan_buttons,
                               GTK_WIDGET (self->grids[EG_DOMAIN_PLAN]));
  gtk_box_reorder_child_after (GTK_BOX (self), self->select_plan, self->plan_buttons);
  eg_rule_rows_add (self->grids[EG_DOMAIN_GRAPH], answers);
  add_epsilon (self);
  g_signal_connect_object (studies, "changed", G_CALLBACK (fill_words), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (answers, "changed", G_CALLBACK (fill), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (fill), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  fill (self);
}

static void
eg_inspector_finalize (GObject *object)
{
  g_clear_object (&EG_INSPECTOR (object)->studies);
  G_OBJECT_CLASS (eg_inspector_parent_class)->finalize (object);
}

static void
eg_inspector_class_init (EgInspectorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_inspector_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, EgInspector, heading);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, caption);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, details);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, plan_buttons);
  gtk_widget_class_bind_template_child (widget_class, EgInspector, select_plan);
  gtk_widget_class_bind_template_callback (widget_class, select_plan);
}

static void
eg_inspector_init (EgInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
