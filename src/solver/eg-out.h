/* Lets the paper's solver, which knows no production of 0, solve a network with sources that are
 * out. */
#pragma once

#include "eg-network.h"

/* The same nodes and links, with an unlimited switch for each source that is out. Any flow of it is
 * one of @network. The caller owns a reference, which is to @network itself if none is out or its
 * sharing is controlled. */
EgNetwork *eg_out_replace (EgNetwork *network, gboolean reconfigure);
