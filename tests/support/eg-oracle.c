#include "eg-oracle.h"

#include <string.h>

static void
add_orientations (GPtrArray *flows, const EgNetwork *network)
{

  g_autoptr (EgConfiguration) configuration = eg_configuration_new (network->links->len);
  g_autofree guint8 *supplied = g_new (guint8, network->nodes->len + 1);
  guint open_links = 0;

  for (guint i = 0; i < network->links->len; i++)
    open_links |= (guint) eg_network_link (network, i)->open << i;

  for (guint choice = 0; choice < 1U << network->links->len; choice++)
    {
      if ((choice & open_links) != 0)
        continue;
      for (guint node = 0; node < network->nodes->len; node++)
        supplied[node] = eg_network_node (network, node)->kind == EG_KIND_SOURCE;
      for (guint i = 0; i < network->links->len; i++)
        {
          const EgLink *link = eg_network_link (network, i);
          guint head = (choice >> i) & 1 ? link->from : link->to;

          if (link->open)
            continue;
          eg_configuration_direct (configuration, network, i, eg_link_get_other_end (link, head));
          supplied[head] = TRUE;
        }
      if (memchr (supplied, FALSE, network->nodes->len) == NULL)
        g_ptr_array_add (flows, eg_flow_new (network, configuration));
    }
}

guint *
eg_oracle_label_islands (const EgNetwork *network, gboolean *has_loop)
{
  guint *islands = g_new0 (guint, network->nodes->len + 1);

  *has_loop = FALSE;
  for (guint node = 0; node < network->nodes->len; node++)
    islands[node] = node;
  for (guint i = 0; i < network->links->len; i++)
    {
      const EgLink *link = eg_network_link (network, i);
      guint kept = islands[link->from], merged = islands[link->to];

      *has_loop |= !link->open && kept == merged;
      for (guint node = 0; !link->open && node < network->nodes->len; node++)
        if (islands[node] == merged)
          islands[node] = kept;
    }
  return islands;
}

GPtrArray *
eg_oracle_enumerate (const EgNetwork *network)
{
  GPtrArray *flows = g_ptr_array_new_with_free_func ((GDestroyNotify) eg_flow_unref);
  g_autoptr (EgNetwork) switched = eg_network_copy (network);
  guint switchable = 0;

  for (guint i = 0; i < network->links->len; i++)
    switchable |= (guint) eg_network_link (network, i)->switchable << i;
  for (guint toggled = switchable;; toggled = (toggled - 1) & switchable)
    {
      gboolean has_loop;

      for (guint i = 0; i < network->links->len; i++)
        eg_network_link (switched, i)->open =
            eg_network_link (network, i)->open != ((toggled >> i) & 1);
      g_free (eg_oracle_label_islands (switched, &has_loop));
      if (!has_loop)
        add_orientations (flows, switched);
      if (toggled == 0)
        return flows;
    }
}

static gboolean
is_better (const EgFlow *a, const EgFlow *b, EgObjective objective)
{
  int higher_floor = mpq_cmp (a->min_load, b->min_load);
  int lower_peak = mpq_cmp (b->max_load, a->max_load);

  if (objective == EG_OBJECTIVE_MIN_RESERVE)
    return mpq_cmp (a->reserve, b->reserve) < 0;
  if (objective == EG_OBJECTIVE_MAX_MIN)
    return higher_floor > 0 || (higher_floor == 0 && lower_peak > 0);
  return lower_peak > 0 || (lower_peak == 0 && higher_floor > 0);
}

const EgFlow *
eg_oracle_find_best (const GPtrArray *flows, EgObjective objective)
{
  const EgFlow *best = NULL;

  for (guint i = 0; i < flows->len; i++)
    {
      const EgFlow *flow = g_ptr_array_index (flows, i);

      if (flow->n_breaches == 0 && (best == NULL || is_better (flow, best, objective)))
        best = flow;
    }
  return best;
}

static void
assert_share_of (mpq_srcptr value, mpq_srcptr best, mpq_srcptr epsilon)
{
  EG_RATIONAL (least);

  mpq_mul (least, best, epsilon);
  mpq_sub (least, best, least);
  g_assert_cmpint (mpq_cmp (value, least), >=, 0);
}

void
eg_oracle_assert_promise (const EgResult *result, const EgFlow *best, const char *epsilon_text)
{
  g_autoptr (EgQuantity) epsilon = eg_quantity_parse (epsilon_text, NULL);
  const EgFlow *flow = result->flow;
  EG_RATIONAL (excess);

  g_assert_cmpuint (flow->n_breaches, ==, 0);
  if (result->objective == EG_OBJECTIVE_VALID)
    {
      g_assert_cmpint (result->status, ==, EG_STATUS_FEASIBLE);
      return;
    }

  g_assert_cmpint (result->status, >=, EG_STATUS_APPROXIMATE);
  if (result->objective == EG_OBJECTIVE_MIN_MAX || mpq_sgn (epsilon->value) == 0)
    g_assert_cmpint (result->status, ==, EG_STATUS_OPTIMAL);
  if (result->status == EG_STATUS_OPTIMAL)
    g_assert_true (
        mpq_equal (eg_result_get_value (result), eg_flow_get_value (best, result->objective)));

  if (result->objective == EG_OBJECTIVE_MIN_RESERVE)
    {
      mpq_sub (excess, flow->reserve, best->reserve);
      g_assert_cmpint (mpq_cmp (excess, epsilon->value), <=, 0);
      g_assert_cmpint (mpq_cmp (result->bound, best->reserve), <=, 0);
      return;
    }

  assert_share_of (flow->min_load, best->min_load, epsilon->value);
  if (result->objective == EG_OBJECTIVE_MAX_MIN)
    g_assert_cmpint (mpq_cmp (result->bound, best->min_load), >=, 0);
  if (mpq_sgn (epsilon->value) == 0)
    g_assert_true (mpq_equal (flow->max_load, best->max_load));
}
