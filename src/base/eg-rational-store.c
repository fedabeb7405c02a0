#include "eg-rational-store.h"

#define MOST_SLOT_BITS 14
#define FIRST_BLOCK_SIZE 512
#define LARGEST_BLOCK_SIZE ((gsize) 1 << 16)

typedef struct
{
  mpq_t value;
  mp_limb_t limbs[];
} Item;

struct EgRationalStore
{
  GSList *blocks;
  char *room; /* what is left of the newest block */
  gsize room_size;
  gsize block_size;
  guint slot_bits;
  const Item *slots[]; /* a value has one slot, and takes it from any other */
};

EgRationalStore *
eg_rational_store_new (gsize n_expected)
{
  guint slot_bits = MIN (g_bit_storage (n_expected), MOST_SLOT_BITS);
  EgRationalStore *self = g_malloc0 (sizeof *self + (sizeof (gpointer) << slot_bits));

  self->slot_bits = slot_bits;
  self->block_size = FIRST_BLOCK_SIZE;
  return self;
}

void
eg_rational_store_free (EgRationalStore *self)
{
  g_slist_free_full (self->blocks, g_free);
  g_free (self);
}

static Item *
allocate (EgRationalStore *self, gsize n_limbs)
{
  gsize size = sizeof (Item) + n_limbs * sizeof (mp_limb_t);

  if (size > self->room_size)
    {
      self->room_size = MAX (size, self->block_size);
      self->room = g_malloc (self->room_size);
      self->blocks = g_slist_prepend (self->blocks, self->room);
      self->block_size = MIN (2 * self->block_size, LARGEST_BLOCK_SIZE);
    }
  self->room += size;
  self->room_size -= size;
  return (Item *) (self->room - size);
}

/* Returns the end of the @limbs that @copy took. */
static mp_limb_t *
copy_integer (mpz_ptr copy, mpz_srcptr value, mp_limb_t *limbs)
{
  mp_size_t size = (mp_size_t) mpz_size (value);

  for (mp_size_t i = 0; i < size; i++)
    limbs[i] = mpz_getlimbn (value, i);
  mpz_roinit_n (copy, limbs, mpz_sgn (value) * size);
  return limbs + size;
}

mpq_srcptr
eg_rational_store_add (EgRationalStore *self, mpq_srcptr value)
{
  const guint64 golden_ratio = G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  mpz_srcptr numerator = mpq_numref (value), denominator = mpq_denref (value);
  guint64 hash = mpz_getlimbn (denominator, 0) * golden_ratio ^ mpz_getlimbn (numerator, 0);
  const Item **slot = &self->slots[hash * golden_ratio >> (64 - self->slot_bits)];

  if (*slot != NULL && mpq_equal ((*slot)->value, value))
    return (*slot)->value;

  /* The numerator comes first, for GMP reads one limb even of a zero. */
  Item *item = allocate (self, mpz_size (numerator) + mpz_size (denominator));
  copy_integer (mpq_denref (item->value), denominator,
                copy_integer (mpq_numref (item->value), numerator, item->limbs));
  *slot = item;
  return item->value;
}
