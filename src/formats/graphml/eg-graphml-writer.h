#pragma once

#include "eg-flow.h"

#define EG_GRAPHML_VERSION 1

/* The same network always gives the same bytes. With @flow, which may be NULL, its configuration is
 * saved in place of the network's own, and its flows and loads are added for other tools. */
GBytes *eg_graphml_write (const EgNetwork *network, const EgFlow *flow);
