#include "eg-series-page.h"

#include "eg-headings.h"
#include "eg-properties.h"
#include "eg-study-text.h"
#include "eg-timeline-text.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_ROWS 30
#define NODE_KEY "eg-node"

struct _EgSeriesPage
{
  GtkBox parent_instance;

  GtkWidget *way_in, *content, *offer, *run_button;
  GtkLabel *findings, *unmatched, *method, *sources_title, *switches_title;
  GtkListBox *sources, *switches;

  EgStudies *studies;
  EgEditor *editor;
  EgStudy *study; /* that the rows show */
};

G_DEFINE_FINAL_TYPE (EgSeriesPage, eg_series_page, GTK_TYPE_BOX)

/* The name, and under it each number with its heading. */
static GtkWidget *
make_row (const GPtrArray *cells, guint row)
{
  char **own = (char **) cells->pdata + (gsize) (row + 1) * EG_TIMELINE_TEXT_N_COLUMNS;
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 0));
  g_autoptr (GString) numbers = g_string_new (NULL);

  for (guint column = 1; column < EG_TIMELINE_TEXT_N_COLUMNS; column++)
    {
      if (*own[column] == '\0' || g_str_equal (own[column], "–"))
        continue;
      g_string_append (numbers, numbers->len > 0 ? "\u00a0· " : "");
      /* Translators: a heading and its number, such as "Peak: 12 kW". */
      g_autofree char *words =
          g_strdup_printf (C_ ("total", "%s: %s"), (char *) cells->pdata[column], own[column]);
      g_autoptr (GString) unbroken = g_string_new (words);
      g_string_replace (unbroken, " ", "\u00a0", 0);
      g_string_append (numbers, unbroken->str);
    }
  gtk_box_append (box, eg_label_new (own[0], NULL, FALSE));
  gtk_box_append (box, eg_label_new (numbers->str, "aside", TRUE));
  return g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
}

static void
fill_list (EgSeriesPage *self, EgKind kind, GtkLabel *title, GtkListBox *list)
{
  if (gtk_widget_get_focus_child (GTK_WIDGET (list)) != NULL)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.focus-canvas", NULL);
  eg_list_box_clear (list);
  gtk_widget_set_visible (GTK_WIDGET (title), FALSE);
  if (self->study == NULL)
    return;

  g_autoptr (GArray) nodes = eg_timeline_text_rank (self->study->timeline, kind);
  g_autoptr (GPtrArray) cells = (kind == EG_KIND_SOURCE ? eg_timeline_text_tabulate_sources
                                                        : eg_timeline_text_tabulate_switches) (
      self->study->timeline, MOST_ROWS);
  for (guint i = 0; i + 1 < cells->len / EG_TIMELINE_TEXT_N_COLUMNS; i++)
    {
      GtkWidget *row = make_row (cells, i);

      g_object_set_data (G_OBJECT (row), NODE_KEY,
                         GUINT_TO_POINTER (g_array_index (nodes, guint, i)));
      gtk_list_box_append (list, row);
    }

  const char *words =
      kind == EG_KIND_SOURCE ? _ ("What the sources gave") : _ ("Peaks of the switches");
  eg_label_take_text (title, nodes->len > MOST_ROWS
                                 ? g_strdup_printf (_ ("%s (the first %d)"), words, MOST_ROWS)
                                 : g_strdup (nodes->len > 0 ? words : ""));
}

static void
show_study (EgSeriesPage *self, EgStudy *study)
{
  g_autoptr (EgHeadings) headings = study != NULL ? eg_headings_new (study->network) : NULL;

  g_clear_pointer (&self->study, eg_study_unref);
  self->study = study != NULL ? eg_study_ref (study) : NULL;
  fill_list (self, EG_KIND_SOURCE, self->sources_title, self->sources);
  fill_list (self, EG_KIND_SWITCH, self->switches_title, self->switches);
  eg_label_take_text (self->unmatched, study != NULL
                                           ? eg_headings_name_unmatched (headings, study->profiles)
                                           : g_strdup (""));
  eg_label_take_text (self->method, study != NULL ? eg_timeline_text_get_method (study->timeline)
                                                  : g_strdup (""));
}

static void
use_controller (EgSeriesPage *self)
{
  g_autoptr (EgSelection) nothing = eg_selection_new ();

  eg_properties_set_choice (self->editor, nothing, EG_FIELD_SHARING, EG_SHARING_CONTROLLED);
}

static void
refresh (EgSeriesPage *self)
{
  const EgNetwork *network = eg_editor_get_network (self->editor);
  gboolean has_series = eg_editor_get_document (self->editor)->series != NULL;
  EgStudy *study = eg_studies_is_open (self->studies, EG_STUDY_TIME)
                       ? eg_studies_get_open (self->studies)
                       : NULL;

  if (study != self->study)
    show_study (self, study);
  gtk_widget_set_visible (self->way_in, !has_series);
  gtk_widget_set_visible (self->content, has_series);
  gtk_widget_set_visible (self->offer, has_series && network->sharing == EG_SHARING_EQUAL &&
                                           eg_network_has_battery (network));
  gtk_widget_set_visible (self->run_button, !eg_studies_is_running (self->studies) &&
                                                (study == NULL || study->stop != EG_STOP_NONE));
  eg_label_take_text (self->findings, eg_studies_sum_up (self->studies, self->study));
}

static void
on_row_activated (EgSeriesPage *self, GtkListBoxRow *row)
{
  eg_editor_select_item (
      self->editor, eg_node_item (GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (row), NODE_KEY))));
  gtk_widget_activate_action (GTK_WIDGET (self), "win.show-selection", NULL);
}

void
eg_series_page_set_studies (EgSeriesPage *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  self->editor = eg_answers_get_editor (eg_studies_get_answers (studies));
  g_signal_connect_object (studies, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  show_study (self, NULL);
  refresh (self);
}

static void
eg_series_page_finalize (GObject *object)
{
  g_clear_pointer (&EG_SERIES_PAGE (object)->study, eg_study_unref);
  g_clear_object (&EG_SERIES_PAGE (object)->studies);
  G_OBJECT_CLASS (eg_series_page_parent_class)->finalize (object);
}

static void
eg_series_page_class_init (EgSeriesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_series_page_finalize;
  gtk_widget_class_set_css_name (widget_class, "momentpage");
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/series-page.ui");
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, way_in);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, content);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, offer);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, run_button);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, findings);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, unmatched);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, method);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, sources_title);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, switches_title);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, sources);
  gtk_widget_class_bind_template_child (widget_class, EgSeriesPage, switches);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, use_controller);
}

static void
eg_series_page_init (EgSeriesPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
