/* The top of the sidebar: the verdict, the problems and the load bars. */
#pragma once

#include "eg-answers.h"

#include <gtk/gtk.h>

#define EG_TYPE_SUMMARY (eg_summary_get_type ())
G_DECLARE_FINAL_TYPE (EgSummary, eg_summary, EG, SUMMARY, GtkBox)

void eg_summary_set_answers (EgSummary *self, EgAnswers *answers);
