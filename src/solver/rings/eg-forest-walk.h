/* Looks for a better plan by exchanging branches at random, and solving each forest in full.
 *
 * That is slow, but it sees what a descent's estimate does not: under equal split, an exchange
 * among many small sources may pay only once they all are directed anew. */
#pragma once

#include "eg-shortlist.h"

/* Starts from the best plan of @list, and takes the same way each time. */
void eg_forest_walk (EgShortlist *list);
