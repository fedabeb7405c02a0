/* Chooses the next step of a descent.
 *
 * Every step starts by feeding a node through one link: a tie that it closes, or a closed link that
 * it turns round. It goes on upstream from that node, turning the arcs on its way, so that ever
 * more demand is fed through that link. It ends either by opening the next link, which makes it a
 * branch exchange, or at a node that is then fed from both sides. */
#pragma once

#include "eg-trees.h"

typedef enum
{
  EG_WISH_POLISH, /* a lower cost with no more operations, from the links that are closed or moved
                   */
  EG_WISH_GAIN,   /* the most gain for each operation */
  EG_WISH_SAVE,   /* fewer operations, at the least cost */
  EG_WISH_SHAKE,  /* the best use of a tie picked at random, even if that is for the worse */
} EgWish;

typedef struct
{
  EgEstimate *estimate;
  const EgTrees *trees; /* as it stands */
  GRand *random;
  guint64 work_limit; /* of the estimate; the choice is made among what was seen by then */
  double noise;       /* from 0 to 1: how far the gains from each link are randomly discounted */
  int room;           /* for more operations */
  gboolean keeps_grids_apart;
  gboolean may_join; /* two trees */
} EgExchanger;

/* Sets @arcs, an array of EgArc, to the step. Returns FALSE if there is none. */
gboolean eg_exchange_choose (const EgExchanger *self, EgWish wish, GArray *arcs);
