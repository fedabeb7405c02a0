#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-study-text.h"
#include "eg-test.h"
#include "eg-verdict.h"

static EgStudy *
run_exactly (EgStudyKind kind, EgNetwork *network)
{
  g_autoptr (EgQuantity) zero = eg_quantity_new (0);

  return eg_study_run (kind, network, &(EgSolveOptions){ .epsilon = zero });
}

static gboolean
can_run_together (const GPtrArray *flows, const EgNetwork *network, const guint8 *kept)
{
  for (guint i = 0; i < flows->len; i++)
    {
      const EgFlow *flow = g_ptr_array_index (flows, i);
      gboolean all_run = flow->n_breaches == 0;

      for (guint node = 0; node < network->nodes->len; node++)
        all_run &= !kept[node] || mpq_sgn (flow->share[node]) > 0;
      if (all_run)
        return TRUE;
    }
  return FALSE;
}

static guint
find_largest_unseen (const EgNetwork *network, const guint8 *seen)
{
  guint largest = EG_NONE;

  for (guint i = 0; i < network->nodes->len; i++)
    {
      const EgNode *node = eg_network_node (network, i);

      if (node->kind == EG_KIND_SOURCE && !node->standby && !seen[i] &&
          (largest == EG_NONE ||
           mpq_cmp (node->rating->value, eg_network_node (network, largest)->rating->value) > 0))
        largest = i;
    }
  return largest;
}

static void
test_idle_against_enumeration (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (3);
  guint n_with_idle = 0;

  for (guint round = 0; round < 1000; round++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, 2 + round % 8);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);
      g_autoptr (EgResult) plain = eg_test_solve (network, round % 3, "0.01");
      g_autoptr (EgResult) result = eg_solve (
          network, &(EgSolveOptions){ .objective = EG_OBJECTIVE_MAX_MIN, .set_aside_idle = TRUE });
      guint8 seen[16] = { 0 }, kept[16] = { 0 };
      guint n_idle = 0, next;

      while (eg_result_is_feasible (plain) &&
             (next = find_largest_unseen (network, seen)) != EG_NONE)
        {
          seen[next] = kept[next] = TRUE;
          kept[next] = can_run_together (flows, network, kept);
          g_assert_cmpint (eg_network_node (result->network, next)->standby, ==, !kept[next]);
          n_idle += !kept[next];
        }
      g_assert_cmpuint (result->set_aside->len, ==, n_idle);
      g_assert_cmpint (plain->has_idle, ==, n_idle > 0 && mpq_sgn (plain->flow->max_load) > 0);
      n_with_idle += n_idle > 0;
    }
  g_assert_cmpuint (n_with_idle, >, 50);
}

static gboolean
is_no_worse (const EgFlow *a, const EgFlow *b, double slack)
{
  if (slack == 0)
    return mpq_cmp (a->max_load, b->max_load) <= 0 && mpq_cmp (a->min_load, b->min_load) >= 0;
  return mpq_get_d (a->max_load) * (1 - slack) <= mpq_get_d (b->max_load) &&
         mpq_get_d (a->min_load) >= mpq_get_d (b->min_load) * (1 - slack);
}

static void
assert_front (const EgStudy *study, const GPtrArray *flows, double slack)
{
  for (guint i = 0; i < flows->len; i++)
    {
      const EgFlow *flow = g_ptr_array_index (flows, i);
      gboolean is_covered = FALSE;

      for (guint j = 0; flow->n_breaches == 0 && j < study->results->len; j++)
        {
          const EgFlow *point = eg_study_result (study, j)->flow;

          is_covered |= is_no_worse (point, flow, slack);
          g_assert_true (slack > 0 || !is_no_worse (flow, point, 0) ||
                         is_no_worse (point, flow, 0));
          g_assert_cmpuint (point->n_breaches, ==, 0);
          g_assert_true (j == 0 || !is_no_worse (point, eg_study_result (study, j - 1)->flow, 0));
        }
      g_assert_true (is_covered || flow->n_breaches > 0);
    }
}

static void
test_tradeoff_against_enumeration (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  g_autoptr (EgQuantity) tenth = eg_quantity_parse ("0.1", NULL);
  guint n_with_choice = 0;

  for (guint round = 0; round < 900; round++)
    {
      g_autoptr (EgNetwork) network = round % 3 == 0 ? eg_family_meshed (random, 6, 1)
                                      : round % 3 == 1
                                          ? eg_family_tiny (random, 9)
                                          : eg_family_planted (EG_FAMILY_RANDOM, 9, round);
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);
      g_autoptr (EgStudy) exact = run_exactly (EG_STUDY_TRADEOFF, network);
      g_autoptr (EgStudy) rough =
          eg_study_run (EG_STUDY_TRADEOFF, network, &(EgSolveOptions){ .epsilon = tenth });

      assert_front (exact, flows, 0);
      assert_front (rough, flows, 0.1001);
      n_with_choice += exact->results->len > 1;
    }
  g_assert_cmpuint (n_with_choice, >, 20);
}

