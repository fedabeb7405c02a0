/* Sets the properties of an OpenDSS object. Those that say nothing about active power are passed.
 */
#pragma once

#include "eg-dss-lexer.h"
#include "eg-dss-model.h"

/* Applies @first, which may be NULL, and then the rest of the lexer's line. */
gboolean eg_dss_edit (EgDssModel *model,
                      EgDssPlace place,
                      EgDssObject *object,
                      const EgDssWord *first,
                      EgDssLexer *lexer);

/* Fails at @place unless @word is a number. */
gboolean eg_dss_read_number (EgDssPlace place, const EgDssWord *word, double *number);

/* As OpenDSS does, by the first letter. */
gboolean eg_dss_is_yes (const char *text);

/* Finds a shape, or makes the one that is built in. NULL if there is neither. */
EgDssObject *eg_dss_find_shape (EgDssModel *model, EgDssPlace place, const char *name);
