#include "eg-families.h"
#include "eg-oracle.h"
#include "eg-outage-text.h"
#include "eg-sharing-oracle.h"
#include "eg-study-text.h"
#include "eg-technology.h"
#include "eg-test.h"

#define MOST_NODES 16

static EgStudy *
run_exactly (EgNetwork *network, EgSolveOptions options)
{
  g_autoptr (EgQuantity) zero = eg_quantity_new (0);

  options.epsilon = zero;
  return eg_study_run (EG_STUDY_OUTAGES, network, &options);
}

/* What @outage leaves, with no switching yet. */
static EgNetwork *
damage (const EgNetwork *network, const EgOutage *outage)
{
  EgNetwork *damaged = eg_network_copy (network);

  if (outage->link != EG_NONE)
    eg_network_link (damaged, outage->link)->open = eg_network_link (damaged, outage->link)->fixed =
        TRUE;
  else
    {
      eg_network_node (damaged, outage->node)->kind = EG_KIND_SWITCH;
      eg_node_set_rating (eg_network_node (damaged, outage->node), NULL);
    }
  return damaged;
}

/* The nodes of @network that have a source, with every link held. Adds the other demand to
 * @unserved. Returns NULL if they have a loop. */
static EgNetwork *
keep_supplied (const EgNetwork *network, mpq_ptr unserved)
{
  g_autoptr (EgNetwork) rest = eg_network_copy_properties (network);
  g_autofree guint8 *is_supplied = g_new0 (guint8, network->nodes->len);
  g_autofree guint *moved = g_new0 (guint, network->nodes->len);
  gboolean has_loop;
  g_autofree guint *islands = eg_oracle_label_islands (network, &has_loop);

  for (guint i = 0; i < network->nodes->len; i++)
    is_supplied[islands[i]] |= eg_node_is_live_source (eg_network_node (network, i));
  for (guint i = 0; i < network->nodes->len; i++)
    {
      moved[i] = rest->nodes->len;
      if (is_supplied[islands[i]])
        eg_records_append (EG_DOMAIN_NODE, rest->nodes, eg_network_node (network, i), 1);
      else if (eg_network_node (network, i)->kind == EG_KIND_SINK)
        mpq_add (unserved, unserved, eg_network_node (network, i)->rating->value);
    }
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);

      if (!link->open && is_supplied[islands[link->from]])
        eg_network_add_link (rest, moved[link->from], moved[link->to]);
    }
  g_free (eg_oracle_label_islands (rest, &has_loop));
  return has_loop ? NULL : g_steal_pointer (&rest);
}

static void
test_same_as_solving_the_whole (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_autoptr (EgQuantity) zero = eg_quantity_new (0);
  guint n_feasible = 0, n_infeasible = 0;

  for (guint round = 0; round < 240; round++)
    {
      g_autoptr (EgNetwork) network = round % 3 == 0 ? eg_family_controlled (random, 4 + round % 12)
                                      : round % 3 == 1
                                          ? eg_family_tiny (random, 4 + round % 12)
                                          : eg_family_planted (EG_FAMILY_RANDOM, 20, round);
      EgSolveOptions options = { .objective =
                                     round % 7 == 0 ? EG_OBJECTIVE_MAX_MIN : EG_OBJECTIVE_MIN_MAX,
                                 .epsilon = zero };

      for (guint i = 0; i < network->links->len; i++)
        eg_network_link (network, i)->open = g_rand_int (random) % 9 == 0;

      g_autoptr (EgStudy) study = run_exactly (network, options);
      g_assert_cmpuint (study->outages->len, ==, study->n_planned);
      for (guint i = 0; i < study->outages->len; i++)
        {
          const EgOutage *outage = eg_study_outage (study, i);
          EG_RATIONAL (unserved);
          g_autoptr (EgNetwork) damaged = damage (network, outage);
          g_autoptr (EgNetwork) rest = keep_supplied (damaged, unserved);
          g_autoptr (EgResult) whole = eg_solve (rest, &options);

          g_assert_true (mpq_equal (outage->unserved, unserved));
          g_assert_true (i == 0 || mpq_cmp (outage->shortfall,
                                            eg_study_outage (study, i - 1)->shortfall) <= 0);
          if (rest->nodes->len == 0)
            continue;
          g_assert_cmpint (outage->status, ==, whole->status);
          n_feasible += eg_result_is_feasible (whole);
          n_infeasible += !eg_result_is_feasible (whole);
          if (network->sharing == EG_SHARING_EQUAL && !eg_result_is_feasible (whole))
            {
              g_assert_true (mpq_equal (outage->servable, whole->servable));
              continue;
            }
          g_assert_true (mpq_equal (outage->max_load, whole->flow->max_load));
          g_assert_true (mpq_equal (outage->min_load, whole->flow->min_load));
          mpq_add (unserved, unserved, whole->flow->shed);
          g_assert_true (mpq_equal (outage->shortfall, unserved));
        }
    }
  g_assert_cmpuint (n_feasible, >, 500);
  g_assert_cmpuint (n_infeasible, >, 300);
}

