/* A switching plan in words, translated. The caller frees each "char *". */
#pragma once

#include "eg-operations.h"

/* "4 operations" */
char *eg_plan_text_count (guint n_operations);

/* "Close A – B" */
char *eg_plan_text_name_operation (const EgNetwork *network, EgOperation operation);

/* The same after its number, for the one at @index of @operations: "1. Close A – B". */
char *
eg_plan_text_number_operation (const EgNetwork *network, const GArray *operations, guint index);

/* Whether @result's gains leave anything to choose. */
gboolean eg_plan_text_has_gains (const EgResult *result);

/* "Highest load 28.4 %", or how much can be served. @gain is one of @result's. */
char *eg_plan_text_describe_gain (const EgResult *result, const EgGain *gain);

/* The gains as strings, row by row and starting with the headings, in an array that owns them. */
#define EG_PLAN_TEXT_N_COLUMNS 2
GPtrArray *eg_plan_text_tabulate_gains (const EgResult *result);
