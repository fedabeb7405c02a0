#include "eg-families.h"
#include "eg-reduction.h"
#include "eg-test.h"

static gboolean
has_subset (const guint64 *items, guint n_items, guint64 target)
{
  for (guint subset = 0; subset < 1U << n_items; subset++)
    {
      guint64 sum = 0;

      for (guint i = 0; i < n_items; i++)
        sum += subset >> i & 1 ? items[i] : 0;
      if (sum == target)
        return TRUE;
    }
  return FALSE;
}

static const struct
{
  guint n_items;
  guint64 items[7];
} lists[] = { { 1, { 1 } },
              { 2, { 1, 1 } },
              { 3, { 3, 5, 7 } },
              { 4, { 1, 4, 4, 11 } },
              { 7, { 2, 2, 6, 6, 6, 9, 14 } } };

static void
test_thirds (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    for (guint64 target = 0; target < 17; target++)
      {
        g_autoptr (EgNetwork) network =
            eg_reduction_build (lists[i].items, lists[i].n_items, target, 0, NULL);
        g_autoptr (EgResult) floor = eg_test_solve (network, EG_OBJECTIVE_MAX_MIN, "0");
        g_autoptr (EgResult) spread = eg_test_solve (network, EG_OBJECTIVE_MIN_RESERVE, "0");
        gboolean is_solvable = has_subset (lists[i].items, lists[i].n_items, target);

        g_assert_true (floor->status == EG_STATUS_OPTIMAL && spread->status == EG_STATUS_OPTIMAL);
        g_assert_true (is_solvable ? mpq_cmp_ui (floor->bound, 1, 3) == 0
                                   : mpq_cmp_ui (floor->bound, 1, 3) < 0);
        g_assert_true (is_solvable ? mpq_cmp_ui (spread->bound, 2, 3) == 0
                                   : mpq_cmp_ui (spread->bound, 2, 3) > 0);
      }
}

static void
test_gap (void)
{
  const guint gap = 1000;
  EG_RATIONAL (ratio);

  for (guint i = 0; i < 4; i++)
    for (guint64 target = 1; target < 10; target++)
      {
        g_autoptr (EgNetwork) network =
            eg_reduction_build (lists[i].items, lists[i].n_items, target, gap, NULL);
        g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_RESERVE, "0");

        /* The production of s is 2 q + 1. */
        mpq_mul (ratio, result->flow->reserve, eg_test_node (network, "s")->rating->value);
        g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
        g_assert_true (has_subset (lists[i].items, lists[i].n_items, target)
                           ? mpq_cmp_ui (ratio, 1, 1) == 0
                           : mpq_cmp_ui (ratio, gap, 1) > 0);
      }
}

static void
test_hard_instance_stays_in_memory (void)
{
  g_autoptr (EgNetwork) network = eg_family_hard ();
  g_autoptr (EgQuantity) exact = eg_quantity_new (0);
  g_autoptr (EgResult) result = eg_solve (
      network, &(EgSolveOptions){
                   .objective = EG_OBJECTIVE_MAX_MIN, .epsilon = exact, .memory_limit = 8 << 20 });

  g_assert_cmpint (result->stop, ==, EG_STOP_MEMORY_LIMIT);
  g_assert_cmpint (result->status, ==, EG_STATUS_FEASIBLE);
  g_assert_cmpint (mpq_cmp (result->flow->min_load, result->bound), <, 0);
}

static void
test_command (void)
{
  g_auto (EgTestRun) made =
      eg_test_run_cli (NULL, "generate", "subset-sum", "--items", "3,5,7", "--target", "8", NULL);
  g_auto (EgTestRun) solved = eg_test_run_cli (made.out, "solve", "-", "--objective=max-min",
                                               "--epsilon=0", "--method=reference", "--json", NULL);
  g_auto (EgTestRun) refused =
      eg_test_run_cli (NULL, "generate", "subset-sum", "--items", "3,0", "--target", "8", NULL);

  eg_assert_contains (solved.out, "\"value\": \"1/3\"");
  eg_assert_contains (refused.err, "“0” is not a whole number");
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/reduction/thirds", test_thirds);
  g_test_add_func ("/reduction/gap", test_gap);
  g_test_add_func ("/reduction/hard-instance-stays-in-memory", test_hard_instance_stays_in_memory);
  g_test_add_func ("/reduction/command", test_command);
  return g_test_run ();
}
