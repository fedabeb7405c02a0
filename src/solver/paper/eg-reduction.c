#include "eg-reduction.h"

#include "eg-error.h"

#include <glib/gi18n-lib.h>

typedef struct
{
  EgNetwork *network;
  guint n_bits; /* the paper's m */
  gboolean is_gap;
  mpq_t scale; /* of every rating, which makes them whole in the gap variant */
  GError *error;
} Builder;

/* Links the new node to @neighbour, if any. A NULL @rating is unlimited. Takes @id. */
static guint
add_node (Builder *self, char *id, EgKind kind, mpq_srcptr rating, guint neighbour)
{
  g_autoptr (EgQuantity) quantity = NULL;
  EG_RATIONAL (scaled);

  if (rating != NULL && self->error == NULL)
    {
      mpq_mul (scaled, rating, self->scale);

      g_autofree char *digits = eg_rational_to_fraction (scaled);
      quantity = eg_quantity_parse (digits, &self->error);
    }

  guint node = eg_network_add_node (self->network, id, kind, quantity);
  if (neighbour != EG_NONE)
    eg_network_add_link (self->network, neighbour, node);
  g_free (id);
  return node;
}

static guint
add_whole (Builder *self, char *id, EgKind kind, guint rating, guint neighbour)
{
  EG_RATIONAL (value);

  mpq_set_ui (value, rating, 1);
  return add_node (self, id, kind, value, neighbour);
}

/* In the gap variant, a large demand of its own keeps the source's load near 1. */
static guint
add_source (Builder *self, const char *stem, guint number, guint production, guint neighbour)
{
  EG_RATIONAL (ballast);
  EG_RATIONAL (rating);

  mpq_set_ui (ballast, self->is_gap ? 20 : 0, 1);
  mpq_mul (ballast, ballast, self->scale);
  mpq_set_ui (rating, production, 1);
  mpq_add (rating, rating, ballast);

  guint source =
      add_node (self, g_strdup_printf ("%s%u", stem, number), EG_KIND_SOURCE, rating, neighbour);
  if (self->is_gap)
    add_node (self, g_strdup_printf ("%s%u_ballast", stem, number), EG_KIND_SINK, ballast, source);
  return source;
}

/* A path that draws 2 + @number / 2^m from @feeder, with ratings of only 2 and 3. In the gap
 * variant, each of its sources is rated at just what it has to give. */
static void
add_gadget (Builder *self, const char *stem, mpz_srcptr number, guint feeder)
{
  guint last = EG_NONE;
  EG_INTEGER (bits);
  EG_RATIONAL (share);
  EG_RATIONAL (rating);

  mpz_add_ui (bits, number, 2);
  for (guint j = 1; j <= self->n_bits; j++)
    {
      mpq_set_ui (rating, 2 + mpz_tstbit (bits, j - 1), 1);
      mpq_add (share, share, rating);
      mpq_div_2exp (share, share, 1);
      last = add_node (self, g_strdup_printf ("%s_p%u", stem, j), EG_KIND_SINK, rating, last);
      mpq_set_ui (rating, j == 1 ? 2 : 3, 1);
      last = add_node (self, g_strdup_printf ("%s_s%u", stem, j), EG_KIND_SOURCE,
                       self->is_gap ? share : rating, last);
    }
  eg_network_add_link (self->network, last, feeder);
}

/* A sink that takes half of its demand from @hub or none, as the switch between them points. In
 * the paper the source stands next to the switch, but there it would pass half of any ballast on to
 * the hub; so in the gap variant, it changes places with the sink. */
static guint
add_choice (Builder *self, const char *const stems[3], guint number, guint demand, guint hub)
{
  guint last =
      add_node (self, g_strdup_printf ("%s%u", stems[0], number), EG_KIND_SWITCH, NULL, hub);

  if (!self->is_gap)
    last = add_source (self, stems[1], number, 4, last);
  last = add_whole (self, g_strdup_printf ("%s%u", stems[2], number), EG_KIND_SINK, demand, last);
  if (self->is_gap)
    add_source (self, stems[1], number, 4, last);
  return last;
}

