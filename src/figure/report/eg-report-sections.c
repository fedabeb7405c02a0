#include "eg-report-sections.h"

#include "eg-advice-text.h"
#include "eg-config.h"
#include "eg-item-text.h"
#include "eg-load-chart.h"
#include "eg-number-format.h"
#include "eg-outage-text.h"
#include "eg-plan-text.h"
#include "eg-scenario-figure.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"
#include "eg-time-chart.h"
#include "eg-timeline-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

#define MOST_PROBLEMS 12
#define MOST_REMEDY_STEPS 40
#define MOST_BARS 24
#define MOST_SOURCE_ROWS 80
#define MOST_IDLE_ROWS 10
#define MOST_SWITCH_ROWS 10
#define MOST_STUDY_ROWS 20
#define SUMMARY_HEIGHT 90.0
#define TIME_CHART_HEIGHT 300.0
#define NARROW_WIDTH 350.0
#define MOST_NARROW_PANELS 6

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

static void
note_cut (EgReportWriter *writer, guint most_rows, guint n_rows)
{
  g_autofree char *note =
      g_strdup_printf (_ ("The table shows the first %u of %u."), most_rows, n_rows);

  if (n_rows > most_rows)
    writer->add_text (writer, EG_TEXT_ASIDE, note);
}

static void
open_study (EgReportWriter *writer,
            const EgStudy *study,
            const EgScene *picture,
            const EgScene *narrow)
{
  g_autofree char *summary = eg_study_text_sum_up (study);

  writer->add_heading (writer, eg_study_text_get_title (study->kind),
                       eg_box_height (picture->bounds) + SUMMARY_HEIGHT);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, summary);
  if (narrow != NULL)
    writer->add_narrow_chart (writer, narrow);
  writer->add_chart (writer, picture);
}

static void
add_scenarios (EgReportWriter *writer, const EgStudy *study, const EgDocument *placed)
{
  EgFigureOptions options = { .annotations = writer->options->annotations,
                              .legend = TRUE,
                              .colouring = writer->options->colouring,
                              .room = { writer->figure_size.x, writer->figure_size.y, 0, 0 } };
  g_autoptr (EgScene) figure = eg_scenario_figure_build (study, placed, &options);
  g_autoptr (GPtrArray) cells = eg_study_text_tabulate (study, EG_MOST_SCENARIOS);

  options.room =
      (EgRoom){ NARROW_WIDTH,
                NARROW_WIDTH * MIN (study->results->len, MOST_NARROW_PANELS) + SUMMARY_HEIGHT, 0,
                0 };

  g_autoptr (EgScene) narrow =
      writer->add_narrow_chart != NULL ? eg_scenario_figure_build (study, placed, &options) : NULL;
  open_study (writer, study, figure, narrow);
  writer->add_table (writer, cells, EG_STUDY_TEXT_N_COLUMNS);
}

static void
add_time_table (EgReportWriter *writer,
                const EgTimeline *timeline,
                EgKind kind,
                const char *heading,
                guint most_rows)
{
  g_autoptr (GArray) ranked = eg_timeline_text_rank (timeline, kind);
  g_autoptr (GPtrArray) cells =
      (kind == EG_KIND_SOURCE ? eg_timeline_text_tabulate_sources
                              : eg_timeline_text_tabulate_switches) (timeline, most_rows);

  if (ranked->len == 0)
    return;
  writer->add_heading (writer, heading, 80);
  writer->add_table (writer, cells, EG_TIMELINE_TEXT_N_COLUMNS);
  note_cut (writer, most_rows, ranked->len);
}

static void
add_time (EgReportWriter *writer, const EgStudy *study)
{
  const EgTimeline *timeline = study->timeline;
  g_autoptr (EgScene) chart = eg_time_chart_draw_all (
      timeline, (EgPoint){ writer->figure_size.x, TIME_CHART_HEIGHT }, EG_FONT (10, FALSE));
  g_autofree char *method = eg_timeline_text_get_method (timeline);
  g_autoptr (EgScene) narrow =
      writer->add_narrow_chart != NULL
          ? eg_time_chart_draw_all (timeline, (EgPoint){ NARROW_WIDTH, TIME_CHART_HEIGHT },
                                    EG_FONT (10, FALSE))
          : NULL;

  open_study (writer, study, chart, narrow);
  if (timeline->worst != EG_NONE)
    {
      g_autofree char *when = eg_study_text_name_row (study, timeline->worst);
      g_autofree char *what = eg_study_text_describe_row (study, timeline->worst);
      /* Translators: a day and time, then sentences on it. */
      g_autofree char *worst = g_strdup_printf (_ ("The worst moment is %s. %s"), when, what);

      writer->add_text (writer, EG_TEXT_PARAGRAPH, worst);
    }
  writer->add_text (writer, EG_TEXT_PARAGRAPH, method);
  add_time_table (writer, timeline, EG_KIND_SOURCE, _ ("Energy by source"), MOST_STUDY_ROWS);
  add_time_table (writer, timeline, EG_KIND_SWITCH, _ ("The peaks of the switches"),
                  MOST_SWITCH_ROWS);
}

