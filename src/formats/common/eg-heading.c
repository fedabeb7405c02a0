#include "eg-heading.h"

#include "eg-amount.h"

#include <string.h>

static const char *const qualifiers[] = {
  "peak",      "max",          "maximum",   "maximale", "rated",  "nominal", "nominale",
  "installed", "installierte", "installée", "thermal",  "active", NULL
};

/* Returns the next word in lower case and moves @at past it, or returns NULL at the end. */
static char *
next_word (const char **at)
{
  while (**at != '\0' && !g_unichar_isalnum (g_utf8_get_char (*at)))
    *at = g_utf8_next_char (*at);

  const char *start = *at;
  while (g_unichar_isalnum (g_utf8_get_char (*at)))
    *at = g_utf8_next_char (*at);
  return *at > start ? g_utf8_strdown (start, *at - start) : NULL;
}

/* A lone "A" or "W" is a unit only at the end: "Node A" is told apart by the whole name first. */
static gboolean
take_unit (EgHeading *self, const char *word, const char *rest)
{
  if (self->unit != NULL || (word[1] == '\0' && rest[strspn (rest, ")] ")] != '\0'))
    return FALSE;
  self->unit = eg_unit_recognize (word);
  self->is_power =
      self->unit == NULL || (eg_unit_is_power (self->unit) && rest[strspn (rest, " ")] != '/');
  return self->unit != NULL;
}

EgHeading
eg_heading_parse (const char *written)
{
  g_autofree char *text = g_utf8_normalize (written, -1, G_NORMALIZE_ALL_COMPOSE);
  const char *aside = text + strcspn (text, "([");
  EgHeading self = { .is_power = TRUE, .has_aside = *aside != '\0' };
  GString *subject = g_string_new (NULL), *bare_subject = g_string_new (NULL);

  for (const char *at = text;;)
    {
      g_autofree char *word = next_word (&at);

      if (word == NULL)
        break;
      if (take_unit (&self, word, at) || at > aside || g_str_equal (word, "in") ||
          g_str_equal (word, "en"))
        continue;
      g_string_append (subject, word);
      if (!g_strv_contains (qualifiers, word))
        g_string_append (bare_subject, word);
    }
  self.subject = g_string_free (subject, FALSE);
  self.bare_subject = g_string_free (bare_subject, FALSE);
  return self;
}

void
eg_heading_clear (EgHeading *self)
{
  g_free (self->subject);
  g_free (self->bare_subject);
  g_free (self->unit);
}
