/* One node's or link's values by field, as GraphML and tables both give them. */
#pragma once

#include "eg-input.h"
#include "eg-name-index.h"
#include "eg-vocabulary.h"

/* Its text is NULL if there is none. */
typedef struct
{
  const char *text;
  const char *name; /* of its key or column, or NULL */
  const char *unit; /* the one in the name of its key or column, or NULL */
  guint line;
  gboolean is_default;
  guint origin;      /* the index of its key or column */
  gboolean is_stray; /* set on reading a node that cannot have it: keep it as another tool's */
} EgValue;

typedef struct
{
  EgInput *input;
  GArray *parts;     /* of EgBusPart, or NULL */
  GArray *out;       /* the sources with a production of 0, or NULL */
  EgNote *leftovers; /* on the ratings that were left out, once there are many */
  EgValue values[EG_N_GRAPH_FIELDS];
  EgDecimalSign sign, coordinate_sign;
  EgDecimalSign control_sign;     /* of an export or a storage */
  gboolean is_strict;             /* the file's version gives our names no other meaning */
  gboolean interprets_technology; /* "PV" becomes "solar", and may give the kind */
  gboolean has_bus_types;         /* the kinds are those of a power flow, so "PV" is not solar */
  gboolean took_kind_from_rating;
  gboolean took_kind_from_technology;
  gboolean took_fallback_kind;
  gboolean took_production_from_capacity;
  gboolean has_stray[EG_N_GRAPH_FIELDS];
  guint n_leftovers;
} EgRecord;

void eg_record_clear (EgRecord *self);

gboolean eg_record_has (const EgRecord *self, EgField field);

/* The same, unless it is only a default. */
gboolean eg_record_gives (const EgRecord *self, EgField field);

/* Sets each field of @item that needs nothing but its own value. */
gboolean eg_record_read_fields (EgRecord *self, EgItem item);

/* Whether it is given, and is neither 0 nor unlimited. */
gboolean eg_record_gives_amount (const EgRecord *self, EgField field);

gboolean eg_record_read_amount (EgRecord *self, guint node, EgField field, const EgValue *value);

/* A node whose values tell no kind gets @fallback. */
gboolean eg_record_read_kind (EgRecord *self, guint index, EgKind fallback);

/* Sets all but the id and the kind. */
gboolean eg_record_read_node (EgRecord *self, guint index);

/* Notes what was assumed for all the nodes read. */
void eg_record_finish (EgRecord *self);
