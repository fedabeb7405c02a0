#include "eg-study-figures.h"

#include "eg-number-format.h"
#include "eg-study-text.h"
#include "eg-topology.h"
#include "eg-verdict.h"

#include <glib/gi18n-lib.h>

#define TEXT_SIZE 11.5
#define PLOT_WIDTH 480.0
#define PLOT_HEIGHT 330.0
#define LOWEST_PLOT 165.0 /* with its caption */
#define PLOT_MARGIN 10.0
#define CAPTION_GAP 6.0
#define MOST_TICKS 5
#define MOST_NUMBERED_POINTS 12
#define MOST_WORDED_OUTAGES 5

/* In tenths of a percent, so that ticks are exact. */
typedef struct
{
  int first, last, step;
} Axis;

static Axis
choose_axis (mpq_srcptr least, mpq_srcptr most)
{
  static const int steps[] = { 1, 2, 5, 10, 20, 50, 100, 200, 250, 500, 1000 };
  double low = eg_rational_estimate (least) * 1000, high = eg_rational_estimate (most) * 1000;
  double margin = high > low ? (high - low) * 0.08 : 50;
  Axis axis = { 0 };

  for (guint i = 0;
       i < G_N_ELEMENTS (steps) && (i == 0 || axis.last - axis.first > MOST_TICKS * axis.step); i++)
    axis = (Axis){ (int) floor (fmax (0, low - margin) / steps[i]) * steps[i],
                   (int) ceil (fmin (1000, high + margin) / steps[i]) * steps[i], steps[i] };
  return axis;
}

static double
locate (Axis axis, double tenths, double from, double to)
{
  return from + (to - from) * (tenths - axis.first) / (axis.last - axis.first);
}

static char *
name_tick (int tenths)
{
  EG_RATIONAL (ratio);

  mpq_set_si (ratio, tenths, 1000);
  mpq_canonicalize (ratio);
  return eg_format_percent (ratio);
}

static void
add_axes (EgScene *scene, EgBox box, EgBox area, Axis across, Axis up)
{
  const EgFont font = EG_FONT (TEXT_SIZE, FALSE), bold = EG_FONT (TEXT_SIZE, TRUE);
  const EgPen grid = { .stroke = EG_INK_TRACK, .width = 1 };

  for (int tick = across.first; tick <= across.last; tick += across.step)
    {
      g_autofree char *name = name_tick (tick);
      double x = locate (across, tick, area.left, area.right);

      eg_scene_add_line (scene, (EgSegment){ { x, area.top }, { x, area.bottom } }, grid);
      eg_scene_add_text (scene, (EgPoint){ x, area.bottom + 7 }, EG_ALIGN_CENTRE, name, font,
                         EG_INK_SOFT_TEXT);
    }
  for (int tick = up.first; tick <= up.last; tick += up.step)
    {
      g_autofree char *name = name_tick (tick);
      double y = locate (up, tick, area.bottom, area.top);

      eg_scene_add_line (scene, (EgSegment){ { area.left, y }, { area.right, y } }, grid);
      eg_scene_add_text (scene, (EgPoint){ area.left - 9, y - TEXT_SIZE * 0.6 }, EG_ALIGN_RIGHT,
                         name, font, EG_INK_SOFT_TEXT);
    }
  eg_scene_add_text (scene, (EgPoint){ box.left, box.top }, EG_ALIGN_LEFT,
                     eg_verdict_get_measure_title (EG_OBJECTIVE_MIN_MAX), bold, EG_INK_TEXT);
  eg_scene_add_text (scene, (EgPoint){ box.right, box.bottom - TEXT_SIZE * EG_LINE_HEIGHT },
                     EG_ALIGN_RIGHT, eg_verdict_get_measure_title (EG_OBJECTIVE_MAX_MIN), bold,
                     EG_INK_TEXT);
}

