#include "eg-json-writer.h"

#include "eg-write.h"

#include <string.h>

EgJsonWriter
eg_json_writer_start (void)
{
  return (EgJsonWriter){ .out = g_string_new (NULL), .is_first = TRUE };
}

GBytes *
eg_json_writer_finish (EgJsonWriter *self)
{
  g_warn_if_fail (self->depth == 0);

  g_string_append_c (self->out, '\n');
  return g_string_free_to_bytes (g_steal_pointer (&self->out));
}

/* Lengthens @out, and returns the new bytes. It costs far less than appending them one by one. */
static inline char *
extend (GString *out, gsize length)
{
  if (out->len + length >= out->allocated_len)
    g_string_set_size (out, out->len + length);
  else
    out->len += length;
  out->str[out->len] = '\0';
  return out->str + out->len - length;
}

static inline void
write_string (GString *out, const char *text)
{
  gsize length = 0;

  while ((guchar) text[length] >= ' ' && text[length] != '"' && text[length] != '\\')
    length++;
  if (text[length] == '\0')
    {
      char *quoted = extend (out, length + 2);

      quoted[0] = quoted[length + 1] = '"';
      memcpy (quoted + 1, text, length);
      return;
    }

  g_string_append_c (out, '"');
  for (const guchar *at = (const guchar *) text; *at != '\0'; at++)
    if (*at == '"' || *at == '\\')
      g_string_append_printf (out, "\\%c", *at);
    else if (*at < ' ')
      g_string_append_printf (out, "\\u%04x", *at);
    else
      g_string_append_c (out, (char) *at);
  g_string_append_c (out, '"');
}

static void
break_line (EgJsonWriter *self)
{
  gsize indent = 2 * (gsize) self->depth;
  char *line = extend (self->out, 1 + indent);

  line[0] = '\n';
  memset (line + 1, ' ', indent);
}

static void
begin_value (EgJsonWriter *self, const char *name)
{
  if (!self->is_first)
    g_string_append_c (self->out, ',');
  if (self->depth > 0 && !self->open[self->depth - 1].on_one_line)
    break_line (self);
  else if (!self->is_first)
    g_string_append_c (self->out, ' ');
  self->is_first = FALSE;

  if (name != NULL)
    {
      write_string (self->out, name);
      g_string_append_c (self->out, ':');
      g_string_append_c (self->out, ' ');
    }
}

static void
begin_container (EgJsonWriter *self, const char *name, const char brackets[2], EgJsonLayout layout)
{
  g_return_if_fail (self->depth < EG_JSON_MAX_DEPTH);

  begin_value (self, name);
  g_string_append_c (self->out, brackets[0]);
  self->open[self->depth].closer = brackets[1];
  self->open[self->depth++].on_one_line = layout == EG_JSON_ONE_LINE;
  self->is_first = TRUE;
}

void
eg_json_begin_object (EgJsonWriter *self, const char *name, EgJsonLayout layout)
{
  begin_container (self, name, "{}", layout);
}

void
eg_json_begin_array (EgJsonWriter *self, const char *name, EgJsonLayout layout)
{
  begin_container (self, name, "[]", layout);
}

void
eg_json_end (EgJsonWriter *self)
{
  g_return_if_fail (self->depth > 0);

  self->depth--;
  if (!self->is_first && !self->open[self->depth].on_one_line)
    break_line (self);
  g_string_append_c (self->out, self->open[self->depth].closer);
  self->is_first = FALSE;
}

void
eg_json_add_string (EgJsonWriter *self, const char *name, const char *text)
{
  begin_value (self, name);
  if (text != NULL)
    write_string (self->out, text);
  else
    g_string_append (self->out, "null");
}

void
eg_json_add_double (EgJsonWriter *self, const char *name, double value)
{
  begin_value (self, name);
  eg_write_double (self->out, value);
}

void
eg_json_add_rational (EgJsonWriter *self, const char *name, mpq_srcptr value)
{
  if (value != NULL)
    eg_json_add_double (self, name, eg_rational_to_double (value));
  else
    eg_json_add_string (self, name, NULL);
}

void
eg_json_add_fraction (EgJsonWriter *self, const char *name, mpq_srcptr value)
{
  g_autofree char *fraction = value != NULL ? eg_rational_to_fraction (value) : NULL;

  eg_json_add_string (self, name, fraction);
}

void
eg_json_add_flag (EgJsonWriter *self, const char *name, gboolean value)
{
  begin_value (self, name);
  g_string_append (self->out, value ? "true" : "false");
}
