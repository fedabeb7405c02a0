#include "eg-dss-lexer.h"

#include "eg-limits.h"

#include <string.h>

#define LONGEST_NAME 40

EgDssLexer
eg_dss_lexer_start (const char *text)
{
  return (EgDssLexer){ .at = text, .name = g_string_new (NULL), .value = g_string_new (NULL) };
}

void
eg_dss_lexer_clear (EgDssLexer *self)
{
  g_string_free (self->name, TRUE);
  g_string_free (self->value, TRUE);
}

static gboolean
is_at_end (const char *at)
{
  return *at == '\0' || *at == '\n' || *at == '!' || (at[0] == '/' && at[1] == '/');
}

/* Text that was pasted from a manual has no-break spaces. */
static gsize
measure_blank (const char *at)
{
  return *at == ' ' || *at == '\t' ? 1 : at[0] == '\xC2' && at[1] == '\xA0' ? 2 : 0;
}

static void
skip_blanks (EgDssLexer *self)
{
  while (measure_blank (self->at) > 0)
    self->at += measure_blank (self->at);
}

/* Returns whether it was wrapped. */
static gboolean
read_token (EgDssLexer *self, GString *token)
{
  static const char openers[] = "\"'([{", closers[] = "\"')]}";
  const char *opener = *self->at != '\0' ? strchr (openers, *self->at) : NULL;
  const char *start = self->at + (opener != NULL), *end = start;

  if (opener != NULL)
    while (*end != '\0' && *end != '\n' && *end != closers[opener - openers])
      end++;
  else
    while (!is_at_end (end) && *end != ',' && *end != '=' && measure_blank (end) == 0)
      end++;
  g_string_truncate (token, 0);
  g_string_append_len (token, start, end - start);
  self->at = end + (opener != NULL && *end == closers[opener - openers]);
  return opener != NULL;
}

/* Returns whether @token was one variable that holds several words, which is then as if wrapped. */
static gboolean
substitute (EgDssLexer *self, GString *token)
{
  if (self->variables == NULL || strchr (token->str, '@') == NULL)
    return FALSE;

  g_autofree char *written = g_strdup (token->str);
  g_string_truncate (token, 0);
  for (gsize done = 0; written[done] != '\0';)
    {
      const char *at = written + done;
      gsize length = 1 + strcspn (at + 1, *at == '@' ? "@ \t,.|^" : "@");
      g_autofree char *name = g_ascii_strdown (at, (gssize) length);
      const char *text =
          token->len < EG_MAX_TEXT_LENGTH ? g_hash_table_lookup (self->variables, name) : NULL;

      g_string_append_len (token, text != NULL ? text : at, text != NULL ? -1 : (gssize) length);
      done += length;
    }
  self->n_substituted += token->len;
  return strchr (token->str, ' ') != NULL;
}

gboolean
eg_dss_lexer_next (EgDssLexer *self, EgDssWord *word)
{
  for (skip_blanks (self); *self->at == ','; skip_blanks (self))
    self->at++;
  if (is_at_end (self->at))
    return FALSE;

  *word = (EgDssWord){ .value = "~" };
  if (*self->at == '~')
    {
      self->at++;
      return TRUE;
    }

  word->is_wrapped = read_token (self, self->name);
  skip_blanks (self);
  if (*self->at != '=')
    {
      word->is_wrapped |= substitute (self, self->name);
      word->value = self->name->str;
      return TRUE;
    }

  self->at++;
  skip_blanks (self);
  word->is_wrapped = read_token (self, self->value);
  word->is_wrapped |= substitute (self, self->value);
  word->name = g_string_ascii_down (self->name)->str;
  word->value = self->value->str;
  word->is_cut = self->at[0] == ',' && g_ascii_isdigit (self->at[-1]) &&
                 g_ascii_isdigit (self->at[1]) && strchr (word->value, '.') == NULL;
  return TRUE;
}

gboolean
eg_dss_lexer_next_line (EgDssLexer *self)
{
  self->at += strcspn (self->at, "\n");
  if (*self->at == '\0')
    return FALSE;
  self->at++;
  return TRUE;
}

guint
eg_dss_lexer_skip_block (EgDssLexer *self)
{
  guint n_lines = 0;

  skip_blanks (self);
  if (self->at[0] != '/' || self->at[1] != '*')
    return 0;
  for (; *self->at != '\0' && (self->at[0] != '*' || self->at[1] != '/'); self->at++)
    n_lines += *self->at == '\n';

  /* The rest of the last line goes too. */
  while (*self->at != '\0' && *self->at != '\n')
    self->at++;
  return n_lines;
}

const char *
eg_dss_find_name (const char *names, const char *word)
{
  char wanted[LONGEST_NAME + 3] = " ";
  gsize length = 0;

  for (; word[length] != '\0'; length++)
    {
      if (length == LONGEST_NAME || word[length] == ' ')
        return NULL;
      wanted[length + 1] = g_ascii_tolower (word[length]);
    }

  const char *first = length > 0 ? strstr (names, wanted) : NULL;
  if (first == NULL)
    return NULL;
  wanted[length + 1] = ' ';

  const char *exact = strstr (first, wanted);
  return (exact != NULL ? exact : first) + 1;
}

gboolean
eg_dss_name_is (const char *found, const char *name)
{
  for (; *name != '\0'; name++)
    if (*found++ != *name)
      return FALSE;
  return *found == ' ';
}