EgScene *
eg_study_plot_tradeoff (const EgStudy *study, EgBox box, guint chosen)
{
  EgScene *scene = eg_scene_new ();
  guint n_points = study->results->len;

  if (!eg_result_is_feasible (eg_study_result (study, 0)))
    return scene;

  const EgFlow *first = eg_study_result (study, 0)->flow,
               *last = eg_study_result (study, n_points - 1)->flow;
  Axis across = choose_axis (first->min_load, last->min_load),
       up = choose_axis (first->max_load, last->max_load);
  EgBox area = { box.left + 50, box.top + 34, box.right - 20, box.bottom - 40 };
  g_autofree EgPoint *points = g_new0 (EgPoint, n_points);
  add_axes (scene, box, area, across, up);
  for (guint i = 0; i < n_points; i++)
    {
      const EgFlow *flow = eg_study_result (study, i)->flow;
      const EgPen stair = { .stroke = EG_INK_IDLE, .width = 1.4 };

      points[i] = (EgPoint){
        locate (across, eg_rational_estimate (flow->min_load) * 1000, area.left, area.right),
        locate (up, eg_rational_estimate (flow->max_load) * 1000, area.bottom, area.top)
      };
      if (i == 0)
        continue;
      eg_scene_add_line (scene, (EgSegment){ points[i - 1], { points[i - 1].x, points[i].y } },
                         stair);
      eg_scene_add_line (scene, (EgSegment){ { points[i - 1].x, points[i].y }, points[i] }, stair);
    }
  for (guint i = 0; i < n_points; i++)
    {
      g_autofree char *number = g_strdup_printf ("%u", i + 1);
      gboolean has_room = i == 0 || eg_point_distance (points[i], points[i - 1]) > 14;

      eg_scene_begin (scene, EG_ROLE_GLYPH, i);
      eg_scene_add_circle (scene, points[i], i == chosen ? 7 : 5,
                           (EgPen){ i == chosen ? EG_INK_TEXT : EG_INK_SOURCE, EG_INK_GAUGE,
                                    i == chosen ? 2.4 : 1.4, EG_DASH_NONE });
      eg_scene_begin (scene, EG_ROLE_NODE_LABEL, i);
      if (n_points <= MOST_NUMBERED_POINTS && has_room)
        eg_scene_add_text (scene, (EgPoint){ points[i].x + 8, points[i].y + 1 }, EG_ALIGN_LEFT,
                           number, EG_FONT (TEXT_SIZE, FALSE), EG_INK_SOFT_TEXT);
    }
  eg_scene_begin (scene, EG_ROLE_FRAME, 0);
  return scene;
}

static EgScene *
build_plot_caption (const EgStudy *study, double width, double slack, gboolean is_brief)
{
  const EgResult *first = eg_study_result (study, 0);
  EgScene *scene = eg_scene_new ();
  g_autofree char *meaning =
      !eg_result_is_feasible (first)
          ? eg_verdict_get_headline (first)
          : g_strdup (is_brief ? _ ("Each point is a configuration.")
                      : !study->is_proven
                          ? _ ("Each point is a configuration that no other one found beats on "
                               "both loads. Better ones may exist.")
                          : _ ("Each point is a configuration that no other beats on both "
                               "loads. Lower, the busiest source works less; farther right, "
                               "the least busy one works more."));
  g_autofree char *undone = eg_study_text_get_undone (study);
  g_autofree char *text = g_strstrip (
      g_strjoin ("\n", undone, meaning, eg_verdict_get_model_note (first->sharing), NULL));

  eg_scene_add_paragraph (scene, (EgPoint){ 0, CAPTION_GAP }, width, text,
                          (EgFont){ EG_LEAST_FONT, FALSE, slack }, EG_INK_SOFT_TEXT);
  return scene;
}

EgScene *
eg_study_build_plot (const EgStudy *study, const char *title, EgRoom room)
{
  double margin = fmax (room.margin, PLOT_MARGIN);
  double width = fmin (PLOT_WIDTH, room.width > 0 ? room.width - 2 * margin : INFINITY);
  EgScene *scene = eg_scene_new ();
  double top = title != NULL && *title != '\0'
                   ? eg_scene_add_paragraph (scene, (EgPoint){ 0, 0 }, width, title,
                                             (EgFont){ 17, TRUE, room.slack }, EG_INK_TEXT) +
                         10
                   : 0;
  double height =
      fmin (PLOT_HEIGHT * sqrt (width / PLOT_WIDTH),
            room.height > 0 ? fmax (room.height - 2 * margin - top, LOWEST_PLOT) : INFINITY);
  g_autoptr (EgScene) caption =
      build_plot_caption (study, width, room.slack, height < 0.6 * PLOT_HEIGHT);
  double plot_height = height - caption->bounds.bottom;
  g_autoptr (EgScene) plot =
      eg_study_plot_tradeoff (study, (EgBox){ 0, 0, width, plot_height }, EG_NONE);

  eg_scene_add_scene (scene, plot, 1, (EgPoint){ 0, top });

  /* A report has its own words on why there is no plot. */
  if (title != NULL || plot->shapes->len > 0)
    eg_scene_add_scene (scene, caption, 1, (EgPoint){ 0, top + plot_height });
  scene->sheet = eg_box_grow ((EgBox){ 0, 0, width, top + height }, margin);
  return scene;
}

EgTone
eg_study_get_tone (const EgStudy *study, const EgOutage *outage)
{
  EG_RATIONAL (severe);

  if (eg_outage_is_survived (outage))
    return EG_TONE_GOOD;
  eg_rational_divide (severe, study->demand, 10);
  return mpq_cmp (outage->shortfall, severe) < 0 ? EG_TONE_WARNING : EG_TONE_FAULT;
}

const char *
eg_study_get_tone_title (EgTone tone)
{
  if (tone == EG_TONE_GOOD)
    return _ ("If lost, demand is still met");
  return tone == EG_TONE_WARNING ? _ ("Costs under a tenth of the demand")
                                 : _ ("Costs a tenth of the demand or more");
}

