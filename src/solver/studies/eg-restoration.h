/* Searches for the switching that serves the most after a loss. */
#pragma once

#include "eg-backbone.h"

/* The best that is found for @piece, which has suffered its loss, by @aim and the batch's rules.
 * Its loads are by the batch's objective, and its operations name the backbone's links. Where not
 * all can be served, it goes on to look for the plan that sheds least if it @minds_shedding. */
EgOutage *eg_restoration_search (const EgPiece *piece,
                                 EgObjective aim,
                                 gboolean has_ordinary,
                                 gboolean minds_shedding,
                                 EgSolveBatch *batch);
