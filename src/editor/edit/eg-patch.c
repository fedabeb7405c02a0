#include "eg-patch.h"

/* Puts @items in place of @n_replaced items from @start. */
typedef struct
{
  guint start;
  guint n_replaced;
  guint first_item;
  guint n_items;
} Hunk;

typedef struct
{
  GArray *hunks; /* more than one only if none changes the length */
  GArray *items;
} Edits;

typedef struct
{
  guint size;
  EgImpact (*compare) (gconstpointer a, gconstpointer b);
  void (*copy) (gpointer to, gconstpointer from);
  GDestroyNotify clear;
} Element;

struct EgPatch
{
  char *title, *unit;
  Edits nodes, links;
};

static EgImpact
compare_nodes (gconstpointer first, gconstpointer second)
{
  const EgNode *a = first, *b = second;

  if (a->kind != b->kind || a->standby != b->standby ||
      (a->rating != b->rating && !eg_quantity_equal (a->rating, b->rating)))
    return EG_IMPACT_MODEL;
  if (a->x != b->x || a->y != b->y || a->placed != b->placed || a->foreign != b->foreign ||
      (a->id != b->id && !g_str_equal (a->id, b->id)) ||
      (a->label != b->label && g_strcmp0 (a->label, b->label) != 0))
    return EG_IMPACT_LOOK;
  return EG_IMPACT_NONE;
}

static EgImpact
compare_links (gconstpointer first, gconstpointer second)
{
  const EgLink *a = first, *b = second;

  if (a->from != b->from || a->to != b->to || a->open != b->open || a->switchable != b->switchable)
    return EG_IMPACT_MODEL;
  if (a->direction != b->direction)
    return EG_IMPACT_DIRECTIONS;
  return a->foreign != b->foreign ? EG_IMPACT_LOOK : EG_IMPACT_NONE;
}

static void
copy_node (gpointer to, gconstpointer from)
{
  *(EgNode *) to = eg_node_copy (from);
}

static void
copy_link (gpointer to, gconstpointer from)
{
  *(EgLink *) to = eg_link_copy (from);
}

static const Element node_element = { sizeof (EgNode), compare_nodes, copy_node,
                                      (GDestroyNotify) eg_node_clear };
static const Element link_element = { sizeof (EgLink), compare_links, copy_link,
                                      (GDestroyNotify) eg_link_clear };

static gpointer
item_at (const Element *element, const GArray *items, guint index)
{
  return items->data + (gsize) index * element->size;
}

static EgImpact
compare_arrays (const Element *element, const GArray *a, const GArray *b)
{
  EgImpact worst = a->len != b->len ? EG_IMPACT_MODEL : EG_IMPACT_NONE;

  for (guint i = 0; i < a->len && worst < EG_IMPACT_MODEL; i++)
    {
      EgImpact impact = element->compare (item_at (element, a, i), item_at (element, b, i));

      worst = MAX (worst, impact);
    }
  return worst;
}

EgImpact
eg_impact_between (const EgNetwork *a, const EgNetwork *b)
{
  EgImpact of_nodes = compare_arrays (&node_element, a->nodes, b->nodes);
  EgImpact of_links = compare_arrays (&link_element, a->links, b->links);
  EgImpact of_words = g_str_equal (a->title, b->title) && g_str_equal (a->unit, b->unit)
                          ? EG_IMPACT_NONE
                          : EG_IMPACT_LOOK;

  return MAX (MAX (of_nodes, of_links), of_words);
}

static Edits
edits_new (const Element *element)
{
  Edits self = { g_array_new (FALSE, FALSE, sizeof (Hunk)),
                 g_array_new (FALSE, TRUE, element->size) };

  g_array_set_clear_func (self.items, element->clear);
  return self;
}

static void
edits_clear (Edits *self)
{
  g_array_unref (self->hunks);
  g_array_unref (self->items);
}

static void
add_hunk (Edits *self,
          const Element *element,
          const GArray *wanted,
          guint start,
          guint n_items,
          guint n_replaced)
{
  Hunk hunk = { start, n_replaced, self->items->len, n_items };

  g_array_set_size (self->items, hunk.first_item + n_items);
  for (guint i = 0; i < n_items; i++)
    element->copy (item_at (element, self->items, hunk.first_item + i),
                   item_at (element, wanted, start + i));
  g_array_append_val (self->hunks, hunk);
}

static Edits
find_edits (const Element *element, const GArray *from, const GArray *to)
{
  Edits self = edits_new (element);
  guint shorter = MIN (from->len, to->len);
  guint head = 0, tail = 0;

  if (from->len == to->len)
    {
      for (guint i = 0; i < to->len; i++)
        if (element->compare (item_at (element, from, i), item_at (element, to, i)) !=
            EG_IMPACT_NONE)
          add_hunk (&self, element, to, i, 1, 1);
      return self;
    }
  while (head < shorter && element->compare (item_at (element, from, head),
                                             item_at (element, to, head)) == EG_IMPACT_NONE)
    head++;
  while (head + tail < shorter &&
         element->compare (item_at (element, from, from->len - 1 - tail),
                           item_at (element, to, to->len - 1 - tail)) == EG_IMPACT_NONE)
    tail++;
  add_hunk (&self, element, to, head, to->len - head - tail, from->len - head - tail);
  return self;
}

static void
apply_edits (Edits *self, const Element *element, GArray *items)
{
  Edits inverse = edits_new (element);

  for (guint i = 0; i < self->hunks->len; i++)
    {
      Hunk hunk = g_array_index (self->hunks, Hunk, i);

      add_hunk (&inverse, element, items, hunk.start, hunk.n_replaced, hunk.n_items);
      if (hunk.n_items == hunk.n_replaced)
        element->clear (item_at (element, items, hunk.start));
      else
        {
          g_autofree char *blank = g_malloc0_n (hunk.n_items + 1, element->size);

          if (hunk.n_replaced > 0)
            g_array_remove_range (items, hunk.start, hunk.n_replaced);
          g_array_insert_vals (items, hunk.start, blank, hunk.n_items);
        }
      for (guint j = 0; j < hunk.n_items; j++)
        element->copy (item_at (element, items, hunk.start + j),
                       item_at (element, self->items, hunk.first_item + j));
    }
  edits_clear (self);
  *self = inverse;
}

EgPatch *
eg_patch_new (const EgNetwork *from, const EgNetwork *to)
{
  EgPatch *self = g_new (EgPatch, 1);

  *self = (EgPatch){ g_ref_string_acquire (to->title), g_ref_string_acquire (to->unit),
                     find_edits (&node_element, from->nodes, to->nodes),
                     find_edits (&link_element, from->links, to->links) };
  return self;
}

void
eg_patch_free (EgPatch *self)
{
  g_ref_string_release (self->title);
  g_ref_string_release (self->unit);
  edits_clear (&self->nodes);
  edits_clear (&self->links);
  g_free (self);
}

static void
swap_texts (char **a, char **b)
{
  char *kept = *a;

  *a = *b;
  *b = kept;
}

void
eg_patch_apply (EgPatch *self, EgNetwork *network)
{
  swap_texts (&self->title, &network->title);
  swap_texts (&self->unit, &network->unit);
  apply_edits (&self->nodes, &node_element, network->nodes);
  apply_edits (&self->links, &link_element, network->links);
}
