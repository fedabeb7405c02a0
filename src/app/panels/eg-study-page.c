#include "eg-study-page.h"

#include "eg-outage-text.h"
#include "eg-plot.h"
#include "eg-rows.h"
#include "eg-split-layout.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"
#include "eg-verdict.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define NUMBER_WIDTH 62

struct _EgStudyPage
{
  GtkBox parent_instance;

  GtkLabel *findings, *more_findings, *note, *model_note;
  EgPlot *plot;
  GtkBox *key, *headings;
  GtkListView *list;
  GtkWidget *run_button, *switch_button, *keep_button, *export_button;

  EgStudies *studies;
  EgStudy *study; /* that the rows show */
  GPtrArray *cells;
  EgIndexList *indices;          /* owned by the list */
  GtkSingleSelection *selection; /* likewise */
  gboolean is_refreshing;
};

G_DEFINE_FINAL_TYPE (EgStudyPage, eg_study_page, GTK_TYPE_BOX)

static GtkWidget *
make_dot (void)
{
  return g_object_new (GTK_TYPE_BOX, "css-name", "dot", "valign", GTK_ALIGN_CENTER, NULL);
}

static void
colour_dot (GtkWidget *dot, EgTone tone)
{
  eg_widget_set_class (dot, "success", tone == EG_TONE_GOOD);
  eg_widget_set_class (dot, "warning", tone == EG_TONE_WARNING);
  eg_widget_set_class (dot, "error", tone == EG_TONE_FAULT);
  gtk_widget_set_visible (dot, tone != EG_TONE_PLAIN);
}

static GtkWidget *
make_cell (const char *text, const char *css_class)
{
  g_autofree char *lines = g_strdelimit (g_strdup (text), " ", '\n');
  GtkWidget *label = eg_label_new (lines, css_class, FALSE);

  g_object_set (label, "width-request", NUMBER_WIDTH, "max-width-chars", 1, "single-line-mode",
                FALSE, "xalign", 1.0, "justify", GTK_JUSTIFY_RIGHT, NULL);
  return label;
}

/* A result has three numbers beside its name, and an outage a sentence below it. */
static GtkWidget *
make_row (gpointer owner)
{
  GtkGrid *grid = GTK_GRID (gtk_grid_new ());
  GtkWidget *name = eg_label_new ("", NULL, TRUE);

  gtk_widget_set_hexpand (name, TRUE);
  gtk_grid_attach (grid, make_dot (), -1, 0, 1, 1);
  gtk_grid_attach (grid, name, 0, 0, 1, 1);
  gtk_grid_attach (grid, eg_label_new ("", "aside", TRUE), 0, 1, 1, 1);
  for (int column = 1; column < EG_STUDY_TEXT_N_COLUMNS; column++)
    gtk_grid_attach (grid, make_cell ("", "numeric"), column, 0, 1, 1);
  return GTK_WIDGET (grid);
}

static void
fill_row (gpointer owner, GtkWidget *row, guint index)
{
  EgStudyPage *self = owner;
  GtkGrid *grid = GTK_GRID (row);

  if (self->study == NULL || index >= eg_study_text_count_rows (self->study))
    return;

  gboolean is_outage = self->cells == NULL;
  for (int column = 0; column < EG_STUDY_TEXT_N_COLUMNS; column++)
    eg_label_take_text (GTK_LABEL (gtk_grid_get_child_at (grid, column, 0)),
                        !is_outage
                            ? g_strdup (g_ptr_array_index (
                                  self->cells, (index + 1) * EG_STUDY_TEXT_N_COLUMNS + column))
                        : column == 0 ? eg_study_text_name_row (self->study, index)
                                      : g_strdup (""));
  eg_label_take_text (GTK_LABEL (gtk_grid_get_child_at (grid, 0, 1)),
                      is_outage ? eg_study_text_describe_row (self->study, index) : g_strdup (""));
  colour_dot (gtk_grid_get_child_at (grid, -1, 0),
              is_outage ? eg_study_get_tone (self->study, eg_study_row_outage (self->study, index))
                        : EG_TONE_PLAIN);
}

static void
show_study (EgStudyPage *self, EgStudy *study)
{
  /* From a row that goes away, GTK would move the focus on to an entry. */
  if (gtk_widget_get_focus_child (GTK_WIDGET (self)) != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-canvas", NULL);
  g_clear_pointer (&self->study, eg_study_unref);
  g_clear_pointer (&self->cells, g_ptr_array_unref);
  self->study = study != NULL ? eg_study_ref (study) : NULL;
  if (study != NULL && study->kind != EG_STUDY_OUTAGES)
    self->cells = eg_study_text_tabulate (study, G_MAXUINT);
  gtk_widget_set_visible (GTK_WIDGET (self->headings), self->cells != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->key), study != NULL && self->cells == NULL);
  eg_rows_refill (gtk_list_view_get_factory (self->list));
  eg_index_list_set_length (self->indices, study != NULL ? eg_study_text_count_rows (study) : 0);
}

