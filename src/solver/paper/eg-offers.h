/* The most that one side of a link can give to the other within its ratings, whatever the loads.
 * This is the older algorithm that the paper's scheme extends; the scheme skips what it rules out.
 */
#pragma once

#include "eg-topology.h"

typedef struct EgOffers EgOffers;

/* Borrows both until it is freed, which is up to the caller. It recurses along the tree, so
 * @network must be small. */
EgOffers *eg_offers_new (const EgNetwork *network, const EgTopology *topology);
void eg_offers_free (EgOffers *self);

/* What the neighbour in @slot of the topology can give to @node; NULL if it cannot feed it. It
 * belongs to @self. */
mpq_srcptr eg_offers_get (EgOffers *self, guint node, guint slot);
