#include "eg-heading.h"

#include "eg-amount.h"

#include <string.h>

#define MOST_WORDS_IN_A_UNIT 3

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

static gboolean
is_joiner (gunichar character)
{
  return g_unichar_isspace (character) ||
         (character != '\0' && g_utf8_strchr ("-_.*·⋅", -1, character) != NULL);
}

/* As next_word(), but a unit in pieces is one word: "k W" is not watts, and "kW·h" is no power. */
static char *
next_word_or_unit (const char **at)
{
  char *word = next_word (at);
  g_autoptr (GString) joined = g_string_new (word);
  const char *ahead = *at;

  for (guint i = 1; i < MOST_WORDS_IN_A_UNIT && is_joiner (g_utf8_get_char (ahead)) &&
                    g_unichar_isalpha (g_utf8_get_char (g_utf8_next_char (ahead)));
       i++)
    {
      g_autofree char *piece = next_word (&ahead);
      g_autofree char *unit = eg_unit_recognize (g_string_append (joined, piece)->str);

      if (unit != NULL)
        {
          g_free (word);
          word = g_strdup (joined->str);
          *at = ahead;
        }
    }
  return word;
}

/* "1000", "x100" or "000": the unit after it is not the one that the numbers are in. */
static gboolean
is_multiplier (const char *word)
{
  const char *zeros = word + (*word == 'x');

  zeros += *zeros == '1';
  return *zeros == '0' && zeros[strspn (zeros, "0")] == '\0';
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
  gboolean is_multiplied = FALSE;

  for (const char *at = text;;)
    {
      g_autofree char *word = next_word_or_unit (&at);

      if (word == NULL)
        break;
      is_multiplied |= at > aside && is_multiplier (word);
      if ((!is_multiplied && take_unit (&self, word, at)) || at > aside ||
          g_str_equal (word, "in") || g_str_equal (word, "en"))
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
