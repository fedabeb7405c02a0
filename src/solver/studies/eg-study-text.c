#include "eg-study-text.h"

#include "eg-item-text.h"
#include "eg-number-format.h"
#include "eg-outage-text.h"
#include "eg-timeline-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

static char *
sum_up_tradeoff (const EgStudy *study)
{
  if (!eg_result_is_feasible (eg_study_result (study, 0)))
    return eg_verdict_get_headline (eg_study_result (study, 0));
  if (study->network->sharing == EG_SHARING_CONTROLLED)
    return g_strdup (
        study->is_proven
            ? _ ("With a controller there is nothing to trade: its one answer serves both loads.")
            : _ ("With a controller each way of switching has one answer. This is the one with the "
                 "lowest peak that was found."));
  if (study->results->len == 1 && !study->is_proven)
    return g_strdup (_ ("One configuration is the best found on both loads."));
  if (study->results->len == 1)
    return g_strdup (_ ("There is nothing to trade: one configuration is the best on both loads."));
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE,
                   "%u configuration is worth a look: a higher lowest load costs a higher peak.",
                   "%u configurations are worth a look: a higher lowest load costs a higher peak.",
                   study->results->len),
      study->results->len);
}

static char *
sum_up_objectives (const EgStudy *study)
{
  g_autoptr (GArray) differences = eg_study_list_differences (study);

  if (!eg_result_is_feasible (eg_study_result (study, 0)))
    return g_strdup (eg_study_result (study, 0)->status == EG_STATUS_INFEASIBLE
                         ? _ ("Under equal split no configuration meets all demand.")
                         : _ ("Under equal split no configuration was found."));
  if (study->n_done < EG_N_MEASURES)
    return g_strdup ("");
  if (differences->len == 0)
    return g_strdup (_ ("Under equal split the configurations are all the same."));
  return g_strdup_printf (
      g_dngettext (GETTEXT_PACKAGE, "Under equal split the configurations differ on %u link.",
                   "Under equal split the configurations differ on %u links.", differences->len),
      differences->len);
}

static guint
count_running (const EgResult *result)
{
  guint count = 0;

  for (guint i = 0; eg_result_is_feasible (result) && i < result->network->nodes->len; i++)
    count += eg_network_node (result->network, i)->kind == EG_KIND_SOURCE &&
             mpq_sgn (eg_flow_get_carried (result->flow, result->network, i)) > 0;
  return count;
}

static char *
describe_gain (const EgResult *plain, const EgResult *controlled)
{
  if (!eg_result_is_feasible (controlled))
    return g_strdup ("");

  g_autofree char *load = eg_format_percent (controlled->flow->max_load);
  if (!eg_result_is_feasible (plain))
    return g_strdup_printf (_ ("With a controller all demand is met, and the highest load is %s."),
                            load);

  g_autofree char *before = eg_format_percent (plain->flow->max_load);
  guint n_running = count_running (controlled);
  return g_strdup_printf (
      g_dngettext (
          GETTEXT_PACKAGE,
          "With a controller the highest load is %s against %s, and %u source runs against %u.",
          "With a controller the highest load is %s against %s, and %u sources run against %u.",
          n_running),
      load, before, n_running, count_running (plain));
}

static char *
sum_up_comparison (const EgStudy *study)
{
  g_autofree char *objectives = sum_up_objectives (study);
  g_autofree char *gain =
      describe_gain (eg_study_result (study, 0), eg_study_result (study, study->results->len - 1));

  return g_strstrip (g_strjoin (" ", objectives, gain, NULL));
}

static char *
sum_up_scenarios (const EgStudy *study)
{
  guint n_met = 0;

  for (guint i = 0; i < study->results->len; i++)
    n_met += eg_result_is_feasible (eg_study_result (study, i));
  return g_strdup_printf (g_dngettext (GETTEXT_PACKAGE, "All demand is met in %u of %u scenario.",
                                       "All demand is met in %u of %u scenarios.",
                                       study->results->len),
                          n_met, study->results->len);
}

static char *
sum_up_time (const EgStudy *study)
{
  return eg_timeline_text_sum_up (study->timeline);
}

static char *
name_moment (const EgStudy *study, guint row)
{
  return eg_moment_get_title (study->profiles, row);
}

static char *
name_objective (const EgStudy *study, guint row)
{
  const EgResult *result = eg_study_result (study, row);

  return g_strdup (result->searched ? eg_verdict_get_aim (result) : _ ("Your configuration"));
}

static char *
name_point (const EgStudy *study, guint row)
{
  return g_strdup_printf (_ ("Configuration %u"), row + 1);
}

