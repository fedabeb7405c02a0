#include "eg-report.h"
#include "eg-scenario-figure.h"
#include "eg-test.h"
#include "eg-time-buckets.h"
#include "eg-time-chart.h"
#include "eg-time-figure.h"
#include "eg-time-legend.h"
#include "eg-web-shapes.h"

#define NEW_YEAR 1767225600 /* 2026 */
#define QUARTER_HOUR 900
#define STEPS_A_DAY 96
#define STEPS_A_YEAR (366 * STEPS_A_DAY)
#define BAD_STEP 70
#define VILLAGE "^sun=30:first ^cell=8:storage=40 ^set=12 ow #p=10 sun-w cell-w set-w w-p"
#define MILLIMETRE EG_PIXELS_PER_MILLIMETRE

static const EgPoint strip = { 700, 170 };

static void
set_cell (EgProfiles *profiles, guint column, guint row, double value)
{
  EG_RATIONAL (cell);

  mpq_set_d (cell, value);
  eg_rational_round (cell, 2);
  eg_profiles_set (profiles, eg_profiles_column (profiles, column), row, cell);
}

static EgStudy *
run (const char *description, EgSharing sharing, EgProfiles *profiles)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);

  network->sharing = sharing;
  return eg_study_run_over (network, profiles, NULL, &(EgSolveOptions){ 0 });
}

/* Days and seasons, in which the demand is too high at one step. */
static EgStudy *
run_time (const char *description, EgSharing sharing, guint n_steps)
{
  g_autoptr (EgProfiles) series = eg_profiles_new_series (NEW_YEAR, QUARTER_HOUR, n_steps);

  eg_profiles_add_column (series, "sun", FALSE);
  eg_profiles_add_column (series, "p", FALSE);
  for (guint i = 0; i < n_steps; i++)
    {
      double season = 0.7 - 0.3 * cos (2 * G_PI * i / STEPS_A_YEAR);

      set_cell (series, 0, i, fmax (0, -season * cos (2 * G_PI * i / STEPS_A_DAY)));
      set_cell (series, 1, i, i == BAD_STEP ? 6 : 0.8 + 0.3 * sin (i / 5.0));
    }
  return run (description, sharing, series);
}

/* Only the last fails. */
static EgStudy *
run_scenarios (guint count)
{
  g_auto (GStrv) names = g_new0 (char *, count + 1);

  for (guint i = 0; i < count; i++)
    names[i] = g_strdup_printf ("<b>%u", i + 1);

  g_autoptr (EgProfiles) scenarios = eg_profiles_new_scenarios ((const char *const *) names);
  eg_profiles_add_column (scenarios, "p", FALSE);
  set_cell (scenarios, 0, count - 1, 6);
  return run (VILLAGE, EG_SHARING_CONTROLLED, scenarios);
}

/* One line to each, between bars. */
static char *
join_text (const EgScene *scene)
{
  GString *text = g_string_new ("|");

  for (guint i = 0; i < scene->shapes->len; i++)
    if (eg_scene_shape (scene, i)->form == EG_FORM_TEXT)
      g_string_append_printf (text, "%s|", eg_scene_shape (scene, i)->text);
  return g_string_free (text, FALSE);
}

static void
assert_says (const EgScene *scene, const char *part)
{
  g_autofree char *text = join_text (scene);

  eg_assert_contains (text, part);
}

static void
assert_readable (const EgScene *scene, EgBox sheet)
{
  g_assert_true (eg_box_encloses (eg_box_grow (sheet, 0.5), scene->bounds));
  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);

      if (shape->form != EG_FORM_TEXT)
        continue;
      g_assert_cmpfloat (shape->font.size * EG_POINTS_PER_PIXEL, >=, 7);
      for (guint j = 0; j < i; j++)
        g_assert_false (
            eg_scene_shape (scene, j)->form == EG_FORM_TEXT &&
            eg_box_overlaps (eg_box_grow (shape->bounds, -1), eg_scene_shape (scene, j)->bounds));
    }
}

static gboolean
marks_step (const EgScene *scene, EgBox plot, double fraction)
{
  EgPoint above = { plot.left + fraction * eg_box_width (plot), plot.top - 2 };

  for (guint i = 0; i < scene->shapes->len; i++)
    {
      const EgShape *shape = eg_scene_shape (scene, i);

      if (shape->pen.fill == EG_INK_FAULT && eg_box_holds (shape->bounds, above) &&
          eg_box_width (shape->bounds) > 1.9)
        return TRUE;
    }
  return FALSE;
}

