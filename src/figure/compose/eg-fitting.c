#include "eg-fitting.h"

#include "eg-layout.h"
#include "eg-page-setup.h"

#define SPREAD_STEP 1.2
#define MOST_SPREADS 6
#define MOST_NODES_TO_SPREAD 3000
#define LARGEST_EXTENT 4e6 /* about half of the largest coordinate that Cairo takes */

#define MOST_OVERHANG 0.16 /* of the size, for the labels on each side */
#define FIRST_MARGIN 12.0
#define LEVEL_WORTH 0.03 /* how much better a grade must be to justify saying less */

/* A style is not even tried with less than this for each node, in pixels and square pixels. */
#define LEAST_GAP_OF_ALL 30.0
#define LEAST_AREA_OF_ALL 1200.0
#define LEAST_AREA_OF_LEAVES 600.0
#define LEAST_AREA_OF_END 1200.0

#define FEW_ENDS 60

typedef struct
{
  double text_scale, symbol_scale;
  EgLevel level;
  EgDetail detail;
} Style;

static const Style styles[] = {
  { 1.0, 1.0, EG_LEVEL_ALL, EG_DETAIL_FULL },
  { 0.86, 0.8, EG_LEVEL_ALL, EG_DETAIL_FULL },
  { 0.76, 0.64, EG_LEVEL_ALL, EG_DETAIL_FULL },
  { 0.72, 0.52, EG_LEVEL_ALL, EG_DETAIL_NARROW },
  { 0.76, 0.6, EG_LEVEL_NO_BUS_NAMES, EG_DETAIL_FULL },
  { 0.72, 0.47, EG_LEVEL_NO_BUS_NAMES, EG_DETAIL_NARROW },
  { 0.72, 0.47, EG_LEVEL_MAIN_FLOWS, EG_DETAIL_FULL },
  { 0.72, 0.47, EG_LEVEL_MAIN_FLOWS, EG_DETAIL_NARROW },
  { 0.72, 0.34, EG_LEVEL_MAIN_FLOWS, EG_DETAIL_NARROW },
  { 0.72, 0.34, EG_LEVEL_MAIN_FLOWS, EG_DETAIL_BRIEF },
};

static const Style merged = { 0.72, 0.3, EG_LEVEL_MERGED, EG_DETAIL_NARROW };
static const Style unnamed = { 0.72, 0.26, EG_LEVEL_MERGED, EG_DETAIL_NONE };
static const Style bare = { 0.72, 0.3, EG_LEVEL_BARE, EG_DETAIL_NARROW };

void
eg_fitted_clear (EgFitted *self)
{
  g_clear_pointer (&self->scene, eg_scene_free);
  g_clear_pointer (&self->diagram, eg_diagram_unref);
}

/* Keeps @other in @self, and clears what was there. */
static void
replace (EgFitted *self, EgFitted *other)
{
  eg_fitted_clear (self);
  *self = *other;
  *other = (EgFitted){ 0 };
}

static EgFitted
draw (const EgDiagram *diagram, const EgView *view)
{
  EgFitted self = { .diagram = eg_diagram_ref ((EgDiagram *) diagram), .view = *view };

  self.scene = eg_drawing_build (diagram, view, &self.tally);
  return self;
}

double
eg_fit_get_natural_zoom (const EgDiagram *diagram)
{
  double extent = fmax (1, fmax (eg_box_width (diagram->bounds), eg_box_height (diagram->bounds)));

  return fmin (fmax (1, 0.6 * EG_LINK_LENGTH / diagram->spacing), LARGEST_EXTENT / extent);
}

EgFitted
eg_fit_whole (const EgDiagram *diagram, const EgFitOptions *options)
{
  g_autoptr (EgDiagram) coloured = eg_diagram_new_coloured (diagram, options->colouring);
  double extent = fmax (eg_box_width (diagram->bounds), eg_box_height (diagram->bounds));
  EgFitted best = { 0 };

  for (int i = 0; i < MOST_SPREADS; i++)
    {
      EgView view = eg_view_for_page (
          diagram, eg_fit_get_natural_zoom (diagram) * pow (SPREAD_STEP, i), options->annotations);

      view.slack = options->slack;

      g_auto (EgFitted) tried = draw (coloured, &view);
      if (i == 0 || tried.scene->n_left_out < best.scene->n_left_out)
        replace (&best, &tried);
      if (best.scene->n_left_out == 0 || diagram->network->nodes->len > MOST_NODES_TO_SPREAD ||
          extent * view.camera.zoom * SPREAD_STEP > LARGEST_EXTENT)
        break;
    }
  return best;
}

static EgCamera
aim (const EgDiagram *diagram, EgBox box)
{
  return eg_camera_fit (diagram->bounds, box, SPREAD_STEP * eg_fit_get_natural_zoom (diagram));
}

/* A first drawing shows how far labels stick out past the nodes, and the second leaves them that.
 */
