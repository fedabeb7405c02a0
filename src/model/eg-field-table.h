/* The table of fields: every property of a record, with its name, its type and what it affects.
 *
 * Copying, comparing, undo, paste, GraphML, CSV, the inspector and the table view all walk this
 * table. So a new property is a member in eg-records.h, a constant here and a row in
 * eg-field-table.c.
 */
#pragma once

#include "eg-records.h"

/* Grouped by domain, in the order in which they are written. */
typedef enum
{
  EG_FIELD_NONE,

  EG_FIELD_VERSION,
  EG_FIELD_TITLE,
  EG_FIELD_UNIT,
  EG_FIELD_OBJECTIVE,
  EG_FIELD_SHARING,
  EG_FIELD_SCENARIOS,
  EG_FIELD_SERIES,
  EG_FIELD_NOTES, /* these three hold the items of a domain that GraphML has no element for */
  EG_FIELD_AREAS,
  EG_FIELD_PLANS,
  EG_FIELD_GRAPH_FOREIGN,

  EG_FIELD_ID,
  EG_FIELD_LABEL,
  EG_FIELD_KIND,
  EG_FIELD_PRODUCTION,
  EG_FIELD_CAPACITY,
  EG_FIELD_DEMAND,
  EG_FIELD_RATING, /* whichever of the three the kind has */
  EG_FIELD_PARENT,
  EG_FIELD_TECHNOLOGY,
  EG_FIELD_STANDBY,
  EG_FIELD_FIRST,
  EG_FIELD_EXPORT,
  EG_FIELD_STORAGE,
  EG_FIELD_CRITICAL,
  EG_FIELD_PROFILE,
  EG_FIELD_PLACED,
  EG_FIELD_X,
  EG_FIELD_Y,
  EG_FIELD_NODE_LABEL_OFFSET,
  EG_FIELD_NODE_FOREIGN,

  EG_FIELD_FROM,
  EG_FIELD_TO,
  EG_FIELD_OPEN,
  EG_FIELD_CLOSED,
  EG_FIELD_SWITCHABLE,
  EG_FIELD_FIXED,
  EG_FIELD_BENDS,
  EG_FIELD_RIGHT_ANGLES,
  EG_FIELD_LINK_LABEL_OFFSET,
  EG_FIELD_DIRECTION,
  EG_FIELD_DIRECTION_FROM,
  EG_FIELD_RESULT, /* written for other tools, and worked out again on opening */
  EG_FIELD_LINK_FOREIGN,

  EG_FIELD_NOTE_TEXT,
  EG_FIELD_NOTE_X,
  EG_FIELD_NOTE_Y,

  EG_FIELD_AREA_NAME,
  EG_FIELD_AREA_X,
  EG_FIELD_AREA_Y,
  EG_FIELD_AREA_WIDTH,
  EG_FIELD_AREA_HEIGHT,
  EG_FIELD_AREA_TINT,
  EG_FIELD_AREA_SHOWS_DEMAND,

  EG_FIELD_PLAN_X,
  EG_FIELD_PLAN_Y,
  EG_FIELD_PLAN_WIDTH,
  EG_FIELD_PLAN_HEIGHT,
  EG_FIELD_PLAN_FADE,
  EG_FIELD_PLAN_METRES,
  EG_FIELD_PLAN_LOCKED,
  EG_FIELD_PLAN_IMAGE,

  EG_N_FIELDS,
} EgField;

/* Those of the domains that a graph has in any tool. */
#define EG_N_GRAPH_FIELDS (EG_FIELD_LINK_FOREIGN + 1)

typedef enum
{
  EG_STORE_NOTHING,  /* only files have it: a reader turns it into other fields */
  EG_STORE_TEXT,     /* a GRefString, or NULL */
  EG_STORE_FLAG,     /* a guint8 */
  EG_STORE_CHOICE,   /* an enum or a guint8 */
  EG_STORE_QUANTITY, /* an EgQuantity in the network's unit, or NULL */
  EG_STORE_NUMBER,   /* a double */
  EG_STORE_NODE,     /* a node's index */
  EG_STORE_POINTS,   /* a GArray of EgPoint that is not empty, or NULL */
  EG_STORE_BYTES,    /* a GBytes */
  EG_STORE_PROFILES, /* an EgProfiles, or NULL */
  EG_STORE_FOREIGN,  /* a GArray of EgForeignValue, or NULL */
  EG_N_STORES,
} EgStore;

/* How much of what is known about a network a change spoils. Each implies those before it. */
typedef enum
{
  EG_IMPACT_NONE,
  EG_IMPACT_LOOK,       /* names and positions */
  EG_IMPACT_DIRECTIONS, /* the saved configuration */
  EG_IMPACT_CONTROL,    /* what only a controller heeds; eg_document_compare() makes it one of its
                           neighbours */
  EG_IMPACT_MODEL,      /* what the solver sees */
} EgImpact;

typedef struct
{
  const char *name;   /* in files; NULL if they do not name it */
  double least, most; /* of a number, or of how many points it has; both 0 for any */
  EgStore store;
  guint offset, size;
  gboolean is_in_network; /* a field of the document that its network holds */
  EgImpact impact;        /* EG_IMPACT_NONE for a setting of the view, which is no edit */
  guint kinds;            /* a bit for each EgKind of node that has it; 0 for all */
  gboolean is_energy;     /* an amount in the unit times hours */
  EgField needs;          /* a flag without which it has no value */
  guint since; /* the format version that a file needs for it, if that is not the first */

  /* Of a choice. A name is NULL for the choice that means "not set". */
  guint n_choices;
  const char *(*get_choice_name) (guint choice);
  const char *(*get_choice_title) (guint choice); /* translated; NULL if the field has no title */

  /* For people, untranslated. The inspector shows each field that has a title. */
  const char *title;
  const char *hint;        /* or NULL */
  const char *state;       /* the word for a node that has this flag */
  const char *edit_title;  /* the undo step's, in the context "edit" */
  const char *unset_title; /* the same for clearing a flag, or NULL if it is no other */
} EgFieldSpec;

typedef struct
{
  EgField first, last;
  guint size;      /* of a record */
  EgImpact impact; /* of adding or removing one */
  EgField holder;  /* the field of the document in which a file has them, if it has no element for
                      them */
} EgDomainSpec;

extern const EgFieldSpec eg_fields[EG_N_FIELDS];
extern const EgDomainSpec eg_domains[EG_N_DOMAINS];

static inline gboolean
eg_field_needs_controller (EgField field)
{
  return eg_fields[field].impact == EG_IMPACT_CONTROL;
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the first argument is a name to declare. */
#define EG_FOR_EACH_FIELD(field, domain)                                                           \
  for (EgField field = eg_domains[domain].first; field <= eg_domains[domain].last; field++)
/* NOLINTEND(bugprone-macro-parentheses) */