static void
test_from_a_year_to_a_step (void)
{
  static const struct
  {
    guint first, n_steps;
    const char *ticks;
  } ranges[] = {
    { 0, STEPS_A_YEAR, "|2026|Feb|Mar|" },
    { 0, 60 * STEPS_A_DAY, "|5 Jan|12 Jan|" },
    { 0, 7 * STEPS_A_DAY, "|Fri 2 Jan|Sat 3 Jan|" },
    { 0, STEPS_A_DAY, "|12:00|" },
    { BAD_STEP, 1, "|17:30|" },
  };
  g_autoptr (EgStudy) study = run_time (VILLAGE, EG_SHARING_CONTROLLED, STEPS_A_YEAR);

  for (guint i = 0; i < G_N_ELEMENTS (ranges); i++)
    {
      EgBox plot;
      g_autoptr (EgScene) chart =
          eg_time_chart_draw (study->timeline, ranges[i].first, ranges[i].n_steps, strip, &plot);

      assert_readable (chart, (EgBox){ 0, 0, strip.x, strip.y });
      assert_says (chart, ranges[i].ticks);
      assert_says (chart, i == 0 ? "|Daily means|" : "|Not served|");
      g_assert_true (
          marks_step (chart, plot, (BAD_STEP + 0.5 - ranges[i].first) / ranges[i].n_steps));
      g_assert_true (marks_step (chart, plot, 0.5) == (ranges[i].n_steps == 1));
      g_assert_cmpuint (chart->shapes->len, <, 120);
      for (guint j = 0; j < chart->paths->len; j++)
        g_assert_cmpuint (((const EgPath *) chart->paths->pdata[j])->steps->len, <, 600);
    }
}

static void
test_bands_add_up (void)
{
  g_autoptr (EgStudy) study = run_time (VILLAGE, EG_SHARING_CONTROLLED, 3 * STEPS_A_DAY);
  g_autoptr (GArray) buckets = eg_time_buckets_fill (study->timeline, 5, G_MAXUINT, STEPS_A_DAY);

  g_assert_cmpuint (buckets->len, ==, 3);
  for (guint i = 0; i < buckets->len; i++)
    {
      const EgTimeBucket *bucket = &g_array_index (buckets, EgTimeBucket, i);
      double sum = bucket->shed;

      for (guint band = 0; band < EG_MOST_BANDS; band++)
        sum += bucket->supplied[band];
      g_assert_cmpfloat_with_epsilon (sum, bucket->demand, 1e-4);
      g_assert_cmpfloat (bucket->taken[1], >, 0);
      g_assert_cmpuint (bucket->end, ==, (guint) ((i + 1) * STEPS_A_DAY));
      g_assert_true (bucket->fails == (i == 0));
    }
}

static void
test_equal_split_and_blank_ranges (void)
{
  g_autoptr (EgStudy) study = run_time ("^set=12 #p=10 set-p", EG_SHARING_EQUAL, STEPS_A_DAY);
  EgBox plot;
  g_autoptr (EgScene) beyond = eg_time_chart_draw (study->timeline, 500, 10, strip, &plot);
  g_autoptr (EgScene) tiny = eg_time_chart_draw (study->timeline, 0, 0, (EgPoint){ 0, 0 }, &plot);

  g_assert_cmpuint (beyond->paths->len, ==, 0);
  g_assert_true (isfinite (eg_box_width (tiny->bounds)) && eg_box_width (plot) > 0);

  g_autoptr (EgScene) chart = eg_time_chart_draw (study->timeline, 0, STEPS_A_DAY, strip, &plot);
  assert_says (chart, "|Failing steps|");
  g_assert_true (marks_step (chart, plot, (BAD_STEP + 0.5) / STEPS_A_DAY));
}

static void
test_bands_differ_in_colour (void)
{
  for (EgTechnology technology = 0; technology < EG_TECHNOLOGY_BUS; technology++)
    {
      EgTimeline timeline = { .n_bands = EG_MOST_BANDS };
      EgInk inks[EG_MOST_BANDS];

      for (guint band = 0; band < EG_MOST_BANDS; band++)
        timeline.bands[band].technology = technology;
      eg_time_legend_choose_inks (&timeline, inks);
      for (guint band = 0; band < EG_MOST_BANDS; band++)
        {
          g_assert_cmpint (inks[band], >=, EG_INK_FIRST_BAND);
          for (guint other = 0; other < band; other++)
            g_assert_cmpint (inks[band], !=, inks[other]);
        }
    }
}

