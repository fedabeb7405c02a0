#include "eg-report.h"

#include "eg-figure.h"
#include "eg-legend.h"
#include "eg-load-chart.h"
#include "eg-number-format.h"
#include "eg-paint-file.h"
#include "eg-study-figures.h"
#include "eg-study-text.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

#define MOST_PROBLEMS 12
#define MOST_BARS 24
#define MOST_SOURCE_ROWS 500
#define MOST_IDLE_ROWS 10
#define MOST_SWITCH_ROWS 10
#define MOST_STUDY_ROWS 20
#define SMALLEST_READABLE_SCALE 0.5
#define TILE_HEIGHT 66.0

static const char *
choose_title (const EgReportOptions *options)
{
  return options->title != NULL && *options->title != '\0' ? options->title
                                                           : _ ("Microgrid configuration");
}

static void
add_tiles (EgPages *pages, const EgFlow *flow)
{
  double step = (eg_box_width (pages->body) + 12) / EG_N_MEASURES;

  eg_pages_reserve (pages, TILE_HEIGHT + 6);
  pages->y += 6;
  for (EgObjective measure = 0; measure < EG_N_MEASURES; measure++)
    {
      EgBox tile = { pages->body.left + measure * step, pages->y,
                     pages->body.left + (measure + 1) * step - 12, pages->y + TILE_HEIGHT };
      g_autofree char *percent = eg_format_percent (eg_flow_get_value (flow, measure));
      double middle = eg_box_centre (tile).x;

      eg_scene_add_box (pages->page, tile, 8, (EgPen){ .stroke = EG_INK_TRACK, .width = 1.2 });
      eg_scene_add_text (pages->page, (EgPoint){ middle, tile.top + 8 }, EG_ALIGN_CENTRE, percent,
                         (EgFont){ 25, TRUE }, EG_INK_TEXT);
      eg_scene_add_text (pages->page, (EgPoint){ middle, tile.top + 42 }, EG_ALIGN_CENTRE,
                         eg_verdict_get_measure_title (measure), (EgFont){ 12, FALSE },
                         EG_INK_SOFT_TEXT);
    }
  pages->y += TILE_HEIGHT + 12;
}

