/* Splits MATLAB source into tokens, without its comments and continuations. */
#pragma once

#include <glib.h>

typedef enum
{
  EG_TOKEN_END,
  EG_TOKEN_NUMBER,
  EG_TOKEN_NAME, /* with its fields, as in mpc.bus */
  EG_TOKEN_STRING,
  EG_TOKEN_SIGN,
} EgTokenType;

typedef struct
{
  const char *at;
  guint next_line;
  guint n_brackets; /* that are open */

  /* The first number that was past the limits, and its line; or NULL. */
  const char *excess, *excess_end;
  guint excess_line;

  /* The present token. */
  EgTokenType type;
  const char *start;
  gsize length;
  guint line;
  double number;
  char sign; /* a line end too; x d p stand for .* ./ .^, e n l g for == ~= <= >=, A O for && || */
  gboolean follows_space;
} EgLexer;

/* @list has spaces between its words. */
gboolean eg_word_is_one_of (const char *word, const char *list);

/* A lexer at the first token of @text, which it borrows. */
EgLexer eg_lexer_start (const char *text);
void eg_lexer_next (EgLexer *self);

static inline gboolean
eg_lexer_is (const EgLexer *self, char sign)
{
  return self->type == EG_TOKEN_SIGN && self->sign == sign;
}

/* Goes past @sign if that is the present token. */
gboolean eg_lexer_accept (EgLexer *self, char sign);

/* The name, or the string without its quotes. The caller owns it. */
char *eg_lexer_get_text (const EgLexer *self);

gboolean eg_lexer_ends_statement (const EgLexer *self);

/* At most the number of rows in the list that opens here, found without reading them. */
gsize eg_lexer_count_rows (const EgLexer *self);

/* Goes on until just @n_brackets are open and a statement, an argument or a bracket ends. */
void eg_lexer_skip (EgLexer *self, guint n_brackets);
