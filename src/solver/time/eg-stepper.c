#include "eg-stepper.h"

#include "eg-controlled.h"

#define SECONDS_IN_HOUR 3600
#define STORED_PLACES 9

struct EgStepper
{
  const EgNetwork *drawn;
  const EgProfiles *series;
  const guint *columns; /* by node */
  EgNetwork *moment;
  EgMarket *market; /* NULL under equal split */
  mpq_t hours;
  mpq_t *cells; /* by column, at the present step */

  GArray *batteries;             /* of nodes */
  mpq_t *stored, *room, *charge; /* by battery: an energy, and two powers */
};

EgStepper *
eg_stepper_new (const EgNetwork *network, const EgProfiles *series, const guint *columns)
{
  EgStepper *self = g_new (EgStepper, 1);
  gboolean is_controlled = network->sharing == EG_SHARING_CONTROLLED;

  *self = (EgStepper){ .drawn = network,
                       .series = series,
                       .columns = columns,
                       .moment = eg_network_copy (network),
                       .market = is_controlled ? eg_market_new (network) : NULL,
                       .cells = eg_rationals_new (series->columns->len),
                       .batteries = g_array_new (FALSE, FALSE, sizeof (guint)) };
  mpq_init (self->hours);
  mpq_set_ui (self->hours, series->step, SECONDS_IN_HOUR);
  mpq_canonicalize (self->hours);
  for (guint i = 0; i < network->nodes->len; i++)
    {
      /* A rating that changes is not shared with the drawn network. */
      if (columns[i] != EG_NONE)
        eg_node_set_rating (eg_network_node (self->moment, i), NULL);
      if (is_controlled && eg_node_is_battery (eg_network_node (network, i)))
        g_array_append_val (self->batteries, i);
    }
  self->stored = eg_rationals_new (self->batteries->len);
  self->room = eg_rationals_new (self->batteries->len);
  self->charge = eg_rationals_new (self->batteries->len);
  for (guint i = 0; i < self->batteries->len; i++)
    eg_rational_divide (
        self->stored[i],
        eg_network_node (network, g_array_index (self->batteries, guint, i))->storage->value, 2);
  return self;
}

void
eg_stepper_free (EgStepper *self)
{
  eg_network_unref (self->moment);
  g_clear_pointer (&self->market, eg_market_free);
  mpq_clear (self->hours);
  eg_rationals_free (self->cells, self->series->columns->len);
  eg_rationals_free (self->stored, self->batteries->len);
  eg_rationals_free (self->room, self->batteries->len);
  eg_rationals_free (self->charge, self->batteries->len);
  g_array_unref (self->batteries);
  g_free (self);
}

guint
eg_stepper_count_batteries (const EgStepper *self)
{
  return self->batteries->len;
}

mpq_t *
eg_stepper_get_stored (EgStepper *self)
{
  return self->stored;
}

static void
rate_nodes (EgStepper *self, guint step)
{
  for (guint i = 0; i < self->series->columns->len; i++)
    eg_profile_get (eg_profiles_column (self->series, i), step, self->cells[i]);
  for (guint i = 0; i < self->moment->nodes->len; i++)
    {
      EgNode *node = eg_network_node (self->moment, i);

      if (self->columns[i] == EG_NONE)
        continue;
      if (node->rating == NULL)
        node->rating = eg_quantity_new (0);
      mpq_set (node->rating->value, self->cells[self->columns[i]]);
      if (!eg_moment_rate (eg_profiles_column (self->series, self->columns[i]),
                           eg_network_node (self->drawn, i), node->rating->value))
        eg_node_set_rating (node, NULL);
      if (self->market != NULL)
        self->market->traders[i] = eg_trader_for_node (
            node, node->rating != NULL ? node->rating->value : NULL, NULL, NULL);
    }
}

static void
limit_batteries (EgStepper *self)
{
  for (guint i = 0; i < self->batteries->len; i++)
    {
      guint index = g_array_index (self->batteries, guint, i);
      const EgNode *node = eg_network_node (self->moment, index);

      mpq_sub (self->room[i], node->storage->value, self->stored[i]);
      mpq_div (self->room[i], self->room[i], self->hours);
      mpq_div (self->charge[i], self->stored[i], self->hours);
      self->market->traders[index] =
          eg_trader_for_node (node, node->rating->value, self->room[i], self->charge[i]);
    }
}

/* Rounding keeps the fractions short. */
static void
carry_energy (EgStepper *self, const EgFlow *flow)
{
  EG_RATIONAL (given);

  for (guint i = 0; i < self->batteries->len; i++)
    {
      guint index = g_array_index (self->batteries, guint, i);

      mpq_mul (given, flow->share[index], self->hours);
      mpq_sub (self->stored[i], self->stored[i], given);
      eg_rational_round (self->stored[i], STORED_PLACES);
      eg_rational_lower (self->stored[i], eg_network_node (self->moment, index)->storage->value);
    }
}

EgResult *
eg_stepper_solve (EgStepper *self, guint step, gboolean explains, const EgSolveOptions *options)
{
  rate_nodes (self, step);
  if (self->market == NULL)
    return eg_solve (self->moment, options);
  limit_batteries (self);

  EgResult *result = eg_controlled_solve_market (self->moment, self->market, explains, options);
  if (result->flow != NULL)
    carry_energy (self, result->flow);
  return result;
}
