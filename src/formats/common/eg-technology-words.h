/* The words that other tools and people use for technologies, in English, French and German. Text
 * passed in may be NULL. */
#pragma once

#include "eg-technology.h"

/* What the whole of @word means; none unless that is of @kind, or @kind is unknown. */
EgTechnology eg_word_to_technology (const char *word, EgKind kind);

/* The same, also for words that agree, as in "Big wind farm". */
EgTechnology eg_phrase_to_technology (const char *phrase, EgKind kind);

/* Our name for @word if it has one, or else @word itself. NULL if it says nothing. */
const char *eg_word_name_technology (const char *word, EgKind kind);
