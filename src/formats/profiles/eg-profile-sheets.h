/* Tells which sheets of a workbook, or files of a zip, hold profiles. */
#pragma once

#include "eg-profile-layout.h"
#include "eg-profile-names.h"

/* Finds the layout of the input's sheet, whatever its form. */
gboolean eg_layout_find (EgLayout *layout, const EgProfileNames *names);

/* Those in @folder that have scenarios or times, in their order; failing that, the likeliest one.
 * @others gets the names of the rest, or NULL. Fails if there is nothing in it. */
GPtrArray *
eg_profile_sheets_choose (EgNamedFile *folder, EgNetwork *network, char **others, GError **error);
