/* The trees of an estimate as it stands, to tell at once which links would part two nodes. */
#pragma once

#include "eg-estimate.h"

typedef struct
{
  EgTopology *topology; /* each tree has its root at a grid connection, or its largest source */
  guint *first, *size;  /* by node: its subtree is numbered from its own number, first, onwards */
} EgTrees;

EgTrees *eg_trees_new (const EgEstimate *estimate);
void eg_trees_free (EgTrees *self);

/* Points each closed link of @estimate away from its root. */
void eg_trees_direct (const EgTrees *self, EgEstimate *estimate);

static inline guint
eg_trees_get_root (const EgTrees *self, guint node)
{
  return self->topology->order[self->topology->island_start[self->topology->island[node]]];
}

/* Whether the closed @link lies on the path from @a to @b, which are in its tree. */
gboolean eg_trees_parts (const EgTrees *self, const EgLink *link, guint a, guint b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgTrees, eg_trees_free)
