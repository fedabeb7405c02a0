#include "eg-verdict-controlled.h"

#include "eg-number-format.h"

#include <glib/gi18n-lib.h>

char *
eg_verdict_controlled_get_headline (const EgResult *result, const EgPremises *premises)
{
  const EgFlow *flow = result->flow;
  EG_RATIONAL (lacking);

  /* An outage's flow leaves out what is cut off, so this goes by what arrives. */
  for (guint i = 0; i < flow->n_nodes; i++)
    if (eg_network_node (result->network, i)->kind == EG_KIND_SINK)
      {
        eg_rational_add (lacking, lacking, eg_network_node (result->network, i)->rating->value);
        eg_rational_add (lacking, lacking, flow->share[i]);
      }

  g_autofree char *shed = eg_format_short_amount (lacking, result->network->unit);
  g_autofree char *load = eg_format_percent (flow->max_load);

  if (result->status == EG_STATUS_INFEASIBLE && !result->is_heuristic &&
      result->stop == EG_STOP_NONE)
    return g_strdup_printf (
        premises->rules.limits_operations || premises->rules.keeps_grids_apart
            ? _ ("Not all demand can be met under these rules of switching: %s is shed")
        : premises->n_held_open > 0
            ? _ ("Not all demand can be met with these links open: %s is shed")
            : _ ("Not all demand can be met: %s is shed"),
        shed);
  if (!eg_result_is_feasible (result))
    return g_strdup_printf (_ ("With the best switching that was found, %s is shed"), shed);
  if (flow->has_ordinary && mpq_sgn (flow->max_load) == 0)
    return g_strdup (_ ("All demand is met, and no ordinary source has to run"));
  return g_strdup_printf (
      flow->has_ordinary ? _ ("All demand is met: the highest load of an ordinary source is %s")
                         : _ ("All demand is met: the highest load is %s"),
      load);
}

static char *
describe_shedding (const EgResult *result)
{
  g_autofree char *critical =
      eg_format_short_amount (result->flow->critical_shed, result->network->unit);
  gboolean has_critical = FALSE;

  for (guint i = 0; i < result->network->nodes->len; i++)
    has_critical |= eg_network_node (result->network, i)->critical;
  if (mpq_sgn (result->flow->critical_shed) > 0)
    return g_strdup_printf (_ ("Critical consumers go without %s."), critical);
  return g_strdup (has_critical ? _ ("Every critical consumer is served in full.") : "");
}

static char *
describe_success (const EgResult *result)
{
  if (result->status == EG_STATUS_OPTIMAL)
    return g_strdup (
        eg_premises_find (result).n_free > 0
            ? _ ("Proven in exact arithmetic: no way of switching gives a lower highest load.")
            : _ ("Proven in exact arithmetic: in this order of sources, no sharing is more even."));
  if (!result->has_bound)
    return g_strdup (_ ("Another way of switching may do better."));

  g_autofree char *bound = eg_format_percent_at_least (result->bound);
  return g_strdup_printf (_ ("This is the best that was found. Proven: no way of switching has a "
                             "highest load below %s."),
                          bound);
}

char *
eg_verdict_controlled_get_proof (const EgResult *result)
{
  if (eg_result_is_feasible (result))
    return describe_success (result);

  g_autofree char *shedding = describe_shedding (result);
  const char *cause = "";
  if (result->status != EG_STATUS_INFEASIBLE)
    cause = _ ("Another way of switching may do better.");
  else if (result->is_heuristic || result->stop != EG_STOP_NONE)
    cause = _ ("Proven: no way of switching meets all demand, though another may shed less.");
  else if (!eg_problems_have (result->problems, EG_PROBLEM_BOTTLENECK) &&
           !eg_problems_have (result->problems, EG_PROBLEM_NO_SOURCE))
    cause = _ ("The sources that can reach that demand give all they have.");
  return g_strstrip (g_strjoin (" ", shedding, cause, NULL));
}

/* @format has one %s, for the amount. */
static void
add_sentence (GString *text, const char *format, mpq_srcptr amount, const char *unit)
{
  g_autofree char *words = eg_format_short_amount (amount, unit);
  g_autoptr (GString) sentence = g_string_new (format);

  g_string_replace (sentence, "%s", words, 1);
  if (mpq_sgn (amount) > 0)
    g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "", sentence->str);
}

char *
eg_verdict_controlled_get_balance (const EgResult *result)
{
  const EgNetwork *network = result->network;
  GString *text = g_string_new (NULL);
  EG_RATIONAL (first);
  EG_RATIONAL (discharged);
  EG_RATIONAL (charged);
  EG_RATIONAL (exported);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);
      mpq_srcptr output = eg_flow_get_carried (result->flow, network, i);
      mpq_ptr taken = eg_node_is_battery (node) ? charged : exported,
              given = eg_node_is_battery (node) ? discharged : first;

      if (node->kind == EG_KIND_SOURCE && mpq_sgn (output) < 0)
        mpq_sub (taken, taken, output);
      else if (eg_node_is_battery (node) || (node->kind == EG_KIND_SOURCE && node->first))
        eg_rational_add (given, given, output);
    }
  add_sentence (text, _ ("The sources that run first give %s."), first, network->unit);
  add_sentence (text, _ ("Batteries give %s."), discharged, network->unit);
  add_sentence (text, _ ("%s goes into batteries."), charged, network->unit);
  add_sentence (text, _ ("%s is exported."), exported, network->unit);
  add_sentence (text, _ ("%s is spare."), result->flow->spare, network->unit);
  return g_string_free (text, FALSE);
}
