#include "eg-scenario-figure.h"

#include "eg-chart-sheet.h"
#include "eg-legend.h"
#include "eg-study-text.h"

#include <glib/gi18n-lib.h>

#define MOST_PANELS 12
#define LEAST_PANEL ((EgPoint){ 140, 100 })
#define GAP 12.0
#define NAME_SIZE 11.0
#define HEADING_HEIGHT 22.0
#define LABEL_ROOM 50.0 /* roughly, around the nodes */
#define USUAL_KEY_HEIGHT 45.0
#define MOST_ROUNDS 3

typedef struct
{
  guint row;
  EgDiagram *diagram;
  EgFitted fitted;
} Panel;

typedef struct
{
  const EgStudy *study;
  const EgFigureOptions *options;
  EgFont font;
  Panel panels[MOST_PANELS];
  guint n_panels, n_columns;
  EgPoint cell; /* the most that a drawing may take */
  EgBox ink;    /* of all the drawings, laid on each other */
} Grid;

static guint
count_rows (guint n_panels, guint n_columns)
{
  return (n_panels + n_columns - 1) / n_columns;
}

static EgPoint
measure_cell (EgPoint size, guint n_panels, guint n_columns)
{
  return (EgPoint){ (size.x + GAP) / n_columns - GAP,
                    size.y / count_rows (n_panels, n_columns) - GAP - HEADING_HEIGHT };
}

static guint
count_room (EgPoint size)
{
  double across = floor ((size.x + GAP) / (LEAST_PANEL.x + GAP)),
         down = floor (size.y / (LEAST_PANEL.y + GAP + HEADING_HEIGHT));

  return (guint) fmin (fmax (1, across) * fmax (1, down), MOST_PANELS);
}

static void
choose_panels (Grid *self, const EgDocument *placed, guint most)
{
  guint n_results = self->study->results->len, n_failing = 0;

  for (guint row = 0; row < n_results; row++)
    n_failing += !eg_result_is_feasible (eg_study_result (self->study, row));

  guint n_others = most - MIN (most, n_failing);
  for (guint row = 0; row < n_results && self->n_panels < most; row++)
    {
      EgResult *solved = eg_study_result (self->study, row);

      if (eg_result_is_feasible (solved) && n_others == 0)
        continue;
      n_others -= eg_result_is_feasible (solved);

      g_autoptr (EgResult) result = eg_study_rebind_moment (solved, placed->network);
      g_autoptr (EgDocument) moment = eg_document_copy_with_network (placed, result->network);
      self->panels[self->n_panels++] =
          (Panel){ .row = row, .diagram = eg_diagram_new (moment, result->flow, result->problems) };
    }
}

/* Those that give the network the largest scale. */
static void
choose_columns (Grid *self, EgPoint size)
{
  EgBox bounds = self->panels[0].diagram->bounds;
  double best = -INFINITY;

  for (guint n_columns = 1; n_columns <= self->n_panels; n_columns++)
    {
      EgPoint cell = measure_cell (size, self->n_panels, n_columns);
      double zoom = fmin ((cell.x - LABEL_ROOM) / fmax (eg_box_width (bounds), EG_LINK_LENGTH),
                          (cell.y - LABEL_ROOM) / fmax (eg_box_height (bounds), EG_LINK_LENGTH));

      if (n_columns > 1 && (zoom <= best || cell.x < LEAST_PANEL.x))
        continue;
      best = zoom;
      self->n_columns = n_columns;
      self->cell = (EgPoint){ cell.x, fmax (cell.y, LABEL_ROOM) };
    }
}

static gboolean
is_tighter (const EgView *view, const EgView *other)
{
  if (view->level != other->level)
    return view->level > other->level;
  if (view->symbol_scale != other->symbol_scale)
    return view->symbol_scale < other->symbol_scale;
  return view->camera.zoom < other->camera.zoom;
}

/* Each is fitted by itself, and all then take the view of the one that needs most room. Colours
 * tell the load, because those of suppliers would change their meaning from panel to panel. */
