#include "eg-offers.h"

typedef struct
{
  gboolean is_known, has_need, has_offer;
  mpq_t need, offer;
} Side;

struct EgOffers
{
  const EgNetwork *network;
  const EgTopology *topology;
  Side *sides; /* by slot */
};

EgOffers *
eg_offers_new (const EgNetwork *network, const EgTopology *topology)
{
  EgOffers *self = g_new (EgOffers, 1);

  *self = (EgOffers){ network, topology,
                      g_new0 (Side, topology->first_neighbour[topology->n_nodes] + 1) };
  return self;
}

void
eg_offers_free (EgOffers *self)
{
  for (guint slot = 0; slot < self->topology->first_neighbour[self->topology->n_nodes]; slot++)
    if (self->sides[slot].is_known)
      mpq_clears (self->sides[slot].need, self->sides[slot].offer, NULL);
  g_free (self->sides);
  g_free (self);
}

/* With every neighbour but @outer feeding @index that offers @threshold or more; none if NULL. */
static void
try_threshold (const EgOffers *self, Side *side, guint index, guint outer, mpq_srcptr threshold)
{
  const EgNode *node = eg_network_node (self->network, index);
  mpq_srcptr top = node->kind == EG_KIND_SOURCE &&
                           (threshold == NULL || mpq_cmp (node->rating->value, threshold) < 0)
                       ? node->rating->value
                       : threshold;
  mpq_srcptr capacity =
      node->kind == EG_KIND_SWITCH && node->rating != NULL ? node->rating->value : NULL;
  guint ways = node->kind == EG_KIND_SOURCE;
  EG_RATIONAL (drawn);
  EG_RATIONAL (value);

  if (node->kind == EG_KIND_SINK)
    mpq_set (drawn, node->rating->value);
  for (guint slot = self->topology->first_neighbour[index];
       slot < self->topology->first_neighbour[index + 1]; slot++)
    {
      const Side *child = &self->sides[slot];

      if (self->topology->neighbours[slot].node == outer)
        continue;
      if (threshold != NULL && child->has_offer && mpq_cmp (child->offer, threshold) >= 0)
        ways++;
      else if (child->has_need)
        mpq_add (drawn, drawn, child->need);
      else
        return;
    }
  eg_rational_divide (value, drawn, ways + 1);
  if ((capacity != NULL && mpq_cmp (drawn, capacity) > 0) ||
      (top != NULL && mpq_cmp (value, top) > 0))
    return;
  if (!side->has_need || mpq_cmp (value, side->need) < 0)
    mpq_set (side->need, value);
  side->has_need = TRUE;
  if (ways == 0)
    return;

  mpq_set_ui (value, ways, 1);
  mpq_mul (value, value, top);
  if (capacity != NULL)
    eg_rational_lower (value, capacity);
  mpq_sub (value, value, drawn);
  side->has_offer |= mpq_sgn (value) >= 0;
  eg_rational_raise (side->offer, value);
}

mpq_srcptr
eg_offers_get (EgOffers *self, guint node, guint slot) /* NOLINT(misc-no-recursion) */
{
  const EgTopology *topology = self->topology;
  guint other = topology->neighbours[slot].node;
  Side *side = &self->sides[slot];

  if (side->is_known)
    return side->has_offer ? side->offer : NULL;
  side->is_known = TRUE;
  mpq_inits (side->need, side->offer, NULL);
  for (guint i = topology->first_neighbour[other]; i < topology->first_neighbour[other + 1]; i++)
    if (topology->neighbours[i].node != node)
      eg_offers_get (self, other, i);

  try_threshold (self, side, other, node, NULL);
  for (guint i = topology->first_neighbour[other]; i < topology->first_neighbour[other + 1]; i++)
    if (topology->neighbours[i].node != node && self->sides[i].has_offer)
      try_threshold (self, side, other, node, self->sides[i].offer);
  return side->has_offer ? side->offer : NULL;
}
