#include "eg-cli-advice.h"

#include "eg-advice-text.h"
#include "eg-cli-table.h"
#include "eg-cli.h"

#include <glib/gi18n.h>

/* Advice that nobody asked for must not hold up a script. */
#define MOST_NODES_UNASKED 1000
#define MOST_SECONDS_UNASKED 5
#define MOST_STEPS 20

void
eg_cli_advice_add_options (EgCliSolving *solving, GOptionContext *context)
{
  const GOptionEntry entries[] = {
    { "advice", 0, 0, G_OPTION_ARG_NONE, &solving->wants_advice,
      N_ ("Look for what would help, however large the network"), NULL },
    { "no-advice", 0, 0, G_OPTION_ARG_NONE, &solving->declines_advice,
      N_ ("Do not look for what would help"), NULL },
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
}

EgAdvice *
eg_cli_advice_find (EgCliSolving *solving, EgResult *result)
{
  double limit = solving->options.time_limit;
  double seconds = limit > 0 ? MAX (limit - result->seconds, 1e-9) : 0;

  if (solving->declines_advice ||
      (!solving->wants_advice && result->network->nodes->len > MOST_NODES_UNASKED) ||
      !eg_advice_is_wanted (result))
    return NULL;
  if (!solving->wants_advice && (seconds == 0 || seconds > MOST_SECONDS_UNASKED))
    seconds = MOST_SECONDS_UNASKED;
  return eg_cli_solving_advise (solving, result, seconds);
}

/* Takes @text. */
static void
take_line (GString *out, const char *indent, char *text)
{
  g_autofree char *owned = text;
  g_autofree char *printable = eg_cli_make_printable (text);

  if (*printable != '\0')
    g_string_append_printf (out, "%s%s\n", indent, printable);
}

static void
append_remedy (GString *out, const EgAdvice *advice, const EgRemedy *remedy)
{
  const EgNetwork *network = advice->result->network;
  g_autoptr (GPtrArray) steps = eg_advice_text_list_steps (remedy, network, MOST_STEPS);
  gboolean is_offer = remedy->kind == EG_REMEDY_FREE;

  take_line (out, is_offer ? "" : "  * ", eg_advice_text_describe (advice, remedy, network));
  for (guint i = 0; i < steps->len; i++)
    take_line (out, "      ", g_strdup (steps->pdata[i]));
  if (is_offer)
    take_line (out, "", g_strdup (_ ("Use --reconfigure to get that plan.")));
}

GBytes *
eg_cli_advice_to_text (const EgCliSolving *solving, const EgResult *result, const EgAdvice *advice)
{
  GString *out = g_string_new (NULL);

  if (solving->declines_advice || !eg_advice_is_wanted (result))
    return g_string_free_to_bytes (out);
  if (!eg_result_is_feasible (result))
    take_line (out, "", eg_advice_text_get_totals (result->network));
  if (advice != NULL)
    take_line (out, "", eg_advice_text_introduce (advice));
  for (guint i = 0; advice != NULL && i < advice->remedies->len; i++)
    append_remedy (out, advice, eg_advice_remedy (advice, i));
  if (!solving->wants_advice && (advice == NULL || advice->stop != EG_STOP_NONE))
    take_line (out, "", g_strdup (_ ("Use --advice for a full search for what would help.")));
  if (out->len > 0)
    g_string_prepend_c (out, '\n');
  return g_string_free_to_bytes (out);
}
