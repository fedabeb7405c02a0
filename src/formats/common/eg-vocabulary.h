/* The words that other tools and people use for our fields and values. Case, accents, spaces and
 * punctuation do not matter. Text passed in has no space at either end, and may be NULL. */
#pragma once

#include "eg-network.h"

/* What the name of a key or a column means. */
typedef struct
{
  EgField field;
  guint rank;                 /* 0 for our own name; the higher, the looser the synonym */
  char unit[8];               /* from "Power (kW)" or "p_mw"; empty if it has none */
  gboolean is_no_power;       /* "Demand (kWh/yr)", "Capacity (A)" */
  gboolean has_unknown_aside; /* "Demand (hp)" */
} EgMeaning;

/* " word ", in lower case and without accents or anything that is not a letter or a digit. */
char *eg_word_fold (const char *word);

EgMeaning eg_word_to_meaning (const char *name, EgDomain domain);

/* EG_KIND_UNKNOWN if @word is no kind. */
EgKind eg_word_to_kind (const char *word);

/* The same, also for words that agree, as in "Diesel generator". Sets @is_guess if the user should
 * be told. */
EgKind eg_phrase_to_kind (const char *phrase, gboolean *is_guess);

gboolean eg_word_to_flag (const char *word, gboolean *flag);

/* The state of a link: "open", "closed", or a flag that is set if it is closed. */
gboolean eg_word_to_closed (const char *word, gboolean *closed);

/* Empty, "NaN", "None", "n/a" and the like. */
gboolean eg_word_is_absent (const char *word);

/* "inf", "unlimited" and the like. */
gboolean eg_word_is_unlimited (const char *word);
