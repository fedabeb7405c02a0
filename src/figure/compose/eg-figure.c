#include "eg-figure.h"

#include "eg-legend.h"
#include "eg-verdict.h"

#define USUAL_WIDTH (160 * EG_PIXELS_PER_MILLIMETRE)
#define USUAL_MARGIN 6.0
#define WORDS_HEIGHT 130.0 /* roughly, of a heading and a legend */
#define MOST_HEADING_LINES 3

/* Up to this size, a drawing is kept at its natural scale unless a size is asked for. */
#define LARGEST_SMALL 1300.0
#define MOST_NODES_OF_SMALL 120

/* On a sheet wider than A4, a small network's text grows too instead of leaving it empty. */
#define WIDEST_UNENLARGED (210 * EG_PIXELS_PER_MILLIMETRE)
#define NATURAL_MARGINS 260.0

#define NARROWEST_FRAME 440.0
#define WIDEST_FRAME 1000.0
#define SIDE_SHARE 0.29 /* of a wide sheet, when the words go beside the drawing */
#define N_SIDE_WIDTHS 3
#define LEAST_DRAWING_SHARE 0.4
#define LOWEST_STACK                                                                               \
  (3 * WORDS_HEIGHT) /* below which the words would take the drawing's height                      \
                      */

/* How far the words have given way on a small sheet. Each includes those before it. */
typedef enum
{
  BREVITY_NONE,
  BREVITY_SHORT, /* small type, no numbers, and no list of what is left out */
  BREVITY_NO_LEGEND,
  BREVITY_HEADLINE, /* only that of the verdict, and a title of one line */
} Brevity;

/* The sizes of the words, and the gap between them and the drawing. */
typedef struct
{
  double title, headline, numbers, legend, footer, gap;
} Type;

static const Type natural_type = { 19, 14, 11.5, 11.5, 10, 18 };
static const Type page_type = { 14.7, 11.4, EG_LEAST_FONT, EG_LEAST_FONT, EG_LEAST_FONT, 10 };
static const Type small_type = {
  11, EG_LEAST_FONT, EG_LEAST_FONT, EG_LEAST_FONT, EG_LEAST_FONT, 5
};

typedef struct
{
  const EgResult *result;
  const EgFigureOptions *options;
  const Type *type;
  const char *extract; /* that it is one; or NULL */
  Brevity brevity;
} Words;

/* Nothing for NULL or empty text. */
static void
add_words (EgScene *scene, double *y, double width, const char *text, EgFont font, EgInk ink)
{
  g_autofree char *kept =
      text != NULL && font.bold && eg_text_measure (text, font) > (MOST_HEADING_LINES - 0.5) * width
          ? eg_text_shorten (text, font, (MOST_HEADING_LINES - 0.5) * width)
          : g_strdup (text);

  if (kept != NULL)
    *y = eg_scene_add_paragraph (scene, (EgPoint){ 0, *y }, width, kept, font, ink);
}

static EgScene *
build_heading (const Words *self, double width)
{
  const EgFigureOptions *options = self->options;
  double slack = options->room.slack, y = 0;
  EgFont small = { self->type->numbers, FALSE, slack };
  EgScene *scene = eg_scene_new ();
  EgFont bold = { self->type->title, TRUE, slack };
  g_autofree char *title = options->title != NULL && self->brevity == BREVITY_HEADLINE
                               ? eg_text_shorten (options->title, bold, width)
                               : g_strdup (options->title);

  add_words (scene, &y, width, title, bold, EG_INK_TEXT);
  if (options->verdict && self->result != NULL)
    {
      g_autofree char *headline = eg_verdict_get_headline (self->result);
      g_autofree char *tightest = eg_verdict_get_tightest (self->result);
      g_autofree char *balance = eg_verdict_get_balance (self->result);
      g_autofree char *numbers = eg_verdict_get_numbers (self->result);
      g_autofree char *switching = eg_verdict_get_switching (self->result);
      EgFont font = { self->type->headline, FALSE, slack };

      add_words (scene, &y, width, headline, font,
                 eg_result_is_feasible (self->result) ? EG_INK_TEXT : EG_INK_FAULT);
      if (self->brevity < BREVITY_HEADLINE)
        add_words (scene, &y, width, tightest, font, EG_INK_TEXT);
      if (self->brevity == BREVITY_NONE)
        {
          add_words (scene, &y, width, switching, small, EG_INK_CHANGE);
          add_words (scene, &y, width, balance, small, EG_INK_SOFT_TEXT);
          if (self->result->sharing == EG_SHARING_EQUAL && eg_verdict_has_spread (self->result))
            add_words (scene, &y, width, numbers, small, EG_INK_SOFT_TEXT);
        }
    }
  if (options->verdict && self->brevity < BREVITY_HEADLINE)
    add_words (scene, &y, width, options->note, small, EG_INK_SOFT_TEXT);
  add_words (scene, &y, width, options->verdict || options->legend ? self->extract : NULL, small,
             EG_INK_TEXT);
  return scene;
}

