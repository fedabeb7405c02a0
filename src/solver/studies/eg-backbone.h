/* A network without its plain branches, which solves as the whole does.
 *
 * A branch with no source, tie or overloaded switch can only be fed. It is folded into two sinks,
 * an ordinary and a critical one, at the node that it hangs from. A loss within it only takes
 * demand from those. */
#pragma once

#include "eg-outage.h"

typedef struct
{
  const EgNetwork *whole;
  EgNetwork *network;
  guint *node_places, *link_places; /* by those of the whole: their index here, or EG_NONE */
  guint *origins;                   /* by link here: that of the whole, or EG_NONE */
  guint *branches;                  /* by link of the whole: the folded node beyond it */
  guint *anchors;                   /* by node of the whole: the kept one that it hangs from */
  guint *sinks;  /* by node of the whole, ordinary and then critical: its sink here, or EG_NONE */
  mpq_t *folded; /* likewise: the demand that is folded into it, with its own if it is folded */
  gsize n_ordinary; /* sources */
} EgBackbone;

/* Some of a backbone's nodes, and links among them, as a network. */
typedef struct
{
  EgNetwork *network;
  GArray *nodes, *links; /* of guint: the backbone's index of each */
} EgPiece;

/* @whole outlives the backbone. */
EgBackbone *eg_backbone_new (const EgNetwork *whole);
void eg_backbone_free (EgBackbone *self);

/* Whether searching all of it after each loss would take too long. */
static inline gboolean
eg_backbone_is_large (const EgBackbone *self)
{
  return self->network->nodes->len > 300;
}

/* Below, a loss has the indices of the whole network. */

/* A node here that is on the island of @loss; for a link, one for each end. */
void eg_backbone_locate (const EgBackbone *self, EgLoss loss, guint ends[2]);

static inline gboolean
eg_backbone_is_folded (const EgBackbone *self, EgLoss loss)
{
  return loss.link != EG_NONE && self->link_places[loss.link] == EG_NONE;
}

/* Whether, under controlled sharing, an ordinary source is left. */
gboolean eg_backbone_has_ordinary (const EgBackbone *self, EgLoss loss);

/* By link of the whole, the first closed one whose loss leaves the same to solve: one in series
 * with it, or one that takes the same demand from the same node. Free it with g_free(). */
guint *eg_backbone_find_twins (const EgBackbone *self);

/* Takes @loss out of @piece, which holds it. */
void eg_backbone_damage (const EgBackbone *self, EgLoss loss, EgPiece *piece);

/* Adds the folded demand that @loss cuts off. */
void eg_backbone_cut_off (const EgBackbone *self, EgLoss loss, EgOutage *outage);

/* @network is a backbone's, in any state of switching. Takes @nodes and @links. */
EgPiece *eg_piece_new (const EgNetwork *network, GArray *nodes, GArray *links);
EgPiece *eg_piece_new_whole (const EgNetwork *network);
void eg_piece_free (EgPiece *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgBackbone, eg_backbone_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgPiece, eg_piece_free)
