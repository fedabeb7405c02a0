#include "eg-json-walk.h"

#include "eg-json-parser.h"

#include <string.h>

static const char *
skip_space (const char *at)
{
  while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
    at++;
  return at;
}

const char *
eg_json_find_root (const char *text)
{
  return skip_space (text);
}

static const char *
skip_string (const char *at)
{
  for (at++; *at != '"'; at++)
    at += *at == '\\';
  return at + 1;
}

static const char *
skip_value (const char *at)
{
  guint depth = 0;

  if (*at != '"' && *at != '[' && *at != '{')
    return at + strcspn (at, ",]} \t\r\n");
  do
    {
      depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
      at = *at == '"' ? skip_string (at) : at + 1;
    }
  while (depth > 0);
  return at;
}

gboolean
eg_json_walk_next (EgJsonWalk *self)
{
  if (!eg_json_is (self->container, '[') && !eg_json_is (self->container, '{'))
    return FALSE;

  const char *at =
      skip_space (self->value != NULL ? skip_value (self->value) : self->container + 1);
  if (*at == ']' || *at == '}')
    return FALSE;
  self->key = self->value = skip_space (at + (*at == ','));
  if (*self->container == '{')
    self->value = skip_space (skip_space (skip_string (self->key)) + 1);
  return TRUE;
}

const char *
eg_json_find_member (const char *object, const char *name)
{
  gsize length = strlen (name);

  for (EgJsonWalk walk = { .container = object };
       eg_json_is (object, '{') && eg_json_walk_next (&walk);)
    if (strncmp (walk.key + 1, name, length) == 0 && walk.key[1 + length] == '"')
      return walk.value;
  return NULL;
}

/* Returns what follows the escape. */
static const char *
append_escape (GString *text, const char *at)
{
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  gunichar unit = eg_json_read_escape (at);

  if (at[1] != 'u')
    {
      g_string_append_c (text, meanings[strchr (letters, at[1]) - letters]);
      return at + 2;
    }
  if (unit >> 10 == 0x36 && eg_json_read_escape (at + 6) >> 10 == 0x37)
    {
      g_string_append_unichar (
          text, 0x10000 + ((unit & 0x3ff) << 10 | (eg_json_read_escape (at + 6) & 0x3ff)));
      return at + 12;
    }
  g_string_append_unichar (text, unit != 0 && g_unichar_validate (unit) ? unit : 0xfffd);
  return at + (unit != 0 ? 6 : 2);
}

gboolean
eg_json_read (const char *value, GString *text)
{
  g_string_truncate (text, 0);
  if (value == NULL || *value == 'n' || *value == 'N' || value[*value == '-'] == 'I')
    return FALSE;
  if (*value != '"')
    {
      g_string_append_len (text, value, skip_value (value) - value);
      return TRUE;
    }
  for (const char *at = value + 1; *at != '"';)
    if (*at == '\\')
      at = append_escape (text, at);
    else
      g_string_append_c (text, *at++);
  return TRUE;
}
