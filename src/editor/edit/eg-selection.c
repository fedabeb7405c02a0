#include "eg-selection.h"

#include <string.h>

EgSelection *
eg_selection_new (void)
{
  EgSelection *self = g_new (EgSelection, 1);

  self->nodes = g_array_new (FALSE, FALSE, sizeof (guint));
  self->links = g_array_new (FALSE, FALSE, sizeof (guint));
  return self;
}

EgSelection *
eg_selection_new_all (const EgNetwork *network)
{
  EgSelection *self = eg_selection_new ();

  for (guint i = 0; i < network->nodes->len; i++)
    g_array_append_val (self->nodes, i);
  for (guint i = 0; i < network->links->len; i++)
    g_array_append_val (self->links, i);
  return self;
}

EgSelection *
eg_selection_new_for (guint node, guint link)
{
  EgSelection *self = eg_selection_new ();

  eg_indices_set (self->nodes, node, node != EG_NONE);
  eg_indices_set (self->links, link, link != EG_NONE);
  return self;
}

EgSelection *
eg_selection_copy (const EgSelection *self)
{
  EgSelection *copy = eg_selection_new ();

  g_array_append_vals (copy->nodes, self->nodes->data, self->nodes->len);
  g_array_append_vals (copy->links, self->links->data, self->links->len);
  return copy;
}

void
eg_selection_free (EgSelection *self)
{
  g_array_unref (self->nodes);
  g_array_unref (self->links);
  g_free (self);
}

static gboolean
indices_equal (const GArray *a, const GArray *b)
{
  return a->len == b->len &&
         (a->len == 0 || memcmp (a->data, b->data, a->len * sizeof (guint)) == 0);
}

gboolean
eg_selection_equal (const EgSelection *a, const EgSelection *b)
{
  return indices_equal (a->nodes, b->nodes) && indices_equal (a->links, b->links);
}

static guint
count_below (const GArray *indices, guint index)
{
  guint low = 0, high = indices->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (g_array_index (indices, guint, middle) < index)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
eg_indices_contain (const GArray *indices, guint index)
{
  guint position = count_below (indices, index);

  return position < indices->len && g_array_index (indices, guint, position) == index;
}

void
eg_indices_set (GArray *indices, guint index, gboolean is_in)
{
  if (is_in && !eg_indices_contain (indices, index))
    g_array_insert_vals (indices, count_below (indices, index), &index, 1);
  else if (!is_in && eg_indices_contain (indices, index))
    g_array_remove_index (indices, count_below (indices, index));
}

guint8 *
eg_selection_to_mask (const EgSelection *self, const EgNetwork *network)
{
  guint8 *mask = g_new0 (guint8, network->nodes->len + 1);

  for (guint i = 0; i < self->nodes->len; i++)
    mask[eg_selection_node (self, i)] = TRUE;
  return mask;
}
