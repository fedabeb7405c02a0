#include "eg-matlab-lexer.h"

#include "eg-quantity.h"

#include <errno.h>
#include <string.h>

#define BLANKS " \t\r\f\v"

gboolean
eg_word_is_one_of (const char *word, const char *list)
{
  gsize length = strlen (word);

  for (const char *at = list; length > 0 && (at = strstr (at, word)) != NULL; at++)
    if ((at == list || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
      return TRUE;
  return FALSE;
}

static gboolean
is_alone_on_line (const char *line, const char *mark)
{
  line += strspn (line, BLANKS);
  return g_str_has_prefix (line, mark) &&
         strchr ("\n", line[2 + strspn (line + 2, BLANKS)]) != NULL;
}

static void
skip_line (EgLexer *self)
{
  self->at += strcspn (self->at, "\n");
  self->next_line += *self->at == '\n';
  self->at += *self->at == '\n';
}

/* From the start of a line. They nest. */
static void
skip_block_comments (EgLexer *self)
{
  for (guint depth = 0; *self->at != '\0' && (depth > 0 || is_alone_on_line (self->at, "%{"));
       skip_line (self))
    depth += is_alone_on_line (self->at, "%{") - is_alone_on_line (self->at, "%}");
}

static void
skip_blanks (EgLexer *self)
{
  for (self->at += strspn (self->at, BLANKS); g_str_has_prefix (self->at, "...");
       self->at += strspn (self->at, BLANKS))
    skip_line (self);
  if (*self->at == '%' || *self->at == '#')
    self->at += strcspn (self->at, "\n");
}

/* Other numbers are held to the limit on the exponent only if they are used, since 1e99 is a common
 * way to say "no limit". */
static gboolean
is_past_limits (const char *digits)
{
  gsize first = strspn (digits, "0."), end = strcspn (digits, "eE"), n_digits = 0;

  while (end > first && (digits[end - 1] == '0' || digits[end - 1] == '.'))
    end--;
  for (gsize i = first; i < end; i++)
    n_digits += digits[i] != '.';
  return n_digits > EG_QUANTITY_MAX_DIGITS;
}

static double
convert_number (EgLexer *self, const char *end)
{
  char *stop = NULL;
  double number = g_ascii_strtod (self->at, &stop);

  if (stop == end && errno != ERANGE && end - self->at <= EG_QUANTITY_MAX_DIGITS)
    return number;

  g_autofree char *digits =
      g_strdelimit (g_strndup (self->at, (gsize) (end - self->at)), "dD", 'e');
  number = g_ascii_strtod (digits, NULL);
  if (self->excess == NULL && (errno == ERANGE || is_past_limits (digits)))
    {
      self->excess = self->at;
      self->excess_end = end;
      self->excess_line = self->line;
    }
  return number;
}

static void
read_number (EgLexer *self)
{
  const char *end = self->at + strspn (self->at, "0123456789");

  if (*end == '.' && (end[1] == '\0' || strchr ("*/^.", end[1]) == NULL))
    end += 1 + strspn (end + 1, "0123456789");
  if (*end != '\0' && strchr ("eEdD", *end) != NULL &&
      g_ascii_isdigit (end[1 + (end[1] == '+' || end[1] == '-')]))
    end += 2 + strspn (end + 2, "0123456789");

  self->type = EG_TOKEN_NUMBER;
  self->number = convert_number (self, end);
  self->at = end;
}

static void
read_string (EgLexer *self)
{
  char quote = *self->at++;

  while (*self->at != '\0' && *self->at != '\n' && (*self->at != quote || self->at[1] == quote))
    self->at += *self->at == quote ? 2 : 1;
  self->at += *self->at == quote;
  self->type = EG_TOKEN_STRING;
}

static void
read_sign (EgLexer *self)
{
  static const char element_wise[] = "*/^'", comparisons[] = "=~!<>";
  char first = *self->at++;
  const char *second = *self->at != '\0' ? strchr (element_wise, *self->at) : NULL;

  self->type = EG_TOKEN_SIGN;
  self->sign = first;
  if (first == '.' && second != NULL)
    self->sign = "xdp'"[second - element_wise];
  else if (*self->at == '=' && strchr (comparisons, first) != NULL)
    self->sign = "ennlg"[strchr (comparisons, first) - comparisons];
  else if ((first == '&' || first == '|') && *self->at == first)
    self->sign = first == '&' ? 'A' : 'O';
  self->at += self->sign != first;
  if (first == '\n')
    {
      self->next_line++;
      skip_block_comments (self);
    }
}

void
eg_lexer_next (EgLexer *self)
{
  const char *before = self->at;
  gboolean follows_value = self->type == EG_TOKEN_NUMBER || self->type == EG_TOKEN_NAME ||
                           (self->type == EG_TOKEN_SIGN && strchr (")]}'", self->sign) != NULL);

  if (self->type == EG_TOKEN_SIGN && strchr ("([{", self->sign) != NULL)
    self->n_brackets++;
  else if (self->type == EG_TOKEN_SIGN && strchr (")]}", self->sign) != NULL &&
           self->n_brackets > 0)
    self->n_brackets--;

  skip_blanks (self);
  self->follows_space = self->at > before;
  self->start = self->at;
  self->line = self->next_line;
  if (*self->at == '\0')
    self->type = EG_TOKEN_END;
  else if (g_ascii_isdigit (self->at[*self->at == '.']))
    read_number (self);
  else if (g_ascii_isalpha (*self->at))
    for (self->type = EG_TOKEN_NAME; g_ascii_isalnum (*self->at) || *self->at == '_' ||
                                     (*self->at == '.' && g_ascii_isalpha (self->at[1]));)
      self->at++;
  else if (*self->at == '"' || (*self->at == '\'' && (self->follows_space || !follows_value)))
    read_string (self);
  else
    read_sign (self);
  self->length = (gsize) (self->at - self->start);
}

EgLexer
eg_lexer_start (const char *text)
{
  EgLexer self = { .at = text, .next_line = 1 };

  skip_block_comments (&self);
  eg_lexer_next (&self);
  return self;
}

gboolean
eg_lexer_accept (EgLexer *self, char sign)
{
  gboolean is_there = eg_lexer_is (self, sign);

  if (is_there)
    eg_lexer_next (self);
  return is_there;
}

char *
eg_lexer_get_text (const EgLexer *self)
{
  GString *text = g_string_new (NULL);

  if (self->type != EG_TOKEN_STRING)
    g_string_append_len (text, self->start, (gssize) self->length);
  for (gsize i = 1; self->type == EG_TOKEN_STRING && i < self->length; i++)
    {
      /* A quotation mark is either doubled or the last. */
      i += self->start[i] == self->start[0];
      if (i < self->length)
        g_string_append_c (text, self->start[i]);
    }
  return g_string_free (text, FALSE);
}

gboolean
eg_lexer_ends_statement (const EgLexer *self)
{
  return self->type == EG_TOKEN_END || (self->n_brackets == 0 && self->type == EG_TOKEN_SIGN &&
                                        strchr (";,\n", self->sign) != NULL);
}

gsize
eg_lexer_count_rows (const EgLexer *self)
{
  gsize n_rows = 0;

  for (const char *at = self->at; eg_lexer_is (self, '['); at++)
    {
      n_rows += g_ascii_isdigit (at[strspn (at, BLANKS)]);
      at += strspn (at, G_CSET_DIGITS BLANKS "eE+-,;");
      while (*at == '.' && at[1] != '.')
        at += 1 + strspn (at + 1, G_CSET_DIGITS BLANKS "eE+-,;");
      if (*at == '%' && at[1] != '{')
        at += strcspn (at, "\n");
      if (*at != '\n')
        break;
    }
  return n_rows;
}

void
eg_lexer_skip (EgLexer *self, guint n_brackets)
{
  while (self->type != EG_TOKEN_END &&
         (self->n_brackets > n_brackets || self->type != EG_TOKEN_SIGN ||
          strchr (n_brackets > 0 ? ";,\n)]}" : ";,\n", self->sign) == NULL))
    eg_lexer_next (self);
}
