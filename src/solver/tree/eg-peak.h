/* The searches that only have upper limits. They are exact and take polynomial time. */
#pragma once

#include "eg-search.h"

/* Makes some feasible orientation the best, or proves that there is none. */
EgOutcome eg_peak_find_feasible (EgSearch *search);

/* Looks for the least highest load, given a feasible best orientation. Unless the search is
 * stopped, its peak_bound ends as that load. */
void eg_peak_minimize (EgSearch *search);

/* Makes the best orientation one whose worst overload, of a source or a switch, is least. Returns
 * FALSE if it was stopped before it had any. */
gboolean eg_peak_find_least_overload (EgSearch *search);