static char *
describe_omissions (const Words *self, const EgFitted *fitted)
{
  if (fitted->view.least_font == 0)
    return g_strdup ("");
  if (self->brevity == BREVITY_NONE)
    return eg_legend_describe_omissions (&fitted->tally);
  return g_strdup (
      eg_legend_get_brief_omissions (self->options->legend && self->brevity >= BREVITY_NO_LEGEND));
}

/* Empty if nothing that is shown depends on the rule. */
static const char *
get_model_note (const EgDiagram *diagram)
{
  if (diagram->flow != NULL)
    return eg_verdict_get_model_note (diagram->flow->sharing);
  return diagram->is_outage_map ? eg_verdict_get_model_note (diagram->network->sharing) : "";
}

static EgScene *
build_key (const Words *self, const EgFitted *fitted, double width)
{
  const EgFigureOptions *options = self->options;
  EgScene *scene = eg_scene_new ();
  double y = 0;

  if (options->legend && self->brevity < BREVITY_NO_LEGEND)
    y = 2 + eg_legend_add (scene, fitted->diagram, &fitted->tally, (EgPoint){ 0, 0 }, width,
                           (EgFont){ self->type->legend, FALSE, options->room.slack });
  add_words (scene, &y, width, fitted->diagram->caveat,
             (EgFont){ self->type->footer, TRUE, options->room.slack }, EG_INK_FAULT);
  if (options->legend || options->verdict)
    {
      g_autofree char *omissions = describe_omissions (self, fitted);
      g_autofree char *footer =
          g_strstrip (g_strjoin ("\n", omissions, get_model_note (fitted->diagram), NULL));

      add_words (scene, &y, width, footer,
                 (EgFont){ self->type->footer, FALSE, options->room.slack }, EG_INK_SOFT_TEXT);
    }
  return scene;
}

EgScene *
eg_figure_build_key (const EgFitted *fitted, double width)
{
  return build_key (&(Words){ .options = &(EgFigureOptions){ .legend = TRUE }, .type = &page_type },
                    fitted, width);
}

/* The height of words that start at the origin, with the gap that sets them off. */
static double
measure_words (const Words *self, const EgScene *words)
{
  return eg_box_is_empty (words->bounds) ? 0 : words->bounds.bottom + self->type->gap;
}

static EgBox
get_ink (const EgFitted *fitted)
{
  return eg_box_is_empty (fitted->scene->bounds) ? (EgBox){ 0 } : fitted->scene->bounds;
}

static EgFitOptions
get_fit_options (const EgFigureOptions *options, double width, double height)
{
  return (EgFitOptions){
    { width, height }, options->annotations, options->colouring, options->room.slack
  };
}

static EgScene *
build_whole (const Words *self, const EgFitted *fitted)
{
  EgBox ink = get_ink (fitted);

  /* The words around a large drawing grow with it, to stay readable when it fits a page. */
  double scale = fmax (1, fmax (eg_box_width (ink), eg_box_height (ink) / 1.4) / WIDEST_FRAME);
  double width =
      fmax (NARROWEST_FRAME * (1 + self->options->room.slack), eg_box_width (ink) / scale);
  g_autoptr (EgScene) heading = build_heading (self, width);
  g_autoptr (EgScene) key = build_key (self, fitted, width);
  double top = measure_words (self, heading) * scale;
  double spare =
      fmax (0, fmax (heading->bounds.right, key->bounds.right) * scale - eg_box_width (ink));
  EgScene *figure = eg_scene_new ();

  eg_scene_add_scene (figure, heading, scale, (EgPoint){ 0, 0 });
  eg_scene_add_scene (figure, key, scale,
                      (EgPoint){ 0, top + eg_box_height (ink) + self->type->gap * scale });
  eg_scene_add_scene (figure, fitted->scene, 1, (EgPoint){ spare / 2 - ink.left, top - ink.top });
  return figure;
}

