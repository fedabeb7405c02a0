#include "eg-families.h"
#include "eg-sharing-oracle.h"
#include "eg-study.h"
#include "eg-test.h"

#include <math.h>

#define HALF_HOUR 1800

static void
add_column (EgProfiles *profiles, const char *heading, guint places, const gint64 *cells)
{
  EgProfile *column = eg_profiles_add_column (profiles, heading, FALSE);

  column->places = places;
  for (guint row = 0; row < profiles->n_rows; row++)
    column->cells[row] = cells[row];
}

static EgProfiles *
make_day (GRand *random, const EgNetwork *network, guint n_steps)
{
  EgProfiles *series = eg_profiles_new_series (0, HALF_HOUR, n_steps);
  g_autofree gint64 *cells = g_new (gint64, n_steps);

  for (guint i = 0; i < network->nodes->len; i++)
    {
      for (guint step = 0; step < n_steps; step++)
        cells[step] = g_rand_int_range (random, 0, 6) == 0 ? 0 : g_rand_int_range (random, 0, 130);
      if (i == 0 || g_rand_boolean (random))
        add_column (series, eg_network_node (network, i)->id, 2, cells);
    }
  return series;
}

static EgStudy *
run (EgNetwork *network, EgProfiles *profiles)
{
  return eg_study_run_over (network, profiles, NULL, &(EgSolveOptions){ 0 });
}

static void
test_scenarios (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^sun=50:first ^grid=20 ow #p=30 #q=10 sun-w grid-w w-p w-q");
  g_autoptr (EgProfiles) scenarios =
      eg_profiles_new_scenarios ((const char *[]){ "Noon", "Night", NULL });

  network->sharing = EG_SHARING_CONTROLLED;
  add_column (scenarios, "sun", 1, (gint64[]){ 9, 0 });
  add_column (scenarios, "sinks", 1, (gint64[]){ 5, 10 });
  add_column (scenarios, "q", 0, (gint64[]){ EG_PROFILE_UNSET, 2 });

  g_autoptr (EgStudy) study = run (network, scenarios);
  g_autoptr (EgStudy) moved = eg_study_rebind (study, network);
  eg_assert_rational (eg_study_result (study, 0)->flow->spare, "25");
  eg_assert_rational (eg_study_result (study, 1)->flow->shed, "30");
  g_assert_true (eg_study_get_main_result (study) == eg_study_result (study, 1));
  eg_assert_rational (eg_test_node (eg_study_result (moved, 1)->network, "q")->rating->value, "20");
  eg_assert_rational (eg_test_node (network, "q")->rating->value, "10");
}

/* The battery starts with 5 of its 10 kWh, fills at noon and runs out at night. */
static void
test_day_by_hand (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^sun=20:first ^cell=8:storage=10 ow=50 #p=6 sun-w cell-w w-p");
  g_autoptr (EgProfiles) series = eg_profiles_new_series (0, 3600, 4);

  network->sharing = EG_SHARING_CONTROLLED;
  add_column (series, "sun", 0, (gint64[]){ 1, 0, 0, 0 });

  g_autoptr (EgStudy) study = run (network, series);
  const EgTimeline *timeline = study->timeline;
  g_assert_cmpfloat (timeline->demand, ==, 24);
  g_assert_cmpfloat (timeline->spare, ==, 9);
  g_assert_cmpfloat (timeline->shed, ==, 8);
  g_assert_cmpfloat (timeline->failing_hours, ==, 2);
  g_assert_cmpfloat (timeline->renewable, ==, 11);
  g_assert_cmpfloat (timeline->generated, ==, 11);
  g_assert_cmpfloat (timeline->tallies[1].given, ==, 10);
  g_assert_cmpfloat (timeline->tallies[1].taken, ==, 5);
  g_assert_cmpfloat (timeline->tallies[1].hours, ==, 2);
  g_assert_cmpfloat (timeline->tallies[2].peak, ==, 11);
  g_assert_cmpfloat (eg_timeline_step (timeline, 1)->stored, ==, 4);
  g_assert_cmpuint (timeline->worst, ==, 3);
  eg_assert_rational (eg_study_result (study, 0)->flow->shed, "6");
}

/* Holds @result, a step with @stored in its batteries, against the oracle, and carries
 * the energy on. */
static void
assert_step (const EgResult *result, mpq_t *stored)
{
  g_autofree EgBatteryLimits *limits = g_new0 (EgBatteryLimits, result->network->nodes->len);
  guint n_nodes = result->network->nodes->len;
  mpq_t *room = eg_rationals_new (n_nodes), *charge = eg_rationals_new (n_nodes);
  EG_RATIONAL (balance);
  EG_RATIONAL (given);

  for (guint i = 0; i < n_nodes; i++)
    {
      const EgNode *node = eg_network_node (result->network, i);

      mpq_add (balance, balance, result->flow->share[i]);
      if (!eg_node_is_battery (node))
        continue;
      mpq_sub (room[i], node->storage->value, stored[i]);
      mpq_mul_2exp (room[i], room[i], 1);
      mpq_mul_2exp (charge[i], stored[i], 1);
      limits[i] = (EgBatteryLimits){ room[i], charge[i] };
      mpq_div_2exp (given, result->flow->share[i], 1);
      mpq_sub (stored[i], stored[i], given);
      g_assert_cmpint (mpq_sgn (stored[i]), >=, 0);
      g_assert_cmpint (mpq_cmp (stored[i], node->storage->value), <=, 0);
      eg_rational_round (stored[i], 9);
    }
  g_assert_cmpint (mpq_sgn (balance), ==, 0);
  if (n_nodes <= 6)
    eg_sharing_oracle_assert_outputs (result, limits);
  eg_sharing_oracle_assert_settled (result, limits);
  eg_rationals_free (room, n_nodes);
  eg_rationals_free (charge, n_nodes);
}

