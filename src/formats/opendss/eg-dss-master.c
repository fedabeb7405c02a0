#include "eg-dss-master.h"

#include "eg-decode.h"
#include "eg-dss-classes.h"
#include "eg-dss-lexer.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define MOST_TEXTS 100 /* files named .txt that are looked into; most hold load shapes */
#define MOST_NAMES 10

typedef enum
{
  LINE_EMPTY,
  LINE_OTHER,
  LINE_SETTING,
  LINE_OBJECT,
  LINE_REDIRECT,
  LINE_CIRCUIT,
} LineKind;

static gboolean
is_word (const char *word, const char *words)
{
  const char *found = eg_dss_find_name (words, word);

  return found != NULL && found[strlen (word)] == ' ';
}

/* After a redirect, @word is its path. */
static LineKind
classify_line (EgDssLexer *lexer, EgDssWord *word)
{
  eg_dss_lexer_skip_block (lexer);
  if (!eg_dss_lexer_next (lexer, word))
    return LINE_EMPTY;
  if (word->name != NULL || word->is_wrapped || *lexer->at == ',')
    return LINE_OTHER;
  if (is_word (word->value, " clear clearall set cd var edit "))
    return LINE_SETTING;
  if (is_word (word->value, " redirect compile "))
    return eg_dss_lexer_next (lexer, word) && *lexer->at != ',' ? LINE_REDIRECT : LINE_OTHER;
  if (!is_word (word->value, " new ") || !eg_dss_lexer_next (lexer, word) ||
      strchr (word->value, '.') == NULL)
    return LINE_OTHER;

  g_autofree char *type = g_strndup (word->value, strcspn (word->value, "."));
  if (is_word (type, " circuit "))
    return LINE_CIRCUIT;
  return eg_dss_class_find (type)->role != EG_DSS_UNREAD ? LINE_OBJECT : LINE_OTHER;
}

gboolean
eg_dss_recognize (const char *text)
{
  g_auto (EgDssLexer) lexer = eg_dss_lexer_start (text);
  LineKind first = LINE_EMPTY;
  EgDssWord word;

  do
    {
      /* After a start that could be a table's, only a circuit counts. */
      if (first == LINE_OTHER &&
          g_ascii_strncasecmp (lexer.at + strspn (lexer.at, " \t"), "new", 3) != 0)
        continue;

      LineKind kind = classify_line (&lexer, &word);
      if (first == LINE_EMPTY)
        first = kind;
      if (kind >= (first == LINE_OTHER ? LINE_CIRCUIT : LINE_OBJECT))
        return TRUE;
    }
  while (eg_dss_lexer_next_line (&lexer));
  return FALSE;
}

/* The scripts of a folder. */
typedef struct
{
  EgNamedFile *folder;
  GPtrArray *leaders;  /* those that define a circuit, or lead to one that does */
  GHashTable *callers; /* by script, an array of those that name it */
} Survey;

static void
survey_clear (Survey *self)
{
  g_ptr_array_unref (self->leaders);
  g_hash_table_unref (self->callers);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Survey, survey_clear)

/* A whole path is taken to end here, as it is in reading. */
static void
add_call (Survey *self, EgNamedFile *caller, const char *path)
{
  g_autofree char *plain = g_strdelimit (g_strdup (path), "\\", '/');
  gboolean is_whole =
      *plain == '/' || strchr (plain, ':') != NULL || g_str_has_prefix (plain, "./");
  const char *name = is_whole && strchr (plain, '/') != NULL ? strrchr (plain, '/') + 1 : plain;
  g_autofree char *longer = g_strconcat (name, ".dss", NULL);
  EgNamedFile *callee = eg_named_file_find_member (self->folder, name);

  if (callee == NULL)
    callee = eg_named_file_find_member (self->folder, longer);
  if (callee == NULL || callee == caller)
    return;
  if (!g_hash_table_contains (self->callers, callee))
    g_hash_table_insert (self->callers, callee, g_ptr_array_new ());
  g_ptr_array_add (g_hash_table_lookup (self->callers, callee), caller);
}

