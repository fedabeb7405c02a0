/* Shapes that are hard on the solver, and its limits. Work is counted in polls, never in time. */
#include "eg-check.h"
#include "eg-test.h"

typedef struct
{
  guint n_polls;
  guint stop_at; /* 0 for never */
} Watch;

static gboolean
count_poll (const EgProgress *progress, gpointer user_data)
{
  Watch *self = user_data;

  return ++self->n_polls != self->stop_at;
}

/* Each house has a roof. If all are fed from the grid's end, the flow halves at each. */
static EgNetwork *
make_line (guint n_houses, const char *grid)
{
  g_autofree char *start = g_strdup_printf ("^grid=%s", grid);
  g_autoptr (EgQuantity) demand = eg_quantity_new (3);
  g_autoptr (EgQuantity) production = eg_quantity_new (10);
  EgNetwork *network = eg_test_network (start);

  for (guint i = 0, before = 0; i < n_houses; i++)
    {
      g_autofree char *house_id = g_strdup_printf ("house%u", i);
      g_autofree char *roof_id = g_strdup_printf ("roof%u", i);
      guint house = eg_network_add_node (network, house_id, EG_KIND_SINK, demand);

      eg_network_add_link (network, before, house);
      eg_network_add_link (
          network, eg_network_add_node (network, roof_id, EG_KIND_SOURCE, production), house);
      before = house;
    }
  for (guint i = 0; i < network->links->len; i++)
    eg_network_link (network, i)->direction = EG_DIRECTION_FORWARD;
  return network;
}

static void
test_line_in_little_memory (void)
{
  const guint n_houses = 14000;
  g_autoptr (EgNetwork) network = make_line (n_houses, "10");
  g_autoptr (EgResult) result = eg_solve (network, &(EgSolveOptions){ .memory_limit = 32 << 20 });
  EG_RATIONAL (expected);

  /* A house that only its roof feeds draws 3 or more from it. The one way to avoid that is to feed
   * each from the grid's side too, for a peak of 3 (1 - 2^-n) / 10. */
  mpz_ui_pow_ui (mpq_denref (expected), 2, n_houses);
  mpz_sub_ui (mpq_numref (expected), mpq_denref (expected), 1);
  mpz_mul_ui (mpq_numref (expected), mpq_numref (expected), 3);
  mpz_mul_ui (mpq_denref (expected), mpq_denref (expected), 10);
  mpq_canonicalize (expected);
  g_assert_cmpint (result->stop, ==, EG_STOP_NONE);
  g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
  g_assert_true (mpq_equal (result->flow->max_load, expected));
  for (guint i = 0; i < network->nodes->len; i++)
    g_assert_false (eg_rational_is_long (result->flow->share[i]));
}

/* The grid gives 3 (1 - 2^-n), which no shortened flow could tell from 3. */
static void
test_long_flows_at_a_limit (void)
{
  g_autoptr (EgNetwork) enough = make_line (3000, "3");
  g_autoptr (EgNetwork) too_small = make_line (3000, "1.5");
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (enough);
  g_autoptr (EgResult) met = eg_check (enough, saved);
  g_autoptr (EgResult) broken = eg_check (too_small, saved);
  EG_RATIONAL (product);

  g_assert_cmpint (met->status, ==, EG_STATUS_FEASIBLE);
  g_assert_cmpint (mpq_cmp_ui (met->flow->share[0], 3, 1), <, 0);
  g_assert_cmpfloat (eg_rational_to_double (met->flow->share[0]), ==, 3);
  g_assert_cmpint (broken->status, ==, EG_STATUS_INFEASIBLE);
  mpq_mul (product, broken->servable, met->flow->max_load);
  eg_assert_rational (product, "1/2");
}

static void
test_close_long_fractions (void)
{
  EG_RATIONAL (limit);
  mpq_t *values = eg_rationals_new (2);

  for (guint round = 0; round < 2000; round++)
    {
      mpq_set_ui (limit, g_test_rand_int_range (0, 1000),
                  g_test_rand_int_range (1, 1 << (1 + round % 30)));
      mpq_canonicalize (limit);
      for (guint i = 0; i < 2; i++)
        {
          mpq_set_si (values[i], g_test_rand_int_range (-3, 4), 1);
          mpz_ui_pow_ui (mpq_denref (values[i]), g_test_rand_int_range (2, 4),
                         g_test_rand_int_range (1200, 1203));
          mpq_canonicalize (values[i]);
          mpq_add (values[i], values[i], limit);
        }
      g_assert_cmpint (CLAMP (eg_rational_compare (values[0], values[1]), -1, 1), ==,
                       CLAMP (mpq_cmp (values[0], values[1]), -1, 1));
    }
  eg_rationals_free (values, 2);
}

