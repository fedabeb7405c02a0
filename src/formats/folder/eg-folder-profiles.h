/* The scenarios and the series of a folder's case, under headings that reach the right nodes. */
#pragma once

#include "eg-folder-case.h"

/* Makes the rows of @series the moments of the case; or fails unless they are those already, at
 * even steps. One without profiles is passed over. */
void eg_folder_case_take_times (EgFolderCase *self, EgFolderSeries *series);

/* Makes @element follow @values times @scale, as amounts in MW or as factors. Those below 0 count
 * as 0; the result says whether there were any. */
gboolean eg_folder_case_follow (EgFolderCase *self,
                                EgFolderElement *element,
                                const char *heading,
                                const double *values,
                                double scale,
                                gboolean is_amount);

/* The same for factors that many may follow, and with a warning of those below 0. */
void eg_folder_case_follow_factors (EgFolderCase *self,
                                    EgFolderElement *element,
                                    const char *heading,
                                    EgFolderColumn *column);

void eg_folder_case_warn_negative (const EgFolderCase *self, const EgFolderElement *element);

/* Once the network is built. */
gboolean eg_folder_case_store_profiles (EgFolderCase *self);