static void
refresh (EgStudyPage *self)
{
  EgStudy *study = eg_studies_get_open (self->studies);
  const EgSlide *preview = eg_studies_get_preview (self->studies);
  guint row = eg_studies_get_chosen (self->studies);

  /* Scenarios and time have pages of their own. */
  if (study != NULL && eg_study_needs_profiles (study->kind))
    study = NULL;
  self->is_refreshing = TRUE;
  if (study != self->study)
    show_study (self, study);
  gtk_single_selection_set_selected (self->selection, row);
  self->is_refreshing = FALSE;

  gboolean has_steps = study != NULL && study->kind == EG_STUDY_OUTAGES && row != EG_NONE &&
                       eg_study_row_outage (study, row)->operations->len > 0;
  g_autofree char *findings = eg_studies_sum_up (self->studies, self->study);
  const char *rest;
  eg_label_take_text (self->findings, eg_split_first_sentence (findings, &rest));
  eg_label_take_text (self->more_findings, g_strstrip (g_strdup (rest)));
  eg_widget_set_class (GTK_WIDGET (self->note), "aside", !has_steps);
  eg_widget_set_class (GTK_WIDGET (self->note), "heading", has_steps);
  eg_label_take_text (
      self->note, has_steps
                      ? eg_outage_text_list_steps (study, row, "\n")
                      : g_strdup (preview != NULL && preview->result != NULL ? preview->note : ""));
  gtk_widget_set_visible (self->switch_button,
                          study != NULL && eg_tie_worth_is_hopeful (&study->ties));
  eg_label_take_text (self->model_note,
                      study != NULL
                          ? g_strjoin (" ", eg_study_text_get_model_note (study),
                                       has_steps ? eg_outage_text_get_caveat () : NULL, NULL)
                          : g_strdup (""));
  eg_plot_show (self->plot,
                study != NULL && study->network->sharing == EG_SHARING_EQUAL ? study : NULL, row);
  gtk_widget_set_visible (self->export_button, gtk_widget_get_visible (GTK_WIDGET (self->plot)));
  gtk_widget_set_visible (self->keep_button, self->cells != NULL);
  gtk_widget_set_visible (self->run_button, !eg_studies_is_running (self->studies) &&
                                                (study == NULL || study->stop != EG_STOP_NONE));
}

static void
on_selected (EgStudyPage *self)
{
  if (!self->is_refreshing)
    eg_studies_choose (self->studies, gtk_single_selection_get_selected (self->selection));
}

static void
on_point_chosen (EgStudyPage *self, guint row)
{
  eg_studies_choose (self->studies, row);
  gtk_widget_activate_action (GTK_WIDGET (self->list), "list.scroll-to-item", "u", row);
}

/* Finds the lost source or link on the canvas. */
static void
on_activate (EgStudyPage *self, guint row)
{
  eg_studies_choose (self->studies, row);
  if (self->study->kind != EG_STUDY_OUTAGES)
    return;

  const EgOutage *outage = eg_study_row_outage (self->study, row);
  eg_editor_select_item (eg_answers_get_editor (eg_studies_get_answers (self->studies)),
                         outage->node != EG_NONE ? eg_node_item (outage->node)
                                                 : eg_link_item (outage->link));
  gtk_widget_activate_action (GTK_WIDGET (self), "win.show-selection", NULL);
}

void
eg_study_page_set_studies (EgStudyPage *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  g_signal_connect_object (studies, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  show_study (self, NULL);
}

static void
eg_study_page_finalize (GObject *object)
{
  EgStudyPage *self = EG_STUDY_PAGE (object);

  g_clear_pointer (&self->study, eg_study_unref);
  g_clear_pointer (&self->cells, g_ptr_array_unref);
  g_clear_object (&self->studies);
  G_OBJECT_CLASS (eg_study_page_parent_class)->finalize (object);
}

static void
eg_study_page_class_init (EgStudyPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_study_page_finalize;
  g_type_ensure (EG_TYPE_PLOT);
  gtk_widget_class_set_css_name (widget_class, "studypage");
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/study-page.ui");
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, findings);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, more_findings);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, note);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, model_note);

  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, plot);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, key);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, headings);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, list);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, run_button);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, switch_button);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, keep_button);
  gtk_widget_class_bind_template_child (widget_class, EgStudyPage, export_button);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_point_chosen);
}

static void
eg_study_page_init (EgStudyPage *self)
{
  g_autoptr (GtkListItemFactory) rows = eg_rows_new (make_row, fill_row, self);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_layout_manager (GTK_WIDGET (self), eg_split_layout_new ());
  for (EgObjective measure = 0; measure < EG_N_MEASURES; measure++)
    gtk_box_append (self->headings, make_cell (eg_verdict_get_measure_title (measure), "aside"));
  for (EgTone tone = EG_TONE_FAULT; tone >= EG_TONE_GOOD; tone--)
    {
      GtkBox *line = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0));

      gtk_box_append (line, make_dot ());
      colour_dot (gtk_widget_get_first_child (GTK_WIDGET (line)), tone);
      gtk_box_append (line, eg_label_new (eg_study_get_tone_title (tone), "aside", TRUE));
      gtk_box_append (self->key, GTK_WIDGET (line));
    }

  self->indices = eg_index_list_new ();
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->indices));
  g_object_set (self->selection, "autoselect", FALSE, "can-unselect", TRUE, NULL);
  g_object_set (self->list, "model", self->selection, "factory", rows, NULL);
  g_signal_connect_object (self->selection, "notify::selected", G_CALLBACK (on_selected), self,
                           G_CONNECT_SWAPPED);
  g_object_unref (self->selection);
}
