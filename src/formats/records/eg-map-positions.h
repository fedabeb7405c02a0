/* Positions on a map grow northwards, and come in degrees or in metres from a far origin. */
#pragma once

#include "eg-settling.h"

#define EG_MAP_N_ADDED_KEYS 2

/* Turns such positions into a drawing's, and keeps them as other tools' data. They are under names
 * such as "latitude" and "northing", or are an x and a y that no drawing would have. */
void eg_map_positions_read (EgSettling *settling);
