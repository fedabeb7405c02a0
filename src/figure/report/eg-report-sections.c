#include "eg-report-sections.h"

#include "eg-advice-text.h"
#include "eg-item-text.h"
#include "eg-load-chart.h"
#include "eg-number-format.h"
#include "eg-outage-text.h"
#include "eg-plan-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

#define MOST_PROBLEMS 12
#define MOST_REMEDY_STEPS 40
#define MOST_BARS 24
#define MOST_SOURCE_ROWS 80
#define MOST_IDLE_ROWS 10
#define MOST_SWITCH_ROWS 10

const char *
eg_report_get_title (const EgReportOptions *options)
{
  return options->title != NULL && *options->title != '\0' ? options->title
                                                           : _ ("Microgrid configuration");
}

static void
add_tiles (EgReportWriter *writer, const EgResult *result)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);

  for (EgObjective measure = 0; measure < EG_N_MEASURES; measure++)
    {
      g_ptr_array_add (cells, eg_format_percent (eg_flow_get_value (result->flow, measure)));
      g_ptr_array_add (cells, g_strdup (eg_verdict_get_measure_title (measure)));
    }
  writer->add_tiles (writer, cells);
}

static void
add_totals (EgReportWriter *writer, const EgResult *result)
{
  const EgNetwork *network = result->network;
  EG_RATIONAL (demand);
  EG_RATIONAL (production);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, production);

  g_autofree char *asked = eg_format_short_amount (demand, network->unit);
  g_autofree char *offered = eg_format_short_amount (production, network->unit);
  g_autofree char *text =
      g_strdup_printf (_ ("The consumers (sinks) need %s in all, and the sources can produce %s. A "
                          "source’s load is the share of its production that it supplies. The "
                          "spread is the gap between the highest load and the lowest."),
                       asked, offered);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, text);
  if (result->sharing == EG_SHARING_CONTROLLED && result->flow != NULL &&
      result->flow->has_ordinary)
    writer->add_text (writer, EG_TEXT_PARAGRAPH,
                      _ ("A controller shares the demand. Ordinary sources are those that neither "
                         "run first nor store."));
}

static char *
describe_excess (const EgResult *result, const EgProblem *problem)
{
  guint node = g_array_index (problem->nodes, guint, 0);
  EG_RATIONAL (excess);

  if (problem->kind != EG_PROBLEM_OVERLOAD)
    return g_strdup (problem->message);
  mpq_sub (excess, eg_flow_get_carried (result->flow, result->network, node),
           eg_network_node (result->network, node)->rating->value);

  g_autofree char *amount = eg_format_amount (excess, result->network->unit);
  /* Translators: a sentence about an overload, then its size. */
  return g_strdup_printf (_ ("%s, which is %s too much"), problem->message, amount);
}

static void
add_problems (EgReportWriter *writer, const EgResult *result)
{
  guint n_more = result->problems->len - MIN (result->problems->len, MOST_PROBLEMS);

  writer->add_heading (writer, _ ("Where it fails"), 40);
  for (guint i = 0; i < result->problems->len - n_more; i++)
    {
      g_autofree char *text = describe_excess (result, g_ptr_array_index (result->problems, i));

      writer->add_text (writer, EG_TEXT_BULLET, text);
    }
  if (n_more > 0)
    {
      g_autofree char *text = g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u more problem", "%u more problems", n_more), n_more);

      writer->add_text (writer, EG_TEXT_BULLET, text);
    }
}

void
eg_report_add_headline (EgReportWriter *writer, const EgResult *result)
{
  g_autofree char *headline = eg_verdict_get_headline (result);

  writer->add_text (writer, eg_result_is_feasible (result) ? EG_TEXT_HEADLINE : EG_TEXT_FAILURE,
                    headline);
}

void
eg_report_add_findings (EgReportWriter *writer, const EgResult *result)
{
  g_autofree char *tightest = eg_verdict_get_tightest (result);
  g_autofree char *balance = eg_verdict_get_balance (result);
  g_autofree char *idle = eg_verdict_get_idle_note (result);

  if (writer->options->outage != NULL)
    writer->add_text (writer, EG_TEXT_PARAGRAPH, writer->options->outage);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, tightest);
  if (eg_verdict_has_spread (result) && eg_verdict_needs_measures (result))
    add_tiles (writer, result);
  add_totals (writer, result);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, balance);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, idle);
  if (result->problems->len > 0)
    add_problems (writer, result);
}

void
eg_report_add_advice (EgReportWriter *writer, const EgNetwork *network)
{
  const EgAdvice *advice = writer->options->advice;

  if (advice == NULL || (advice->remedies->len == 0 && eg_result_is_feasible (advice->result)))
    return;

  g_autofree char *lead = eg_advice_text_introduce (advice);
  writer->add_heading (writer, _ ("What would help"), 40);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, lead);
  for (guint i = 0; i < advice->remedies->len; i++)
    {
      const EgRemedy *remedy = eg_advice_remedy (advice, i);
      g_autofree char *text = eg_advice_text_describe (advice, remedy, network);
      g_autoptr (GPtrArray) steps = eg_advice_text_list_steps (remedy, network, MOST_REMEDY_STEPS);
      g_autoptr (GString) whole = g_string_new (text);

      for (guint j = 0; j < steps->len; j++)
        g_string_append_printf (whole, "%s%s", j == 0 ? ": " : "; ",
                                (const char *) steps->pdata[j]);
      writer->add_text (writer, remedy->kind == EG_REMEDY_FREE ? EG_TEXT_PARAGRAPH : EG_TEXT_BULLET,
                        whole->str);
    }
}

