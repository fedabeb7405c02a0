#include "eg-dss-files.h"

#include "eg-decode.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define LONGEST_PATH 4096
#define LONGEST_QUOTATION 60
#define COST_OF_A_FOLDER 200 /* in a path: about as much work as that many bytes of script */

struct EgDssFiles
{
  EgInput *master;
  GHashTable *inputs; /* by EgNamedFile */
  GHashTable *found;  /* the files whose size is in the allowance */
  guint64 allowance, spent;
};

static void
input_free (gpointer input)
{
  eg_input_clear (input);
  g_free (input);
}

EgDssFiles *
eg_dss_files_new (EgInput *master)
{
  EgDssFiles *self = g_new (EgDssFiles, 1);

  *self = (EgDssFiles){
    .master = master,
    .inputs = g_hash_table_new_full (NULL, NULL, NULL, input_free),
    .found = g_hash_table_new (NULL, NULL),
    .allowance = (EG_DSS_FREE_MEGABYTES << 20) + (guint64) master->length * EG_DSS_MOST_REPEATS,
  };
  return self;
}

void
eg_dss_files_free (EgDssFiles *self)
{
  GHashTableIter iter;
  gpointer input;

  g_hash_table_iter_init (&iter, self->inputs);
  while (self->master->error == NULL && g_hash_table_iter_next (&iter, NULL, &input))
    self->master->error = g_steal_pointer (&((EgInput *) input)->error);
  g_hash_table_unref (self->inputs);
  g_hash_table_unref (self->found);
  g_free (self);
}

gboolean
eg_dss_files_spend (EgDssFiles *self, EgDssPlace place, gsize size)
{
  self->spent += size;
  return self->spent <= self->allowance ||
         eg_input_fail_with (place.input, EG_ERROR_LIMIT, (guint) place.line,
                             _ ("the script repeats itself past the limit of %d times its size"),
                             EG_DSS_MOST_REPEATS);
}

static EgNamedFile *
load (EgDssFiles *self, EgDssPlace place, const char *path, GError **error)
{
  for (const char *at = path; *at != '\0'; at++)
    self->spent += at == path || *at == '/' || *at == '\\' ? COST_OF_A_FOLDER : 1;

  EgNamedFile *file = eg_named_file_find_relative (place.base, path);
  if (file == self->master->file || g_hash_table_contains (self->inputs, file))
    return file;

  GBytes *bytes = eg_named_file_get_bytes (file, error);
  if (bytes == NULL)
    return NULL;
  if (g_hash_table_add (self->found, file))
    self->allowance += (guint64) g_bytes_get_size (bytes) * EG_DSS_MOST_REPEATS;
  return file;
}

/* A whole path is usually one on the author's computer, and the file has come along. */
static EgNamedFile *
load_moved (EgDssFiles *self, EgDssPlace place, const char *path)
{
  if (*path != '/' && *path != '\\' && !(g_ascii_isalpha (*path) && path[1] == ':'))
    return NULL;
  for (const char *at = strpbrk (path, "/\\"); at != NULL && self->spent <= self->allowance;
       at = strpbrk (at + 1, "/\\"))
    {
      EgNamedFile *file = strchr ("/\\", at[1]) == NULL ? load (self, place, at + 1, NULL) : NULL;

      if (file != NULL)
        {
          eg_input_warn_once (EG_DSS_AT (place), _ ("“%s” is not there, so “%s” was read instead"),
                              path, eg_named_file_get_name (file));
          return file;
        }
    }
  return NULL;
}

EgNamedFile *
eg_dss_files_find (EgDssFiles *self, EgDssPlace place, const char *path, GError **error)
{
  g_autoptr (GError) cause = NULL;
  g_autofree char *cut = g_utf8_make_valid (path, (gssize) MIN (strlen (path), LONGEST_PATH));
  g_autofree char *longer = g_strconcat (cut, ".dss", NULL);
  EgNamedFile *file = load (self, place, cut, &cause);

  if (file == NULL && !g_error_matches (cause, EG_ERROR, EG_ERROR_LIMIT))
    {
      file = load (self, place, longer, NULL);
      if (file == NULL)
        file = load_moved (self, place, cut);
    }
  if (file == NULL)
    g_propagate_error (error, g_steal_pointer (&cause));
  return file;
}

EgInput *
eg_dss_files_decode (EgDssFiles *self, EgNamedFile *file)
{
  EgInput *input =
      file == self->master->file ? self->master : g_hash_table_lookup (self->inputs, file);

  if (input != NULL)
    return input;
  input = g_new (EgInput, 1);
  g_hash_table_insert (self->inputs, file, input);
  return eg_decode_open (input, self->master, file) ? input : NULL;
}

void
eg_dss_warn_unread (EgDssPlace place, const char *what, const char *name)
{
  g_autofree char *cut = g_utf8_make_valid (name, (gssize) MIN (strlen (name), LONGEST_QUOTATION));
  g_autofree char *whole = what != NULL ? g_strconcat (what, ".", cut, NULL) : g_strdup (cut);

  eg_input_warn_once (EG_DSS_AT (place), _ ("“%s” is not understood, and was left out"), whole);
}

gboolean
eg_dss_fail_number (EgDssPlace place, const char *text)
{
  g_autofree char *cut = g_strndup (text, LONGEST_QUOTATION);

  return eg_input_fail (EG_DSS_AT (place), _ ("“%s” is not a number"), cut);
}