static EgMark *
find_mark (EgDiagram *diagram, const EgOutage *outage)
{
  return outage->node != EG_NONE ? &diagram->node_marks[outage->node]
                                 : &diagram->link_marks[outage->link];
}

/* Words the outages from row @first that cost the same, but only one of those that adjoin. Returns
 * the next row. */
static guint
word_equal_outages (EgDiagram *diagram, const EgStudy *study, guint first, guint *n_worded)
{
  const EgNetwork *network = diagram->network;
  mpq_srcptr shortfall = eg_study_outage (study, first)->shortfall;
  g_autofree guint *runs = eg_groups_new (network->nodes->len);
  g_autofree guint8 *is_said = g_new0 (guint8, network->nodes->len + 1);
  g_autofree char *amount = eg_format_short_amount (shortfall, network->unit);
  g_autofree char *words = g_strdup_printf ("−%s", amount);
  guint end = first;

  for (;
       end < study->outages->len && mpq_equal (eg_study_outage (study, end)->shortfall, shortfall);
       end++)
    if (eg_study_outage (study, end)->link != EG_NONE)
      {
        const EgLink *link = eg_network_link (network, eg_study_outage (study, end)->link);

        eg_groups_join (runs, link->from, link->to);
      }
  for (guint row = first; row < end && *n_worded < MOST_WORDED_OUTAGES; row++)
    {
      const EgOutage *outage = eg_study_outage (study, row);
      guint run = eg_groups_find (runs, outage->node != EG_NONE
                                            ? outage->node
                                            : eg_network_link (network, outage->link)->from);
      EgMark *mark = find_mark (diagram, outage);

      if (is_said[run])
        continue;
      is_said[run] = TRUE;
      *mark = eg_diagram_make_mark (diagram, mark->tone, words);
      if ((*n_worded)++ == 0)
        diagram->worst_loss = mark->words;
    }
  return end;
}

EgDiagram *
eg_study_map_outages (const EgStudy *study, EgDocument *placed)
{
  EgDiagram *diagram = eg_diagram_new (placed, NULL, NULL);
  g_autofree char *undone = eg_study_text_get_undone (study);

  diagram->is_outage_map = TRUE;
  if (*undone != '\0')
    diagram->caveat = eg_diagram_make_mark (diagram, EG_TONE_PLAIN, undone).words;
  for (EgTone tone = EG_TONE_GOOD; tone <= EG_TONE_FAULT; tone++)
    diagram->tone_titles[tone] = eg_study_get_tone_title (tone);
  for (guint i = 0; i < study->outages->len; i++)
    find_mark (diagram, eg_study_outage (study, i))->tone =
        eg_study_get_tone (study, eg_study_outage (study, i));
  for (guint row = 0, n_worded = 0; row < study->outages->len && n_worded < MOST_WORDED_OUTAGES &&
                                    mpq_sgn (eg_study_outage (study, row)->shortfall) > 0;)
    row = word_equal_outages (diagram, study, row, &n_worded);
  return diagram;
}

EgDiagram *
eg_study_draw_result (const EgStudy *study, guint index, EgDocument *placed)
{
  const EgResult *result = eg_study_result (study, index);
  EgDiagram *diagram = eg_diagram_new (placed, result->flow, result->problems);

  if (eg_study_result (study, 0)->flow != NULL)
    eg_diagram_mark_changes (diagram, eg_study_result (study, 0)->flow->configuration);
  return diagram;
}

EgDiagram *
eg_study_draw_outage (const EgOutage *outage,
                      const EgResult *result,
                      const guint8 *is_cut_off,
                      const EgDocument *placed)
{
  const EgNetwork *network = result->network;
  g_autoptr (EgDocument) stricken = eg_document_copy_with_network (placed, result->network);
  EgDiagram *diagram = eg_diagram_new (stricken, result->flow, result->problems);

  diagram->tone_titles[EG_TONE_FADED] = _ ("Cut off");
  for (guint i = 0; i < network->nodes->len; i++)
    if (is_cut_off[i])
      diagram->node_marks[i] = eg_network_node (network, i)->kind == EG_KIND_SINK
                                   ? (EgMark){ _ ("cut off"), EG_TONE_FAULT }
                                   : (EgMark){ NULL, EG_TONE_FADED };
  for (guint i = 0; i < network->links->len; i++)
    if (is_cut_off[eg_network_link (network, i)->from] &&
        is_cut_off[eg_network_link (network, i)->to])
      diagram->link_marks[i] = (EgMark){ NULL, EG_TONE_FADED };
  *(outage->node != EG_NONE ? &diagram->node_marks[outage->node]
                            : &diagram->link_marks[outage->link]) =
      (EgMark){ _ ("lost"), EG_TONE_FAULT };
  return diagram;
}
