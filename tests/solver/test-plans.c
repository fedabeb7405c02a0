/* Switching plans against every way to set the switches, each solved as a network without any. */
#include "eg-families.h"
#include "eg-operations.h"
#include "eg-oracle.h"
#include "eg-technology.h"
#include "eg-test.h"

#define MOST_SWITCHES 9

typedef struct
{
  EgResult *result;
  guint length;
} Plan;

static void
plan_clear (Plan *self)
{
  eg_result_unref (self->result);
}

static gboolean
has_loop (const EgNetwork *network)
{
  gboolean found;

  g_free (eg_oracle_label_islands (network, &found));
  return found;
}

/* Whether two grid connections are in one tree, which switching could part. */
static gboolean
joins_grids (const EgNetwork *network)
{
  g_autoptr (EgNetwork) parted = eg_network_copy (network);
  gboolean ignored;

  for (guint i = 0; i < parted->links->len; i++)
    eg_network_link (parted, i)->open |= eg_link_is_switchable (eg_network_link (parted, i));

  g_autofree guint *islands = eg_oracle_label_islands (network, &ignored);
  g_autofree guint *parts = eg_oracle_label_islands (parted, &ignored);
  for (guint a = 0; a < network->nodes->len; a++)
    for (guint b = 0; b < a; b++)
      if (eg_node_is_grid (eg_network_node (network, a)) &&
          eg_node_is_grid (eg_network_node (network, b)) && islands[a] == islands[b] &&
          parts[a] != parts[b])
        return TRUE;
  return FALSE;
}

static GArray *
enumerate (const EgNetwork *network, const EgSolveOptions *options)
{
  GArray *plans = g_array_new (FALSE, FALSE, sizeof (Plan));
  guint switches[MOST_SWITCHES], n_switches = 0;

  g_array_set_clear_func (plans, (GDestroyNotify) plan_clear);
  for (guint i = 0; i < network->links->len; i++)
    if (eg_link_is_switchable (eg_network_link (network, i)))
      switches[n_switches++] = i;
  for (guint set = 0; set < 1U << n_switches; set++)
    {
      g_autoptr (EgNetwork) switched = eg_network_copy (network);
      Plan plan = { 0 };

      for (guint i = 0; i < n_switches; i++)
        {
          eg_network_link (switched, switches[i])->open ^= set >> i & 1;
          plan.length += set >> i & 1;
        }
      if (has_loop (switched) || (options->rules.keeps_grids_apart && joins_grids (switched)) ||
          (options->rules.limits_operations && plan.length > options->rules.max_operations))
        continue;
      for (guint i = 0; i < n_switches; i++)
        eg_network_link (switched, switches[i])->switchable = FALSE;
      plan.result = eg_test_solve (switched, options->objective, "0");
      g_array_append_val (plans, plan);
    }
  return plans;
}

/* Of two feasible results: negative if @a is the better. */
static int
compare (const EgResult *a, const EgResult *b)
{
  if (a->objective == EG_OBJECTIVE_VALID)
    return 0;

  int order = mpq_cmp (eg_result_get_value (a), eg_result_get_value (b));
  if (a->sharing == EG_SHARING_CONTROLLED && order == 0)
    return mpq_cmp (a->flow->spare, b->flow->spare);
  return a->objective == EG_OBJECTIVE_MAX_MIN ? -order : order;
}