static EgFitted
try_style (const EgDiagram *diagram, const EgFitOptions *options, const Style *style)
{
  EgBox frame = { 0, 0, options->size.x, options->size.y };
  EgView view = { .camera = aim (diagram, eg_box_grow (frame, -FIRST_MARGIN)),
                  .symbol_scale = style->symbol_scale,
                  .text_scale = style->text_scale,
                  .least_font = EG_LEAST_FONT,
                  .slack = options->slack,
                  .level = style->level,
                  .detail = style->detail,
                  .annotations = options->annotations,
                  .frame = EG_BOX_EMPTY };
  g_autoptr (EgScene) first = eg_drawing_build (diagram, &view, NULL);
  EgBox drawn = eg_camera_box_to_screen (view.camera, diagram->bounds),
        ink = eg_box_grow (first->bounds, 3.5);

  /* Where space is short, the outermost labels had better turn inwards. */
  double share = MOST_OVERHANG / (style->level >= EG_LEVEL_NO_BUS_NAMES ? 4 : 1);
  double across = fmax (share * frame.right, fmax (26, 42 * style->symbol_scale)),
         down =
             fmax ((style->level >= EG_LEVEL_MERGED && frame.bottom < frame.right ? share
                                                                                  : MOST_OVERHANG) *
                       frame.bottom,
                   30 * style->symbol_scale);
  if (!eg_box_is_empty (first->bounds))
    view.camera =
        aim (diagram, (EgBox){ CLAMP (drawn.left - ink.left, 0, across),
                               CLAMP (drawn.top - ink.top, 0, down),
                               frame.right - CLAMP (ink.right - drawn.right, 0, across),
                               frame.bottom - CLAMP (ink.bottom - drawn.bottom, 0, down) });
  view.frame = frame;
  return draw (diagram, &view);
}

static gboolean
is_hopeless (const EgDiagram *diagram, const EgFitOptions *options, const Style *style)
{
  double zoom = aim (diagram, (EgBox){ 0, 0, options->size.x, options->size.y }).zoom;
  guint n_nodes = 1;

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    n_nodes += !diagram->is_in_span[i] && diagram->node_marks[i].tone != EG_TONE_HIDDEN;

  double area = options->size.x * options->size.y / n_nodes;
  if (style->level >= EG_LEVEL_MAIN_FLOWS)
    return area < LEAST_AREA_OF_LEAVES;
  return area < LEAST_AREA_OF_ALL ||
         zoom * diagram->spacing < LEAST_GAP_OF_ALL * (0.5 + style->symbol_scale);
}

static double
measure_crowding (const EgTally *tally)
{
  return (double) tally->n_crowded /
         MAX (1, tally->end_glyphs.wanted + tally->switch_glyphs.wanted);
}

/* 1 if all that its level promises is there. */
static double
grade (const EgFitted *self)
{
  const EgTally *tally = &self->tally;
  double missing =
      1 - eg_count_get_share (tally->end_names) +
      0.25 * (1 - eg_count_get_share (tally->end_ratings)) +
      0.1 * (3 - eg_count_get_share (tally->warnings) - eg_count_get_share (tally->ties) -
             eg_count_get_share (tally->site_words)) +
      3 * measure_crowding (tally) + 0.3 * eg_count_get_missing (tally->main_sources);

  missing += 0.1 * tally->n_awkward / (1 + tally->end_names.wanted);
  if (self->view.level == EG_LEVEL_ALL)
    missing += 0.5 * (1 - eg_count_get_share (tally->switch_names));
  if (self->view.level < EG_LEVEL_MAIN_FLOWS)
    missing += fmax (0, 0.9 - eg_count_get_share (tally->flows));
  return 1 - missing;
}

/* A map has hardly any numbers, so its colours tell who supplies whom, or failing that how full. */
static EgDiagram *
colour_map (const EgDiagram *diagram, EgColouring colouring)
{
  if (colouring != EG_COLOURING_AUTO)
    return eg_diagram_new_coloured (diagram, colouring);
  for (colouring = EG_COLOURING_SUPPLY;
       colouring <= EG_COLOURING_LOAD && !diagram->tone_titles[EG_TONE_GOOD]; colouring++)
    {
      g_autoptr (EgDiagram) coloured = eg_diagram_new_coloured (diagram, colouring);

      if (coloured->colours != NULL && coloured->colours->n_inks > 1)
        return g_steal_pointer (&coloured);
    }
  return eg_diagram_new_coloured (diagram, EG_COLOURING_NONE);
}

EgFitted
eg_fit (const EgDiagram *diagram, const EgFitOptions *options)
{
  g_autoptr (EgDiagram) coloured = eg_diagram_new_coloured (diagram, options->colouring);
  EgFitted best = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (styles) && (best.scene == NULL || grade (&best) < 1); i++)
    if (!is_hopeless (diagram, options, &styles[i]))
      {
        g_auto (EgFitted) tried = try_style (coloured, options, &styles[i]);

        if (best.scene == NULL ||
            grade (&tried) > grade (&best) + LEVEL_WORTH * (tried.view.level - best.view.level))
          replace (&best, &tried);
      }
  if (best.scene != NULL && grade (&best) >= 0.75)
    return best;

  g_autoptr (EgDiagram) map = colour_map (diagram, options->colouring);
  g_auto (EgFitted) tried = try_style (map, options, &merged);
  if (best.scene != NULL && measure_crowding (&best.tally) < 0.03 &&
      grade (&best) >= fmax (0.45, grade (&tried)))
    return best;

  /* A scattering of names among many glyphs would only be noise. */
  if (eg_count_get_share (tried.tally.end_names) < 0.5 && tried.tally.end_names.wanted > FEW_ENDS)
    {
      eg_fitted_clear (&tried);
      tried = try_style (map, options, &unnamed);
    }
  if (eg_count_get_share (tried.tally.end_glyphs) < 0.8 ||
      eg_count_get_missing (tried.tally.main_sources) > 0 ||
      tried.tally.end_glyphs.shown * LEAST_AREA_OF_END > options->size.x * options->size.y)
    {
      eg_fitted_clear (&tried);
      tried = try_style (map, options, &bare);
    }
  replace (&best, &tried);
  return best;
}
