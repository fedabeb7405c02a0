/* The plain data that a document is made of. A record is the document itself or one of its items.
 *
 * Each member that the user can change has a row in the table of fields, which does all
 * copying, comparing, reading and writing. Text is in GRefStrings. What a record points to is never
 * changed, only replaced, so copies share it and may go to other threads.
 */
#pragma once

#include "eg-geometry.h"
#include "eg-kind.h"
#include "eg-objective.h"
#include "eg-profiles.h"
#include "eg-sharing.h"

/* The index of no record. */
#define EG_NONE G_MAXUINT

#define EG_MOST_BENDS 1000

/* The kinds of record. */
typedef enum
{
  EG_DOMAIN_GRAPH, /* the document as a whole */
  EG_DOMAIN_NODE,
  EG_DOMAIN_LINK,
  EG_DOMAIN_NOTE,
  EG_DOMAIN_AREA,
  EG_DOMAIN_PLAN,
} EgDomain;

#define EG_N_DOMAINS (EG_DOMAIN_PLAN + 1)

/* Those that a graph has in any tool. The rest are only drawn. */
#define EG_N_GRAPH_DOMAINS (EG_DOMAIN_LINK + 1)

typedef enum
{
  EG_DIRECTION_NONE,
  EG_DIRECTION_FORWARD, /* from the link's first node to its second */
  EG_DIRECTION_BACKWARD,
} EgDirection;

typedef struct
{
  char *id;             /* unique in the network */
  char *label;          /* or NULL to show the id */
  EgQuantity *rating;   /* production, capacity or demand; NULL on a switch means unlimited */
  EgQuantity *export;   /* the most that a source takes back, or NULL */
  EgQuantity *storage;  /* a battery's energy, in the unit times hours; or NULL */
  GArray *foreign;      /* other tools' data, as in eg-foreign.h; or NULL */
  char *technology;     /* what it is, for its picture; or NULL */
  char *profile;        /* the heading of the profile that its rating follows, or NULL */
  GArray *label_offset; /* one EgPoint, from the node to its label's centre; or NULL for any free
                           place */
  double x, y;
  EgKind kind;
  guint line; /* in the file that it was read from, or 0 */
  guint8 placed;
  guint8 standby;
  guint8 first;    /* a source that runs before the others */
  guint8 critical; /* a sink that is shed last */
} EgNode;

typedef struct
{
  guint from, to;
  GArray *foreign;
  GArray *bends;        /* of EgPoint, from its first node to its second; or NULL */
  GArray *label_offset; /* as a node's, from the link's middle */
  guint line;
  guint8 open;
  guint8 switchable;
  guint8 fixed;     /* it has no switch, whatever switchable says */
  guint8 direction; /* the saved configuration, an EgDirection */
  guint8 right_angles;
} EgLink;

typedef struct
{
  char *text;
  double x, y; /* of its centre */
} EgTextNote;

typedef enum
{
  EG_TINT_GREEN,
  EG_TINT_BLUE,
  EG_TINT_YELLOW,
  EG_TINT_ROSE,
  EG_TINT_GREY,
} EgTint;

#define EG_N_TINTS (EG_TINT_GREY + 1)

/* Where an area or a site plan lies. */
typedef struct
{
  double x, y; /* of its top left corner */
  double width, height;
} EgExtent;

/* A named part of the site. It holds whatever lies inside it. */
typedef struct
{
  EgExtent extent;
  char *name;  /* or NULL */
  guint8 tint; /* an EgTint */
  guint8 shows_demand;
} EgArea;

/* A picture under the drawing. A document has at most one. */
typedef struct
{
  EgExtent extent;
  GBytes *image; /* a PNG or JPEG file, the right way up */
  double fade;   /* from 0, as it is, to 1, invisible */
  double metres; /* how wide it is on the ground; 0 if that is not known */
  guint8 locked;
} EgSitePlan;

/* All that the solver sees. Its functions are in eg-network.h. */
typedef struct
{
  char *unit; /* only a label */
  EgSharing sharing;
  GArray *nodes;
  GArray *links;
} EgNetwork;

/* All that a file holds. Its functions are in eg-document.h, which the solver cannot include. */
typedef struct
{
  EgNetwork *network;
  char *title; /* empty if there is none */
  EgObjective objective;
  GArray *foreign;
  GArray *foreign_keys; /* of EgForeignKey; never changed after reading */
  GArray *notes, *areas, *plans;
  EgProfiles *scenarios, *series; /* each may be NULL */
} EgDocument;