/* The most that all demand can be multiplied by in any of @flows, or 0 if there is no such limit.
 */
static void
find_headroom (const GPtrArray *flows, const EgNetwork *network, mpq_ptr most)
{
  EG_RATIONAL (factor);
  EG_RATIONAL (room);

  for (guint i = 0; i < flows->len; i++)
    {
      mpq_set_si (factor, -1, 1);
      for (guint j = 0; j < network->nodes->len; j++)
        {
          const EgNode *node = eg_network_node (network, j);
          mpq_srcptr carried = eg_flow_get_carried (g_ptr_array_index (flows, i), network, j);

          if (node->kind == EG_KIND_SINK || node->rating == NULL || mpq_sgn (carried) == 0)
            continue;
          mpq_div (room, node->rating->value, carried);
          if (mpq_sgn (factor) < 0 || mpq_cmp (room, factor) < 0)
            mpq_set (factor, room);
        }
      if (mpq_cmp (factor, most) > 0)
        mpq_set (most, factor);
    }
}

/* What one way of switching gives. */
typedef struct
{
  guint n_operations;
  gboolean is_feasible, is_whole; /* for what has a source; it leaves no node without one */
  mpq_t max_load, spare, unserved, shortfall;
} Plan;

static void
plan_free (gpointer data)
{
  g_autofree Plan *plan = data;

  mpq_clears (plan->max_load, plan->spare, plan->unserved, plan->shortfall, NULL);
}

static gboolean
joins_grids (const EgNetwork *network)
{
  gboolean has_loop;
  g_autofree guint *islands = eg_oracle_label_islands (network, &has_loop);
  guint8 has_grid[MOST_NODES] = { 0 };

  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_node_is_grid (eg_network_node (network, i)) && has_grid[islands[i]]++ > 0)
      return TRUE;
  return FALSE;
}

/* Under equal split, its shortfall is that of a controller, which no shedding can beat. */
static Plan *
evaluate (const EgNetwork *switched, guint n_operations, guint n_reachable)
{
  Plan *plan = g_new0 (Plan, 1);

  mpq_inits (plan->max_load, plan->spare, plan->unserved, plan->shortfall, NULL);

  g_autoptr (EgNetwork) rest = keep_supplied (switched, plan->unserved);
  if (rest == NULL)
    {
      plan_free (plan);
      return NULL;
    }

  g_autoptr (EgNetwork) controlled = eg_network_copy_with_sharing (rest, EG_SHARING_CONTROLLED);
  g_autoptr (EgResult) result = eg_solve (controlled, &(EgSolveOptions){ 0 });
  g_autoptr (GPtrArray) flows =
      rest->sharing == EG_SHARING_EQUAL ? eg_oracle_enumerate (rest) : NULL;
  const EgFlow *flow =
      flows != NULL ? eg_oracle_find_best (flows, EG_OBJECTIVE_MIN_MAX) : result->flow;
  plan->n_operations = n_operations;
  plan->is_whole = rest->nodes->len == n_reachable;
  plan->is_feasible = flow != NULL && flow->n_breaches == 0;
  mpq_add (plan->shortfall, plan->unserved, result->flow->shed);
  if (plan->is_feasible)
    {
      mpq_set (plan->max_load, flow->max_load);
      mpq_set (plan->spare, flow->spare);
    }
  return plan;
}

