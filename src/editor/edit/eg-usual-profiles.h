/* Profiles to start from, for those who have no data. They are illustrative, not measured, and have
 * only the columns that some node of the network follows. */
#pragma once

#include "eg-network.h"

/* Sunny noon, evening peak and, if the network has a grid connection, islanded. */
EgProfiles *eg_usual_scenarios_new (const EgNetwork *network);

/* An hourly week from a Monday. NULL if the network has neither sinks nor solar. */
EgProfiles *eg_usual_week_new (const EgNetwork *network);
