#include "eg-report.h"

#include "eg-feeders.h"
#include "eg-figure.h"
#include "eg-number-format.h"
#include "eg-paint-file.h"
#include "eg-report-appendix.h"

#include <glib/gi18n-lib.h>

#define LEAST_ROOM 0.7 /* of a page */
#define TILE_HEIGHT 66.0
#define TILE_GAP 12.0
#define FIGURE_WORDS 140.0 /* the height left for a figure's heading and key */
#define KEY_MAP 120.0
#define ENOUGH_NAMES 0.9

typedef struct
{
  EgReportWriter writer;
  EgPages pages;
} Printer;

static EgPages *
get_pages (EgReportWriter *writer)
{
  return &((Printer *) writer)->pages;
}

static void
add_heading (EgReportWriter *writer, const char *text, double following)
{
  eg_pages_add_heading (get_pages (writer), text, following);
}

static void
add_text (EgReportWriter *writer, EgTextStyle style, const char *text)
{
  EgPages *pages = get_pages (writer);

  if (style == EG_TEXT_PARAGRAPH)
    eg_pages_add_paragraph (pages, text);
  else if (style == EG_TEXT_BULLET)
    eg_pages_add_bullet (pages, text);
  else if (style == EG_TEXT_ASIDE)
    eg_pages_add_text (pages, text, EG_FONT (11.5, FALSE), EG_INK_SOFT_TEXT);
  else
    eg_pages_add_text (pages, text, EG_FONT (18, FALSE),
                       style == EG_TEXT_FAILURE ? EG_INK_FAULT : EG_INK_TEXT);
}

static void
add_tiles (EgReportWriter *writer, const GPtrArray *cells)
{
  EgPages *pages = get_pages (writer);
  double step = (eg_box_width (pages->body) + TILE_GAP) / cells->len;

  eg_pages_reserve (pages, TILE_HEIGHT + 6);
  pages->y += 6;
  for (guint i = 0; i < cells->len; i += 2)
    {
      EgBox tile = { pages->body.left + i * step, pages->y,
                     pages->body.left + (i + 2) * step - TILE_GAP, pages->y + TILE_HEIGHT };
      double middle = eg_box_centre (tile).x;

      eg_scene_add_box (pages->page, tile, 8, (EgPen){ .stroke = EG_INK_TRACK, .width = 1.2 });
      eg_scene_add_text (pages->page, (EgPoint){ middle, tile.top + 8 }, EG_ALIGN_CENTRE,
                         cells->pdata[i], EG_FONT (25, TRUE), EG_INK_TEXT);
      eg_scene_add_text (pages->page, (EgPoint){ middle, tile.top + 42 }, EG_ALIGN_CENTRE,
                         cells->pdata[i + 1], EG_FONT (12, FALSE), EG_INK_SOFT_TEXT);
    }
  pages->y += TILE_HEIGHT + TILE_GAP;
}

static void
add_table (EgReportWriter *writer, const GPtrArray *cells, guint n_columns)
{
  eg_pages_add_table (get_pages (writer), cells, n_columns);
}

static void
add_step (EgReportWriter *writer, const char *text, const EgLink *link)
{
  eg_pages_add_text (get_pages (writer), text, EG_FONT (13.5, FALSE), EG_INK_CHANGE);
}

static void
add_chart (EgReportWriter *writer, const EgScene *chart)
{
  eg_pages_add_scene (get_pages (writer), chart);
}

static EgFitted
fit (Printer *self, const EgDiagram *diagram, double height)
{
  const EgReportOptions *options = self->writer.options;

  return eg_fit (diagram,
                 &(EgFitOptions){
                     { self->writer.width, height }, options->annotations, options->colouring, 0 });
}

static gboolean
names_enough (const EgFitted *fitted)
{
  return fitted->view.level < EG_LEVEL_MERGED &&
         eg_count_get_share (fitted->tally.end_names) >= ENOUGH_NAMES;
}

static void
add_fitted (Printer *self, const char *heading, const EgFitted *fitted)
{
  EgPages *pages = &self->pages;
  g_autoptr (EgScene) key = eg_figure_build_key (fitted, self->writer.width);
  double key_height = fmax (0, key->bounds.bottom);

  if (heading != NULL)
    eg_pages_add_heading (pages, heading,
                          fmax (0, eg_box_height (fitted->scene->bounds)) + key_height + 12);
  eg_pages_add_scene (pages, fitted->scene);
  eg_pages_reserve (pages, key_height);
  eg_scene_add_scene (pages->page, key, 1, (EgPoint){ pages->body.left, pages->y });
  pages->y += key_height + 8;
}

static void
add_figure (EgReportWriter *writer, const char *heading, const EgDiagram *diagram)
{
  Printer *self = (Printer *) writer;
  g_auto (EgFitted) fitted = fit (self, diagram, eg_box_height (self->pages.body) - FIGURE_WORDS);

  add_fitted (self, heading, &fitted);
}

