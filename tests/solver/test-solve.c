#include "eg-families.h"
#include "eg-test.h"
#include "eg-verdict.h"

static void
assert_optimum (const char *description, EgObjective objective, const char *value)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  g_autoptr (EgResult) result = eg_test_solve (network, objective, NULL);

  g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
  eg_assert_rational (eg_result_get_value (result), value);
  eg_assert_rational (result->bound, value);
}

static void
test_paper_figure (void)
{
  assert_optimum (EG_TEST_FIGURE, EG_OBJECTIVE_MIN_MAX, "7/10");
  assert_optimum (EG_TEST_FIGURE, EG_OBJECTIVE_MAX_MIN, "3/5");
  assert_optimum (EG_TEST_FIGURE, EG_OBJECTIVE_MIN_RESERVE, "1/5");
}

static void
test_limits_met_exactly (void)
{
  assert_optimum ("^s=0.3 ow=0.3 #a=0.1 #b=0.2 s-w w-a w-b", EG_OBJECTIVE_MIN_MAX, "1");
  assert_optimum ("^a=1 ^b=1 ^c=1 #p=3 a-p b-p c-p", EG_OBJECTIVE_MIN_RESERVE, "0");
  assert_optimum ("^a=1e-60 ^b=1e60 #p=2e-60 a-p b-p", EG_OBJECTIVE_MAX_MIN,
                  "1/"
                  "10000000000000000000000000000000000000000000000000000000000000000000000000000000"
                  "00000000000000000000000000000000000000000");
}

static void
test_standby (void)
{
  assert_optimum ("^grid=100 ^pv=1 #p=50 grid-p pv-p", EG_OBJECTIVE_MAX_MIN, "0");
  assert_optimum ("^grid=100 ^pv=1? #p=50 grid-p pv-p", EG_OBJECTIVE_MAX_MIN, "1/2");
  assert_optimum ("^grid=100? #p=50 grid-p", EG_OBJECTIVE_MIN_RESERVE, "1/2");
}

static void
assert_explained (const char *description, const char *problems, const char *servable)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, NULL);

  g_assert_cmpint (result->status, ==, EG_STATUS_INFEASIBLE);
  eg_assert_text (eg_test_join_problems (result->problems), problems);
  g_assert_cmpint (result->has_servable, ==, servable != NULL);
  if (servable != NULL)
    eg_assert_rational (result->servable, servable);
}

static void
test_infeasible (void)
{
  assert_explained ("^s=10 #a=5 #b=0 ow s-a b-w a/b", "No source is connected to b, w", NULL);
  assert_explained (
      "^s=10 ^t=10 #p=25 s-p t-p",
      "s is over its production: 12.5 / 10 kW\nt is over its production: 12.5 / 10 kW", "4/5");
  assert_explained ("^s=10 ow=2 #p=8 #q=1 s-w w-p",
                    "No source is connected to q\nw is over its capacity: 8 / 2 kW", "1/4");
  assert_explained ("^s=10 ow=0 #p=8 s-w w-p", "w is over its capacity: 8 / 0 kW", "0");
  assert_explained ("^s=1 #a=0.5 #b=0.50000000000000000001 s-a s-b",
                    "s is over its production: 1.00000000000000000001 / 1 kW",
                    "100000000000000000000/100000000000000000001");
}

/* Under a ceiling of 5, the small sources could all be overloaded at no cost. */
static void
test_overload_stays_local (void)
{
  const char *healthy = "^grid=100 ^pv=3 ob #p=20 grid-b pv-b b-p ";
  g_autofree char *by_island = g_strconcat (healthy, "^s=1 #q=5 s-q", NULL);
  g_autofree char *by_branch = g_strconcat (healthy, "ow=1 #q=5 b-w w-q", NULL);
  g_autofree char *by_source = g_strconcat (healthy, "ow=0.1 ^s=1 #q=5 b-w w-s s-q", NULL);

  assert_explained (by_island, "s is over its production: 5 / 1 kW", "1/5");
  assert_explained (by_branch, "w is over its capacity: 5 / 1 kW", "1/5");
  assert_explained (by_source, "s is over its production: 5 / 1 kW", "1/5");
}

static void
test_unsolvable (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (EG_TEST_FIGURE " p1-p2");
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);

  g_assert_cmpint (result->status, ==, EG_STATUS_UNKNOWN);
  g_assert_null (result->flow);
  eg_assert_text (eg_verdict_get_headline (result), "The network cannot be solved yet");
}

