#include "eg-verdict.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-premises.h"
#include "eg-verdict-controlled.h"

#include <glib/gi18n-lib.h>

#define MOST_LINKS_NAMED 12

static gboolean
is_controlled (const EgResult *result)
{
  return result->flow != NULL && result->sharing == EG_SHARING_CONTROLLED;
}

/* "No source works below 0 %" says nothing, and nor does the spread of a lone source. */
static gboolean
is_aim_empty (const EgResult *result)
{
  if (result->objective == EG_OBJECTIVE_MAX_MIN)
    return mpq_sgn (result->flow->min_load) == 0;
  return result->objective == EG_OBJECTIVE_MIN_RESERVE && !eg_verdict_has_spread (result);
}

/* "No source works above 33.3 %" would be false of a third, so that gets plainer words. */
static char *
describe_loads (const EgResult *result)
{
  EgObjective measure = result->objective == EG_OBJECTIVE_VALID || is_aim_empty (result)
                            ? EG_OBJECTIVE_MIN_MAX
                            : result->objective;
  mpq_srcptr value = eg_flow_get_value (result->flow, measure);
  g_autofree char *nearest = eg_format_percent (value);
  g_autofree char *safe = measure == EG_OBJECTIVE_MAX_MIN ? eg_format_percent_at_least (value)
                                                          : eg_format_percent_at_most (value);
  gboolean is_safe = g_str_equal (nearest, safe);

  if (measure == EG_OBJECTIVE_MAX_MIN)
    /* Translators: this and the next five follow "Best possible: " and the like. */
    return g_strdup_printf (is_safe ? _ ("no source works below %s") : _ ("the lowest load is %s"),
                            nearest);
  if (measure == EG_OBJECTIVE_MIN_RESERVE)
    return g_strdup_printf (
        is_safe ? _ ("loads differ by at most %s") : _ ("the spread of loads is %s"), nearest);
  return g_strdup_printf (is_safe ? _ ("no source works above %s") : _ ("the highest load is %s"),
                          nearest);
}

static gboolean
has_rules (const EgPremises *premises)
{
  return premises->rules.limits_operations || premises->rules.keeps_grids_apart;
}

static const char *
describe_lack_of_answer (const EgResult *result, const EgPremises *premises)
{
  if (result->flow != NULL)
    return _ ("No configuration within the limits was found, but one may exist");
  if (eg_problems_block_solving (result->problems))
    return _ ("The network cannot be solved yet");
  return result->stop == EG_STOP_NONE && has_rules (premises)
             ? _ ("No switching plan that keeps to the rules was found, but one may exist")
             : _ ("Stopped before any configuration was found");
}

static const char *
describe_failure (const EgResult *result, const EgPremises *premises)
{
  if (result->status == EG_STATUS_UNKNOWN)
    return describe_lack_of_answer (result, premises);
  if (result->flow == NULL && result->stop == EG_STOP_NONE && has_rules (premises))
    return _ ("Infeasible: no switching plan keeps to both the rules and the limits");
  if (eg_problems_have (result->problems, EG_PROBLEM_NO_SOURCE))
    return _ ("Infeasible: part of the network has no source");
  if (!result->searched)
    return eg_problems_have (result->problems, EG_PROBLEM_UNFED)
               ? _ ("This configuration leaves a node without supply")
               : _ ("This configuration breaks a limit");
  if (has_rules (premises))
    return _ ("Infeasible under these rules of switching: every configuration breaks a limit");
  return premises->n_held_open > 0
             ? _ ("Infeasible with these links open: every configuration breaks a limit")
             : _ ("Infeasible: every configuration breaks a limit");
}

/* A figure shows the headline alone, so that names the premise that matters most. */
static char *
claim_best (const EgResult *result, const EgPremises *premises, const char *loads)
{
  gboolean is_exact = result->status == EG_STATUS_OPTIMAL;
  guint most = premises->rules.max_operations;

  if (premises->rules.limits_operations)
    return g_strdup_printf (
        is_exact ? g_dngettext (GETTEXT_PACKAGE, "Best possible within %u operation: %s",
                                "Best possible within %u operations: %s", most)
                 : g_dngettext (GETTEXT_PACKAGE, "Close to the best within %u operation: %s",
                                "Close to the best within %u operations: %s", most),
        most, loads);
  if (premises->rules.keeps_grids_apart && premises->joined_grids[0] == EG_NONE)
    return g_strdup_printf (is_exact ? _ ("Best possible with the grids apart: %s")
                                     : _ ("Close to the best with the grids apart: %s"),
                            loads);
  if (premises->n_held_open > 0 && premises->n_free == 0)
    return g_strdup_printf (is_exact ? _ ("Best possible without switching: %s")
                                     : _ ("Close to the best without switching: %s"),
                            loads);
  if (premises->n_held_open > 0)
    return g_strdup_printf (is_exact ? _ ("Best possible with these switchable links: %s")
                                     : _ ("Close to the best with these switchable links: %s"),
                            loads);
  return g_strdup_printf (is_exact ? _ ("Best possible: %s") : _ ("Close to the best: %s"), loads);
}

