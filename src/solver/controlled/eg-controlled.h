/* Solves a network under controlled sharing, which has one answer for given open links. */
#pragma once

#include "eg-market.h"
#include "eg-result.h"
#include "eg-solve-options.h"

/* Switchable links are taken as they are, and of @options only the limits and the progress count.
 * The result is optimal, or infeasible if anything is shed; it has no flow only if it was stopped
 * or a problem blocks solving. The caller owns it, and sets its seconds. */
EgResult *eg_controlled_solve (EgNetwork *network, const EgSolveOptions *options);

/* The same on a @market of the caller's, for a network that can be solved. It is one of many, so it
 * lists what is shed among its problems only if it @explains. */
EgResult *eg_controlled_solve_market (EgNetwork *network,
                                      const EgMarket *market,
                                      gboolean explains,
                                      const EgSolveOptions *options);

/* Whether a source gives before the ordinary ones. If there are any, it counts in no load. */
static inline gboolean
eg_controlled_comes_early (const EgNode *source)
{
  return source->first || eg_node_is_battery (source);
}

gboolean eg_controlled_has_ordinary (const EgNetwork *network);