static void
add_totals (EgPages *pages, const EgNetwork *network)
{
  EG_RATIONAL (demand);
  EG_RATIONAL (production);

  eg_network_sum_ratings (network, EG_KIND_SINK, demand);
  eg_network_sum_ratings (network, EG_KIND_SOURCE, production);

  g_autofree char *asked = eg_format_amount (demand, network->unit);
  g_autofree char *offered = eg_format_amount (production, network->unit);
  g_autofree char *text =
      g_strdup_printf (_ ("The consumers (sinks) need %s in all, and the sources can produce %s. A "
                          "source’s load is the share of its production that it supplies. The "
                          "spread is the gap between the highest load and the lowest."),
                       asked, offered);
  eg_pages_add_paragraph (pages, text);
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
add_problems (EgPages *pages, const EgResult *result)
{
  guint n_more = result->problems->len - MIN (result->problems->len, MOST_PROBLEMS);

  eg_pages_add_heading (pages, _ ("Where it fails"), 40);
  for (guint i = 0; i < result->problems->len - n_more; i++)
    {
      g_autofree char *text = describe_excess (result, g_ptr_array_index (result->problems, i));

      eg_pages_add_bullet (pages, text);
    }
  if (n_more > 0)
    {
      g_autofree char *text = g_strdup_printf (
          g_dngettext (GETTEXT_PACKAGE, "%u more problem", "%u more problems", n_more), n_more);

      eg_pages_add_bullet (pages, text);
    }
}

/* The figure stays on the present page if it would be nearly as large there as on a page of its
 * own. */
static void
add_figure (EgPages *pages,
            const char *heading,
            const EgDiagram *diagram,
            EgAnnotations annotations)
{
  const double frame = 130;
  g_autoptr (EgScene) drawing =
      eg_figure_draw (diagram, annotations, eg_box_width (pages->body) / 0.7);
  double height = fmax (1, eg_box_height (drawing->bounds));
  double scale =
      fmin (1.1, fmin (eg_box_width (pages->body) / fmax (1, eg_box_width (drawing->bounds)),
                       (eg_box_height (pages->body) - frame) / height));

  eg_pages_add_heading (pages, heading, 0.75 * scale * height + frame - 50);
  scale = eg_pages_add_scene (pages, drawing, scale, pages->body.bottom - pages->y - (frame - 50));
  pages->y = eg_legend_add (pages->page, diagram, (EgPoint){ pages->body.left, pages->y },
                            eg_box_width (pages->body));
  if (scale < SMALLEST_READABLE_SCALE)
    eg_pages_add_text (pages,
                       eg_pages_add_plate (pages, drawing)
                           ? _ ("This network is large for a page. A wider copy follows.")
                           : _ ("This network is large for a page: zoom in to read the labels."),
                       (EgFont){ 11.5, FALSE }, EG_INK_SOFT_TEXT);
  pages->y += 8;
}

static void
add_ranking (EgPages *pages,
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
                                       g_array_index (ranked, guint, n_busy))) > 0)
    n_busy++;
  most_rows = MIN (most_rows, n_busy + MOST_IDLE_ROWS);
  for (guint i = 0; i < G_N_ELEMENTS (headings); i++)
    g_ptr_array_add (cells, g_strdup (headings[i]));
  for (guint i = 0; i < MIN (ranked->len, most_rows); i++)
    {
      guint index = g_array_index (ranked, guint, i);
      const EgNode *node = eg_network_node (network, index);
      gboolean has_load = eg_flow_get_load (result->flow, network, index, load);

      g_ptr_array_add (cells, kind == EG_KIND_SOURCE && node->standby
                                  ? g_strdup_printf (_ ("%s (standby)"), eg_node_get_name (node))
                                  : g_strdup (eg_node_get_name (node)));
      g_ptr_array_add (cells, eg_format_amount (eg_flow_get_carried (result->flow, network, index),
                                                network->unit));
      g_ptr_array_add (cells, eg_format_amount (node->rating->value, network->unit));
      g_ptr_array_add (cells, has_load ? eg_format_percent (load) : g_strdup ("–"));
    }
  eg_pages_add_heading (pages, heading, 80);
  eg_pages_add_table (pages, cells, G_N_ELEMENTS (headings));
  if (ranked->len > most_rows)
    {
      g_autofree char *note = g_strdup_printf (
          n_busy <= most_rows
              ? _ ("The table shows the %u most loaded of %u. The others carry nothing.")
              : _ ("The table shows the %u most loaded of %u."),
          most_rows, ranked->len);

      eg_pages_add_text (pages, note, (EgFont){ 11.5, FALSE }, EG_INK_SOFT_TEXT);
    }
}

static void
add_loads (EgPages *pages, const EgResult *result)
{
  g_autoptr (EgScene) chart =
      eg_load_chart_build (result->network, result->flow, eg_box_width (pages->body), MOST_BARS);

  if (eg_box_is_empty (chart->bounds))
    return;
  eg_pages_add_heading (pages, _ ("How hard each source works"), eg_box_height (chart->bounds) + 6);
  pages->y += 4;
  eg_pages_add_scene (pages, chart, 1, INFINITY);
}

static void
add_proof (EgPages *pages, const EgResult *result)
{
  g_autofree char *detail = eg_verdict_get_detail (result);

  eg_pages_add_heading (pages, _ ("What is proven"), 60);
  if (result->searched)
    {
      g_autofree char *aim = g_strdup_printf (
          _ ("A configuration chooses the direction of each link. The aim of the search: %s."),
          eg_objective_get_title (result->objective));

      eg_pages_add_paragraph (pages, aim);
    }
  else
    eg_pages_add_paragraph (pages, _ ("This configuration was given. It was checked in exact "
                                      "arithmetic, and not compared with others."));
  if (result->searched && result->status == EG_STATUS_INFEASIBLE)
    eg_pages_add_paragraph (
        pages,
        _ ("Proven in exact arithmetic: no configuration meets every demand within every limit."));
  eg_pages_add_paragraph (pages, detail);
}