static guint
count_reachable (const EgNetwork *damaged)
{
  g_autoptr (EgNetwork) closed = eg_network_copy (damaged);
  guint8 is_supplied[MOST_NODES] = { 0 };
  gboolean has_loop;
  guint count = 0;

  for (guint i = 0; i < closed->links->len; i++)
    eg_network_link (closed, i)->open &= !eg_link_is_switchable (eg_network_link (closed, i));

  g_autofree guint *islands = eg_oracle_label_islands (closed, &has_loop);
  for (guint i = 0; i < closed->nodes->len; i++)
    is_supplied[islands[i]] |= eg_node_is_live_source (eg_network_node (closed, i));
  for (guint i = 0; i < closed->nodes->len; i++)
    count += is_supplied[islands[i]];
  return count;
}

static GPtrArray *
enumerate_plans (const EgNetwork *damaged, EgSwitchingRules rules)
{
  GPtrArray *plans = g_ptr_array_new_with_free_func (plan_free);
  g_autoptr (EgNetwork) switched = eg_network_copy (damaged);
  guint n_reachable = count_reachable (damaged), movable = 0;

  for (guint i = 0; i < damaged->links->len; i++)
    movable |= (guint) eg_link_is_switchable (eg_network_link (damaged, i)) << i;
  for (guint toggled = movable;; toggled = (toggled - 1) & movable)
    {
      guint n_operations = __builtin_popcount (toggled);
      Plan *plan = NULL;

      for (guint i = 0; i < damaged->links->len; i++)
        eg_network_link (switched, i)->open =
            eg_network_link (damaged, i)->open != ((toggled >> i) & 1);
      if ((!rules.limits_operations || n_operations <= rules.max_operations) &&
          (!rules.keeps_grids_apart || !joins_grids (switched)))
        plan = evaluate (switched, n_operations, n_reachable);

      /* A loop without a source may be opened or not. */
      gboolean has_loop;
      g_free (eg_oracle_label_islands (switched, &has_loop));
      if (plan != NULL && has_loop)
        plan->n_operations = G_MAXUINT;
      if (plan != NULL)
        g_ptr_array_add (plans, plan);
      if (toggled == 0)
        return plans;
    }
}

/* Its own plan keeps the rules, and gives what the row says. */
static void
assert_plan_holds (const EgNetwork *damaged, const EgOutage *outage, EgSwitchingRules rules)
{
  g_autoptr (EgNetwork) switched = eg_network_copy (damaged);

  for (guint i = 0; i < outage->operations->len; i++)
    {
      EgOperation operation = g_array_index (outage->operations, EgOperation, i);
      EgLink *link = eg_network_link (switched, operation.link);

      g_assert_true (eg_link_is_switchable (link));
      g_assert_cmpint (link->open, !=, operation.opens);
      link->open = (guint8) operation.opens;
    }
  g_assert_true (!rules.limits_operations || outage->operations->len <= rules.max_operations);
  g_assert_false (rules.keeps_grids_apart && joins_grids (switched));

  Plan *plan = evaluate (switched, 0, 0);
  g_assert_nonnull (plan);
  g_assert_true (mpq_equal (plan->unserved, outage->unserved));
  g_assert_cmpint (plan->is_feasible, ==, outage->status >= EG_STATUS_FEASIBLE);
  g_assert_cmpint (mpq_cmp (plan->shortfall, outage->shortfall), <=, 0);
  g_assert_true (!plan->is_feasible || damaged->sharing != EG_SHARING_EQUAL ||
                 mpq_equal (plan->max_load, outage->max_load));
  plan_free (plan);
}