/* Carries the operations out, and returns how many they are. */
static guint
assert_operations_hold (const EgResult *result)
{
  g_autoptr (GArray) operations = eg_operations_list (result);
  g_autoptr (EgNetwork) now = eg_network_copy (result->network);
  gboolean was_radial = FALSE, was_apart = !joins_grids (now);

  for (guint i = 0; i < operations->len; i++)
    {
      EgOperation operation = g_array_index (operations, EgOperation, i);
      EgLink *link = eg_network_link (now, operation.link);
      gboolean had_loop = has_loop (now);

      g_assert_true (eg_link_is_switchable (link));
      g_assert_cmpint (link->open, !=, operation.opens);
      link->open = operation.opens;
      was_radial |= !had_loop;
      g_assert_false (was_radial && had_loop && has_loop (now));
      g_assert_false (result->rules.keeps_grids_apart && was_apart && joins_grids (now));
    }
  for (guint i = 0; i < now->links->len; i++)
    g_assert_cmpint (eg_network_link (now, i)->open, ==,
                     result->flow->configuration->directions[i] == EG_DIRECTION_NONE);
  g_assert_false (has_loop (now));
  g_assert_false (result->rules.keeps_grids_apart && joins_grids (now));
  if (result->rules.limits_operations)
    g_assert_cmpuint (operations->len, <=, result->rules.max_operations);
  return operations->len;
}

static void
assert_gains_hold (const EgResult *result, const GArray *plans, guint length)
{
  if (result->gains == NULL)
    return;
  g_assert_cmpuint (g_array_index (result->gains, EgGain, result->gains->len - 1).n_operations, ==,
                    length);
  for (guint i = 0; i < result->gains->len; i++)
    {
      EgGain gain = g_array_index (result->gains, EgGain, i);
      gboolean is_reached = !gain.is_feasible || result->objective == EG_OBJECTIVE_VALID;

      for (guint j = 0; j < plans->len && !is_reached; j++)
        {
          Plan plan = g_array_index (plans, Plan, j);

          is_reached = plan.length == gain.n_operations && eg_result_is_feasible (plan.result) &&
                       eg_rational_to_double (eg_result_get_value (plan.result)) == gain.value;
        }
      g_assert_true (is_reached);
    }
}

/* Returns the length of the plan. */
static guint
assert_claims_hold (const EgResult *result, const GArray *plans)
{
  g_assert_cmpint (result->flow != NULL, ==, plans->len > 0);
  if (plans->len == 0)
    return 0;

  guint length = assert_operations_hold (result);
  assert_gains_hold (result, plans, length);
  for (guint i = 0; i < plans->len; i++)
    {
      Plan plan = g_array_index (plans, Plan, i);

      if (result->sharing == EG_SHARING_CONTROLLED && !result->is_heuristic)
        g_assert_cmpint (mpq_cmp (result->flow->critical_shed, plan.result->flow->critical_shed),
                         <=, 0);
      if (!eg_result_is_feasible (plan.result))
        continue;
      g_assert_cmpint (result->status, !=, EG_STATUS_INFEASIBLE);
      if (!eg_result_is_feasible (result))
        continue;
      if (result->has_bound)
        {
          int order = mpq_cmp (result->bound, eg_result_get_value (plan.result));

          g_assert_true (result->objective == EG_OBJECTIVE_MAX_MIN ? order >= 0 : order <= 0);
        }
      g_assert_false (result->has_idle && mpq_sgn (plan.result->flow->min_load) > 0);
      g_assert_false (!result->is_heuristic && compare (plan.result, result) < 0);
      g_assert_false (result->is_shortest && plan.length < length &&
                      compare (plan.result, result) <= 0);
    }
  return length;
}

static EgNetwork *
make_network (GRand *random, guint n_nodes)
{
  EgNetwork *network = eg_family_meshed (random, n_nodes, g_rand_int (random) % 5);
  guint n_switches = 0;

  network->sharing = g_rand_int (random) % 3 == 0 ? EG_SHARING_CONTROLLED : EG_SHARING_EQUAL;
  for (guint i = 0; i < network->nodes->len; i++)
    {
      EgNode *node = eg_network_node (network, i);

      node->critical = node->kind == EG_KIND_SINK && g_rand_int (random) % 4 == 0;
      node->first = node->kind == EG_KIND_SOURCE && g_rand_int (random) % 5 == 0;
      if (node->kind == EG_KIND_SOURCE && g_rand_boolean (random))
        node->technology = g_ref_string_new ("grid");
    }

  /* The family has made switchable the links that close its loops. */
  for (guint i = 0; i < network->links->len; i++)
    n_switches += eg_network_link (network, i)->switchable;
  for (guint i = 0; i < network->links->len; i++)
    {
      EgLink *link = eg_network_link (network, i);

      if (link->switchable && (n_switches > MOST_SWITCHES || g_rand_int (random) % 12 == 0))
        {
          link->fixed = TRUE;
          n_switches--;
        }
    }
  return network;
}