static void
look_into (Survey *self, EgNamedFile *file)
{
  g_autoptr (EgReading) scratch = eg_reading_new ();
  g_auto (EgInput) input = { .file = file, .reading = scratch, .network = scratch->network };
  GBytes *bytes = eg_named_file_is_folder (file) ? NULL : eg_named_file_get_bytes (file, NULL);
  gboolean has_circuit = FALSE;
  EgDssWord word;

  if (bytes == NULL || !eg_decode (&input, bytes))
    return;

  g_auto (EgDssLexer) lexer = eg_dss_lexer_start (input.text);
  do
    {
      LineKind kind = classify_line (&lexer, &word);

      has_circuit |= kind == LINE_CIRCUIT;
      if (kind == LINE_REDIRECT)
        add_call (self, file, word.value);
    }
  while (eg_dss_lexer_next_line (&lexer));
  if (has_circuit)
    g_ptr_array_add (self->leaders, file);
}

static gboolean
has_in_name (const EgNamedFile *file, const char *part)
{
  g_autofree char *name = g_ascii_strdown (eg_named_file_get_base_name (file), -1);

  return *part == '^' ? g_str_has_prefix (name, part + 1) : strstr (name, part) != NULL;
}

static Survey
survey (EgNamedFile *folder)
{
  Survey self = { folder, g_ptr_array_new (),
                  g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_ptr_array_unref) };
  const GPtrArray *members = eg_named_file_list (folder, NULL);
  guint n_texts = 0;

  for (guint i = 0; members != NULL && i < members->len; i++)
    if (eg_named_file_has_suffix (members->pdata[i], ".dss") ||
        (eg_named_file_has_suffix (members->pdata[i], ".txt") &&
         (has_in_name (members->pdata[i], "master") || ++n_texts <= MOST_TEXTS)))
      look_into (&self, members->pdata[i]);
  return self;
}

gboolean
eg_dss_claim (EgNamedFile *folder)
{
  g_auto (Survey) scripts = survey (folder);

  return scripts.leaders->len > 0;
}

static void
add_callers (Survey *self)
{
  g_autoptr (GHashTable) known = g_hash_table_new (NULL, NULL);

  for (guint i = 0; i < self->leaders->len; i++)
    g_hash_table_add (known, self->leaders->pdata[i]);
  for (guint i = 0; i < self->leaders->len; i++)
    {
      const GPtrArray *callers = g_hash_table_lookup (self->callers, self->leaders->pdata[i]);

      for (guint k = 0; callers != NULL && k < callers->len; k++)
        if (g_hash_table_add (known, callers->pdata[k]))
          g_ptr_array_add (self->leaders, callers->pdata[k]);
    }
}

/* The only one with @part in its name, or if that is NULL, the only one that no other names. */
static EgNamedFile *
find_only (const Survey *self, const char *part)
{
  EgNamedFile *found = NULL;

  for (guint i = 0; i < self->leaders->len; i++)
    {
      EgNamedFile *file = self->leaders->pdata[i];

      if (part != NULL ? !has_in_name (file, part) : g_hash_table_contains (self->callers, file))
        continue;
      if (found != NULL)
        return NULL;
      found = file;
    }
  return found;
}

static char *
list_names (const GPtrArray *files, const EgNamedFile *except)
{
  GString *names = g_string_new (NULL);

  for (guint i = 0, count = 0; i < files->len && count <= MOST_NAMES; i++)
    if (files->pdata[i] != except)
      {
        g_string_append (names, count > 0 ? ", " : "");
        g_string_append (
            names, ++count > MOST_NAMES ? "…" : eg_named_file_get_base_name (files->pdata[i]));
      }
  return g_string_free (names, FALSE);
}

EgNamedFile *
eg_dss_choose_master (EgInput *input)
{
  g_auto (Survey) scripts = survey (input->file);

  add_callers (&scripts);

  EgNamedFile *top = find_only (&scripts, NULL), *master = top;
  if (master == NULL)
    master = find_only (&scripts, "^master.");
  if (master == NULL)
    master = find_only (&scripts, "master");

  g_autofree char *others = list_names (scripts.leaders, master);
  if (master == NULL)
    eg_input_fail (input, 0, _ ("several scripts could be the master; open one of them: %s"),
                   others);
  else if (top != NULL)
    eg_input_note (input, 0, _ ("“%s” was taken as the master script"),
                   eg_named_file_get_base_name (master));
  else
    eg_input_warn (input, 0, _ ("“%s” was taken as the master script, and not: %s"),
                   eg_named_file_get_base_name (master), others);
  return master;
}
