/* The words that other tools and people use for our fields and values. Case, accents, spaces and
 * punctuation do not matter. Text passed in has no space at either end, and may be NULL. */
#pragma once

#include "eg-network.h"

#define EG_LONGEST_HEADING 80

/* What the name of a key or a column means. */
typedef struct
{
  EgField field;
  guint rank;                        /* 0 for our own name; the higher, the looser the synonym */
  char unit[EG_LONGEST_HEADING + 4]; /* from "Power (kW)" or "p_mw"; empty if it has none */
  gboolean is_no_power;              /* "Demand (kWh/yr)", "Capacity (A)" */
  gboolean has_unknown_aside; /* "Demand (hp)", "Demand (winter)", or a unit that is only implied */
} EgMeaning;

/* " word ", in lower case and without accents or anything that is not a letter or a digit. */
char *eg_word_fold (const char *word);

EgMeaning eg_word_to_meaning (const char *name, EgDomain domain);

/* A capacity, if the name is one such as "Normal rating (MVA)". A lasting limit ranks before a
 * brief one. */
EgMeaning eg_word_to_link_limit (const char *name);

/* EG_KIND_UNKNOWN if @word is no kind. */
EgKind eg_word_to_kind (const char *word);

/* The same, also for words that agree, as in "Diesel generator". Sets @is_guess if the user should
 * be told. */
EgKind eg_phrase_to_kind (const char *phrase, gboolean *is_guess);

gboolean eg_word_to_flag (const char *word, gboolean *flag);

/* "PQ", "PV" and "slack", or MATPOWER's numbers for them. */
EgKind eg_bus_type_to_kind (const char *word);

/* Whether @name is MATPOWER's for an amount. Those are in MW, and a rating of 0 is none. */
gboolean eg_word_is_of_matpower (const char *name);

/* Each says more against passing power than the one before. */
typedef enum
{
  EG_STATE_UNKNOWN,
  EG_STATE_ON,
  EG_STATE_OPEN,
  EG_STATE_OUT,
} EgState;

/* "closed", "open", "out of service" and the like, but no flag. */
EgState eg_word_to_state (const char *word);

/* The state of a link: "open", "closed", or a flag that is set if it is closed. */
gboolean eg_word_to_closed (const char *word, gboolean *closed);

/* Empty, "NaN", "None", "n/a" and the like. */
gboolean eg_word_is_absent (const char *word);

/* What a spreadsheet shows for a formula that failed: "#N/A", "#DIV/0!", "Err:502". */
gboolean eg_word_is_error (const char *word);

gboolean eg_word_is_zero (const char *word);

/* "inf", "unlimited" and the like. */
gboolean eg_word_is_unlimited (const char *word);