static void
draw_panels (Grid *self)
{
  EgFitOptions options = { self->cell, self->options->annotations, self->options->colouring,
                           self->font.slack };
  gboolean is_coloured = FALSE;
  EgView view = { 0 };
  double full_flow = 0;

  for (guint i = 0; i < self->n_panels; i++)
    {
      g_auto (EgFitted) alone = eg_fit (self->panels[i].diagram, &options);

      is_coloured |= alone.diagram->colours != NULL;
      if (alone.diagram->flow != NULL)
        full_flow = fmax (full_flow, eg_rational_estimate (alone.diagram->flow->max_flow));
      if (i == 0 || is_tighter (&alone.view, &view))
        view = alone.view;
    }
  view.full_flow = full_flow;

  /* In a small panel, labels of three lines would hide the network. */
  if (view.level >= EG_LEVEL_MERGED)
    view.annotations &= ~EG_ANNOTATE_RATINGS;
  self->ink = EG_BOX_EMPTY;
  for (Panel *panel = self->panels; panel < self->panels + self->n_panels; panel++)
    {
      EgFitted *fitted = &panel->fitted;

      eg_fitted_clear (fitted);
      *fitted =
          (EgFitted){ .view = view,
                      .diagram = eg_diagram_new_coloured (
                          panel->diagram, is_coloured ? EG_COLOURING_LOAD : EG_COLOURING_NONE) };
      fitted->scene = eg_drawing_build (fitted->diagram, &view, &fitted->tally);
      self->ink = eg_box_join (self->ink, fitted->scene->bounds);
    }
  if (eg_box_is_empty (self->ink))
    self->ink = (EgBox){ 0 };
}

/* Of all that any panel shows. */
static double
add_legend (const Grid *self, EgScene *scene, double width)
{
  EgDiagram all = *self->panels[0].fitted.diagram;
  EgLinkColours colours = { 0 };
  EgTally tally = { 0 };

  all.colours = &colours;
  for (const Panel *panel = self->panels; panel < self->panels + self->n_panels; panel++)
    {
      const EgDiagram *diagram = panel->fitted.diagram;

      eg_tally_join_symbols (&tally, &panel->fitted.tally);
      for (guint ink = 0; diagram->colours != NULL && ink < EG_N_INKS; ink++)
        if (diagram->colours->titles[ink] != NULL)
          colours.titles[ink] = diagram->colours->titles[ink];
      for (guint tone = 0; tone < EG_N_TONES; tone++)
        if (diagram->tone_titles[tone] != NULL)
          all.tone_titles[tone] = diagram->tone_titles[tone];
    }
  return 2 + eg_legend_add (scene, &all, &tally, (EgPoint){ 0, 0 }, width, self->font);
}

static EgScene *
build_key (const Grid *self, EgPoint size)
{
  EgScene *scene = eg_scene_new ();
  double y = self->options->legend ? add_legend (self, scene, size.x) : 0;
  gboolean is_legend_gone = y > size.y / 3, omits = is_legend_gone;
  g_autoptr (GString) words = g_string_new (NULL);

  if (is_legend_gone)
    {
      eg_scene_free (scene);
      scene = eg_scene_new ();
      y = 0;
    }
  for (guint i = 0; i < self->n_panels; i++)
    {
      g_autofree char *omissions = eg_legend_describe_omissions (&self->panels[i].fitted.tally);

      omits |= *omissions != '\0';
    }
  if (self->n_panels < self->study->results->len)
    g_string_printf (words, _ ("Scenarios shown: %u of %u, with priority for those that fail."),
                     self->n_panels, self->study->results->len);
  if (omits)
    g_string_append_printf (words, " %s", eg_legend_get_brief_omissions (is_legend_gone));
  eg_scene_add_paragraph (scene, (EgPoint){ 0, y }, size.x, g_strstrip (words->str), self->font,
                          EG_INK_SOFT_TEXT);
  return scene;
}