static void
assert_ratings (const EgNetwork *moment, const EgNetwork *expected)
{
  for (guint i = 0; i < moment->nodes->len; i++)
    g_assert_true (eg_quantity_equal (eg_network_node (moment, i)->rating,
                                      eg_network_node (expected, i)->rating));
}

static void
add_battery (EgNetwork *network, guint bus)
{
  g_autoptr (EgQuantity) power = eg_quantity_new (4);
  guint battery = eg_network_add_node (network, "battery", EG_KIND_SOURCE, power);

  eg_network_node (network, battery)->storage = eg_quantity_new (10);
  eg_network_add_link (network, bus, battery);
}

static void
test_seeded_days (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (21);
  guint n_cycling = 0;

  for (guint round = 0; round < 60; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_controlled (random, 3 + round % 12);
      EgNode *first = eg_network_node (network, 0);

      first->first = TRUE;
      eg_field_unset (EG_FIELD_STORAGE, first);
      add_battery (network, round % network->nodes->len);

      g_autoptr (EgProfiles) series = make_day (random, network, round % 12 == 8 ? 600 : 24);
      g_autoptr (EgStudy) study = run (network, series);
      const EgTimeline *timeline = study->timeline;
      mpq_t *stored = eg_rationals_new (network->nodes->len);
      double net = timeline->shed;

      for (guint i = 0; i < network->nodes->len; i++)
        {
          const EgNodeTotals *totals = &timeline->tallies[i];
          gboolean is_battery = eg_node_is_battery (eg_network_node (network, i));

          mpq_set_ui (stored[i], is_battery ? 5 : 0, 1);
          n_cycling += is_battery && totals->given > 5 && totals->taken > 5;
          if (eg_network_node (network, i)->kind == EG_KIND_SOURCE)
            net += totals->given - totals->taken;
        }
      g_assert_cmpfloat_with_epsilon (net, timeline->demand, 1e-8);
      for (guint step = 0; step < series->n_rows; step++)
        {
          g_autoptr (EgResult) result =
              eg_timeline_solve_step (timeline, step, &(EgSolveOptions){ 0 });
          g_autoptr (EgNetwork) moment = eg_moment_project (series, step, network);
          double sum = 0;

          assert_ratings (result->network, moment);
          assert_step (result, stored);
          for (guint i = 0; i < network->nodes->len; i++)
            sum += mpq_get_d (stored[i]);
          g_assert_cmpfloat_with_epsilon (eg_timeline_step (timeline, step)->stored, sum, 1e-12);
          g_assert_cmpint (eg_timeline_step (timeline, step)->status, ==, result->status);
        }
      eg_rationals_free (stored, network->nodes->len);
    }
  g_assert_cmpuint (n_cycling, >, 5);
}

/* They are shared among threads, and must come back in order. */
static void
test_equal_split_steps (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (22);

  for (guint round = 0; round < 30; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_meshed (random, 3 + round % 6, round % 2);
      g_autoptr (EgProfiles) series = make_day (random, network, 1 + round);
      g_autoptr (EgStudy) study = run (network, series);

      g_assert_cmpuint (study->timeline->steps->len, ==, series->n_rows);
      for (guint step = 0; step < series->n_rows; step++)
        {
          g_autoptr (EgNetwork) moment = eg_moment_project (series, step, network);
          g_autoptr (EgResult) alone = eg_solve (moment, &(EgSolveOptions){ 0 });
          const EgTimeStep *kept = eg_timeline_step (study->timeline, step);

          g_assert_cmpint (kept->status, ==, alone->status);
          if (eg_result_is_feasible (alone))
            g_assert_cmpfloat_with_epsilon (kept->max_load, mpq_get_d (alone->flow->max_load),
                                            1e-12);
        }
    }
}

static gboolean
count_down (const EgProgress *progress, gpointer user_data)
{
  return --*(guint *) user_data > 0;
}

static void
test_stop (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (23);
  g_autoptr (EgNetwork) network = eg_test_network ("^cell=8:storage=10 #p=6 cell-p");
  g_autoptr (EgProfiles) series = make_day (random, network, 100);

  network->sharing = EG_SHARING_CONTROLLED;

  guint n_polls_left = 30;
  g_autoptr (EgStudy) study =
      eg_study_run_over (network, series, NULL,
                         &(EgSolveOptions){ .progress = count_down, .user_data = &n_polls_left });
  g_assert_cmpint (study->stop, ==, EG_STOP_CANCELLED);
  g_assert_cmpuint (n_polls_left, ==, 0);
  g_assert_cmpuint (study->timeline->steps->len, >, 0);
  g_assert_cmpuint (study->timeline->steps->len, <, 30);
  g_assert_nonnull (eg_study_result (study, 0)->flow);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/time/scenarios", test_scenarios);
  g_test_add_func ("/time/day-by-hand", test_day_by_hand);
  g_test_add_func ("/time/seeded-days", test_seeded_days);
  g_test_add_func ("/time/equal-split-steps", test_equal_split_steps);
  g_test_add_func ("/time/stop", test_stop);
  return g_test_run ();
}
