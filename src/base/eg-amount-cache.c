#include "eg-amount-cache.h"

#include <string.h>

#define SLOT_BITS 14

/* An amount has one slot, and takes it from any other. */
typedef struct
{
  EgQuantity *quantity; /* or NULL */
  char text[15];
  char unit[8];
  guint8 sign;
} Slot;

struct EgAmountCache
{
  Slot slots[1 << SLOT_BITS];
};

EgAmountCache *
eg_amount_cache_new (void)
{
  return g_new0 (EgAmountCache, 1);
}

void
eg_amount_cache_free (EgAmountCache *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (self->slots); i++)
    g_clear_pointer (&self->slots[i].quantity, eg_quantity_unref);
  g_free (self);
}

EgQuantity *
eg_amount_cache_parse (EgAmountCache *self,
                       const char *text,
                       const char *unit,
                       EgDecimalSign sign,
                       GError **error)
{
  /* The golden ratio spreads out texts that differ by little. */
  Slot *slot = &self->slots[(guint32) (g_str_hash (text) * 0x9E3779B1U) >> (32 - SLOT_BITS)];

  if (slot->quantity != NULL && slot->sign == sign && g_str_equal (slot->text, text) &&
      g_str_equal (slot->unit, unit))
    return eg_quantity_ref (slot->quantity);

  EgQuantity *quantity = eg_amount_parse (text, unit, sign, error);
  if (quantity != NULL && strlen (text) < sizeof slot->text && strlen (unit) < sizeof slot->unit)
    {
      g_clear_pointer (&slot->quantity, eg_quantity_unref);
      slot->quantity = eg_quantity_ref (quantity);
      slot->sign = (guint8) sign;
      g_strlcpy (slot->text, text, sizeof slot->text);
      g_strlcpy (slot->unit, unit, sizeof slot->unit);
    }
  return quantity;
}
