/* One change to a network that would help it. */
#pragma once

#include "eg-operations.h"

typedef enum
{
  EG_REMEDY_FREE,    /* make every link switchable that is not fixed, for a better balance */
  EG_REMEDY_SWITCH,  /* this and the rest bring a network within its limits */
  EG_REMEDY_CONTROL, /* use controlled sharing */
  EG_REMEDY_RAISE,
  EG_REMEDY_SHED,
} EgRemedyKind;

typedef struct
{
  EgQuantity *rating; /* a short decimal */
  guint node;
} EgNewRating;

typedef struct
{
  GArray *operations; /* of EgOperation, in order; may be empty */
  GArray *ratings;    /* of EgNewRating; may be empty */
  EgResult *outcome;  /* of solving the changed network; NULL until it is checked */
  EgRemedyKind kind;
} EgRemedy;

EgRemedy *eg_remedy_new (EgRemedyKind kind);
void eg_remedy_free (EgRemedy *self);

/* Takes @rating. */
void eg_remedy_add_rating (EgRemedy *self, guint node, EgQuantity *rating);

/* Changes @network, and removes its saved configuration. */
void eg_remedy_apply (const EgRemedy *self, EgNetwork *network);

/* The name in JSON, a static string. */
const char *eg_remedy_kind_to_name (EgRemedyKind kind);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (EgRemedy, eg_remedy_free)
