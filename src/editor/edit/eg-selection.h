/* Some of a network's nodes and links. */
#pragma once

#include "eg-network.h"

typedef struct
{
  GArray *nodes; /* of guint, in rising order */
  GArray *links;
} EgSelection;

EgSelection *eg_selection_new (void);
EgSelection *eg_selection_new_all (const EgNetwork *network);

/* Either may be EG_NONE. */
EgSelection *eg_selection_new_for (guint node, guint link);
EgSelection *eg_selection_copy (const EgSelection *self);
void eg_selection_free (EgSelection *self);

gboolean eg_selection_equal (const EgSelection *a, const EgSelection *b);

static inline gboolean
eg_selection_is_empty (const EgSelection *self)
{
  return self->nodes->len + self->links->len == 0;
}

static inline guint
eg_selection_node (const EgSelection *self, guint position)
{
  return g_array_index (self->nodes, guint, position);
}

static inline guint
eg_selection_link (const EgSelection *self, guint position)
{
  return g_array_index (self->links, guint, position);
}

/* On the nodes or the links of a selection. */
gboolean eg_indices_contain (const GArray *indices, guint index);
void eg_indices_set (GArray *indices, guint index, gboolean is_in);

/* By node, whether it is selected. */
guint8 *eg_selection_to_mask (const EgSelection *self, const EgNetwork *network);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgSelection, eg_selection_free)
