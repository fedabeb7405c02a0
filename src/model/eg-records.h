/* The plain data that a document is made of. A record is a node, a link or the document itself.
 *
 * Each member that the user can change has a row in the table of fields, which does all
 * copying, comparing, reading and writing. Text is in GRefStrings. What a record points to is never
 * changed, only replaced, so copies share it and may go to other threads.
 */
#pragma once

#include "eg-kind.h"
#include "eg-objective.h"

/* The index of no record. */
#define EG_NONE G_MAXUINT

/* Positions stay within this distance of the origin. */
#define EG_MAX_COORDINATE 1e12

/* The kinds of record. */
typedef enum
{
  EG_DOMAIN_GRAPH, /* the document as a whole */
  EG_DOMAIN_NODE,
  EG_DOMAIN_LINK,
} EgDomain;

#define EG_N_DOMAINS (EG_DOMAIN_LINK + 1)

typedef enum
{
  EG_DIRECTION_NONE,
  EG_DIRECTION_FORWARD, /* from the link's first node to its second */
  EG_DIRECTION_BACKWARD,
} EgDirection;

typedef struct
{
  char *id;           /* unique in the network */
  char *label;        /* or NULL to show the id */
  EgQuantity *rating; /* production, capacity or demand; NULL on a switch means unlimited */
  GArray *foreign;    /* other tools' data, as in eg-foreign.h; or NULL */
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

/* All that the solver sees. Its functions are in eg-network.h. */
typedef struct
{
  char *unit; /* only a label */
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
} EgDocument;
