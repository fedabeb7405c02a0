/* What would help, under the verdict. It is hidden while there is nothing to say. */
#pragma once

#include "eg-answers.h"

#include <gtk/gtk.h>

#define EG_TYPE_ADVICE_CARD (eg_advice_card_get_type ())
G_DECLARE_FINAL_TYPE (EgAdviceCard, eg_advice_card, EG, ADVICE_CARD, GtkBox)

void eg_advice_card_set_answers (EgAdviceCard *self, EgAnswers *answers);
