/* Some of a document's items. */
#pragma once

#include "eg-document.h"

typedef struct
{
  GArray *indices[EG_N_DOMAINS]; /* of guint, in rising order */
} EgSelection;

EgSelection *eg_selection_new (void);
EgSelection *eg_selection_new_all (const EgDocument *document);

/* Empty for no item. */
EgSelection *eg_selection_new_for (EgItem item);

/* @indices holds guints in any order. */
EgSelection *eg_selection_new_from (EgDomain domain, const GArray *indices);

EgSelection *eg_selection_copy (const EgSelection *self);
void eg_selection_free (EgSelection *self);

gboolean eg_selection_equal (const EgSelection *a, const EgSelection *b);

static inline guint
eg_selection_count (const EgSelection *self, EgDomain domain)
{
  return self->indices[domain]->len;
}

/* The index of the selected item of @domain at @position. */
static inline guint
eg_selection_get_index (const EgSelection *self, EgDomain domain, guint position)
{
  return g_array_index (self->indices[domain], guint, position);
}

/* The same over all domains, one after another. */
guint eg_selection_get_size (const EgSelection *self);
EgItem eg_selection_get_item (const EgSelection *self, guint position);

static inline gboolean
eg_selection_is_empty (const EgSelection *self)
{
  return eg_selection_get_size (self) == 0;
}

/* The index of the selected item of @domain if there is just one, and otherwise EG_NONE. */
guint eg_selection_get_only (const EgSelection *self, EgDomain domain);

/* No item is never in a selection, and adding it does nothing. */
gboolean eg_selection_contains (const EgSelection *self, EgItem item);
void eg_selection_set (EgSelection *self, EgItem item, gboolean is_in);

EgBox eg_selection_get_bounds (const EgSelection *self, const EgDocument *document);

/* By item of @domain, whether it is selected. The caller frees it. */
guint8 *eg_selection_to_mask (const EgSelection *self, const EgDocument *document, EgDomain domain);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSelection, eg_selection_free)