static void
test_figures_keep_to_their_room (void)
{
  static const EgPoint sizes[] = { { 85, 0 }, { 85, 60 }, { 160, 0 }, { 160, 60 }, { 210, 297 } };
  g_autoptr (EgStudy) time = run_time (VILLAGE, EG_SHARING_CONTROLLED, 7 * STEPS_A_DAY);
  g_autoptr (EgStudy) scenarios = run_scenarios (20);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (scenarios->network, NULL);

  for (guint i = 0; i < 2 * G_N_ELEMENTS (sizes); i++)
    {
      EgFigureOptions options = {
        EG_ANNOTATE_ALL, .legend = TRUE, .title = "Village", .verdict = TRUE,
        .room = { sizes[i / 2].x * MILLIMETRE, sizes[i / 2].y * MILLIMETRE, 0, 0 }
      };
      g_autoptr (EgScene) figure =
          i % 2 == 0 ? eg_time_figure_build (time, &options)
                     : eg_scenario_figure_build (scenarios, diagram->document, &options);

      assert_readable (figure, figure->sheet);
      assert_says (figure, "|Village|");
      assert_says (figure, "power flow");
      assert_says (figure, i % 2 == 0 ? "|Not served|" : "|<b>20|");
      assert_says (figure, i % 2 == 0 ? "|Demand|" : " of 20, ");
      g_assert_cmpfloat_with_epsilon (eg_box_width (figure->sheet), options.room.width, 0.01);
      if (options.room.height > 0)
        g_assert_cmpfloat_with_epsilon (eg_box_height (figure->sheet), options.room.height, 0.01);
    }
}

/* The scenes' paths are freed between the two, so they may well have the same addresses. */
static void
test_web_page_tells_charts_apart (void)
{
  g_autoptr (EgStudy) study = run_time (VILLAGE, EG_SHARING_CONTROLLED, STEPS_A_DAY);
  g_autoptr (GString) out = g_string_new (NULL);
  EgWebShapes *shapes = eg_web_shapes_new (EG_PALETTE_LIGHT);
  guint n_paths = 0;

  for (guint i = 0; i < 2; i++)
    {
      g_autoptr (EgScene) chart =
          eg_time_chart_draw_all (study->timeline, strip, EG_FONT (11, FALSE));

      eg_web_shapes_write_scene (shapes, out, chart);
      n_paths += chart->paths->len;
    }

  g_autofree char *last = g_strdup_printf ("\"#d%u\"", n_paths);
  eg_assert_contains (out->str, last);
  eg_web_shapes_free (shapes);
}

static void
test_report (void)
{
  static const char *const parts[] = { "|All demand is met in 2 of 3 scenarios.|",
                                       "|<b>3|",
                                       "The worst moment is 1 Jan 2026, 17:30.",
                                       "|Energy by source|",
                                       "|The peaks of the switches|",
                                       "no look ahead",
                                       "Outside the time study" };
  g_autoptr (GPtrArray) studies = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_study_unref);

  g_ptr_array_add (studies, run_scenarios (3));
  g_ptr_array_add (studies, run_time (VILLAGE, EG_SHARING_CONTROLLED, STEPS_A_DAY));

  EgNetwork *network = ((EgStudy *) studies->pdata[0])->network;
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgDiagram) diagram = eg_test_diagram (network, result);
  g_autoptr (GPtrArray) pages = eg_report_build (
      diagram, result, &(EgReportOptions){ .annotations = EG_ANNOTATE_ALL, .studies = studies });
  g_autoptr (EgScene) all = eg_scene_new ();

  for (guint i = 0; i < pages->len; i++)
    eg_scene_add_scene (all, pages->pdata[i], 1, (EgPoint){ 0, 0 });
  g_assert_true (eg_box_encloses (eg_box_grow (eg_paper_get_box (EG_PAPER_A4), -30), all->bounds));
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    assert_says (all, parts[i]);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/charts/from-a-year-to-a-step", test_from_a_year_to_a_step);
  g_test_add_func ("/charts/bands-add-up", test_bands_add_up);
  g_test_add_func ("/charts/equal-split-and-blank-ranges", test_equal_split_and_blank_ranges);
  g_test_add_func ("/charts/bands-differ-in-colour", test_bands_differ_in_colour);
  g_test_add_func ("/charts/figures-keep-to-their-room", test_figures_keep_to_their_room);
  g_test_add_func ("/charts/web-page-tells-charts-apart", test_web_page_tells_charts_apart);
  g_test_add_func ("/charts/report", test_report);
  return g_test_run ();
}