static void
assert_none_better (const GPtrArray *plans, const EgOutage *outage, EgSharing sharing)
{
  for (guint i = 0; i < plans->len; i++)
    {
      const Plan *plan = g_ptr_array_index (plans, i);
      int order = mpq_cmp (outage->max_load, plan->max_load);

      g_assert_cmpint (mpq_cmp (outage->least_shortfall, plan->shortfall), <=, 0);
      if (!plan->is_feasible || !plan->is_whole)
        continue;
      g_assert_cmpint (outage->status, ==, EG_STATUS_OPTIMAL);
      g_assert_true (outage->is_proven);
      g_assert_cmpint (order, <=, 0);
      if (order == 0 && (sharing == EG_SHARING_EQUAL || mpq_sgn (plan->spare) == 0))
        g_assert_cmpuint (outage->operations->len, <=, plan->n_operations);
    }
  g_assert_true (!outage->is_proven || mpq_equal (outage->shortfall, outage->least_shortfall));
}

static EgNetwork *
make_meshed (GRand *random, guint round, EgSwitchingRules *rules)
{
  EgNetwork *network = eg_family_meshed (random, 4 + round % 3, 2);

  *rules = (EgSwitchingRules){ round % 5 == 1, round % 3 + 1, round % 5 == 2 };
  network->sharing = round % 2 == 0 ? EG_SHARING_EQUAL : EG_SHARING_CONTROLLED;
  for (guint i = 0; i < network->links->len; i++)
    {
      EgLink *link = eg_network_link (network, i);

      link->open |= rules->limits_operations && i + 1 >= network->nodes->len;
      link->switchable |= rules->keeps_grids_apart;
      link->fixed =
          !rules->keeps_grids_apart && (link->open || i < 2) && g_rand_int (random) % 4 == 0;
    }
  for (guint i = 0; i < network->nodes->len; i++)
    if (eg_network_node (network, i)->kind == EG_KIND_SOURCE)
      {
        eg_network_node (network, i)->standby = FALSE;
        eg_text_set (&eg_network_node (network, i)->technology,
                     g_rand_boolean (random) ? "grid" : "gas");
      }
  return network;
}

static void
test_against_all_switchings (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);
  guint n_restored = 0, n_shedding = 0;

  for (guint round = 0; round < 300; round++)
    {
      EgSwitchingRules rules;
      g_autoptr (EgNetwork) network = make_meshed (random, round, &rules);
      g_autoptr (GPtrArray) problems = eg_problems_find (network);

      if (eg_problems_block_solving (problems))
        continue;

      g_autoptr (EgStudy) study = run_exactly (network, (EgSolveOptions){ .rules = rules });
      for (guint i = 0; i < study->outages->len; i++)
        {
          const EgOutage *outage = eg_study_outage (study, i);
          g_autoptr (EgNetwork) damaged = damage (network, outage);
          g_autoptr (GPtrArray) plans = enumerate_plans (damaged, rules);
          g_autofree char *described = eg_test_describe (damaged);

          g_test_message ("round %u: %s", round, described);
          g_assert_cmpint (outage->has_loads, ==, plans->len > 0);
          if (outage->has_loads)
            assert_plan_holds (damaged, outage, rules);
          assert_none_better (plans, outage, network->sharing);
          n_restored += outage->operations->len > 0 && eg_outage_is_survived (outage);
          n_shedding += !mpq_equal (outage->shortfall, outage->unserved);
        }
    }
  g_assert_cmpuint (n_restored, >, 50);
  g_assert_cmpuint (n_shedding, >, 100);
}