/* The key says what was left out, so that needs no warning unless there is none. */
static void
add_centred (EgScene *figure, const Words *self, const EgFitted *fitted, EgBox box)
{
  eg_scene_add_scene (figure, fitted->scene, 1,
                      eg_point_minus (eg_box_centre (box), eg_box_centre (get_ink (fitted))));
  if (self->options->legend || self->options->verdict)
    figure->n_left_out = 0;
}

/* The words above and below the drawing. How high the key is depends on the drawing, and the other
 * way round, so it may take a few rounds. NULL if the words leave too little room, and can be
 * briefer. */
static EgScene *
build_stacked (const Words *self, const EgDiagram *diagram, EgPoint size, gboolean fills_height)
{
  g_autoptr (EgScene) heading = build_heading (self, size.x);
  g_autoptr (EgScene) key = NULL;
  g_auto (EgFitted) fitted = { 0 };
  double top = measure_words (self, heading),
         below = self->options->legend && self->brevity < BREVITY_NO_LEGEND ? WORDS_HEIGHT / 2 : 0,
         height = 0;
  double least = LEAST_DRAWING_SHARE / (self->brevity == BREVITY_HEADLINE ? 2 : 1);

  for (guint round = 0; round < 4 && (round == 0 || top + height + below > size.y); round++)
    {
      EgFitOptions options = get_fit_options (
          self->options, size.x, fmax (least * size.y, size.y - top - below - 4 * round));

      eg_fitted_clear (&fitted);
      g_clear_pointer (&key, eg_scene_free);
      fitted = eg_fit (diagram, &options);
      key = build_key (self, &fitted, size.x);
      height = eg_box_height (get_ink (&fitted));
      below = measure_words (self, key);
    }
  if (self->brevity < BREVITY_HEADLINE &&
      (top + height + below > size.y ||
       (self->brevity == BREVITY_NONE && top + below > size.y / 2 &&
        fitted.view.level >= EG_LEVEL_MERGED)))
    return NULL;

  EgScene *figure = eg_scene_new ();
  height = fills_height ? fmax (height, size.y - top - below) : height;
  eg_scene_add_scene (figure, heading, 1, (EgPoint){ 0, 0 });
  eg_scene_add_scene (figure, key, 1, (EgPoint){ 0, top + height + self->type->gap });
  add_centred (figure, self, &fitted, (EgBox){ 0, top, size.x, top + height });
  figure->sheet = (EgBox){ 0, 0, size.x, top + height + below };
  return figure;
}

/* The words in a column beside the drawing. NULL if they do not fit there. */
static EgScene *
build_beside (const Words *self, const EgDiagram *diagram, EgPoint size, double column)
{
  double left = column + self->type->gap;
  EgFitOptions options = get_fit_options (self->options, size.x - left, size.y);
  g_auto (EgFitted) fitted = eg_fit (diagram, &options);
  g_autoptr (EgScene) heading = build_heading (self, column);
  g_autoptr (EgScene) key = build_key (self, &fitted, column);
  double key_top = size.y - fmax (0, key->bounds.bottom);

  if (measure_words (self, heading) > key_top)
    return NULL;

  EgScene *figure = eg_scene_new ();
  eg_scene_add_scene (figure, heading, 1, (EgPoint){ 0, 0 });
  eg_scene_add_scene (figure, key, 1, (EgPoint){ 0, key_top });
  add_centred (figure, self, &fitted, (EgBox){ left, 0, size.x, size.y });
  figure->sheet = (EgBox){ 0, 0, size.x, size.y };
  return figure;
}

