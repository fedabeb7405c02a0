/* A network from GraphML or tables whose items have all been read, and what is needed to settle
 * the things that no single item tells. */
#pragma once

#include "eg-input.h"

/* A source or a sink that stands for part of another node's record. */
typedef struct
{
  guint bus, node;
  EgKind stated; /* the kind that the record gave */
} EgBusPart;

typedef struct
{
  EgInput *inputs[EG_N_GRAPH_DOMAINS]; /* that the nodes and the links are from */
  const GArray *parts;                 /* of EgBusPart, or NULL */
  guint8 *is_used;                     /* by foreign key; eg_settle() provides it */
  guint header_lines[EG_N_GRAPH_DOMAINS];
  guint first_middle;   /* the nodes from here on stand for the ratings of links */
  guint n_parent_links; /* the first links, which a column of parents gave */
  gboolean is_table;
} EgSettling;

/* What the file gave as one link. */
typedef struct
{
  guint from, to;
  guint middle; /* or EG_NONE */
  guint link;   /* that has its properties; the one before it leads to any middle */
} EgFileLink;

/* Of EgFileLink. */
GArray *eg_settling_list_links (const EgSettling *self);

static inline EgReading *
eg_settling_get_reading (const EgSettling *self)
{
  return self->inputs[EG_DOMAIN_NODE]->reading;
}

static inline const EgForeignKey *
eg_settling_get_key (const EgSettling *self, guint key)
{
  return &g_array_index (eg_settling_get_reading (self)->document->foreign_keys, EgForeignKey, key);
}

/* What the node or link at @index has under a foreign @key, or NULL if that says nothing. */
const char *eg_settling_get_value (const EgSettling *self, guint key, guint index);
