/* GraphML's structure, in any order and namespace, before any meaning is given to it. */
#pragma once

#include "eg-graphml-graphics.h"

#define EG_ALL_DOMAINS ((1U << EG_N_GRAPH_DOMAINS) - 1)

typedef struct
{
  const char *id;
  const char *name;     /* its id if it has no attr.name */
  const char *type;     /* or NULL */
  const char *fallback; /* its default, or NULL */
  guint domains;        /* a bit for each EgDomain that it is declared for */
  gboolean declared;
  gboolean is_graphics; /* yEd's own */
  guint line;
  guint next; /* another declaration with the same id, or EG_NONE */
} EgGraphmlKey;

typedef struct
{
  guint key;
  const char *text;
  guint line;
  guint next; /* of the same item, or EG_NONE */
} EgGraphmlDatum;

/* The graph, a node or an edge. */
typedef struct
{
  union
  {
    const char *id;     /* of a node */
    const char *source; /* of an edge */
  };
  const char *target;
  EgGraphics *graphics; /* or NULL */
  guint line;
  guint first_datum;
  guint last_datum;
  gboolean is_group;
} EgGraphmlItem;

typedef struct
{
  GStringChunk *strings;
  GArray *keys;
  GHashTable *key_by_id; /* to the index of the first declaration, plus one */
  GArray *data;
  GArray *items[EG_N_GRAPH_DOMAINS]; /* one graph, the nodes, the edges */
  GHashTable *shared_shapes;         /* yEd Live's resource keys, to an EgKind */
  gboolean has_graphics;
} EgGraphml;

/* Returns NULL after failing on @input. */
EgGraphml *eg_graphml_parse (EgInput *input);
void eg_graphml_free (EgGraphml *self);

/* The declaration of the same id that suits @domain best; tools reuse ids and misstate domains. */
guint eg_graphml_resolve_key (const EgGraphml *self, guint key, EgDomain domain);

static inline EgGraphmlKey *
eg_graphml_key (const EgGraphml *self, guint index)
{
  return &g_array_index (self->keys, EgGraphmlKey, index);
}

static inline EgGraphmlDatum *
eg_graphml_datum (const EgGraphml *self, guint index)
{
  return &g_array_index (self->data, EgGraphmlDatum, index);
}

static inline EgGraphmlItem *
eg_graphml_item (const EgGraphml *self, EgDomain domain, guint index)
{
  return &g_array_index (self->items[domain], EgGraphmlItem, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgGraphml, eg_graphml_free)
