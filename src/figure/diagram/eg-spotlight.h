/* Picks out where one sink's power comes from. */
#pragma once

#include "eg-diagram.h"

/* A copy of @diagram, which has a flow, in which all is faded but the ways by which @sink is
 * supplied, and each source says how much it gives. @summary is set to the same in words. The
 * caller owns both. */
EgDiagram *eg_spotlight_supply (const EgDiagram *diagram, guint sink, char **summary);