char *
eg_verdict_get_headline (const EgResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  EgPremises premises = eg_premises_find (result);

  if (is_controlled (result))
    return eg_verdict_controlled_get_headline (result, &premises);
  if (!eg_result_is_feasible (result))
    return g_strdup (describe_failure (result, &premises));

  g_autofree char *loads = describe_loads (result);
  if (is_aim_empty (result))
    return g_strdup_printf (_ ("All demand is met: %s"), loads);
  if (result->status >= EG_STATUS_APPROXIMATE)
    return claim_best (result, &premises, loads);
  if (result->has_bound)
    return g_strdup_printf (
        result->stop != EG_STOP_NONE ? _ ("Best so far: %s") : _ ("Best found: %s"), loads);
  return g_strdup_printf (_ ("All demand is met: %s"), loads);
}

char *
eg_verdict_get_tightest (const EgResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  guint fullest =
      result->flow != NULL ? eg_flow_find_fullest_switch (result->flow, result->network) : EG_NONE;
  g_auto (EgNamer) namer = { .network = result->network };
  EG_RATIONAL (load);

  for (guint i = 0; i < result->problems->len; i++)
    if (((const EgProblem *) result->problems->pdata[i])->kind == EG_PROBLEM_BOTTLENECK)
      {
        fullest = g_array_index (((const EgProblem *) result->problems->pdata[i])->nodes, guint, 0);
        return g_strdup_printf (_ ("The cause is %s, which is full."),
                                eg_namer_tell_node (&namer, fullest));
      }
  if (fullest == EG_NONE || !eg_flow_get_load (result->flow, result->network, fullest, load) ||
      mpq_cmp (load, result->flow->max_load) <= 0)
    return g_strdup ("");

  g_autofree char *percent = eg_format_percent (load);
  return g_strdup_printf (_ ("The tightest limit is %s, at %s of its capacity."),
                          eg_namer_tell_node (&namer, fullest), percent);
}

static char *
describe_bound (const EgResult *result)
{
  gboolean is_upper = result->objective == EG_OBJECTIVE_MAX_MIN;
  g_autofree char *bound = is_upper ? eg_format_percent_at_most (result->bound)
                                    : eg_format_percent_at_least (result->bound);

  if (is_upper)
    return g_strdup_printf (_ ("Proven: no configuration has a lowest load above %s."), bound);
  if (result->objective == EG_OBJECTIVE_MIN_RESERVE)
    return g_strdup_printf (_ ("Proven: no configuration has a spread below %s."), bound);
  return g_strdup_printf (_ ("Proven: no configuration has a highest load below %s."), bound);
}

static char *
describe_proof (const EgResult *result)
{
  if (result->status == EG_STATUS_OPTIMAL && result->objective == EG_OBJECTIVE_MAX_MIN &&
      is_aim_empty (result))
    return g_strdup (_ ("Proven in exact arithmetic: every configuration leaves a source idle."));
  if (result->status == EG_STATUS_OPTIMAL && is_aim_empty (result))
    return g_strdup (_ ("A lone source has no spread to reduce."));
  if (result->status == EG_STATUS_OPTIMAL)
    return g_strdup (_ ("Proven in exact arithmetic: no configuration does better."));
  if (result->has_bound && eg_result_is_feasible (result))
    return describe_bound (result);
  if (result->status == EG_STATUS_FEASIBLE)
    return g_strdup (_ ("Every limit holds. Other configurations may be better balanced."));
  if (!result->has_servable)
    return g_strdup ("");

  g_autofree char *share = eg_format_percent_at_least (result->servable);
  if (eg_problems_have (result->problems, EG_PROBLEM_NO_SOURCE) ||
      eg_problems_have (result->problems, EG_PROBLEM_UNFED))
    return g_strdup_printf (_ ("The rest is overloaded too, unless every demand is cut to %s."),
                            share);
  if (result->is_heuristic)
    return g_strdup_printf (_ ("This is the least overloaded configuration that was found. Its "
                               "limits would hold with every demand cut to %s."),
                            share);
  if (!result->searched || result->stop != EG_STOP_NONE)
    return g_strdup_printf (_ ("The limits would hold with every demand cut to %s."), share);
  return g_strdup_printf (_ ("This is the least overloaded configuration. The limits would hold "
                             "with every demand cut to %s."),
                          share);
}

