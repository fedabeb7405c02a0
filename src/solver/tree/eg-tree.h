/* The part of a network in which there is something to decide, as rooted trees.
 *
 * A branch without a source can only be fed, so it is folded into the demand of the node that it
 * hangs from. The nodes that remain are the vertices.
 */
#pragma once

#include "eg-configuration.h"
#include "eg-rational-store.h"
#include "eg-topology.h"

typedef struct
{
  guint node;
  guint parent; /* a smaller index, or EG_NONE */
  guint first_child;
  guint n_children;
  mpq_srcptr demand;     /* with that of its folded branches */
  mpq_srcptr production; /* NULL unless it is a source */
  mpq_srcptr capacity;   /* NULL unless it is a switch with a limit */
  double rough_demand;
  double rough_rating;   /* the production or the capacity, or 0 */
  gboolean has_floor;    /* a source that counts in the lowest load */
  gboolean keeps_rating; /* it may not be overloaded, even under a ceiling above 1 */
} EgVertex;

/* Its production or its capacity, or NULL. */
static inline mpq_srcptr
eg_vertex_get_rating (const EgVertex *self)
{
  return self->production != NULL ? self->production : self->capacity;
}

typedef struct
{
  const EgNetwork *network;
  EgTopology *topology;
  guint n_vertices;
  EgVertex *vertices;
  guint max_children;
  EgRationalStore *store; /* of sums of demands */

  mpq_t total_demand;
  mpq_t folded_load;       /* the highest load of a folded switch with a capacity above 0 */
  gboolean folded_blocked; /* a folded switch of capacity 0 has to carry something */

  /* An island's demand over its production is an average of its loads, which bounds both. */
  mpq_t max_load_bound;
  mpq_t min_load_bound;
} EgTree;

/* @network must have no loop and no incomplete node, and must outlive the tree, which the caller
 * owns. Islands without a source get no vertices. */
EgTree *eg_tree_new (const EgNetwork *network);
void eg_tree_free (EgTree *self);

/* @feeds_parent says, by vertex, which way the link to its parent points; it may be NULL if
 * there are no vertices. The caller owns the configuration. */
EgConfiguration *eg_tree_to_configuration (const EgTree *self, const guint8 *feeds_parent);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgTree, eg_tree_free)