void
eg_report_add_plan (EgReportWriter *writer, const EgResult *result)
{
  g_autoptr (GArray) operations = eg_operations_list (result);
  g_autoptr (GPtrArray) gains = eg_plan_text_tabulate_gains (result);

  if (operations->len > 0)
    writer->add_heading (writer, _ ("What to switch, in order"), 40);
  for (guint i = 0; i < operations->len; i++)
    {
      g_autofree char *step = eg_plan_text_number_operation (result->network, operations, i);

      writer->add_step (
          writer, step,
          eg_network_link (result->network, g_array_index (operations, EgOperation, i).link));
    }
  if (operations->len > 0 && writer->options->outage != NULL)
    writer->add_text (writer, EG_TEXT_ASIDE, eg_outage_text_get_caveat ());
  if (!eg_plan_text_has_gains (result))
    return;
  writer->add_heading (writer, _ ("What the operations gain"), 80);
  writer->add_table (writer, gains, EG_PLAN_TEXT_N_COLUMNS);
}

void
eg_report_add_loads (EgReportWriter *writer, const EgResult *result)
{
  if (!eg_verdict_has_spread (result))
    return;

  g_autoptr (EgScene) chart =
      eg_load_chart_build (result->network, result->flow, writer->width, MOST_BARS);
  writer->add_heading (writer, _ ("How hard each source works"), eg_box_height (chart->bounds) + 6);
  writer->add_chart (writer, chart);
}

static void
add_ranking (EgReportWriter *writer,
             const EgResult *result,
             EgKind kind,
             const char *heading,
             guint most_rows)
{
  const EgNetwork *network = result->network;
  g_autoptr (GArray) ranked = eg_flow_rank (result->flow, network, kind);
  g_autoptr (GPtrArray) cells = g_ptr_array_new_with_free_func (g_free);
  const char *const headings[] = { eg_kind_get_title (kind),
                                   kind == EG_KIND_SOURCE ? _ ("Output") : _ ("Flow"),
                                   eg_kind_get_rating_title (kind), _ ("Load") };
  EG_RATIONAL (load);

  if (ranked->len == 0)
    return;

  /* Only a few idle sources are listed, since pages of them would say no more than their count. */
  guint n_busy = 0;
  while (n_busy < ranked->len &&
         mpq_sgn (eg_flow_get_carried (result->flow, network,
                                       g_array_index (ranked, guint, n_busy))) != 0)
    n_busy++;
  most_rows = MIN (most_rows, n_busy + MOST_IDLE_ROWS);
  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    g_ptr_array_add (cells, g_strdup (headings[i]));
  for (guint i = 0; i < MIN (ranked->len, most_rows); i++)
    {
      guint index = g_array_index (ranked, guint, i);
      const EgNode *node = eg_network_node (network, index);
      const char *role =
          kind == EG_KIND_SOURCE ? eg_item_text_get_role (network, result->flow, index) : NULL;
      gboolean has_load = eg_flow_get_load (result->flow, network, index, load);

      g_ptr_array_add (cells, role != NULL
                                  ? g_strdup_printf ("%s (%s)", eg_node_get_name (node), role)
                                  : g_strdup (eg_node_get_name (node)));
      g_ptr_array_add (cells, eg_format_amount (eg_flow_get_carried (result->flow, network, index),
                                                network->unit));
      g_ptr_array_add (cells, eg_format_amount (node->rating->value, network->unit));
      g_ptr_array_add (cells, has_load ? eg_format_percent (load) : g_strdup ("–"));
    }
  writer->add_heading (writer, heading, 80);
  writer->add_table (writer, cells, G_N_ELEMENTS (headings));
  if (ranked->len > most_rows)
    {
      g_autofree char *note = g_strdup_printf (
          n_busy <= most_rows
              ? _ ("The table shows the %u most loaded of %u. The others carry nothing.")
              : _ ("The table shows the %u most loaded of %u."),
          most_rows, ranked->len);

      writer->add_text (writer, EG_TEXT_ASIDE, note);
    }
}

static void
add_proof (EgReportWriter *writer, const EgResult *result)
{
  g_autofree char *detail = eg_verdict_get_detail (result);

  writer->add_heading (writer, _ ("What is proven"), 60);
  if (result->sharing == EG_SHARING_CONTROLLED)
    writer->add_text (writer, EG_TEXT_PARAGRAPH,
                      _ ("Demand is met in this order, as far as the switches allow: by the "
                         "sources that run first, by batteries, by ordinary sources and by those "
                         "on standby. Then ordinary consumers are shed, and critical ones last. "
                         "Within each step all give the same share."));
  else if (result->searched)
    {
      g_autofree char *aim = g_strdup_printf (
          _ ("A configuration chooses the direction of each link. The aim of the search: %s."),
          eg_objective_get_title (result->objective));

      writer->add_text (writer, EG_TEXT_PARAGRAPH, aim);
    }
  else
    writer->add_text (writer, EG_TEXT_PARAGRAPH,
                      _ ("This configuration was given. It was checked in exact "
                         "arithmetic, and not compared with others."));
  if (result->searched && result->status == EG_STATUS_INFEASIBLE &&
      result->sharing == EG_SHARING_EQUAL)
    writer->add_text (
        writer, EG_TEXT_PARAGRAPH,
        _ ("Proven in exact arithmetic: no configuration meets every demand within every limit."));
  writer->add_text (writer, EG_TEXT_PARAGRAPH, detail);
}

void
eg_report_add_details (EgReportWriter *writer, const EgResult *result)
{
  add_proof (writer, result);
  if (result->flow == NULL)
    return;
  add_ranking (writer, result, EG_KIND_SOURCE, _ ("Sources"), MOST_SOURCE_ROWS);
  add_ranking (writer, result, EG_KIND_SWITCH, _ ("The most loaded switches"), MOST_SWITCH_ROWS);
}
