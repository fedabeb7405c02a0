/* A case's coordinates come in degrees, metres or nothing at all, and a drawing needs room round
 * each bus. */
#pragma once

#include "eg-case-branch.h"

/* If the positions look like the longitudes and latitudes of a region, shortens the former. */
void eg_case_project_degrees (EgNetwork *network);

/* Scales the positions to the usual length of @branches. A bus that would hide its neighbour is
 * left to be laid out. */
void eg_case_scale_positions (EgNetwork *network, const GArray *branches);
