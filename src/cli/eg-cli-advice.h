/* Whether a command looks for what would help, and how it prints that. */
#pragma once

#include "eg-advice.h"
#include "eg-cli-solving.h"

/* Adds --advice and --no-advice. Call this after eg_cli_solving_add_options(). */
void eg_cli_advice_add_options (EgCliSolving *solving, GOptionContext *context);

/* The caller owns the advice. It is NULL if there is nothing to look for, if it was declined, or if
 * the network is large and it was not asked for. */
EgAdvice *eg_cli_advice_find (EgCliSolving *solving, EgResult *result);

/* What follows the tables of @result. @advice is from eg_cli_advice_find(). */
GBytes *
eg_cli_advice_to_text (const EgCliSolving *solving, const EgResult *result, const EgAdvice *advice);