static gboolean
is_better_beside (const Words *self, const EgDiagram *diagram, EgPoint size)
{
  EgBox beside = { 0, 0, (1 - SIDE_SHARE) * size.x, size.y },
        stacked = { 0, 0, size.x, size.y - WORDS_HEIGHT };

  return self->options->legend && size.x > 1.3 * size.y && size.x > 0.9 * USUAL_WIDTH &&
         eg_camera_fit (diagram->bounds, beside, INFINITY).zoom >
             eg_camera_fit (diagram->bounds, stacked, INFINITY).zoom;
}

/* With both a width and a most height. */
static EgRoom
complete_room (EgRoom room, double proportion)
{
  if (room.width == 0 && room.height == 0)
    room.width = USUAL_WIDTH;
  if (room.width == 0)
    room.width = CLAMP ((room.height - WORDS_HEIGHT) * proportion + NATURAL_MARGINS / 2,
                        room.height < LOWEST_STACK ? USUAL_WIDTH : NARROWEST_FRAME,
                        fmax (USUAL_WIDTH, 3 * room.height));
  if (room.height == 0)
    room.height = EG_TALLEST_PROPORTION * room.width;
  room.margin = fmax (room.margin, USUAL_MARGIN);
  return room;
}

EgPoint
eg_figure_get_drawing_size (EgRoom room)
{
  room = complete_room (room, 1.5);
  return (EgPoint){ room.width - 2 * room.margin,
                    fmax (room.height - 2 * room.margin - WORDS_HEIGHT,
                          LEAST_DRAWING_SHARE * room.height) };
}

static EgPoint
measure_natural (const EgDiagram *diagram)
{
  double zoom = eg_fit_get_natural_zoom (diagram);

  return (EgPoint){ fmax (1, eg_box_width (diagram->bounds) * zoom),
                    fmax (1, eg_box_height (diagram->bounds) * zoom) };
}

static EgScene *
build_fitted (const Words *self, const EgDiagram *diagram)
{
  EgPoint natural = measure_natural (diagram);
  EgRoom room = complete_room (self->options->room, natural.x / natural.y);
  double shrink =
      fmin (1, fmax (WIDEST_UNENLARGED / room.width,
                     fmax ((natural.x + NATURAL_MARGINS) / room.width,
                           (natural.y + NATURAL_MARGINS + WORDS_HEIGHT) / room.height)));
  EgPoint size = { (room.width - 2 * room.margin) * shrink,
                   (room.height - 2 * room.margin) * shrink };
  gboolean fills_height = self->options->room.height > 0;
  gboolean is_beside = fills_height && is_better_beside (self, diagram, size);
  EgScene *figure = NULL;

  for (guint i = 0; is_beside && figure == NULL && i < N_SIDE_WIDTHS; i++)
    figure = build_beside (self, diagram, size, SIDE_SHARE * size.x * (1 + 0.3 * i));
  for (Words words = *self; figure == NULL; words.brevity++)
    {
      figure = build_stacked (&words, diagram, size, fills_height);
      words.type = &small_type;
    }
  figure->sheet = eg_box_grow (figure->sheet, room.margin * shrink);
  return figure;
}

static guint
count_shown (const EgDiagram *diagram)
{
  guint count = 0;

  for (guint i = 0; i < diagram->network->nodes->len; i++)
    count += diagram->node_marks[i].tone != EG_TONE_HIDDEN;
  return count;
}

EgScene *
eg_figure_build (const EgDiagram *diagram, const EgResult *result, const EgFigureOptions *options)
{
  EgPoint natural = measure_natural (diagram);
  g_autofree char *extract = eg_legend_describe_extract (diagram);
  gboolean is_small = options->room.width == 0 && options->room.height == 0 &&
                      fmax (natural.x, natural.y) <= LARGEST_SMALL &&
                      count_shown (diagram) <= MOST_NODES_OF_SMALL;

  if (options->is_whole || is_small)
    {
      EgFitOptions fit = get_fit_options (options, 0, 0);
      g_auto (EgFitted) fitted = eg_fit_whole (diagram, &fit);
      EgBox ink = get_ink (&fitted);

      if (options->is_whole || fmax (eg_box_width (ink), eg_box_height (ink)) <= 2 * LARGEST_SMALL)
        return build_whole (
            &(Words){
                .result = result, .options = options, .type = &natural_type, .extract = extract },
            &fitted);
    }
  return build_fitted (
      &(Words){ .result = result, .options = options, .type = &page_type, .extract = extract },
      diagram);
}
