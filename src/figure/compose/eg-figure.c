#include "eg-figure.h"

#include "eg-drawing.h"
#include "eg-legend.h"
#include "eg-verdict.h"

#define SPREAD_STEP 1.2
#define MOST_SPREADS 6
#define MOST_SQUEEZES 6
#define TIGHTEST_SPACING 68.0
#define MOST_NODES_TO_SPREAD 3000
#define LARGEST_EXTENT 4e6 /* about half of the largest coordinate that Cairo takes */
#define NARROWEST_FRAME 440.0
#define WIDEST_FRAME 1000.0

EgScene *
eg_figure_draw (const EgDiagram *diagram, EgAnnotations annotations, double width)
{
  double extent = fmax (1, fmax (eg_box_width (diagram->bounds), eg_box_height (diagram->bounds)));
  double spread = fmin (fmax (1, 0.6 * EG_LINK_LENGTH / diagram->spacing), LARGEST_EXTENT / extent);
  EgScene *best = NULL;
  int first = 0;

  while (first > -MOST_SQUEEZES && diagram->network->nodes->len <= MOST_NODES_TO_SPREAD &&
         eg_box_width (diagram->bounds) * spread * pow (SPREAD_STEP, first) > width &&
         diagram->spacing * spread * pow (SPREAD_STEP, first - 1) >= TIGHTEST_SPACING)
    first--;
  for (int i = first; i < MOST_SPREADS; i++)
    {
      EgView view = eg_view_for_page (diagram, spread * pow (SPREAD_STEP, i), annotations);
      g_autoptr (EgScene) scene = eg_drawing_build (diagram, &view);

      if (best == NULL || scene->n_left_out < best->n_left_out)
        {
          g_clear_pointer (&best, eg_scene_free);
          best = g_steal_pointer (&scene);
        }
      if (best->n_left_out == 0 || diagram->network->nodes->len > MOST_NODES_TO_SPREAD ||
          extent * view.camera.zoom * SPREAD_STEP > LARGEST_EXTENT)
        break;
    }
  return best;
}

static double
add_heading (EgScene *scene, const EgResult *result, const EgFigureOptions *options, double width)
{
  EgPoint at = { 0, 0 };

  if (options->title != NULL && *options->title != '\0')
    at.y = eg_scene_add_paragraph (scene, at, width, options->title, (EgFont){ 19, TRUE },
                                   EG_INK_TEXT) +
           2;
  if (options->verdict && result != NULL)
    {
      g_autofree char *headline = eg_verdict_get_headline (result);
      g_autofree char *numbers = eg_verdict_get_numbers (result);

      at.y = eg_scene_add_paragraph (scene, at, width, headline, (EgFont){ 14, FALSE },
                                     eg_result_is_feasible (result) ? EG_INK_TEXT : EG_INK_FAULT);
      at.y = eg_scene_add_paragraph (scene, at, width, numbers, (EgFont){ 11.5, FALSE },
                                     EG_INK_SOFT_TEXT);
    }
  return at.y > 0 ? at.y + 20 : 0;
}

EgScene *
eg_figure_build (const EgDiagram *diagram, const EgResult *result, const EgFigureOptions *options)
{
  g_autoptr (EgScene) drawing = eg_figure_draw (diagram, options->annotations, INFINITY);
  g_autoptr (EgScene) frame = eg_scene_new ();
  EgBox inked = eg_box_is_empty (drawing->bounds) ? (EgBox){ 0 } : drawing->bounds;

  /* The words around a large drawing grow with it, to stay readable when it fits a page. */
  double scale = fmax (1, fmax (eg_box_width (inked), eg_box_height (inked) / 1.4) / WIDEST_FRAME);
  double width = fmax (NARROWEST_FRAME, eg_box_width (inked) / scale);
  double top = add_heading (frame, result, options, width);
  EgPoint at = { 0, top + eg_box_height (inked) / scale + 18 };

  if (options->legend)
    at.y = eg_legend_add (frame, diagram, at, width) + 2;
  if (diagram->flow != NULL && (options->legend || options->verdict))
    eg_scene_add_paragraph (frame, at, width, eg_verdict_get_model_note (), (EgFont){ 10, FALSE },
                            EG_INK_SOFT_TEXT);

  EgScene *figure = eg_scene_new ();
  double spare = fmax (0, frame->bounds.right * scale - eg_box_width (inked));
  eg_scene_add_scene (figure, frame, scale, (EgPoint){ 0, 0 });
  eg_scene_add_scene (figure, drawing, 1,
                      (EgPoint){ spare / 2 - inked.left, top * scale - inked.top });
  return figure;
}