/* Too large to enumerate, but no answer or bound may be worse than the planted configuration. */
static void
assert_beats_planted (EgNetwork *taken)
{
  g_autoptr (EgNetwork) network = taken;
  g_autoptr (EgConfiguration) configuration = eg_configuration_new_saved (network);
  g_autoptr (EgFlow) planted = eg_flow_new (network, configuration);
  g_autoptr (EgResult) peak = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgResult) floor = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, NULL);
  g_autoptr (EgResult) reserve = eg_test_solve (network, EG_OBJECTIVE_MIN_RESERVE, NULL);
  const EgFlow *witnesses[] = { planted, peak->flow, floor->flow, reserve->flow };

  g_assert_cmpint (peak->status, ==, EG_STATUS_OPTIMAL);
  g_assert_cmpint (floor->status, >=, EG_STATUS_APPROXIMATE);
  g_assert_cmpint (reserve->status, >=, EG_STATUS_APPROXIMATE);
  for (guint i = 0; i < G_N_ELEMENTS (witnesses); i++)
    {
      g_assert_cmpuint (witnesses[i]->n_breaches, ==, 0);
      g_assert_cmpint (mpq_cmp (peak->bound, witnesses[i]->max_load), <=, 0);
      g_assert_cmpint (mpq_cmp (floor->bound, witnesses[i]->min_load), >=, 0);
      g_assert_cmpint (mpq_cmp (reserve->bound, witnesses[i]->reserve), <=, 0);
    }
}

static void
test_families (void)
{
  for (EgFamily family = 0; family < EG_N_FAMILIES; family++)
    assert_beats_planted (eg_family_planted (family, 1000, 1));
  for (guint32 seed = 0; seed < (g_test_thorough () ? 20000 : 100); seed++)
    assert_beats_planted (eg_family_snug (20 + seed % 200, seed));
}

static void
test_deep_line (void)
{
  assert_beats_planted (eg_family_planted (EG_FAMILY_CHAIN, 30000, 1));
}

typedef struct
{
  guint polls_left;
  double fraction;
} Countdown;

static gboolean
count_down (const EgProgress *progress, gpointer user_data)
{
  Countdown *countdown = user_data;

  g_assert_cmpfloat (progress->fraction, >=, countdown->fraction);
  g_assert_cmpfloat (progress->fraction, <=, 1);
  countdown->fraction = progress->fraction;
  return countdown->polls_left-- > 0;
}

static void
test_stopping_anywhere_is_honest (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 1500, 2);

  for (EgObjective objective = 0; objective < EG_OBJECTIVE_VALID; objective++)
    {
      g_autoptr (EgResult) exact = eg_test_solve (network, objective, "0");
      int sign = objective == EG_OBJECTIVE_MAX_MIN ? -1 : 1;
      guint n_unproven = 0;
      EgStop stop = EG_STOP_CANCELLED;

      g_assert_cmpint (exact->status, ==, EG_STATUS_OPTIMAL);
      for (guint polls = 1; stop != EG_STOP_NONE; polls++)
        {
          Countdown countdown = { polls, 0 };
          g_autoptr (EgResult) result =
              eg_solve (network, &(EgSolveOptions){ .objective = objective,
                                                    .progress = count_down,
                                                    .user_data = &countdown });

          stop = result->stop;
          n_unproven += result->status == EG_STATUS_FEASIBLE;
          g_assert_cmpuint (result->flow->n_breaches, ==, 0);
          g_assert_cmpint ((gint64) sign * mpq_cmp (result->bound, exact->bound), <=, 0);
          g_assert_cmpint ((gint64) sign * mpq_cmp (eg_result_get_value (result), exact->bound), >=,
                           0);
        }
      g_assert_cmpuint (n_unproven, >, 0);
    }
}

static void
test_stopping_at_once (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_VILLAGE, 1000, 1);
  g_autoptr (EgResult) timed = eg_solve (network, &(EgSolveOptions){ .time_limit = 1e-9 });
  g_autoptr (EgResult) cramped = eg_solve (network, &(EgSolveOptions){ .memory_limit = 1 });

  g_assert_cmpint (timed->status, ==, EG_STATUS_UNKNOWN);
  g_assert_cmpint (timed->stop, ==, EG_STOP_TIME_LIMIT);
  g_assert_cmpint (cramped->stop, ==, EG_STOP_MEMORY_LIMIT);
  g_assert_true (eg_result_is_feasible (cramped));
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/solve/paper-figure", test_paper_figure);
  g_test_add_func ("/solve/limits-met-exactly", test_limits_met_exactly);
  g_test_add_func ("/solve/standby", test_standby);
  g_test_add_func ("/solve/infeasible", test_infeasible);
  g_test_add_func ("/solve/overload-stays-local", test_overload_stays_local);
  g_test_add_func ("/solve/unsolvable", test_unsolvable);
  g_test_add_func ("/solve/families", test_families);
  g_test_add_func ("/solve/deep-line", test_deep_line);
  g_test_add_func ("/solve/stopping-anywhere-is-honest", test_stopping_anywhere_is_honest);
  g_test_add_func ("/solve/stopping-at-once", test_stopping_at_once);
  return g_test_run ();
}