static void
test_headroom_against_enumeration (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (11);
  guint n_with_headroom = 0;

  for (guint round = 0; round < 300; round++)
    {
      g_autoptr (EgNetwork) network = round % 2 == 0 ? eg_family_tiny (random, 2 + round % 7)
                                                     : eg_family_meshed (random, 3 + round % 3, 2);
      g_autoptr (EgStudy) study = run_exactly (network, (EgSolveOptions){ 0 });
      g_autoptr (GPtrArray) flows = eg_oracle_enumerate (network);
      EG_RATIONAL (headroom);

      find_headroom (flows, network, headroom);
      g_assert_true (study->has_headroom ? mpq_equal (study->headroom, headroom)
                                         : mpq_sgn (headroom) == 0);
      n_with_headroom += study->has_headroom;
    }
  g_assert_cmpuint (n_with_headroom, >, 100);
}

static void
test_shortfall_stays_on_its_island (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^grid=2000 #town=1000 ^pv=2 #farm=10 grid-town town-farm farm-pv");
  g_autoptr (EgStudy) study = run_exactly (network, (EgSolveOptions){ 0 });
  const char *const shortfalls[] = { "1008", "1008", "8", "0", "0" };

  for (guint i = 0; i < G_N_ELEMENTS (shortfalls); i++)
    eg_assert_rational (eg_study_outage (study, i)->shortfall, shortfalls[i]);
}

/* The island of e decides what is servable, and must not decide how the other is switched. */
static void
test_each_part_sheds_for_itself (void)
{
  g_autoptr (EgNetwork) network = eg_test_network (
      "^a=2 ^b=1 ^c=1 #w=0 #p=3 #q=5 #r=7 ^d=7? ^e=1 b-q b-d a-b w-r b-c q-e d/w c-w c-p");
  g_autoptr (EgStudy) study = run_exactly (network, (EgSolveOptions){ .reconfigure = TRUE });

  for (guint i = 0; i < study->outages->len; i++)
    if (eg_study_outage (study, i)->link == 0)
      {
        g_assert_cmpint (mpq_cmp_ui (eg_study_outage (study, i)->shortfall, 21, 4), <=, 0);
        eg_assert_rational (eg_study_outage (study, i)->least_shortfall, "4");
        eg_assert_rational (eg_study_outage (study, i)->servable, "1/5");
        g_assert_false (eg_study_outage (study, i)->is_proven);
      }
}

static void
test_rows_and_ties (void)
{
  g_autoptr (EgNetwork) network =
      eg_test_network ("^s=100 ^t=100 oa oline ob oc #mill=50 #p=1 #q=2 #r=4 s-a a-mill a-line "
                       "line-b b-p b-q t-c c-r b/c");
  g_autoptr (EgStudy) held = run_exactly (network, (EgSolveOptions){ 0 });
  g_autoptr (EgStudy) switched = run_exactly (network, (EgSolveOptions){ .reconfigure = TRUE });
  const char *const names[] = { "s, or the link next to it",
                                "t, or one of 2 links in series",
                                "a – line, or the link next to it",
                                "a – mill",
                                "b – q",
                                "b – p" };

  g_assert_cmpuint (held->outages->len, ==, 10);
  g_assert_cmpuint (eg_study_text_count_rows (held), ==, G_N_ELEMENTS (names));
  for (guint row = 0; row < G_N_ELEMENTS (names); row++)
    eg_assert_text (eg_study_text_name_row (held, row), names[row]);
  eg_assert_text (eg_outage_text_weigh_ties (held),
                  "If links could be switched, 1 open tie would raise that to at least 6.");
  eg_assert_text (eg_outage_text_weigh_ties (switched), "");
  eg_assert_text (eg_study_text_name_row (switched, 0), "s, or the link next to it");
  eg_assert_text (eg_study_text_describe_row (switched, 0),
                  "Demand is met · Highest load 57 % · 53 kW restored · 1 operation");
  eg_assert_text (eg_outage_text_list_steps (switched, 0, "; "), "1. Close b – c");
}

