/* A drawing of a microgrid: two flat arrays, addressed by index.
 *
 * It may be half-drawn, with loops or missing ratings; eg_problems_find() says what stands in the
 * way of solving it. Text and ratings are shared between copies, so a copy is cheap, and a copy may
 * go to another thread.
 */
#pragma once

#include "eg-objective.h"
#include "eg-quantity.h"

/* The index of no node and no link. */
#define EG_NONE G_MAXUINT

#define EG_DEFAULT_UNIT "kW"

/* Positions stay within this distance of the origin. */
#define EG_MAX_COORDINATE 1e12

typedef enum
{
  EG_KIND_UNKNOWN,
  EG_KIND_SOURCE,
  EG_KIND_SWITCH,
  EG_KIND_SINK,
} EgKind;

typedef enum
{
  EG_DIRECTION_NONE,
  EG_DIRECTION_FORWARD, /* from the link's first node to its second */
  EG_DIRECTION_BACKWARD,
} EgDirection;

typedef enum
{
  EG_DOMAIN_GRAPH,
  EG_DOMAIN_NODE,
  EG_DOMAIN_LINK,
} EgDomain;

#define EG_N_DOMAINS 3

/* An attribute from another tool, kept so that saving does not lose it. Text is in GRefStrings. */
typedef struct
{
  EgDomain domain;
  char *name;
  char *type;     /* as GraphML's attr.type */
  char *fallback; /* the default value, or NULL */
} EgForeignKey;

typedef struct
{
  guint key; /* an index into foreign_keys */
  char *text;
} EgForeignValue;

typedef struct
{
  char *id;           /* a GRefString, unique in the network */
  char *label;        /* a GRefString, or NULL to show the id */
  EgQuantity *rating; /* production, capacity or demand; NULL on a switch means unlimited */
  GArray *foreign;    /* of EgForeignValue, never changed once set; or NULL */
  double x, y;
  EgKind kind;
  guint line; /* in the file that it was read from, or 0 */
  guint8 placed;
  guint8 standby;
} EgNode;

typedef struct
{
  guint from, to;
  GArray *foreign;
  guint line;
  guint8 open;
  guint8 switchable;
  guint8 direction; /* the saved configuration, an EgDirection */
} EgLink;

typedef struct
{
  char *title; /* a GRefString, empty if there is none */
  char *unit;  /* a GRefString; only a label */
  EgObjective objective;
  GArray *nodes;
  GArray *links;
  GArray *foreign_keys; /* of EgForeignKey, never changed after reading */
  GArray *foreign;      /* the graph's own foreign values, or NULL */
} EgNetwork;

EgNetwork *eg_network_new (void);
EgNetwork *eg_network_copy (const EgNetwork *self);

/* A copy of everything but the nodes and links. */
EgNetwork *eg_network_copy_properties (const EgNetwork *self);

/* A copy in which every link is switchable. */
EgNetwork *eg_network_copy_switchable (const EgNetwork *self);
gboolean eg_network_has_switchable (const EgNetwork *self);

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

/* Replaces a GRefString field with a copy of @text, which may be NULL. */
void eg_text_set (char **field, const char *text);

/* The label, or else the id. */
const char *eg_node_get_name (const EgNode *self);
void eg_node_set_rating (EgNode *self, EgQuantity *rating);

/* A copy holds its own references, which the clear functions or a network's array release. */
EgNode eg_node_copy (const EgNode *self);
EgLink eg_link_copy (const EgLink *self);
void eg_node_clear (EgNode *self);
void eg_link_clear (EgLink *self);

static inline guint
eg_link_get_other_end (const EgLink *self, guint node)
{
  return self->from == node ? self->to : self->from;
}

/* For readers: these return the index of the key, which is added if it is new, and add a value to
 * the foreign data of a node, a link or the network. */
guint eg_network_ensure_foreign_key (EgNetwork *self,
                                     EgDomain domain,
                                     const char *name,
                                     const char *type);
void eg_foreign_values_add (GArray **values, guint key, const char *text);

/* The names in files: "source" and "production", and so on. NULL for EG_KIND_UNKNOWN. */
const char *eg_kind_to_name (EgKind kind);
const char *eg_kind_get_rating_name (EgKind kind);

/* The same for people, translated: "Source" and "Production". */
const char *eg_kind_get_title (EgKind kind);
const char *eg_kind_get_rating_title (EgKind kind);

/* Whether a node of @kind can have @rating: none is negative, and a production is not zero. */
gboolean eg_kind_check_rating (EgKind kind, const EgQuantity *rating, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgNetwork, eg_network_unref)
