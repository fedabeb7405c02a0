#include "eg-cli-files.h"

#include "eg-amount.h"
#include "eg-cli.h"
#include "eg-disk-files.h"
#include "eg-error.h"
#include "eg-profile-reader.h"
#include "eg-vocabulary.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <string.h>

#define MOST_PROBLEMS_LISTED 20

gboolean
eg_cli_fail_at (GError **error, const char *path, guint line, const char *format, ...)
{
  g_autofree char *name = eg_disk_files_name (path);
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *located = eg_locate_message (name, line, message);
  g_set_error_literal (error, EG_ERROR, EG_ERROR_INVALID, located);
  return FALSE;
}

static void
print_note (const char *name, guint line, const char *message)
{
  g_autofree char *marked = g_strdup_printf (_ ("note: %s"), message);
  g_autofree char *located = eg_locate_message (name, line, marked);

  eg_cli_warn (located);
}

void
eg_cli_note (const char *path, guint line, const char *message)
{
  g_autofree char *name = eg_disk_files_name (path);

  print_note (name, line, message);
}

void
eg_cli_input_clear (EgCliInput *self)
{
  g_free (self->links);
  g_strfreev (self->profiles);
  g_strfreev (self->ratings);
}

gboolean
eg_cli_input_protect (const EgCliInput *self, const char *output, GError **error)
{
  for (GStrv path = self->profiles; path != NULL && *path != NULL; path++)
    if (!eg_cli_check_distinct (*path, output, error))
      return FALSE;
  return eg_cli_check_distinct (self->links, output, error);
}

/* By its id, or else by a name that no other has. NULL after failing. */
static EgNode *
find_node (const EgNetwork *network, const char *name, GError **error)
{
  EgNode *named = NULL;
  guint n_named = 0;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      if (g_str_equal (node->id, name))
        return node;
      if (g_strcmp0 (node->label, name) == 0 && n_named++ == 0)
        named = node;
    }
  if (n_named == 1)
    return named;
  eg_cli_refuse_option (error, "--rating",
                        n_named == 0 ? _ ("no node is called “%s”")
                                     : _ ("several nodes are called “%s”; give an id"),
                        name);
  return NULL;
}

/* @given is as the shell passed it: an id in UTF-8 must work in the C locale of a script too. */
static gboolean
set_rating (EgNetwork *network, const char *given, GError **error)
{
  g_autofree char *converted =
      g_utf8_validate (given, -1, NULL) ? NULL : g_locale_to_utf8 (given, -1, NULL, NULL, NULL);
  g_autofree char *setting = g_utf8_make_valid (converted != NULL ? converted : given, -1);
  const char *sign = strrchr (setting, '=');

  if (sign == NULL)
    return eg_cli_refuse_option (error, "--rating", _ ("“%s” must be ID=VALUE, as in mill=40"),
                                 setting);

  g_autofree char *name = g_strndup (setting, (gsize) (sign - setting));
  EgNode *node = find_node (network, name, error);
  if (node == NULL)
    return FALSE;

  g_autoptr (GError) cause = NULL;
  g_autoptr (EgQuantity) rating = NULL;
  if (node->kind != EG_KIND_SWITCH || !eg_word_is_unlimited (sign + 1))
    {
      rating = eg_amount_parse (sign + 1, network->unit, EG_DECIMAL_UNKNOWN, &cause);
      if (rating == NULL || !eg_kind_check_rating (node->kind, rating, &cause))
        return eg_cli_refuse_option (error, "--rating", _ ("“%s”: %s"), name, cause->message);
    }
  eg_node_set_rating (node, rating);
  return TRUE;
}

/* @note starts with its place, where a meter's file does not go by its @name. */
static void
print_placed_note (const char *name, const char *note)
{
  const char *end = strstr (note + (g_str_has_prefix (note, name) ? strlen (name) : 0), ": ");
  g_autofree char *place = g_strndup (note, end != NULL ? (gsize) (end - note) : 0);

  print_note (end != NULL ? place : name, 0, end != NULL ? end + 2 : note);
}

static gboolean
add_profiles (EgReading *reading, const char *path, GError **error)
{
  g_autoptr (EgFileSet) files = eg_disk_files_new ((const char *[]){ path, NULL });
  g_autoptr (GPtrArray) notes = g_ptr_array_new_with_free_func (g_free);
  EgNamedFile *file = eg_file_set_get_chosen (files, 0);
  GBytes *bytes = eg_named_file_get_bytes (file, error);
  EgDocument *document = bytes != NULL
                             ? eg_profiles_import (reading->document, eg_named_file_get_name (file),
                                                   bytes, notes, error)
                             : NULL;

  if (document == NULL)
    return FALSE;
  eg_document_unref (reading->document);
  reading->document = document;
  reading->network = document->network;
  for (guint i = 0; i < notes->len; i++)
    print_placed_note (eg_named_file_get_name (file), notes->pdata[i]);
  return TRUE;
}

