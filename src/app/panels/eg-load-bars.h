/* A scrolling list with a bar for each source, the heaviest load first.
 *
 * The signal "node-activated" (guint node) says that a row was clicked.
 */
#pragma once

#include "eg-result.h"

#include <adwaita.h>

#define EG_TYPE_LOAD_BARS (eg_load_bars_get_type ())
G_DECLARE_FINAL_TYPE (EgLoadBars, eg_load_bars, EG, LOAD_BARS, AdwBin)

/* @result may be NULL. */
void eg_load_bars_set_result (EgLoadBars *self, EgResult *result);
