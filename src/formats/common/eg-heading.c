#include "eg-heading.h"

#include "eg-amount.h"

#include <string.h>

#define MOST_WORDS_IN_A_UNIT 3
#define LONGEST_SYMBOL 4 /* characters, as in "kvar" */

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

/* What the words in brackets say besides a unit that we know. */
typedef struct
{
  guint n_thousands;
  guint n_words, n_short_words; /* that could be a unit */
  gboolean is_multiplied;       /* by anything but a thousand */
  gboolean follows_number;      /* as the unit does in "10 kW" */
  gboolean follows_word;        /* as the number does in "phase 2" */
  gboolean has_long_unit;
} Aside;

static gboolean
is_among (const char *list, const char *word)
{
  g_autofree char *padded = g_strconcat (" ", word, " ", NULL);

  return strstr (list, padded) != NULL;
}

static gboolean
is_year (const char *word)
{
  return strlen (word) == 4 && strspn (word, G_CSET_DIGITS) == 4 && strcmp (word, "1900") >= 0 &&
         strcmp (word, "2200") < 0;
}

static void
add_to_aside (Aside *self, const char *word)
{
  const char *number = word + (*word == 'x');
  g_autofree char *glued = eg_unit_recognize (number + strspn (number, G_CSET_DIGITS));

  if (is_year (word) || is_among (" 1 x in en of de times ", word))
    return;
  if (is_among (" 1000 1000s 1000x 000 000s 10³ 1e3 thousand thousands tausend tsd milliers ",
                number))
    self->n_thousands++;
  else if (is_among (" hundred hundreds million millions millionen mio 1e6 10⁶ ", number) ||
           (g_ascii_isdigit (*number) && (number > word || glued != NULL)) ||
           (!g_ascii_isdigit (*word) && strstr (word, "00") != NULL))
    self->is_multiplied = TRUE;
  else if (g_ascii_isdigit (*word))
    self->follows_number |= !self->follows_word;
  else
    {
      gboolean is_neutral =
          g_strv_contains (qualifiers, word) ||
          is_among (" avg mean min base est now day noon net ac dc el if any new old ", word);

      self->n_words += !is_neutral;
      self->n_short_words += !is_neutral && g_utf8_strlen (word, -1) <= LONGEST_SYMBOL;
      self->has_long_unit |=
          is_among (" horsepower percent ampere amperes milliwatts kilovar ", word);
      self->follows_number = FALSE;
      self->follows_word = TRUE;
    }
}

/* A thousand makes the next larger unit. Any other factor makes one that we do not know. */
static void
apply_aside (EgHeading *self, const Aside *aside, const char *text)
{
  gboolean is_multiplied = aside->is_multiplied || aside->follows_number;
  gboolean has_rate = strchr (text, '/') != NULL;

  if (is_multiplied || aside->n_thousands > 0)
    {
      g_autofree char *unit = g_steal_pointer (&self->unit);

      if (unit != NULL && aside->n_thousands == 1 && !is_multiplied && !has_rate)
        self->unit = eg_unit_step (unit, 1);
    }
  if (self->unit == NULL &&
      (is_multiplied || aside->n_thousands > 0 || has_rate || aside->has_long_unit ||
       (aside->n_words > 0 && aside->n_short_words == aside->n_words)))
    {
      gsize length = strlen (text + 1);

      self->strange_unit =
          g_strstrip (g_strndup (text + 1, length - (strchr (")]", text[length]) != NULL)));
    }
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
  Aside words = { 0 };

  for (const char *at = text;;)
    {
      g_autofree char *word = next_word_or_unit (&at);

      if (word == NULL)
        break;
      if (take_unit (&self, word, at))
        {
          words.is_multiplied |= words.follows_number;
          words.follows_word = FALSE;
          continue;
        }
      if (at > aside)
        add_to_aside (&words, word);
      if (at > aside || g_str_equal (word, "in") || g_str_equal (word, "en"))
        continue;
      g_string_append (subject, word);
      if (!g_strv_contains (qualifiers, word))
        g_string_append (bare_subject, word);
    }
  if (self.has_aside)
    apply_aside (&self, &words, aside);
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
  g_free (self->strange_unit);
}