static void
test_against_all_switchings (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (16);
  g_autoptr (EgQuantity) zero = eg_quantity_new (0);
  guint n_long = 0, n_limited = 0;

  for (guint round = 0; round < (g_test_thorough () ? 30000 : 1200); round++)
    {
      g_autoptr (EgNetwork) network = make_network (random, 4 + round % 9);
      const EgSolveOptions options = {
        .objective = g_rand_int (random) % EG_N_OBJECTIVES,
        .epsilon = zero,
        .rules = { round % 4 == 0, g_rand_int (random) % 4, round % 5 < 2 },
      };
      g_autoptr (EgResult) result = eg_solve (network, &options);

      if (eg_problems_block_solving (result->problems) || !eg_network_has_switchable (network))
        continue;

      g_autoptr (GArray) plans = enumerate (network, &options);
      guint length = assert_claims_hold (result, plans);
      g_assert_cmpint (result->status, !=, EG_STATUS_UNKNOWN);
      g_assert_true (plans->len == 0 || (!result->is_heuristic && result->is_shortest));
      n_long += length > 1 && eg_result_is_feasible (result);
      n_limited += options.rules.limits_operations && length == options.rules.max_operations;
    }
  g_assert_cmpuint (n_long, >, 60);
  g_assert_cmpuint (n_limited, >, 60);
}

/* Two long feeders of one source, each with a tie to an idle source at its end. */
static EgNetwork *
make_ring (guint length, EgSharing sharing)
{
  g_autoptr (GString) text = g_string_new ("^a=1000 ^b=1000 ^c=1000");

  for (guint i = 0; i < 2 * length; i++)
    g_string_append_printf (text, " #p%u=1", i);
  g_string_append_printf (text, " a-p0 a-p%u b/p%u c/p%u", length, length - 1, 2 * length - 1);
  for (guint i = 1; i < 2 * length; i++)
    if (i != length)
      g_string_append_printf (text, " p%u-p%u", i - 1, i);

  EgNetwork *network = eg_test_network (text->str);
  network->sharing = sharing;
  for (guint i = 0; i < 3; i++)
    eg_network_node (network, i)->technology = g_ref_string_new ("grid");
  return network;
}

/* The links to open are 400 from the ties, and too many to try. */
static void
test_descent_balances_long_feeders (void)
{
  g_autoptr (EgQuantity) zero = eg_quantity_new (0);

  for (guint round = 0; round < 4; round++)
    {
      g_autoptr (EgNetwork) network =
          make_ring (600, round % 2 ? EG_SHARING_CONTROLLED : EG_SHARING_EQUAL);
      const EgSolveOptions options = { .reconfigure = TRUE,
                                       .epsilon = zero,
                                       .rules.keeps_grids_apart = round >= 2 };
      g_autoptr (EgResult) result = eg_solve (network, &options);
      g_autoptr (GArray) operations = eg_operations_list (result);

      g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
      eg_assert_rational (result->flow->max_load, "2/5");
      g_assert_cmpuint (operations->len, ==, round == 1 ? 2 : 4);
    }
}

int
main (int argc, char **argv)
{
  eg_test_init (&argc, &argv);
  g_test_add_func ("/plans/against-all-switchings", test_against_all_switchings);
  g_test_add_func ("/plans/descent-balances-long-feeders", test_descent_balances_long_feeders);
  return g_test_run ();
}