/* Wherever a stop comes, it is the last poll, and what is answered holds. */
static void
test_stop_anywhere (void)
{
  g_autoptr (EgNetwork) network = make_line (3000, "10");

  for (EgObjective objective = 0; objective < EG_OBJECTIVE_VALID; objective++)
    {
      Watch watch = { 0 };
      EgSolveOptions options = { .objective = objective,
                                 .progress = count_poll,
                                 .user_data = &watch };
      g_autoptr (EgResult) whole = eg_solve (network, &options);
      guint n_polls = watch.n_polls;

      for (guint stop_at = 1; stop_at <= n_polls; stop_at += 1 + n_polls / 12)
        {
          watch = (Watch){ .stop_at = stop_at };

          g_autoptr (EgResult) result = eg_solve (network, &options);
          g_assert_cmpint (result->stop, ==, EG_STOP_CANCELLED);
          g_assert_cmpuint (watch.n_polls, ==, stop_at);
          g_assert_cmpint (result->status, !=, EG_STATUS_INFEASIBLE);
          if (result->has_bound)
            g_assert_cmpint (mpq_cmp (result->bound, eg_result_get_value (whole)) *
                                 (objective == EG_OBJECTIVE_MAX_MIN ? -1 : 1),
                             <=, 0);
        }
    }
}

static void
test_limits_of_a_check (void)
{
  g_autoptr (EgNetwork) network = make_line (30000, "10");
  g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);
  Watch watch = { .stop_at = 1 };
  g_autoptr (EgResult) stopped = eg_check_within (
      network, saved, &(EgSolveOptions){ .progress = count_poll, .user_data = &watch });
  g_autoptr (EgResult) cramped =
      eg_check_within (network, saved, &(EgSolveOptions){ .memory_limit = 1000 });

  g_assert_cmpint (stopped->stop, ==, EG_STOP_CANCELLED);
  g_assert_cmpint (stopped->status, ==, EG_STATUS_UNKNOWN);
  g_assert_cmpint (cramped->stop, ==, EG_STOP_MEMORY_LIMIT);
  g_assert_null (cramped->flow);
}

/* Whichever of a house's two links comes first, no roof's long flow is left waiting. */
static void
test_check_in_little_memory (void)
{
  g_autoptr (EgNetwork) network = make_line (8000, "10");

  for (guint round = 0; round < 2; round++)
    {
      g_autoptr (EgConfiguration) saved = eg_configuration_new_saved (network);
      g_autoptr (EgResult) result =
          eg_check_within (network, saved, &(EgSolveOptions){ .memory_limit = 1 << 16 });

      g_assert_cmpint (result->stop, ==, EG_STOP_NONE);
      g_assert_cmpint (result->status, ==, EG_STATUS_FEASIBLE);
      for (guint i = 0; i < network->links->len; i += 2)
        {
          EgLink first = *eg_network_link (network, i);

          *eg_network_link (network, i) = *eg_network_link (network, i + 1);
          *eg_network_link (network, i + 1) = first;
        }
    }
}

static void
test_stop_controlled (void)
{
  g_autoptr (EgNetwork) network = make_line (5000, "10");
  Watch watch = { 0 };
  EgSolveOptions options = { .progress = count_poll, .user_data = &watch };

  network->sharing = EG_SHARING_CONTROLLED;
  eg_result_unref (eg_solve (network, &options));

  /* Each of the three walks over the nodes polls. */
  g_assert_cmpuint (watch.n_polls, >=, 7);
  for (guint stop_at = watch.n_polls; stop_at > 0; stop_at--)
    {
      watch = (Watch){ .stop_at = stop_at };

      g_autoptr (EgResult) result = eg_solve (network, &options);
      g_assert_cmpint (result->stop, ==, EG_STOP_CANCELLED);
      g_assert_null (result->flow);
    }
}

static void
test_hub (void)
{
  g_autoptr (GString) text = g_string_new ("ohub ^grid=30 grid-hub");
  Watch watch = { .stop_at = 1000 };

  for (guint i = 0; i < 660; i++)
    g_string_append_printf (text, " ob%u ^r%u=%u #h%u=3 hub-b%u b%u-r%u r%u-h%u", i, i,
                            20 + i * 7 % 41, i, i, i, i, i, i);

  g_autoptr (EgNetwork) network = eg_test_network (text->str);
  g_autoptr (EgResult) result =
      eg_solve (network, &(EgSolveOptions){ .objective = EG_OBJECTIVE_MAX_MIN,
                                            .progress = count_poll,
                                            .user_data = &watch });
  g_assert_cmpint (result->stop, ==, EG_STOP_NONE);
  g_assert_cmpint (result->status, >=, EG_STATUS_APPROXIMATE);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/cliffs/line-in-little-memory", test_line_in_little_memory);
  g_test_add_func ("/cliffs/long-flows-at-a-limit", test_long_flows_at_a_limit);
  g_test_add_func ("/cliffs/close-long-fractions", test_close_long_fractions);
  g_test_add_func ("/cliffs/stop-anywhere", test_stop_anywhere);
  g_test_add_func ("/cliffs/limits-of-a-check", test_limits_of_a_check);
  g_test_add_func ("/cliffs/check-in-little-memory", test_check_in_little_memory);
  g_test_add_func ("/cliffs/stop-controlled", test_stop_controlled);
  g_test_add_func ("/cliffs/hub", test_hub);
  return g_test_run ();
}
