/* The remedies that change ratings. Both keep to the switching of @result, which has a flow that
 * breaks a limit. The caller owns the remedy, which is yet to be checked, or is NULL. */
#pragma once

#include "eg-remedy.h"
#include "eg-solve-batch.h"

/* Higher ratings for a few sources or switches, to three digits. Unless a great many nodes are
 * overloaded, none of them can be lower while the others stay as proposed. */
EgRemedy *eg_rerating_raise (const EgResult *result, EgSolveBatch *batch);

/* Lower demands near the overload, to four digits. */
EgRemedy *eg_rerating_shed (const EgResult *result);
