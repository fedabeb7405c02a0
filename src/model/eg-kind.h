/* The three kinds of node, and what each calls its rating. */
#pragma once

#include "eg-quantity.h"

typedef enum
{
  EG_KIND_UNKNOWN,
  EG_KIND_SOURCE,
  EG_KIND_SWITCH,
  EG_KIND_SINK,
} EgKind;

#define EG_N_KINDS (EG_KIND_SINK + 1)

/* The names in files: "source" and "production", and so on. NULL for EG_KIND_UNKNOWN. */
const char *eg_kind_to_name (EgKind kind);
const char *eg_kind_get_rating_name (EgKind kind);

/* The same for people, translated: "Source" and "Production". */
const char *eg_kind_get_title (EgKind kind);
const char *eg_kind_get_rating_title (EgKind kind);

/* Whether a node of @kind can have @rating: none is negative. */
gboolean eg_kind_check_rating (EgKind kind, const EgQuantity *rating, GError **error);