static void
test_no_step_for_an_empty_bus (void)
{
  g_autoptr (EgNetwork) network = eg_test_network ("^s=10 oa ospare #p=1 s-a a-p a-spare s/spare");
  g_autoptr (EgStudy) study = run_exactly (network, (EgSolveOptions){ .reconfigure = TRUE });

  for (guint i = 0; i < study->outages->len; i++)
    if (eg_study_outage (study, i)->link == 2)
      {
        g_assert_true (eg_outage_is_survived (eg_study_outage (study, i)));
        g_assert_cmpuint (eg_study_outage (study, i)->operations->len, ==, 0);
        return;
      }
  g_assert_not_reached ();
}

/* Feeders of 40 buses, each tied to the next at its end and in its middle. */
static EgNetwork *
make_town (guint n_feeders)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint f = 0; f < n_feeders; f++)
    {
      g_string_append_printf (text, "^b%u_0=%u ", f, f % 2 == 0 ? 50 : 70);
      for (guint i = 1; i <= 40; i++)
        g_string_append_printf (text, "ob%u_%u #p%u_%u=1 b%u_%u-b%u_%u b%u_%u-p%u_%u ", f, i, f, i,
                                f, i - 1, f, i, f, i, f, i);
    }
  for (guint f = 0; f < n_feeders; f++)
    for (guint i = 20; i <= 40; i += 20)
      g_string_append_printf (text, "b%u_%u/b%u_%u ", f, i, (f + 1) % n_feeders, i);
  return eg_test_network (g_strstrip (text->str));
}

static void
test_town_is_restored_nearby (void)
{
  g_autoptr (EgNetwork) network = make_town (6);
  g_autoptr (EgNetwork) marked = eg_network_copy_switchable (network);
  g_autoptr (EgStudy) study =
      eg_study_run (EG_STUDY_OUTAGES, marked, &(EgSolveOptions){ .fewer_trials = TRUE });
  guint n_survived = 0;

  for (guint i = 0; i < study->outages->len; i++)
    {
      const EgOutage *outage = eg_study_outage (study, i);
      g_autofree guint8 *is_cut_off = NULL;
      g_autoptr (EgResult) again =
          eg_outage_solve (outage, marked, &(EgSolveOptions){ 0 }, &is_cut_off);

      g_assert_true (mpq_equal (again->flow->max_load, outage->max_load));
      g_assert_cmpint (again->flow->n_breaches == 0, ==, outage->status >= EG_STATUS_FEASIBLE);
      g_assert_true (mpq_sgn (outage->unserved) == 0 || outage->operations->len == 0);
      g_assert_true (!outage->has_bound || mpq_cmp (outage->bound, outage->max_load) <= 0);
      n_survived += eg_outage_is_survived (outage);
    }
  g_assert_cmpuint (n_survived, >=, 180);
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/outages/same-as-solving-the-whole", test_same_as_solving_the_whole);
  g_test_add_func ("/outages/against-all-switchings", test_against_all_switchings);
  g_test_add_func ("/outages/headroom-against-enumeration", test_headroom_against_enumeration);
  g_test_add_func ("/outages/shortfall-stays-on-its-island", test_shortfall_stays_on_its_island);
  g_test_add_func ("/outages/each-part-sheds-for-itself", test_each_part_sheds_for_itself);
  g_test_add_func ("/outages/rows-and-ties", test_rows_and_ties);
  g_test_add_func ("/outages/town-is-restored-nearby", test_town_is_restored_nearby);
  g_test_add_func ("/outages/no-step-for-an-empty-bus", test_no_step_for_an_empty_bus);
  return g_test_run ();
}
