#include "eg-advice-card.h"

#include "eg-advice-text.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_STEPS 4

struct _EgAdviceCard
{
  GtkBox parent_instance;

  GtkLabel *introduction;
  GtkListBox *remedies;
  GtkWidget *waiting;

  EgAnswers *answers;
};

G_DEFINE_FINAL_TYPE (EgAdviceCard, eg_advice_card, GTK_TYPE_BOX)

static void
add_label (GtkWidget *box, const char *text, const char *css_class)
{
  GtkWidget *label = eg_label_new ("", css_class, TRUE);

  eg_label_take_text (GTK_LABEL (label), g_strdup (text));
  gtk_box_append (GTK_BOX (box), label);
}

static GtkWidget *
make_row (const EgAdvice *advice, guint index, const EgNetwork *network)
{
  const EgRemedy *remedy = eg_advice_remedy (advice, index);
  gboolean is_offer = remedy->kind == EG_REMEDY_FREE;
  g_autofree char *text = eg_advice_text_describe (advice, remedy, network);
  g_autoptr (GPtrArray) steps = eg_advice_text_list_steps (remedy, network, MOST_STEPS);
  GtkWidget *line =
      gtk_box_new (is_offer ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *words = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand",
                                   TRUE, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *button =
      g_object_new (GTK_TYPE_BUTTON, "label", is_offer ? _ ("Let the Solver Switch") : _ ("Apply"),
                    "tooltip-text", is_offer ? _ ("Make All Links Switchable") : text, "halign",
                    GTK_ALIGN_START, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", line, NULL);

  add_label (words, text, NULL);
  for (guint i = 0; i < steps->len; i++)
    add_label (words, steps->pdata[i], "aside");
  gtk_box_append (GTK_BOX (line), words);
  gtk_box_append (GTK_BOX (line), button);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.apply-remedy");
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.show-remedy");
  return row;
}

static void
refresh (EgAdviceCard *self)
{
  EgAdviser *adviser = eg_answers_get_adviser (self->answers);
  const EgAdvice *advice = eg_adviser_get_advice (adviser);
  const EgResult *best = eg_answers_get_best (self->answers);
  const EgNetwork *network = eg_editor_get_network (eg_answers_get_editor (self->answers));
  gboolean has_failed = best != NULL && !eg_result_is_feasible (best) &&
                        (advice != NULL || eg_adviser_is_busy (adviser));
  g_autofree char *totals = has_failed ? eg_advice_text_get_totals (network) : g_strdup ("");
  g_autofree char *lead = advice != NULL ? eg_advice_text_introduce (advice) : g_strdup ("");
  guint n_remedies = advice != NULL ? advice->remedies->len : 0;

  eg_label_take_text (self->introduction, g_strstrip (g_strjoin (" ", totals, lead, NULL)));
  eg_list_box_clear (self->remedies);
  for (guint i = 0; i < n_remedies; i++)
    gtk_list_box_append (self->remedies, make_row (advice, i, network));
  gtk_widget_set_visible (GTK_WIDGET (self->remedies), n_remedies > 0);
  gtk_widget_set_visible (self->waiting, eg_adviser_is_slow (adviser));
  gtk_widget_set_visible (GTK_WIDGET (self),
                          network->links->len > 0 &&
                              (has_failed || n_remedies > 0 || eg_adviser_is_slow (adviser)));
}

static void
stop (EgAdviceCard *self)
{
  eg_adviser_stop (eg_answers_get_adviser (self->answers));
}

void
eg_advice_card_set_answers (EgAdviceCard *self, EgAnswers *answers)
{
  self->answers = answers;
  g_signal_connect_object (answers, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (eg_answers_get_adviser (answers), "changed", G_CALLBACK (refresh), self,
                           G_CONNECT_SWAPPED);
  refresh (self);
}

static void
eg_advice_card_class_init (EgAdviceCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/advice-card.ui");
  gtk_widget_class_bind_template_child (widget_class, EgAdviceCard, introduction);
  gtk_widget_class_bind_template_child (widget_class, EgAdviceCard, remedies);
  gtk_widget_class_bind_template_child (widget_class, EgAdviceCard, waiting);
  gtk_widget_class_bind_template_callback (widget_class, stop);
}

static void
eg_advice_card_init (EgAdviceCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
