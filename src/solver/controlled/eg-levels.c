#include "eg-levels.h"

#define LARGEST_SHORT 0x1p56 /* leaves room for sums of tiers times amounts */

static void
include_denominator (mpz_ptr scale, mpq_srcptr value)
{
  if (value != NULL && !mpz_divisible_p (scale, mpq_denref (value)))
    mpz_lcm (scale, scale, mpq_denref (value));
}

static void
level_clear (gpointer data)
{
  mpq_clear (((EgLevelShare *) data)->share);
}

EgLevels *
eg_levels_find (const EgMarket *market, EgBudget *budget)
{
  guint n_nodes = market->tree->n_nodes;
  g_autoptr (EgLevels) self = g_new (EgLevels, 1);
  EG_INTEGER (scale);

  *self = (EgLevels){ g_array_new (FALSE, FALSE, sizeof (EgLevelShare)),
                      g_new0 (guint, n_nodes + 1), g_new0 (guint8, n_nodes + 1) };
  g_array_set_clear_func (self->distinct, level_clear);

  EgSweeps sweeps = {
    market, scale, 0, budget, self->distinct, self->of_node, self->is_bottleneck
  };
  mpz_set_ui (scale, 1);
  for (const EgTrader *trader = market->traders; trader < market->traders + n_nodes; trader++)
    {
      include_denominator (scale, trader->supply.amount);
      include_denominator (scale, trader->want.amount);
      include_denominator (scale, trader->capacity);
      sweeps.total +=
          trader->supply.amount != NULL ? eg_rational_estimate (trader->supply.amount) : 0;
      sweeps.total += trader->want.amount != NULL ? eg_rational_estimate (trader->want.amount) : 0;
    }

  gboolean is_short = mpz_get_d (scale) * MAX (1, sweeps.total) < LARGEST_SHORT;
  return (is_short ? eg_sweep_short : eg_sweep_long) (&sweeps) ? g_steal_pointer (&self) : NULL;
}

void
eg_levels_free (EgLevels *self)
{
  g_array_unref (self->distinct);
  g_free (self->of_node);
  g_free (self->is_bottleneck);
  g_free (self);
}

void
eg_levels_take (const EgLevels *self, guint node, EgOffer offer, mpq_ptr taken)
{
  const EgLevelShare *level = &g_array_index (self->distinct, EgLevelShare, self->of_node[node]);

  if (offer.amount == NULL || offer.tier > level->tier)
    mpq_set_ui (taken, 0, 1);
  else if (offer.tier < level->tier)
    mpq_set (taken, offer.amount);
  else
    mpq_mul (taken, offer.amount, level->share);
}
