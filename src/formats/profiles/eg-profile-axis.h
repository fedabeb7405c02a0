/* Makes a file's rows the moments of a table: named scenarios, or even steps with none missing. */
#pragma once

#include "eg-profile-layout.h"

/* A table with no column yet, or NULL after failing. @order gets the layout's row for each of its
 * own. @series is the document's, or NULL. */
EgProfiles *eg_profile_axis_read (const EgLayout *layout, const EgProfiles *series, guint *order);