EgReading *
eg_cli_read (const EgCliInput *input, const char *path, GError **error)
{
  g_autoptr (EgFileSet) files = eg_disk_files_new ((const char *[]){ path, input->links, NULL });
  g_autoptr (EgReading) reading = eg_read (files, error);

  if (reading == NULL)
    return NULL;
  for (guint i = 0; i < reading->notes->len; i++)
    {
      const EgNote *note = g_ptr_array_index (reading->notes, i);

      print_note (note->file, note->line, note->message);
    }

  /* Ratings come first, since a load may be spread by them. */
  for (GStrv setting = input->ratings; setting != NULL && *setting != NULL; setting++)
    if (!set_rating (reading->network, *setting, error))
      return NULL;
  for (GStrv other = input->profiles; other != NULL && *other != NULL; other++)
    if (!add_profiles (reading, *other, error))
      return NULL;
  return g_steal_pointer (&reading);
}

static const char *
get_problem_file (const EgReading *reading, const EgProblem *problem)
{
  const GArray *links = problem->links;

  return eg_reading_get_file (
      reading, links->len > 0 ? eg_link_item (g_array_index (links, guint, links->len - 1))
                              : eg_node_item (g_array_index (problem->nodes, guint, 0)));
}

/* The problem's message, and for a missing rating, the option that gives it. */
static char *
explain_problem (const EgNetwork *network, const EgProblem *problem)
{
  const EgNode *node = eg_network_node (network, g_array_index (problem->nodes, guint, 0));

  if (problem->kind != EG_PROBLEM_INCOMPLETE || node->kind == EG_KIND_UNKNOWN)
    return g_strdup (problem->message);

  gboolean is_plain =
      node->id[strspn (node->id, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_.:/-")] == '\0';
  g_autofree char *id = is_plain ? g_strdup (node->id) : g_shell_quote (node->id);

  /* Translators: a message that ends in "give it one", and a node's id. */
  return g_strdup_printf (_ ("%s, as with --rating %s=VALUE"), problem->message, id);
}

gboolean
eg_cli_check_solvable (const EgReading *reading, const EgNetwork *network, GError **error)
{
  g_autoptr (GPtrArray) problems = eg_problems_find (network);
  const char *path = reading->file, *loop_path = NULL;
  guint n_blocking = 0;

  if (network->nodes->len == 0)
    return eg_cli_fail_at (error, path, 0, _ ("the network has no nodes"));

  for (guint i = 0; i < problems->len; i++)
    {
      const EgProblem *problem = g_ptr_array_index (problems, i);
      const char *name = get_problem_file (reading, problem);

      if (problem->kind == EG_PROBLEM_LOOP)
        loop_path = name;
      if (eg_problem_blocks_solving (problem) && n_blocking++ < MOST_PROBLEMS_LISTED)
        {
          g_autofree char *message = explain_problem (network, problem);
          g_autofree char *located = eg_locate_message (name, problem->line, message);

          eg_cli_warn (located);
        }
    }

  if (loop_path != NULL)
    return eg_cli_fail_at (error, loop_path, 0,
                           _ ("a loop must be opened: set one link’s “open” value to true, or let "
                              "the solver choose with --reconfigure"));
  return n_blocking == 0 ||
         eg_cli_fail_at (error, path, 0,
                         ngettext ("%u node is incomplete; nothing is assumed, so complete it in "
                                   "the file or in the window",
                                   "%u nodes are incomplete; nothing is assumed, so complete them "
                                   "in the file or in the window",
                                   n_blocking),
                         n_blocking);
}

static gboolean
is_same_file (const char *input, const char *output)
{
  GStatBuf read, written;

  return input != NULL && output != NULL && g_stat (input, &read) == 0 &&
         g_stat (output, &written) == 0 && S_ISREG (read.st_mode) &&
         read.st_dev == written.st_dev && read.st_ino == written.st_ino;
}

gboolean
eg_cli_check_distinct (const char *input, const char *output, GError **error)
{
  return !is_same_file (input, output) ||
         eg_cli_fail_at (error, output, 0, _ ("this is the file being read; choose another name"));
}

gboolean
eg_cli_protect_input (const char *input,
                      const EgReading *reading,
                      const char *output,
                      GError **error)
{
  if (!reading->imported || !is_same_file (input, output))
    return TRUE;
  return eg_cli_fail_at (error, output, 0,
                         _ ("this file was imported, and writing over it would lose what was left "
                            "out; choose another name"));
}
