/* The inspector's rows for the rules of a switching plan. Like the precision they are settings of
 * the window, and each shows only where it can matter. */
#pragma once

#include "eg-answers.h"
#include "eg-field-grid.h"

/* The rows belong to @grid, and follow @answers for as long as they exist. */
void eg_rule_rows_add (EgFieldGrid *grid, EgAnswers *answers);
