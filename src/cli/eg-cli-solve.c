#include "eg-cli-advice.h"
#include "eg-cli-files.h"
#include "eg-cli-print.h"
#include "eg-cli-solving.h"
#include "eg-cli-write.h"
#include "eg-graphml-writer.h"

#include <glib/gi18n.h>

static gboolean
check_output (const char *output, GError **error)
{
  static const char *const others[] = { "csv", "tsv", "xlsx", "svg", "pdf",
                                        "png", "tex", "json", NULL };
  g_autofree char *format = output != NULL ? eg_cli_name_format (NULL, output) : NULL;

  return format == NULL || !g_strv_contains (others, format) ||
         eg_cli_refuse_option (error, "-o",
                               _ ("solve writes GraphML; for “%s”, use export, convert or --json"),
                               output);
}

/* The tables are out before the search for advice begins. */
static EgExit
print (EgCliSolving *solving, EgResult *result, gboolean as_json)
{
  g_autoptr (GError) error = NULL;

  if (!as_json && eg_cli_print_result (result, NULL, FALSE) == EG_EXIT_BAD_INPUT)
    return EG_EXIT_BAD_INPUT;

  g_autoptr (EgAdvice) advice = eg_cli_advice_find (solving, result);
  if (as_json)
    return eg_cli_print_result (result, advice, TRUE);

  g_autoptr (GBytes) text = eg_cli_advice_to_text (solving, result, advice);
  return g_bytes_get_size (text) == 0 || eg_cli_write ("-", text, &error)
             ? eg_cli_get_exit_status (result)
             : eg_cli_fail (error);
}

EgExit
eg_cli_solve (GOptionContext *context, GStrv *arguments)
{
  g_auto (EgCliSolving) solving = { 0 };
  g_autoptr (GError) error = NULL;
  g_autofree char *output = NULL;
  g_auto (EgCliInput) input = { 0 };
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON instead of tables"), NULL },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output,
      N_ ("Save the network with its configuration, as GraphML"), N_ ("FILE") },
    EG_CLI_INPUT_OPTIONS (&input),
    G_OPTION_ENTRY_NULL,
  };

  eg_cli_solving_add_options (&solving, context);
  eg_cli_advice_add_options (&solving, context);
  if (!eg_cli_parse (context, arguments, entries, 1, &error) || !check_output (output, &error))
    return eg_cli_fail (error);

  const char *path = (*arguments)[1];
  g_autoptr (EgReading) reading = eg_cli_read (&input, path, &error);
  if (reading == NULL || !eg_cli_solving_check (&solving, path, reading, &error) ||
      !eg_cli_protect_input (path, reading, output, &error) ||
      (solving.scenario != NULL && !eg_cli_check_distinct (path, output, &error)) ||
      !eg_cli_input_protect (&input, output, &error))
    return eg_cli_fail (error);

  reading->document->objective = solving.options.objective;
  g_autoptr (EgResult) result = eg_cli_solving_run (&solving, reading->network);
  EgExit status = g_strcmp0 (output, "-") == 0 ? eg_cli_get_exit_status (result)
                                               : print (&solving, result, as_json);

  if (output != NULL && result->flow != NULL)
    {
      g_autoptr (EgDocument) document =
          eg_document_copy_with_network (reading->document, result->network);
      g_autoptr (GBytes) solved = eg_graphml_write (document, result->flow);

      if (!eg_cli_write (output, solved, &error))
        return eg_cli_fail (error);
    }
  return status;
}
