/* The forms in which PVWatts, PVGIS, renewables.ninja, Green Button and UtilityAPI give a series.
 * Of a preamble, only the plant's size and longitude are read. */
#pragma once

#include "eg-profile-layout.h"

/* Returns whether the sheet has one of them. If it cannot be used, the input then has an error. */
gboolean eg_layout_find_download (EgLayout *layout);