static void
add_result_cells (GPtrArray *cells, const EgResult *result)
{
  if (!eg_result_is_feasible (result))
    {
      g_autofree char *name = g_ptr_array_steal_index (cells, cells->len - 1);

      g_ptr_array_add (cells, g_strdup_printf (result->status == EG_STATUS_UNKNOWN
                                                   ? _ ("%s (none found)")
                                                   : _ ("%s (not feasible)"),
                                               name));
    }
  else if (result->status == EG_STATUS_FEASIBLE &&
           (result->is_heuristic || result->stop != EG_STOP_NONE))
    {
      g_autofree char *name = g_ptr_array_steal_index (cells, cells->len - 1);

      g_ptr_array_add (cells, g_strdup_printf (_ ("%s (best found)"), name));
    }
  for (EgObjective measure = 0; measure < EG_N_MEASURES; measure++)
    g_ptr_array_add (cells, result->flow != NULL
                                ? eg_format_percent (eg_flow_get_value (result->flow, measure))
                                : g_strdup ("–"));
}

/* The words that differ from study to study. */
static const struct
{
  const char *title;
  char *(*sum_up) (const EgStudy *study);
  char *(*name_row) (const EgStudy *study, guint row);
} wordings[] = {
  [EG_STUDY_COMPARE] = { N_ ("Comparison"), sum_up_comparison, name_objective },
  [EG_STUDY_TRADEOFF] = { N_ ("Trade-off"), sum_up_tradeoff, name_point },
  [EG_STUDY_OUTAGES] = { N_ ("Outages"), eg_outage_text_sum_up, eg_outage_text_name_row },
  [EG_STUDY_SCENARIOS] = { N_ ("Scenarios"), sum_up_scenarios, name_moment },
  [EG_STUDY_TIME] = { N_ ("Time"), sum_up_time, name_moment },
};
G_STATIC_ASSERT (G_N_ELEMENTS (wordings) == EG_N_STUDIES);

const char *
eg_study_text_get_title (EgStudyKind kind)
{
  g_return_val_if_fail (kind < EG_N_STUDIES, NULL);

  return _ (wordings[kind].title);
}

char *
eg_study_text_get_undone (const EgStudy *study)
{
  g_return_val_if_fail (study != NULL, NULL);

  guint n_all = study->n_planned, n_left = n_all - study->n_done;
  g_autofree char *ceiling = eg_format_percent_at_most (study->ceiling);

  if (study->stop == EG_STOP_NONE)
    return g_strdup ("");
  switch (study->kind)
    {
    case EG_STUDY_COMPARE:
      return g_strdup_printf (
          _ ("Stopped early, and not complete: %u of %u searches did not finish."), n_left, n_all);
    case EG_STUDY_OUTAGES:
      return g_strdup_printf (
          _ ("Stopped early, and not complete: %u of %u losses were not studied."), n_left, n_all);
    case EG_STUDY_SCENARIOS:
      return g_strdup_printf (
          _ ("Stopped early, and not complete: %u of %u scenarios did not finish."), n_left, n_all);
    case EG_STUDY_TIME:
      return g_strdup_printf (
          _ ("Stopped early, and not complete: %u of %u steps were not solved."), n_left, n_all);
    default:
      return g_strdup_printf (
          _ ("Stopped early, and not complete: highest loads up to %s were not searched in full."),
          ceiling);
    }
}

/* Each row of outages speaks for itself, and under a controller so does a trade-off. */
static char *
describe_doubt (const EgStudy *study)
{
  const EgResult *first = eg_study_result (study, 0);

  if (study->is_proven || study->kind == EG_STUDY_OUTAGES ||
      (study->kind == EG_STUDY_TRADEOFF && first->sharing == EG_SHARING_CONTROLLED))
    return g_strdup ("");
  return g_strdup (_ ("Not every way of switching was tried, so better ones may exist."));
}

static char *
describe_bound (const EgStudy *study)
{
  if (study->is_proven || mpq_sgn (study->least_peak) == 0)
    return g_strdup ("");

  g_autofree char *bound = eg_format_percent_at_least (study->least_peak);
  return g_strdup_printf (_ ("Proven: no configuration has a highest load below %s."), bound);
}

char *
eg_study_text_sum_up (const EgStudy *study)
{
  g_return_val_if_fail (study != NULL, NULL);

  g_autofree char *caveat =
      study->stop != EG_STOP_NONE ? eg_study_text_get_undone (study) : describe_doubt (study);
  g_autofree char *found = wordings[study->kind].sum_up (study);
  g_autofree char *bound = describe_bound (study);

  return g_strstrip (g_strjoin (" ", caveat, found, bound, NULL));
}

const char *
eg_study_text_get_model_note (const EgStudy *study)
{
  return study->kind == EG_STUDY_COMPARE ? _ ("Neither rule of sharing is an AC power flow.")
                                         : eg_verdict_get_model_note (study->network->sharing);
}

guint
eg_study_text_count_rows (const EgStudy *study)
{
  g_return_val_if_fail (study != NULL, 0);

  if (study->kind == EG_STUDY_TIME)
    return study->timeline->steps->len;
  return study->kind == EG_STUDY_OUTAGES ? study->rows->len : study->results->len;
}

