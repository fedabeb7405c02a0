/* json-glib has no limit on nesting, accepts some text that is not JSON, and leaks or asserts on
 * other such text. So the syntax is checked here, on the way to a copy that it can take. */
#include "eg-json-parser.h"

#include "eg-limits.h"
#include "eg-write.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

typedef struct
{
  const char *at;
  GString *out; /* NULL if the text is only checked */
  char closers[EG_MAX_NESTING];
  guint depth;
} Copier;

gunichar
eg_json_read_escape (const char *at)
{
  gunichar unit = 0;

  if (!g_str_has_prefix (at, "\\u"))
    return 0;
  for (guint i = 2; i < 6; i++)
    {
      if (!g_ascii_isxdigit (at[i]))
        return 0;
      unit = unit << 4 | (gunichar) g_ascii_xdigit_value (at[i]);
    }
  return unit;
}

/* json-glib asserts on half a surrogate pair, so such an escape is replaced. Returns the last
 * character that was read. */
static const char *
copy_unicode_escape (GString *out, const char *at)
{
  gunichar unit = eg_json_read_escape (at);
  gboolean is_pair = unit >> 10 == 0x36 && eg_json_read_escape (at + 6) >> 10 == 0x37;
  gssize length = is_pair ? 12 : unit != 0 ? 6 : 2;

  if (is_pair || (unit != 0 && g_unichar_validate (unit)))
    g_string_append_len (out, at, length);
  else
    g_string_append (out, "\uFFFD");
  return at + length - 1;
}

static gboolean
copy_sign (Copier *self, char sign)
{
  if ((guchar) *self->at <= ' ')
    self->at += strspn (self->at, " \t\r\n");
  if (*self->at != sign)
    return FALSE;
  if (self->out != NULL)
    g_string_append_c (self->out, sign);
  self->at++;
  return TRUE;
}

static gboolean
copy_string (Copier *self)
{
  if (!copy_sign (self, '"'))
    return FALSE;
  for (; *self->at != '"'; self->at++)
    if ((guchar) *self->at < ' ' ||
        (*self->at == '\\' && (self->at[1] == '\0' || strchr ("\"\\/bfnrtu", self->at[1]) == NULL)))
      return FALSE;
    else if (self->out == NULL)
      self->at += *self->at == '\\';
    else if (*self->at != '\\')
      g_string_append_c (self->out, *self->at);
    else if (self->at[1] != 'u')
      g_string_append_len (self->out, self->at++, 2);
    else
      self->at = copy_unicode_escape (self->out, self->at);
  return copy_sign (self, '"');
}

/* A whole number that is too long for 64 bits must not be left to wrap round. */
static gboolean
copy_scalar (Copier *self)
{
  static const char *const words[] = { "true", "false", "null", "NaN", "Infinity", "-Infinity" };
  gsize length = strspn (self->at, "0123456789+-.eE");
  char *end = NULL;

  for (guint i = 0; !g_ascii_isdigit (*self->at) && i < G_N_ELEMENTS (words); i++)
    if (strncmp (self->at, words[i], strlen (words[i])) == 0)
      {
        if (self->out != NULL)
          g_string_append (self->out, words[MIN (i, 2)]);
        self->at += strlen (words[i]);
        return TRUE;
      }
  if (length == 0)
    return copy_string (self);

  double number = g_ascii_strtod (self->at, &end);
  if (end != self->at + length || !isfinite (number))
    return FALSE;
  self->at = end;
  if (self->out == NULL)
    return TRUE;

  gsize start = self->out->len;
  eg_write_double (self->out, number);
  if (fabs (number) >= 1e15 && strpbrk (self->out->str + start, ".e") == NULL)
    g_string_append (self->out, ".0");
  return TRUE;
}

static gboolean
copy_document (Copier *self)
{
  do
    {
      if (self->depth > 0 && self->closers[self->depth - 1] == '}' &&
          !(copy_string (self) && copy_sign (self, ':')))
        return FALSE;

      char closer = copy_sign (self, '{') ? '}' : copy_sign (self, '[') ? ']' : '\0';
      if (closer == '\0' && !copy_scalar (self))
        return FALSE;
      if (closer != '\0' && !copy_sign (self, closer))
        {
          if (self->depth == EG_MAX_NESTING)
            return FALSE;
          self->closers[self->depth++] = closer;
          continue;
        }
      while (self->depth > 0 && copy_sign (self, self->closers[self->depth - 1]))
        self->depth--;
      if (self->depth > 0 && !copy_sign (self, ','))
        return FALSE;
    }
  while (self->depth > 0);
  self->at += strspn (self->at, " \t\r\n");
  return *self->at == '\0';
}

JsonNode *
eg_json_try_to_parse (const char *text)
{
  g_autoptr (GString) strict = g_string_new (NULL);

  return copy_document (&(Copier){ .at = text, .out = strict })
             ? json_from_string (strict->str, NULL)
             : NULL;
}

gboolean
eg_json_check (EgInput *input, const char *text)
{
  Copier copier = { .at = text };
  gboolean is_valid = copy_document (&copier);

  if (is_valid || input == NULL)
    return is_valid;

  guint line = text == input->text;
  for (const char *at = text; line > 0 && at < copier.at; at++)
    line += *at == '\n';
  if (copier.depth == EG_MAX_NESTING)
    eg_input_fail_with (input, EG_ERROR_LIMIT, line,
                        _ ("brackets are nested past the limit of %d levels"), EG_MAX_NESTING);
  else
    eg_input_fail (
        input, line,
        _ ("the JSON is broken or cut short here; write the file again with pandapower’s to_json"));
  return FALSE;
}
