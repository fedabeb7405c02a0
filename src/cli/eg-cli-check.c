#include "eg-cli-files.h"
#include "eg-cli-print.h"
#include "eg-cli-solving.h"

#include <glib/gi18n.h>

static gboolean
explain_missing_directions (const EgReading *reading, GError **error)
{
  const EgNetwork *network = reading->network;
  const EgLink *missing = NULL;
  gboolean has_any = FALSE;

  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      has_any |= link->direction != EG_DIRECTION_NONE;
      if (missing == NULL && !link->open && link->direction == EG_DIRECTION_NONE)
        missing = link;
    }
  if (missing == NULL || !has_any)
    return eg_cli_fail_at (error, reading->file, 0,
                           _ ("the file has no saved configuration; “solve -o” saves one"));
  return eg_cli_fail_at (
      error,
      eg_reading_get_file (reading,
                           eg_link_item ((guint) (missing - eg_network_link (network, 0)))),
      missing->line,
      _ ("the link between “%s” and “%s” has no direction; set it to forward or backward"),
      eg_network_node (network, missing->from)->id, eg_network_node (network, missing->to)->id);
}

EgExit
eg_cli_check (GOptionContext *context, GStrv *arguments)
{
  g_auto (EgCliSolving) solving = { 0 };
  g_autoptr (GError) error = NULL;
  g_auto (EgCliInput) input = { 0 };
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = {
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON instead of tables"), NULL },
    EG_CLI_INPUT_OPTIONS (&input),
    G_OPTION_ENTRY_NULL,
  };

  eg_cli_solving_add_limits (&solving, context);
  if (!eg_cli_parse (context, arguments, entries, 1, &error))
    return eg_cli_fail (error);

  g_autoptr (EgReading) reading = eg_cli_read (&input, (*arguments)[1], &error);
  if (reading == NULL || !eg_cli_check_solvable (reading, reading->network, &error))
    return eg_cli_fail (error);

  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (reading->network);
  if (saved == NULL)
    {
      explain_missing_directions (reading, &error);
      return eg_cli_fail (error);
    }

  g_autoptr (EgNetwork) operated = eg_configuration_operate (saved, reading->network);
  if (!eg_cli_check_solvable (reading, operated, &error))
    return eg_cli_fail (error);

  /* A controller has no directions to choose: the saved configuration only says which links are
   * open. */
  g_autoptr (EgResult) result = operated->sharing == EG_SHARING_EQUAL
                                    ? eg_cli_solving_evaluate (&solving, reading->network, saved)
                                    : eg_cli_solving_run (&solving, operated);
  return eg_cli_print_result (result, NULL, as_json);
}