static void
add_study (EgPages *pages,
           const EgStudy *study,
           const EgDiagram *diagram,
           EgAnnotations annotations)
{
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_autoptr (GPtrArray) cells = eg_study_text_tabulate (study, MOST_STUDY_ROWS);
  g_autoptr (GPtrArray) differences =
      study->kind == EG_STUDY_COMPARE ? eg_study_text_tabulate_differences (study, MOST_STUDY_ROWS)
                                      : NULL;
  g_autoptr (EgScene) plot =
      study->kind == EG_STUDY_TRADEOFF ? eg_study_build_plot (study, NULL) : NULL;
  g_autoptr (EgDiagram) map =
      study->kind == EG_STUDY_OUTAGES ? eg_study_map_outages (study, diagram->document) : NULL;

  if (map != NULL)
    add_figure (pages, eg_study_text_get_title (study->kind), map, annotations);
  else
    eg_pages_add_heading (pages, eg_study_text_get_title (study->kind), plot != NULL ? 330 : 140);
  eg_pages_add_paragraph (pages, summary);
  if (plot != NULL)
    eg_pages_add_scene (pages, plot, 0.85, INFINITY);
  eg_pages_add_table (pages, cells, EG_STUDY_TEXT_N_COLUMNS);
  if (eg_study_text_count_rows (study) > MOST_STUDY_ROWS)
    {
      g_autofree char *note = g_strdup_printf (_ ("The table shows the first %u of %u."),
                                               MOST_STUDY_ROWS, eg_study_text_count_rows (study));

      eg_pages_add_text (pages, note, (EgFont){ 11.5, FALSE }, EG_INK_SOFT_TEXT);
    }
  if (differences != NULL)
    eg_pages_add_table (pages, differences, study->results->len + 1);
}

static void
add_assumptions (EgPages *pages)
{
  eg_pages_add_heading (pages, _ ("What the model assumes"), 90);
  eg_pages_add_bullet (pages, _ ("What a node draws is split equally among the links that feed it. "
                                 "A source counts as one more such link."));
  eg_pages_add_bullet (
      pages, _ ("This is not an AC power flow: there are no losses, voltages or reactive power. "
                "Check a configuration with an electrical study before you act on it."));
  eg_pages_add_bullet (pages, _ ("Demands and productions are fixed figures for one moment. "
                                 "Storage and changes over the day are not modelled."));
}

GPtrArray *
eg_report_build (const EgDiagram *diagram, const EgResult *result, const EgReportOptions *options)
{
  EgPages pages = eg_pages_start (options->paper);
  g_autofree char *idle = eg_verdict_get_idle_note (result);
  g_autofree char *switching = eg_verdict_get_switching (result);
  g_autofree char *headline = eg_verdict_get_headline (result);

  eg_pages_add_text (&pages, choose_title (options), (EgFont){ 27, TRUE }, EG_INK_TEXT);
  eg_pages_add_text (&pages, headline, (EgFont){ 18, FALSE },
                     eg_result_is_feasible (result) ? EG_INK_TEXT : EG_INK_FAULT);
  if (result->flow != NULL)
    add_tiles (&pages, result->flow);
  add_totals (&pages, result->network);
  eg_pages_add_paragraph (&pages, idle);
  eg_pages_add_paragraph (&pages, switching);
  if (result->problems->len > 0)
    add_problems (&pages, result);

  /* A tall figure will take a page of its own, so the loads fill the first. */
  gboolean is_tall = eg_box_height (diagram->bounds) >
                     fmax (eg_box_width (diagram->bounds), eg_box_height (pages.body));
  if (is_tall && result->flow != NULL)
    add_loads (&pages, result);
  add_figure (&pages, _ ("Who supplies whom"), diagram, options->annotations);
  if (!is_tall && result->flow != NULL)
    add_loads (&pages, result);
  add_proof (&pages, result);
  if (result->flow != NULL)
    {
      add_ranking (&pages, result, EG_KIND_SOURCE, _ ("Sources"), MOST_SOURCE_ROWS);
      add_ranking (&pages, result, EG_KIND_SWITCH, _ ("The most loaded switches"),
                   MOST_SWITCH_ROWS);
    }
  for (guint i = 0; options->studies != NULL && i < options->studies->len; i++)
    add_study (&pages, g_ptr_array_index (options->studies, i), diagram, options->annotations);
  add_assumptions (&pages);
  return eg_pages_finish (&pages, choose_title (options));
}

EgPageSetup
eg_report_set_up_page (const EgScene *page, const EgReportOptions *options)
{
  return (EgPageSetup){ .scene = page,
                        .area = eg_paper_get_page_box (options->paper, page),
                        .scale = 1,
                        .palette = options->monochrome ? EG_PALETTE_MONOCHROME : EG_PALETTE_LIGHT,
                        .title = choose_title (options) };
}

GBytes *
eg_report_write (const GPtrArray *pages, const EgReportOptions *options, GError **error)
{
  g_autofree EgPageSetup *setups = g_new0 (EgPageSetup, pages->len);

  for (guint i = 0; i < pages->len; i++)
    setups[i] = eg_report_set_up_page (g_ptr_array_index (pages, i), options);
  return eg_paint_pdf (setups, pages->len, error);
}
