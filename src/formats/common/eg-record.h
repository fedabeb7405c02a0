/* One node's or link's values by field, as GraphML and tables both give them. */
#pragma once

#include "eg-input.h"
#include "eg-name-index.h"
#include "eg-vocabulary.h"

/* Its text is NULL if there is none. */
typedef struct
{
  const char *text;
  const char *unit; /* the one in the name of its key or column, or NULL */
  guint line;
  gboolean is_default;
  guint origin;      /* the index of its key or column */
  gboolean is_stray; /* set on reading a node that cannot have it: keep it as another tool's */
} EgValue;

typedef struct
{
  EgInput *input;
  EgValue values[EG_N_GRAPH_FIELDS];
  EgDecimalSign sign, coordinate_sign;
  EgDecimalSign control_sign;     /* of an export or a storage */
  gboolean is_strict;             /* the file's version gives our names no other meaning */
  gboolean interprets_technology; /* "PV" becomes "solar", and may give the kind */
  gboolean took_kind_from_rating;
  gboolean took_kind_from_technology;
  gboolean took_fallback_kind;
  gboolean took_production_from_capacity;
  gboolean has_stray[EG_N_GRAPH_FIELDS];
  guint n_out, first_out; /* of the sources with a production of 0 */
} EgRecord;

gboolean eg_record_has (const EgRecord *self, EgField field);

/* The same, unless it is only a default. */
gboolean eg_record_gives (const EgRecord *self, EgField field);

/* Sets each field of @item that needs nothing but its own value. */
gboolean eg_record_read_fields (EgRecord *self, EgItem item);

/* Sets all but the id. A node whose values tell no kind gets @fallback. */
gboolean eg_record_read_node (EgRecord *self, guint index, EgKind fallback);

/* Sets all but its ends. */
gboolean eg_record_read_link (EgRecord *self, guint index);

/* Links have no limit of their own, so one with a capacity leads through a switch. The second adds
 * that between @end and @other, links @end to it, and makes it the new @end. */
gboolean eg_record_limits_link (const EgRecord *self);
gboolean
eg_record_pass_through_switch (EgRecord *self, EgNameIndex *names, guint *end, guint other);

/* Notes what was assumed for all the nodes read. */
void eg_record_finish (EgRecord *self);
