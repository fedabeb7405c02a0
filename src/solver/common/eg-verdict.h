/* A result in plain words, translated. The words claim no more than is proven.
 *
 * No string is NULL. The caller frees each "char *"; a "const char *" is static. */
#pragma once

#include "eg-result.h"

/* One sentence, such as "Best possible: no source works above 70 %". */
char *eg_verdict_get_headline (const EgResult *result);

/* That a switch is fuller than any source, or is why demand is shed, with its name. May be empty.
 */
char *eg_verdict_get_tightest (const EgResult *result);

/* What is proven, or why it stopped, or how much could be served; and what was held fixed. May be
 * empty. */
char *eg_verdict_get_detail (const EgResult *result);

/* What runs first, and what is charged, exported or spare; empty under equal split. */
char *eg_verdict_get_balance (const EgResult *result);

/* What it was searched for: its objective's title, or its rule's. */
const char *eg_verdict_get_aim (const EgResult *result);

/* The one-line caveat, naming the rule, that belongs wherever results are shown. */
const char *eg_verdict_get_model_note (EgSharing sharing);

/* "Highest load 70 % · Lowest load 50 % · Spread 20 %"; empty if there is no flow. */
char *eg_verdict_get_numbers (const EgResult *result);

/* Whether those say more than the highest load, which they do not of a lone source. */
gboolean eg_verdict_has_spread (const EgResult *result);

/* A controller mostly evens the loads out, and its headline then says all that they would. */
gboolean eg_verdict_needs_measures (const EgResult *result);

/* The three numbers that sum up a flow, by objective, and what they are called. */
#define EG_N_MEASURES 3
const char *eg_verdict_get_measure_title (EgObjective objective);

/* That some sources cannot run, or have been set aside for that. May be empty. */
char *eg_verdict_get_idle_note (const EgResult *result);

/* The links to open and to close, where there is no room for a list in order. May be empty. */
char *eg_verdict_get_switching (const EgResult *result);