static void
add_restorations (EgReportWriter *writer, const EgStudy *study)
{
  guint n_listed = 0, n_all = 0;

  for (guint row = 0; row < study->rows->len; row++)
    {
      if (eg_study_row_outage (study, row)->operations->len == 0 || ++n_all > MOST_STUDY_ROWS)
        continue;

      g_autofree char *effect = eg_study_text_describe_row (study, row);
      g_autofree char *name = eg_study_text_name_row (study, row);
      g_autofree char *steps = eg_outage_text_list_steps (study, row, "; ");
      /* Translators: what is lost, then numbered steps. */
      g_autofree char *text = g_strdup_printf (_ ("Without %s: %s"), name, steps);
      g_autofree char *whole = g_strdup_printf ("%s\n%s", text, effect);

      if (n_listed++ == 0)
        writer->add_heading (writer, _ ("Switching after a loss"), 40);
      writer->add_text (writer, EG_TEXT_BULLET, whole);
    }
  note_cut (writer, MOST_STUDY_ROWS, n_all);
  if (n_listed > 0)
    writer->add_text (writer, EG_TEXT_ASIDE, eg_outage_text_get_caveat ());
}

static void
add_study (EgReportWriter *writer, const EgStudy *study, EgDocument *placed)
{
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_autoptr (GPtrArray) cells = eg_study_text_tabulate (study, MOST_STUDY_ROWS);
  g_autoptr (GPtrArray) differences =
      study->kind == EG_STUDY_COMPARE ? eg_study_text_tabulate_differences (study, MOST_STUDY_ROWS)
                                      : NULL;
  g_autoptr (EgScene) plot =
      study->kind == EG_STUDY_TRADEOFF
          ? eg_study_build_plot (study, NULL, (EgRoom){ .width = writer->width })
          : NULL;
  g_autoptr (EgDiagram) map =
      study->kind == EG_STUDY_OUTAGES ? eg_study_map_outages (study, placed) : NULL;

  if (map != NULL)
    writer->add_figure (writer, eg_study_text_get_title (study->kind), map);
  else
    writer->add_heading (writer, eg_study_text_get_title (study->kind), plot != NULL ? 340 : 140);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, summary);
  if (plot != NULL)
    writer->add_chart (writer, plot);
  writer->add_table (writer, cells, EG_STUDY_TEXT_N_COLUMNS);
  note_cut (writer, MOST_STUDY_ROWS, eg_study_text_count_rows (study));
  if (map != NULL)
    add_restorations (writer, study);
  if (differences != NULL)
    writer->add_table (writer, differences, study->results->len + 1);
}

static void
add_assumptions (EgReportWriter *writer, EgSharing sharing, gboolean has_time)
{
  writer->add_heading (writer, _ ("What the model assumes"), 90);
  writer->add_text (writer, EG_TEXT_BULLET,
                    sharing == EG_SHARING_CONTROLLED
                        ? _ ("A controller can set each source to any output up to its production, "
                             "and can shed any part of a demand.")
                        : _ ("What a node draws is split equally among the links that feed it. "
                             "A source counts as one more such link."));
  writer->add_text (
      writer, EG_TEXT_BULLET,
      _ ("This is not an AC power flow: there are no losses, voltages or reactive power. "
         "Check a configuration with an electrical study before you act on it."));
  writer->add_text (
      writer, EG_TEXT_BULLET,
      has_time ? _ ("Outside the time study, demands and productions are fixed figures for "
                    "one moment, in which a battery’s energy sets no limit.")
               : _ ("Demands and productions are fixed figures for one moment, in which a "
                    "battery’s energy sets no limit."));
}

/* SOURCE_DATE_EPOCH stands for the present in builds that must give the same bytes each time. */
static char *
name_today (void)
{
  const char *epoch = g_getenv ("SOURCE_DATE_EPOCH");
  g_autoptr (GDateTime) fixed =
      epoch != NULL ? g_date_time_new_from_unix_utc (g_ascii_strtoll (epoch, NULL, 10)) : NULL;
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();

  return g_date_time_format (fixed != NULL ? fixed : now, "%F");
}

static void
add_origin (EgReportWriter *writer)
{
  const EgReportOptions *options = writer->options;
  g_autofree char *today = name_today ();
  g_autofree char *made =
      options->file_name != NULL
          ? g_strdup_printf (_ ("Made with Equigrid %s from “%s” on %s."), EG_VERSION,
                             options->file_name, today)
          : g_strdup_printf (_ ("Made with Equigrid %s on %s, from a drawing that was not saved."),
                             EG_VERSION, today);

  writer->add_heading (writer, _ ("Where this comes from"), 40);
  writer->add_text (writer, EG_TEXT_PARAGRAPH, made);
  if (options->notes == NULL || options->notes[0] == NULL)
    return;
  writer->add_text (writer, EG_TEXT_PARAGRAPH,
                    _ ("In reading the file, this was assumed or left out:"));
  for (const char *const *note = options->notes; *note != NULL; note++)
    writer->add_text (writer, EG_TEXT_BULLET, *note);
}

void
eg_report_add_appendix (EgReportWriter *writer, EgDocument *placed, EgSharing sharing)
{
  const GPtrArray *studies = writer->options->studies;
  gboolean has_time = FALSE;

  for (guint i = 0; studies != NULL && i < studies->len; i++)
    {
      const EgStudy *study = g_ptr_array_index (studies, i);

      has_time |= study->kind == EG_STUDY_TIME;
      if (study->kind == EG_STUDY_TIME)
        add_time (writer, study);
      else if (study->kind == EG_STUDY_SCENARIOS)
        add_scenarios (writer, study, placed);
      else
        add_study (writer, study, placed);
    }
  add_assumptions (writer, sharing, has_time);
  add_origin (writer);
}
