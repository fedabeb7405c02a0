/* The switching plan under the verdict: its operations in order, and what fewer would reach. It is
 * hidden while there is no plan to show or to choose. */
#pragma once

#include "eg-answers.h"

#include <gtk/gtk.h>

#define EG_TYPE_PLAN_CARD (eg_plan_card_get_type ())
G_DECLARE_FINAL_TYPE (EgPlanCard, eg_plan_card, EG, PLAN_CARD, GtkBox)

void eg_plan_card_set_answers (EgPlanCard *self, EgAnswers *answers);
