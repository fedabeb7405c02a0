/* Prints results and studies, and chooses the exit status that goes with them. */
#pragma once

#include "eg-advice.h"
#include "eg-cli.h"
#include "eg-study.h"

/* Prints @result on standard output, as tables or as JSON, and returns the exit status for it. JSON
 * includes @advice, which may be NULL. */
EgExit eg_cli_print_result (const EgResult *result, const EgAdvice *advice, gboolean as_json);
EgExit eg_cli_print_study (const EgStudy *study, gboolean as_json);

EgExit eg_cli_get_exit_status (const EgResult *result);
