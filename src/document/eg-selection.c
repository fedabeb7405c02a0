#include "eg-selection.h"

#include <string.h>

EgSelection *
eg_selection_new (void)
{
  EgSelection *self = g_new (EgSelection, 1);

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    self->indices[domain] = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

EgSelection *
eg_selection_new_all (const EgDocument *document)
{
  EgSelection *self = eg_selection_new ();

  EG_FOR_EACH_ITEM (item, document)
    g_array_append_val (self->indices[item.domain], item.index);
  return self;
}

EgSelection *
eg_selection_new_for (EgItem item)
{
  EgSelection *self = eg_selection_new ();

  eg_selection_set (self, item, TRUE);
  return self;
}

static int
compare_indices (gconstpointer first, gconstpointer second)
{
  guint a = *(const guint *) first, b = *(const guint *) second;

  return (a > b) - (a < b);
}

EgSelection *
eg_selection_new_from (EgDomain domain, const GArray *indices)
{
  EgSelection *self = eg_selection_new ();

  g_array_append_vals (self->indices[domain], indices->data, indices->len);
  g_array_sort (self->indices[domain], compare_indices);
  return self;
}

EgSelection *
eg_selection_copy (const EgSelection *self)
{
  EgSelection *copy = g_new (EgSelection, 1);

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    copy->indices[domain] = g_array_copy (self->indices[domain]);
  return copy;
}

void
eg_selection_free (EgSelection *self)
{
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    g_array_unref (self->indices[domain]);
  g_free (self);
}

gboolean
eg_selection_equal (const EgSelection *a, const EgSelection *b)
{
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    {
      const GArray *first = a->indices[domain], *second = b->indices[domain];

      if (first->len != second->len ||
          (first->len > 0 && memcmp (first->data, second->data, first->len * sizeof (guint)) != 0))
        return FALSE;
    }
  return TRUE;
}

guint
eg_selection_get_size (const EgSelection *self)
{
  guint size = 0;

  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    size += eg_selection_count (self, domain);
  return size;
}

EgItem
eg_selection_get_item (const EgSelection *self, guint position)
{
  for (EgDomain domain = 0; domain < EG_N_DOMAINS; domain++)
    {
      if (position < eg_selection_count (self, domain))
        return (EgItem){ domain, eg_selection_get_index (self, domain, position) };
      position -= eg_selection_count (self, domain);
    }
  return EG_NO_ITEM;
}

guint
eg_selection_get_only (const EgSelection *self, EgDomain domain)
{
  return eg_selection_count (self, domain) == 1 ? eg_selection_get_index (self, domain, 0)
                                                : EG_NONE;
}

static guint
count_below (const EgSelection *self, EgItem item)
{
  guint low = 0, high = eg_selection_count (self, item.domain);

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (eg_selection_get_index (self, item.domain, middle) < item.index)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
eg_selection_contains (const EgSelection *self, EgItem item)
{
  guint position = count_below (self, item);

  return position < eg_selection_count (self, item.domain) &&
         eg_selection_get_index (self, item.domain, position) == item.index;
}

void
eg_selection_set (EgSelection *self, EgItem item, gboolean is_in)
{
  if (!eg_item_exists (item) || !is_in == !eg_selection_contains (self, item))
    return;
  if (is_in)
    g_array_insert_val (self->indices[item.domain], count_below (self, item), item.index);
  else
    g_array_remove_index (self->indices[item.domain], count_below (self, item));
}

EgBox
eg_selection_get_bounds (const EgSelection *self, const EgDocument *document)
{
  EgBox bounds = EG_BOX_EMPTY;

  for (guint i = 0; i < eg_selection_get_size (self); i++)
    bounds = eg_box_join (bounds,
                          eg_document_get_item_bounds (document, eg_selection_get_item (self, i)));
  return bounds;
}

guint8 *
eg_selection_to_mask (const EgSelection *self, const EgDocument *document, EgDomain domain)
{
  guint8 *mask = g_new0 (guint8, eg_document_count (document, domain) + 1);

  for (guint i = 0; i < eg_selection_count (self, domain); i++)
    mask[eg_selection_get_index (self, domain, i)] = TRUE;
  return mask;
}
