#include "eg-advice-text.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-plan-text.h"

#include <glib/gi18n-lib.h>

char *
eg_advice_text_get_totals (const EgNetwork *network)
{
  EG_RATIONAL (demand);
  EG_RATIONAL (production);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, production);

  g_autofree char *asked = eg_format_amount (demand, network->unit);
  g_autofree char *offered = eg_format_amount (production, network->unit);
  return g_strdup_printf (_ ("The consumers need %s, and the sources can produce %s."), asked,
                          offered);
}

char *
eg_advice_text_introduce (const EgAdvice *advice)
{
  guint n_remedies = advice->remedies->len;

  if (eg_result_is_feasible (advice->result))
    return g_strdup ("");

  const char *stopped =
      advice->stop != EG_STOP_NONE ? _ ("The search for remedies was cut short.") : "";
  const char *found = n_remedies > 1    ? _ ("Any one of these is enough, as solving it has shown:")
                      : n_remedies == 1 ? _ ("This is enough, as solving it has shown:")
                      : *stopped == '\0' ? _ ("No single remedy was found.")
                                         : "";
  return g_strstrip (g_strjoin (" ", stopped, found, NULL));
}

static char *
describe_gain (const EgResult *present, const EgRemedy *remedy)
{
  EgObjective aim =
      present->sharing == EG_SHARING_CONTROLLED ? EG_OBJECTIVE_MIN_MAX : present->objective;
  g_autofree char *count = eg_plan_text_count (remedy->operations->len);
  g_autofree char *before = eg_format_percent (eg_flow_get_value (present->flow, aim));
  g_autofree char *after = eg_format_percent (eg_flow_get_value (remedy->outcome->flow, aim));

  return g_strdup_printf (
      /* Translators: in this and the next two, the last is such as "4 operations". */
      aim == EG_OBJECTIVE_MIN_MAX
          ? _ ("Switching would lower the highest load from %s to %s, with %s.")
      : aim == EG_OBJECTIVE_MAX_MIN
          ? _ ("Switching would raise the lowest load from %s to %s, with %s.")
          : _ ("Switching would narrow the spread from %s to %s, with %s."),
      before, after, count);
}

static char *
describe_change (EgNamer *namer, const EgNewRating *change)
{
  const EgNetwork *network = namer->network;
  const EgNode *node = eg_network_node (network, change->node);
  g_autofree char *before = eg_format_amount (node->rating->value, network->unit);
  g_autofree char *after = eg_format_amount (change->rating->value, network->unit);

  return g_strdup_printf (node->kind == EG_KIND_SINK ? _ ("Cut the demand of %s from %s to %s")
                          : node->kind == EG_KIND_SOURCE
                              ? _ ("Raise the production of %s from %s to %s")
                              : _ ("Raise the capacity of %s from %s to %s"),
                          eg_namer_tell_node (namer, change->node), before, after);
}

static char *
describe_shedding (const EgNetwork *network, const GArray *ratings)
{
  EG_RATIONAL (shed);

  for (guint i = 0; i < ratings->len; i++)
    {
      const EgNewRating *change = &g_array_index (ratings, EgNewRating, i);

      mpq_add (shed, shed, eg_network_node (network, change->node)->rating->value);
      mpq_sub (shed, shed, change->rating->value);
    }

  g_autofree char *amount = eg_format_amount (shed, network->unit);
  return g_strdup_printf (_ ("Shed %s"), amount);
}

char *
eg_advice_text_describe (const EgAdvice *advice, const EgRemedy *remedy, const EgNetwork *network)
{
  guint n_operations = remedy->operations->len, n_ratings = remedy->ratings->len;
  g_auto (EgNamer) namer = { .network = network };

  if (remedy->kind == EG_REMEDY_FREE)
    return describe_gain (advice->result, remedy);
  if (remedy->kind == EG_REMEDY_CONTROL)
    return g_strdup (_ ("Use controlled sharing"));
  if (remedy->kind == EG_REMEDY_SHED)
    return describe_shedding (network, remedy->ratings);
  if (n_ratings == 1)
    return describe_change (&namer, &g_array_index (remedy->ratings, EgNewRating, 0));
  if (n_ratings > 1)
    return g_strdup_printf (
        g_dngettext (GETTEXT_PACKAGE, "Raise %u rating", "Raise %u ratings", n_ratings), n_ratings);
  if (n_operations == 1)
    return eg_plan_text_name_operation (network,
                                        g_array_index (remedy->operations, EgOperation, 0));
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "Switch %u link", "Switch %u links", n_operations),
      n_operations);
}

GPtrArray *
eg_advice_text_list_steps (const EgRemedy *remedy, const EgNetwork *network, guint most)
{
  GPtrArray *steps = g_ptr_array_new_with_free_func (g_free);
  guint n_steps = remedy->operations->len + remedy->ratings->len;
  guint n_more = n_steps - MIN (n_steps, most);
  g_auto (EgNamer) namer = { .network = network };

  if (remedy->kind == EG_REMEDY_FREE || (n_steps == 1 && remedy->kind != EG_REMEDY_SHED))
    return steps;
  for (guint i = 0; i < n_steps - n_more; i++)
    g_ptr_array_add (
        steps, remedy->kind == EG_REMEDY_SWITCH
                   ? eg_plan_text_number_operation (network, remedy->operations, i)
                   : describe_change (&namer, &g_array_index (remedy->ratings, EgNewRating, i)));
  if (n_more > 0)
    g_ptr_array_add (steps, g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "%u more change",
                                                          "%u more changes", n_more),
                                             n_more));
  return steps;
}
