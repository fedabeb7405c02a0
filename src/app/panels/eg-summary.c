#include "eg-summary.h"

#include "eg-advice-card.h"
#include "eg-load-bars.h"
#include "eg-plan-card.h"
#include "eg-scoreboard.h"
#include "eg-split-layout.h"
#include "eg-verdict.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_PROBLEMS 20

struct _EgSummary
{
  GtkBox parent_instance;

  EgScoreboard *scoreboard;
  GtkLabel *own_title, *best_verdict, *idle_note, *model_note;
  GtkWidget *best_card, *idle_card;
  EgAdviceCard *advice_card;
  EgPlanCard *plan_card;
  GtkListBox *problems;
  EgLoadBars *bars;

  EgAnswers *answers;
};

G_DEFINE_FINAL_TYPE (EgSummary, eg_summary, GTK_TYPE_BOX)

/* While nodes are only being placed, a verdict on them would be noise. */
static gboolean
is_unlinked (EgSummary *self)
{
  return eg_editor_get_network (eg_answers_get_editor (self->answers))->links->len == 0;
}

static void
show_verdict (EgSummary *self, const EgResult *shown)
{
  if (shown != NULL)
    eg_scoreboard_show_result (self->scoreboard, shown, FALSE);
  else if (eg_editor_get_network (eg_answers_get_editor (self->answers))->nodes->len == 0)
    eg_scoreboard_show_message (self->scoreboard, _ ("Nothing to solve yet"),
                                _ ("The balanced configuration appears here as you draw."));
  else if (is_unlinked (self))
    eg_scoreboard_show_message (self->scoreboard, _ ("Nothing to solve yet"),
                                _ ("Link the nodes to see a result."));
  else if (!eg_answers_can_solve (self->answers))
    eg_scoreboard_show_message (self->scoreboard, _ ("The network cannot be solved yet"), "");
  else if (eg_answers_is_solving (self->answers))
    eg_scoreboard_show_message (self->scoreboard, _ ("Solving…"),
                                _ ("Stop gives the best configuration found so far."));
  else
    eg_scoreboard_show_message (self->scoreboard, _ ("Not solved"),
                                _ ("Press Solve to find the balanced configuration."));
}

static void
show_best_beside_own (EgSummary *self, const EgResult *shown)
{
  const EgResult *best = eg_answers_get_best (self->answers);
  gboolean is_own = shown != NULL && !shown->searched;
  gboolean is_by_hand = eg_editor_is_directed_by_hand (eg_answers_get_editor (self->answers));

  eg_label_take_text (self->own_title, g_strdup (is_by_hand ? _ ("The pinned configuration")
                                                 : is_own   ? _ ("The saved configuration")
                                                            : ""));
  eg_label_take_text (
      self->best_verdict,
      best != NULL
          ? eg_verdict_get_headline (best)
          : g_strdup (eg_answers_is_solving (self->answers) ? _ ("Solving…") : _ ("Not solved")));
  gtk_widget_set_visible (self->best_card, is_own);
}

static void
show_idle_note (EgSummary *self, const EgResult *shown)
{
  eg_label_take_text (self->idle_note,
                      shown != NULL ? eg_verdict_get_idle_note (shown) : g_strdup (""));
  gtk_widget_set_visible (self->idle_card, gtk_widget_get_visible (GTK_WIDGET (self->idle_note)));
}

static void
add_remedy (GtkBox *box, const char *label, const char *action, guint target)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "child", eg_label_new (label, NULL, TRUE),
                                    "halign", GTK_ALIGN_START, NULL);

  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", target);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), action);
  gtk_box_append (box, button);
}

static GtkWidget *
make_problem_row (const EgProblem *problem, const EgNetwork *network, guint index)
{
  GtkBox *line = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8));
  GtkBox *words = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 6));
  GtkWidget *icon =
      g_object_new (GTK_TYPE_IMAGE, "icon-name", "dialog-warning-symbolic", "valign",
                    GTK_ALIGN_START, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", line, NULL);

  gtk_widget_add_css_class (icon, "error");
  gtk_box_append (line, icon);
  gtk_box_append (line, GTK_WIDGET (words));
  gtk_box_append (words, eg_label_new (problem->message, NULL, TRUE));
  if (eg_problem_find_opening (problem, network) != EG_NONE)
    {
      add_remedy (words, _ ("Let the Solver Choose Where to Open It"), "win.free-loop", index);
      add_remedy (words, _ ("Open That Link"), "win.open-loop", index);
    }
  gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "u", index);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.show-problem");
  return row;
}

static void
show_problems (EgSummary *self)
{
  const GPtrArray *problems = eg_answers_get_problems (self->answers);
  const EgNetwork *network = eg_editor_get_network (eg_answers_get_editor (self->answers));
  guint n_more = problems->len - MIN (problems->len, MOST_PROBLEMS);

  eg_list_box_clear (self->problems);
  for (guint i = 0; i < problems->len - n_more; i++)
    gtk_list_box_append (self->problems,
                         make_problem_row (g_ptr_array_index (problems, i), network, i));
  if (n_more > 0)
    {
      g_autofree char *text =
          g_strdup_printf (ngettext ("%u more problem", "%u more problems", n_more), n_more);

      gtk_list_box_append (self->problems, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child",
                                                         eg_label_new (text, "aside", TRUE),
                                                         "activatable", FALSE, NULL));
    }
  gtk_widget_set_visible (GTK_WIDGET (self->problems), problems->len > 0 && !is_unlinked (self));
}

static void
refresh (EgSummary *self)
{
  EgResult *shown = is_unlinked (self) ? NULL : eg_answers_get_shown (self->answers);

  show_verdict (self, shown);
  show_best_beside_own (self, shown);
  show_idle_note (self, shown);
  show_problems (self);
  eg_load_bars_set_result (self->bars, shown);
  gtk_widget_set_visible (GTK_WIDGET (self->bars), shown != NULL && shown->flow != NULL);
  eg_label_take_text (self->model_note, g_strdup (shown != NULL && shown->flow != NULL
                                                      ? eg_verdict_get_model_note (shown->sharing)
                                                      : ""));
}

static void
on_node_activated (EgSummary *self, guint node)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.show-node", "u", node);
}

void
eg_summary_set_answers (EgSummary *self, EgAnswers *answers)
{
  self->answers = answers;
  eg_advice_card_set_answers (self->advice_card, answers);
  eg_plan_card_set_answers (self->plan_card, answers);
  g_signal_connect_object (answers, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  refresh (self);
}

static void
eg_summary_class_init (EgSummaryClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (EG_TYPE_ADVICE_CARD);
  g_type_ensure (EG_TYPE_LOAD_BARS);
  g_type_ensure (EG_TYPE_PLAN_CARD);
  g_type_ensure (EG_TYPE_SCOREBOARD);
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/summary.ui");
  gtk_widget_class_bind_template_child (widget_class, EgSummary, scoreboard);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, own_title);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, best_verdict);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, model_note);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, best_card);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, idle_card);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, idle_note);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, advice_card);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, plan_card);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, problems);
  gtk_widget_class_bind_template_child (widget_class, EgSummary, bars);
  gtk_widget_class_bind_template_callback (widget_class, on_node_activated);
}

static void
eg_summary_init (EgSummary *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_set_layout_manager (GTK_WIDGET (self), eg_split_layout_new ());
}
