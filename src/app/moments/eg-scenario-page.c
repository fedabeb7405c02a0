#include "eg-scenario-page.h"

#include "eg-entry.h"
#include "eg-factor-list.h"
#include "eg-profile-commands.h"
#include "eg-study-text.h"
#include "eg-verdict.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgScenarioPage
{
  GtkBox parent_instance;

  GtkWidget *way_in, *content, *chosen, *run_button;
  GtkLabel *findings, *unmatched, *verdict, *model_note;
  GtkListBox *list;
  EgEntry *name;
  EgFactorList *factors;

  EgStudies *studies;
  EgEditor *editor;
  EgHeadings *headings; /* made when they are needed */
  guint scenario;       /* that the entries show */
  gboolean is_refreshing;
};

G_DEFINE_FINAL_TYPE (EgScenarioPage, eg_scenario_page, GTK_TYPE_BOX)

static GtkWidget *
make_row (void)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *name = eg_label_new ("", NULL, FALSE);

  gtk_widget_set_hexpand (name, TRUE);
  gtk_box_append (box, name);
  gtk_box_append (box, gtk_label_new (""));
  return GTK_WIDGET (box);
}

static void
fill_list (EgScenarioPage *self, const EgProfiles *scenarios)
{
  GtkListBoxRow *spare;

  while ((spare = gtk_list_box_get_row_at_index (self->list, (int) scenarios->n_rows)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (spare));
  for (guint row = 0; row < scenarios->n_rows; row++)
    {
      const EgResult *result = eg_studies_get_scenario_result (self->studies, row);

      if (gtk_list_box_get_row_at_index (self->list, (int) row) == NULL)
        gtk_list_box_append (self->list, make_row ());

      GtkWidget *box =
          gtk_list_box_row_get_child (gtk_list_box_get_row_at_index (self->list, (int) row));
      GtkWidget *outcome = gtk_widget_get_last_child (box);
      gboolean fails = result != NULL && result->status == EG_STATUS_INFEASIBLE;

      gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (box)), scenarios->names[row]);
      eg_label_take_text (GTK_LABEL (outcome),
                          result != NULL ? eg_study_text_get_outcome (result) : g_strdup (""));
      eg_widget_set_class (outcome, "error", fails);
      eg_widget_set_class (outcome, "aside", !fails);
    }
  gtk_list_box_select_row (self->list,
                           self->scenario != EG_NONE
                               ? gtk_list_box_get_row_at_index (self->list, (int) self->scenario)
                               : NULL);
}

/* While the study runs the last words only fade, so that no entry moves under the pointer. */
static void
fill_words (EgScenarioPage *self)
{
  const EgStudy *study = eg_studies_get_open (self->studies);
  const EgResult *result = eg_studies_get_scenario_result (self->studies, self->scenario);
  gboolean is_running = eg_studies_is_running (self->studies);
  gboolean is_awaited = study == NULL && is_running;

  gtk_widget_set_visible (self->run_button,
                          !is_running && (study == NULL || study->stop != EG_STOP_NONE));
  eg_widget_set_class (GTK_WIDGET (self->findings), "dim-label", is_awaited);
  eg_widget_set_class (GTK_WIDGET (self->verdict), "dim-label", is_awaited);
  if (!is_awaited || *gtk_label_get_text (self->findings) == '\0')
    eg_label_take_text (self->findings, eg_studies_sum_up (self->studies, study));
  if (is_awaited)
    return;
  eg_label_take_text (self->verdict,
                      result != NULL ? eg_verdict_get_headline (result) : g_strdup (""));
  eg_label_take_text (self->model_note,
                      g_strdup (study != NULL ? eg_study_text_get_model_note (study) : ""));
}

static void
refresh (EgScenarioPage *self)
{
  const EgDocument *document = eg_editor_get_document (self->editor);
  guint scenario = eg_studies_get_scenario (self->studies);
  gboolean is_same = scenario == self->scenario;

  self->scenario = scenario;
  if (scenario == EG_NONE && gtk_widget_get_focus_child (self->chosen) != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-canvas", NULL);
  gtk_widget_set_visible (self->way_in, document->scenarios == NULL);
  gtk_widget_set_visible (self->content, document->scenarios != NULL);
  gtk_widget_set_visible (self->chosen, scenario != EG_NONE);
  if (document->scenarios == NULL || !eg_studies_is_open (self->studies, EG_STUDY_SCENARIOS))
    {
      gtk_label_set_text (self->findings, "");
      eg_factor_list_show (self->factors, self->editor, EG_NONE, NULL);
      return;
    }
  if (self->headings == NULL)
    self->headings = eg_headings_new (document->network);
  self->is_refreshing = TRUE;
  fill_list (self, document->scenarios);
  self->is_refreshing = FALSE;
  fill_words (self);
  eg_label_take_text (self->unmatched,
                      eg_headings_name_unmatched (self->headings, document->scenarios));
  (is_same ? eg_entry_update : eg_entry_reset) (
      self->name, scenario != EG_NONE ? document->scenarios->names[scenario] : "", "");
  eg_factor_list_show (self->factors, self->editor, scenario, self->headings);
}

static void
on_document_changed (EgScenarioPage *self)
{
  g_clear_pointer (&self->headings, eg_headings_free);
  refresh (self);
}

static void
on_row_selected (EgScenarioPage *self, GtkListBoxRow *row)
{
  if (!self->is_refreshing && row != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.scenario", "u",
                                (guint) gtk_list_box_row_get_index (row));
}

static gboolean
on_name_typed (EgScenarioPage *self, const char *text, GError **error)
{
  return self->scenario == EG_NONE ||
         eg_command_rename_scenario (self->editor, self->scenario, text, error);
}

static void
on_add (EgScenarioPage *self)
{
  eg_entry_apply_focused (GTK_WIDGET (self));
  eg_studies_choose (self->studies, eg_command_add_scenario (self->editor));
  gtk_widget_grab_focus (GTK_WIDGET (self->name));
}

static void
on_remove (EgScenarioPage *self)
{
  if (self->scenario != EG_NONE)
    eg_command_remove_scenario (self->editor, self->scenario);
}

void
eg_scenario_page_set_studies (EgScenarioPage *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  self->editor = eg_answers_get_editor (eg_studies_get_answers (studies));
  g_signal_connect_object (studies, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->editor, "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  refresh (self);
}

static void
eg_scenario_page_finalize (GObject *object)
{
  g_clear_pointer (&EG_SCENARIO_PAGE (object)->headings, eg_headings_free);
  g_clear_object (&EG_SCENARIO_PAGE (object)->studies);
  G_OBJECT_CLASS (eg_scenario_page_parent_class)->finalize (object);
}

static void
eg_scenario_page_class_init (EgScenarioPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_scenario_page_finalize;
  g_type_ensure (EG_TYPE_ENTRY);
  g_type_ensure (EG_TYPE_FACTOR_LIST);
  gtk_widget_class_set_css_name (widget_class, "momentpage");
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/scenario-page.ui");
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, way_in);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, content);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, chosen);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, run_button);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, findings);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, unmatched);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, verdict);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, model_note);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, list);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, name);
  gtk_widget_class_bind_template_child (widget_class, EgScenarioPage, factors);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_name_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_remove);
}

static void
eg_scenario_page_init (EgScenarioPage *self)
{
  self->scenario = EG_NONE;
  gtk_widget_init_template (GTK_WIDGET (self));
  eg_entry_set_label (self->name, _ ("Name"));
}
