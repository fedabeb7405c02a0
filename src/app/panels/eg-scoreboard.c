#include "eg-scoreboard.h"

#include "eg-number-format.h"
#include "eg-verdict.h"
#include "eg-widgets.h"

#define USUAL_LENGTH 6 /* of "66.7 %" */

struct _EgScoreboard
{
  GtkBox parent_instance;

  GtkWidget *headline, *detail, *tiles;
  GtkWidget *numbers[EG_N_MEASURES];
};

G_DEFINE_FINAL_TYPE (EgScoreboard, eg_scoreboard, GTK_TYPE_BOX)

void
eg_scoreboard_show_message (EgScoreboard *self, const char *headline, const char *detail)
{
  eg_label_take_text (GTK_LABEL (self->headline), g_strdup (headline));
  eg_label_take_text (GTK_LABEL (self->detail), g_strdup (detail));
  gtk_widget_remove_css_class (self->headline, "error");
  gtk_widget_set_visible (self->tiles, FALSE);
}

void
eg_scoreboard_show_result (EgScoreboard *self, const EgResult *result, gboolean with_notes)
{
  g_autofree char *tightest = eg_verdict_get_tightest (result);
  g_autofree char *detail = eg_verdict_get_detail (result);
  g_autofree char *cause = g_strstrip (g_strjoin (" ", tightest, detail, NULL));
  g_autofree char *balance = eg_verdict_get_balance (result);
  g_autofree char *idle = with_notes ? eg_verdict_get_idle_note (result) : g_strdup ("");
  g_autofree char *switching = with_notes ? eg_verdict_get_switching (result) : g_strdup ("");

  eg_label_take_text (GTK_LABEL (self->headline), eg_verdict_get_headline (result));
  eg_label_take_text (GTK_LABEL (self->detail),
                      g_strstrip (g_strjoin (" ", cause, balance, idle, switching, NULL)));
  eg_widget_set_class (self->headline, "error", result->status == EG_STATUS_INFEASIBLE);
  gtk_widget_set_visible (self->tiles, eg_verdict_needs_measures (result));
  gtk_widget_remove_css_class (self->tiles, "long");
  for (EgObjective measure = 0; result->flow != NULL && measure < EG_N_MEASURES; measure++)
    {
      GtkWidget *tile = gtk_widget_get_parent (self->numbers[measure]);
      g_autofree char *exact = eg_format_exact (eg_flow_get_value (result->flow, measure));

      eg_label_take_text (GTK_LABEL (self->numbers[measure]),
                          eg_format_percent (eg_flow_get_value (result->flow, measure)));
      if (g_utf8_strlen (gtk_label_get_text (GTK_LABEL (self->numbers[measure])), -1) >
          USUAL_LENGTH)
        gtk_widget_add_css_class (self->tiles, "long");
      gtk_widget_set_tooltip_text (tile, exact);
      eg_widget_set_class (tile, "aimed",
                           result->searched && result->sharing == EG_SHARING_EQUAL &&
                               eg_result_is_feasible (result) && result->objective == measure);
    }
}

static void
eg_scoreboard_class_init (EgScoreboardClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "scoreboard");
}

static void
eg_scoreboard_init (EgScoreboard *self)
{
  self->headline = eg_label_new ("", "verdict", TRUE);
  self->detail = eg_label_new ("", "aside", TRUE);
  self->tiles =
      g_object_new (GTK_TYPE_BOX, "homogeneous", TRUE, "spacing", 6, "margin-top", 6, NULL);
  for (EgObjective measure = 0; measure < EG_N_MEASURES; measure++)
    {
      GtkWidget *tile = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
      GtkWidget *title = eg_label_new (eg_verdict_get_measure_title (measure), "aside", TRUE);

      self->numbers[measure] = eg_label_new ("", "number", FALSE);
      gtk_label_set_xalign (GTK_LABEL (self->numbers[measure]), 0.5F);
      g_object_set (title, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
      gtk_widget_add_css_class (tile, "tile");
      gtk_box_append (GTK_BOX (tile), self->numbers[measure]);
      gtk_box_append (GTK_BOX (tile), title);
      gtk_box_append (GTK_BOX (self->tiles), tile);
    }
  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 4, NULL);
  gtk_box_append (GTK_BOX (self), self->headline);
  gtk_box_append (GTK_BOX (self), self->detail);
  gtk_box_append (GTK_BOX (self), self->tiles);
}
