#include "eg-plan-card.h"

#include "eg-plan-text.h"
#include "eg-widgets.h"

#include <glib/gi18n.h>

#define MOST_ROWS 200

struct _EgPlanCard
{
  GtkBox parent_instance;

  GtkLabel *title;
  GtkWidget *keep, *choices;
  GtkListBox *gains, *operations;

  EgAnswers *answers;
  GArray *listed_gains; /* that the rows stand for, or NULL */
};

G_DEFINE_FINAL_TYPE (EgPlanCard, eg_plan_card, GTK_TYPE_BOX)

/* Takes @text. */
static GtkWidget *
make_label (char *text, const char *css_class)
{
  GtkWidget *label = eg_label_new ("", css_class, TRUE);

  eg_label_take_text (GTK_LABEL (label), text);
  return label;
}

/* A radio button, since it is the state of the action that says which limit holds. */
static void
add_choice (EgPlanCard *self, const char *text, guint limit)
{
  GtkWidget *button = gtk_check_button_new ();

  gtk_check_button_set_child (GTK_CHECK_BUTTON (button), make_label (g_strdup (text), NULL));
  eg_widget_set_accessible_label (button, text);
  gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "u", limit);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "win.limit-operations");
  gtk_list_box_append (self->gains, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", button,
                                                  "activatable", FALSE, "focusable", FALSE, NULL));
}

/* The rows stay while one of them is tried, and so does the focus. */
static void
show_gains (EgPlanCard *self)
{
  const EgResult *widest = eg_answers_get_widest (self->answers);
  GArray *gains = widest != NULL && eg_plan_text_has_gains (widest) ? widest->gains : NULL;

  gtk_widget_set_visible (self->choices, gains != NULL);
  if (gains == self->listed_gains)
    return;
  g_clear_pointer (&self->listed_gains, g_array_unref);
  eg_list_box_clear (self->gains);
  if (gains == NULL)
    return;
  self->listed_gains = g_array_ref (gains);
  for (guint i = 0; i < MIN (gains->len, MOST_ROWS); i++)
    {
      const EgGain *gain = &g_array_index (gains, EgGain, i);
      g_autofree char *count = eg_plan_text_count (gain->n_operations);
      g_autofree char *reached = eg_plan_text_describe_gain (widest, gain);
      g_autofree char *text = g_strjoin (" · ", count, reached, NULL);

      add_choice (self, text, gain->n_operations);
    }
  add_choice (self, _ ("No limit"), EG_NONE);
}

static void
show_operations (EgPlanCard *self, const EgNetwork *network, const GArray *operations)
{
  guint n_more = operations->len - MIN (operations->len, MOST_ROWS);

  for (guint i = 0; i < operations->len - n_more; i++)
    {
      GtkWidget *row = g_object_new (
          GTK_TYPE_LIST_BOX_ROW, "child",
          make_label (eg_plan_text_number_operation (network, operations, i), NULL), NULL);

      gtk_actionable_set_action_target (GTK_ACTIONABLE (row), "u",
                                        g_array_index (operations, EgOperation, i).link);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (row), "win.show-link");
      gtk_list_box_append (self->operations, row);
    }
  if (n_more > 0)
    gtk_list_box_append (
        self->operations,
        make_label (
            g_strdup_printf (
                ngettext ("%u more is in the report", "%u more are in the report", n_more), n_more),
            "aside"));
}

static void
refresh (EgPlanCard *self)
{
  const EgResult *shown = eg_answers_get_shown (self->answers);
  g_autoptr (GArray) operations = shown != NULL ? eg_operations_list (shown) : NULL;
  guint n_operations = operations != NULL ? operations->len : 0;

  show_gains (self);
  eg_list_box_clear (self->operations);
  if (operations != NULL)
    show_operations (self, shown->network, operations);
  eg_label_take_text (
      self->title,
      n_operations > 0
          ? g_strdup_printf (
                ngettext ("%u link to switch", "%u links to switch, in this order", n_operations),
                n_operations)
          : g_strdup (shown != NULL ? _ ("Nothing is switched") : _ ("Switching plan")));
  gtk_widget_set_visible (self->keep, n_operations > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->operations), n_operations > 0);
  gtk_widget_set_visible (GTK_WIDGET (self), n_operations > 0 || self->listed_gains != NULL);
}

void
eg_plan_card_set_answers (EgPlanCard *self, EgAnswers *answers)
{
  self->answers = answers;
  g_signal_connect_object (answers, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  refresh (self);
}

static void
eg_plan_card_finalize (GObject *object)
{
  g_clear_pointer (&EG_PLAN_CARD (object)->listed_gains, g_array_unref);
  G_OBJECT_CLASS (eg_plan_card_parent_class)->finalize (object);
}

static void
eg_plan_card_class_init (EgPlanCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = eg_plan_card_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, EG_RESOURCE_PATH "/plan-card.ui");
  gtk_widget_class_bind_template_child (widget_class, EgPlanCard, title);
  gtk_widget_class_bind_template_child (widget_class, EgPlanCard, keep);
  gtk_widget_class_bind_template_child (widget_class, EgPlanCard, choices);
  gtk_widget_class_bind_template_child (widget_class, EgPlanCard, gains);
  gtk_widget_class_bind_template_child (widget_class, EgPlanCard, operations);
}

static void
eg_plan_card_init (EgPlanCard *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