char *
eg_study_text_name_row (const EgStudy *study, guint row)
{
  g_return_val_if_fail (study != NULL, NULL);
  g_return_val_if_fail (row < eg_study_text_count_rows (study), NULL);

  return wordings[study->kind].name_row (study, row);
}

char *
eg_study_text_describe_row (const EgStudy *study, guint row)
{
  g_return_val_if_fail (study != NULL, NULL);
  g_return_val_if_fail (row < eg_study_text_count_rows (study), NULL);

  if (study->kind == EG_STUDY_OUTAGES)
    return eg_outage_text_describe_row (study, row);
  if (study->kind == EG_STUDY_TIME)
    return eg_timeline_text_describe_step (study->timeline, row);
  if (study->kind == EG_STUDY_SCENARIOS)
    return eg_verdict_get_headline (eg_study_result (study, row));
  return (eg_result_is_feasible (eg_study_result (study, row))
              ? eg_verdict_get_numbers
              : eg_verdict_get_headline) (eg_study_result (study, row));
}

static GPtrArray *
tabulate_scenarios (const EgStudy *study, guint most_rows)
{
  const char *const headings[] = { _ ("Scenario"), _ ("Demand"),
                                   eg_verdict_get_measure_title (EG_OBJECTIVE_MIN_MAX),
                                   _ ("Outcome") };
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);
  EG_RATIONAL (demand);

  for (guint i = 0; i < EG_STUDY_TEXT_N_COLUMNS; i++)
    g_ptr_array_add (cells, g_strdup (headings[i]));
  for (guint row = 0; row < MIN (most_rows, study->results->len); row++)
    {
      const EgResult *result = eg_study_result (study, row);

      eg_network_sum_ratings (result->network, EG_KIND_SINK, demand);
      g_ptr_array_add (cells, name_moment (study, row));
      g_ptr_array_add (cells, eg_format_amount (demand, study->network->unit));
      g_ptr_array_add (cells, result->flow != NULL ? eg_format_percent (result->flow->max_load)
                                                   : g_strdup ("–"));
      g_ptr_array_add (cells, eg_study_text_get_outcome (result));
    }
  return cells;
}

char *
eg_study_text_get_outcome (const EgResult *result)
{
  if (eg_result_is_feasible (result))
    return g_strdup (_ ("Demand is met"));
  if (result->status == EG_STATUS_UNKNOWN)
    return g_strdup (_ ("No answer"));
  if (result->sharing == EG_SHARING_EQUAL || result->flow == NULL)
    return g_strdup (_ ("Not feasible"));

  g_autofree char *shed = eg_format_amount (result->flow->shed, result->network->unit);
  return g_strdup_printf (_ ("%s shed"), shed);
}

GPtrArray *
eg_study_text_tabulate (const EgStudy *study, guint most_rows)
{
  g_return_val_if_fail (study != NULL, NULL);

  if (study->kind == EG_STUDY_TIME)
    return eg_timeline_text_tabulate_sources (study->timeline, most_rows);
  if (study->kind == EG_STUDY_SCENARIOS)
    return tabulate_scenarios (study, most_rows);

  const char *const outage_headings[] = { _ ("Lost"), _ ("Cut off"),
                                          eg_verdict_get_measure_title (EG_OBJECTIVE_MIN_MAX),
                                          _ ("To shed") };
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < EG_STUDY_TEXT_N_COLUMNS; i++)
    g_ptr_array_add (cells, g_strdup (study->kind == EG_STUDY_OUTAGES ? outage_headings[i]
                                      : i > 0 ? eg_verdict_get_measure_title (i - 1)
                                              : ""));
  for (guint row = 0; row < MIN (most_rows, eg_study_text_count_rows (study)); row++)
    {
      g_ptr_array_add (cells, eg_study_text_name_row (study, row));
      if (study->kind == EG_STUDY_OUTAGES)
        eg_outage_text_add_cells (cells, study, row);
      else
        add_result_cells (cells, eg_study_result (study, row));
    }
  return cells;
}

GPtrArray *
eg_study_text_tabulate_differences (const EgStudy *study, guint most_rows)
{
  g_return_val_if_fail (study != NULL, NULL);

  const char *const signs[] = { C_ ("link state", "open"), "→", "←" };
  g_autoptr (GArray) links = eg_study_list_differences (study);
  GPtrArray *cells = g_ptr_array_new_with_free_func (g_free);

  g_ptr_array_add (cells, g_strdup (_ ("Link")));
  for (guint i = 0; i < study->results->len; i++)
    g_ptr_array_add (cells, eg_study_text_name_row (study, i));
  for (guint row = 0; row < MIN (most_rows, links->len); row++)
    {
      guint link = g_array_index (links, guint, row);

      g_ptr_array_add (cells, eg_item_text_name_link (study->network, NULL, link));
      for (guint i = 0; i < study->results->len; i++)
        g_ptr_array_add (
            cells,
            g_strdup (eg_study_result (study, i)->flow != NULL
                          ? signs[eg_study_result (study, i)->flow->configuration->directions[link]]
                          : "–"));
    }
  return cells;
}
