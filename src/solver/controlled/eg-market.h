/* A forest as what its nodes want and what they offer, which is all that controlled sharing sees.
 *
 * A want always comes with an offer to go without it: a sink can be shed, and a battery can charge
 * less. Offers are taken up by tier. A *level* is a tier and a share: at it, each offer of a lower
 * tier is taken in full, and each of that tier by that share.
 */
#pragma once

#include "eg-topology.h"

typedef enum
{
  EG_TIER_FIRST,
  EG_TIER_EXPORT_LESS,
  EG_TIER_CHARGE_LESS,
  EG_TIER_DISCHARGE,
  EG_TIER_ORDINARY,
  EG_TIER_STANDBY,
  EG_TIER_SHED,
  EG_TIER_SHED_CRITICAL,
} EgTier;

#define EG_N_TIERS (EG_TIER_SHED_CRITICAL + 1)

typedef struct
{
  mpq_srcptr amount; /* above 0, or NULL for no offer */
  EgTier tier;
} EgOffer;

typedef struct
{
  EgOffer supply;      /* of power */
  EgOffer want;        /* to go without as much */
  mpq_srcptr capacity; /* of a switch, or NULL */
} EgTrader;

typedef struct
{
  EgTopology *tree;
  EgTrader *traders; /* by node */
} EgMarket;

/* The closed links of @network form no loop, and it has every rating. The market borrows those. */
EgMarket *eg_market_new (const EgNetwork *network);
void eg_market_free (EgMarket *self);

/* What @node trades with another @rating. For a battery, @room and @charge are the most that its
 * energy lets it take and give, or NULL for no limit. The result borrows all three. */
EgTrader
eg_trader_for_node (const EgNode *node, mpq_srcptr rating, mpq_srcptr room, mpq_srcptr charge);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgMarket, eg_market_free)
