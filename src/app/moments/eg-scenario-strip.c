#include "eg-scenario-strip.h"

#include "eg-study-text.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

struct _EgScenarioStrip
{
  GtkBox parent_instance;

  GtkBox *row;
  GPtrArray *toggles; /* "As Drawn", and then the scenarios */
  EgStudies *studies;
};

G_DEFINE_FINAL_TYPE (EgScenarioStrip, eg_scenario_strip, GTK_TYPE_BOX)

static void refresh (EgScenarioStrip *self);

static void
on_clicked (EgScenarioStrip *self, GtkWidget *toggle)
{
  guint place = 0;

  g_ptr_array_find (self->toggles, toggle, &place);
  gtk_widget_activate_action (toggle, "win.scenario", "u", place > 0 ? place - 1 : EG_NONE);
  refresh (self);
}

static void
add_toggle (EgScenarioStrip *self)
{
  GtkBox *content = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6));
  GtkWidget *mark = gtk_image_new_from_icon_name ("dialog-warning-symbolic");
  GtkWidget *toggle = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "child", content, "has-frame", FALSE,
                                    "focus-on-click", FALSE, NULL);

  gtk_widget_add_css_class (mark, "error");
  gtk_widget_set_visible (mark, FALSE);
  gtk_box_append (content, mark);
  gtk_box_append (content, g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  g_signal_connect_swapped (toggle, "clicked", G_CALLBACK (on_clicked), self);
  gtk_box_append (self->row, toggle);
  g_ptr_array_add (self->toggles, toggle);
}

/* While the answer is awaited the last mark stays, so that the strip does not twitch at each edit.
 */
static void
fill_toggle (GtkWidget *toggle, const char *name, const EgResult *result, gboolean is_awaited)
{
  GtkWidget *content = gtk_button_get_child (GTK_BUTTON (toggle));
  GtkWidget *label = gtk_widget_get_last_child (content);
  g_autofree char *outcome = result != NULL ? eg_study_text_get_outcome (result) : NULL;

  g_object_set (label, "label", name, "width-chars", (int) MIN (g_utf8_strlen (name, -1), 12),
                "max-width-chars", 24, NULL);
  eg_widget_set_accessible_label (toggle, name);
  if (result == NULL && is_awaited)
    return;
  gtk_widget_set_tooltip_text (toggle, outcome);
  gtk_accessible_update_property (GTK_ACCESSIBLE (toggle), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  outcome != NULL ? outcome : "", -1);
  gtk_widget_set_visible (gtk_widget_get_first_child (content),
                          result != NULL && result->status == EG_STATUS_INFEASIBLE);
}

static void
refresh (EgScenarioStrip *self)
{
  EgEditor *editor = eg_answers_get_editor (eg_studies_get_answers (self->studies));
  const EgProfiles *scenarios = eg_editor_get_document (editor)->scenarios;
  guint n_toggles = scenarios != NULL ? scenarios->n_rows + 1 : 0;
  guint chosen = eg_studies_get_scenario (self->studies);

  /* The time study has its own moments, and needs the room. */
  gtk_widget_set_visible (GTK_WIDGET (self),
                          scenarios != NULL && !eg_studies_is_open (self->studies, EG_STUDY_TIME));
  while (self->toggles->len > n_toggles)
    gtk_box_remove (self->row, g_ptr_array_steal_index (self->toggles, self->toggles->len - 1));
  while (self->toggles->len < n_toggles)
    add_toggle (self);
  for (guint i = 0; i < n_toggles; i++)
    {
      guint row = i > 0 ? i - 1 : EG_NONE;

      fill_toggle (self->toggles->pdata[i], i > 0 ? scenarios->names[row] : _ ("As Drawn"),
                   eg_studies_get_scenario_result (self->studies, row),
                   eg_studies_is_running (self->studies));
      gtk_toggle_button_set_active (self->toggles->pdata[i], row == chosen);
    }
}

void
eg_scenario_strip_set_studies (EgScenarioStrip *self, EgStudies *studies)
{
  self->studies = g_object_ref (studies);
  g_signal_connect_object (studies, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  refresh (self);
}

static void
eg_scenario_strip_finalize (GObject *object)
{
  g_ptr_array_unref (EG_SCENARIO_STRIP (object)->toggles);
  g_clear_object (&EG_SCENARIO_STRIP (object)->studies);
  G_OBJECT_CLASS (eg_scenario_strip_parent_class)->finalize (object);
}

static void
eg_scenario_strip_class_init (EgScenarioStripClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = eg_scenario_strip_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "scenariostrip");
}

static void
eg_scenario_strip_init (EgScenarioStrip *self)
{
  self->toggles = g_ptr_array_new ();
  self->row = g_object_new (GTK_TYPE_BOX, "spacing", 4, "halign", GTK_ALIGN_CENTER, NULL);

  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", self->row, "scroll-to-focus", TRUE, NULL);
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hexpand", TRUE,
                                "vscrollbar-policy", GTK_POLICY_NEVER, NULL));
}