/* An item of 1 would not fit in the gadget's bits, so every number is doubled. */
static void
set_doubled (mpz_ptr number, guint64 value)
{
  mpz_import (number, 1, 1, sizeof value, 0, 0, &value);
  mpz_mul_2exp (number, number, 1);
}

static guint
add_item (Builder *self, guint number, guint64 item, guint hub)
{
  g_autofree char *stem = g_strdup_printf ("p%u", number);
  EG_INTEGER (doubled);
  EG_INTEGER (rest);

  set_doubled (doubled, item);
  mpz_setbit (rest, self->n_bits);
  mpz_submul_ui (rest, doubled, 2);
  add_gadget (self, stem, rest,
              add_choice (self, (const char *[]){ "w", "t", "p" }, number, 1, hub));
  add_choice (self, (const char *[]){ "v", "r", "q" }, number, 4, hub);
  return add_source (self, "s", number, 2, hub);
}

/* The paper's conditions on m. It assumes seven items or more only so that 2 x / 2^m is below 0.1,
 * which is asked for directly here. */
static guint
count_bits (const guint64 *items, guint n_items, guint64 target)
{
  guint64 largest = 0;
  EG_INTEGER (most);
  EG_INTEGER (other);

  for (guint i = 0; i < n_items; i++)
    largest = MAX (largest, items[i]);
  set_doubled (most, largest);
  mpz_mul_ui (most, most, MAX (20, 3 * n_items + 1));
  set_doubled (other, target + 1);
  return (guint) mpz_sizeinbase (mpz_cmp (most, other) > 0 ? most : other, 2);
}

EgNetwork *
eg_reduction_build (const guint64 *items, guint n_items, guint64 target, guint gap, GError **error)
{
  g_return_val_if_fail (items != NULL && n_items > 0, NULL);

  g_autoptr (EgNetwork) network = eg_network_new ();
  Builder self = { .network = network,
                   .n_bits = count_bits (items, n_items, target),
                   .is_gap = gap > 0 };
  EG_INTEGER (doubled);
  EG_RATIONAL (production);
  guint last = EG_NONE;

  mpq_init (self.scale);
  mpq_set_ui (self.scale, self.is_gap ? gap : 1, 1);
  mpq_set_ui (production, 6, 1);
  if (self.is_gap)
    {
      mpz_mul_ui (mpq_numref (self.scale), mpq_numref (self.scale), n_items + 1);
      mpq_mul_2exp (self.scale, self.scale, self.n_bits);
      mpq_inv (production, self.scale);
      mpz_addmul_ui (mpq_numref (production), mpq_denref (production), 2);
    }

  guint hub = add_node (&self, g_strdup ("w"), EG_KIND_SWITCH, NULL, EG_NONE);
  add_node (&self, g_strdup ("s"), EG_KIND_SOURCE, production, hub);
  set_doubled (doubled, target);
  add_gadget (&self, "p", doubled, hub);
  for (guint i = 0; i < n_items; i++)
    last = add_item (&self, i + 1, items[i], hub);

  /* This source is always at its limit, so the spread is 1 less the lowest load. */
  last = add_node (&self, g_strdup ("w_c"), EG_KIND_SWITCH, NULL, last);
  last = add_whole (&self, g_strdup ("s_c"), EG_KIND_SOURCE, 10, last);
  add_whole (&self, g_strdup ("p_c"), EG_KIND_SINK, 10, last);
  mpq_clear (self.scale);

  if (self.error == NULL)
    return g_steal_pointer (&network);
  g_clear_error (&self.error);
  g_set_error_literal (error, EG_ERROR, EG_ERROR_LIMIT,
                       _ ("the ratings would be past the limits of a file; use smaller numbers"));
  return NULL;
}
