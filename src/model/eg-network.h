/* The nodes and links of a microgrid: two flat arrays, addressed by index.
 *
 * It may be half-drawn, with loops or missing ratings; eg_problems_find() says what stands in the
 * way of solving it. Text and ratings are shared between copies, so a copy is cheap, and a copy may
 * go to another thread.
 */
#pragma once

#include "eg-field.h"
#include "eg-geometry.h"

#define EG_DEFAULT_UNIT "kW"

EgNetwork *eg_network_new (void);
EgNetwork *eg_network_copy (const EgNetwork *self);

/* A copy of everything but the nodes and links. */
EgNetwork *eg_network_copy_properties (const EgNetwork *self);

/* A copy in which every link is switchable, except those that are fixed. */
EgNetwork *eg_network_copy_switchable (const EgNetwork *self);
gboolean eg_network_has_switchable (const EgNetwork *self);
gboolean eg_network_has_battery (const EgNetwork *self);

/* A copy under another rule. */
EgNetwork *eg_network_copy_with_sharing (const EgNetwork *self, EgSharing sharing);

/* A copy with the ratings of one @kind multiplied by @factor. They may no longer be decimals, so it
 * is for solving and not for saving. */
EgNetwork *eg_network_copy_scaled (const EgNetwork *self, EgKind kind, mpq_srcptr factor);

EgNetwork *eg_network_ref (EgNetwork *self);
void eg_network_unref (EgNetwork *self);

static inline EgNode *
eg_network_node (const EgNetwork *self, guint index)
{
  return &g_array_index (self->nodes, EgNode, index);
}

static inline EgLink *
eg_network_link (const EgNetwork *self, guint index)
{
  return &g_array_index (self->links, EgLink, index);
}

/* These return the new index. @rating may be NULL; the network takes its own reference. */
guint eg_network_add_node (EgNetwork *self, const char *id, EgKind kind, EgQuantity *rating);
guint eg_network_add_link (EgNetwork *self, guint from, guint to);

/* Linear searches that return EG_NONE if there is no match. A link matches either way round. */
guint eg_network_find_node (const EgNetwork *self, const char *id);
guint eg_network_find_link (const EgNetwork *self, guint a, guint b);

void eg_network_sum_ratings (const EgNetwork *self, EgKind kind, mpq_ptr sum);

/* The label, or else the id. */
const char *eg_node_get_name (const EgNode *self);

/* Takes a reference to @rating, which may be NULL. */
void eg_node_set_rating (EgNode *self, EgQuantity *rating);

/* A source with a production of 0 gives and takes nothing, needs no supply, and passes power on. */
static inline gboolean
eg_node_is_out (const EgNode *self)
{
  return self->kind == EG_KIND_SOURCE && self->rating != NULL && mpq_sgn (self->rating->value) == 0;
}

static inline gboolean
eg_node_is_live_source (const EgNode *self)
{
  return self->kind == EG_KIND_SOURCE && !eg_node_is_out (self);
}

static inline gboolean
eg_node_is_battery (const EgNode *self)
{
  return self->kind == EG_KIND_SOURCE && self->storage != NULL;
}

static inline EgPoint
eg_node_get_position (const EgNode *self)
{
  return (EgPoint){ self->x, self->y };
}

void eg_node_set_position (EgNode *self, EgPoint position);

static inline EgPoint
eg_network_locate (const EgNetwork *self, guint node)
{
  return eg_node_get_position (eg_network_node (self, node));
}

/* Whether the solver decides if it is open. */
static inline gboolean
eg_link_is_switchable (const EgLink *self)
{
  return self->switchable && !self->fixed;
}

static inline guint
eg_link_get_other_end (const EgLink *self, guint node)
{
  return self->from == node ? self->to : self->from;
}

/* Swaps the ends, and keeps what the link means. */
void eg_link_turn (EgLink *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgNetwork, eg_network_unref)
