/* The moments of a PyPSA network: a series if they are evenly spaced, or else scenarios. */
#pragma once

#include "eg-folder-case.h"

/* Leaves the case without moments if the folder has no table of them. */
void eg_pypsa_read_snapshots (EgFolderCase *folder);

/* Matches the rows of @series to the snapshots, by position; or if there are none, makes them so.
 */
void eg_pypsa_match_snapshots (EgFolderCase *folder, EgFolderSeries *series);