static void
add_part_heading (Printer *self, const EgFeeders *feeders, guint part)
{
  EgPages *pages = &self->pages;
  const EgNetwork *network = feeders->diagram->network;
  g_autoptr (EgScene) map = eg_feeders_draw_key_map (feeders, part, KEY_MAP);
  EG_RATIONAL (demand);
  guint n_sinks = eg_feeders_sum_demand (feeders, part, demand);
  g_autofree char *count = eg_technology_count (EG_TECHNOLOGY_NONE, EG_KIND_SINK, n_sinks);
  g_autofree char *amount = eg_format_short_amount (demand, network->unit);
  g_autofree char *title = g_strdup_printf (_ ("Part %u of %u"), part + 1, feeders->heads->len);

  /* Translators: a node's name, then "12 consumers", then their demand. */
  g_autofree char *summary = g_strdup_printf (
      _ ("From %s on: %s, %s in all."),
      eg_node_get_name (eg_network_node (network, g_array_index (feeders->heads, guint, part))),
      count, amount);

  eg_pages_reserve (pages, INFINITY);
  eg_scene_add_scene (pages->page, map, 1, (EgPoint){ pages->body.right - KEY_MAP, pages->y });
  pages->body.right -= KEY_MAP + 20;
  eg_pages_add_heading (pages, title, 0);
  eg_pages_add_paragraph (pages, summary);
  pages->body.right += KEY_MAP + 20;
}

/* Where a part is too dense in its true positions, it is laid out afresh; the key map still shows
 * where it lies. */
static void
add_part (Printer *self, const EgFeeders *feeders, guint part)
{
  EgPages *pages = &self->pages;
  EgPoint size = { self->writer.width, eg_box_height (pages->body) - KEY_MAP - FIGURE_WORDS + 30 };
  g_autoptr (EgDiagram) in_place = eg_feeders_draw_part (feeders, part, NULL);
  g_auto (EgFitted) fitted = fit (self, in_place, size.y);

  add_part_heading (self, feeders, part);
  if (!names_enough (&fitted))
    {
      g_autoptr (EgDiagram) laid_out = eg_feeders_draw_part (feeders, part, &size);

      eg_fitted_clear (&fitted);
      fitted = fit (self, laid_out, size.y);
      add_text (&self->writer, EG_TEXT_ASIDE,
                _ ("Redrawn to be read. The small map shows where it lies."));
    }
  pages->y = fmax (pages->y, pages->body.top + KEY_MAP + 8);
  add_fitted (self, NULL, &fitted);
}

/* Returns whether it names enough to need no pages for its parts. */
static gboolean
add_overview (Printer *self, const EgDiagram *diagram, const EgResult *result)
{
  EgPages *pages = &self->pages;
  double room = pages->body.bottom - pages->y, whole = eg_box_height (pages->body);

  /* It gives up some height rather than leave most of the first page blank. */
  g_auto (EgFitted) fitted =
      fit (self, diagram, (room > LEAST_ROOM * whole ? room : whole) - FIGURE_WORDS);

  /* If the figure takes a page of its own, the loads fill the first. */
  gboolean is_tall = eg_box_height (fitted.scene->bounds) + FIGURE_WORDS > room + 1;

  if (is_tall)
    eg_report_add_loads (&self->writer, result);
  add_fitted (self, _ ("Who supplies whom"), &fitted);
  if (!is_tall)
    eg_report_add_loads (&self->writer, result);
  return names_enough (&fitted);
}

GPtrArray *
eg_report_build (const EgDiagram *diagram, const EgResult *result, const EgReportOptions *options)
{
  Printer self = { { add_heading,
                     add_text,
                     add_tiles,
                     add_table,
                     add_step,
                     add_chart,
                     NULL,
                     add_figure,
                     options,
                     0,
                     { 0, 0 } },
                   eg_pages_start (options->paper) };

  self.writer.width = eg_box_width (self.pages.body);
  self.writer.figure_size =
      (EgPoint){ self.writer.width, eg_box_height (self.pages.body) - FIGURE_WORDS };
  eg_pages_add_text (&self.pages, eg_report_get_title (options), EG_FONT (27, TRUE), EG_INK_TEXT);
  eg_report_add_headline (&self.writer, result);
  eg_report_add_findings (&self.writer, result);
  eg_report_add_advice (&self.writer, result->network);

  g_autoptr (EgFeeders) feeders =
      add_overview (&self, diagram, result) ? NULL : eg_feeders_new (diagram);
  eg_report_add_plan (&self.writer, result);
  for (guint i = 0; feeders != NULL && feeders->heads->len > 1 && i < feeders->heads->len; i++)
    add_part (&self, feeders, i);
  eg_report_add_details (&self.writer, result);
  eg_report_add_appendix (&self.writer, diagram->document, result->sharing);
  return eg_pages_finish (&self.pages, eg_report_get_title (options));
}

EgPageSetup
eg_report_set_up_page (const EgScene *page, const EgReportOptions *options)
{
  return (EgPageSetup){ .scene = page,
                        .area = eg_paper_get_box (options->paper),
                        .scale = 1,
                        .palette = options->monochrome ? EG_PALETTE_MONOCHROME : EG_PALETTE_LIGHT,
                        .title = eg_report_get_title (options) };
}

GBytes *
eg_report_write (const GPtrArray *pages, const EgReportOptions *options, GError **error)
{
  g_autofree EgPageSetup *setups = g_new0 (EgPageSetup, pages->len);

  for (guint i = 0; i < pages->len; i++)
    setups[i] = eg_report_set_up_page (g_ptr_array_index (pages, i), options);
  return eg_paint_pdf (setups, pages->len, error);
}