static void
add_heading (const Grid *self, EgScene *scene, guint row, EgPoint at)
{
  const EgResult *result = eg_study_result (self->study, row);
  gboolean fails = !eg_result_is_feasible (result);
  EgFont bold = { NAME_SIZE, TRUE, self->font.slack },
         small = { self->font.size, fails, self->font.slack };
  double right = at.x + self->cell.x, rule = at.y + NAME_SIZE * EG_LINE_HEIGHT + 2;
  g_autofree char *name = eg_study_text_name_row (self->study, row);
  g_autofree char *outcome = eg_study_text_get_outcome (result);
  g_autofree char *kept_outcome = eg_text_shorten (outcome, small, 0.6 * self->cell.x);
  double taken = eg_scene_add_text (
      scene, (EgPoint){ right, at.y + (bold.size - small.size) * EG_BASELINE }, EG_ALIGN_RIGHT,
      kept_outcome, small, fails ? EG_INK_FAULT : EG_INK_SOFT_TEXT);
  g_autofree char *kept_name = eg_text_shorten (name, bold, self->cell.x - taken - GAP / 2);

  eg_scene_add_text (scene, at, EG_ALIGN_LEFT, kept_name, bold, EG_INK_TEXT);
  eg_scene_add_line (
      scene, (EgSegment){ { at.x, rule }, { right, rule } },
      (EgPen){ .stroke = fails ? EG_INK_FAULT : EG_INK_IDLE, .width = fails ? 1.4 : 0.7 });
}

static double
measure_row (const Grid *self)
{
  return HEADING_HEIGHT + eg_box_height (self->ink) + GAP;
}

static EgScene *
assemble (const Grid *self, const EgScene *key)
{
  EgScene *scene = eg_scene_new ();

  for (guint i = 0; i < self->n_panels; i++)
    {
      guint line = i / self->n_columns;
      EgPoint at = { (i % self->n_columns) * (self->cell.x + GAP), line * measure_row (self) };

      add_heading (self, scene, self->panels[i].row, at);
      eg_scene_add_scene (scene, self->panels[i].fitted.scene, 1,
                          (EgPoint){ at.x + self->cell.x / 2 - eg_box_centre (self->ink).x,
                                     at.y + HEADING_HEIGHT - self->ink.top });
    }
  eg_scene_add_scene (
      scene, key, 1,
      (EgPoint){ 0, count_rows (self->n_panels, self->n_columns) * measure_row (self) });

  /* The key says that labels were left out, so that needs no warning. */
  scene->n_left_out = 0;
  return scene;
}

EgScene *
eg_scenario_figure_build (const EgStudy *study,
                          const EgDocument *placed,
                          const EgFigureOptions *options)
{
  g_return_val_if_fail (study->kind == EG_STUDY_SCENARIOS, NULL);

  g_auto (EgChartSheet) sheet = eg_chart_sheet_start (study, NULL, options, INFINITY);
  Grid grid = { .study = study, .options = options, .font = sheet.font, .n_columns = 1 };
  EgPoint size = { sheet.size.x, sheet.size.y - fmin (USUAL_KEY_HEIGHT, sheet.size.y / 5) };
  g_autoptr (EgScene) picture = NULL;

  choose_panels (&grid, placed, count_room (size));
  g_return_val_if_fail (grid.n_panels > 0, NULL);

  /* The key's height depends on the drawings, and the other way round. */
  for (guint round = 0;
       round < MOST_ROUNDS && (round == 0 || picture->bounds.bottom > sheet.size.y); round++)
    {
      choose_columns (&grid, size);
      draw_panels (&grid);

      g_autoptr (EgScene) key = build_key (&grid, sheet.size);
      g_clear_pointer (&picture, eg_scene_free);
      picture = assemble (&grid, key);
      size.y = fmin (size.y, sheet.size.y - fmax (0, key->bounds.bottom)) - 4;
    }
  for (guint i = 0; i < grid.n_panels; i++)
    {
      eg_fitted_clear (&grid.panels[i].fitted);
      eg_diagram_unref (grid.panels[i].diagram);
    }
  return eg_chart_sheet_finish (&sheet, picture, picture->bounds.bottom);
}
