/* Decides which nodes of a view get a glyph, and where.
 *
 * Down to EG_LEVEL_MAIN_FLOWS each has its own, in its place. Beyond that the most important choose
 * first: a leaf may step aside to clear its bus, and a node with no room is a bare point.
 */
#pragma once

#include "eg-symbols.h"
#include "eg-tally.h"
#include "eg-view.h"

/* In the order in which nodes get room. */
typedef enum
{
  EG_STANDING_MARKED,
  EG_STANDING_LANDMARK,
  EG_STANDING_END, /* any other source or sink */
  EG_STANDING_PLAIN,
} EgStanding;

typedef struct EgDrawnNode EgDrawnNode;

struct EgDrawnNode
{
  guint node;
  EgStanding standing;
  double weight;
  EgGlyph glyph;            /* of no radius for a bare point */
  EgPoint pull;             /* the sum of the directions in which its links leave */
  guint n_merged;           /* how many nodes it stands for; 0 if another stands for it */
  EgDrawnNode *next_merged; /* the chain of the others */
  gboolean holds_leaf;      /* that has a glyph */
};

/* Marks an open link on a map. */
typedef struct
{
  guint link;
  EgPoint centre;
  double radius;
} EgOpenRing;

typedef struct
{
  GArray *nodes; /* of EgDrawnNode: those in view, the most important first */
  guint *places; /* by node, its index in that plus one; or 0 */
  GArray *rings; /* of EgOpenRing */
} EgAbridgement;

/* @links holds the guint link of each span in view. */
EgAbridgement eg_abridgement_make (const EgDiagram *diagram,
                                   const EgView *view,
                                   const GArray *links,
                                   EgTally *tally);
void eg_abridgement_clear (EgAbridgement *self);

gboolean eg_abridgement_shows_node (const EgDiagram *diagram, const EgView *view, guint node);

/* NULL if @node is not in view. */
static inline EgDrawnNode *
eg_abridgement_find (const EgAbridgement *self, guint node)
{
  return self->places[node] > 0 ? &g_array_index (self->nodes, EgDrawnNode, self->places[node] - 1)
                                : NULL;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgAbridgement, eg_abridgement_clear)
