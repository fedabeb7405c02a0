#include "eg-cli-files.h"
#include "eg-cli-write.h"
#include "eg-cli.h"
#include "eg-graphml-writer.h"
#include "eg-reduction.h"

#include <glib/gi18n.h>

static gboolean
read_number (const char *option,
             const char *text,
             guint64 least,
             guint64 most,
             guint64 *number,
             GError **error)
{
  g_autofree char *digits = g_strstrip (g_strdup (text));
  g_autofree char *range =
      g_strdup_printf ("%" G_GUINT64_FORMAT "–%" G_GUINT64_FORMAT, least, most);

  return g_ascii_string_to_unsigned (digits, 10, least, most, number, NULL) ||
         eg_cli_refuse_option (error, option, _ ("“%s” is not a whole number in the range %s"),
                               text, range);
}

static EgNetwork *
build (const char *item_list, const char *target_text, const char *gap_text, GError **error)
{
  g_auto (GStrv) words = g_strsplit (item_list != NULL ? item_list : "", ",", -1);
  guint n_items = g_strv_length (words);
  g_autofree guint64 *items = g_new0 (guint64, n_items + 1);
  guint64 target = 0, gap = 0;

  if (n_items == 0 || n_items > EG_REDUCTION_MOST_ITEMS || target_text == NULL)
    {
      eg_cli_refuse_option (error, "--items", _ ("give from 1 to %d items, and a --target"),
                            EG_REDUCTION_MOST_ITEMS);
      return NULL;
    }
  for (guint i = 0; i < n_items; i++)
    if (!read_number ("--items", words[i], 1, EG_REDUCTION_MOST_NUMBER, &items[i], error))
      return NULL;
  if (!read_number ("--target", target_text, 0, EG_REDUCTION_MOST_NUMBER, &target, error) ||
      (gap_text != NULL && !read_number ("--gap", gap_text, 1, G_MAXINT, &gap, error)))
    return NULL;
  return eg_reduction_build (items, n_items, target, (guint) gap, error);
}

EgExit
eg_cli_generate (GOptionContext *context, GStrv *arguments)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *output = NULL;
  g_autofree char *items = NULL;
  g_autofree char *target = NULL;
  g_autofree char *gap = NULL;
  const GOptionEntry entries[] = {
    { "items", 0, 0, G_OPTION_ARG_STRING, &items, N_ ("The numbers to choose from, such as 3,5,7"),
      N_ ("LIST") },
    { "target", 0, 0, G_OPTION_ARG_STRING, &target, N_ ("The sum to reach"), N_ ("NUMBER") },
    { "gap", 0, 0, G_OPTION_ARG_STRING, &gap,
      N_ ("Build the variant whose spread is over this many times larger without a solution"),
      N_ ("NUMBER") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The GraphML file to write; standard output by default"), N_ ("FILE") },
    G_OPTION_ENTRY_NULL,
  };

  if (!eg_cli_parse (context, arguments, entries, 1, &error) ||
      (!g_str_equal ((*arguments)[1], "subset-sum") &&
       !eg_cli_refuse_option (&error, "generate", _ ("“%s” is not one of %s"), (*arguments)[1],
                              "subset-sum")))
    return eg_cli_fail (error);

  g_autoptr (EgNetwork) network = build (items, target, gap, &error);
  g_autoptr (EgDocument) document = network != NULL ? eg_document_new_for_network (network) : NULL;
  g_autoptr (GBytes) bytes = document != NULL ? eg_graphml_write (document, NULL) : NULL;
  return bytes != NULL && eg_cli_write (output != NULL ? output : "-", bytes, &error)
             ? EG_EXIT_DONE
             : eg_cli_fail (error);
}
