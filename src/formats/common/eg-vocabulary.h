/* The words that other tools and people use for our fields and values. Case, accents, spaces and
 * punctuation do not matter. Text passed in has no space at either end, and may be NULL. */
#pragma once

#include "eg-network.h"

typedef enum
{
  EG_FIELD_NONE,

  EG_FIELD_VERSION,
  EG_FIELD_TITLE,
  EG_FIELD_UNIT,
  EG_FIELD_OBJECTIVE,

  EG_FIELD_ID,
  EG_FIELD_LABEL,
  EG_FIELD_KIND,
  EG_FIELD_PRODUCTION,
  EG_FIELD_CAPACITY,
  EG_FIELD_DEMAND,
  EG_FIELD_RATING, /* whichever of the three the kind has */
  EG_FIELD_X,
  EG_FIELD_Y,
  EG_FIELD_STANDBY,
  EG_FIELD_PARENT,

  EG_FIELD_FROM,
  EG_FIELD_TO,
  EG_FIELD_OPEN,
  EG_FIELD_CLOSED,
  EG_FIELD_SWITCHABLE,
  EG_FIELD_DIRECTION,
  EG_FIELD_DIRECTION_FROM,

  EG_FIELD_RESULT, /* written for other tools, and recomputed */

  EG_N_FIELDS,
} EgField;

/* What the name of a key or a column means. */
typedef struct
{
  EgField field;
  guint rank;                 /* 0 for our own name; the higher, the looser the synonym */
  char unit[8];               /* from "Power (kW)" or "p_mw"; empty if it has none */
  gboolean is_no_power;       /* "Demand (kWh/yr)", "Capacity (A)" */
  gboolean has_unknown_aside; /* "Demand (hp)" */
} EgMeaning;

EgMeaning eg_word_to_meaning (const char *name, EgDomain domain);

/* Our own name for @field. */
const char *eg_field_to_name (EgField field);

/* EG_KIND_UNKNOWN if @word is no kind. */
EgKind eg_word_to_kind (const char *word);

/* The same, also for words that agree, as in "Diesel generator". Sets @is_guess if the user should
 * be told. */
EgKind eg_phrase_to_kind (const char *phrase, gboolean *is_guess);

EgField eg_kind_to_field (EgKind kind);

gboolean eg_word_to_flag (const char *word, gboolean *flag);

/* The state of a link: "open", "closed", or a flag that is set if it is closed. */
gboolean eg_word_to_closed (const char *word, gboolean *closed);

/* Empty, "NaN", "None", "n/a" and the like. */
gboolean eg_word_is_absent (const char *word);

/* "inf", "unlimited" and the like. */
gboolean eg_word_is_unlimited (const char *word);
