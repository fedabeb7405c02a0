#include "eg-report-appendix.h"

#include "eg-config.h"
#include "eg-outage-text.h"
#include "eg-scenario-figure.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"
#include "eg-time-chart.h"
#include "eg-timeline-text.h"

#include <glib/gi18n-lib.h>

#define MOST_SWITCH_ROWS 10
#define MOST_STUDY_ROWS 20
#define SUMMARY_HEIGHT 90.0
#define TIME_CHART_HEIGHT 300.0
#define NARROW_WIDTH 350.0
#define MOST_NARROW_PANELS 6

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
