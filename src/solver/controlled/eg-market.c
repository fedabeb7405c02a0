#include "eg-market.h"

/* The lesser of @amount and @limit; either may be NULL. */
static EgOffer
make_offer (EgTier tier, mpq_srcptr amount, mpq_srcptr limit)
{
  if (amount != NULL && limit != NULL && eg_rational_compare (limit, amount) < 0)
    amount = limit;
  return (EgOffer){ amount != NULL && mpq_sgn (amount) > 0 ? amount : NULL, tier };
}

EgTrader
eg_trader_for_node (const EgNode *node, mpq_srcptr rating, mpq_srcptr room, mpq_srcptr charge)
{
  if (node->kind == EG_KIND_SWITCH)
    return (EgTrader){ .capacity = rating };
  if (node->kind == EG_KIND_SINK)
    return (EgTrader){ .want = make_offer (node->critical ? EG_TIER_SHED_CRITICAL : EG_TIER_SHED,
                                           rating, NULL) };
  if (eg_node_is_battery (node))
    return (EgTrader){ .supply = make_offer (EG_TIER_DISCHARGE, rating, charge),
                       .want = make_offer (EG_TIER_CHARGE_LESS, rating, room) };

  EgTier tier = node->first ? EG_TIER_FIRST : node->standby ? EG_TIER_STANDBY : EG_TIER_ORDINARY;
  gboolean exports = node->export != NULL && rating != NULL && mpq_sgn (rating) > 0;
  return (EgTrader){ .supply = make_offer (tier, rating, NULL),
                     .want = make_offer (EG_TIER_EXPORT_LESS, exports ? node->export->value : NULL,
                                         NULL) };
}

EgMarket *
eg_market_new (const EgNetwork *network)
{
  EgMarket *self = g_new (EgMarket, 1);

  *self = (EgMarket){ eg_topology_new (network, NULL), g_new0 (EgTrader, network->nodes->len + 1) };
  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      self->traders[i] =
          eg_trader_for_node (node, node->rating != NULL ? node->rating->value : NULL, NULL, NULL);
    }
  return self;
}

void
eg_market_free (EgMarket *self)
{
  eg_topology_free (self->tree);
  g_free (self->traders);
  g_free (self);
}
