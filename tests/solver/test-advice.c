/* Each remedy works when it is applied, by the verdict of a solve of its own. */
#include "eg-advice-text.h"
#include "eg-families.h"
#include "eg-test.h"

#define N_NETWORKS 400

/* 188 kW of demand and 220 kW of sources. Whichever way the middle link points, a source is
 * overloaded. */
#define VILLAGE                                                                                    \
  "^grid=130 ^mill=90 ow1 ow2 #town=120 #farm=68 grid-w1 w1-town w1-w2 mill-w2 w2-farm"

static EgAdvice *
advise (EgNetwork *network)
{
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);

  return eg_advise (result, &(EgSolveOptions){ 0 });
}

static char *
describe (const char *description, EgSharing sharing)
{
  g_autoptr (EgNetwork) network = eg_test_network (description);

  network->sharing = sharing;

  g_autoptr (EgAdvice) advice = advise (network);
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < advice->remedies->len; i++)
    {
      g_autofree char *line =
          eg_advice_text_describe (advice, eg_advice_remedy (advice, i), network);

      g_string_append_printf (text, "%s|", line);
    }
  return g_string_free (text, FALSE);
}

static void
test_overload (void)
{
  eg_assert_text (describe ("^s=100 ow=45 #p=60.25 s-w w-p", EG_SHARING_EQUAL),
                  "Raise the capacity of w from 45 kW to 60.3 kW|Shed 15.25 kW|");
  eg_assert_text (describe ("^s=0.001 #p=0.00123 #q=9 ^t=9 s-p t-q", EG_SHARING_CONTROLLED),
                  "Raise the production of s from 0.001 kW to 0.00123 kW|Shed 0.00023 kW|");
  eg_assert_text (describe ("^s=10 ow=5 #p=20 s-w w-p", EG_SHARING_CONTROLLED),
                  "Raise 2 ratings|Shed 15 kW|");
  eg_assert_text (describe ("^s=10 #p=2 #q=3 s-p p/q", EG_SHARING_EQUAL), "Close p – q|");
}

static void
test_village (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (VILLAGE);
  g_autofree char *text = describe (VILLAGE, EG_SHARING_EQUAL);

  eg_assert_text (eg_advice_text_get_totals (network),
                  "The consumers need 188 kW, and the sources can produce 220 kW.");
  eg_assert_contains (text, "Open w1 – w2|Use controlled sharing|Raise the production of ");
  eg_assert_contains (text, "|Shed ");

  eg_network_link (network, 2)->fixed = TRUE;

  g_autoptr (EgAdvice) advice = advise (network);
  g_assert_cmpint (eg_advice_remedy (advice, 0)->kind, ==, EG_REMEDY_CONTROL);
}

static void
test_ties (void)
{
  const char *uneven = "^a=10 ^b=10 #p=4 #q=4 a-p p-q q/b";

  eg_assert_text (describe (uneven, EG_SHARING_CONTROLLED),
                  "Switching would lower the highest load from 80 % to 40 %, with 1 operation.|");
  eg_assert_text (describe ("^a=10 ^b=10 #p=4 #q=4 a-p p/q q-b", EG_SHARING_EQUAL), "");
}

static gboolean
refuse (const EgProgress *progress, gpointer user_data)
{
  return FALSE;
}

static void
test_stopping (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (VILLAGE);
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, NULL);
  g_autoptr (EgAdvice) advice = eg_advise (result, &(EgSolveOptions){ .progress = refuse });

  g_assert_cmpint (advice->stop, ==, EG_STOP_CANCELLED);
  eg_assert_text (eg_advice_text_introduce (advice), "The search for remedies was cut short.");
}

static gboolean
is_feasible (EgNetwork *network)
{
  g_autoptr (EgResult) result = eg_test_solve (network, EG_OBJECTIVE_MIN_MAX, "0");

  return eg_result_is_feasible (result);
}

/* Three digits leave at most a hundredth to spare. */
static void
assert_no_less_would_do (const EgNetwork *original,
                         const EgNetwork *changed,
                         const EgNewRating *change)
{
  g_autoptr (EgNetwork) lower = eg_network_copy (changed);
  g_autoptr (EgQuantity) rating = eg_quantity_parse ("0.989", NULL);

  g_assert_cmpint (
      mpq_cmp (change->rating->value, eg_network_node (original, change->node)->rating->value), >,
      0);
  mpq_mul (rating->value, rating->value, change->rating->value);
  eg_node_set_rating (eg_network_node (lower, change->node), rating);
  g_assert_false (is_feasible (lower));
}

static void
test_random_networks (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (16);
  guint n_offered[EG_REMEDY_SHED + 1] = { 0 };

  for (guint i = 0; i < N_NETWORKS; i++)
    {
      g_autoptr (EgNetwork) network = eg_family_tiny (random, 3 + i % 6);

      network->sharing = i % 3 == 0 ? EG_SHARING_CONTROLLED : EG_SHARING_EQUAL;

      g_autoptr (EgAdvice) advice = advise (network);
      for (guint j = 0; j < advice->remedies->len; j++)
        {
          const EgRemedy *remedy = eg_advice_remedy (advice, j);
          g_autoptr (EgNetwork) changed = eg_network_copy (network);

          eg_remedy_apply (remedy, changed);
          g_assert_true (is_feasible (changed));
          for (guint k = 0; remedy->kind == EG_REMEDY_RAISE && k < remedy->ratings->len; k++)
            assert_no_less_would_do (network, changed,
                                     &g_array_index (remedy->ratings, EgNewRating, k));
          n_offered[remedy->kind]++;
        }

      /* Less demand always cures a mere overload. */
      if (advice->result->has_servable &&
          !eg_problems_have (advice->result->problems, EG_PROBLEM_NO_SOURCE))
        g_assert_cmpint (eg_advice_remedy (advice, advice->remedies->len - 1)->kind, ==,
                         EG_REMEDY_SHED);
    }
  for (EgRemedyKind kind = EG_REMEDY_SWITCH; kind <= EG_REMEDY_SHED; kind++)
    g_assert_cmpuint (n_offered[kind], >, 0);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/advice/overload", test_overload);
  g_test_add_func ("/advice/village", test_village);
  g_test_add_func ("/advice/ties", test_ties);
  g_test_add_func ("/advice/stopping", test_stopping);
  g_test_add_func ("/advice/random-networks", test_random_networks);
  return g_test_run ();
}
