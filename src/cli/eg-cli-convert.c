#include "eg-cli-files.h"
#include "eg-cli-write.h"
#include "eg-cli.h"
#include "eg-graphml-writer.h"
#include "eg-table-writer.h"

#include <glib/gi18n.h>

/* NULL, with no error, if @format is none of ours. */
static GBytes *
write_as (const EgDocument *document, const char *format, gboolean decimal_comma, GError **error)
{
  if (eg_cli_is_table (format))
    return eg_csv_check_finished (
        eg_table_write (document, eg_cli_choose_dialect (format, decimal_comma)), error);
  if (g_str_equal (format, "tsv"))
    return eg_table_write (document, EG_CSV_TABS);
  return g_str_equal (format, "graphml") || g_str_equal (format, "xml")
             ? eg_graphml_write (document, NULL)
             : NULL;
}

/* NULL if a table holds all of @document. */
static char *
list_losses (const EgDocument *document)
{
  const struct
  {
    gboolean is_there;
    const char *words;
  } losses[] = {
    { document->network->sharing != EG_SHARING_EQUAL, _ ("the choice of controlled sharing") },
    { document->scenarios != NULL, _ ("scenarios") },
    { document->series != NULL, _ ("the series") },
    { document->notes->len > 0, _ ("notes") },
    { document->areas->len > 0, _ ("areas") },
    { document->plans->len > 0, _ ("the site plan") },
    { document->foreign != NULL, _ ("other tools’ data about the whole graph") },
  };
  GString *list = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (losses); i++)
    if (losses[i].is_there)
      g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", losses[i].words);
  return g_string_free (list, list->len == 0);
}

static void
note_losses (const char *path, const EgDocument *document)
{
  g_autofree char *losses = list_losses (document);

  if (losses == NULL)
    return;

  g_autofree char *message =
      g_strdup_printf (_ ("a table has no place for these, so they were left out: %s"), losses);
  eg_cli_note (path, 0, message);
}

EgExit
eg_cli_convert (GOptionContext *context, GStrv *arguments)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *output = NULL;
  g_autofree char *asked = NULL;
  g_auto (EgCliInput) input = { 0 };
  gboolean decimal_comma = FALSE;
  const GOptionEntry entries[] = {
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("The file to write: .graphml, .csv, .tsv or .xlsx"), N_ ("FILE") },
    { "format", 0, 0, G_OPTION_ARG_STRING, &asked,
      N_ ("The format, if the file’s name does not say"), N_ ("NAME") },
    { "decimal-comma", 0, 0, G_OPTION_ARG_NONE, &decimal_comma,
      N_ ("Write CSV with semicolons and decimal commas"), NULL },
    EG_CLI_INPUT_OPTIONS (&input),
    G_OPTION_ENTRY_NULL,
  };

  if (!eg_cli_parse (context, arguments, entries, 1, &error) ||
      (output == NULL && !eg_cli_refuse_option (&error, "-o", _ ("name the file to write"))))
    return eg_cli_fail (error);

  const char *path = (*arguments)[1];
  g_autoptr (EgReading) reading = eg_cli_read (&input, path, &error);
  if (reading == NULL || !eg_cli_input_protect (&input, output, &error))
    return eg_cli_fail (error);

  g_autofree char *format = eg_cli_name_format (
      asked == NULL && g_strcmp0 (output, "-") == 0 ? "graphml" : asked, output);
  g_autoptr (GBytes) bytes = write_as (reading->document, format, decimal_comma, &error);
  if (bytes == NULL && error == NULL)
    eg_cli_refuse_option (&error, asked != NULL ? "--format" : "-o",
                          _ ("“%s” names no format; use graphml, csv, tsv or xlsx"),
                          asked != NULL ? asked : output);
  else if (bytes != NULL && eg_cli_protect_input (path, reading, output, &error) &&
           eg_cli_write (output, bytes, &error))
    {
      if (eg_cli_is_table (format) || g_str_equal (format, "tsv"))
        note_losses (path, reading->document);
      return EG_EXIT_DONE;
    }
  return eg_cli_fail (error);
}
