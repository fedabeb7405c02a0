/* Splits a line of an OpenDSS script, or the inside of a list, into values and their names. */
#pragma once

#include <glib.h>

typedef struct
{
  const char *name; /* in lower case; NULL if the value has none */
  const char *value;
  gboolean is_wrapped; /* it stood in quotes or brackets, so a number is a formula */
  gboolean is_cut;     /* a comma ends it between two digits, as in 1,5 */
} EgDssWord;

typedef struct
{
  const char *at;
  GString *name, *value;
  GHashTable *variables; /* from "@name" in lower case to its text; or NULL */
  gsize n_substituted;   /* bytes that came from those */
} EgDssLexer;

/* It reads @text up to a comment or the end of the line. */
EgDssLexer eg_dss_lexer_start (const char *text);
void eg_dss_lexer_clear (EgDssLexer *self);

/* Returns FALSE at the end of the line. The texts of @word last until the next call. */
gboolean eg_dss_lexer_next (EgDssLexer *self, EgDssWord *word);

/* Goes to the start of the next line. Returns FALSE if there is none. */
gboolean eg_dss_lexer_next_line (EgDssLexer *self);

/* At the start of a line, passes a block comment, and returns how many line ends that was. */
guint eg_dss_lexer_skip_block (EgDssLexer *self);

/* Where @word stands among @names, each of which is between spaces: itself, or else the first that
 * it abbreviates. NULL if there is none. */
const char *eg_dss_find_name (const char *names, const char *word);

/* Whether the one at @found, a place in such a list, is @name. */
gboolean eg_dss_name_is (const char *found, const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (EgDssLexer, eg_dss_lexer_clear)