static void
test_the_papers_figure (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network (EG_TEST_FIGURE_NODES "s1>w1 s1>p3 s2>w3 w1>p1 w2<w1 w2>w3 w3>p2");
  g_autoptr (EgStudy) front = eg_study_run (EG_STUDY_TRADEOFF, network, &(EgSolveOptions){ 0 });
  g_autoptr (EgStudy) comparison = run_exactly (EG_STUDY_COMPARE, network);
  g_autoptr (GArray) differences = eg_study_list_differences (comparison);

  g_assert_cmpuint (front->results->len, ==, 2);
  eg_assert_rational (eg_study_result (front, 0)->flow->min_load, "1/2");
  eg_assert_rational (eg_study_result (front, 0)->flow->max_load, "7/10");
  eg_assert_rational (eg_study_result (front, 1)->flow->min_load, "3/5");
  eg_assert_rational (eg_study_result (front, 1)->flow->max_load, "1");
  g_assert_cmpuint (comparison->results->len, ==, 5);
  eg_assert_rational (eg_study_result (comparison, 4)->flow->max_load, "2/3");
  eg_assert_rational (eg_result_get_value (eg_study_result (comparison, 0)), "7/10");
  eg_assert_rational (eg_result_get_value (eg_study_result (comparison, 1)), "3/5");
  eg_assert_rational (eg_result_get_value (eg_study_result (comparison, 2)), "1/5");
  eg_assert_text (eg_study_text_name_row (comparison, 3), "Your configuration");
  g_assert_cmpuint (differences->len, >, 0);
  for (guint i = 0; i < differences->len; i++)
    g_assert_cmpstr (
        eg_network_node (network,
                         eg_network_link (network, g_array_index (differences, guint, i))->from)
            ->id,
        ==, "w2");
}

static gboolean
stop_half_way (const EgProgress *progress, gpointer user_data)
{
  return progress->fraction < 0.5;
}

static void
test_stopped_study_says_so (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 60, 1);
  g_autoptr (EgStudy) whole = eg_study_run (EG_STUDY_OUTAGES, network, &(EgSolveOptions){ 0 });
  g_autoptr (EgStudy) part =
      eg_study_run (EG_STUDY_OUTAGES, network, &(EgSolveOptions){ .progress = stop_half_way });
  g_autofree char *summary = eg_study_text_sum_up (part);

  g_assert_cmpint (whole->stop, ==, EG_STOP_NONE);
  g_assert_cmpint (part->stop, ==, EG_STOP_CANCELLED);
  g_assert_cmpuint (part->outages->len, >, 0);
  g_assert_cmpuint (part->outages->len, <, whole->outages->len);

  g_autofree char *undone =
      g_strdup_printf ("not complete: %u of %u losses were not studied",
                       whole->outages->len - part->outages->len, whole->outages->len);
  eg_assert_contains (summary, undone);
  g_assert_null (strstr (summary, "single losses"));
  g_assert_false (part->is_proven);

  for (EgStudyKind kind = EG_STUDY_COMPARE; kind <= EG_STUDY_OUTAGES; kind++)
    {
      g_autoptr (EgStudy) study =
          eg_study_run (kind, network, &(EgSolveOptions){ .time_limit = 1e-9 });
      g_autofree char *text = eg_study_text_sum_up (study);

      g_assert_true (g_str_has_prefix (text, "Stopped early"));
      g_assert_false (study->is_proven);
      g_assert_true (kind == EG_STUDY_TRADEOFF || study->n_done < study->n_planned);
    }
}

static void
test_unproven_tradeoff_says_so (void)
{
  g_autoptr (EgNetwork) network = eg_family_planted (EG_FAMILY_FEEDER, 30, 2);
  EgSolveOptions options = { .reconfigure = TRUE, .fewer_trials = TRUE };

  for (guint i = 0; i < 12; i++)
    if (eg_network_find_link (network, i, 29 - i) == EG_NONE)
      eg_network_link (network, eg_network_add_link (network, i, 29 - i))->open = TRUE;

  g_autoptr (EgStudy) study = eg_study_run (EG_STUDY_TRADEOFF, network, &options);
  g_autofree char *summary = eg_study_text_sum_up (study);
  g_assert_false (study->is_proven);
  eg_assert_contains (summary, "better ones may exist");
  eg_assert_contains (summary, "no configuration has a highest load below");
  for (options.objective = 0; options.objective < EG_N_MEASURES; options.objective++)
    {
      g_autoptr (EgResult) result = eg_solve (network, &options);
      gboolean is_matched = FALSE;

      for (guint i = 0; i < study->results->len; i++)
        is_matched |= is_no_worse (eg_study_result (study, i)->flow, result->flow, 0);
      g_assert_true (is_matched);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/studies/idle-against-enumeration", test_idle_against_enumeration);
  g_test_add_func ("/studies/tradeoff-against-enumeration", test_tradeoff_against_enumeration);
  g_test_add_func ("/studies/the-papers-figure", test_the_papers_figure);
  g_test_add_func ("/studies/stopped-study-says-so", test_stopped_study_says_so);
  g_test_add_func ("/studies/unproven-tradeoff-says-so", test_unproven_tradeoff_says_so);
  return g_test_run ();
}