char *
eg_verdict_get_detail (const EgResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  const char *const stops[] = {
    [EG_STOP_NONE] = "",
    [EG_STOP_CANCELLED] = _ ("The search was stopped early."),
    [EG_STOP_TIME_LIMIT] = _ ("The search reached its time limit."),
    [EG_STOP_MEMORY_LIMIT] = _ ("The search reached its memory limit."),
  };
  g_autofree char *proof =
      is_controlled (result) ? eg_verdict_controlled_get_proof (result) : describe_proof (result);
  g_autofree char *premises = eg_premises_describe (result);
  const char *gap =
      result->stop == EG_STOP_NONE && result->is_heuristic && result->status < EG_STATUS_APPROXIMATE
          ? _ ("Not every way of switching was tried.")
          : stops[result->stop];
  g_autofree char *claim = g_strstrip (g_strjoin (" ", gap, proof, NULL));

  return g_strstrip (g_strjoin (" ", claim, premises, NULL));
}

char *
eg_verdict_get_balance (const EgResult *result)
{
  return is_controlled (result) ? eg_verdict_controlled_get_balance (result) : g_strdup ("");
}

const char *
eg_verdict_get_aim (const EgResult *result)
{
  return result->sharing == EG_SHARING_CONTROLLED ? eg_sharing_get_title (result->sharing)
                                                  : eg_objective_get_title (result->objective);
}

const char *
eg_verdict_get_model_note (EgSharing sharing)
{
  return sharing == EG_SHARING_EQUAL
             ? _ ("Flows follow an equal-split model, not an AC power flow.")
             : _ ("Flows follow controlled sharing, not an AC power flow.");
}

const char *
eg_verdict_get_measure_title (EgObjective objective)
{
  g_return_val_if_fail (objective < EG_N_MEASURES, NULL);

  static const char *const titles[EG_N_MEASURES] = { N_ ("Highest load"), N_ ("Lowest load"),
                                                     N_ ("Spread") };

  return _ (titles[objective]);
}

gboolean
eg_verdict_needs_measures (const EgResult *result)
{
  return result->flow != NULL && (result->sharing == EG_SHARING_EQUAL ||
                                  !mpq_equal (result->flow->min_load, result->flow->max_load));
}

gboolean
eg_verdict_has_spread (const EgResult *result)
{
  guint n_sources = 0;

  for (guint i = 0; i < result->network->nodes->len && n_sources < 2; i++)
    n_sources += eg_node_is_live_source (eg_network_node (result->network, i));
  return result->flow != NULL && n_sources > 1;
}

char *
eg_verdict_get_numbers (const EgResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  GString *text = g_string_new (NULL);

  for (EgObjective measure = 0; result->flow != NULL && measure < EG_N_MEASURES; measure++)
    {
      g_autofree char *percent = eg_format_percent (eg_flow_get_value (result->flow, measure));

      g_string_append_printf (text, "%s%s %s", measure > 0 ? " · " : "",
                              eg_verdict_get_measure_title (measure), percent);
    }
  return g_string_free (text, FALSE);
}

char *
eg_verdict_get_idle_note (const EgResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  guint n_set_aside = result->set_aside != NULL ? result->set_aside->len : 0;

  if (n_set_aside > 0 && result->has_guessed_idle)
    return g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE,
                     "%u source was set aside, since no switching that was tried lets it run with "
                     "the others. It does not count in the lowest load.",
                     "%u sources were set aside, since no switching that was tried lets them run "
                     "with the others. They do not count in the lowest load.",
                     n_set_aside),
        n_set_aside);
  if (n_set_aside > 0)
    return g_strdup_printf (
        g_dngettext (
            GETTEXT_PACKAGE,
            "%u source that cannot run was set aside, and does not count in the lowest load.",
            "%u sources that cannot run were set aside, and do not count in the lowest load.",
            n_set_aside),
        n_set_aside);
  return g_strdup (
      result->has_idle
          ? _ ("Some sources cannot run in any configuration together with the others. The lowest "
               "load is therefore always 0, and the spread says no more than the highest load.")
          : "");
}

static char *
list_links (const EgResult *result, gboolean opened)
{
  g_autoptr (GArray) links = eg_result_list_switched (result, opened);
  g_autoptr (GString) names = g_string_new (NULL);
  g_auto (EgNamer) namer = { .network = result->network };
  guint n_more = links->len - MIN (links->len, MOST_LINKS_NAMED);

  for (guint i = 0; i < links->len - n_more; i++)
    {
      g_autofree char *name = eg_namer_tell_link (&namer, NULL, g_array_index (links, guint, i));

      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  if (n_more > 0)
    g_string_append_printf (
        names, g_dngettext (GETTEXT_PACKAGE, " and %u more link", " and %u more links", n_more),
        n_more);
  if (links->len == 0)
    return g_strdup ("");
  return g_strdup_printf (opened ? _ ("To open: %s.") : _ ("To close: %s."), names->str);
}

char *
eg_verdict_get_switching (const EgResult *result)
{
  g_return_val_if_fail (result != NULL, NULL);

  g_autofree char *opened = list_links (result, TRUE);
  g_autofree char *closed = list_links (result, FALSE);

  return g_strstrip (g_strjoin ("\n", opened, closed, NULL));
}
